<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="44450f04-6504-40af-a896-4751d3d3abf7"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-11-02T03:21:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/60791472-34fb-43c0-ad61-718d283ef1b8"/>
    <resource>
      <MessageHeader>
        <id value="60791472-34fb-43c0-ad61-718d283ef1b8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 60791472-34fb-43c0-ad61-718d283ef1b8</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99427921000016008 Organization/4fdbed89-e589-448e-a8ea-7fef55dad378</p><p><b>sender</b>: Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99364211000016000</p><p><b>focus</b>: Communication/f7d4bafb-6680-4e78-bb86-cc928a761a1f</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
        </text>
        <eventCoding>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes"/>
          <code value="care-communication-message"/>
        </eventCoding>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="primary"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99427921000016008"/>
          <receiver>
            <reference value="Organization/4fdbed89-e589-448e-a8ea-7fef55dad378"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99364211000016000"/>
        </source>
        <focus>
          <reference value="Communication/f7d4bafb-6680-4e78-bb86-cc928a761a1f"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/8729bee8-3f5c-4904-8691-62677c3bc95d"/>
    <resource>
      <Patient>
        <id value="8729bee8-3f5c-4904-8691-62677c3bc95d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 8729bee8-3f5c-4904-8691-62677c3bc95d</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2405620000</p><p><b>name</b>: official Khan</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2405620000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Khan"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4"/>
    <resource>
      <Organization>
        <id value="776fad4f-a8e1-4c2e-b4aa-0a1616e313c4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 776fad4f-a8e1-4c2e-b4aa-0a1616e313c4</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000364212</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99364211000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000364212"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99364211000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/4fdbed89-e589-448e-a8ea-7fef55dad378"/>
    <resource>
      <Organization>
        <id value="4fdbed89-e589-448e-a8ea-7fef55dad378"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 4fdbed89-e589-448e-a8ea-7fef55dad378</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000427924</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99427921000016008</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000427924"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99427921000016008"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/9add8e25-6d3a-4f32-807b-6d847d9dbbf7"/>
    <resource>
      <Practitioner>
        <id value="9add8e25-6d3a-4f32-807b-6d847d9dbbf7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 9add8e25-6d3a-4f32-807b-6d847d9dbbf7</p><p><b>name</b>: Mortensen Elliot</p></div>
        </text>
        <name>
          <family value="Mortensen"/>
          <given value="Elliot"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/e80c5c81-ebd5-4d6e-aa4d-4ea621e533d4"/>
    <resource>
      <PractitionerRole>
        <id value="e80c5c81-ebd5-4d6e-aa4d-4ea621e533d4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> e80c5c81-ebd5-4d6e-aa4d-4ea621e533d4</p><p><b>practitioner</b>: Practitioner/9add8e25-6d3a-4f32-807b-6d847d9dbbf7</p><p><b>organization</b>: Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ audilogiassistent</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/9add8e25-6d3a-4f32-807b-6d847d9dbbf7"/>
        </practitioner>
        <organization>
          <reference value="Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="audilogiassistent"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/f7d4bafb-6680-4e78-bb86-cc928a761a1f"/>
    <resource>
      <Communication>
        <id value="f7d4bafb-6680-4e78-bb86-cc928a761a1f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> f7d4bafb-6680-4e78-bb86-cc928a761a1f</p><p><b>identifier</b>: urn:uuid:4f8a9750-abb2-4c93-be64-4ed7aee2dd37</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes acute-ambulant</p><p><b>subject</b>: Patient/8729bee8-3f5c-4904-8691-62677c3bc95d</p><p><b>payload</b>: (medcom-core-datetime-extension: 2024-11-02T03:21:00+01:00); (medcom-core-identifier-extension: urn:uuid:918c1b8f-01eb-4db4-b947-43f848bff345 Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4); (medcom-core-practitioner-extension: PractitionerRole/e80c5c81-ebd5-4d6e-aa4d-4ea621e533d4); (medcom-core-contact-extension: phone +4500720566) Hej.</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:4f8a9750-abb2-4c93-be64-4ed7aee2dd37"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="acute-ambulant"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/8729bee8-3f5c-4904-8691-62677c3bc95d"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2024-11-02T03:21:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:918c1b8f-01eb-4db4-b947-43f848bff345"/>
              <assigner>
                <reference value="Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/e80c5c81-ebd5-4d6e-aa4d-4ea621e533d4"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4500720566"/>
            </valueContactPoint>
          </extension>
          <contentString value="Hej."/>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/a2ea2b1d-e536-48e9-981a-35bcf680ff6c"/>
    <resource>
      <Provenance>
        <id value="a2ea2b1d-e536-48e9-981a-35bcf680ff6c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> a2ea2b1d-e536-48e9-981a-35bcf680ff6c</p><p><b>target</b>: MessageHeader/60791472-34fb-43c0-ad61-718d283ef1b8</p><p><b>occurredDateTime</b>: 2024-11-02T03:21:00+01:00</p><p><b>recorded</b>: 2024-11-02T03:21:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4</p><p><b>entity</b>: source urn:uuid:918c1b8f-01eb-4db4-b947-43f848bff345</p></div>
        </text>
        <target>
          <reference value="MessageHeader/60791472-34fb-43c0-ad61-718d283ef1b8"/>
        </target>
        <occurredDateTime value="2024-11-02T03:21:00+01:00"/>
        <recorded value="2024-11-02T03:21:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/776fad4f-a8e1-4c2e-b4aa-0a1616e313c4"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:918c1b8f-01eb-4db4-b947-43f848bff345"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
