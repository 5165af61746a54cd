<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="8daa560c-0048-4c8a-85cd-82560a84415e"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-bundle"/>
  </meta>
  <identifier>
    <system value="urn:ietf:rfc:3986"/>
    <value value="urn:uuid:94138f16-e848-4a6e-9898-c03f0d94ab7e"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2024-03-14T08:03:45+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/Composition/fcefb5ca-8cdf-4ddc-95ee-95fe7038acd2"/>
    <resource>
      <Composition>
        <id value="fcefb5ca-8cdf-4ddc-95ee-95fe7038acd2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-composition|1.0"/>
        </meta>
        <language value="da"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml" xml:lang="da" lang="da"><p><b>Composition</b> fcefb5ca-8cdf-4ddc-95ee-95fe7038acd2 http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-composition|1.0</p><p><b>language</b>: da</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:c8557c9a-e600-434a-a52c-37afce22121f</p><p><b>status</b>: final</p><p><b>type</b>: http://loinc.org 11524-6 EKG study</p><p><b>category</b>: http://medcomfhir.dk/ig/xdsmetadata/CodeSystem/MedCom-ihe-classcode-CS 001 Klinisk rapport</p><p><b>subject</b>: Patient/eecf5154-3652-4dcc-a365-83956b1d01ed</p><p><b>date</b>: 2024-03-14T07:49:00+01:00</p><p><b>author</b>: Organization/24ccd2ac-2597-431b-b3ee-e4c790999a10</p><p><b>author</b>: PractitionerRole/318f22c0-4be9-4bb6-819f-a8bffc599b21</p><p><b>title</b>: Elektrokardiogram-12-aflednings</p><p><b>confidentiality</b>: N</p><p><b>event</b>: 2024-03-14T07:39:00+01:00 2024-03-14T07:41:35+01:00</p><p><b>section</b>: Observation/43c3c4d0-b08c-4df9-aaf4-d83634f6889f</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:c8557c9a-e600-434a-a52c-37afce22121f"/>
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
          <reference value="Patient/eecf5154-3652-4dcc-a365-83956b1d01ed"/>
        </subject>
        <date value="2024-03-14T07:49:00+01:00"/>
        <author>
          <reference value="Organization/24ccd2ac-2597-431b-b3ee-e4c790999a10"/>
        </author>
        <author>
          <reference value="PractitionerRole/318f22c0-4be9-4bb6-819f-a8bffc599b21"/>
        </author>
        <title value="Elektrokardiogram-12-aflednings"/>
        <confidentiality value="N"/>
        <event>
          <period>
            <start value="2024-03-14T07:39:00+01:00"/>
            <end value="2024-03-14T07:41:35+01:00"/>
          </period>
        </event>
        <section>
          <entry>
            <reference value="Observation/43c3c4d0-b08c-4df9-aaf4-d83634f6889f"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/eecf5154-3652-4dcc-a365-83956b1d01ed"/>
    <resource>
      <Patient>
        <id value="eecf5154-3652-4dcc-a365-83956b1d01ed"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> eecf5154-3652-4dcc-a365-83956b1d01ed</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2110480000</p><p><b>name</b>: official Bundgaard Nina Skov</p><p><b>telecom</b>: phone 05499905</p><p><b>gender</b>: female</p><p><b>birthDate</b>: 1948-10-21</p><p><b>address</b>: Møllevænget 97, 2. th. Tinglev 9759</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2110480000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Bundgaard"/>
          <given value="Nina"/>
          <given value="Skov"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="05499905"/>
        </telecom>
        <gender value="female"/>
        <birthDate value="1948-10-21"/>
        <address>
          <line value="Møllevænget 97, 2. th."/>
          <city value="Tinglev"/>
          <postalCode value="9759"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/24ccd2ac-2597-431b-b3ee-e4c790999a10"/>
    <resource>
      <Organization>
        <id value="24ccd2ac-2597-431b-b3ee-e4c790999a10"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 24ccd2ac-2597-431b-b3ee-e4c790999a10</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99276511000016009</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 999582</p><p><b>identifier</b>: http://www.gs1.org/gln 9520000276515</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99276511000016009"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="999582"/>
        </identifier>
        <identifier>
          <system value="http://www.gs1.org/gln"/>
          <value value="9520000276515"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/abffc31e-ed52-4a5f-b85d-4d624166f29e"/>
    <resource>
      <Practitioner>
        <id value="abffc31e-ed52-4a5f-b85d-4d624166f29e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> abffc31e-ed52-4a5f-b85d-4d624166f29e</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:d377b9d4-ac42-583a-816e-0fe6d81755a4</p><p><b>name</b>: Munk Otto Jul</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:d377b9d4-ac42-583a-816e-0fe6d81755a4"/>
        </identifier>
        <name>
          <family value="Munk"/>
          <given value="Otto"/>
          <given value="Jul"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/318f22c0-4be9-4bb6-819f-a8bffc599b21"/>
    <resource>
      <PractitionerRole>
        <id value="318f22c0-4be9-4bb6-819f-a8bffc599b21"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/document/StructureDefinition/medcom-document-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 318f22c0-4be9-4bb6-819f-a8bffc599b21</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:f895c51a-e039-536d-92b5-11b7fcd6f8c7</p><p><b>practitioner</b>: Practitioner/abffc31e-ed52-4a5f-b85d-4d624166f29e</p><p><b>organization</b>: Organization/24ccd2ac-2597-431b-b3ee-e4c790999a10</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ audilogiassistent</p></div>
        </text>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:f895c51a-e039-536d-92b5-11b7fcd6f8c7"/>
        </identifier>
        <practitioner>
          <reference value="Practitioner/abffc31e-ed52-4a5f-b85d-4d624166f29e"/>
        </practitioner>
        <organization>
          <reference value="Organization/24ccd2ac-2597-431b-b3ee-e4c790999a10"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="audilogiassistent"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/43c3c4d0-b08c-4df9-aaf4-d83634f6889f"/>
    <resource>
      <Observation>
        <id value="43c3c4d0-b08c-4df9-aaf4-d83634f6889f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/ekg/StructureDefinition/medcom-ekg-recording-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 43c3c4d0-b08c-4df9-aaf4-d83634f6889f</p><p><b>extension</b>: (medcom-observation-value-attachment-extension: application/pdf Elektrokardiogram-12-aflednings)</p><p><b>identifier</b>: urn:ietf:rfc:3986 urn:uuid:23466e13-ba35-4983-9648-cbda51c75837</p><p><b>status</b>: final</p><p><b>code</b>: http://loinc.org 11524-6 EKG study</p><p><b>subject</b>: Patient/eecf5154-3652-4dcc-a365-83956b1d01ed</p><p><b>effectivePeriod</b>: 2024-03-14T07:39:00+01:00 2024-03-14T07:41:35+01:00</p><p><b>performer</b>: Organization/24ccd2ac-2597-431b-b3ee-e4c790999a10</p><p><b>note</b>: Kære kollega på Ærø<br/>
