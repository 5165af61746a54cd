<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="2c02ad89-3774-45bd-b251-6fb92be41720"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-08-22T07:19:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/d58f03a1-9910-4c6e-b7dd-465b01c27a2a"/>
    <resource>
      <MessageHeader>
        <id value="d58f03a1-9910-4c6e-b7dd-465b01c27a2a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> d58f03a1-9910-4c6e-b7dd-465b01c27a2a</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99666821000016000 Organization/2530baf2-ebcf-4cf9-b66a-1a4df7777787</p><p><b>sender</b>: Organization/8aa36aa2-d127-4410-9b7e-d5855873feb6</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99586211000016000</p><p><b>focus</b>: Communication/f36017bd-7792-427f-aa10-9a455a11297d</p></div>
        </text>
        <eventCoding>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes"/>
          <code value="care-communication-message"/>
        </eventCoding>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="primary"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99666821000016000"/>
          <receiver>
            <reference value="Organization/2530baf2-ebcf-4cf9-b66a-1a4df7777787"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/8aa36aa2-d127-4410-9b7e-d5855873feb6"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99586211000016000"/>
        </source>
        <focus>
          <reference value="Communication/f36017bd-7792-427f-aa10-9a455a11297d"/>
        </focus>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/8c52eb74-fd5f-4aa6-bf1c-869331103683"/>
    <resource>
      <Patient>
        <id value="8c52eb74-fd5f-4aa6-bf1c-869331103683"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 8c52eb74-fd5f-4aa6-bf1c-869331103683</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1201840000</p><p><b>name</b>: official Schmidt</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1201840000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Schmidt"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/8aa36aa2-d127-4410-9b7e-d5855873feb6"/>
    <resource>
      <Organization>
        <id value="8aa36aa2-d127-4410-9b7e-d5855873feb6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 8aa36aa2-d127-4410-9b7e-d5855873feb6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000586218</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99586211000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000586218"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99586211000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/2530baf2-ebcf-4cf9-b66a-1a4df7777787"/>
    <resource>
      <Organization>
        <id value="2530baf2-ebcf-4cf9-b66a-1a4df7777787"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 2530baf2-ebcf-4cf9-b66a-1a4df7777787</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000666828</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99666821000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000666828"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99666821000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/db18ce3c-f4f1-44af-912c-955ae7a377ac"/>
    <resource>
      <Practitioner>
        <id value="db18ce3c-f4f1-44af-912c-955ae7a377ac"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> db18ce3c-f4f1-44af-912c-955ae7a377ac</p><p><b>name</b>: Johannessen Karen</p></div>
        </text>
        <name>
          <family value="Johannessen"/>
          <given value="Karen"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/caf7b308-2805-436e-86d6-d23637b76a6f"/>
    <resource>
      <PractitionerRole>
        <id value="caf7b308-2805-436e-86d6-d23637b76a6f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> caf7b308-2805-436e-86d6-d23637b76a6f</p><p><b>practitioner</b>: Practitioner/db18ce3c-f4f1-44af-912c-955ae7a377ac</p><p><b>organization</b>: Organization/8aa36aa2-d127-4410-9b7e-d5855873feb6</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sundhedsplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/db18ce3c-f4f1-44af-912c-955ae7a377ac"/>
        </practitioner>
        <organization>
          <reference value="Organization/8aa36aa2-d127-4410-9b7e-d5855873feb6"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="sundhedsplejerske"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/f36017bd-7792-427f-aa10-9a455a11297d"/>
    <resource>
      <Communication>
        <id value="f36017bd-7792-427f-aa10-9a455a11297d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> f36017bd-7792-427f-aa10-9a455a11297d</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes alcohol-and-drug-treatment</p><p><b>subject</b>: Patient/8c52eb74-fd5f-4aa6-bf1c-869331103683</p><p><b>payload</b>: (medcom-carecommunication-datetime-extension: 2024-08-22T07:19:00+02:00); (medcom-carecommunication-author-extension: PractitionerRole/caf7b308-2805-436e-86d6-d23637b76a6f); (medcom-carecommunication-author-contact-extension: phone +4505507215) Borgeren er udskrevet i dag.</p></div>
        </text>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="alcohol-and-drug-treatment"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/8c52eb74-fd5f-4aa6-bf1c-869331103683"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-datetime-extension">
            <valueDateTime value="2024-08-22T07:19:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-extension">
            <valueReference>
              <reference value="PractitionerRole/caf7b308-2805-436e-86d6-d23637b76a6f"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4505507215"/>
            </valueContactPoint>
          </extension>
          <contentString value="Borgeren er udskrevet i dag."/>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/10c6a20a-1465-4466-911f-e9842cdf35bf"/>
    <resource>
      <Provenance>
        <id value="10c6a20a-1465-4466-911f-e9842cdf35bf"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 10c6a20a-1465-4466-911f-e9842cdf35bf</p><p><b>target</b>: MessageHeader/d58f03a1-9910-4c6e-b7dd-465b01c27a2a</p><p><b>occurredDateTime</b>: 2024-08-22T07:19:00+02:00</p><p><b>recorded</b>: 2024-08-22T07:19:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/8aa36aa2-d127-4410-9b7e-d5855873feb6</p></div>
        </text>
        <target>
          <reference value="MessageHeader/d58f03a1-9910-4c6e-b7dd-465b01c27a2a"/>
        </target>
        <occurredDateTime value="2024-08-22T07:19:00+02:00"/>
        <recorded value="2024-08-22T07:19:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/8aa36aa2-d127-4410-9b7e-d5855873feb6"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
