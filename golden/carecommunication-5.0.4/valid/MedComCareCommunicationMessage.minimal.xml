<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="d6badd97-a2b1-4d35-9d5a-b419c67adab8"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-10-27T16:37:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/82dbb67f-01e2-469a-b8b3-b9c61a38f05c"/>
    <resource>
      <MessageHeader>
        <id value="82dbb67f-01e2-469a-b8b3-b9c61a38f05c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 82dbb67f-01e2-469a-b8b3-b9c61a38f05c</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99550921000016000 Organization/b5d06e6e-4a70-40e4-b7cd-eed90001b90f</p><p><b>sender</b>: Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99737211000016000</p><p><b>focus</b>: Communication/2d410964-410d-400c-810c-8b675e87782c</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99550921000016000"/>
          <receiver>
            <reference value="Organization/b5d06e6e-4a70-40e4-b7cd-eed90001b90f"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99737211000016000"/>
        </source>
        <focus>
          <reference value="Communication/2d410964-410d-400c-810c-8b675e87782c"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/ff83d076-58b8-4444-92eb-8ec224d51c2e"/>
    <resource>
      <Patient>
        <id value="ff83d076-58b8-4444-92eb-8ec224d51c2e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> ff83d076-58b8-4444-92eb-8ec224d51c2e</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1702850000</p><p><b>name</b>: official Poulsen</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1702850000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Poulsen"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d"/>
    <resource>
      <Organization>
        <id value="190f2c9c-e944-4b4d-a858-8c9c5fa1d44d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 190f2c9c-e944-4b4d-a858-8c9c5fa1d44d</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000737214</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99737211000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000737214"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99737211000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/b5d06e6e-4a70-40e4-b7cd-eed90001b90f"/>
    <resource>
      <Organization>
        <id value="b5d06e6e-4a70-40e4-b7cd-eed90001b90f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> b5d06e6e-4a70-40e4-b7cd-eed90001b90f</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000550929</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99550921000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000550929"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99550921000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/31b134ab-3108-45a0-819c-f7de2687c59c"/>
    <resource>
      <Practitioner>
        <id value="31b134ab-3108-45a0-819c-f7de2687c59c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 31b134ab-3108-45a0-819c-f7de2687c59c</p><p><b>name</b>: Dam Tina</p></div>
        </text>
        <name>
          <family value="Dam"/>
          <given value="Tina"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/df56eab9-af79-4bbc-9d55-01a4cd9adfea"/>
    <resource>
      <PractitionerRole>
        <id value="df56eab9-af79-4bbc-9d55-01a4cd9adfea"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> df56eab9-af79-4bbc-9d55-01a4cd9adfea</p><p><b>practitioner</b>: Practitioner/31b134ab-3108-45a0-819c-f7de2687c59c</p><p><b>organization</b>: Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesAutorisationsregistret ambulancebehandler</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/31b134ab-3108-45a0-819c-f7de2687c59c"/>
        </practitioner>
        <organization>
          <reference value="Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesAutorisationsregistret"/>
            <code value="ambulancebehandler"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/2d410964-410d-400c-810c-8b675e87782c"/>
    <resource>
      <Communication>
        <id value="2d410964-410d-400c-810c-8b675e87782c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 2d410964-410d-400c-810c-8b675e87782c</p><p><b>identifier</b>: urn:uuid:230d5f59-1976-43b0-ba9f-02cff30c8351</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes nursing</p><p><b>subject</b>: Patient/ff83d076-58b8-4444-92eb-8ec224d51c2e</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-10-27T16:37:00+01:00); (medcom-core-identifier-extension: urn:uuid:2c4a749f-7bf6-48aa-b1a9-41d991e6d23a Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d); (medcom-core-practitioner-extension: PractitionerRole/df56eab9-af79-4bbc-9d55-01a4cd9adfea); (medcom-core-contact-extension: phone +4501011352) Borgeren er udskrevet i dag.</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:230d5f59-1976-43b0-ba9f-02cff30c8351"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="nursing"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/ff83d076-58b8-4444-92eb-8ec224d51c2e"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-10-27T16:37:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:2c4a749f-7bf6-48aa-b1a9-41d991e6d23a"/>
              <assigner>
                <reference value="Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/df56eab9-af79-4bbc-9d55-01a4cd9adfea"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4501011352"/>
            </valueContactPoint>
          </extension>
          <contentString value="Borgeren er udskrevet i dag."/>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/4f1887db-1d44-40e8-bc78-cd48f0df12d6"/>
    <resource>
      <Provenance>
        <id value="4f1887db-1d44-40e8-bc78-cd48f0df12d6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 4f1887db-1d44-40e8-bc78-cd48f0df12d6</p><p><b>target</b>: MessageHeader/82dbb67f-01e2-469a-b8b3-b9c61a38f05c</p><p><b>occurredDateTime</b>: 2025-10-27T16:37:00+01:00</p><p><b>recorded</b>: 2025-10-27T16:37:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d</p><p><b>entity</b>: source urn:uuid:2c4a749f-7bf6-48aa-b1a9-41d991e6d23a</p></div>
        </text>
        <target>
          <reference value="MessageHeader/82dbb67f-01e2-469a-b8b3-b9c61a38f05c"/>
        </target>
        <occurredDateTime value="2025-10-27T16:37:00+01:00"/>
        <recorded value="2025-10-27T16:37:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/190f2c9c-e944-4b4d-a858-8c9c5fa1d44d"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:2c4a749f-7bf6-48aa-b1a9-41d991e6d23a"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
