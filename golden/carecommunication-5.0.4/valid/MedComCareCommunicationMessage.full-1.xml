<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="e7524e72-bee5-43da-9269-b20b174dcaf2"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-06-28T06:18:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/6cb1e38b-fdcd-41af-8dbb-72bc8cea8433"/>
    <resource>
      <MessageHeader>
        <id value="6cb1e38b-fdcd-41af-8dbb-72bc8cea8433"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 6cb1e38b-fdcd-41af-8dbb-72bc8cea8433</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99937921000016000 Organization/a61dc249-d349-4323-860d-02d3ecea56fe</p><p><b>sender</b>: Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99352011000016000</p><p><b>focus</b>: Communication/1ba3705a-1412-4619-9677-7bc69d99e94b</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99937921000016000"/>
          <receiver>
            <reference value="Organization/a61dc249-d349-4323-860d-02d3ecea56fe"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99352011000016000"/>
        </source>
        <focus>
          <reference value="Communication/1ba3705a-1412-4619-9677-7bc69d99e94b"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/5152187a-c950-4734-83b8-f83c72b45a26"/>
    <resource>
      <Patient>
        <id value="5152187a-c950-4734-83b8-f83c72b45a26"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 5152187a-c950-4734-83b8-f83c72b45a26</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2803780000</p><p><b>name</b>: official Madsen Philip Frost</p><p><b>telecom</b>: phone +45 05931704 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Åboulevarden 192, 2. th. Svendborg 7911</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
    <resource>
      <Organization>
        <id value="a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> a892b3f2-6028-49e1-a8c0-810a10ed37c1</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000352011</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99352011000016000</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000352011"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99352011000016000"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/a61dc249-d349-4323-860d-02d3ecea56fe"/>
    <resource>
      <Organization>
        <id value="a61dc249-d349-4323-860d-02d3ecea56fe"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> a61dc249-d349-4323-860d-02d3ecea56fe</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000937928</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99937921000016000</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000937928"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99937921000016000"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/c038b616-4e21-45dc-a273-dae06e991215"/>
    <resource>
      <Practitioner>
        <id value="c038b616-4e21-45dc-a273-dae06e991215"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> c038b616-4e21-45dc-a273-dae06e991215</p><p><b>name</b>: Haugaard Ruth Dahl</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/97feb9db-4a97-40a8-94b0-3a14ff0867be"/>
    <resource>
      <PractitionerRole>
        <id value="97feb9db-4a97-40a8-94b0-3a14ff0867be"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 97feb9db-4a97-40a8-94b0-3a14ff0867be</p><p><b>practitioner</b>: Practitioner/c038b616-4e21-45dc-a273-dae06e991215</p><p><b>organization</b>: Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ psykolog</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/c038b616-4e21-45dc-a273-dae06e991215"/>
        </practitioner>
        <organization>
          <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/83254973-2872-4def-ae12-80c635f7fd19"/>
    <resource>
      <Practitioner>
        <id value="83254973-2872-4def-ae12-80c635f7fd19"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 83254973-2872-4def-ae12-80c635f7fd19</p><p><b>name</b>: Berg Emma Lund</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/430b0ac6-bfa4-4b78-b1c2-cc32e98b8d95"/>
    <resource>
      <PractitionerRole>
        <id value="430b0ac6-bfa4-4b78-b1c2-cc32e98b8d95"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 430b0ac6-bfa4-4b78-b1c2-cc32e98b8d95</p><p><b>practitioner</b>: Practitioner/83254973-2872-4def-ae12-80c635f7fd19</p><p><b>organization</b>: Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ plejehjemsassistent</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/83254973-2872-4def-ae12-80c635f7fd19"/>
        </practitioner>
        <organization>
          <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/21ad9bbe-d27f-4bdb-801c-d35a3a683119"/>
    <resource>
      <Practitioner>
        <id value="21ad9bbe-d27f-4bdb-801c-d35a3a683119"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 21ad9bbe-d27f-4bdb-801c-d35a3a683119</p><p><b>name</b>: Esbensen Ole Kjær</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/8d64bfc3-4ab1-45f7-a5d2-28a646f43469"/>
    <resource>
      <PractitionerRole>
        <id value="8d64bfc3-4ab1-45f7-a5d2-28a646f43469"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 8d64bfc3-4ab1-45f7-a5d2-28a646f43469</p><p><b>practitioner</b>: Practitioner/21ad9bbe-d27f-4bdb-801c-d35a3a683119</p><p><b>organization</b>: Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ speciallaege</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/21ad9bbe-d27f-4bdb-801c-d35a3a683119"/>
        </practitioner>
        <organization>
          <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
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
    <fullUrl value="https://journal.test/fhir/CareTeam/0f0a9f7b-0f48-4607-8d3a-d4e2d1347045"/>
    <resource>
      <CareTeam>
        <id value="0f0a9f7b-0f48-4607-8d3a-d4e2d1347045"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> 0f0a9f7b-0f48-4607-8d3a-d4e2d1347045</p><p><b>name</b>: Team Nord</p><p><b>managingOrganization</b>: Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1</p></div>
        </text>
        <name value="Team Nord"/>
        <managingOrganization>
          <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/a323574d-58eb-401f-8dde-7151d72fddbe"/>
    <resource>
      <CareTeam>
        <id value="a323574d-58eb-401f-8dde-7151d72fddbe"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> a323574d-58eb-401f-8dde-7151d72fddbe</p><p><b>name</b>: Sårteamet</p><p><b>managingOrganization</b>: Organization/a61dc249-d349-4323-860d-02d3ecea56fe</p></div>
        </text>
        <name value="Sårteamet"/>
        <managingOrganization>
          <reference value="Organization/a61dc249-d349-4323-860d-02d3ecea56fe"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/059a9a70-451c-4a2f-8043-7ef63f144e1d"/>
    <resource>
      <Encounter>
        <id value="059a9a70-451c-4a2f-8043-7ef63f144e1d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> 059a9a70-451c-4a2f-8043-7ef63f144e1d</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/5152187a-c950-4734-83b8-f83c72b45a26</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99352011000016000 0a7dcbbc-b515-4fa9-9e9d-8b9af6d5caa7</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:841ab866-e891-5318-9804-61db30950b31</p><p><b>serviceProvider</b>: Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/5152187a-c950-4734-83b8-f83c72b45a26"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99352011000016000"/>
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
          <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/1ba3705a-1412-4619-9677-7bc69d99e94b"/>
    <resource>
      <Communication>
        <id value="1ba3705a-1412-4619-9677-7bc69d99e94b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 1ba3705a-1412-4619-9677-7bc69d99e94b</p><p><b>extension</b>: (medcom-core-sender-extension: CareTeam/0f0a9f7b-0f48-4607-8d3a-d4e2d1347045)</p><p><b>identifier</b>: urn:uuid:27f34869-1fc3-454f-be36-f8fcd7d16480</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: asap</p><p><b>subject</b>: Patient/5152187a-c950-4734-83b8-f83c72b45a26</p><p><b>topic</b>: Svar på "haster"</p><p><b>encounter</b>: Encounter/059a9a70-451c-4a2f-8043-7ef63f144e1d</p><p><b>recipient</b>: CareTeam/a323574d-58eb-401f-8dde-7151d72fddbe</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-06-28T06:18:00+02:00); (medcom-core-identifier-extension: urn:uuid:c0c6ce57-7731-42ee-b123-341fb95d229f Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1); (medcom-core-practitioner-extension: PractitionerRole/97feb9db-4a97-40a8-94b0-3a14ff0867be); (medcom-core-contact-extension: phone +4506217787) Kære kollega på Ærø<br/>
