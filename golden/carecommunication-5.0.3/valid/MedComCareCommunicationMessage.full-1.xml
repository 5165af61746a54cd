<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="b54da720-3126-40bc-b2ce-8883a0c72c05"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-09-05T11:07:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/2d2ce086-080d-4376-9b34-b8f64e6c230f"/>
    <resource>
      <MessageHeader>
        <id value="2d2ce086-080d-4376-9b34-b8f64e6c230f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 2d2ce086-080d-4376-9b34-b8f64e6c230f</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99790421000016000 Organization/a7cd786d-9335-4e07-aaf5-ec81fb27b2b6</p><p><b>sender</b>: Organization/f23d55a2-9888-4438-a174-eece69b9a83b</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99100411000016000</p><p><b>focus</b>: Communication/2977cc74-c060-4294-b3b3-260499dec152</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99790421000016000"/>
          <receiver>
            <reference value="Organization/a7cd786d-9335-4e07-aaf5-ec81fb27b2b6"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99100411000016000"/>
        </source>
        <focus>
          <reference value="Communication/2977cc74-c060-4294-b3b3-260499dec152"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/ef783e86-f7aa-489b-9747-62055e560828"/>
    <resource>
      <Patient>
        <id value="ef783e86-f7aa-489b-9747-62055e560828"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> ef783e86-f7aa-489b-9747-62055e560828</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 0402320000</p><p><b>name</b>: official Johannessen Michael Krog</p><p><b>telecom</b>: phone +45 04301595 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Pilestræde 30 B Aarup 1170</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
    <resource>
      <Organization>
        <id value="f23d55a2-9888-4438-a174-eece69b9a83b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> f23d55a2-9888-4438-a174-eece69b9a83b</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000100414</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99100411000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/a7cd786d-9335-4e07-aaf5-ec81fb27b2b6"/>
    <resource>
      <Organization>
        <id value="a7cd786d-9335-4e07-aaf5-ec81fb27b2b6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> a7cd786d-9335-4e07-aaf5-ec81fb27b2b6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000790424</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99790421000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000790424"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99790421000016000"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/558275c2-5646-40b2-a58b-a8f57bf0bd3b"/>
    <resource>
      <Practitioner>
        <id value="558275c2-5646-40b2-a58b-a8f57bf0bd3b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 558275c2-5646-40b2-a58b-a8f57bf0bd3b</p><p><b>name</b>: Holm Isabella Vestergaard</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/ed4a9e9e-640c-4de1-ba7c-1aa9fa3b10aa"/>
    <resource>
      <PractitionerRole>
        <id value="ed4a9e9e-640c-4de1-ba7c-1aa9fa3b10aa"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> ed4a9e9e-640c-4de1-ba7c-1aa9fa3b10aa</p><p><b>practitioner</b>: Practitioner/558275c2-5646-40b2-a58b-a8f57bf0bd3b</p><p><b>organization</b>: Organization/f23d55a2-9888-4438-a174-eece69b9a83b</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ tandlaege</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/558275c2-5646-40b2-a58b-a8f57bf0bd3b"/>
        </practitioner>
        <organization>
          <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/fa496487-bfbb-49f4-9e83-b06158c682ab"/>
    <resource>
      <Practitioner>
        <id value="fa496487-bfbb-49f4-9e83-b06158c682ab"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> fa496487-bfbb-49f4-9e83-b06158c682ab</p><p><b>name</b>: Juhl Viktoria Frost</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/9588c87e-7c09-4b68-8c50-d78d456573e7"/>
    <resource>
      <PractitionerRole>
        <id value="9588c87e-7c09-4b68-8c50-d78d456573e7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 9588c87e-7c09-4b68-8c50-d78d456573e7</p><p><b>practitioner</b>: Practitioner/fa496487-bfbb-49f4-9e83-b06158c682ab</p><p><b>organization</b>: Organization/f23d55a2-9888-4438-a174-eece69b9a83b</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sundhedsplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/fa496487-bfbb-49f4-9e83-b06158c682ab"/>
        </practitioner>
        <organization>
          <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/19544774-e6eb-4ae9-9cfe-37bc8c6f0d0e"/>
    <resource>
      <Practitioner>
        <id value="19544774-e6eb-4ae9-9cfe-37bc8c6f0d0e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 19544774-e6eb-4ae9-9cfe-37bc8c6f0d0e</p><p><b>name</b>: Bisgaard Amanda Bundgaard</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/0178fcbc-365d-4b78-9f10-6b4534a2123b"/>
    <resource>
      <PractitionerRole>
        <id value="0178fcbc-365d-4b78-9f10-6b4534a2123b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 0178fcbc-365d-4b78-9f10-6b4534a2123b</p><p><b>practitioner</b>: Practitioner/19544774-e6eb-4ae9-9cfe-37bc8c6f0d0e</p><p><b>organization</b>: Organization/f23d55a2-9888-4438-a174-eece69b9a83b</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ laerer</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/19544774-e6eb-4ae9-9cfe-37bc8c6f0d0e"/>
        </practitioner>
        <organization>
          <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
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
    <fullUrl value="https://journal.test/fhir/CareTeam/a169f878-4a3b-474c-8494-46df767f8066"/>
    <resource>
      <CareTeam>
        <id value="a169f878-4a3b-474c-8494-46df767f8066"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> a169f878-4a3b-474c-8494-46df767f8066</p><p><b>name</b>: Hjemmeplejen Øst</p><p><b>managingOrganization</b>: Organization/f23d55a2-9888-4438-a174-eece69b9a83b</p></div>
        </text>
        <name value="Hjemmeplejen Øst"/>
        <managingOrganization>
          <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/CareTeam/5a7ad305-856c-409b-8ba3-77aaac3ff51e"/>
    <resource>
      <CareTeam>
        <id value="5a7ad305-856c-409b-8ba3-77aaac3ff51e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-careteam"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>CareTeam</b> 5a7ad305-856c-409b-8ba3-77aaac3ff51e</p><p><b>name</b>: Hjemmeplejen Øst</p><p><b>managingOrganization</b>: Organization/a7cd786d-9335-4e07-aaf5-ec81fb27b2b6</p></div>
        </text>
        <name value="Hjemmeplejen Øst"/>
        <managingOrganization>
          <reference value="Organization/a7cd786d-9335-4e07-aaf5-ec81fb27b2b6"/>
        </managingOrganization>
      </CareTeam>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Encounter/d6e0b127-0cf5-4c73-9b3c-2366873704c1"/>
    <resource>
      <Encounter>
        <id value="d6e0b127-0cf5-4c73-9b3c-2366873704c1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-encounter"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Encounter</b> d6e0b127-0cf5-4c73-9b3c-2366873704c1</p><p><b>status</b>: in-progress</p><p><b>class</b>: http://terminology.hl7.org/CodeSystem/v3-ActCode IMP</p><p><b>subject</b>: Patient/ef783e86-f7aa-489b-9747-62055e560828</p><p><b>episodeOfCare</b>: https://sor2.sum.dsdn.dk/#id=99100411000016000 73dfdf37-d98c-4f48-a171-40c3becdc920</p><p><b>episodeOfCare</b>: https://www.esundhed.dk/Registre/Landspatientregisteret urn:uuid:a45d66e9-cd38-507f-9213-41aeee8a4b5b</p><p><b>serviceProvider</b>: Organization/f23d55a2-9888-4438-a174-eece69b9a83b</p></div>
        </text>
        <status value="in-progress"/>
        <class>
          <system value="http://terminology.hl7.org/CodeSystem/v3-ActCode"/>
          <code value="IMP"/>
        </class>
        <subject>
          <reference value="Patient/ef783e86-f7aa-489b-9747-62055e560828"/>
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
          <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
        </serviceProvider>
      </Encounter>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/2977cc74-c060-4294-b3b3-260499dec152"/>
    <resource>
      <Communication>
        <id value="2977cc74-c060-4294-b3b3-260499dec152"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 2977cc74-c060-4294-b3b3-260499dec152</p><p><b>extension</b>: (medcom-core-sender-extension: CareTeam/a169f878-4a3b-474c-8494-46df767f8066)</p><p><b>identifier</b>: urn:uuid:28519f58-9891-4639-bd7f-efa51b1a68d6</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes regarding-referral</p><p><b>priority</b>: routine</p><p><b>subject</b>: Patient/ef783e86-f7aa-489b-9747-62055e560828</p><p><b>topic</b>: Genoptræning &amp; hjælpemidler</p><p><b>encounter</b>: Encounter/d6e0b127-0cf5-4c73-9b3c-2366873704c1</p><p><b>recipient</b>: CareTeam/5a7ad305-856c-409b-8ba3-77aaac3ff51e</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-09-05T11:07:00+02:00); (medcom-core-identifier-extension: urn:uuid:8e4b6273-106c-4743-9cc8-c5a993e46d8b Organization/f23d55a2-9888-4438-a174-eece69b9a83b); (medcom-core-practitioner-extension: PractitionerRole/ed4a9e9e-640c-4de1-ba7c-1aa9fa3b10aa); (medcom-core-contact-extension: phone 08167132) Kære kollega på Ærø<br/>
