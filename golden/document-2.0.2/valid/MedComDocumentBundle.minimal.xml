<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="ccdff371-21eb-4bf6-bb8b-2b2a65e19dea"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:3509fa9a-61c8-4499-8d42-f0e322543711"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2025-10-30T05:02:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/7b4f3106-4f92-4f5f-a548-b43fca1d96cc"/>
    <resource>
      <Composition>
        <id value="7b4f3106-4f92-4f5f-a548-b43fca1d96cc"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-composition|2.0"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> 7b4f3106-4f92-4f5f-a548-b43fca1d96cc http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-composition|2.0</p><p><b>language</b>: da</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:7f556663-7dea-4463-9e8f-f8e099f89901</p><p><b>status</b>: final</p><p><b>type</b>: http://loinc.org 11450-4 Prøve</p><p><b>subject</b>: Patient/0becbdf1-cfef-43da-a20e-d985e1812595</p><p><b>date</b>: 2025-10-30T05:02:00+01:00</p><p><b>author</b>: Organization/af74e426-bc3b-4ed8-90e6-08daadea1cea</p><p><b>title</b>: Prøve</p><p><b>confidentiality</b>: U</p><p><b>event</b>: 2025-10-30T05:02:00+01:00</p><p><b>section</b>: Organization/af74e426-bc3b-4ed8-90e6-08daadea1cea</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:7f556663-7dea-4463-9e8f-f8e099f89901"/>
        </identifier>
        <status value="final"/>
        <type>
          <coding>
            <system value="http://loinc.org"/>
            <code value="11450-4"/>
            <display value="Prøve"/>
          </coding>
        </type>
        <subject>
          <reference value="Patient/0becbdf1-cfef-43da-a20e-d985e1812595"/>
        </subject>
        <date value="2025-10-30T05:02:00+01:00"/>
        <author>
          <reference value="Organization/af74e426-bc3b-4ed8-90e6-08daadea1cea"/>
        </author>
        <title value="Prøve"/>
        <confidentiality value="U"/>
        <event>
          <period>
            <start value="2025-10-30T05:02:00+01:00"/>
          </period>
        </event>
        <section>
          <entry>
            <reference value="Organization/af74e426-bc3b-4ed8-90e6-08daadea1cea"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/0becbdf1-cfef-43da-a20e-d985e1812595"/>
    <resource>
      <Patient>
        <id value="0becbdf1-cfef-43da-a20e-d985e1812595"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 0becbdf1-cfef-43da-a20e-d985e1812595</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2512970000</p><p><b>name</b>: official Villadsen Anita</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1997-12-25</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2512970000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Villadsen"/>
          <given value="Anita"/>
        </name>
        <gender value="female"/>
        <birthDate value="1997-12-25"/>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/af74e426-bc3b-4ed8-90e6-08daadea1cea"/>
    <resource>
      <Organization>
        <id value="af74e426-bc3b-4ed8-90e6-08daadea1cea"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> af74e426-bc3b-4ed8-90e6-08daadea1cea</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99479511000016003</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99479511000016003"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
</Bundle>
