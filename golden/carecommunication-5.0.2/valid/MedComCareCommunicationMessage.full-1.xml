<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="435800a6-d298-4672-8482-be237ba9abbf"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-10-02T16:42:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/0897a8ff-ccd0-4d03-a30d-43850d6eb757"/>
    <resource>
      <MessageHeader>
        <id value="0897a8ff-ccd0-4d03-a30d-43850d6eb757"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 0897a8ff-ccd0-4d03-a30d-43850d6eb757</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99033721000016009 Organization/110d9f73-88c8-4c55-956b-2fb970754a15</p><p><b>sender</b>: Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99927211000016005</p><p><b>focus</b>: Communication/16d41ce2-a32d-4f79-bf3f-b7e2c5bdb6fe</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99033721000016009"/>
          <receiver>
            <reference value="Organization/110d9f73-88c8-4c55-956b-2fb970754a15"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99927211000016005"/>
        </source>
        <focus>
          <reference value="Communication/16d41ce2-a32d-4f79-bf3f-b7e2c5bdb6fe"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/432656fd-8b79-4333-8d01-70686b100dea"/>
    <resource>
      <Patient>
        <id value="432656fd-8b79-4333-8d01-70686b100dea"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 432656fd-8b79-4333-8d01-70686b100dea</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1802430000</p><p><b>name</b>: official Henriksen Harald Dam</p><p><b>telecom</b>: phone +45 02449736 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Uplandsvej 199 Haslev 7958</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1802430000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Henriksen"/>
          <given value="Harald"/>
          <given value="Dam"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+45 02449736"/>
          <use value="home"/>
        </telecom>
        <deceasedBoolean value="false"/>
        <address>
          <line value="Uplandsvej 199"/>
          <city value="Haslev"/>
          <postalCode value="7958"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
    <resource>
      <Organization>
        <id value="97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 97b6b2af-9e48-4f8a-b6e8-ab1101e707bf</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000927219</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99927211000016005</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000927219"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99927211000016005"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/110d9f73-88c8-4c55-956b-2fb970754a15"/>
    <resource>
      <Organization>
        <id value="110d9f73-88c8-4c55-956b-2fb970754a15"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 110d9f73-88c8-4c55-956b-2fb970754a15</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000033729</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99033721000016009</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000033729"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99033721000016009"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/d7ea2f01-b45e-468c-8322-0dcf7136fb0c"/>
    <resource>
      <Practitioner>
        <id value="d7ea2f01-b45e-468c-8322-0dcf7136fb0c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> d7ea2f01-b45e-468c-8322-0dcf7136fb0c</p><p><b>name</b>: O'Neill Jette Bjerre</p></div>
        </text>
        <name>
          <family value="O'Neill"/>
          <given value="Jette"/>
          <given value="Bjerre"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/bdcbd742-c4ab-4c18-8720-fcf9d1632bb4"/>
    <resource>
      <PractitionerRole>
        <id value="bdcbd742-c4ab-4c18-8720-fcf9d1632bb4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> bdcbd742-c4ab-4c18-8720-fcf9d1632bb4</p><p><b>practitioner</b>: Practitioner/d7ea2f01-b45e-468c-8322-0dcf7136fb0c</p><p><b>organization</b>: Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ cheflaege</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/d7ea2f01-b45e-468c-8322-0dcf7136fb0c"/>
        </practitioner>
        <organization>
          <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="cheflaege"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/30d131ae-9025-4c5f-9cdc-3980bee6bad6"/>
    <resource>
      <Practitioner>
        <id value="30d131ae-9025-4c5f-9cdc-3980bee6bad6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 30d131ae-9025-4c5f-9cdc-3980bee6bad6</p><p><b>name</b>: Beckmann Hanne Mose</p></div>
        </text>
        <name>
          <family value="Beckmann"/>
          <given value="Hanne"/>
          <given value="Mose"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/f55ab3f3-c42c-409f-b6af-016b40e1c76b"/>
    <resource>
      <PractitionerRole>
        <id value="f55ab3f3-c42c-409f-b6af-016b40e1c76b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> f55ab3f3-c42c-409f-b6af-016b40e1c76b</p><p><b>practitioner</b>: Practitioner/30d131ae-9025-4c5f-9cdc-3980bee6bad6</p><p><b>organization</b>: Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sygehuslaege</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/30d131ae-9025-4c5f-9cdc-3980bee6bad6"/>
        </practitioner>
        <organization>
          <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="sygehuslaege"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/0b03ef3f-2509-4465-b755-6d36d930b321"/>
    <resource>
      <Practitioner>
        <id value="0b03ef3f-2509-4465-b755-6d36d930b321"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 0b03ef3f-2509-4465-b755-6d36d930b321</p><p><b>name</b>: Johannsen Lone Lund</p></div>
        </text>
        <name>
          <family value="Johannsen"/>
          <given value="Lone"/>
          <given value="Lund"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/d9ac5256-edcc-4a28-ac35-22c0d5b1459d"/>
    <resource>
      <PractitionerRole>
        <id value="d9ac5256-edcc-4a28-ac35-22c0d5b1459d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> d9ac5256-edcc-4a28-ac35-22c0d5b1459d</p><p><b>practitioner</b>: Practitioner/0b03ef3f-2509-4465-b755-6d36d930b321</p><p><b>organization</b>: Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/0b03ef3f-2509-4465-b755-6d36d930b321"/>
        </practitioner>
        <organization>
          <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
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
    <fullUrl value="https://journal.test/fhir/CareTeam/1f288305-2990-4463-a4ec-8f3adeddebab"/>
    <resource>
      <CareTeam>
        <id value="1f288305-2990-4463-a4ec-8f3adeddebab"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> 1f288305-2990-4463-a4ec-8f3adeddebab</p><p><b>name</b>: Træning &amp; Rehabilitering</p><p><b>managingOrganization</b>: Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf</p></div>
        </text>
        <name value="Træning &amp; Rehabilitering"/>
        <managingOrganization>
          <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/5d346a9e-f9b0-49ec-a201-66d6dae4b8cb"/>
    <resource>
      <CareTeam>
        <id value="5d346a9e-f9b0-49ec-a201-66d6dae4b8cb"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> 5d346a9e-f9b0-49ec-a201-66d6dae4b8cb</p><p><b>name</b>: Træning &amp; Rehabilitering</p><p><b>managingOrganization</b>: Organization/110d9f73-88c8-4c55-956b-2fb970754a15</p></div>
        </text>
        <name value="Træning &amp; Rehabilitering"/>
        <managingOrganization>
          <reference value="Organization/110d9f73-88c8-4c55-956b-2fb970754a15"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/f56b6f39-70be-47a8-ad88-21f197e41646"/>
    <resource>
      <Encounter>
        <id value="f56b6f39-70be-47a8-ad88-21f197e41646"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> f56b6f39-70be-47a8-ad88-21f197e41646</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/432656fd-8b79-4333-8d01-70686b100dea</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99927211000016005 0899bbd1-e726-48e1-82d9-f3c0f18987c0</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:793c7dbd-fb3e-5f45-85f9-cf7170e60ab6</p><p><b>serviceProvider</b>: Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/432656fd-8b79-4333-8d01-70686b100dea"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99927211000016005"/>
            <value value="0899bbd1-e726-48e1-82d9-f3c0f18987c0"/>
          </identifier>
        </episodeOfCare>
        <episodeOfCare>
          <identifier>
            <system value="https://www.esundhed.dk/Registre/Landspatientregisteret"/>
            <value value="urn:uuid:793c7dbd-fb3e-5f45-85f9-cf7170e60ab6"/>
          </identifier>
        </episodeOfCare>
        <serviceProvider>
          <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/16d41ce2-a32d-4f79-bf3f-b7e2c5bdb6fe"/>
    <resource>
      <Communication>
        <id value="16d41ce2-a32d-4f79-bf3f-b7e2c5bdb6fe"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 16d41ce2-a32d-4f79-bf3f-b7e2c5bdb6fe</p><p><b>extension</b>: (medcom-core-sender-extension: CareTeam/1f288305-2990-4463-a4ec-8f3adeddebab)</p><p><b>identifier</b>: urn:uuid:e6d0a588-6b9e-412c-8888-687c825a46f5</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: routine</p><p><b>subject</b>: Patient/432656fd-8b79-4333-8d01-70686b100dea</p><p><b>topic</b>: BT &gt; 140</p><p><b>encounter</b>: Encounter/f56b6f39-70be-47a8-ad88-21f197e41646</p><p><b>recipient</b>: CareTeam/5d346a9e-f9b0-49ec-a201-66d6dae4b8cb</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-10-02T16:42:00+02:00); (medcom-core-identifier-extension: urn:uuid:a78086b1-711c-4408-84d0-72defd0ad73e Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf); (medcom-core-practitioner-extension: PractitionerRole/bdcbd742-c4ab-4c18-8720-fcf9d1632bb4); (medcom-core-contact-extension: phone +45 04341328) Kære kollega på Ærø<br/>
