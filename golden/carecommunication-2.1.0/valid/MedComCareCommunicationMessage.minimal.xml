<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="4a3532b2-bee7-444a-9b6e-7877671388ea"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-08-22T07:19:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/9a5a5fac-d7ce-4ded-ac0f-b182a3c8fa43"/>
    <resource>
      <MessageHeader>
        <id value="9a5a5fac-d7ce-4ded-ac0f-b182a3c8fa43"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 9a5a5fac-d7ce-4ded-ac0f-b182a3c8fa43</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99666821000016008 Organization/ca6e9e3b-3b89-404f-8ee9-ba21a720cbe4</p><p><b>sender</b>: Organization/83efe303-1277-443c-8af6-a75b47542f5b</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99586211000016006</p><p><b>focus</b>: Communication/57a68653-c7b6-4a88-ab52-c307c0efb8d6</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99666821000016008"/>
          <receiver>
            <reference value="Organization/ca6e9e3b-3b89-404f-8ee9-ba21a720cbe4"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/83efe303-1277-443c-8af6-a75b47542f5b"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99586211000016006"/>
        </source>
        <focus>
          <reference value="Communication/57a68653-c7b6-4a88-ab52-c307c0efb8d6"/>
        </focus>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/4577ac9d-284a-49e3-8258-bc26cf3c81fb"/>
    <resource>
      <Patient>
        <id value="4577ac9d-284a-49e3-8258-bc26cf3c81fb"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 4577ac9d-284a-49e3-8258-bc26cf3c81fb</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1201840000</p><p><b>name</b>: official Schmidt</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/83efe303-1277-443c-8af6-a75b47542f5b"/>
    <resource>
      <Organization>
        <id value="83efe303-1277-443c-8af6-a75b47542f5b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 83efe303-1277-443c-8af6-a75b47542f5b</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000586218</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99586211000016006</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000586218"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99586211000016006"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/ca6e9e3b-3b89-404f-8ee9-ba21a720cbe4"/>
    <resource>
      <Organization>
        <id value="ca6e9e3b-3b89-404f-8ee9-ba21a720cbe4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> ca6e9e3b-3b89-404f-8ee9-ba21a720cbe4</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000666828</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99666821000016008</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000666828"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99666821000016008"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/8907cbdf-f8d2-4592-ad68-381386818206"/>
    <resource>
      <Practitioner>
        <id value="8907cbdf-f8d2-4592-ad68-381386818206"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 8907cbdf-f8d2-4592-ad68-381386818206</p><p><b>name</b>: Johannessen Karen</p></div>
        </text>
        <name>
          <family value="Johannessen"/>
          <given value="Karen"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/0ebc7308-8e75-48a6-b9d7-fd713d2226ea"/>
    <resource>
      <PractitionerRole>
        <id value="0ebc7308-8e75-48a6-b9d7-fd713d2226ea"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 0ebc7308-8e75-48a6-b9d7-fd713d2226ea</p><p><b>practitioner</b>: Practitioner/8907cbdf-f8d2-4592-ad68-381386818206</p><p><b>organization</b>: Organization/83efe303-1277-443c-8af6-a75b47542f5b</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ sundhedsplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/8907cbdf-f8d2-4592-ad68-381386818206"/>
        </practitioner>
        <organization>
          <reference value="Organization/83efe303-1277-443c-8af6-a75b47542f5b"/>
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
    <fullUrl value="https://journal.test/fhir/Communication/57a68653-c7b6-4a88-ab52-c307c0efb8d6"/>
    <resource>
      <Communication>
        <id value="57a68653-c7b6-4a88-ab52-c307c0efb8d6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 57a68653-c7b6-4a88-ab52-c307c0efb8d6</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes alcohol-and-drug-treatment</p><p><b>subject</b>: Patient/4577ac9d-284a-49e3-8258-bc26cf3c81fb</p><p><b>payload</b>: (medcom-carecommunication-datetime-extension: 2024-08-22T07:19:00+02:00); (medcom-carecommunication-author-extension: PractitionerRole/0ebc7308-8e75-48a6-b9d7-fd713d2226ea); (medcom-carecommunication-author-contact-extension: phone +4505507215) Borgeren er udskrevet i dag.</p></div>
        </text>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="alcohol-and-drug-treatment"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/4577ac9d-284a-49e3-8258-bc26cf3c81fb"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-datetime-extension">
            <valueDateTime value="2024-08-22T07:19:00+02:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-carecommunication-author-extension">
            <valueReference>
              <reference value="PractitionerRole/0ebc7308-8e75-48a6-b9d7-fd713d2226ea"/>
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
    <fullUrl value="https://journal.test/fhir/Provenance/4c6353aa-c6cf-4581-b230-1790a855da30"/>
    <resource>
      <Provenance>
        <id value="4c6353aa-c6cf-4581-b230-1790a855da30"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 4c6353aa-c6cf-4581-b230-1790a855da30</p><p><b>target</b>: MessageHeader/9a5a5fac-d7ce-4ded-ac0f-b182a3c8fa43</p><p><b>occurredDateTime</b>: 2024-08-22T07:19:00+02:00</p><p><b>recorded</b>: 2024-08-22T07:19:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/83efe303-1277-443c-8af6-a75b47542f5b</p></div>
        </text>
        <target>
          <reference value="MessageHeader/9a5a5fac-d7ce-4ded-ac0f-b182a3c8fa43"/>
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
            <reference value="Organization/83efe303-1277-443c-8af6-a75b47542f5b"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
