<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="3ba65835-6f7c-4ad0-8d64-2473a3fb19d7"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-11-30T17:28:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/f3bc8331-1145-46eb-8550-c5d33c3bf82f"/>
    <resource>
      <MessageHeader>
        <id value="f3bc8331-1145-46eb-8550-c5d33c3bf82f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> f3bc8331-1145-46eb-8550-c5d33c3bf82f</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99036321000016004 Organization/b5e1fd5a-4a42-4c7f-a71f-d7496e965909</p><p><b>sender</b>: Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99676311000016000</p><p><b>focus</b>: Communication/733d4845-c86d-48f6-8ad4-57020d50f0ac</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99036321000016004"/>
          <receiver>
            <reference value="Organization/b5e1fd5a-4a42-4c7f-a71f-d7496e965909"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99676311000016000"/>
        </source>
        <focus>
          <reference value="Communication/733d4845-c86d-48f6-8ad4-57020d50f0ac"/>
        </focus>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/fd25d1c8-8884-4537-b768-5f552cb2b680"/>
    <resource>
      <Patient>
        <id value="fd25d1c8-8884-4537-b768-5f552cb2b680"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> fd25d1c8-8884-4537-b768-5f552cb2b680</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2112900000</p><p><b>name</b>: official Simonsen Emil Lund</p><p><b>telecom</b>: phone 09405783 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Elmevej 43, 2. th. Padborg 6937</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
    <resource>
      <Organization>
        <id value="b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> b1ddc1b5-993f-4d8c-b91d-c27033222edf</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000676315</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99676311000016000</p><p><b>name</b>: Testklinikken</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/b5e1fd5a-4a42-4c7f-a71f-d7496e965909"/>
    <resource>
      <Organization>
        <id value="b5e1fd5a-4a42-4c7f-a71f-d7496e965909"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> b5e1fd5a-4a42-4c7f-a71f-d7496e965909</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000036324</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99036321000016004</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000036324"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99036321000016004"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/9a74e90e-0386-4f90-af0a-6545cc50a0c3"/>
    <resource>
      <Practitioner>
        <id value="9a74e90e-0386-4f90-af0a-6545cc50a0c3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 9a74e90e-0386-4f90-af0a-6545cc50a0c3</p><p><b>name</b>: Jakobsen Ellen-Margrethe Mølgaard</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/c20f3c64-cfe7-4f9f-904c-1d817c44dd67"/>
    <resource>
      <PractitionerRole>
        <id value="c20f3c64-cfe7-4f9f-904c-1d817c44dd67"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> c20f3c64-cfe7-4f9f-904c-1d817c44dd67</p><p><b>practitioner</b>: Practitioner/9a74e90e-0386-4f90-af0a-6545cc50a0c3</p><p><b>organization</b>: Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ zoneterapeut Visitator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/9a74e90e-0386-4f90-af0a-6545cc50a0c3"/>
        </practitioner>
        <organization>
          <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/ac824dba-9126-4a8a-ac4b-07973f023a3e"/>
    <resource>
      <Practitioner>
        <id value="ac824dba-9126-4a8a-ac4b-07973f023a3e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> ac824dba-9126-4a8a-ac4b-07973f023a3e</p><p><b>name</b>: Toft Sofie Feldt</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/5ecdbfeb-ed43-406a-80d0-c447110e9e17"/>
    <resource>
      <PractitionerRole>
        <id value="5ecdbfeb-ed43-406a-80d0-c447110e9e17"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 5ecdbfeb-ed43-406a-80d0-c447110e9e17</p><p><b>practitioner</b>: Practitioner/ac824dba-9126-4a8a-ac4b-07973f023a3e</p><p><b>organization</b>: Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ fodterapeut Sårsygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/ac824dba-9126-4a8a-ac4b-07973f023a3e"/>
        </practitioner>
        <organization>
          <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/f00fa38c-7b49-4f39-8f86-04143014b256"/>
    <resource>
      <Practitioner>
        <id value="f00fa38c-7b49-4f39-8f86-04143014b256"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> f00fa38c-7b49-4f39-8f86-04143014b256</p><p><b>name</b>: Bonde Carl Dam</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/e771a5d7-660e-4075-9679-6158ddb37a63"/>
    <resource>
      <PractitionerRole>
        <id value="e771a5d7-660e-4075-9679-6158ddb37a63"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> e771a5d7-660e-4075-9679-6158ddb37a63</p><p><b>practitioner</b>: Practitioner/f00fa38c-7b49-4f39-8f86-04143014b256</p><p><b>organization</b>: Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ plejehjemsassistent Sårsygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/f00fa38c-7b49-4f39-8f86-04143014b256"/>
        </practitioner>
        <organization>
          <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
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
    <fullUrl value="https://journal.test/fhir/CareTeam/f2cb1eba-7d9a-43ed-97ba-328daab5a2d5"/>
    <resource>
      <CareTeam>
        <id value="f2cb1eba-7d9a-43ed-97ba-328daab5a2d5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> f2cb1eba-7d9a-43ed-97ba-328daab5a2d5</p><p><b>name</b>: Sårteamet</p><p><b>managingOrganization</b>: Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf</p></div>
        </text>
        <name value="Sårteamet"/>
        <managingOrganization>
          <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/bd54f34f-9122-4d07-a436-8df1e3828f2e"/>
    <resource>
      <CareTeam>
        <id value="bd54f34f-9122-4d07-a436-8df1e3828f2e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> bd54f34f-9122-4d07-a436-8df1e3828f2e</p><p><b>name</b>: Sårteamet</p><p><b>managingOrganization</b>: Organization/b5e1fd5a-4a42-4c7f-a71f-d7496e965909</p></div>
        </text>
        <name value="Sårteamet"/>
        <managingOrganization>
          <reference value="Organization/b5e1fd5a-4a42-4c7f-a71f-d7496e965909"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/52df407f-0e3c-4cf2-8618-337c9829825d"/>
    <resource>
      <Encounter>
        <id value="52df407f-0e3c-4cf2-8618-337c9829825d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> 52df407f-0e3c-4cf2-8618-337c9829825d</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/fd25d1c8-8884-4537-b768-5f552cb2b680</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99676311000016000 f5f1de26-9133-462d-b018-19becd7b3401</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:537b3c15-f396-5f8d-bc35-13a52e809e29</p><p><b>serviceProvider</b>: Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/fd25d1c8-8884-4537-b768-5f552cb2b680"/>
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
          <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/733d4845-c86d-48f6-8ad4-57020d50f0ac"/>
    <resource>
      <Communication>
        <id value="733d4845-c86d-48f6-8ad4-57020d50f0ac"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 733d4845-c86d-48f6-8ad4-57020d50f0ac</p><p><b>extension</b>: (medcom-carecommunication-sender-extension: CareTeam/f2cb1eba-7d9a-43ed-97ba-328daab5a2d5)</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: routine</p><p><b>subject</b>: Patient/fd25d1c8-8884-4537-b768-5f552cb2b680</p><p><b>topic</b>: Sårpleje</p><p><b>encounter</b>: Encounter/52df407f-0e3c-4cf2-8618-337c9829825d</p><p><b>recipient</b>: CareTeam/bd54f34f-9122-4d07-a436-8df1e3828f2e</p><p><b>payload</b>: (medcom-carecommunication-datetime-extension: 2025-11-30T17:28:00+01:00); (medcom-carecommunication-author-extension: PractitionerRole/c20f3c64-cfe7-4f9f-904c-1d817c44dd67); (medcom-carecommunication-author-contact-extension: phone +4503283539) Kære kollega på Ærø<br/>
