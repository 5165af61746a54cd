<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="ea5d45fa-f26f-4fb8-bc2d-e09a1f99c0fa"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-06-28T06:18:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/80457dd9-1877-4b08-a8fd-2194488e943b"/>
    <resource>
      <MessageHeader>
        <id value="80457dd9-1877-4b08-a8fd-2194488e943b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 80457dd9-1877-4b08-a8fd-2194488e943b</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99937921000016007 Organization/46bd31db-6345-4a0c-a850-0ab26fe8db34</p><p><b>sender</b>: Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99352011000016006</p><p><b>focus</b>: Communication/941898f0-9b6d-45c8-918b-b59725b68cab</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99937921000016007"/>
          <receiver>
            <reference value="Organization/46bd31db-6345-4a0c-a850-0ab26fe8db34"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99352011000016006"/>
        </source>
        <focus>
          <reference value="Communication/941898f0-9b6d-45c8-918b-b59725b68cab"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/d3e61fab-62b0-4512-aac8-2d749ee8f909"/>
    <resource>
      <Patient>
        <id value="d3e61fab-62b0-4512-aac8-2d749ee8f909"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> d3e61fab-62b0-4512-aac8-2d749ee8f909</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2803780000</p><p><b>name</b>: official Madsen Philip Frost</p><p><b>telecom</b>: phone +45 05931704 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Åboulevarden 192, 2. th. Svendborg 7911</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2803780000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Madsen"/>
          <given value="Philip"/>
          <given value="Frost"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+45 05931704"/>
          <use value="home"/>
        </telecom>
        <deceasedBoolean value="false"/>
        <address>
          <line value="Åboulevarden 192, 2. th."/>
          <city value="Svendborg"/>
          <postalCode value="7911"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
    <resource>
      <Organization>
        <id value="e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> e9b31238-b7a8-4b67-aa00-a6c64307ede8</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000352011</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99352011000016006</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000352011"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99352011000016006"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/46bd31db-6345-4a0c-a850-0ab26fe8db34"/>
    <resource>
      <Organization>
        <id value="46bd31db-6345-4a0c-a850-0ab26fe8db34"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 46bd31db-6345-4a0c-a850-0ab26fe8db34</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000937928</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99937921000016007</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000937928"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99937921000016007"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/9c09b434-60f5-419c-9e92-cbd4b16f0219"/>
    <resource>
      <Practitioner>
        <id value="9c09b434-60f5-419c-9e92-cbd4b16f0219"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 9c09b434-60f5-419c-9e92-cbd4b16f0219</p><p><b>name</b>: Haugaard Ruth Dahl</p></div>
        </text>
        <name>
          <family value="Haugaard"/>
          <given value="Ruth"/>
          <given value="Dahl"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/5e7bc82f-b162-4c6b-90e9-89fa76eb9f60"/>
    <resource>
      <PractitionerRole>
        <id value="5e7bc82f-b162-4c6b-90e9-89fa76eb9f60"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 5e7bc82f-b162-4c6b-90e9-89fa76eb9f60</p><p><b>practitioner</b>: Practitioner/9c09b434-60f5-419c-9e92-cbd4b16f0219</p><p><b>organization</b>: Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ psykolog</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/9c09b434-60f5-419c-9e92-cbd4b16f0219"/>
        </practitioner>
        <organization>
          <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="psykolog"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/9e44aa9b-a05c-4234-9555-1bc7a15214f5"/>
    <resource>
      <Practitioner>
        <id value="9e44aa9b-a05c-4234-9555-1bc7a15214f5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 9e44aa9b-a05c-4234-9555-1bc7a15214f5</p><p><b>name</b>: Berg Emma Lund</p></div>
        </text>
        <name>
          <family value="Berg"/>
          <given value="Emma"/>
          <given value="Lund"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/0eee05ee-c20d-4403-8f2f-0aebbd010bd9"/>
    <resource>
      <PractitionerRole>
        <id value="0eee05ee-c20d-4403-8f2f-0aebbd010bd9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 0eee05ee-c20d-4403-8f2f-0aebbd010bd9</p><p><b>practitioner</b>: Practitioner/9e44aa9b-a05c-4234-9555-1bc7a15214f5</p><p><b>organization</b>: Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ plejehjemsassistent</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/9e44aa9b-a05c-4234-9555-1bc7a15214f5"/>
        </practitioner>
        <organization>
          <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="plejehjemsassistent"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/43eebf87-3ddb-4462-96d3-bf100f47c4d4"/>
    <resource>
      <Practitioner>
        <id value="43eebf87-3ddb-4462-96d3-bf100f47c4d4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 43eebf87-3ddb-4462-96d3-bf100f47c4d4</p><p><b>name</b>: Esbensen Ole Kjær</p></div>
        </text>
        <name>
          <family value="Esbensen"/>
          <given value="Ole"/>
          <given value="Kjær"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/8a400f78-7b17-409f-9d00-7e8b3ed1fc82"/>
    <resource>
      <PractitionerRole>
        <id value="8a400f78-7b17-409f-9d00-7e8b3ed1fc82"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 8a400f78-7b17-409f-9d00-7e8b3ed1fc82</p><p><b>practitioner</b>: Practitioner/43eebf87-3ddb-4462-96d3-bf100f47c4d4</p><p><b>organization</b>: Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ speciallaege</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/43eebf87-3ddb-4462-96d3-bf100f47c4d4"/>
        </practitioner>
        <organization>
          <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="speciallaege"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/67f6d552-c86c-4dfe-bcee-ff92f8fcb276"/>
    <resource>
      <CareTeam>
        <id value="67f6d552-c86c-4dfe-bcee-ff92f8fcb276"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> 67f6d552-c86c-4dfe-bcee-ff92f8fcb276</p><p><b>name</b>: Team Nord</p><p><b>managingOrganization</b>: Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8</p></div>
        </text>
        <name value="Team Nord"/>
        <managingOrganization>
          <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/da115ce8-acf6-4b1a-929f-cdb77582399a"/>
    <resource>
      <CareTeam>
        <id value="da115ce8-acf6-4b1a-929f-cdb77582399a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> da115ce8-acf6-4b1a-929f-cdb77582399a</p><p><b>name</b>: Sårteamet</p><p><b>managingOrganization</b>: Organization/46bd31db-6345-4a0c-a850-0ab26fe8db34</p></div>
        </text>
        <name value="Sårteamet"/>
        <managingOrganization>
          <reference value="Organization/46bd31db-6345-4a0c-a850-0ab26fe8db34"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/c7888cde-1143-4712-a5e7-ed16fce508c2"/>
    <resource>
      <Encounter>
        <id value="c7888cde-1143-4712-a5e7-ed16fce508c2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> c7888cde-1143-4712-a5e7-ed16fce508c2</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/d3e61fab-62b0-4512-aac8-2d749ee8f909</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99352011000016006 0a7dcbbc-b515-4fa9-9e9d-8b9af6d5caa7</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:841ab866-e891-5318-9804-61db30950b31</p><p><b>serviceProvider</b>: Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/d3e61fab-62b0-4512-aac8-2d749ee8f909"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99352011000016006"/>
            <value value="0a7dcbbc-b515-4fa9-9e9d-8b9af6d5caa7"/>
          </identifier>
        </episodeOfCare>
        <episodeOfCare>
          <identifier>
            <system value="https://www.esundhed.dk/Registre/Landspatientregisteret"/>
            <value value="urn:uuid:841ab866-e891-5318-9804-61db30950b31"/>
          </identifier>
        </episodeOfCare>
        <serviceProvider>
          <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/941898f0-9b6d-45c8-918b-b59725b68cab"/>
    <resource>
      <Communication>
        <id value="941898f0-9b6d-45c8-918b-b59725b68cab"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 941898f0-9b6d-45c8-918b-b59725b68cab</p><p><b>extension</b>: (medcom-core-sender-extension: CareTeam/67f6d552-c86c-4dfe-bcee-ff92f8fcb276)</p><p><b>identifier</b>: urn:uuid:4b0eeb74-9b41-4e18-9a71-09d9ca13b6ef</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: asap</p><p><b>subject</b>: Patient/d3e61fab-62b0-4512-aac8-2d749ee8f909</p><p><b>topic</b>: Svar på "haster"</p><p><b>encounter</b>: Encounter/c7888cde-1143-4712-a5e7-ed16fce508c2</p><p><b>recipient</b>: CareTeam/da115ce8-acf6-4b1a-929f-cdb77582399a</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-06-28T06:18:00+02:00); (medcom-core-identifier-extension: urn:uuid:d76d18ed-5ba3-4a36-a13f-9c2fc6e6ac5b Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8); (medcom-core-practitioner-extension: PractitionerRole/5e7bc82f-b162-4c6b-90e9-89fa76eb9f60); (medcom-core-contact-extension: phone +4506217787) Kære kollega på Ærø<br/>
