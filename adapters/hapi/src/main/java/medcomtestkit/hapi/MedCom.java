package medcomtestkit.hapi;

import java.util.List;

/** The URLs and codes of MedCom's guides. */
final class MedCom {
  private static final String GUIDES = "http://medcomfhir.dk/ig/";

  static final String CORE = GUIDES + "core/StructureDefinition/medcom-core-";
  static final String MESSAGING = GUIDES + "messaging/StructureDefinition/medcom-messaging-";
  static final String CARE = GUIDES + "carecommunication/StructureDefinition/medcom-careCommunication-";
  static final String ACKNOWLEDGEMENT = GUIDES + "acknowledgement/StructureDefinition/medcom-";
  static final String CARE_DEFINITION =
      GUIDES + "messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition";

  static final String DESTINATION_USE = MESSAGING + "destinationUseExtension";
  static final String SPECIFIC_SENDER = CORE + "sender-extension";
  static final String SEGMENT_ID = CORE + "identifier-extension";
  static final String SEGMENT_TIME = CORE + "datetime-extension";
  static final String SEGMENT_AUTHOR = CORE + "practitioner-extension";
  static final String SEGMENT_PHONE = CORE + "contact-extension";

  static final String CODES = GUIDES + "terminology/CodeSystem/medcom-";
  static final String EVENTS = CODES + "messaging-eventCodes";
  static final String ACTIVITIES = CODES + "messaging-activityCodes";
  static final String DESTINATION_USES = CODES + "messaging-destinationUse";
  static final String CATEGORIES = CODES + "careCommunication-categoryCodes";
  static final String ERRORS = CODES + "acknowledgement-error-codes";
  static final List<String> ERROR_CODES =
      List.of(
          "MSG_Receiver_Identifier_UNKNOWN",
          "MSG_Receiver_Identifier_MISSING",
          "MSG_RECEIVER_UNABLE_TO_RECEIVE_MSG_TYPE",
          "MSG_VALUESET_VALUE_UNKNOWN",
          "MSG_CodeSystem_VALUE_UNKNOWN",
          "MSG_Element_To_Long",
          "MSG_Datatype_Wrong",
          "MSG_Mailbox_Out_Of_Operation",
          "MSG_Damaged_durin_transport");

  static final String CARE_EVENT = "care-communication-message";
  static final String ACKNOWLEDGEMENT_EVENT = "acknowledgement-message";

  static final String SOR = "urn:oid:1.2.208.176.1.1";
  static final String GLN = "https://www.gs1.org/gln";
  static final String CPR = "urn:oid:1.2.208.176.1.2";
  static final String X_ECPR = "urn:oid:1.2.208.176.1.6.1.1";
  static final String LPR3 = "https://www.esundhed.dk/Registre/Landspatientregisteret";

  private MedCom() {}

  static String endpointOf(Order.Party party) {
    return "https://sor2.sum.dsdn.dk/#id=" + party.sor();
  }
}
