<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="74f9d585-cb2b-4f4b-b6d3-0dd6e9c78699"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/notes/StructureDefinition/medcom-notes-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:11531e97-6614-4625-ab6e-ebfe986ac02f"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2025-03-30T13:54:35+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/71eef4d8-42b8-4523-b033-1935d0894e7e"/>
    <resource>
      <Composition>
        <id value="71eef4d8-42b8-4523-b033-1935d0894e7e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/notes/StructureDefinition/medcom-notes-composition|1.0"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> 71eef4d8-42b8-4523-b033-1935d0894e7e http://medcomfhir.dk/ig/notes/StructureDefinition/medcom-notes-composition|1.0</p><p><b>language</b>: da</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:2db0f7ca-4235-42f2-b328-e933c2d97d29</p><p><b>status</b>: final</p><p><b>type</b>: http://snomed.info/sct 866144008 Encounter note</p><p><b>category</b>: http://medcomfhir.dk/ig/xdsmetadata/CodeSystem/MedCom-ihe-classcode-CS 001 Klinisk rapport</p><p><b>subject</b>: Patient/085693a9-c6cb-4c5c-93c5-d38f65dc96cd</p><p><b>date</b>: 2025-03-30T13:04:00+02:00</p><p><b>author</b>: Organization/31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e</p><p><b>author</b>: Practitioner/491be1a9-d7e8-40d0-b69f-2e111a5cd44b</p><p><b>title</b>: Journalnotat for 0302700000</p><p><b>confidentiality</b>: N</p><p><b>event</b>: 2025-03-29T03:37:50+01:00 2025-03-29T03:46:25+01:00</p><p><b>section</b>: Observation/a9c2d1fc-a807-4be5-8d1e-f399495b5f2d</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:2db0f7ca-4235-42f2-b328-e933c2d97d29"/>
        </identifier>
        <status value="final"/>
        <type>
          <coding>
            <system value="http://snomed.info/sct"/>
            <code value="866144008"/>
            <display value="Encounter note"/>
          </coding>
        </type>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/xdsmetadata/CodeSystem/MedCom-ihe-classcode-CS"/>
            <code value="001"/>
            <display value="Klinisk rapport"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/085693a9-c6cb-4c5c-93c5-d38f65dc96cd"/>
        </subject>
        <date value="2025-03-30T13:04:00+02:00"/>
        <author>
          <reference value="Organization/31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e"/>
        </author>
        <author>
          <reference value="Practitioner/491be1a9-d7e8-40d0-b69f-2e111a5cd44b"/>
        </author>
        <title value="Journalnotat for 0302700000"/>
        <confidentiality value="N"/>
        <event>
          <period>
            <start value="2025-03-29T03:37:50+01:00"/>
            <end value="2025-03-29T03:46:25+01:00"/>
          </period>
        </event>
        <section>
          <entry>
            <reference value="Observation/a9c2d1fc-a807-4be5-8d1e-f399495b5f2d"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/085693a9-c6cb-4c5c-93c5-d38f65dc96cd"/>
    <resource>
      <Patient>
        <id value="085693a9-c6cb-4c5c-93c5-d38f65dc96cd"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 085693a9-c6cb-4c5c-93c5-d38f65dc96cd</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 0302700000</p><p><b>name</b>: official Vinther Sandra Østergaard</p><p><b>telecom</b>: phone +45 02558481</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1970-02-03</p><p><b>address</b>: Birkevej 53 B Ganløse 5545</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="0302700000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Vinther"/>
          <given value="Sandra"/>
          <given value="Østergaard"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+45 02558481"/>
        </telecom>
        <gender value="female"/>
        <birthDate value="1970-02-03"/>
        <address>
          <line value="Birkevej 53 B"/>
          <city value="Ganløse"/>
          <postalCode value="5545"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e"/>
    <resource>
      <Organization>
        <id value="31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99483411000016005</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 995806</p><p><b>identifier</b>: http://www.gs1.org/gln 9520000483418</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99483411000016005"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="995806"/>
        </identifier>
        <identifier>
          <system value="http://www.gs1.org/gln"/>
          <value value="9520000483418"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/491be1a9-d7e8-40d0-b69f-2e111a5cd44b"/>
    <resource>
      <Practitioner>
        <id value="491be1a9-d7e8-40d0-b69f-2e111a5cd44b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 491be1a9-d7e8-40d0-b69f-2e111a5cd44b</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:e50d9d18-293e-5518-bde7-b3212f8e4652</p><p><b>name</b>: van der Müller Alfred Bjerg</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:e50d9d18-293e-5518-bde7-b3212f8e4652"/>
        </identifier>
        <name>
          <family value="van der Müller"/>
          <given value="Alfred"/>
          <given value="Bjerg"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/7aee9bb1-451d-4357-ba12-c363f4a8244a"/>
    <resource>
      <PractitionerRole>
        <id value="7aee9bb1-451d-4357-ba12-c363f4a8244a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 7aee9bb1-451d-4357-ba12-c363f4a8244a</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:ec14bb4a-9c83-529e-83c5-cfe7e80e537f</p><p><b>practitioner</b>: Practitioner/491be1a9-d7e8-40d0-b69f-2e111a5cd44b</p><p><b>organization</b>: Organization/31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ ledendelaegesekretaer</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:ec14bb4a-9c83-529e-83c5-cfe7e80e537f"/>
        </identifier>
        <practitioner>
          <reference value="Practitioner/491be1a9-d7e8-40d0-b69f-2e111a5cd44b"/>
        </practitioner>
        <organization>
          <reference value="Organization/31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="ledendelaegesekretaer"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/a9c2d1fc-a807-4be5-8d1e-f399495b5f2d"/>
    <resource>
      <Observation>
        <id value="a9c2d1fc-a807-4be5-8d1e-f399495b5f2d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/notes/StructureDefinition/medcom-notes-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> a9c2d1fc-a807-4be5-8d1e-f399495b5f2d</p><p><b>extension</b>: (medcom-observation-value-attachment-extension: text/html)</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:dd163eb6-e112-440b-935d-0b8905475495</p><p><b>status</b>: final</p><p><b>code</b>: http://snomed.info/sct 866144008 Encounter note</p><p><b>subject</b>: Patient/085693a9-c6cb-4c5c-93c5-d38f65dc96cd</p><p><b>effectiveDateTime</b>: 2025-03-29T03:37:50+01:00</p><p><b>performer</b>: Organization/31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e</p><p><b>performer</b>: PractitionerRole/7aee9bb1-451d-4357-ba12-c363f4a8244a</p><p><b>performer</b>: Practitioner/491be1a9-d7e8-40d0-b69f-2e111a5cd44b</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-observation-value-attachment-extension">
          <valueAttachment>
            <contentType value="text/html"/>
            <data value="PHA+S8OmcmUga29sbGVnYSBww6Ugw4Zyw7g8YnIvPsWBdWthc3ogxZ5haGluPGJyLz48YnIvPkJsb2RwcsO4dmVybmUgdmlzZXIgaW50ZXQgbnl0Ljxici8+PGJyLz5Cb3JnZXJlbiBlciB1ZHNrcmV2ZXQgaSBkYWcuIHRvICBtZWxsZW1ydW08YnIvPiZsdDtiJmd0O2lra2UgZmVkJmx0Oy9iJmd0Ozxici8+PGJyLz5mw7hyCWVmdGVyIDx0dD48dT48aT5Lw6ZyZSBrb2xsZWdhIHDDpSDDhnLDuDxici8+w6bDuMOlIMOGw5jDhTxici8+YStiOmM/ZCdlPC9pPjwvdT48L3R0PiA8dHQ+PGk+S8OmcmUga29sbGVnYSBww6Ugw4Zyw7g8YnIvPnRvICBtZWxsZW1ydW08YnIvPjxici8+VGFrIGZvciBzdmFyZXQuPGJyLz48YnIvPlZlbmxpZyBoaWxzZW48YnIvPjEwwqBtZzxici8+Vmkga29tbWVyIHDDpSBiZXPDuGcgdGlyc2RhZyBrbC4gMTAuMzAuPGJyLz4zNyw1IMKwQzwvaT48L3R0PiA8dHQ+PGI+S8OmcmUga29sbGVnYSBww6Ugw4Zyw7g8YnIvPnRvICBtZWxsZW1ydW0gXV0mZ3Q7PC9iPjwvdHQ+PC9wPg=="/>
          </valueAttachment>
        </extension>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:dd163eb6-e112-440b-935d-0b8905475495"/>
        </identifier>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://snomed.info/sct"/>
            <code value="866144008"/>
            <display value="Encounter note"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/085693a9-c6cb-4c5c-93c5-d38f65dc96cd"/>
        </subject>
        <effectiveDateTime value="2025-03-29T03:37:50+01:00"/>
        <performer>
          <reference value="Organization/31ce4a58-c5b4-4ad6-8f0f-cacf6eba131e"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/7aee9bb1-451d-4357-ba12-c363f4a8244a"/>
        </performer>
        <performer>
          <reference value="Practitioner/491be1a9-d7e8-40d0-b69f-2e111a5cd44b"/>
        </performer>
      </Observation>
    </resource>
  </entry>
</Bundle>
