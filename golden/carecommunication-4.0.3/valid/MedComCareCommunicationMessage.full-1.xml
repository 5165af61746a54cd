<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="38bb828f-264b-4b6c-ab7e-6a9372aabcb5"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-08-21T17:32:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/fa31b3ca-a5c5-4111-b47f-fbbee2c0a13d"/>
    <resource>
      <MessageHeader>
        <id value="fa31b3ca-a5c5-4111-b47f-fbbee2c0a13d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> fa31b3ca-a5c5-4111-b47f-fbbee2c0a13d</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99330421000016006 Organization/f3722499-3041-4fb0-b2ce-576ef0adfbed</p><p><b>sender</b>: Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99801311000016006</p><p><b>focus</b>: Communication/88fb081b-c2f6-49ce-bd8c-fd1c65c5f68a</p><p><b>definition</b>: http://medcomfhir.dk/ig/carecommunication/medcom-careCommunication-message-definition|4.0.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99330421000016006"/>
          <receiver>
            <reference value="Organization/f3722499-3041-4fb0-b2ce-576ef0adfbed"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99801311000016006"/>
        </source>
        <focus>
          <reference value="Communication/88fb081b-c2f6-49ce-bd8c-fd1c65c5f68a"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/carecommunication/medcom-careCommunication-message-definition|4.0.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/3b8d4aad-41c3-4910-a778-b94ad0247a9b"/>
    <resource>
      <Patient>
        <id value="3b8d4aad-41c3-4910-a778-b94ad0247a9b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 3b8d4aad-41c3-4910-a778-b94ad0247a9b</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 0903820000</p><p><b>name</b>: official Davidsen Mikkel Holm</p><p><b>telecom</b>: phone +4501699472 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Højagervej 43, 2. th. Sindal 6221</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
    <resource>
      <Organization>
        <id value="33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 33145409-a0e1-4ca4-9fa7-d57c5da0aa48</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000801311</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99801311000016006</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000801311"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99801311000016006"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/f3722499-3041-4fb0-b2ce-576ef0adfbed"/>
    <resource>
      <Organization>
        <id value="f3722499-3041-4fb0-b2ce-576ef0adfbed"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> f3722499-3041-4fb0-b2ce-576ef0adfbed</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000330422</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99330421000016006</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000330422"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99330421000016006"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/0afced4f-7fe6-449e-803c-55116b285f3f"/>
    <resource>
      <Practitioner>
        <id value="0afced4f-7fe6-449e-803c-55116b285f3f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 0afced4f-7fe6-449e-803c-55116b285f3f</p><p><b>name</b>: Nielsen Adam Dahl</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/db90be62-47df-4b58-95a8-812b89093131"/>
    <resource>
      <PractitionerRole>
        <id value="db90be62-47df-4b58-95a8-812b89093131"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> db90be62-47df-4b58-95a8-812b89093131</p><p><b>practitioner</b>: Practitioner/0afced4f-7fe6-449e-803c-55116b285f3f</p><p><b>organization</b>: Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ socialraadgiver Visitator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/0afced4f-7fe6-449e-803c-55116b285f3f"/>
        </practitioner>
        <organization>
          <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/a0e64246-50a4-4b74-981a-d3f46df00412"/>
    <resource>
      <Practitioner>
        <id value="a0e64246-50a4-4b74-981a-d3f46df00412"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> a0e64246-50a4-4b74-981a-d3f46df00412</p><p><b>name</b>: Klausen Adam Smed</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/2d6c5e1c-4d4d-42dc-a893-60f771096152"/>
    <resource>
      <PractitionerRole>
        <id value="2d6c5e1c-4d4d-42dc-a893-60f771096152"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 2d6c5e1c-4d4d-42dc-a893-60f771096152</p><p><b>practitioner</b>: Practitioner/a0e64246-50a4-4b74-981a-d3f46df00412</p><p><b>organization</b>: Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sygeplejesekretear Forløbskoordinator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/a0e64246-50a4-4b74-981a-d3f46df00412"/>
        </practitioner>
        <organization>
          <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/1487080c-86b4-41a5-a23d-34bab7c594a9"/>
    <resource>
      <Practitioner>
        <id value="1487080c-86b4-41a5-a23d-34bab7c594a9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 1487080c-86b4-41a5-a23d-34bab7c594a9</p><p><b>name</b>: Henriksen Sarah Dal</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/e4c46cc3-0965-4dbb-836c-a16449de59c3"/>
    <resource>
      <PractitionerRole>
        <id value="e4c46cc3-0965-4dbb-836c-a16449de59c3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> e4c46cc3-0965-4dbb-836c-a16449de59c3</p><p><b>practitioner</b>: Practitioner/1487080c-86b4-41a5-a23d-34bab7c594a9</p><p><b>organization</b>: Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ overlaege Sårsygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/1487080c-86b4-41a5-a23d-34bab7c594a9"/>
        </practitioner>
        <organization>
          <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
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
    <fullUrl value="https://journal.test/fhir/CareTeam/a3639697-2b26-4515-8582-b39ab9540e98"/>
    <resource>
      <CareTeam>
        <id value="a3639697-2b26-4515-8582-b39ab9540e98"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> a3639697-2b26-4515-8582-b39ab9540e98</p><p><b>name</b>: Træning &amp; Rehabilitering</p><p><b>managingOrganization</b>: Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48</p></div>
        </text>
        <name value="Træning &amp; Rehabilitering"/>
        <managingOrganization>
          <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/ab4f1048-0819-44f2-be3f-a5c5e123097a"/>
    <resource>
      <CareTeam>
        <id value="ab4f1048-0819-44f2-be3f-a5c5e123097a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> ab4f1048-0819-44f2-be3f-a5c5e123097a</p><p><b>name</b>: Team Nord</p><p><b>managingOrganization</b>: Organization/f3722499-3041-4fb0-b2ce-576ef0adfbed</p></div>
        </text>
        <name value="Team Nord"/>
        <managingOrganization>
          <reference value="Organization/f3722499-3041-4fb0-b2ce-576ef0adfbed"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/01553500-2fc9-4969-839d-aa8335f156e2"/>
    <resource>
      <Encounter>
        <id value="01553500-2fc9-4969-839d-aa8335f156e2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> 01553500-2fc9-4969-839d-aa8335f156e2</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/3b8d4aad-41c3-4910-a778-b94ad0247a9b</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99801311000016006 dd1e7e2a-82b2-445c-b800-fd5832ffa9cf</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:aefaba06-e3d8-55aa-9fe2-9a9a5e3ce6b7</p><p><b>serviceProvider</b>: Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/3b8d4aad-41c3-4910-a778-b94ad0247a9b"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99801311000016006"/>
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
          <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/88fb081b-c2f6-49ce-bd8c-fd1c65c5f68a"/>
    <resource>
      <Communication>
        <id value="88fb081b-c2f6-49ce-bd8c-fd1c65c5f68a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 88fb081b-c2f6-49ce-bd8c-fd1c65c5f68a</p><p><b>extension</b>: (medcom-core-sender-extension: CareTeam/a3639697-2b26-4515-8582-b39ab9540e98)</p><p><b>identifier</b>: urn:uuid:890e3e06-a286-4f5c-978d-22c558f11628</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: routine</p><p><b>subject</b>: Patient/3b8d4aad-41c3-4910-a778-b94ad0247a9b</p><p><b>topic</b>: Status</p><p><b>encounter</b>: Encounter/01553500-2fc9-4969-839d-aa8335f156e2</p><p><b>recipient</b>: CareTeam/ab4f1048-0819-44f2-be3f-a5c5e123097a</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-08-21T17:32:00+02:00); (medcom-core-identifier-extension: urn:uuid:5d1e6268-e2fd-4203-8b41-5d78d05656a0 Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48); (medcom-core-practitioner-extension: PractitionerRole/db90be62-47df-4b58-95a8-812b89093131); (medcom-core-contact-extension: phone +45 08384489) Kære kollega på Ærø<br/>