Borgeren er udskrevet i dag. ]]&gt;</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-06-28T06:18:00+02:00); (medcom-core-identifier-extension: urn:uuid:414f0386-78f0-424c-91fc-05ebf013cd78 Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8); (medcom-core-practitioner-extension: PractitionerRole/0eee05ee-c20d-4403-8f2f-0aebbd010bd9); (medcom-core-contact-extension: phone +4509923060) image/jpeg Foto af sår 2023-09-14T03:37:23+02:00</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-06-28T06:18:00+02:00); (medcom-core-identifier-extension: urn:uuid:757587db-0c86-412c-a1d5-e84d48ec4556 Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8); (medcom-core-practitioner-extension: PractitionerRole/8a400f78-7b17-409f-9d00-7e8b3ed1fc82); (medcom-core-contact-extension: phone +4507575827) https://dokumenter.test/bilag?id=1&amp;side=2 Bilag 2023-04-15T19:29:27+02:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-sender-extension">
          <valueReference>
            <reference value="CareTeam/67f6d552-c86c-4dfe-bcee-ff92f8fcb276"/>
          </valueReference>
        </extension>
        <identifier>
          <value value="urn:uuid:4b0eeb74-9b41-4e18-9a71-09d9ca13b6ef"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="regarding-referral"/>
          </coding>
        </category>
        <priority value="asap"/>
        <subject>
          <reference value="Patient/d3e61fab-62b0-4512-aac8-2d749ee8f909"/>
        </subject>
        <topic>
          <text value="Svar på &quot;haster&quot;"/>
        </topic>
        <encounter>
          <reference value="Encounter/c7888cde-1143-4712-a5e7-ed16fce508c2"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/da115ce8-acf6-4b1a-929f-cdb77582399a"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-06-28T06:18:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:d76d18ed-5ba3-4a36-a13f-9c2fc6e6ac5b"/>
              <assigner>
                <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/5e7bc82f-b162-4c6b-90e9-89fa76eb9f60"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4506217787"/>
            </valueContactPoint>
          </extension>
          <contentString value="Kære kollega på Ærø&#xA;Borgeren er udskrevet i dag. ]]&gt;"/>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-06-28T06:18:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:414f0386-78f0-424c-91fc-05ebf013cd78"/>
              <assigner>
                <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/0eee05ee-c20d-4403-8f2f-0aebbd010bd9"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4509923060"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <contentType value="image/jpeg"/>
            <data value="/9j/4AAQSkZJRgABAgAAAQABAAD/2wBDAAgGBgcGBQgHBwcJCQgKDBQNDAsLDBkSEw8UHRofHh0aHBwgJC4nICIsIxwcKDcpLDAxNDQ0Hyc5PTgyPC4zNDL/wAALCAAFAAgBAREA/8QAHwAAAQUBAQEBAQEAAAAAAAAAAAECAwQFBgcICQoL/8QAtRAAAgEDAwIEAwUFBAQAAAF9AQIDAAQRBRIhMUEGE1FhByJxFDKBkaEII0KxwRVS0fAkM2JyggkKFhcYGRolJicoKSo0NTY3ODk6Q0RFRkdISUpTVFVWV1hZWmNkZWZnaGlqc3R1dnd4eXqDhIWGh4iJipKTlJWWl5iZmqKjpKWmp6ipqrKztLW2t7i5usLDxMXGx8jJytLT1NXW19jZ2uHi4+Tl5ufo6erx8vP09fb3+Pn6/9oACAEBAAA/AOU1nWbBNK8Os3hnSXD6e7KrSXWIx9qnGBiYHGQTzk5J5xgD/9k="/>
            <title value="Foto af sår"/>
            <creation value="2023-09-14T03:37:23+02:00"/>
          </contentAttachment>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-06-28T06:18:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:757587db-0c86-412c-a1d5-e84d48ec4556"/>
              <assigner>
                <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/8a400f78-7b17-409f-9d00-7e8b3ed1fc82"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4507575827"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <url value="https://dokumenter.test/bilag?id=1&amp;side=2"/>
            <title value="Bilag"/>
            <creation value="2023-04-15T19:29:27+02:00"/>
          </contentAttachment>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/54675bfd-7e66-485f-aca2-6b24065e9481"/>
    <resource>
      <Provenance>
        <id value="54675bfd-7e66-485f-aca2-6b24065e9481"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 54675bfd-7e66-485f-aca2-6b24065e9481</p><p><b>target</b>: MessageHeader/80457dd9-1877-4b08-a8fd-2194488e943b</p><p><b>occurredDateTime</b>: 2025-06-28T06:18:00+02:00</p><p><b>recorded</b>: 2025-06-28T06:18:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8</p><p><b>entity</b>: source urn:uuid:d76d18ed-5ba3-4a36-a13f-9c2fc6e6ac5b</p><p><b>entity</b>: source urn:uuid:414f0386-78f0-424c-91fc-05ebf013cd78</p><p><b>entity</b>: source urn:uuid:757587db-0c86-412c-a1d5-e84d48ec4556</p></div>
        </text>
        <target>
          <reference value="MessageHeader/80457dd9-1877-4b08-a8fd-2194488e943b"/>
        </target>
        <occurredDateTime value="2025-06-28T06:18:00+02:00"/>
        <recorded value="2025-06-28T06:18:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/e9b31238-b7a8-4b67-aa00-a6c64307ede8"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:d76d18ed-5ba3-4a36-a13f-9c2fc6e6ac5b"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:414f0386-78f0-424c-91fc-05ebf013cd78"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:757587db-0c86-412c-a1d5-e84d48ec4556"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
