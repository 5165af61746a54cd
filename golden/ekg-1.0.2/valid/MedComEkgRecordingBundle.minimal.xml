<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="6278e0a6-0653-4d2f-a094-206b50b06f03"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:1a95f948-e7e2-46d2-88db-b46caf142957"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2025-06-27T17:18:28+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/ae527b8f-9045-432b-bd3b-b059d78e1ad0"/>
    <resource>
      <Composition>
        <id value="ae527b8f-9045-432b-bd3b-b059d78e1ad0"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-composition|1.0"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> ae527b8f-9045-432b-bd3b-b059d78e1ad0 http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-composition|1.0</p><p><b>language</b>: da</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:89472138-520a-424b-adce-bbd5712d8f6d</p><p><b>status</b>: final</p><p><b>type</b>: http://loinc.org 11524-6 EKG study</p><p><b>category</b>: http://medcomfhir.dk/ig/xdsmetadata/CodeSystem/MedCom-ihe-classcode-CS 001 Klinisk rapport</p><p><b>subject</b>: Patient/7105e845-21d6-46fb-9a60-80e5b3b48ea1</p><p><b>date</b>: 2025-06-27T16:29:00+02:00</p><p><b>author</b>: Organization/b8040cb0-36a0-4967-a23a-715bdbbbafa3</p><p><b>title</b>: Elektrokardiogram-12-aflednings</p><p><b>confidentiality</b>: N</p><p><b>event</b>: 2025-06-27T16:19:00+02:00</p><p><b>section</b>: Observation/e6910718-fe91-49f6-bab2-6a6221532b4f</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:89472138-520a-424b-adce-bbd5712d8f6d"/>
        </identifier>
        <status value="final"/>
        <type>
          <coding>
            <system value="http://loinc.org"/>
            <code value="11524-6"/>
            <display value="EKG study"/>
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
          <reference value="Patient/7105e845-21d6-46fb-9a60-80e5b3b48ea1"/>
        </subject>
        <date value="2025-06-27T16:29:00+02:00"/>
        <author>
          <reference value="Organization/b8040cb0-36a0-4967-a23a-715bdbbbafa3"/>
        </author>
        <title value="Elektrokardiogram-12-aflednings"/>
        <confidentiality value="N"/>
        <event>
          <period>
            <start value="2025-06-27T16:19:00+02:00"/>
          </period>
        </event>
        <section>
          <entry>
            <reference value="Observation/e6910718-fe91-49f6-bab2-6a6221532b4f"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/7105e845-21d6-46fb-9a60-80e5b3b48ea1"/>
    <resource>
      <Patient>
        <id value="7105e845-21d6-46fb-9a60-80e5b3b48ea1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 7105e845-21d6-46fb-9a60-80e5b3b48ea1</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2708430000</p><p><b>name</b>: official Davidsen Louise Hjorth</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1943-08-27</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2708430000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Davidsen"/>
          <given value="Louise"/>
          <given value="Hjorth"/>
        </name>
        <gender value="female"/>
        <birthDate value="1943-08-27"/>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/b8040cb0-36a0-4967-a23a-715bdbbbafa3"/>
    <resource>
      <Organization>
        <id value="b8040cb0-36a0-4967-a23a-715bdbbbafa3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> b8040cb0-36a0-4967-a23a-715bdbbbafa3</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99235511000016000</p><p><b>name</b>: Lægehuset i Mågeholm</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99235511000016000"/>
        </identifier>
        <name value="Lægehuset i Mågeholm"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/e6910718-fe91-49f6-bab2-6a6221532b4f"/>
    <resource>
      <Observation>
        <id value="e6910718-fe91-49f6-bab2-6a6221532b4f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> e6910718-fe91-49f6-bab2-6a6221532b4f</p><p><b>extension</b>: (medcom-observation-value-attachment-extension: application/pdf Elektrokardiogram-12-aflednings)</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:04d7f8cc-18b9-449a-a578-e854722ce21f</p><p><b>status</b>: final</p><p><b>code</b>: http://loinc.org 11524-6 EKG study</p><p><b>subject</b>: Patient/7105e845-21d6-46fb-9a60-80e5b3b48ea1</p><p><b>effectivePeriod</b>: 2025-06-27T16:19:00+02:00</p><p><b>performer</b>: Organization/b8040cb0-36a0-4967-a23a-715bdbbbafa3</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-observation-value-attachment-extension">
          <valueAttachment>
            <contentType value="application/pdf"/>
            <data value="JVBERi0xLjQKJVCJsKvcOmr5TaDKi4VH/Zj/4KfGYUB86/E0YqTwOL2W0AQAlBj6Hlc59wmrlIZot/i29vQQ7quv2UQt5RqfScSc1bf3o5151e6Fh804P7qNg2RYNrdi0Bt08IYUXSRTCLzjfvw/95IAhFt1IEOX0+yUxjSVmCn0szTnnqT/CjEgMCBvYmoKPDwvVHlwZS9DYXRhbG9nL1BhZ2VzIDIgMCBSPj4KZW5kb2JqCjIgMCBvYmoKPDwvVHlwZS9QYWdlcy9LaWRzWzMgMCBSXS9Db3VudCAxPj4KZW5kb2JqCjMgMCBvYmoKPDwvVHlwZS9QYWdlL1BhcmVudCAyIDAgUi9NZWRpYUJveFswIDAgMjAwIDEwMF0vUmVzb3VyY2VzPDwvRm9udDw8L0YxIDQgMCBSPj4+Pi9Db250ZW50cyA1IDAgUj4+CmVuZG9iago0IDAgb2JqCjw8L1R5cGUvRm9udC9TdWJ0eXBlL1R5cGUxL0Jhc2VGb250L0hlbHZldGljYT4+CmVuZG9iago1IDAgb2JqCjw8L0xlbmd0aCAzOT4+CnN0cmVhbQpCVCAvRjEgMTggVGYgMjAgNDAgVGQgKFRlc3RiaWxhZykgVGogRVQKZW5kc3RyZWFtCmVuZG9iagp4cmVmCjAgNgowMDAwMDAwMDAwIDY1NTM1IGYgCjAwMDAwMDAxMzYgMDAwMDAgbiAKMDAwMDAwMDE4MSAwMDAwMCBuIAowMDAwMDAwMjMyIDAwMDAwIG4gCjAwMDAwMDAzNDQgMDAwMDAgbiAKMDAwMDAwMDQwNyAwMDAwMCBuIAp0cmFpbGVyCjw8L1NpemUgNi9Sb290IDEgMCBSPj4Kc3RhcnR4cmVmCjQ5NAolJUVPRgo="/>
            <title value="Elektrokardiogram-12-aflednings"/>
          </valueAttachment>
        </extension>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:04d7f8cc-18b9-449a-a578-e854722ce21f"/>
        </identifier>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://loinc.org"/>
            <code value="11524-6"/>
            <display value="EKG study"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/7105e845-21d6-46fb-9a60-80e5b3b48ea1"/>
        </subject>
        <effectivePeriod>
          <start value="2025-06-27T16:19:00+02:00"/>
        </effectivePeriod>
        <performer>
          <reference value="Organization/b8040cb0-36a0-4967-a23a-715bdbbbafa3"/>
        </performer>
      </Observation>
    </resource>
  </entry>
</Bundle>
