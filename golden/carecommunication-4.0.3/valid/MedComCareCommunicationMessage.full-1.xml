<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="9fdcfdd1-6ebf-4207-b7ff-8fa65f0ba63c"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-08-21T17:32:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/052dad9d-a725-4059-a3b6-89f35a9899a8"/>
    <resource>
      <MessageHeader>
        <id value="052dad9d-a725-4059-a3b6-89f35a9899a8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 052dad9d-a725-4059-a3b6-89f35a9899a8</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99330421000016000 Organization/bf5f9dc7-da2b-4246-991d-ec90d29b32ef</p><p><b>sender</b>: Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99801311000016000</p><p><b>focus</b>: Communication/1480fad1-08f5-4ae9-9062-3e490a541970</p><p><b>definition</b>: http://medcomfhir.dk/ig/carecommunication/medcom-careCommunication-message-definition|4.0.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99330421000016000"/>
          <receiver>
            <reference value="Organization/bf5f9dc7-da2b-4246-991d-ec90d29b32ef"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99801311000016000"/>
        </source>
        <focus>
          <reference value="Communication/1480fad1-08f5-4ae9-9062-3e490a541970"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/carecommunication/medcom-careCommunication-message-definition|4.0.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/08687e0d-8fee-4e10-8d12-08561a67742f"/>
    <resource>
      <Patient>
        <id value="08687e0d-8fee-4e10-8d12-08561a67742f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 08687e0d-8fee-4e10-8d12-08561a67742f</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 0903820000</p><p><b>name</b>: official Davidsen Mikkel Holm</p><p><b>telecom</b>: phone +4501699472 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Højagervej 43, 2. th. Sindal 6221</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="0903820000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Davidsen"/>
          <given value="Mikkel"/>
          <given value="Holm"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+4501699472"/>
          <use value="home"/>
        </telecom>
        <deceasedBoolean value="false"/>
        <address>
          <line value="Højagervej 43, 2. th."/>
          <city value="Sindal"/>
          <postalCode value="6221"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
    <resource>
      <Organization>
        <id value="dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> dcedefd6-696d-4f71-a6bc-27756065c2a6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000801311</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99801311000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000801311"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99801311000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/bf5f9dc7-da2b-4246-991d-ec90d29b32ef"/>
    <resource>
      <Organization>
        <id value="bf5f9dc7-da2b-4246-991d-ec90d29b32ef"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> bf5f9dc7-da2b-4246-991d-ec90d29b32ef</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000330422</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99330421000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000330422"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99330421000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/d49dc0f2-a4e4-4944-9b0b-3548e0f04035"/>
    <resource>
      <Practitioner>
        <id value="d49dc0f2-a4e4-4944-9b0b-3548e0f04035"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> d49dc0f2-a4e4-4944-9b0b-3548e0f04035</p><p><b>name</b>: Nielsen Adam Dahl</p></div>
        </text>
        <name>
          <family value="Nielsen"/>
          <given value="Adam"/>
          <given value="Dahl"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/d4c38898-ccc8-4869-9d7e-7df90aef2ee3"/>
    <resource>
      <PractitionerRole>
        <id value="d4c38898-ccc8-4869-9d7e-7df90aef2ee3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> d4c38898-ccc8-4869-9d7e-7df90aef2ee3</p><p><b>practitioner</b>: Practitioner/d49dc0f2-a4e4-4944-9b0b-3548e0f04035</p><p><b>organization</b>: Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ socialraadgiver Visitator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/d49dc0f2-a4e4-4944-9b0b-3548e0f04035"/>
        </practitioner>
        <organization>
          <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="socialraadgiver"/>
          </coding>
          <text value="Visitator"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/fcba0051-fa96-407f-b11d-210e2d12d112"/>
    <resource>
      <Practitioner>
        <id value="fcba0051-fa96-407f-b11d-210e2d12d112"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> fcba0051-fa96-407f-b11d-210e2d12d112</p><p><b>name</b>: Klausen Adam Smed</p></div>
        </text>
        <name>
          <family value="Klausen"/>
          <given value="Adam"/>
          <given value="Smed"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/b7f61650-1345-4bb1-858d-236b605b03b5"/>
    <resource>
      <PractitionerRole>
        <id value="b7f61650-1345-4bb1-858d-236b605b03b5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> b7f61650-1345-4bb1-858d-236b605b03b5</p><p><b>practitioner</b>: Practitioner/fcba0051-fa96-407f-b11d-210e2d12d112</p><p><b>organization</b>: Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sygeplejesekretear Forløbskoordinator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/fcba0051-fa96-407f-b11d-210e2d12d112"/>
        </practitioner>
        <organization>
          <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="sygeplejesekretear"/>
          </coding>
          <text value="Forløbskoordinator"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/af921aa0-647b-4475-8593-98d1491a1f99"/>
    <resource>
      <Practitioner>
        <id value="af921aa0-647b-4475-8593-98d1491a1f99"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> af921aa0-647b-4475-8593-98d1491a1f99</p><p><b>name</b>: Henriksen Sarah Dal</p></div>
        </text>
        <name>
          <family value="Henriksen"/>
          <given value="Sarah"/>
          <given value="Dal"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/93343491-f93c-4b95-b395-bf1959cfcec7"/>
    <resource>
      <PractitionerRole>
        <id value="93343491-f93c-4b95-b395-bf1959cfcec7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 93343491-f93c-4b95-b395-bf1959cfcec7</p><p><b>practitioner</b>: Practitioner/af921aa0-647b-4475-8593-98d1491a1f99</p><p><b>organization</b>: Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ overlaege Sårsygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/af921aa0-647b-4475-8593-98d1491a1f99"/>
        </practitioner>
        <organization>
          <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="overlaege"/>
          </coding>
          <text value="Sårsygeplejerske"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/9fd380d4-8e1d-4a53-92b1-a55060148280"/>
    <resource>
      <CareTeam>
        <id value="9fd380d4-8e1d-4a53-92b1-a55060148280"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> 9fd380d4-8e1d-4a53-92b1-a55060148280</p><p><b>name</b>: Træning &amp; Rehabilitering</p><p><b>managingOrganization</b>: Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6</p></div>
        </text>
        <name value="Træning &amp; Rehabilitering"/>
        <managingOrganization>
          <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/f2415041-3da5-43db-84f5-e59589d02a93"/>
    <resource>
      <CareTeam>
        <id value="f2415041-3da5-43db-84f5-e59589d02a93"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> f2415041-3da5-43db-84f5-e59589d02a93</p><p><b>name</b>: Team Nord</p><p><b>managingOrganization</b>: Organization/bf5f9dc7-da2b-4246-991d-ec90d29b32ef</p></div>
        </text>
        <name value="Team Nord"/>
        <managingOrganization>
          <reference value="Organization/bf5f9dc7-da2b-4246-991d-ec90d29b32ef"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/0c935020-a038-43da-9686-2d4edd27029d"/>
    <resource>
      <Encounter>
        <id value="0c935020-a038-43da-9686-2d4edd27029d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> 0c935020-a038-43da-9686-2d4edd27029d</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/08687e0d-8fee-4e10-8d12-08561a67742f</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99801311000016000 dd1e7e2a-82b2-445c-b800-fd5832ffa9cf</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:aefaba06-e3d8-55aa-9fe2-9a9a5e3ce6b7</p><p><b>serviceProvider</b>: Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/08687e0d-8fee-4e10-8d12-08561a67742f"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99801311000016000"/>
            <value value="dd1e7e2a-82b2-445c-b800-fd5832ffa9cf"/>
          </identifier>
        </episodeOfCare>
        <episodeOfCare>
          <identifier>
            <system value="https://www.esundhed.dk/Registre/Landspatientregisteret"/>
            <value value="urn:uuid:aefaba06-e3d8-55aa-9fe2-9a9a5e3ce6b7"/>
          </identifier>
        </episodeOfCare>
        <serviceProvider>
          <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/1480fad1-08f5-4ae9-9062-3e490a541970"/>
    <resource>
      <Communication>
        <id value="1480fad1-08f5-4ae9-9062-3e490a541970"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 1480fad1-08f5-4ae9-9062-3e490a541970</p><p><b>extension</b>: (medcom-core-sender-extension: CareTeam/9fd380d4-8e1d-4a53-92b1-a55060148280)</p><p><b>identifier</b>: urn:uuid:9d5669f3-2890-4368-8eee-1f6006ddfd49</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: routine</p><p><b>subject</b>: Patient/08687e0d-8fee-4e10-8d12-08561a67742f</p><p><b>topic</b>: Status</p><p><b>encounter</b>: Encounter/0c935020-a038-43da-9686-2d4edd27029d</p><p><b>recipient</b>: CareTeam/f2415041-3da5-43db-84f5-e59589d02a93</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-08-21T17:32:00+02:00); (medcom-core-identifier-extension: urn:uuid:491e04b4-9339-46a4-ba23-66a7b7a922e0 Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6); (medcom-core-practitioner-extension: PractitionerRole/d4c38898-ccc8-4869-9d7e-7df90aef2ee3); (medcom-core-contact-extension: phone +45 08384489) Kære kollega på Ærø<br/>
