<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="98fb9382-c5c5-4d6b-8f5b-679d6d0854a6"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-10-02T16:42:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/091fa6b9-3be8-4b9c-bdff-e0833166e5ed"/>
    <resource>
      <MessageHeader>
        <id value="091fa6b9-3be8-4b9c-bdff-e0833166e5ed"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 091fa6b9-3be8-4b9c-bdff-e0833166e5ed</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99033721000016000 Organization/cb45631e-b749-47fe-b8fd-1bf4d8cc05e1</p><p><b>sender</b>: Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99927211000016000</p><p><b>focus</b>: Communication/655c3857-746e-4a19-9645-50a815916036</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99033721000016000"/>
          <receiver>
            <reference value="Organization/cb45631e-b749-47fe-b8fd-1bf4d8cc05e1"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99927211000016000"/>
        </source>
        <focus>
          <reference value="Communication/655c3857-746e-4a19-9645-50a815916036"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/5e4298bd-84d1-4723-b94c-693049b94b18"/>
    <resource>
      <Patient>
        <id value="5e4298bd-84d1-4723-b94c-693049b94b18"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 5e4298bd-84d1-4723-b94c-693049b94b18</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1802430000</p><p><b>name</b>: official Henriksen Harald Dam</p><p><b>telecom</b>: phone +45 02449736 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Uplandsvej 199 Haslev 7958</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
    <resource>
      <Organization>
        <id value="b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> b0c70663-3e57-4ed3-9aed-aa29c365093f</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000927219</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99927211000016000</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000927219"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99927211000016000"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/cb45631e-b749-47fe-b8fd-1bf4d8cc05e1"/>
    <resource>
      <Organization>
        <id value="cb45631e-b749-47fe-b8fd-1bf4d8cc05e1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> cb45631e-b749-47fe-b8fd-1bf4d8cc05e1</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000033729</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99033721000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000033729"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99033721000016000"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/c71d7730-89f9-472d-a278-3c5c6894114d"/>
    <resource>
      <Practitioner>
        <id value="c71d7730-89f9-472d-a278-3c5c6894114d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> c71d7730-89f9-472d-a278-3c5c6894114d</p><p><b>name</b>: O'Neill Jette Bjerre</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/237b8283-8cbb-4248-8c4b-2087bd6fe571"/>
    <resource>
      <PractitionerRole>
        <id value="237b8283-8cbb-4248-8c4b-2087bd6fe571"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 237b8283-8cbb-4248-8c4b-2087bd6fe571</p><p><b>practitioner</b>: Practitioner/c71d7730-89f9-472d-a278-3c5c6894114d</p><p><b>organization</b>: Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ cheflaege</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/c71d7730-89f9-472d-a278-3c5c6894114d"/>
        </practitioner>
        <organization>
          <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/d3729ca3-ce41-4280-97bf-21720b0bccca"/>
    <resource>
      <Practitioner>
        <id value="d3729ca3-ce41-4280-97bf-21720b0bccca"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> d3729ca3-ce41-4280-97bf-21720b0bccca</p><p><b>name</b>: Beckmann Hanne Mose</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/50247c29-9d57-4822-be5c-9ca32f8fe2fe"/>
    <resource>
      <PractitionerRole>
        <id value="50247c29-9d57-4822-be5c-9ca32f8fe2fe"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 50247c29-9d57-4822-be5c-9ca32f8fe2fe</p><p><b>practitioner</b>: Practitioner/d3729ca3-ce41-4280-97bf-21720b0bccca</p><p><b>organization</b>: Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sygehuslaege</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/d3729ca3-ce41-4280-97bf-21720b0bccca"/>
        </practitioner>
        <organization>
          <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/863306a7-a4f9-4c65-979b-53eb97b0bf00"/>
    <resource>
      <Practitioner>
        <id value="863306a7-a4f9-4c65-979b-53eb97b0bf00"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 863306a7-a4f9-4c65-979b-53eb97b0bf00</p><p><b>name</b>: Johannsen Lone Lund</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/c1c6d53b-742c-48cd-a478-6990c92ad80f"/>
    <resource>
      <PractitionerRole>
        <id value="c1c6d53b-742c-48cd-a478-6990c92ad80f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> c1c6d53b-742c-48cd-a478-6990c92ad80f</p><p><b>practitioner</b>: Practitioner/863306a7-a4f9-4c65-979b-53eb97b0bf00</p><p><b>organization</b>: Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/863306a7-a4f9-4c65-979b-53eb97b0bf00"/>
        </practitioner>
        <organization>
          <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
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
    <fullUrl value="https://journal.test/fhir/CareTeam/ddbe4815-b121-4415-899a-759a67372de2"/>
    <resource>
      <CareTeam>
        <id value="ddbe4815-b121-4415-899a-759a67372de2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> ddbe4815-b121-4415-899a-759a67372de2</p><p><b>name</b>: Træning &amp; Rehabilitering</p><p><b>managingOrganization</b>: Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f</p></div>
        </text>
        <name value="Træning &amp; Rehabilitering"/>
        <managingOrganization>
          <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/ea81489c-22e6-45b1-9dc3-7b929cd077f3"/>
    <resource>
      <CareTeam>
        <id value="ea81489c-22e6-45b1-9dc3-7b929cd077f3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> ea81489c-22e6-45b1-9dc3-7b929cd077f3</p><p><b>name</b>: Træning &amp; Rehabilitering</p><p><b>managingOrganization</b>: Organization/cb45631e-b749-47fe-b8fd-1bf4d8cc05e1</p></div>
        </text>
        <name value="Træning &amp; Rehabilitering"/>
        <managingOrganization>
          <reference value="Organization/cb45631e-b749-47fe-b8fd-1bf4d8cc05e1"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/3ed749b3-08a6-426e-94d9-655b2d2a78c8"/>
    <resource>
      <Encounter>
        <id value="3ed749b3-08a6-426e-94d9-655b2d2a78c8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> 3ed749b3-08a6-426e-94d9-655b2d2a78c8</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/5e4298bd-84d1-4723-b94c-693049b94b18</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99927211000016000 0899bbd1-e726-48e1-82d9-f3c0f18987c0</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:793c7dbd-fb3e-5f45-85f9-cf7170e60ab6</p><p><b>serviceProvider</b>: Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/5e4298bd-84d1-4723-b94c-693049b94b18"/>
        </subject>
        <episodeOfCare>
          <identifier>
            <system value="https://sor2.sum.dsdn.dk/#id=99927211000016000"/>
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
          <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/655c3857-746e-4a19-9645-50a815916036"/>
    <resource>
      <Communication>
        <id value="655c3857-746e-4a19-9645-50a815916036"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 655c3857-746e-4a19-9645-50a815916036</p><p><b>extension</b>: (medcom-core-sender-extension: CareTeam/ddbe4815-b121-4415-899a-759a67372de2)</p><p><b>identifier</b>: urn:uuid:781d70c5-329e-4f44-a598-75584fd01f99</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: routine</p><p><b>subject</b>: Patient/5e4298bd-84d1-4723-b94c-693049b94b18</p><p><b>topic</b>: BT &gt; 140</p><p><b>encounter</b>: Encounter/3ed749b3-08a6-426e-94d9-655b2d2a78c8</p><p><b>recipient</b>: CareTeam/ea81489c-22e6-45b1-9dc3-7b929cd077f3</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-10-02T16:42:00+02:00); (medcom-core-identifier-extension: urn:uuid:5e327d8c-213e-402f-bccf-3d3d0f76cc62 Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f); (medcom-core-practitioner-extension: PractitionerRole/237b8283-8cbb-4248-8c4b-2087bd6fe571); (medcom-core-contact-extension: phone +45 04341328) Kære kollega på Ærø<br/>