Łukasz Şahin æøå ÆØÅ<br/>
<br/>
37,5 °C<br/>
100% $1 {0}<br/>
Såret på højre læg heler pænt. CRP &lt; 5 &amp; puls &gt; 60</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-08-21T17:32:00+02:00); (medcom-core-identifier-extension: urn:uuid:9a9a6782-c1ce-445c-88df-ab89fc6c5561 Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48); (medcom-core-practitioner-extension: PractitionerRole/2d6c5e1c-4d4d-42dc-a893-60f771096152); (medcom-core-contact-extension: phone +4500851176) image/png Træningsplan (uge 3 &amp; 4) 2023-05-08T07:12:47+02:00</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-08-21T17:32:00+02:00); (medcom-core-identifier-extension: urn:uuid:39fe36e2-e1e5-4f83-a242-e19ddafffe84 Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48); (medcom-core-practitioner-extension: PractitionerRole/e4c46cc3-0965-4dbb-836c-a16449de59c3); (medcom-core-contact-extension: phone 03662269) https://dokumenter.test/bilag?id=1&amp;side=2 Træningsplan (uge 3 &amp; 4) 2023-12-21T07:13:28+01:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-sender-extension">
          <valueReference>
            <reference value="CareTeam/a3639697-2b26-4515-8582-b39ab9540e98"/>
          </valueReference>
        </extension>
        <identifier>
          <value value="urn:uuid:890e3e06-a286-4f5c-978d-22c558f11628"/>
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
          <reference value="Patient/3b8d4aad-41c3-4910-a778-b94ad0247a9b"/>
        </subject>
        <topic>
          <text value="Status"/>
        </topic>
        <encounter>
          <reference value="Encounter/01553500-2fc9-4969-839d-aa8335f156e2"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/ab4f1048-0819-44f2-be3f-a5c5e123097a"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-08-21T17:32:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:5d1e6268-e2fd-4203-8b41-5d78d05656a0"/>
              <assigner>
                <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/db90be62-47df-4b58-95a8-812b89093131"/>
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
              <value value="urn:uuid:9a9a6782-c1ce-445c-88df-ab89fc6c5561"/>
              <assigner>
                <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/2d6c5e1c-4d4d-42dc-a893-60f771096152"/>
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
              <value value="urn:uuid:39fe36e2-e1e5-4f83-a242-e19ddafffe84"/>
              <assigner>
                <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/e4c46cc3-0965-4dbb-836c-a16449de59c3"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/11e54a29-f8d9-472f-920d-d18e7882e651"/>
    <resource>
      <Provenance>
        <id value="11e54a29-f8d9-472f-920d-d18e7882e651"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 11e54a29-f8d9-472f-920d-d18e7882e651</p><p><b>target</b>: MessageHeader/fa31b3ca-a5c5-4111-b47f-fbbee2c0a13d</p><p><b>occurredDateTime</b>: 2025-08-21T17:32:00+02:00</p><p><b>recorded</b>: 2025-08-21T17:32:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48</p><p><b>entity</b>: source urn:uuid:5d1e6268-e2fd-4203-8b41-5d78d05656a0</p><p><b>entity</b>: source urn:uuid:9a9a6782-c1ce-445c-88df-ab89fc6c5561</p><p><b>entity</b>: source urn:uuid:39fe36e2-e1e5-4f83-a242-e19ddafffe84</p></div>
        </text>
        <target>
          <reference value="MessageHeader/fa31b3ca-a5c5-4111-b47f-fbbee2c0a13d"/>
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
            <reference value="Organization/33145409-a0e1-4ca4-9fa7-d57c5da0aa48"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:5d1e6268-e2fd-4203-8b41-5d78d05656a0"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:9a9a6782-c1ce-445c-88df-ab89fc6c5561"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:39fe36e2-e1e5-4f83-a242-e19ddafffe84"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
