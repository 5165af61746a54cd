<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="1c99df42-55b1-41a4-a091-56cbdcfd1712"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-10-08T08:27:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/22a3dbb4-f03a-4742-b50a-d3437d298f2d"/>
    <resource>
      <MessageHeader>
        <id value="22a3dbb4-f03a-4742-b50a-d3437d298f2d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 22a3dbb4-f03a-4742-b50a-d3437d298f2d</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes hospital-notification-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99209621000016001 Organization/1b8bbd6a-9a9a-4038-a44e-b9ec0b7ade1c</p><p><b>sender</b>: Organization/e133d935-c0ed-4706-8ff7-2f7ad854c5d8</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99067111000016002</p><p><b>focus</b>: Encounter/f2cb3312-a835-42ef-85bd-e83b48f0c766</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99209621000016001"/>
          <receiver>
            <reference value="Organization/1b8bbd6a-9a9a-4038-a44e-b9ec0b7ade1c"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/e133d935-c0ed-4706-8ff7-2f7ad854c5d8"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99067111000016002"/>
        </source>
        <focus>
          <reference value="Encounter/f2cb3312-a835-42ef-85bd-e83b48f0c766"/>
        </focus>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/6b8b2872-c7cd-44a2-98c4-6c78579a2a14"/>
    <resource>
      <Patient>
        <id value="6b8b2872-c7cd-44a2-98c4-6c78579a2a14"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 6b8b2872-c7cd-44a2-98c4-6c78579a2a14</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1409870000</p><p><b>name</b>: official Møller</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/e133d935-c0ed-4706-8ff7-2f7ad854c5d8"/>
    <resource>
      <Organization>
        <id value="e133d935-c0ed-4706-8ff7-2f7ad854c5d8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> e133d935-c0ed-4706-8ff7-2f7ad854c5d8</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000067113</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99067111000016002</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000067113"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99067111000016002"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/1b8bbd6a-9a9a-4038-a44e-b9ec0b7ade1c"/>
    <resource>
      <Organization>
        <id value="1b8bbd6a-9a9a-4038-a44e-b9ec0b7ade1c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 1b8bbd6a-9a9a-4038-a44e-b9ec0b7ade1c</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000209629</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99209621000016001</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000209629"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99209621000016001"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/f2cb3312-a835-42ef-85bd-e83b48f0c766"/>
    <resource>
      <Encounter>
        <id value="f2cb3312-a835-42ef-85bd-e83b48f0c766"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/hospitalnotification/StructureDefinition/medcom-hospitalNotification-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> f2cb3312-a835-42ef-85bd-e83b48f0c766</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/6b8b2872-c7cd-44a2-98c4-6c78579a2a14</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99067111000016002 68d7d979-68ba-40e5-b578-efbdb23b5c80</p><p><b>period</b>: 2025-10-08T08:17:00+02:00</p><p><b>serviceProvider</b>: Organization/e133d935-c0ed-4706-8ff7-2f7ad854c5d8</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/6b8b2872-c7cd-44a2-98c4-6c78579a2a14"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99067111000016002"/>
            <value value="68d7d979-68ba-40e5-b578-efbdb23b5c80"/>
          </identifier>
        </episodeOfCare>
        <period>
          <start value="2025-10-08T08:17:00+02:00"/>
        </period>
        <serviceProvider>
          <reference value="Organization/e133d935-c0ed-4706-8ff7-2f7ad854c5d8"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/53b350d0-f6ec-40a2-a8b6-67a81f9a3af7"/>
    <resource>
      <Provenance>
        <id value="53b350d0-f6ec-40a2-a8b6-67a81f9a3af7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 53b350d0-f6ec-40a2-a8b6-67a81f9a3af7</p><p><b>target</b>: MessageHeader/22a3dbb4-f03a-4742-b50a-d3437d298f2d</p><p><b>occurredDateTime</b>: 2025-10-08T08:27:00+02:00</p><p><b>recorded</b>: 2025-10-08T08:27:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes admit-inpatient</p><p><b>agent</b>: Organization/e133d935-c0ed-4706-8ff7-2f7ad854c5d8</p></div>
        </text>
        <target>
          <reference value="MessageHeader/22a3dbb4-f03a-4742-b50a-d3437d298f2d"/>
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
            <reference value="Organization/e133d935-c0ed-4706-8ff7-2f7ad854c5d8"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