Blodprøverne viser intet nyt.<br/>
»café« – 5 €<br/>
Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger.</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-10-02T16:42:00+02:00); (medcom-core-identifier-extension: urn:uuid:924131d0-b3af-4fd8-84c9-0da9864580f5 Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f); (medcom-core-practitioner-extension: PractitionerRole/50247c29-9d57-4822-be5c-9ca32f8fe2fe); (medcom-core-contact-extension: phone +45 00676265) application/pdf Blodprøvesvar 2023-05-14T23:13:20+02:00</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-10-02T16:42:00+02:00); (medcom-core-identifier-extension: urn:uuid:aa9f1a54-745d-411c-b718-d9193d01bb4c Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f); (medcom-core-practitioner-extension: PractitionerRole/c1c6d53b-742c-48cd-a478-6990c92ad80f); (medcom-core-contact-extension: phone +4503260247) https://dokumenter.test/bilag?id=1&amp;side=2 EKG "hvile" 2023-12-07T09:40:25+01:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-sender-extension">
          <valueReference>
            <reference value="CareTeam/ddbe4815-b121-4415-899a-759a67372de2"/>
          </valueReference>
        </extension>
        <identifier>
          <value value="urn:uuid:781d70c5-329e-4f44-a598-75584fd01f99"/>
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
          <reference value="Patient/5e4298bd-84d1-4723-b94c-693049b94b18"/>
        </subject>
        <topic>
          <text value="BT &gt; 140"/>
        </topic>
        <encounter>
          <reference value="Encounter/3ed749b3-08a6-426e-94d9-655b2d2a78c8"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/ea81489c-22e6-45b1-9dc3-7b929cd077f3"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-10-02T16:42:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:5e327d8c-213e-402f-bccf-3d3d0f76cc62"/>
              <assigner>
                <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/237b8283-8cbb-4248-8c4b-2087bd6fe571"/>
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
              <value value="urn:uuid:924131d0-b3af-4fd8-84c9-0da9864580f5"/>
              <assigner>
                <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/50247c29-9d57-4822-be5c-9ca32f8fe2fe"/>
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
              <value value="urn:uuid:aa9f1a54-745d-411c-b718-d9193d01bb4c"/>
              <assigner>
                <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/c1c6d53b-742c-48cd-a478-6990c92ad80f"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/490eb7e0-0602-4c81-b31b-8ba8a20effec"/>
    <resource>
      <Provenance>
        <id value="490eb7e0-0602-4c81-b31b-8ba8a20effec"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 490eb7e0-0602-4c81-b31b-8ba8a20effec</p><p><b>target</b>: MessageHeader/091fa6b9-3be8-4b9c-bdff-e0833166e5ed</p><p><b>occurredDateTime</b>: 2025-10-02T16:42:00+02:00</p><p><b>recorded</b>: 2025-10-02T16:42:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f</p><p><b>entity</b>: source urn:uuid:5e327d8c-213e-402f-bccf-3d3d0f76cc62</p><p><b>entity</b>: source urn:uuid:924131d0-b3af-4fd8-84c9-0da9864580f5</p><p><b>entity</b>: source urn:uuid:aa9f1a54-745d-411c-b718-d9193d01bb4c</p></div>
        </text>
        <target>
          <reference value="MessageHeader/091fa6b9-3be8-4b9c-bdff-e0833166e5ed"/>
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
            <reference value="Organization/b0c70663-3e57-4ed3-9aed-aa29c365093f"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:5e327d8c-213e-402f-bccf-3d3d0f76cc62"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:924131d0-b3af-4fd8-84c9-0da9864580f5"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:aa9f1a54-745d-411c-b718-d9193d01bb4c"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
