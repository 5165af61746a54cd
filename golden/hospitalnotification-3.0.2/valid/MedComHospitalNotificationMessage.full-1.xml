<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="49151516-7e0c-491f-b0d2-d7a4460e93ad"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-01-17T23:30:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/f1a7017f-0a0c-48b3-87b0-ee8ad7f6dd73"/>
    <resource>
      <MessageHeader>
        <id value="f1a7017f-0a0c-48b3-87b0-ee8ad7f6dd73"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> f1a7017f-0a0c-48b3-87b0-ee8ad7f6dd73</p><p><b>extension</b>: (medcom-messaging-reportOfAdmissionExtension: true)</p><p><b>extension</b>: (medcom-messaging-reportOfAdmissionRecipientExtension: Organization/761c9c25-3112-453d-aad8-04cc3ab7666d)</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes hospital-notification-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99710521000016000 Organization/9cfc3867-5605-4e7c-8efd-a4e83750df18</p><p><b>sender</b>: Organization/761c9c25-3112-453d-aad8-04cc3ab7666d</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99205411000016000</p><p><b>focus</b>: Encounter/dcf5948f-062a-461a-be5b-a00cfefcb426</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-messaging-reportOfAdmissionExtension">
          <valueBoolean value="true"/>
        </extension>
        <extension url="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-messaging-reportOfAdmissionRecipientExtension">
          <valueReference>
            <reference value="Organization/761c9c25-3112-453d-aad8-04cc3ab7666d"/>
          </valueReference>
        </extension>
        <eventCoding>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes"/>
          <code value="hospital-notification-message"/>
        </eventCoding>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="primary"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99710521000016000"/>
          <receiver>
            <reference value="Organization/9cfc3867-5605-4e7c-8efd-a4e83750df18"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/761c9c25-3112-453d-aad8-04cc3ab7666d"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99205411000016000"/>
        </source>
        <focus>
          <reference value="Encounter/dcf5948f-062a-461a-be5b-a00cfefcb426"/>
        </focus>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/9bacec52-b5a4-4157-846f-ae794771017e"/>
    <resource>
      <Patient>
        <id value="9bacec52-b5a4-4157-846f-ae794771017e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 9bacec52-b5a4-4157-846f-ae794771017e</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1107810000</p><p><b>name</b>: official Abbas Karla Lund</p><p><b>telecom</b>: phone +4501733002 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Slotsvej 36 Havdrup 6446</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1107810000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Abbas"/>
          <given value="Karla"/>
          <given value="Lund"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+4501733002"/>
          <use value="home"/>
        </telecom>
        <deceasedBoolean value="false"/>
        <address>
          <line value="Slotsvej 36"/>
          <city value="Havdrup"/>
          <postalCode value="6446"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/761c9c25-3112-453d-aad8-04cc3ab7666d"/>
    <resource>
      <Organization>
        <id value="761c9c25-3112-453d-aad8-04cc3ab7666d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 761c9c25-3112-453d-aad8-04cc3ab7666d</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000205416</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99205411000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000205416"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99205411000016000"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/9cfc3867-5605-4e7c-8efd-a4e83750df18"/>
    <resource>
      <Organization>
        <id value="9cfc3867-5605-4e7c-8efd-a4e83750df18"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 9cfc3867-5605-4e7c-8efd-a4e83750df18</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000710521</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99710521000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000710521"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99710521000016000"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/dcf5948f-062a-461a-be5b-a00cfefcb426"/>
    <resource>
      <Encounter>
        <id value="dcf5948f-062a-461a-be5b-a00cfefcb426"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> dcf5948f-062a-461a-be5b-a00cfefcb426</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/9bacec52-b5a4-4157-846f-ae794771017e</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99205411000016000 788ee08c-549f-4bf8-ab43-9d90d104c582</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:973a5536-2381-54a1-ac0f-4a003be30293</p><p><b>period</b>: 2025-01-17T23:20:00+01:00</p><p><b>serviceProvider</b>: Organization/761c9c25-3112-453d-aad8-04cc3ab7666d</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/9bacec52-b5a4-4157-846f-ae794771017e"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99205411000016000"/>
            <value value="788ee08c-549f-4bf8-ab43-9d90d104c582"/>
          </identifier>
        </episodeOfCare>
        <episodeOfCare>
          <identifier>
            <system value="https://www.esundhed.dk/Registre/Landspatientregisteret"/>
            <value value="urn:uuid:973a5536-2381-54a1-ac0f-4a003be30293"/>
          </identifier>
        </episodeOfCare>
        <period>
          <start value="2025-01-17T23:20:00+01:00"/>
        </period>
        <serviceProvider>
          <reference value="Organization/761c9c25-3112-453d-aad8-04cc3ab7666d"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/a2b4816e-4791-4d75-965c-676a52e94bd3"/>
    <resource>
      <Provenance>
        <id value="a2b4816e-4791-4d75-965c-676a52e94bd3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> a2b4816e-4791-4d75-965c-676a52e94bd3</p><p><b>target</b>: MessageHeader/f1a7017f-0a0c-48b3-87b0-ee8ad7f6dd73</p><p><b>occurredDateTime</b>: 2025-01-17T23:30:00+01:00</p><p><b>recorded</b>: 2025-01-17T23:30:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes admit-inpatient</p><p><b>agent</b>: Organization/761c9c25-3112-453d-aad8-04cc3ab7666d</p></div>
        </text>
        <target>
          <reference value="MessageHeader/f1a7017f-0a0c-48b3-87b0-ee8ad7f6dd73"/>
        </target>
        <occurredDateTime value="2025-01-17T23:30:00+01:00"/>
        <recorded value="2025-01-17T23:30:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="admit-inpatient"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/761c9c25-3112-453d-aad8-04cc3ab7666d"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
