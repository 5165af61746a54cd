<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="5515e855-d5f8-4018-bb17-b0910747bdd7"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-01-17T23:30:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/da8e65a7-3805-4034-a002-eaa5d324bbe0"/>
    <resource>
      <MessageHeader>
        <id value="da8e65a7-3805-4034-a002-eaa5d324bbe0"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> da8e65a7-3805-4034-a002-eaa5d324bbe0</p><p><b>extension</b>: (medcom-messaging-reportOfAdmissionExtension: true)</p><p><b>extension</b>: (medcom-messaging-reportOfAdmissionRecipientExtension: Organization/ccc4ed70-3900-4668-aaed-529e92c12986)</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes hospital-notification-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99710521000016002 Organization/791af95d-24dc-49d2-8bb7-fd37913e46ba</p><p><b>sender</b>: Organization/ccc4ed70-3900-4668-aaed-529e92c12986</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99205411000016009</p><p><b>focus</b>: Encounter/9d00a52f-7515-473d-ba58-dc9ce6b1bd92</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-messaging-reportOfAdmissionExtension">
          <valueBoolean value="true"/>
        </extension>
        <extension url="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-messaging-reportOfAdmissionRecipientExtension">
          <valueReference>
            <reference value="Organization/ccc4ed70-3900-4668-aaed-529e92c12986"/>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99710521000016002"/>
          <receiver>
            <reference value="Organization/791af95d-24dc-49d2-8bb7-fd37913e46ba"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/ccc4ed70-3900-4668-aaed-529e92c12986"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99205411000016009"/>
        </source>
        <focus>
          <reference value="Encounter/9d00a52f-7515-473d-ba58-dc9ce6b1bd92"/>
        </focus>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/ed82e68d-5490-41ea-b26a-a1f191e19ab9"/>
    <resource>
      <Patient>
        <id value="ed82e68d-5490-41ea-b26a-a1f191e19ab9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> ed82e68d-5490-41ea-b26a-a1f191e19ab9</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1107810000</p><p><b>name</b>: official Abbas Karla Lund</p><p><b>telecom</b>: phone +4501733002 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Slotsvej 36 Havdrup 6446</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/ccc4ed70-3900-4668-aaed-529e92c12986"/>
    <resource>
      <Organization>
        <id value="ccc4ed70-3900-4668-aaed-529e92c12986"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> ccc4ed70-3900-4668-aaed-529e92c12986</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000205416</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99205411000016009</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000205416"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99205411000016009"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/791af95d-24dc-49d2-8bb7-fd37913e46ba"/>
    <resource>
      <Organization>
        <id value="791af95d-24dc-49d2-8bb7-fd37913e46ba"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 791af95d-24dc-49d2-8bb7-fd37913e46ba</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000710521</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99710521000016002</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000710521"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99710521000016002"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/9d00a52f-7515-473d-ba58-dc9ce6b1bd92"/>
    <resource>
      <Encounter>
        <id value="9d00a52f-7515-473d-ba58-dc9ce6b1bd92"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> 9d00a52f-7515-473d-ba58-dc9ce6b1bd92</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/ed82e68d-5490-41ea-b26a-a1f191e19ab9</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99205411000016009 788ee08c-549f-4bf8-ab43-9d90d104c582</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:973a5536-2381-54a1-ac0f-4a003be30293</p><p><b>period</b>: 2025-01-17T23:20:00+01:00</p><p><b>serviceProvider</b>: Organization/ccc4ed70-3900-4668-aaed-529e92c12986</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/ed82e68d-5490-41ea-b26a-a1f191e19ab9"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99205411000016009"/>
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
          <reference value="Organization/ccc4ed70-3900-4668-aaed-529e92c12986"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/2362cdcd-a960-4030-9deb-0c6ece1cf2f7"/>
    <resource>
      <Provenance>
        <id value="2362cdcd-a960-4030-9deb-0c6ece1cf2f7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 2362cdcd-a960-4030-9deb-0c6ece1cf2f7</p><p><b>target</b>: MessageHeader/da8e65a7-3805-4034-a002-eaa5d324bbe0</p><p><b>occurredDateTime</b>: 2025-01-17T23:30:00+01:00</p><p><b>recorded</b>: 2025-01-17T23:30:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes admit-inpatient</p><p><b>agent</b>: Organization/ccc4ed70-3900-4668-aaed-529e92c12986</p></div>
        </text>
        <target>
          <reference value="MessageHeader/da8e65a7-3805-4034-a002-eaa5d324bbe0"/>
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
            <reference value="Organization/ccc4ed70-3900-4668-aaed-529e92c12986"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