Łukasz Şahin æøå ÆØÅ<br/>
<br/>
37,5 °C<br/>
100% $1 {0}<br/>
Såret på højre læg heler pænt. CRP &lt; 5 &amp; puls &gt; 60</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-08-21T17:32:00+02:00); (medcom-core-identifier-extension: urn:uuid:99e60071-ef55-4a08-9489-d36e01349664 Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6); (medcom-core-practitioner-extension: PractitionerRole/b7f61650-1345-4bb1-858d-236b605b03b5); (medcom-core-contact-extension: phone +4500851176) image/png Træningsplan (uge 3 &amp; 4) 2023-05-08T07:12:47+02:00</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-08-21T17:32:00+02:00); (medcom-core-identifier-extension: urn:uuid:97eac222-9138-4b9f-aef3-728dd2ef84c0 Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6); (medcom-core-practitioner-extension: PractitionerRole/93343491-f93c-4b95-b395-bf1959cfcec7); (medcom-core-contact-extension: phone 03662269) https://dokumenter.test/bilag?id=1&amp;side=2 Træningsplan (uge 3 &amp; 4) 2023-12-21T07:13:28+01:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-sender-extension">
          <valueReference>
            <reference value="CareTeam/9fd380d4-8e1d-4a53-92b1-a55060148280"/>
          </valueReference>
        </extension>
        <identifier>
          <value value="urn:uuid:9d5669f3-2890-4368-8eee-1f6006ddfd49"/>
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
          <reference value="Patient/08687e0d-8fee-4e10-8d12-08561a67742f"/>
        </subject>
        <topic>
          <text value="Status"/>
        </topic>
        <encounter>
          <reference value="Encounter/0c935020-a038-43da-9686-2d4edd27029d"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/f2415041-3da5-43db-84f5-e59589d02a93"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-08-21T17:32:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:491e04b4-9339-46a4-ba23-66a7b7a922e0"/>
              <assigner>
                <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/d4c38898-ccc8-4869-9d7e-7df90aef2ee3"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+45 08384489"/>
            </valueContactPoint>
          </extension>
          <contentString value="Kære kollega på Ærø&#xA;Łukasz Şahin æøå ÆØÅ&#xA;&#xA;37,5 °C&#xA;100% $1 {0}&#xA;Såret på højre læg heler pænt. CRP &lt; 5 &amp; puls &gt; 60"/>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-08-21T17:32:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:99e60071-ef55-4a08-9489-d36e01349664"/>
              <assigner>
                <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/b7f61650-1345-4bb1-858d-236b605b03b5"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4500851176"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <contentType value="image/png"/>
            <data value="iVBORw0KGgoAAAANSUhEUgAAAAgAAAAFAQMAAABCXz8WAAAABlBMVEXIEC7///94b0yLAAAAEElEQVR4XmNQYGJgus8AJAEGBQEm+rJ48gAAAABJRU5ErkJggg=="/>
            <title value="Træningsplan (uge 3 &amp; 4)"/>
            <creation value="2023-05-08T07:12:47+02:00"/>
          </contentAttachment>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-08-21T17:32:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:97eac222-9138-4b9f-aef3-728dd2ef84c0"/>
              <assigner>
                <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/93343491-f93c-4b95-b395-bf1959cfcec7"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="03662269"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <url value="https://dokumenter.test/bilag?id=1&amp;side=2"/>
            <title value="Træningsplan (uge 3 &amp; 4)"/>
            <creation value="2023-12-21T07:13:28+01:00"/>
          </contentAttachment>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/4a0c43c2-b470-4839-8997-6391163204a2"/>
    <resource>
      <Provenance>
        <id value="4a0c43c2-b470-4839-8997-6391163204a2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 4a0c43c2-b470-4839-8997-6391163204a2</p><p><b>target</b>: MessageHeader/052dad9d-a725-4059-a3b6-89f35a9899a8</p><p><b>occurredDateTime</b>: 2025-08-21T17:32:00+02:00</p><p><b>recorded</b>: 2025-08-21T17:32:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6</p><p><b>entity</b>: source urn:uuid:491e04b4-9339-46a4-ba23-66a7b7a922e0</p><p><b>entity</b>: source urn:uuid:99e60071-ef55-4a08-9489-d36e01349664</p><p><b>entity</b>: source urn:uuid:97eac222-9138-4b9f-aef3-728dd2ef84c0</p></div>
        </text>
        <target>
          <reference value="MessageHeader/052dad9d-a725-4059-a3b6-89f35a9899a8"/>
        </target>
        <occurredDateTime value="2025-08-21T17:32:00+02:00"/>
        <recorded value="2025-08-21T17:32:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/dcedefd6-696d-4f71-a6bc-27756065c2a6"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:491e04b4-9339-46a4-ba23-66a7b7a922e0"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:99e60071-ef55-4a08-9489-d36e01349664"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:97eac222-9138-4b9f-aef3-728dd2ef84c0"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