10 mg</p></div>
        </text>
        <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-observation-value-attachment-extension">
          <valueAttachment>
            <contentType value="application/pdf"/>
            <data value="JVBERi0xLjQKJfYBC5/UqGRQNCMuCO6UmbVKTqQdRlfMYfZs3XX9kIJMwXfDBEIwGR0BVr9UlvneP2HKML+iTJ/3w1ExB471l/shqSn5V3DcF9osUdxdXZA67S3Si7Z2E9kWjIUHXDxS/HqKYo7ZDPgs0v8CVtyOORAfecEd3+MC43qFRwep7a+tBpu3JhYSSs5j1kS01BlLNwbq/UdgFyl8kAb7uShBLNKa69GHANu1m21/0qqvrZWA044VtunlZb9whWePi4W2ZHcGQRngL80czNaUnFvC26eB+4nnVJhp6BDHn1na6krNuIV7Y8B+Qx1LFIaKWDT2ReGZ5tMYBk2d3RzeKHKMsL6GvXLbLghwk3czR3OCxqGTN6Wve31pBBiFs2tgvzxLXux8qgPCpe1HTkUOqxpAQffLjat+IxHqCM8u0c2lSjOyqwJflmhGCaO7yzqDcj8M/Fm/yTY80D2tFygnlwoxIDAgb2JqCjw8L1R5cGUvQ2F0YWxvZy9QYWdlcyAyIDAgUj4+CmVuZG9iagoyIDAgb2JqCjw8L1R5cGUvUGFnZXMvS2lkc1szIDAgUl0vQ291bnQgMT4+CmVuZG9iagozIDAgb2JqCjw8L1R5cGUvUGFnZS9QYXJlbnQgMiAwIFIvTWVkaWFCb3hbMCAwIDIwMCAxMDBdL1Jlc291cmNlczw8L0ZvbnQ8PC9GMSA0IDAgUj4+Pj4vQ29udGVudHMgNSAwIFI+PgplbmRvYmoKNCAwIG9iago8PC9UeXBlL0ZvbnQvU3VidHlwZS9UeXBlMS9CYXNlRm9udC9IZWx2ZXRpY2E+PgplbmRvYmoKNSAwIG9iago8PC9MZW5ndGggMzk+PgpzdHJlYW0KQlQgL0YxIDE4IFRmIDIwIDQwIFRkIChUZXN0YmlsYWcpIFRqIEVUCmVuZHN0cmVhbQplbmRvYmoKeHJlZgowIDYKMDAwMDAwMDAwMCA2NTUzNSBmIAowMDAwMDAwMzU5IDAwMDAwIG4gCjAwMDAwMDA0MDQgMDAwMDAgbiAKMDAwMDAwMDQ1NSAwMDAwMCBuIAowMDAwMDAwNTY3IDAwMDAwIG4gCjAwMDAwMDA2MzAgMDAwMDAgbiAKdHJhaWxlcgo8PC9TaXplIDYvUm9vdCAxIDAgUj4+CnN0YXJ0eHJlZgo3MTcKJSVFT0YK"/>
            <title value="Elektrokardiogram-12-aflednings"/>
          </valueAttachment>
        </extension>
        <identifier>
          <system value="urn:ietf:rfc:3986"/>
          <value value="urn:uuid:23466e13-ba35-4983-9648-cbda51c75837"/>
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
          <reference value="Patient/eecf5154-3652-4dcc-a365-83956b1d01ed"/>
        </subject>
        <effectivePeriod>
          <start value="2024-03-14T07:39:00+01:00"/>
          <end value="2024-03-14T07:41:35+01:00"/>
        </effectivePeriod>
        <performer>
          <reference value="Organization/24ccd2ac-2597-431b-b3ee-e4c790999a10"/>
        </performer>
        <note>
          <text value="Kære kollega på Ærø&#xA;10 mg"/>
        </note>
      </Observation>
    </resource>
  </entry>
</Bundle>
