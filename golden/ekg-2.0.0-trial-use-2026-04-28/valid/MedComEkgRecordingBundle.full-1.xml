<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="35a06dfc-04d5-4d8e-9da9-ce9ba1345fde"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:35f84e31-f357-427c-8986-12c6c4240337"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2024-07-09T21:38:23+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/d2a20e74-33ee-43ff-afaa-5547215bee16"/>
    <resource>
      <Composition>
        <id value="d2a20e74-33ee-43ff-afaa-5547215bee16"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-composition|2.0"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> d2a20e74-33ee-43ff-afaa-5547215bee16 http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-composition|2.0</p><p><b>language</b>: da</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:9346501a-a445-4e6c-a28e-edb0b4e0b828</p><p><b>status</b>: final</p><p><b>type</b>: http://loinc.org 11524-6 EKG study</p><p><b>category</b>: http://medcomfhir.dk/ig/xdsmetadata/CodeSystem/MedCom-ihe-classcode-CS 001 Klinisk rapport</p><p><b>subject</b>: Patient/98d24134-7800-4ed6-861f-100af005e48f</p><p><b>date</b>: 2024-07-09T21:31:00+02:00</p><p><b>author</b>: Organization/21a6ce06-81dd-467f-8104-16bd98e93138</p><p><b>author</b>: PractitionerRole/eff13b26-2658-4a78-879c-e3842cfd192a</p><p><b>title</b>: Elektrokardiogram-12-aflednings</p><p><b>confidentiality</b>: N</p><p><b>event</b>: 2024-07-09T21:21:00+02:00 2024-07-09T21:21:57+02:00</p><p><b>section</b>: Observation/12b614d0-7978-4fba-a64c-72e3a2b38672</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:9346501a-a445-4e6c-a28e-edb0b4e0b828"/>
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
          <reference value="Patient/98d24134-7800-4ed6-861f-100af005e48f"/>
        </subject>
        <date value="2024-07-09T21:31:00+02:00"/>
        <author>
          <reference value="Organization/21a6ce06-81dd-467f-8104-16bd98e93138"/>
        </author>
        <author>
          <reference value="PractitionerRole/eff13b26-2658-4a78-879c-e3842cfd192a"/>
        </author>
        <title value="Elektrokardiogram-12-aflednings"/>
        <confidentiality value="N"/>
        <event>
          <period>
            <start value="2024-07-09T21:21:00+02:00"/>
            <end value="2024-07-09T21:21:57+02:00"/>
          </period>
        </event>
        <section>
          <entry>
            <reference value="Observation/12b614d0-7978-4fba-a64c-72e3a2b38672"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/98d24134-7800-4ed6-861f-100af005e48f"/>
    <resource>
      <Patient>
        <id value="98d24134-7800-4ed6-861f-100af005e48f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 98d24134-7800-4ed6-861f-100af005e48f</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1309820000</p><p><b>name</b>: official Abdi Emil Vestergaard</p><p><b>telecom</b>: phone +45 08401571</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1982-09-13</p><p><b>address</b>: Islandsvej 52 Rudersdal 3397</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1309820000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Abdi"/>
          <given value="Emil"/>
          <given value="Vestergaard"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+45 08401571"/>
        </telecom>
        <gender value="female"/>
        <birthDate value="1982-09-13"/>
        <address>
          <line value="Islandsvej 52"/>
          <city value="Rudersdal"/>
          <postalCode value="3397"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/21a6ce06-81dd-467f-8104-16bd98e93138"/>
    <resource>
      <Organization>
        <id value="21a6ce06-81dd-467f-8104-16bd98e93138"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 21a6ce06-81dd-467f-8104-16bd98e93138</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99025911000016004</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 990703</p><p><b>identifier</b>: http://www.gs1.org/gln 9520000025915</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99025911000016004"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="990703"/>
        </identifier>
        <identifier>
          <system value="http://www.gs1.org/gln"/>
          <value value="9520000025915"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/369e6e8d-5b07-46b0-b040-a09bf5cc683e"/>
    <resource>
      <Practitioner>
        <id value="369e6e8d-5b07-46b0-b040-a09bf5cc683e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 369e6e8d-5b07-46b0-b040-a09bf5cc683e</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:c9dd5f29-12e0-50e0-91b5-b0f073305a75</p><p><b>name</b>: Beckmann Bente Grøn</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:c9dd5f29-12e0-50e0-91b5-b0f073305a75"/>
        </identifier>
        <name>
          <family value="Beckmann"/>
          <given value="Bente"/>
          <given value="Grøn"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/eff13b26-2658-4a78-879c-e3842cfd192a"/>
    <resource>
      <PractitionerRole>
        <id value="eff13b26-2658-4a78-879c-e3842cfd192a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> eff13b26-2658-4a78-879c-e3842cfd192a</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:3714b9bd-9132-5ddb-8f4b-7f3ad93afdc0</p><p><b>practitioner</b>: Practitioner/369e6e8d-5b07-46b0-b040-a09bf5cc683e</p><p><b>organization</b>: Organization/21a6ce06-81dd-467f-8104-16bd98e93138</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesAutorisationsregistret laege</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:3714b9bd-9132-5ddb-8f4b-7f3ad93afdc0"/>
        </identifier>
        <practitioner>
          <reference value="Practitioner/369e6e8d-5b07-46b0-b040-a09bf5cc683e"/>
        </practitioner>
        <organization>
          <reference value="Organization/21a6ce06-81dd-467f-8104-16bd98e93138"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesAutorisationsregistret"/>
            <code value="laege"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/12b614d0-7978-4fba-a64c-72e3a2b38672"/>
    <resource>
      <Observation>
        <id value="12b614d0-7978-4fba-a64c-72e3a2b38672"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 12b614d0-7978-4fba-a64c-72e3a2b38672</p><p><b>extension</b>: (medcom-observation-value-attachment-extension: application/pdf Elektrokardiogram-12-aflednings)</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:7b33bc62-f001-40ca-92a1-e9f940ac4ec3</p><p><b>status</b>: final</p><p><b>code</b>: http://loinc.org 11524-6 EKG study</p><p><b>subject</b>: Patient/98d24134-7800-4ed6-861f-100af005e48f</p><p><b>effectivePeriod</b>: 2024-07-09T21:21:00+02:00 2024-07-09T21:21:57+02:00</p><p><b>performer</b>: Organization/21a6ce06-81dd-467f-8104-16bd98e93138</p><p><b>note</b>: Kære kollega på Ærø<br/>
