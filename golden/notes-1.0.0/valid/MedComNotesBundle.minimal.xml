<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="67e82f45-0c38-464f-83db-e37625b6d694"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/notes/StructureDefinition/medcom-notes-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:1db06710-3541-4c5c-b10c-7058f6b044e3"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2025-06-17T17:12:23+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/95e08e55-5a02-4193-a8cd-cb63e86b4451"/>
    <resource>
      <Composition>
        <id value="95e08e55-5a02-4193-a8cd-cb63e86b4451"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/notes/StructureDefinition/medcom-notes-composition|1.0"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> 95e08e55-5a02-4193-a8cd-cb63e86b4451 http://medcomfhir.dk/ig/notes/StructureDefinition/medcom-notes-composition|1.0</p><p><b>language</b>: da</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:e0ad5a20-694e-4c1b-9b6e-6e8d2f234339</p><p><b>status</b>: final</p><p><b>type</b>: http://snomed.info/sct 866144008 Encounter note</p><p><b>category</b>: http://medcomfhir.dk/ig/xdsmetadata/CodeSystem/MedCom-ihe-classcode-CS 001 Klinisk rapport</p><p><b>subject</b>: Patient/36ecec0e-d79f-45ad-9102-1c749249c3e4</p><p><b>date</b>: 2025-06-17T16:13:00+02:00</p><p><b>author</b>: Organization/eb510eb7-05c3-4948-9d1b-754ad08a44de</p><p><b>title</b>: Journalnotat for 0403810000</p><p><b>confidentiality</b>: N</p><p><b>event</b>: 2025-06-17T08:11:55+02:00</p><p><b>section</b>: Observation/c72808e4-50b1-48ec-9c6b-5c49028979bd</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:e0ad5a20-694e-4c1b-9b6e-6e8d2f234339"/>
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
          <reference value="Patient/36ecec0e-d79f-45ad-9102-1c749249c3e4"/>
        </subject>
        <date value="2025-06-17T16:13:00+02:00"/>
        <author>
          <reference value="Organization/eb510eb7-05c3-4948-9d1b-754ad08a44de"/>
        </author>
        <title value="Journalnotat for 0403810000"/>
        <confidentiality value="N"/>
        <event>
          <period>
            <start value="2025-06-17T08:11:55+02:00"/>
          </period>
        </event>
        <section>
          <entry>
            <reference value="Observation/c72808e4-50b1-48ec-9c6b-5c49028979bd"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/36ecec0e-d79f-45ad-9102-1c749249c3e4"/>
    <resource>
      <Patient>
        <id value="36ecec0e-d79f-45ad-9102-1c749249c3e4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 36ecec0e-d79f-45ad-9102-1c749249c3e4</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 0403810000</p><p><b>name</b>: official Hedegaard Sanne Rosen</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1981-03-04</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="0403810000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Hedegaard"/>
          <given value="Sanne"/>
          <given value="Rosen"/>
        </name>
        <gender value="female"/>
        <birthDate value="1981-03-04"/>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/eb510eb7-05c3-4948-9d1b-754ad08a44de"/>
    <resource>
      <Organization>
        <id value="eb510eb7-05c3-4948-9d1b-754ad08a44de"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> eb510eb7-05c3-4948-9d1b-754ad08a44de</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99695511000016007</p><p><b>name</b>: Lægehuset i Lyngsted</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99695511000016007"/>
        </identifier>
        <name value="Lægehuset i Lyngsted"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/c72808e4-50b1-48ec-9c6b-5c49028979bd"/>
    <resource>
      <Observation>
        <id value="c72808e4-50b1-48ec-9c6b-5c49028979bd"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/notes/StructureDefinition/medcom-notes-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> c72808e4-50b1-48ec-9c6b-5c49028979bd</p><p><b>extension</b>: (medcom-observation-value-attachment-extension: text/html)</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:f92c8707-6c01-48b5-90be-b8b86ef01a9c</p><p><b>status</b>: final</p><p><b>code</b>: http://snomed.info/sct 866144008 Encounter note</p><p><b>subject</b>: Patient/36ecec0e-d79f-45ad-9102-1c749249c3e4</p><p><b>effectiveDateTime</b>: 2025-06-17T08:11:55+02:00</p><p><b>performer</b>: Organization/eb510eb7-05c3-4948-9d1b-754ad08a44de</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-observation-value-attachment-extension">
          <valueAttachment>
            <contentType value="text/html"/>
            <data value="PHA+U8OlcmV0IHDDpSBow7hqcmUgbMOmZyBoZWxlciBww6ZudC48L3A+"/>
          </valueAttachment>
        </extension>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:f92c8707-6c01-48b5-90be-b8b86ef01a9c"/>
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
          <reference value="Patient/36ecec0e-d79f-45ad-9102-1c749249c3e4"/>
        </subject>
        <effectiveDateTime value="2025-06-17T08:11:55+02:00"/>
        <performer>
          <reference value="Organization/eb510eb7-05c3-4948-9d1b-754ad08a44de"/>
        </performer>
      </Observation>
    </resource>
  </entry>
</Bundle>
