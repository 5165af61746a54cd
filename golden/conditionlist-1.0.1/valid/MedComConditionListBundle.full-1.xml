<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="8e245607-d610-4b73-8bd0-5337aadfedd1"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:0e854168-de96-41b2-a115-073ac7822c76"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2025-07-05T01:16:49+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/72b29401-00b8-49f0-87b8-eff74e4b77bf"/>
    <resource>
      <Composition>
        <id value="72b29401-00b8-49f0-87b8-eff74e4b77bf"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-composition"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> 72b29401-00b8-49f0-87b8-eff74e4b77bf http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-composition</p><p><b>language</b>: da</p><p><b>status</b>: final</p><p><b>type</b>: http://loinc.org 11450-4 Problem list - Reported</p><p><b>subject</b>: Patient/3df2be04-b6ee-4e02-8b44-799d311b7872</p><p><b>date</b>: 2025-07-05T00:28:00+02:00</p><p><b>author</b>: Organization/f4b36118-772f-4bad-97f4-873bda95f904</p><p><b>author</b>: Practitioner/4c4df3b2-9d49-4d51-92c6-94033af96b8f</p><p><b>title</b>: Diagnoseoversigt for 1204820000</p><p><b>confidentiality</b>: N</p><p><b>attester</b>: official Practitioner/b81540a3-127a-432a-95ab-5a3df8f76577</p><p><b>section</b>: Condition/ba1c9109-b5d2-4e2d-aff9-4e583fc21d34; Condition/fa7854d9-9f71-44b5-ad40-287ad0d6a2b5</p></div>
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
          <reference value="Patient/3df2be04-b6ee-4e02-8b44-799d311b7872"/>
        </subject>
        <date value="2025-07-05T00:28:00+02:00"/>
        <author>
          <reference value="Organization/f4b36118-772f-4bad-97f4-873bda95f904"/>
        </author>
        <author>
          <reference value="Practitioner/4c4df3b2-9d49-4d51-92c6-94033af96b8f"/>
        </author>
        <title value="Diagnoseoversigt for 1204820000"/>
        <confidentiality value="N"/>
        <attester>
          <mode value="official"/>
          <party>
            <reference value="Practitioner/b81540a3-127a-432a-95ab-5a3df8f76577"/>
          </party>
        </attester>
        <section>
          <entry>
            <reference value="Condition/ba1c9109-b5d2-4e2d-aff9-4e583fc21d34"/>
          </entry>
          <entry>
            <reference value="Condition/fa7854d9-9f71-44b5-ad40-287ad0d6a2b5"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/3df2be04-b6ee-4e02-8b44-799d311b7872"/>
    <resource>
      <Patient>
        <id value="3df2be04-b6ee-4e02-8b44-799d311b7872"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 3df2be04-b6ee-4e02-8b44-799d311b7872</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1204820000</p><p><b>name</b>: official Mortensen Ella Dal</p><p><b>telecom</b>: phone 00562217</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1982-04-12</p><p><b>address</b>: Islandsvej 119 B Herlev 9693</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1204820000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Mortensen"/>
          <given value="Ella"/>
          <given value="Dal"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="00562217"/>
        </telecom>
        <gender value="female"/>
        <birthDate value="1982-04-12"/>
        <address>
          <line value="Islandsvej 119 B"/>
          <city value="Herlev"/>
          <postalCode value="9693"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/f4b36118-772f-4bad-97f4-873bda95f904"/>
    <resource>
      <Organization>
        <id value="f4b36118-772f-4bad-97f4-873bda95f904"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> f4b36118-772f-4bad-97f4-873bda95f904</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99957511000016009</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 990939</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000957513</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99957511000016009"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="990939"/>
        </identifier>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000957513"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/4c4df3b2-9d49-4d51-92c6-94033af96b8f"/>
    <resource>
      <Practitioner>
        <id value="4c4df3b2-9d49-4d51-92c6-94033af96b8f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 4c4df3b2-9d49-4d51-92c6-94033af96b8f</p><p><b>name</b>: Bisgaard Laila Bjerre</p></div>
        </text>
        <name>
          <family value="Bisgaard"/>
          <given value="Laila"/>
          <given value="Bjerre"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/b81540a3-127a-432a-95ab-5a3df8f76577"/>
    <resource>
      <Practitioner>
        <id value="b81540a3-127a-432a-95ab-5a3df8f76577"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> b81540a3-127a-432a-95ab-5a3df8f76577</p><p><b>name</b>: Svendsen Simon Linde</p></div>
        </text>
        <name>
          <family value="Svendsen"/>
          <given value="Simon"/>
          <given value="Linde"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Condition/ba1c9109-b5d2-4e2d-aff9-4e583fc21d34"/>
    <resource>
      <Condition>
        <id value="ba1c9109-b5d2-4e2d-aff9-4e583fc21d34"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-condition"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Condition</b> ba1c9109-b5d2-4e2d-aff9-4e583fc21d34</p><p><b>clinicalStatus</b>: http://terminology.hl7.org/CodeSystem/condition-clinical resolved</p><p><b>category</b>: http://terminology.hl7.org/CodeSystem/condition-category problem-list-item</p><p><b>category</b>: http://snomed.info/sct 723506003</p><p><b>code</b>: urn:oid:1.2.208.176.2.4.12 DL409 Psoriasis UNS; urn:oid:1.2.208.176.2.31 S91 Psoriasis Psoriasis UNS</p><p><b>subject</b>: Patient/3df2be04-b6ee-4e02-8b44-799d311b7872</p><p><b>onsetDateTime</b>: 2024-10-28T23:28:00+01:00</p><p><b>abatementDateTime</b>: 2025-03-17T11:28:00+01:00</p><p><b>recordedDate</b>: 2024-11-27T23:28:00+01:00</p></div>
        </text>
        <clinicalStatus>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/condition-clinical"/>
            <code value="resolved"/>
          </coding>
        </clinicalStatus>
        <category>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/condition-category"/>
            <code value="problem-list-item"/>
          </coding>
        </category>
        <category>
          <coding>
            <system value="http://snomed.info/sct"/>
            <code value="723506003"/>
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
          <reference value="Patient/3df2be04-b6ee-4e02-8b44-799d311b7872"/>
        </subject>
        <onsetDateTime value="2024-10-28T23:28:00+01:00"/>
        <abatementDateTime value="2025-03-17T11:28:00+01:00"/>
        <recordedDate value="2024-11-27T23:28:00+01:00"/>
      </Condition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Condition/fa7854d9-9f71-44b5-ad40-287ad0d6a2b5"/>
    <resource>
      <Condition>
        <id value="fa7854d9-9f71-44b5-ad40-287ad0d6a2b5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/conditionlist/StructureDefinition/medcom-conditionlist-condition"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Condition</b> fa7854d9-9f71-44b5-ad40-287ad0d6a2b5</p><p><b>clinicalStatus</b>: http://terminology.hl7.org/CodeSystem/condition-clinical resolved</p><p><b>category</b>: http://terminology.hl7.org/CodeSystem/condition-category encounter-diagnosis</p><p><b>category</b>: http://snomed.info/sct 723506003</p><p><b>code</b>: urn:oid:1.2.208.176.2.4.12 DE119 Type 2-diabetes uden komplikationer; urn:oid:1.2.208.176.2.31 T90 Diabetes type 2 Type 2-diabetes uden komplikationer</p><p><b>subject</b>: Patient/3df2be04-b6ee-4e02-8b44-799d311b7872</p><p><b>onsetDateTime</b>: 2020-08-31T00:28:00+02:00</p><p><b>abatementDateTime</b>: 2023-02-16T11:28:00+01:00</p><p><b>recordedDate</b>: 2020-09-30T00:28:00+02:00</p></div>
        </text>
        <clinicalStatus>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/condition-clinical"/>
            <code value="resolved"/>
          </coding>
        </clinicalStatus>
        <category>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/condition-category"/>
            <code value="encounter-diagnosis"/>
          </coding>
        </category>
        <category>
          <coding>
            <system value="http://snomed.info/sct"/>
            <code value="723506003"/>
          </coding>
        </category>
        <code>
          <coding>
            <system value="urn:oid:1.2.208.176.2.4.12"/>
            <code value="DE119"/>
            <display value="Type 2-diabetes uden komplikationer"/>
          </coding>
          <coding>
            <system value="urn:oid:1.2.208.176.2.31"/>
            <code value="T90"/>
            <display value="Diabetes type 2"/>
          </coding>
          <text value="Type 2-diabetes uden komplikationer"/>
        </code>
        <subject>
          <reference value="Patient/3df2be04-b6ee-4e02-8b44-799d311b7872"/>
        </subject>
        <onsetDateTime value="2020-08-31T00:28:00+02:00"/>
        <abatementDateTime value="2023-02-16T11:28:00+01:00"/>
        <recordedDate value="2020-09-30T00:28:00+02:00"/>
      </Condition>
    </resource>
  </entry>
</Bundle>