&amp;amp; &amp;#10;<br/>
æøå ÆØÅ ]]&gt;</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-observation-value-attachment-extension">
          <valueAttachment>
            <contentType value="application/pdf"/>
            <data value="JVBERi0xLjQKJerXlpgqX11opBh4TDQ6lMwwioVHp76AwcjRY/95HaDutyIfrp+dNQVbbak46Tp9Ud8arV5a4Blcvk2DB8WRdIgoMhZbPRaKVy4nlf0wKC7urpKhbp51J0uUH2xAwOSZ0qxG5lNlkF4dBVeeX0UyRBXsw74KMSAwIG9iago8PC9UeXBlL0NhdGFsb2cvUGFnZXMgMiAwIFI+PgplbmRvYmoKMiAwIG9iago8PC9UeXBlL1BhZ2VzL0tpZHNbMyAwIFJdL0NvdW50IDE+PgplbmRvYmoKMyAwIG9iago8PC9UeXBlL1BhZ2UvUGFyZW50IDIgMCBSL01lZGlhQm94WzAgMCAyMDAgMTAwXS9SZXNvdXJjZXM8PC9Gb250PDwvRjEgNCAwIFI+Pj4+L0NvbnRlbnRzIDUgMCBSPj4KZW5kb2JqCjQgMCBvYmoKPDwvVHlwZS9Gb250L1N1YnR5cGUvVHlwZTEvQmFzZUZvbnQvSGVsdmV0aWNhPj4KZW5kb2JqCjUgMCBvYmoKPDwvTGVuZ3RoIDM5Pj4Kc3RyZWFtCkJUIC9GMSAxOCBUZiAyMCA0MCBUZCAoVGVzdGJpbGFnKSBUaiBFVAplbmRzdHJlYW0KZW5kb2JqCnhyZWYKMCA2CjAwMDAwMDAwMDAgNjU1MzUgZiAKMDAwMDAwMDEyNiAwMDAwMCBuIAowMDAwMDAwMTcxIDAwMDAwIG4gCjAwMDAwMDAyMjIgMDAwMDAgbiAKMDAwMDAwMDMzNCAwMDAwMCBuIAowMDAwMDAwMzk3IDAwMDAwIG4gCnRyYWlsZXIKPDwvU2l6ZSA2L1Jvb3QgMSAwIFI+PgpzdGFydHhyZWYKNDg0CiUlRU9GCg=="/>
            <title value="Elektrokardiogram-12-aflednings"/>
          </valueAttachment>
        </extension>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:7b33bc62-f001-40ca-92a1-e9f940ac4ec3"/>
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
          <reference value="Patient/98d24134-7800-4ed6-861f-100af005e48f"/>
        </subject>
        <effectivePeriod>
          <start value="2024-07-09T21:21:00+02:00"/>
          <end value="2024-07-09T21:21:57+02:00"/>
        </effectivePeriod>
        <performer>
          <reference value="Organization/21a6ce06-81dd-467f-8104-16bd98e93138"/>
        </performer>
        <note>
          <text value="Kære kollega på Ærø&#xA;&amp;amp; &amp;#10;&#xA;æøå ÆØÅ ]]&gt;"/>
        </note>
      </Observation>
    </resource>
  </entry>
</Bundle>