Blodprøverne viser intet nyt.<br/>
»café« – 5 €<br/>
Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger.</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-10-02T16:42:00+02:00); (medcom-core-identifier-extension: urn:uuid:8b5c6dca-a21c-4999-a575-f4dc650e3248 Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf); (medcom-core-practitioner-extension: PractitionerRole/f55ab3f3-c42c-409f-b6af-016b40e1c76b); (medcom-core-contact-extension: phone +45 00676265) application/pdf Blodprøvesvar 2023-05-14T23:13:20+02:00</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-10-02T16:42:00+02:00); (medcom-core-identifier-extension: urn:uuid:b74adf72-aaad-411e-a93a-519e382ae52e Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf); (medcom-core-practitioner-extension: PractitionerRole/d9ac5256-edcc-4a28-ac35-22c0d5b1459d); (medcom-core-contact-extension: phone +4503260247) https://dokumenter.test/bilag?id=1&amp;side=2 EKG "hvile" 2023-12-07T09:40:25+01:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-sender-extension">
          <valueReference>
            <reference value="CareTeam/1f288305-2990-4463-a4ec-8f3adeddebab"/>
          </valueReference>
        </extension>
        <identifier>
          <value value="urn:uuid:e6d0a588-6b9e-412c-8888-687c825a46f5"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="regarding-referral"/>
          </coding>
        </category>
        <priority value="routine"/>
        <subject>
          <reference value="Patient/432656fd-8b79-4333-8d01-70686b100dea"/>
        </subject>
        <topic>
          <text value="BT &gt; 140"/>
        </topic>
        <encounter>
          <reference value="Encounter/f56b6f39-70be-47a8-ad88-21f197e41646"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/5d346a9e-f9b0-49ec-a201-66d6dae4b8cb"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-10-02T16:42:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:a78086b1-711c-4408-84d0-72defd0ad73e"/>
              <assigner>
                <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/bdcbd742-c4ab-4c18-8720-fcf9d1632bb4"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+45 04341328"/>
            </valueContactPoint>
          </extension>
          <contentString value="Kære kollega på Ærø&#xA;Blodprøverne viser intet nyt.&#xA;»café« – 5 €&#xA;Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger."/>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-10-02T16:42:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:8b5c6dca-a21c-4999-a575-f4dc650e3248"/>
              <assigner>
                <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/f55ab3f3-c42c-409f-b6af-016b40e1c76b"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+45 00676265"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <contentType value="application/pdf"/>
            <data value="JVBERi0xLjQKMSAwIG9iago8PC9UeXBlL0NhdGFsb2cvUGFnZXMgMiAwIFI+PgplbmRvYmoKMiAwIG9iago8PC9UeXBlL1BhZ2VzL0tpZHNbMyAwIFJdL0NvdW50IDE+PgplbmRvYmoKMyAwIG9iago8PC9UeXBlL1BhZ2UvUGFyZW50IDIgMCBSL01lZGlhQm94WzAgMCAyMDAgMTAwXS9SZXNvdXJjZXM8PC9Gb250PDwvRjEgNCAwIFI+Pj4+L0NvbnRlbnRzIDUgMCBSPj4KZW5kb2JqCjQgMCBvYmoKPDwvVHlwZS9Gb250L1N1YnR5cGUvVHlwZTEvQmFzZUZvbnQvSGVsdmV0aWNhPj4KZW5kb2JqCjUgMCBvYmoKPDwvTGVuZ3RoIDM5Pj4Kc3RyZWFtCkJUIC9GMSAxOCBUZiAyMCA0MCBUZCAoVGVzdGJpbGFnKSBUaiBFVAplbmRzdHJlYW0KZW5kb2JqCnhyZWYKMCA2CjAwMDAwMDAwMDAgNjU1MzUgZiAKMDAwMDAwMDAwOSAwMDAwMCBuIAowMDAwMDAwMDU0IDAwMDAwIG4gCjAwMDAwMDAxMDUgMDAwMDAgbiAKMDAwMDAwMDIxNyAwMDAwMCBuIAowMDAwMDAwMjgwIDAwMDAwIG4gCnRyYWlsZXIKPDwvU2l6ZSA2L1Jvb3QgMSAwIFI+PgpzdGFydHhyZWYKMzY3CiUlRU9GCg=="/>
            <title value="Blodprøvesvar"/>
            <creation value="2023-05-14T23:13:20+02:00"/>
          </contentAttachment>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-10-02T16:42:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:b74adf72-aaad-411e-a93a-519e382ae52e"/>
              <assigner>
                <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/d9ac5256-edcc-4a28-ac35-22c0d5b1459d"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4503260247"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <url value="https://dokumenter.test/bilag?id=1&amp;side=2"/>
            <title value="EKG &quot;hvile&quot;"/>
            <creation value="2023-12-07T09:40:25+01:00"/>
          </contentAttachment>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/163bf65f-d5dc-4682-8968-5e6ce3850067"/>
    <resource>
      <Provenance>
        <id value="163bf65f-d5dc-4682-8968-5e6ce3850067"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 163bf65f-d5dc-4682-8968-5e6ce3850067</p><p><b>target</b>: MessageHeader/0897a8ff-ccd0-4d03-a30d-43850d6eb757</p><p><b>occurredDateTime</b>: 2025-10-02T16:42:00+02:00</p><p><b>recorded</b>: 2025-10-02T16:42:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf</p><p><b>entity</b>: source urn:uuid:a78086b1-711c-4408-84d0-72defd0ad73e</p><p><b>entity</b>: source urn:uuid:8b5c6dca-a21c-4999-a575-f4dc650e3248</p><p><b>entity</b>: source urn:uuid:b74adf72-aaad-411e-a93a-519e382ae52e</p></div>
        </text>
        <target>
          <reference value="MessageHeader/0897a8ff-ccd0-4d03-a30d-43850d6eb757"/>
        </target>
        <occurredDateTime value="2025-10-02T16:42:00+02:00"/>
        <recorded value="2025-10-02T16:42:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/97b6b2af-9e48-4f8a-b6e8-ab1101e707bf"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:a78086b1-711c-4408-84d0-72defd0ad73e"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:8b5c6dca-a21c-4999-a575-f4dc650e3248"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:b74adf72-aaad-411e-a93a-519e382ae52e"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
