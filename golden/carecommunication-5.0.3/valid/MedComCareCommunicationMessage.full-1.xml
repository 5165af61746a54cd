<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="88cd3491-ce0b-4a89-b4bf-fcecb054ef8f"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-09-05T11:07:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/1bf1f73f-6dd8-482a-8cec-479b691e25fe"/>
    <resource>
      <MessageHeader>
        <id value="1bf1f73f-6dd8-482a-8cec-479b691e25fe"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 1bf1f73f-6dd8-482a-8cec-479b691e25fe</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99790421000016004 Organization/c62d455e-520c-4c1c-a55f-32eec932dbf2</p><p><b>sender</b>: Organization/5e60d468-d4d2-47af-9633-29bab0afd916</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99100411000016000</p><p><b>focus</b>: Communication/30d7be5a-8ec8-49f8-8492-c8387fbeba25</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99790421000016004"/>
          <receiver>
            <reference value="Organization/c62d455e-520c-4c1c-a55f-32eec932dbf2"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99100411000016000"/>
        </source>
        <focus>
          <reference value="Communication/30d7be5a-8ec8-49f8-8492-c8387fbeba25"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/694ff00d-10d5-48cd-b762-2de56c05d2e3"/>
    <resource>
      <Patient>
        <id value="694ff00d-10d5-48cd-b762-2de56c05d2e3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 694ff00d-10d5-48cd-b762-2de56c05d2e3</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 0402320000</p><p><b>name</b>: official Johannessen Michael Krog</p><p><b>telecom</b>: phone +45 04301595 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Pilestræde 30 B Aarup 1170</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="0402320000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Johannessen"/>
          <given value="Michael"/>
          <given value="Krog"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+45 04301595"/>
          <use value="home"/>
        </telecom>
        <deceasedBoolean value="false"/>
        <address>
          <line value="Pilestræde 30 B"/>
          <city value="Aarup"/>
          <postalCode value="1170"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
    <resource>
      <Organization>
        <id value="5e60d468-d4d2-47af-9633-29bab0afd916"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 5e60d468-d4d2-47af-9633-29bab0afd916</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000100414</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99100411000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000100414"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99100411000016000"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/c62d455e-520c-4c1c-a55f-32eec932dbf2"/>
    <resource>
      <Organization>
        <id value="c62d455e-520c-4c1c-a55f-32eec932dbf2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> c62d455e-520c-4c1c-a55f-32eec932dbf2</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000790424</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99790421000016004</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000790424"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99790421000016004"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/9b59e12c-8b88-44b6-9cf5-9b78c81a1814"/>
    <resource>
      <Practitioner>
        <id value="9b59e12c-8b88-44b6-9cf5-9b78c81a1814"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 9b59e12c-8b88-44b6-9cf5-9b78c81a1814</p><p><b>name</b>: Holm Isabella Vestergaard</p></div>
        </text>
        <name>
          <family value="Holm"/>
          <given value="Isabella"/>
          <given value="Vestergaard"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/97bcc380-4a61-44ba-a5c7-948a02625096"/>
    <resource>
      <PractitionerRole>
        <id value="97bcc380-4a61-44ba-a5c7-948a02625096"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 97bcc380-4a61-44ba-a5c7-948a02625096</p><p><b>practitioner</b>: Practitioner/9b59e12c-8b88-44b6-9cf5-9b78c81a1814</p><p><b>organization</b>: Organization/5e60d468-d4d2-47af-9633-29bab0afd916</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ tandlaege</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/9b59e12c-8b88-44b6-9cf5-9b78c81a1814"/>
        </practitioner>
        <organization>
          <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="tandlaege"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/9120e85e-983a-461a-8bb6-ab549825e253"/>
    <resource>
      <Practitioner>
        <id value="9120e85e-983a-461a-8bb6-ab549825e253"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 9120e85e-983a-461a-8bb6-ab549825e253</p><p><b>name</b>: Juhl Viktoria Frost</p></div>
        </text>
        <name>
          <family value="Juhl"/>
          <given value="Viktoria"/>
          <given value="Frost"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/669c3e86-9471-4672-b229-4751884e5dbf"/>
    <resource>
      <PractitionerRole>
        <id value="669c3e86-9471-4672-b229-4751884e5dbf"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 669c3e86-9471-4672-b229-4751884e5dbf</p><p><b>practitioner</b>: Practitioner/9120e85e-983a-461a-8bb6-ab549825e253</p><p><b>organization</b>: Organization/5e60d468-d4d2-47af-9633-29bab0afd916</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sundhedsplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/9120e85e-983a-461a-8bb6-ab549825e253"/>
        </practitioner>
        <organization>
          <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="sundhedsplejerske"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/65f4a945-7987-4df4-884d-1867fea06ecd"/>
    <resource>
      <Practitioner>
        <id value="65f4a945-7987-4df4-884d-1867fea06ecd"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 65f4a945-7987-4df4-884d-1867fea06ecd</p><p><b>name</b>: Bisgaard Amanda Bundgaard</p></div>
        </text>
        <name>
          <family value="Bisgaard"/>
          <given value="Amanda"/>
          <given value="Bundgaard"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/29a08807-e372-40ed-b9fb-92492e878517"/>
    <resource>
      <PractitionerRole>
        <id value="29a08807-e372-40ed-b9fb-92492e878517"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 29a08807-e372-40ed-b9fb-92492e878517</p><p><b>practitioner</b>: Practitioner/65f4a945-7987-4df4-884d-1867fea06ecd</p><p><b>organization</b>: Organization/5e60d468-d4d2-47af-9633-29bab0afd916</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ laerer</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/65f4a945-7987-4df4-884d-1867fea06ecd"/>
        </practitioner>
        <organization>
          <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="laerer"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/d9e3a588-3947-4f20-9f9f-26ffcdced6f2"/>
    <resource>
      <CareTeam>
        <id value="d9e3a588-3947-4f20-9f9f-26ffcdced6f2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> d9e3a588-3947-4f20-9f9f-26ffcdced6f2</p><p><b>name</b>: Hjemmeplejen Øst</p><p><b>managingOrganization</b>: Organization/5e60d468-d4d2-47af-9633-29bab0afd916</p></div>
        </text>
        <name value="Hjemmeplejen Øst"/>
        <managingOrganization>
          <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/b5f8844b-521e-42a2-bbea-3cfcda672488"/>
    <resource>
      <CareTeam>
        <id value="b5f8844b-521e-42a2-bbea-3cfcda672488"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> b5f8844b-521e-42a2-bbea-3cfcda672488</p><p><b>name</b>: Hjemmeplejen Øst</p><p><b>managingOrganization</b>: Organization/c62d455e-520c-4c1c-a55f-32eec932dbf2</p></div>
        </text>
        <name value="Hjemmeplejen Øst"/>
        <managingOrganization>
          <reference value="Organization/c62d455e-520c-4c1c-a55f-32eec932dbf2"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/24233c99-8428-4eec-9adb-fac12c28f3e8"/>
    <resource>
      <Encounter>
        <id value="24233c99-8428-4eec-9adb-fac12c28f3e8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> 24233c99-8428-4eec-9adb-fac12c28f3e8</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/694ff00d-10d5-48cd-b762-2de56c05d2e3</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99100411000016000 73dfdf37-d98c-4f48-a171-40c3becdc920</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:a45d66e9-cd38-507f-9213-41aeee8a4b5b</p><p><b>serviceProvider</b>: Organization/5e60d468-d4d2-47af-9633-29bab0afd916</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/694ff00d-10d5-48cd-b762-2de56c05d2e3"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99100411000016000"/>
            <value value="73dfdf37-d98c-4f48-a171-40c3becdc920"/>
          </identifier>
        </episodeOfCare>
        <episodeOfCare>
          <identifier>
            <system value="https://www.esundhed.dk/Registre/Landspatientregisteret"/>
            <value value="urn:uuid:a45d66e9-cd38-507f-9213-41aeee8a4b5b"/>
          </identifier>
        </episodeOfCare>
        <serviceProvider>
          <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/30d7be5a-8ec8-49f8-8492-c8387fbeba25"/>
    <resource>
      <Communication>
        <id value="30d7be5a-8ec8-49f8-8492-c8387fbeba25"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 30d7be5a-8ec8-49f8-8492-c8387fbeba25</p><p><b>extension</b>: (medcom-core-sender-extension: CareTeam/d9e3a588-3947-4f20-9f9f-26ffcdced6f2)</p><p><b>identifier</b>: urn:uuid:fdaf62d9-06ae-44a2-b3dc-a9a59dc42d8b</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: routine</p><p><b>subject</b>: Patient/694ff00d-10d5-48cd-b762-2de56c05d2e3</p><p><b>topic</b>: Genoptræning &amp; hjælpemidler</p><p><b>encounter</b>: Encounter/24233c99-8428-4eec-9adb-fac12c28f3e8</p><p><b>recipient</b>: CareTeam/b5f8844b-521e-42a2-bbea-3cfcda672488</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-09-05T11:07:00+02:00); (medcom-core-identifier-extension: urn:uuid:35180f92-c21b-4710-9e35-1da46216ff2b Organization/5e60d468-d4d2-47af-9633-29bab0afd916); (medcom-core-practitioner-extension: PractitionerRole/97bcc380-4a61-44ba-a5c7-948a02625096); (medcom-core-contact-extension: phone 08167132) Kære kollega på Ærø<br/>
