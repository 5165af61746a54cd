<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="e7bc0ed0-a3b0-46c5-aea2-dcd78245d8a8"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-10-27T16:37:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/0f365753-d848-43bf-88b4-039264802587"/>
    <resource>
      <MessageHeader>
        <id value="0f365753-d848-43bf-88b4-039264802587"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 0f365753-d848-43bf-88b4-039264802587</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99550921000016000 Organization/ff70d470-e248-4e35-a78a-925d6473a789</p><p><b>sender</b>: Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99737211000016001</p><p><b>focus</b>: Communication/f6a1b0d9-6275-47b0-9e56-48d220cc1861</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
            <reference value="Organization/ff70d470-e248-4e35-a78a-925d6473a789"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99737211000016001"/>
        </source>
        <focus>
          <reference value="Communication/f6a1b0d9-6275-47b0-9e56-48d220cc1861"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/1b0558ae-64c0-4583-9a5a-9e2cfdbd0fee"/>
    <resource>
      <Patient>
        <id value="1b0558ae-64c0-4583-9a5a-9e2cfdbd0fee"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 1b0558ae-64c0-4583-9a5a-9e2cfdbd0fee</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1702850000</p><p><b>name</b>: official Poulsen</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6"/>
    <resource>
      <Organization>
        <id value="1af9235b-918d-4cef-b4bd-13de032ff1e6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 1af9235b-918d-4cef-b4bd-13de032ff1e6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000737214</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99737211000016001</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000737214"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99737211000016001"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/ff70d470-e248-4e35-a78a-925d6473a789"/>
    <resource>
      <Organization>
        <id value="ff70d470-e248-4e35-a78a-925d6473a789"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> ff70d470-e248-4e35-a78a-925d6473a789</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000550929</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99550921000016000</p></div>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/c73a3319-e3d8-419f-a492-3b1a99225498"/>
    <resource>
      <Practitioner>
        <id value="c73a3319-e3d8-419f-a492-3b1a99225498"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> c73a3319-e3d8-419f-a492-3b1a99225498</p><p><b>name</b>: Dam Tina</p></div>
        </text>
        <name>
          <family value="Dam"/>
          <given value="Tina"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/44c93b52-0569-4907-9c8b-ce39f0844131"/>
    <resource>
      <PractitionerRole>
        <id value="44c93b52-0569-4907-9c8b-ce39f0844131"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 44c93b52-0569-4907-9c8b-ce39f0844131</p><p><b>practitioner</b>: Practitioner/c73a3319-e3d8-419f-a492-3b1a99225498</p><p><b>organization</b>: Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesAutorisationsregistret ambulancebehandler</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/c73a3319-e3d8-419f-a492-3b1a99225498"/>
        </practitioner>
        <organization>
          <reference value="Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6"/>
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
    <fullUrl value="https://journal.test/fhir/Communication/f6a1b0d9-6275-47b0-9e56-48d220cc1861"/>
    <resource>
      <Communication>
        <id value="f6a1b0d9-6275-47b0-9e56-48d220cc1861"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> f6a1b0d9-6275-47b0-9e56-48d220cc1861</p><p><b>identifier</b>: urn:uuid:8cf582e0-65c4-43cb-92d6-a48ef546b10b</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes nursing</p><p><b>subject</b>: Patient/1b0558ae-64c0-4583-9a5a-9e2cfdbd0fee</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-10-27T16:37:00+01:00); (medcom-core-identifier-extension: urn:uuid:5dbe7036-5a26-424a-b3c5-0eb03d94b832 Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6); (medcom-core-practitioner-extension: PractitionerRole/44c93b52-0569-4907-9c8b-ce39f0844131); (medcom-core-contact-extension: phone +4501011352) Borgeren er udskrevet i dag.</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:8cf582e0-65c4-43cb-92d6-a48ef546b10b"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="nursing"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/1b0558ae-64c0-4583-9a5a-9e2cfdbd0fee"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-10-27T16:37:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:5dbe7036-5a26-424a-b3c5-0eb03d94b832"/>
              <assigner>
                <reference value="Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/44c93b52-0569-4907-9c8b-ce39f0844131"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/f5d530b5-413c-4d98-913a-fef3b6425ab8"/>
    <resource>
      <Provenance>
        <id value="f5d530b5-413c-4d98-913a-fef3b6425ab8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> f5d530b5-413c-4d98-913a-fef3b6425ab8</p><p><b>target</b>: MessageHeader/0f365753-d848-43bf-88b4-039264802587</p><p><b>occurredDateTime</b>: 2025-10-27T16:37:00+01:00</p><p><b>recorded</b>: 2025-10-27T16:37:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6</p><p><b>entity</b>: source urn:uuid:5dbe7036-5a26-424a-b3c5-0eb03d94b832</p></div>
        </text>
        <target>
          <reference value="MessageHeader/0f365753-d848-43bf-88b4-039264802587"/>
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
            <reference value="Organization/1af9235b-918d-4cef-b4bd-13de032ff1e6"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:5dbe7036-5a26-424a-b3c5-0eb03d94b832"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
