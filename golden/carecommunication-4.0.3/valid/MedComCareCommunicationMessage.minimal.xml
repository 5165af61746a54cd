<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="72e88a86-57b9-4dab-95e3-7e876d2660da"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-02-27T13:00:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/380a1f2a-2df0-46ee-9bff-990bde92e2fd"/>
    <resource>
      <MessageHeader>
        <id value="380a1f2a-2df0-46ee-9bff-990bde92e2fd"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 380a1f2a-2df0-46ee-9bff-990bde92e2fd</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99085321000016002 Organization/3240ed7d-49e4-4ad0-9560-4617ef91f517</p><p><b>sender</b>: Organization/0f27dc95-cf79-46f7-b8a8-35df17166608</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99843311000016004</p><p><b>focus</b>: Communication/9cb1fa3d-82c4-4b29-b1cb-37995566309f</p><p><b>definition</b>: http://medcomfhir.dk/ig/carecommunication/medcom-careCommunication-message-definition|4.0.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99085321000016002"/>
          <receiver>
            <reference value="Organization/3240ed7d-49e4-4ad0-9560-4617ef91f517"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/0f27dc95-cf79-46f7-b8a8-35df17166608"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99843311000016004"/>
        </source>
        <focus>
          <reference value="Communication/9cb1fa3d-82c4-4b29-b1cb-37995566309f"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/carecommunication/medcom-careCommunication-message-definition|4.0.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/ac2dd3ce-3c03-466f-957c-a31b40878400"/>
    <resource>
      <Patient>
        <id value="ac2dd3ce-3c03-466f-957c-a31b40878400"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> ac2dd3ce-3c03-466f-957c-a31b40878400</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1608980000</p><p><b>name</b>: official Dupont</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/0f27dc95-cf79-46f7-b8a8-35df17166608"/>
    <resource>
      <Organization>
        <id value="0f27dc95-cf79-46f7-b8a8-35df17166608"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 0f27dc95-cf79-46f7-b8a8-35df17166608</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000843311</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99843311000016004</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000843311"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99843311000016004"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/3240ed7d-49e4-4ad0-9560-4617ef91f517"/>
    <resource>
      <Organization>
        <id value="3240ed7d-49e4-4ad0-9560-4617ef91f517"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 3240ed7d-49e4-4ad0-9560-4617ef91f517</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000085322</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99085321000016002</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000085322"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99085321000016002"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/766a19f6-fb67-460c-8550-1773c68904ba"/>
    <resource>
      <Practitioner>
        <id value="766a19f6-fb67-460c-8550-1773c68904ba"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 766a19f6-fb67-460c-8550-1773c68904ba</p><p><b>name</b>: Ravn Ahmad</p></div>
        </text>
        <name>
          <family value="Ravn"/>
          <given value="Ahmad"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/68ed0e67-13bc-4253-8689-d1eb36f5c47d"/>
    <resource>
      <PractitionerRole>
        <id value="68ed0e67-13bc-4253-8689-d1eb36f5c47d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 68ed0e67-13bc-4253-8689-d1eb36f5c47d</p><p><b>practitioner</b>: Practitioner/766a19f6-fb67-460c-8550-1773c68904ba</p><p><b>organization</b>: Organization/0f27dc95-cf79-46f7-b8a8-35df17166608</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/766a19f6-fb67-460c-8550-1773c68904ba"/>
        </practitioner>
        <organization>
          <reference value="Organization/0f27dc95-cf79-46f7-b8a8-35df17166608"/>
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
    <fullUrl value="https://journal.test/fhir/Communication/9cb1fa3d-82c4-4b29-b1cb-37995566309f"/>
    <resource>
      <Communication>
        <id value="9cb1fa3d-82c4-4b29-b1cb-37995566309f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 9cb1fa3d-82c4-4b29-b1cb-37995566309f</p><p><b>identifier</b>: urn:uuid:dbca6cde-33d0-4cb6-8160-ff796044c3eb</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes psychiatry-social-disability</p><p><b>subject</b>: Patient/ac2dd3ce-3c03-466f-957c-a31b40878400</p><p><b>payload</b>: (medcom-core-datetime-extension: 2024-02-27T13:00:00+01:00); (medcom-core-identifier-extension: urn:uuid:b3f3c5d8-a6a6-46f5-9c41-00674f2c4981 Organization/0f27dc95-cf79-46f7-b8a8-35df17166608); (medcom-core-practitioner-extension: PractitionerRole/68ed0e67-13bc-4253-8689-d1eb36f5c47d); (medcom-core-contact-extension: phone 01273888) Såret på højre læg heler pænt.</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:dbca6cde-33d0-4cb6-8160-ff796044c3eb"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="psychiatry-social-disability"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/ac2dd3ce-3c03-466f-957c-a31b40878400"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2024-02-27T13:00:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:b3f3c5d8-a6a6-46f5-9c41-00674f2c4981"/>
              <assigner>
                <reference value="Organization/0f27dc95-cf79-46f7-b8a8-35df17166608"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/68ed0e67-13bc-4253-8689-d1eb36f5c47d"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/1aca4196-4e07-45c6-a41d-092aef7ec044"/>
    <resource>
      <Provenance>
        <id value="1aca4196-4e07-45c6-a41d-092aef7ec044"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 1aca4196-4e07-45c6-a41d-092aef7ec044</p><p><b>target</b>: MessageHeader/380a1f2a-2df0-46ee-9bff-990bde92e2fd</p><p><b>occurredDateTime</b>: 2024-02-27T13:00:00+01:00</p><p><b>recorded</b>: 2024-02-27T13:00:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/0f27dc95-cf79-46f7-b8a8-35df17166608</p><p><b>entity</b>: source urn:uuid:b3f3c5d8-a6a6-46f5-9c41-00674f2c4981</p></div>
        </text>
        <target>
          <reference value="MessageHeader/380a1f2a-2df0-46ee-9bff-990bde92e2fd"/>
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
            <reference value="Organization/0f27dc95-cf79-46f7-b8a8-35df17166608"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:b3f3c5d8-a6a6-46f5-9c41-00674f2c4981"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