Kan I sende den seneste medicinliste?<br/>
<br/>
»café« – 5 €</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-09-05T11:07:00+02:00); (medcom-core-identifier-extension: urn:uuid:de8f1c30-c437-4d6b-9663-8b6e48d1ed7a Organization/f23d55a2-9888-4438-a174-eece69b9a83b); (medcom-core-practitioner-extension: PractitionerRole/9588c87e-7c09-4b68-8c50-d78d456573e7); (medcom-core-contact-extension: phone +4500143230) image/tiff Blodprøvesvar 2023-04-09T08:02:38+02:00</p><p><b>payload</b>: (medcom-core-datetime-extension: 2025-09-05T11:07:00+02:00); (medcom-core-identifier-extension: urn:uuid:9cd40e4b-1e15-414e-a99d-ddadb059f04f Organization/f23d55a2-9888-4438-a174-eece69b9a83b); (medcom-core-practitioner-extension: PractitionerRole/0178fcbc-365d-4b78-9f10-6b4534a2123b); (medcom-core-contact-extension: phone 01783577) https://dokumenter.test/bilag?id=1&amp;side=2 EKG "hvile" 2023-04-10T16:39:43+02:00</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-sender-extension">
          <valueReference>
            <reference value="CareTeam/a169f878-4a3b-474c-8494-46df767f8066"/>
          </valueReference>
        </extension>
        <identifier>
          <value value="urn:uuid:28519f58-9891-4639-bd7f-efa51b1a68d6"/>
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
          <reference value="Patient/ef783e86-f7aa-489b-9747-62055e560828"/>
        </subject>
        <topic>
          <text value="Genoptræning &amp; hjælpemidler"/>
        </topic>
        <encounter>
          <reference value="Encounter/d6e0b127-0cf5-4c73-9b3c-2366873704c1"/>
        </encounter>
        <recipient>
          <reference value="CareTeam/5a7ad305-856c-409b-8ba3-77aaac3ff51e"/>
        </recipient>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2025-09-05T11:07:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:8e4b6273-106c-4743-9cc8-c5a993e46d8b"/>
              <assigner>
                <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/ed4a9e9e-640c-4de1-ba7c-1aa9fa3b10aa"/>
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
              <value value="urn:uuid:de8f1c30-c437-4d6b-9663-8b6e48d1ed7a"/>
              <assigner>
                <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/9588c87e-7c09-4b68-8c50-d78d456573e7"/>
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
              <value value="urn:uuid:9cd40e4b-1e15-414e-a99d-ddadb059f04f"/>
              <assigner>
                <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/0178fcbc-365d-4b78-9f10-6b4534a2123b"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/c89801dd-f82b-4639-96f2-fce8f76bef6f"/>
    <resource>
      <Provenance>
        <id value="c89801dd-f82b-4639-96f2-fce8f76bef6f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> c89801dd-f82b-4639-96f2-fce8f76bef6f</p><p><b>target</b>: MessageHeader/2d2ce086-080d-4376-9b34-b8f64e6c230f</p><p><b>occurredDateTime</b>: 2025-09-05T11:07:00+02:00</p><p><b>recorded</b>: 2025-09-05T11:07:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/f23d55a2-9888-4438-a174-eece69b9a83b</p><p><b>entity</b>: source urn:uuid:8e4b6273-106c-4743-9cc8-c5a993e46d8b</p><p><b>entity</b>: source urn:uuid:de8f1c30-c437-4d6b-9663-8b6e48d1ed7a</p><p><b>entity</b>: source urn:uuid:9cd40e4b-1e15-414e-a99d-ddadb059f04f</p></div>
        </text>
        <target>
          <reference value="MessageHeader/2d2ce086-080d-4376-9b34-b8f64e6c230f"/>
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
            <reference value="Organization/f23d55a2-9888-4438-a174-eece69b9a83b"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:8e4b6273-106c-4743-9cc8-c5a993e46d8b"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:de8f1c30-c437-4d6b-9663-8b6e48d1ed7a"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:9cd40e4b-1e15-414e-a99d-ddadb059f04f"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