Såret på højre læg heler pænt.<br/>
37,5 °C<br/>
<br/>
to  mellemrum<br/>
<br/>
🙂</p><p><b>payload</b>: (medcom-carecommunication-datetime-extension: 2025-11-30T17:28:00+01:00); (medcom-carecommunication-attachment-identifier-extension: urn:uuid:e51b52e3-0a92-4f40-9a0c-cb47c3f2582e Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf); (medcom-carecommunication-author-extension: PractitionerRole/5ecdbfeb-ed43-406a-80d0-c447110e9e17); (medcom-carecommunication-author-contact-extension: phone 09520254) image/png Bilag 2023-07-04T13:16:28+02:00</p><p><b>payload</b>: (medcom-carecommunication-datetime-extension: 2025-11-30T17:28:00+01:00); (medcom-carecommunication-attachment-identifier-extension: urn:uuid:de747cff-eb9d-4150-9854-5b72404c9017 Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf); (medcom-carecommunication-author-extension: PractitionerRole/e771a5d7-660e-4075-9679-6158ddb37a63); (medcom-carecommunication-author-contact-extension: phone +45 02323100) https://dokumenter.test/bilag?id=1&amp;side=2 Blodprøvesvar 2023-09-13T09:09:01+02:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-sender-extension">
          <valueReference>
            <reference value="CareTeam/f2cb1eba-7d9a-43ed-97ba-328daab5a2d5"/>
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
          <reference value="Patient/fd25d1c8-8884-4537-b768-5f552cb2b680"/>
        </subject>
        <topic>
          <text value="Sårpleje"/>
        </topic>
        <encounter>
          <reference value="Encounter/52df407f-0e3c-4cf2-8618-337c9829825d"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/bd54f34f-9122-4d07-a436-8df1e3828f2e"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-datetime-extension">
            <valueDateTime value="2025-11-30T17:28:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-extension">
            <valueReference>
              <reference value="PractitionerRole/c20f3c64-cfe7-4f9f-904c-1d817c44dd67"/>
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
              <value value="urn:uuid:e51b52e3-0a92-4f40-9a0c-cb47c3f2582e"/>
              <assigner>
                <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-extension">
            <valueReference>
              <reference value="PractitionerRole/5ecdbfeb-ed43-406a-80d0-c447110e9e17"/>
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
              <value value="urn:uuid:de747cff-eb9d-4150-9854-5b72404c9017"/>
              <assigner>
                <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-extension">
            <valueReference>
              <reference value="PractitionerRole/e771a5d7-660e-4075-9679-6158ddb37a63"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/6d1c7c17-3254-4689-b25f-60380a69c532"/>
    <resource>
      <Provenance>
        <id value="6d1c7c17-3254-4689-b25f-60380a69c532"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 6d1c7c17-3254-4689-b25f-60380a69c532</p><p><b>target</b>: MessageHeader/f3bc8331-1145-46eb-8550-c5d33c3bf82f</p><p><b>occurredDateTime</b>: 2025-11-30T17:28:00+01:00</p><p><b>recorded</b>: 2025-11-30T17:28:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf</p></div>
        </text>
        <target>
          <reference value="MessageHeader/f3bc8331-1145-46eb-8550-c5d33c3bf82f"/>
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
            <reference value="Organization/b1ddc1b5-993f-4d8c-b91d-c27033222edf"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
