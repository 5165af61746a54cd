<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="f6588ea4-8d6c-4acb-8fc5-222efc61f9ab"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:c9979be1-21de-471d-81d2-8c7da4a393d5"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2024-04-18T15:29:48+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/0e9fc5df-31e1-4eb1-8159-c56cc6b9e923"/>
    <resource>
      <Composition>
        <id value="0e9fc5df-31e1-4eb1-8159-c56cc6b9e923"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-composition|2.0"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> 0e9fc5df-31e1-4eb1-8159-c56cc6b9e923 http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-composition|2.0</p><p><b>language</b>: da</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:f99e9c6a-273e-48f3-8d93-254a8c54b89d</p><p><b>status</b>: final</p><p><b>type</b>: http://loinc.org 11524-6 EKG study</p><p><b>category</b>: http://medcomfhir.dk/ig/xdsmetadata/CodeSystem/MedCom-ihe-classcode-CS 001 Klinisk rapport</p><p><b>subject</b>: Patient/d42b2669-5706-4a29-bb00-8f0b938a8534</p><p><b>date</b>: 2024-04-18T14:34:00+02:00</p><p><b>author</b>: Organization/b02b477e-be49-4dcb-90f1-992932cf4e59</p><p><b>title</b>: Elektrokardiogram-12-aflednings</p><p><b>confidentiality</b>: N</p><p><b>event</b>: 2024-04-18T14:24:00+02:00</p><p><b>section</b>: Observation/9080a1a1-af22-46da-8486-1ccea3f1a615</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:f99e9c6a-273e-48f3-8d93-254a8c54b89d"/>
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
          <reference value="Patient/d42b2669-5706-4a29-bb00-8f0b938a8534"/>
        </subject>
        <date value="2024-04-18T14:34:00+02:00"/>
        <author>
          <reference value="Organization/b02b477e-be49-4dcb-90f1-992932cf4e59"/>
        </author>
        <title value="Elektrokardiogram-12-aflednings"/>
        <confidentiality value="N"/>
        <event>
          <period>
            <start value="2024-04-18T14:24:00+02:00"/>
          </period>
        </event>
        <section>
          <entry>
            <reference value="Observation/9080a1a1-af22-46da-8486-1ccea3f1a615"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/d42b2669-5706-4a29-bb00-8f0b938a8534"/>
    <resource>
      <Patient>
        <id value="d42b2669-5706-4a29-bb00-8f0b938a8534"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> d42b2669-5706-4a29-bb00-8f0b938a8534</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2808510000</p><p><b>name</b>: official Dam Frederik Koch</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1951-08-28</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2808510000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Dam"/>
          <given value="Frederik"/>
          <given value="Koch"/>
        </name>
        <gender value="female"/>
        <birthDate value="1951-08-28"/>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/b02b477e-be49-4dcb-90f1-992932cf4e59"/>
    <resource>
      <Organization>
        <id value="b02b477e-be49-4dcb-90f1-992932cf4e59"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> b02b477e-be49-4dcb-90f1-992932cf4e59</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99261111000016000</p><p><b>name</b>: Lægehuset i Lyngsted</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99261111000016000"/>
        </identifier>
        <name value="Lægehuset i Lyngsted"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/9080a1a1-af22-46da-8486-1ccea3f1a615"/>
    <resource>
      <Observation>
        <id value="9080a1a1-af22-46da-8486-1ccea3f1a615"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 9080a1a1-af22-46da-8486-1ccea3f1a615</p><p><b>extension</b>: (medcom-observation-value-attachment-extension: application/pdf Elektrokardiogram-12-aflednings)</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:1f73fa32-7408-4952-bc64-f702cb7834a4</p><p><b>status</b>: final</p><p><b>code</b>: http://loinc.org 11524-6 EKG study</p><p><b>subject</b>: Patient/d42b2669-5706-4a29-bb00-8f0b938a8534</p><p><b>effectivePeriod</b>: 2024-04-18T14:24:00+02:00</p><p><b>performer</b>: Organization/b02b477e-be49-4dcb-90f1-992932cf4e59</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-observation-value-attachment-extension">
          <valueAttachment>
            <contentType value="application/pdf"/>
            <data value="JVBERi0xLjQKJUaToTvfh+8+S5nlA4m7G7wmW5fExh2q//8VV2GuPbfAtBDOzVvZJDkZ3f950rQO2nZ6jyh+9Du6ksrpMsQrkSx2H13lceurgEHpQjpVPErf1afytIcLE2Dwe6BpLSabOxvfvtvOOlXC4lNPfuCLWWPJ68Ku/cj0x0muI3ymWuQKMSAwIG9iago8PC9UeXBlL0NhdGFsb2cvUGFnZXMgMiAwIFI+PgplbmRvYmoKMiAwIG9iago8PC9UeXBlL1BhZ2VzL0tpZHNbMyAwIFJdL0NvdW50IDE+PgplbmRvYmoKMyAwIG9iago8PC9UeXBlL1BhZ2UvUGFyZW50IDIgMCBSL01lZGlhQm94WzAgMCAyMDAgMTAwXS9SZXNvdXJjZXM8PC9Gb250PDwvRjEgNCAwIFI+Pj4+L0NvbnRlbnRzIDUgMCBSPj4KZW5kb2JqCjQgMCBvYmoKPDwvVHlwZS9Gb250L1N1YnR5cGUvVHlwZTEvQmFzZUZvbnQvSGVsdmV0aWNhPj4KZW5kb2JqCjUgMCBvYmoKPDwvTGVuZ3RoIDM5Pj4Kc3RyZWFtCkJUIC9GMSAxOCBUZiAyMCA0MCBUZCAoVGVzdGJpbGFnKSBUaiBFVAplbmRzdHJlYW0KZW5kb2JqCnhyZWYKMCA2CjAwMDAwMDAwMDAgNjU1MzUgZiAKMDAwMDAwMDEzOCAwMDAwMCBuIAowMDAwMDAwMTgzIDAwMDAwIG4gCjAwMDAwMDAyMzQgMDAwMDAgbiAKMDAwMDAwMDM0NiAwMDAwMCBuIAowMDAwMDAwNDA5IDAwMDAwIG4gCnRyYWlsZXIKPDwvU2l6ZSA2L1Jvb3QgMSAwIFI+PgpzdGFydHhyZWYKNDk2CiUlRU9GCg=="/>
            <title value="Elektrokardiogram-12-aflednings"/>
          </valueAttachment>
        </extension>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:1f73fa32-7408-4952-bc64-f702cb7834a4"/>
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
          <reference value="Patient/d42b2669-5706-4a29-bb00-8f0b938a8534"/>
        </subject>
        <effectivePeriod>
          <start value="2024-04-18T14:24:00+02:00"/>
        </effectivePeriod>
        <performer>
          <reference value="Organization/b02b477e-be49-4dcb-90f1-992932cf4e59"/>
        </performer>
      </Observation>
    </resource>
  </entry>
</Bundle>