Borgeren er udskrevet i dag. ]]&gt;</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-06-28T06:18:00+02:00); (medcom-core-identifier-extension: urn:uuid:e2af0e5b-f6d4-4fdb-a007-f6058fd2205d Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1); (medcom-core-practitioner-extension: PractitionerRole/430b0ac6-bfa4-4b78-b1c2-cc32e98b8d95); (medcom-core-contact-extension: phone +4509923060) image/jpeg Foto af sår 2023-09-14T03:37:23+02:00</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-06-28T06:18:00+02:00); (medcom-core-identifier-extension: urn:uuid:c94411e0-9f4e-4f2b-88d6-50aaafa0aa87 Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1); (medcom-core-practitioner-extension: PractitionerRole/8d64bfc3-4ab1-45f7-a5d2-28a646f43469); (medcom-core-contact-extension: phone +4507575827) https://dokumenter.test/bilag?id=1&amp;side=2 Bilag 2023-04-15T19:29:27+02:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-sender-extension">
          <valueReference>
            <reference value="CareTeam/0f0a9f7b-0f48-4607-8d3a-d4e2d1347045"/>
          </valueReference>
        </extension>
        <identifier>
          <value value="urn:uuid:27f34869-1fc3-454f-be36-f8fcd7d16480"/>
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
          <reference value="Patient/5152187a-c950-4734-83b8-f83c72b45a26"/>
        </subject>
        <topic>
          <text value="Svar på &quot;haster&quot;"/>
        </topic>
        <encounter>
          <reference value="Encounter/059a9a70-451c-4a2f-8043-7ef63f144e1d"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/a323574d-58eb-401f-8dde-7151d72fddbe"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-06-28T06:18:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:c0c6ce57-7731-42ee-b123-341fb95d229f"/>
              <assigner>
                <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/97feb9db-4a97-40a8-94b0-3a14ff0867be"/>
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
              <value value="urn:uuid:e2af0e5b-f6d4-4fdb-a007-f6058fd2205d"/>
              <assigner>
                <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/430b0ac6-bfa4-4b78-b1c2-cc32e98b8d95"/>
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
              <value value="urn:uuid:c94411e0-9f4e-4f2b-88d6-50aaafa0aa87"/>
              <assigner>
                <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/8d64bfc3-4ab1-45f7-a5d2-28a646f43469"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/7634e302-611d-412f-9ac6-77a257499178"/>
    <resource>
      <Provenance>
        <id value="7634e302-611d-412f-9ac6-77a257499178"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 7634e302-611d-412f-9ac6-77a257499178</p><p><b>target</b>: MessageHeader/6cb1e38b-fdcd-41af-8dbb-72bc8cea8433</p><p><b>occurredDateTime</b>: 2025-06-28T06:18:00+02:00</p><p><b>recorded</b>: 2025-06-28T06:18:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1</p><p><b>entity</b>: source urn:uuid:c0c6ce57-7731-42ee-b123-341fb95d229f</p><p><b>entity</b>: source urn:uuid:e2af0e5b-f6d4-4fdb-a007-f6058fd2205d</p><p><b>entity</b>: source urn:uuid:c94411e0-9f4e-4f2b-88d6-50aaafa0aa87</p></div>
        </text>
        <target>
          <reference value="MessageHeader/6cb1e38b-fdcd-41af-8dbb-72bc8cea8433"/>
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
            <reference value="Organization/a892b3f2-6028-49e1-a8c0-810a10ed37c1"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:c0c6ce57-7731-42ee-b123-341fb95d229f"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:e2af0e5b-f6d4-4fdb-a007-f6058fd2205d"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:c94411e0-9f4e-4f2b-88d6-50aaafa0aa87"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
