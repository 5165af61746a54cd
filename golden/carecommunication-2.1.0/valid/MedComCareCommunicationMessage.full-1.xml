<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="f43f0e0a-e730-4498-bd40-7b73c42a9d34"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-11-30T17:28:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/65141cd2-1505-4df0-bc4c-ad218834c68a"/>
    <resource>
      <MessageHeader>
        <id value="65141cd2-1505-4df0-bc4c-ad218834c68a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 65141cd2-1505-4df0-bc4c-ad218834c68a</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99036321000016000 Organization/9c0e3e82-1f6f-4e24-a9cc-e61d24d9d8a2</p><p><b>sender</b>: Organization/f2f03c2c-2f1e-4386-a038-450799c73852</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99676311000016000</p><p><b>focus</b>: Communication/8befd708-ac57-4107-8a2e-250d5a659b1a</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99036321000016000"/>
          <receiver>
            <reference value="Organization/9c0e3e82-1f6f-4e24-a9cc-e61d24d9d8a2"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99676311000016000"/>
        </source>
        <focus>
          <reference value="Communication/8befd708-ac57-4107-8a2e-250d5a659b1a"/>
        </focus>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/557a7de5-e79d-40e9-af5a-c5bb65fd0e95"/>
    <resource>
      <Patient>
        <id value="557a7de5-e79d-40e9-af5a-c5bb65fd0e95"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 557a7de5-e79d-40e9-af5a-c5bb65fd0e95</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2112900000</p><p><b>name</b>: official Simonsen Emil Lund</p><p><b>telecom</b>: phone 09405783 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Elmevej 43, 2. th. Padborg 6937</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2112900000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Simonsen"/>
          <given value="Emil"/>
          <given value="Lund"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="09405783"/>
          <use value="home"/>
        </telecom>
        <deceasedBoolean value="false"/>
        <address>
          <line value="Elmevej 43, 2. th."/>
          <city value="Padborg"/>
          <postalCode value="6937"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
    <resource>
      <Organization>
        <id value="f2f03c2c-2f1e-4386-a038-450799c73852"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> f2f03c2c-2f1e-4386-a038-450799c73852</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000676315</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99676311000016000</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000676315"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99676311000016000"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/9c0e3e82-1f6f-4e24-a9cc-e61d24d9d8a2"/>
    <resource>
      <Organization>
        <id value="9c0e3e82-1f6f-4e24-a9cc-e61d24d9d8a2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 9c0e3e82-1f6f-4e24-a9cc-e61d24d9d8a2</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000036324</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99036321000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000036324"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99036321000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/a79f164b-17a8-4f3a-b41d-4dccd2389cdf"/>
    <resource>
      <Practitioner>
        <id value="a79f164b-17a8-4f3a-b41d-4dccd2389cdf"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> a79f164b-17a8-4f3a-b41d-4dccd2389cdf</p><p><b>name</b>: Jakobsen Ellen-Margrethe Mølgaard</p></div>
        </text>
        <name>
          <family value="Jakobsen"/>
          <given value="Ellen-Margrethe"/>
          <given value="Mølgaard"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/0b6e7ec6-984e-4cfd-a81d-bf0b2e9691b9"/>
    <resource>
      <PractitionerRole>
        <id value="0b6e7ec6-984e-4cfd-a81d-bf0b2e9691b9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 0b6e7ec6-984e-4cfd-a81d-bf0b2e9691b9</p><p><b>practitioner</b>: Practitioner/a79f164b-17a8-4f3a-b41d-4dccd2389cdf</p><p><b>organization</b>: Organization/f2f03c2c-2f1e-4386-a038-450799c73852</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ zoneterapeut Visitator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/a79f164b-17a8-4f3a-b41d-4dccd2389cdf"/>
        </practitioner>
        <organization>
          <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="zoneterapeut"/>
          </coding>
          <text value="Visitator"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/b201f207-8a91-4e85-8f75-3a2971ef0337"/>
    <resource>
      <Practitioner>
        <id value="b201f207-8a91-4e85-8f75-3a2971ef0337"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> b201f207-8a91-4e85-8f75-3a2971ef0337</p><p><b>name</b>: Toft Sofie Feldt</p></div>
        </text>
        <name>
          <family value="Toft"/>
          <given value="Sofie"/>
          <given value="Feldt"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/850f6065-7abf-4c2b-a1d2-e6f54849fe52"/>
    <resource>
      <PractitionerRole>
        <id value="850f6065-7abf-4c2b-a1d2-e6f54849fe52"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 850f6065-7abf-4c2b-a1d2-e6f54849fe52</p><p><b>practitioner</b>: Practitioner/b201f207-8a91-4e85-8f75-3a2971ef0337</p><p><b>organization</b>: Organization/f2f03c2c-2f1e-4386-a038-450799c73852</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ fodterapeut Sårsygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/b201f207-8a91-4e85-8f75-3a2971ef0337"/>
        </practitioner>
        <organization>
          <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="fodterapeut"/>
          </coding>
          <text value="Sårsygeplejerske"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/ce7ceb76-76a5-4777-93dd-15c10be22e6d"/>
    <resource>
      <Practitioner>
        <id value="ce7ceb76-76a5-4777-93dd-15c10be22e6d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> ce7ceb76-76a5-4777-93dd-15c10be22e6d</p><p><b>name</b>: Bonde Carl Dam</p></div>
        </text>
        <name>
          <family value="Bonde"/>
          <given value="Carl"/>
          <given value="Dam"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/31e04aa0-c336-4520-a4d1-346648246912"/>
    <resource>
      <PractitionerRole>
        <id value="31e04aa0-c336-4520-a4d1-346648246912"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 31e04aa0-c336-4520-a4d1-346648246912</p><p><b>practitioner</b>: Practitioner/ce7ceb76-76a5-4777-93dd-15c10be22e6d</p><p><b>organization</b>: Organization/f2f03c2c-2f1e-4386-a038-450799c73852</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ plejehjemsassistent Sårsygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/ce7ceb76-76a5-4777-93dd-15c10be22e6d"/>
        </practitioner>
        <organization>
          <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="plejehjemsassistent"/>
          </coding>
          <text value="Sårsygeplejerske"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/7f92727d-7748-4f46-8093-b44aa4e65198"/>
    <resource>
      <CareTeam>
        <id value="7f92727d-7748-4f46-8093-b44aa4e65198"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> 7f92727d-7748-4f46-8093-b44aa4e65198</p><p><b>name</b>: Sårteamet</p><p><b>managingOrganization</b>: Organization/f2f03c2c-2f1e-4386-a038-450799c73852</p></div>
        </text>
        <name value="Sårteamet"/>
        <managingOrganization>
          <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/8d8bf31f-5c45-4c67-8fa5-b01add312d25"/>
    <resource>
      <CareTeam>
        <id value="8d8bf31f-5c45-4c67-8fa5-b01add312d25"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> 8d8bf31f-5c45-4c67-8fa5-b01add312d25</p><p><b>name</b>: Sårteamet</p><p><b>managingOrganization</b>: Organization/9c0e3e82-1f6f-4e24-a9cc-e61d24d9d8a2</p></div>
        </text>
        <name value="Sårteamet"/>
        <managingOrganization>
          <reference value="Organization/9c0e3e82-1f6f-4e24-a9cc-e61d24d9d8a2"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/2fffc95d-f6d7-4db4-aee7-aaaefa22e0ae"/>
    <resource>
      <Encounter>
        <id value="2fffc95d-f6d7-4db4-aee7-aaaefa22e0ae"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> 2fffc95d-f6d7-4db4-aee7-aaaefa22e0ae</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/557a7de5-e79d-40e9-af5a-c5bb65fd0e95</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99676311000016000 f5f1de26-9133-462d-b018-19becd7b3401</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:537b3c15-f396-5f8d-bc35-13a52e809e29</p><p><b>serviceProvider</b>: Organization/f2f03c2c-2f1e-4386-a038-450799c73852</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/557a7de5-e79d-40e9-af5a-c5bb65fd0e95"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99676311000016000"/>
            <value value="f5f1de26-9133-462d-b018-19becd7b3401"/>
          </identifier>
        </episodeOfCare>
        <episodeOfCare>
          <identifier>
            <system value="https://www.esundhed.dk/Registre/Landspatientregisteret"/>
            <value value="urn:uuid:537b3c15-f396-5f8d-bc35-13a52e809e29"/>
          </identifier>
        </episodeOfCare>
        <serviceProvider>
          <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/8befd708-ac57-4107-8a2e-250d5a659b1a"/>
    <resource>
      <Communication>
        <id value="8befd708-ac57-4107-8a2e-250d5a659b1a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 8befd708-ac57-4107-8a2e-250d5a659b1a</p><p><b>extension</b>: (medcom-carecommunication-sender-extension: CareTeam/7f92727d-7748-4f46-8093-b44aa4e65198)</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: routine</p><p><b>subject</b>: Patient/557a7de5-e79d-40e9-af5a-c5bb65fd0e95</p><p><b>topic</b>: Sårpleje</p><p><b>encounter</b>: Encounter/2fffc95d-f6d7-4db4-aee7-aaaefa22e0ae</p><p><b>recipient</b>: CareTeam/8d8bf31f-5c45-4c67-8fa5-b01add312d25</p><p><b>payload</b>: (medcom-carecommunication-datetime-extension: 2025-11-30T17:28:00+01:00); (medcom-carecommunication-author-extension: PractitionerRole/0b6e7ec6-984e-4cfd-a81d-bf0b2e9691b9); (medcom-carecommunication-author-contact-extension: phone +4503283539) Kære kollega på Ærø<br/>
