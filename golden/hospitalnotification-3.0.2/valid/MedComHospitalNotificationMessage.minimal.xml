<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="e2953e2a-2fd5-4b8b-8902-2cd742a7ae84"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-10-08T08:27:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/cd713e42-4ec0-43c9-9b7c-4c1b254848e6"/>
    <resource>
      <MessageHeader>
        <id value="cd713e42-4ec0-43c9-9b7c-4c1b254848e6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> cd713e42-4ec0-43c9-9b7c-4c1b254848e6</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes hospital-notification-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99209621000016000 Organization/1a4fab9e-b17f-4a50-98ea-d8dba812c830</p><p><b>sender</b>: Organization/1410eac1-81a8-4880-b61f-5e27746c8fc6</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99067111000016000</p><p><b>focus</b>: Encounter/cf046942-ae4d-4fdc-94d9-018715d9f049</p></div>
        </text>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99209621000016000"/>
          <receiver>
            <reference value="Organization/1a4fab9e-b17f-4a50-98ea-d8dba812c830"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/1410eac1-81a8-4880-b61f-5e27746c8fc6"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99067111000016000"/>
        </source>
        <focus>
          <reference value="Encounter/cf046942-ae4d-4fdc-94d9-018715d9f049"/>
        </focus>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/571a3c87-13a8-4db0-bf51-dbbbf38fa17e"/>
    <resource>
      <Patient>
        <id value="571a3c87-13a8-4db0-bf51-dbbbf38fa17e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 571a3c87-13a8-4db0-bf51-dbbbf38fa17e</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1409870000</p><p><b>name</b>: official Møller</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1409870000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Møller"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/1410eac1-81a8-4880-b61f-5e27746c8fc6"/>
    <resource>
      <Organization>
        <id value="1410eac1-81a8-4880-b61f-5e27746c8fc6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 1410eac1-81a8-4880-b61f-5e27746c8fc6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000067113</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99067111000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000067113"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99067111000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/1a4fab9e-b17f-4a50-98ea-d8dba812c830"/>
    <resource>
      <Organization>
        <id value="1a4fab9e-b17f-4a50-98ea-d8dba812c830"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 1a4fab9e-b17f-4a50-98ea-d8dba812c830</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000209629</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99209621000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000209629"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99209621000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/cf046942-ae4d-4fdc-94d9-018715d9f049"/>
    <resource>
      <Encounter>
        <id value="cf046942-ae4d-4fdc-94d9-018715d9f049"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> cf046942-ae4d-4fdc-94d9-018715d9f049</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/571a3c87-13a8-4db0-bf51-dbbbf38fa17e</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99067111000016000 68d7d979-68ba-40e5-b578-efbdb23b5c80</p><p><b>period</b>: 2025-10-08T08:17:00+02:00</p><p><b>serviceProvider</b>: Organization/1410eac1-81a8-4880-b61f-5e27746c8fc6</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/571a3c87-13a8-4db0-bf51-dbbbf38fa17e"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99067111000016000"/>
            <value value="68d7d979-68ba-40e5-b578-efbdb23b5c80"/>
          </identifier>
        </episodeOfCare>
        <period>
          <start value="2025-10-08T08:17:00+02:00"/>
        </period>
        <serviceProvider>
          <reference value="Organization/1410eac1-81a8-4880-b61f-5e27746c8fc6"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/a3755399-c91b-40eb-b2a5-cd629dbc8f8c"/>
    <resource>
      <Provenance>
        <id value="a3755399-c91b-40eb-b2a5-cd629dbc8f8c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> a3755399-c91b-40eb-b2a5-cd629dbc8f8c</p><p><b>target</b>: MessageHeader/cd713e42-4ec0-43c9-9b7c-4c1b254848e6</p><p><b>occurredDateTime</b>: 2025-10-08T08:27:00+02:00</p><p><b>recorded</b>: 2025-10-08T08:27:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes admit-inpatient</p><p><b>agent</b>: Organization/1410eac1-81a8-4880-b61f-5e27746c8fc6</p></div>
        </text>
        <target>
          <reference value="MessageHeader/cd713e42-4ec0-43c9-9b7c-4c1b254848e6"/>
        </target>
        <occurredDateTime value="2025-10-08T08:27:00+02:00"/>
        <recorded value="2025-10-08T08:27:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="admit-inpatient"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/1410eac1-81a8-4880-b61f-5e27746c8fc6"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
