<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="6d93998e-3022-4ec9-bf5c-20eb92b6147a"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:8ccedfb9-2aa2-4506-b1c4-e826912a6879"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2024-07-25T13:21:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/021d6339-ae17-4e73-bfc1-7950e102e54e"/>
    <resource>
      <Composition>
        <id value="021d6339-ae17-4e73-bfc1-7950e102e54e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-composition|2.0"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> 021d6339-ae17-4e73-bfc1-7950e102e54e http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-composition|2.0</p><p><b>language</b>: da</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:cfe26126-7308-4504-9cb7-af6564c49ec8</p><p><b>status</b>: final</p><p><b>type</b>: http://medcomfhir.dk/ig/document/CodeSystem/MedCom-message-codes-CS-TEMP CMR Clinical Mesurement Report</p><p><b>category</b>: http://medcomfhir.dk/ig/document/CodeSystem/MedCom-ihe-classcode-CS-TEMP 001 Klinisk rapport</p><p><b>subject</b>: Patient/dbb9c6e6-af53-4345-bf95-f1732356993b</p><p><b>date</b>: 2024-07-25T13:21:00+02:00</p><p><b>author</b>: Organization/e033f452-9e25-4edd-9c2b-2b9a7f4a1abe</p><p><b>title</b>: Prøve</p><p><b>confidentiality</b>: U</p><p><b>attester</b>: personal Practitioner/a4c22c8e-2f9b-471b-a3bf-e8bc3e16fa01</p><p><b>event</b>: Prøve 2024-07-25T13:21:00+02:00 2024-07-25T13:21:00+02:00 Organization/4a070d5a-19f1-4d4a-9132-f0e934de47fc</p><p><b>section</b>: Organization/4a070d5a-19f1-4d4a-9132-f0e934de47fc</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:cfe26126-7308-4504-9cb7-af6564c49ec8"/>
        </identifier>
        <status value="final"/>
        <type>
          <coding>
            <system value="http://medcomfhir.dk/ig/document/CodeSystem/MedCom-message-codes-CS-TEMP"/>
            <code value="CMR"/>
            <display value="Clinical Mesurement Report"/>
          </coding>
        </type>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/document/CodeSystem/MedCom-ihe-classcode-CS-TEMP"/>
            <code value="001"/>
            <display value="Klinisk rapport"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/dbb9c6e6-af53-4345-bf95-f1732356993b"/>
        </subject>
        <date value="2024-07-25T13:21:00+02:00"/>
        <author>
          <reference value="Organization/e033f452-9e25-4edd-9c2b-2b9a7f4a1abe"/>
        </author>
        <title value="Prøve"/>
        <confidentiality value="U"/>
        <attester>
          <mode value="personal"/>
          <party>
            <reference value="Practitioner/a4c22c8e-2f9b-471b-a3bf-e8bc3e16fa01"/>
          </party>
        </attester>
        <event>
          <code>
            <text value="Prøve"/>
          </code>
          <period>
            <start value="2024-07-25T13:21:00+02:00"/>
            <end value="2024-07-25T13:21:00+02:00"/>
          </period>
          <detail>
            <reference value="Organization/4a070d5a-19f1-4d4a-9132-f0e934de47fc"/>
          </detail>
        </event>
        <section>
          <entry>
            <reference value="Organization/4a070d5a-19f1-4d4a-9132-f0e934de47fc"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/4a070d5a-19f1-4d4a-9132-f0e934de47fc"/>
    <resource>
      <Organization>
        <id value="4a070d5a-19f1-4d4a-9132-f0e934de47fc"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 4a070d5a-19f1-4d4a-9132-f0e934de47fc</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99003711000016005</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99003711000016005"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/dbb9c6e6-af53-4345-bf95-f1732356993b"/>
    <resource>
      <Patient>
        <id value="dbb9c6e6-af53-4345-bf95-f1732356993b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> dbb9c6e6-af53-4345-bf95-f1732356993b</p><p><b>identifier</b>: official urn:oid:1.2.208.176.1.2 1908500000</p><p><b>name</b>: official Jensen Julie Lund</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1950-08-19</p><p><b>address</b>: (dk-core-municipalityCodes: http://hl7.dk/fhir/core/CodeSystem/dk-core-municipality-codes 0316); (dk-core-RegionalSubDivisionCodes: http://hl7.dk/fhir/core/CodeSystem/dk-core-regional-subdivision-codes DK-81); (address-official: true) Dronningensgade 104 Herning 8650</p><p><b>maritalStatus</b>: http://terminology.hl7.org/CodeSystem/v3-MaritalStatus L</p><p><b>contact</b>: http://terminology.hl7.org/CodeSystem/v3-RoleCode SPS Marcussen Lucas Husum</p><p><b>generalPractitioner</b>: official urn:oid:1.2.208.176.1.1 99003711000016005</p><p><b>managingOrganization</b>: Organization/4a070d5a-19f1-4d4a-9132-f0e934de47fc</p><p><b>link</b>: Patient/dbb9c6e6-af53-4345-bf95-f1732356993b replaced-by</p></div>
        </text>
        <identifier>
          <use value="official"/>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1908500000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Jensen"/>
          <given value="Julie"/>
          <given value="Lund"/>
        </name>
        <gender value="female"/>
        <birthDate value="1950-08-19"/>
        <address>
          <extension url="http://hl7.dk/fhir/core/StructureDefinition/dk-core-municipalityCodes">
            <valueCodeableConcept>
              <coding>
                <system value="http://hl7.dk/fhir/core/CodeSystem/dk-core-municipality-codes"/>
                <code value="0316"/>
              </coding>
            </valueCodeableConcept>
          </extension>
          <extension url="http://hl7.dk/fhir/core/StructureDefinition/dk-core-RegionalSubDivisionCodes">
            <valueCodeableConcept>
              <coding>
                <system value="http://hl7.dk/fhir/core/CodeSystem/dk-core-regional-subdivision-codes"/>
                <code value="DK-81"/>
              </coding>
            </valueCodeableConcept>
          </extension>
          <extension url="http://hl7.org/fhir/StructureDefinition/address-official">
            <valueBoolean value="true"/>
          </extension>
          <line value="Dronningensgade 104"/>
          <city value="Herning"/>
          <postalCode value="8650"/>
        </address>
        <maritalStatus>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/v3-MaritalStatus"/>
            <code value="L"/>
          </coding>
        </maritalStatus>
        <contact>
          <relationship>
            <coding>
              <system value="http://terminology.hl7.org/CodeSystem/v3-RoleCode"/>
              <code value="SPS"/>
            </coding>
          </relationship>
          <name>
            <family value="Marcussen"/>
            <given value="Lucas"/>
            <given value="Husum"/>
          </name>
        </contact>
        <generalPractitioner>
          <identifier>
            <use value="official"/>
            <system value="urn:oid:1.2.208.176.1.1"/>
            <value value="99003711000016005"/>
          </identifier>
        </generalPractitioner>
        <managingOrganization>
          <reference value="Organization/4a070d5a-19f1-4d4a-9132-f0e934de47fc"/>
        </managingOrganization>
        <link>
          <other>
            <reference value="Patient/dbb9c6e6-af53-4345-bf95-f1732356993b"/>
          </other>
          <type value="replaced-by"/>
        </link>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/e033f452-9e25-4edd-9c2b-2b9a7f4a1abe"/>
    <resource>
      <Organization>
        <id value="e033f452-9e25-4edd-9c2b-2b9a7f4a1abe"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> e033f452-9e25-4edd-9c2b-2b9a7f4a1abe</p><p><b>identifier</b>: official http://www.gs1.org/gln 9520000003715</p><p><b>identifier</b>: official urn:oid:1.2.208.176.1.1 99003711000016005</p><p><b>identifier</b>: official https://kombit.dk/sts/organisation urn:uuid:520cf03a-3df9-4b21-98d2-7be3a7b6a6c2</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 994125</p><p><b>identifier</b>: official http://cvr.dk 04433084</p><p><b>identifier</b>: http://hl7.dk/fhir/core/CodeSystem/dk-core-municipality-codes 0250</p><p><b>identifier</b>: http://hl7.dk/fhir/core/CodeSystem/dk-core-regional-subdivision-codes DK-84</p><p><b>identifier</b>: official http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p><p><b>type</b>: Prøve</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <use value="official"/>
          <system value="http://www.gs1.org/gln"/>
          <value value="9520000003715"/>
        </identifier>
        <identifier>
          <use value="official"/>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99003711000016005"/>
        </identifier>
        <identifier>
          <use value="official"/>
          <system value="https://kombit.dk/sts/organisation"/>
          <value value="urn:uuid:520cf03a-3df9-4b21-98d2-7be3a7b6a6c2"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="994125"/>
        </identifier>
        <identifier>
          <use value="official"/>
          <system value="http://cvr.dk"/>
          <value value="04433084"/>
        </identifier>
        <identifier>
          <system value="http://hl7.dk/fhir/core/CodeSystem/dk-core-municipality-codes"/>
          <value value="0250"/>
        </identifier>
        <identifier>
          <system value="http://hl7.dk/fhir/core/CodeSystem/dk-core-regional-subdivision-codes"/>
          <value value="DK-84"/>
        </identifier>
        <identifier>
          <use value="official"/>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID"/>
          <value value="KAF"/>
        </identifier>
        <type>
          <text value="Prøve"/>
        </type>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/a4c22c8e-2f9b-471b-a3bf-e8bc3e16fa01"/>
    <resource>
      <Practitioner>
        <id value="a4c22c8e-2f9b-471b-a3bf-e8bc3e16fa01"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> a4c22c8e-2f9b-471b-a3bf-e8bc3e16fa01</p><p><b>identifier</b>: https://sor2.sum.dsdn.dk/#id=99003711000016005 5b6f0e5d-82e6-478b-a0b7-5725e3339d1a</p><p><b>name</b>: Bruun Christian Husum</p><p><b>qualification</b>: https://autregweb.sst.dk ZZ308 http://hl7.dk/fhir/core/CodeSystem/DkCoreProfessionGroupCodes 5265</p></div>
        </text>
        <identifier>
          <system value="https://sor2.sum.dsdn.dk/#id=99003711000016005"/>
          <value value="5b6f0e5d-82e6-478b-a0b7-5725e3339d1a"/>
        </identifier>
        <name>
          <family value="Bruun"/>
          <given value="Christian"/>
          <given value="Husum"/>
        </name>
        <qualification>
          <identifier>
            <system value="https://autregweb.sst.dk"/>
            <value value="ZZ308"/>
          </identifier>
          <code>
            <coding>
              <system value="http://hl7.dk/fhir/core/CodeSystem/DkCoreProfessionGroupCodes"/>
              <code value="5265"/>
            </coding>
          </code>
        </qualification>
      </Practitioner>
    </resource>
  </entry>
</Bundle>
