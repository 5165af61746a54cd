<?xml version="1.0" encoding="UTF-8"?>
<Bundle>
  <id value="4e743bfd-82fa-4bed-91d2-a799b9fbafad"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-12-23T08:09:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/51b110c7-8a69-49db-b61e-e556cc523098"/>
    <resource>
      <MessageHeader>
        <id value="51b110c7-8a69-49db-b61e-e556cc523098"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 51b110c7-8a69-49db-b61e-e556cc523098</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99913221000016001 Organization/8e34e99e-3a0d-446d-b6e6-b503fef147c6</p><p><b>sender</b>: Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99937311000016004</p><p><b>focus</b>: Communication/202b19bc-eea7-4d37-9265-daa7b60da8a4</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99913221000016001"/>
          <receiver>
            <reference value="Organization/8e34e99e-3a0d-446d-b6e6-b503fef147c6"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99937311000016004"/>
        </source>
        <focus>
          <reference value="Communication/202b19bc-eea7-4d37-9265-daa7b60da8a4"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/b15a8dca-254f-4e50-a98d-d2ac69e0d0d0"/>
    <resource>
      <Patient>
        <id value="b15a8dca-254f-4e50-a98d-d2ac69e0d0d0"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> b15a8dca-254f-4e50-a98d-d2ac69e0d0d0</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1206980000</p><p><b>name</b>: official van der Müller</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1206980000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="van der Müller"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6"/>
    <resource>
      <Organization>
        <id value="97c35061-2531-4e15-b9d2-9f0d2817e4c6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 97c35061-2531-4e15-b9d2-9f0d2817e4c6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000937317</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99937311000016004</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000937317"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99937311000016004"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/8e34e99e-3a0d-446d-b6e6-b503fef147c6"/>
    <resource>
      <Organization>
        <id value="8e34e99e-3a0d-446d-b6e6-b503fef147c6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 8e34e99e-3a0d-446d-b6e6-b503fef147c6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000913229</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99913221000016001</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000913229"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99913221000016001"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/fc44a10e-3190-439a-beee-c508711c3646"/>
    <resource>
      <Practitioner>
        <id value="fc44a10e-3190-439a-beee-c508711c3646"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> fc44a10e-3190-439a-beee-c508711c3646</p><p><b>name</b>: Buch Laila</p></div>
        </text>
        <name>
          <family value="Buch"/>
          <given value="Laila"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/28965c4e-4b4b-447a-a7a8-864ace88bd1f"/>
    <resource>
      <PractitionerRole>
        <id value="28965c4e-4b4b-447a-a7a8-864ace88bd1f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 28965c4e-4b4b-447a-a7a8-864ace88bd1f</p><p><b>practitioner</b>: Practitioner/fc44a10e-3190-439a-beee-c508711c3646</p><p><b>organization</b>: Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesAutorisationsregistret osteopat</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/fc44a10e-3190-439a-beee-c508711c3646"/>
        </practitioner>
        <organization>
          <reference value="Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesAutorisationsregistret"/>
            <code value="osteopat"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/202b19bc-eea7-4d37-9265-daa7b60da8a4"/>
    <resource>
      <Communication>
        <id value="202b19bc-eea7-4d37-9265-daa7b60da8a4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 202b19bc-eea7-4d37-9265-daa7b60da8a4</p><p><b>identifier</b>: urn:uuid:ee78ae13-0284-47cf-afd4-b40fdf1d3163</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes home-care-assessment</p><p><b>subject</b>: Patient/b15a8dca-254f-4e50-a98d-d2ac69e0d0d0</p><p><b>payload</b>: (medcom-core-datetime-extension: 2024-12-23T08:09:00+01:00); (medcom-core-identifier-extension: urn:uuid:7f7899be-51ff-4ec0-be9b-bb0040ee9c82 Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6); (medcom-core-practitioner-extension: PractitionerRole/28965c4e-4b4b-447a-a7a8-864ace88bd1f); (medcom-core-contact-extension: phone +45 03241110) Der er brug for hjælp til påklædning og støttestrømper.</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:ee78ae13-0284-47cf-afd4-b40fdf1d3163"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="home-care-assessment"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/b15a8dca-254f-4e50-a98d-d2ac69e0d0d0"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2024-12-23T08:09:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:7f7899be-51ff-4ec0-be9b-bb0040ee9c82"/>
              <assigner>
                <reference value="Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/28965c4e-4b4b-447a-a7a8-864ace88bd1f"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+45 03241110"/>
            </valueContactPoint>
          </extension>
          <contentString value="Der er brug for hjælp til påklædning og støttestrømper."/>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/cdd1ee30-512b-41c2-8f88-351fe46cdc92"/>
    <resource>
      <Provenance>
        <id value="cdd1ee30-512b-41c2-8f88-351fe46cdc92"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> cdd1ee30-512b-41c2-8f88-351fe46cdc92</p><p><b>target</b>: MessageHeader/51b110c7-8a69-49db-b61e-e556cc523098</p><p><b>occurredDateTime</b>: 2024-12-23T08:09:00+01:00</p><p><b>recorded</b>: 2024-12-23T08:09:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6</p><p><b>entity</b>: source urn:uuid:7f7899be-51ff-4ec0-be9b-bb0040ee9c82</p></div>
        </text>
        <target>
          <reference value="MessageHeader/51b110c7-8a69-49db-b61e-e556cc523098"/>
        </target>
        <occurredDateTime value="2024-12-23T08:09:00+01:00"/>
        <recorded value="2024-12-23T08:09:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/97c35061-2531-4e15-b9d2-9f0d2817e4c6"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:7f7899be-51ff-4ec0-be9b-bb0040ee9c82"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