Kan I sende den seneste medicinliste?<br/>
<br/>
»café« – 5 €</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-09-05T11:07:00+02:00); (medcom-core-identifier-extension: urn:uuid:d6022857-4acd-4753-adf6-bf47958e6ae2 Organization/5e60d468-d4d2-47af-9633-29bab0afd916); (medcom-core-practitioner-extension: PractitionerRole/669c3e86-9471-4672-b229-4751884e5dbf); (medcom-core-contact-extension: phone +4500143230) image/tiff Blodprøvesvar 2023-04-09T08:02:38+02:00</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-09-05T11:07:00+02:00); (medcom-core-identifier-extension: urn:uuid:82bca08b-8410-4551-b6f5-34bfb4703c9b Organization/5e60d468-d4d2-47af-9633-29bab0afd916); (medcom-core-practitioner-extension: PractitionerRole/29a08807-e372-40ed-b9fb-92492e878517); (medcom-core-contact-extension: phone 01783577) https://dokumenter.test/bilag?id=1&amp;side=2 EKG "hvile" 2023-04-10T16:39:43+02:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-sender-extension">
          <valueReference>
            <reference value="CareTeam/d9e3a588-3947-4f20-9f9f-26ffcdced6f2"/>
          </valueReference>
        </extension>
        <identifier>
          <value value="urn:uuid:fdaf62d9-06ae-44a2-b3dc-a9a59dc42d8b"/>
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
          <reference value="Patient/694ff00d-10d5-48cd-b762-2de56c05d2e3"/>
        </subject>
        <topic>
          <text value="Genoptræning &amp; hjælpemidler"/>
        </topic>
        <encounter>
          <reference value="Encounter/24233c99-8428-4eec-9adb-fac12c28f3e8"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/b5f8844b-521e-42a2-bbea-3cfcda672488"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-09-05T11:07:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:35180f92-c21b-4710-9e35-1da46216ff2b"/>
              <assigner>
                <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/97bcc380-4a61-44ba-a5c7-948a02625096"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="08167132"/>
            </valueContactPoint>
          </extension>
          <contentString value="Kære kollega på Ærø&#xA;Kan I sende den seneste medicinliste?&#xA;&#xA;»café« – 5 €"/>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-09-05T11:07:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:d6022857-4acd-4753-adf6-bf47958e6ae2"/>
              <assigner>
                <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/669c3e86-9471-4672-b229-4751884e5dbf"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4500143230"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <contentType value="image/tiff"/>
            <data value="TU0AKgAAAAgADAEAAAMAAAABAAgAAAEBAAMAAAABAAUAAAECAAMAAAABAAgAAAEDAAMAAAABAAEAAAEGAAMAAAABAAEAAAERAAQAAAABAAAAsAEVAAMAAAABAAEAAAEWAAMAAAABAAUAAAEXAAQAAAABAAAAKAEaAAUAAAABAAAAoAEbAAUAAAABAAAAqAEoAAMAAAABAAEAAAAAAAAAAAAAAAEAAAABAAAAAQAAAAEhIf8hISEhISEh/yEhISEh//////////8hIf8hISEhISEh/yEhISEh"/>
            <title value="Blodprøvesvar"/>
            <creation value="2023-04-09T08:02:38+02:00"/>
          </contentAttachment>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-09-05T11:07:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:82bca08b-8410-4551-b6f5-34bfb4703c9b"/>
              <assigner>
                <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/29a08807-e372-40ed-b9fb-92492e878517"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="01783577"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <url value="https://dokumenter.test/bilag?id=1&amp;side=2"/>
            <title value="EKG &quot;hvile&quot;"/>
            <creation value="2023-04-10T16:39:43+02:00"/>
          </contentAttachment>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/fd3264e9-5b8b-43e1-af59-5d8ae77a5c2c"/>
    <resource>
      <Provenance>
        <id value="fd3264e9-5b8b-43e1-af59-5d8ae77a5c2c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> fd3264e9-5b8b-43e1-af59-5d8ae77a5c2c</p><p><b>target</b>: MessageHeader/1bf1f73f-6dd8-482a-8cec-479b691e25fe</p><p><b>occurredDateTime</b>: 2025-09-05T11:07:00+02:00</p><p><b>recorded</b>: 2025-09-05T11:07:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/5e60d468-d4d2-47af-9633-29bab0afd916</p><p><b>entity</b>: source urn:uuid:35180f92-c21b-4710-9e35-1da46216ff2b</p><p><b>entity</b>: source urn:uuid:d6022857-4acd-4753-adf6-bf47958e6ae2</p><p><b>entity</b>: source urn:uuid:82bca08b-8410-4551-b6f5-34bfb4703c9b</p></div>
        </text>
        <target>
          <reference value="MessageHeader/1bf1f73f-6dd8-482a-8cec-479b691e25fe"/>
        </target>
        <occurredDateTime value="2025-09-05T11:07:00+02:00"/>
        <recorded value="2025-09-05T11:07:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/5e60d468-d4d2-47af-9633-29bab0afd916"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:35180f92-c21b-4710-9e35-1da46216ff2b"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:d6022857-4acd-4753-adf6-bf47958e6ae2"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:82bca08b-8410-4551-b6f5-34bfb4703c9b"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
