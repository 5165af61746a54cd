package medcomtestkit.hapi;

import java.util.List;
import medcomtestkit.hapi.Order.*;
import org.hl7.fhir.r4.model.*;

/** Adds MedCom's core resources to a message, and gives a reference to each. */
final class Writing {
  private Writing() {}

  static Reference patient(Citizen citizen, Outgoing message) {
    var patient = new Patient().addName(name(citizen.family(), citizen.given()).setUse(HumanName.NameUse.OFFICIAL));
    if (citizen.cpr() != null) patient.addIdentifier().setSystem(MedCom.CPR).setValue(citizen.cpr());
    Ecpr ecpr = citizen.ecpr();
    if (ecpr != null) {
      String system = ecpr.type().equals("x-ecpr") ? MedCom.X_ECPR : ecpr.system();
      patient.addIdentifier().setUse(Identifier.IdentifierUse.TEMP).setSystem(system).setValue(ecpr.value());
    }
    if (citizen.phone() != null) patient.addTelecom(phone(citizen.phone()));
    Home home = citizen.address();
    if (home != null) {
      Address address = patient.addAddress().setPostalCode(home.postalCode()).setCity(home.city());
      home.lines().forEach(address::addLine);
    }
    if (citizen.deceased() != null) patient.setDeceased(new BooleanType(citizen.deceased()));
    return message.add(patient, MedCom.CORE + "patient");
  }

  static Reference unit(Unit unit, Party within, Outgoing message) {
    Reference organization = message.organization(within);
    if (unit.careTeam() == null) return role(unit.professional(), organization, message);
    var team = new CareTeam().setName(unit.careTeam()).addManagingOrganization(organization);
    return message.add(team, MedCom.CORE + "careteam");
  }

  static Reference role(Professional professional, Reference organization, Outgoing message) {
    var person = new Practitioner().addName(name(professional.family(), professional.given()));
    var role = new PractitionerRole()
        .setPractitioner(message.add(person, MedCom.CORE + "practitioner"))
        .setOrganization(organization);
    // A role has a code or a text, and never both.
    Role title = professional.role();
    if (title.code() != null) role.addCode().addCoding().setSystem(title.system()).setCode(title.code());
    else role.addCode().setText(title.text());
    return message.add(role, MedCom.CORE + "practitionerrole");
  }

  /** The profile demands a status and a class, though the Encounter is there only to carry the episodes. */
  static Reference encounter(List<Episode> episodes, Reference patient, Party sender, Outgoing message) {
    var encounter = new Encounter()
        .setStatus(Encounter.EncounterStatus.UNKNOWN)
        .setClass_(new Coding(MedCom.CODES + "core-encounter-act-codes", "other", null))
        .setSubject(patient);
    for (Episode episode : episodes) {
      String system = episode.system();
      if (system == null) system = episode.type().equals("lpr3") ? MedCom.LPR3 : MedCom.endpointOf(sender);
      encounter.addEpisodeOfCare().getIdentifier().setSystem(system).setValue(episode.id());
    }
    return message.add(encounter, MedCom.CORE + "encounter");
  }

  static ContactPoint phone(String number) {
    return new ContactPoint().setSystem(ContactPoint.ContactPointSystem.PHONE).setValue(number);
  }

  private static HumanName name(String family, List<String> given) {
    var name = new HumanName().setFamily(family);
    if (given != null) given.forEach(name::addGiven);
    return name;
  }
}