Såret på højre læg heler pænt.<br/>
37,5 °C<br/>
<br/>
to  mellemrum<br/>
<br/>
🙂</p><p><b>payload</b>: (medcom-carecommunication-datetime-extension: 2025-11-30T17:28:00+01:00); (medcom-carecommunication-attachment-identifier-extension: urn:uuid:d9183d07-da55-45c8-94a7-856ffcf67268 Organization/f2f03c2c-2f1e-4386-a038-450799c73852); (medcom-carecommunication-author-extension: PractitionerRole/850f6065-7abf-4c2b-a1d2-e6f54849fe52); (medcom-carecommunication-author-contact-extension: phone 09520254) image/png Bilag 2023-07-04T13:16:28+02:00</p><p><b>payload</b>: (medcom-carecommunication-datetime-extension: 2025-11-30T17:28:00+01:00); (medcom-carecommunication-attachment-identifier-extension: urn:uuid:73225e79-3455-4486-b897-07d2777dffde Organization/f2f03c2c-2f1e-4386-a038-450799c73852); (medcom-carecommunication-author-extension: PractitionerRole/31e04aa0-c336-4520-a4d1-346648246912); (medcom-carecommunication-author-contact-extension: phone +45 02323100) https://dokumenter.test/bilag?id=1&amp;side=2 Blodprøvesvar 2023-09-13T09:09:01+02:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-sender-extension">
          <valueReference>
            <reference value="CareTeam/7f92727d-7748-4f46-8093-b44aa4e65198"/>
          </valueReference>
        </extension>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="regarding-referral"/>
          </coding>
        </category>
        <priority value="routine"/>
        <subject>
          <reference value="Patient/557a7de5-e79d-40e9-af5a-c5bb65fd0e95"/>
        </subject>
        <topic>
          <text value="Sårpleje"/>
        </topic>
        <encounter>
          <reference value="Encounter/2fffc95d-f6d7-4db4-aee7-aaaefa22e0ae"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/8d8bf31f-5c45-4c67-8fa5-b01add312d25"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-datetime-extension">
            <valueDateTime value="2025-11-30T17:28:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-extension">
            <valueReference>
              <reference value="PractitionerRole/0b6e7ec6-984e-4cfd-a81d-bf0b2e9691b9"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4503283539"/>
            </valueContactPoint>
          </extension>
          <contentString value="Kære kollega på Ærø&#xA;Såret på højre læg heler pænt.&#xA;37,5 °C&#xA;&#xA;to  mellemrum&#xA;&#xA;🙂"/>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-datetime-extension">
            <valueDateTime value="2025-11-30T17:28:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-attachment-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:d9183d07-da55-45c8-94a7-856ffcf67268"/>
              <assigner>
                <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-extension">
            <valueReference>
              <reference value="PractitionerRole/850f6065-7abf-4c2b-a1d2-e6f54849fe52"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="09520254"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <contentType value="image/png"/>
            <data value="iVBORw0KGgoAAAANSUhEUgAAAAgAAAAFAQMAAABCXz8WAAAABlBMVEXIEC7///94b0yLAAAAEElEQVR4XmNQYGJgus8AJAEGBQEm+rJ48gAAAABJRU5ErkJggg=="/>
            <title value="Bilag"/>
            <creation value="2023-07-04T13:16:28+02:00"/>
          </contentAttachment>
        </payload>
        <payload>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-datetime-extension">
            <valueDateTime value="2025-11-30T17:28:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-attachment-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:73225e79-3455-4486-b897-07d2777dffde"/>
              <assigner>
                <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-extension">
            <valueReference>
              <reference value="PractitionerRole/31e04aa0-c336-4520-a4d1-346648246912"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+45 02323100"/>
            </valueContactPoint>
          </extension>
          <contentAttachment>
            <url value="https://dokumenter.test/bilag?id=1&amp;side=2"/>
            <title value="Blodprøvesvar"/>
            <creation value="2023-09-13T09:09:01+02:00"/>
          </contentAttachment>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/757acd0b-6526-4976-aaff-6d301a686eb2"/>
    <resource>
      <Provenance>
        <id value="757acd0b-6526-4976-aaff-6d301a686eb2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 757acd0b-6526-4976-aaff-6d301a686eb2</p><p><b>target</b>: MessageHeader/65141cd2-1505-4df0-bc4c-ad218834c68a</p><p><b>occurredDateTime</b>: 2025-11-30T17:28:00+01:00</p><p><b>recorded</b>: 2025-11-30T17:28:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/f2f03c2c-2f1e-4386-a038-450799c73852</p></div>
        </text>
        <target>
          <reference value="MessageHeader/65141cd2-1505-4df0-bc4c-ad218834c68a"/>
        </target>
        <occurredDateTime value="2025-11-30T17:28:00+01:00"/>
        <recorded value="2025-11-30T17:28:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/f2f03c2c-2f1e-4386-a038-450799c73852"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
