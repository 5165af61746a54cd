<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="6d5b1119-8e63-4d44-bfbb-1588c0b182b4"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-12-23T08:09:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/d7135f0a-93f6-4f12-9610-80ffda9a7f56"/>
    <resource>
      <MessageHeader>
        <id value="d7135f0a-93f6-4f12-9610-80ffda9a7f56"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> d7135f0a-93f6-4f12-9610-80ffda9a7f56</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99913221000016000 Organization/06ae2bd3-f648-4144-b11b-18b6b31517eb</p><p><b>sender</b>: Organization/51cff75e-f627-4677-8520-523d5d9892c9</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99937311000016000</p><p><b>focus</b>: Communication/ed48602f-5db7-4f65-97fb-27b13e5b375f</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99913221000016000"/>
          <receiver>
            <reference value="Organization/06ae2bd3-f648-4144-b11b-18b6b31517eb"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/51cff75e-f627-4677-8520-523d5d9892c9"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99937311000016000"/>
        </source>
        <focus>
          <reference value="Communication/ed48602f-5db7-4f65-97fb-27b13e5b375f"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/bdb78f10-fea9-4da3-a978-350f6fcee909"/>
    <resource>
      <Patient>
        <id value="bdb78f10-fea9-4da3-a978-350f6fcee909"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> bdb78f10-fea9-4da3-a978-350f6fcee909</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1206980000</p><p><b>name</b>: official van der Müller</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/51cff75e-f627-4677-8520-523d5d9892c9"/>
    <resource>
      <Organization>
        <id value="51cff75e-f627-4677-8520-523d5d9892c9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 51cff75e-f627-4677-8520-523d5d9892c9</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000937317</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99937311000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000937317"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99937311000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/06ae2bd3-f648-4144-b11b-18b6b31517eb"/>
    <resource>
      <Organization>
        <id value="06ae2bd3-f648-4144-b11b-18b6b31517eb"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 06ae2bd3-f648-4144-b11b-18b6b31517eb</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000913229</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99913221000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000913229"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99913221000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/0166f55e-c2b1-4359-9160-9177eaa32e50"/>
    <resource>
      <Practitioner>
        <id value="0166f55e-c2b1-4359-9160-9177eaa32e50"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 0166f55e-c2b1-4359-9160-9177eaa32e50</p><p><b>name</b>: Buch Laila</p></div>
        </text>
        <name>
          <family value="Buch"/>
          <given value="Laila"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/db70a683-1e80-4a09-926e-af21c6a48ee4"/>
    <resource>
      <PractitionerRole>
        <id value="db70a683-1e80-4a09-926e-af21c6a48ee4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> db70a683-1e80-4a09-926e-af21c6a48ee4</p><p><b>practitioner</b>: Practitioner/0166f55e-c2b1-4359-9160-9177eaa32e50</p><p><b>organization</b>: Organization/51cff75e-f627-4677-8520-523d5d9892c9</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesAutorisationsregistret osteopat</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/0166f55e-c2b1-4359-9160-9177eaa32e50"/>
        </practitioner>
        <organization>
          <reference value="Organization/51cff75e-f627-4677-8520-523d5d9892c9"/>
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
    <fullUrl value="https://journal.test/fhir/Communication/ed48602f-5db7-4f65-97fb-27b13e5b375f"/>
    <resource>
      <Communication>
        <id value="ed48602f-5db7-4f65-97fb-27b13e5b375f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> ed48602f-5db7-4f65-97fb-27b13e5b375f</p><p><b>identifier</b>: urn:uuid:68150dbe-c0af-4ecc-869a-9e113f5fb5e0</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes home-care-assessment</p><p><b>subject</b>: Patient/bdb78f10-fea9-4da3-a978-350f6fcee909</p><p><b>payload</b>: (medcom-core-datetime-extension: 2024-12-23T08:09:00+01:00); (medcom-core-identifier-extension: urn:uuid:07ed3dc5-da12-48b7-92e9-8002acd79acb Organization/51cff75e-f627-4677-8520-523d5d9892c9); (medcom-core-practitioner-extension: PractitionerRole/db70a683-1e80-4a09-926e-af21c6a48ee4); (medcom-core-contact-extension: phone +45 03241110) Der er brug for hjælp til påklædning og støttestrømper.</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:68150dbe-c0af-4ecc-869a-9e113f5fb5e0"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="home-care-assessment"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/bdb78f10-fea9-4da3-a978-350f6fcee909"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2024-12-23T08:09:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:07ed3dc5-da12-48b7-92e9-8002acd79acb"/>
              <assigner>
                <reference value="Organization/51cff75e-f627-4677-8520-523d5d9892c9"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/db70a683-1e80-4a09-926e-af21c6a48ee4"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/9d76613f-7f76-4aa0-a0bb-fd56aaf7b436"/>
    <resource>
      <Provenance>
        <id value="9d76613f-7f76-4aa0-a0bb-fd56aaf7b436"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 9d76613f-7f76-4aa0-a0bb-fd56aaf7b436</p><p><b>target</b>: MessageHeader/d7135f0a-93f6-4f12-9610-80ffda9a7f56</p><p><b>occurredDateTime</b>: 2024-12-23T08:09:00+01:00</p><p><b>recorded</b>: 2024-12-23T08:09:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/51cff75e-f627-4677-8520-523d5d9892c9</p><p><b>entity</b>: source urn:uuid:07ed3dc5-da12-48b7-92e9-8002acd79acb</p></div>
        </text>
        <target>
          <reference value="MessageHeader/d7135f0a-93f6-4f12-9610-80ffda9a7f56"/>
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
            <reference value="Organization/51cff75e-f627-4677-8520-523d5d9892c9"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:07ed3dc5-da12-48b7-92e9-8002acd79acb"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>