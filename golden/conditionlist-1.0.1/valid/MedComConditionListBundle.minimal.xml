<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="8d7dd7dc-94e8-46c0-a5d5-9527a2c2ab9d"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:aad02d43-2bf2-40a4-921e-e9837dc54d1f"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2024-08-04T20:45:04+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/913406ad-6c24-4395-b090-a64f66573e84"/>
    <resource>
      <Composition>
        <id value="913406ad-6c24-4395-b090-a64f66573e84"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-composition"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> 913406ad-6c24-4395-b090-a64f66573e84 http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-composition</p><p><b>language</b>: da</p><p><b>status</b>: final</p><p><b>type</b>: http://loinc.org 11450-4 Problem list - Reported</p><p><b>subject</b>: Patient/e7290a91-24d3-4766-a07f-8eb30d20a1c0</p><p><b>date</b>: 2024-08-04T20:42:00+02:00</p><p><b>author</b>: Organization/289dc14c-eaad-40ad-9176-e757c24643a9</p><p><b>title</b>: Diagnoseoversigt for 2004880000</p><p><b>confidentiality</b>: N</p><p><b>section</b>: Condition/b7c604be-ecfd-47e2-9754-10dc4e46e73e</p></div>
        </text>
        <status value="final"/>
        <type>
          <coding>
            <system value="http://loinc.org"/>
            <code value="11450-4"/>
            <display value="Problem list - Reported"/>
          </coding>
        </type>
        <subject>
          <reference value="Patient/e7290a91-24d3-4766-a07f-8eb30d20a1c0"/>
        </subject>
        <date value="2024-08-04T20:42:00+02:00"/>
        <author>
          <reference value="Organization/289dc14c-eaad-40ad-9176-e757c24643a9"/>
        </author>
        <title value="Diagnoseoversigt for 2004880000"/>
        <confidentiality value="N"/>
        <section>
          <entry>
            <reference value="Condition/b7c604be-ecfd-47e2-9754-10dc4e46e73e"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/e7290a91-24d3-4766-a07f-8eb30d20a1c0"/>
    <resource>
      <Patient>
        <id value="e7290a91-24d3-4766-a07f-8eb30d20a1c0"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> e7290a91-24d3-4766-a07f-8eb30d20a1c0</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2004880000</p><p><b>name</b>: official Lorentzen Niels-Christian Birk</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1988-04-20</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2004880000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Lorentzen"/>
          <given value="Niels-Christian"/>
          <given value="Birk"/>
        </name>
        <gender value="female"/>
        <birthDate value="1988-04-20"/>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/289dc14c-eaad-40ad-9176-e757c24643a9"/>
    <resource>
      <Organization>
        <id value="289dc14c-eaad-40ad-9176-e757c24643a9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 289dc14c-eaad-40ad-9176-e757c24643a9</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99327111000016005</p><p><b>name</b>: Lægehuset i Lyngsted</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99327111000016005"/>
        </identifier>
        <name value="Lægehuset i Lyngsted"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Condition/b7c604be-ecfd-47e2-9754-10dc4e46e73e"/>
    <resource>
      <Condition>
        <id value="b7c604be-ecfd-47e2-9754-10dc4e46e73e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-condition"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Condition</b> b7c604be-ecfd-47e2-9754-10dc4e46e73e</p><p><b>category</b>: http://snomed.info/sct 15240007</p><p><b>code</b>: urn:oid:1.2.208.176.2.4.12 DL409 Psoriasis UNS; urn:oid:1.2.208.176.2.31 S91 Psoriasis Psoriasis UNS</p><p><b>subject</b>: Patient/e7290a91-24d3-4766-a07f-8eb30d20a1c0</p><p><b>recordedDate</b>: 2021-01-14T19:42:00+01:00</p></div>
        </text>
        <category>
          <coding>
            <system value="http://snomed.info/sct"/>
            <code value="15240007"/>
          </coding>
        </category>
        <code>
          <coding>
            <system value="urn:oid:1.2.208.176.2.4.12"/>
            <code value="DL409"/>
            <display value="Psoriasis UNS"/>
          </coding>
          <coding>
            <system value="urn:oid:1.2.208.176.2.31"/>
            <code value="S91"/>
            <display value="Psoriasis"/>
          </coding>
          <text value="Psoriasis UNS"/>
        </code>
        <subject>
          <reference value="Patient/e7290a91-24d3-4766-a07f-8eb30d20a1c0"/>
        </subject>
        <recordedDate value="2021-01-14T19:42:00+01:00"/>
      </Condition>
    </resource>
  </entry>
</Bundle>
