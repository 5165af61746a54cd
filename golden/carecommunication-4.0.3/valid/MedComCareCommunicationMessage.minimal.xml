<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="eacec62c-937d-498f-b48e-f5113236ef02"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-02-27T13:00:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/1e5f2d69-fb63-44d4-be37-b86ccade92cd"/>
    <resource>
      <MessageHeader>
        <id value="1e5f2d69-fb63-44d4-be37-b86ccade92cd"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 1e5f2d69-fb63-44d4-be37-b86ccade92cd</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99085321000016000 Organization/8c2338ff-7231-49fd-88f0-430950d8f5b8</p><p><b>sender</b>: Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99843311000016000</p><p><b>focus</b>: Communication/bcc5ae23-e78e-4300-8f63-ec91e6022a3f</p><p><b>definition</b>: http://medcomfhir.dk/ig/carecommunication/medcom-careCommunication-message-definition|4.0.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99085321000016000"/>
          <receiver>
            <reference value="Organization/8c2338ff-7231-49fd-88f0-430950d8f5b8"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99843311000016000"/>
        </source>
        <focus>
          <reference value="Communication/bcc5ae23-e78e-4300-8f63-ec91e6022a3f"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/carecommunication/medcom-careCommunication-message-definition|4.0.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/af35817e-561e-4f14-a2a1-ba1141140c1e"/>
    <resource>
      <Patient>
        <id value="af35817e-561e-4f14-a2a1-ba1141140c1e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> af35817e-561e-4f14-a2a1-ba1141140c1e</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1608980000</p><p><b>name</b>: official Dupont</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1608980000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Dupont"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287"/>
    <resource>
      <Organization>
        <id value="a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000843311</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99843311000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000843311"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99843311000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/8c2338ff-7231-49fd-88f0-430950d8f5b8"/>
    <resource>
      <Organization>
        <id value="8c2338ff-7231-49fd-88f0-430950d8f5b8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 8c2338ff-7231-49fd-88f0-430950d8f5b8</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000085322</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99085321000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000085322"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99085321000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/6816aecc-e7c6-4101-9d43-47919187ee50"/>
    <resource>
      <Practitioner>
        <id value="6816aecc-e7c6-4101-9d43-47919187ee50"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 6816aecc-e7c6-4101-9d43-47919187ee50</p><p><b>name</b>: Ravn Ahmad</p></div>
        </text>
        <name>
          <family value="Ravn"/>
          <given value="Ahmad"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/47cfdd9d-084a-4fa5-b354-8a9a96178470"/>
    <resource>
      <PractitionerRole>
        <id value="47cfdd9d-084a-4fa5-b354-8a9a96178470"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 47cfdd9d-084a-4fa5-b354-8a9a96178470</p><p><b>practitioner</b>: Practitioner/6816aecc-e7c6-4101-9d43-47919187ee50</p><p><b>organization</b>: Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/6816aecc-e7c6-4101-9d43-47919187ee50"/>
        </practitioner>
        <organization>
          <reference value="Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="sygeplejerske"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/bcc5ae23-e78e-4300-8f63-ec91e6022a3f"/>
    <resource>
      <Communication>
        <id value="bcc5ae23-e78e-4300-8f63-ec91e6022a3f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> bcc5ae23-e78e-4300-8f63-ec91e6022a3f</p><p><b>identifier</b>: urn:uuid:c897856b-8f86-43d8-976a-9119b6977c98</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes psychiatry-social-disability</p><p><b>subject</b>: Patient/af35817e-561e-4f14-a2a1-ba1141140c1e</p><p><b>payload</b>: (medcom-core-datetime-extension: 2024-02-27T13:00:00+01:00); (medcom-core-identifier-extension: urn:uuid:d8906bda-6380-4a89-8b31-9051e32ee20c Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287); (medcom-core-practitioner-extension: PractitionerRole/47cfdd9d-084a-4fa5-b354-8a9a96178470); (medcom-core-contact-extension: phone 01273888) Såret på højre læg heler pænt.</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:c897856b-8f86-43d8-976a-9119b6977c98"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="psychiatry-social-disability"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/af35817e-561e-4f14-a2a1-ba1141140c1e"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2024-02-27T13:00:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:d8906bda-6380-4a89-8b31-9051e32ee20c"/>
              <assigner>
                <reference value="Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/47cfdd9d-084a-4fa5-b354-8a9a96178470"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="01273888"/>
            </valueContactPoint>
          </extension>
          <contentString value="Såret på højre læg heler pænt."/>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/3c5ee305-6eaa-48a5-b34d-34fcf2b0ce24"/>
    <resource>
      <Provenance>
        <id value="3c5ee305-6eaa-48a5-b34d-34fcf2b0ce24"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 3c5ee305-6eaa-48a5-b34d-34fcf2b0ce24</p><p><b>target</b>: MessageHeader/1e5f2d69-fb63-44d4-be37-b86ccade92cd</p><p><b>occurredDateTime</b>: 2024-02-27T13:00:00+01:00</p><p><b>recorded</b>: 2024-02-27T13:00:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287</p><p><b>entity</b>: source urn:uuid:d8906bda-6380-4a89-8b31-9051e32ee20c</p></div>
        </text>
        <target>
          <reference value="MessageHeader/1e5f2d69-fb63-44d4-be37-b86ccade92cd"/>
        </target>
        <occurredDateTime value="2024-02-27T13:00:00+01:00"/>
        <recorded value="2024-02-27T13:00:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/a5c1ebcf-da23-4c5b-bce4-d39a4e1f0287"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:d8906bda-6380-4a89-8b31-9051e32ee20c"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
