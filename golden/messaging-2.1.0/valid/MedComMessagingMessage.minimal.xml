<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="8311ee57-0066-4bff-82ca-ec81c1b03c5c"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-09-29T04:14:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/70579b8d-9fb5-4357-b6eb-d7073d10e73c"/>
    <resource>
      <MessageHeader>
        <id value="70579b8d-9fb5-4357-b6eb-d7073d10e73c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 70579b8d-9fb5-4357-b6eb-d7073d10e73c</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99713421000016000 Organization/4f6a155a-5e5a-4cab-b837-110826d00430</p><p><b>sender</b>: Organization/2d346015-e74c-42f6-8a30-6a52f33a5f2d</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99786711000016000</p></div>
        </text>
        <eventCoding>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes"/>
          <code value="empty-message"/>
        </eventCoding>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="primary"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99713421000016000"/>
          <receiver>
            <reference value="Organization/4f6a155a-5e5a-4cab-b837-110826d00430"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/2d346015-e74c-42f6-8a30-6a52f33a5f2d"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99786711000016000"/>
        </source>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/2d346015-e74c-42f6-8a30-6a52f33a5f2d"/>
    <resource>
      <Organization>
        <id value="2d346015-e74c-42f6-8a30-6a52f33a5f2d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 2d346015-e74c-42f6-8a30-6a52f33a5f2d</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000786717</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99786711000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000786717"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99786711000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/4f6a155a-5e5a-4cab-b837-110826d00430"/>
    <resource>
      <Organization>
        <id value="4f6a155a-5e5a-4cab-b837-110826d00430"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 4f6a155a-5e5a-4cab-b837-110826d00430</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000713423</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99713421000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000713423"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99713421000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/17c5a07d-cccc-4f29-b7ab-b61c4f20485b"/>
    <resource>
      <Provenance>
        <id value="17c5a07d-cccc-4f29-b7ab-b61c4f20485b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 17c5a07d-cccc-4f29-b7ab-b61c4f20485b</p><p><b>target</b>: MessageHeader/70579b8d-9fb5-4357-b6eb-d7073d10e73c</p><p><b>occurredDateTime</b>: 2024-09-29T04:14:00+02:00</p><p><b>recorded</b>: 2024-09-29T04:14:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/2d346015-e74c-42f6-8a30-6a52f33a5f2d</p></div>
        </text>
        <target>
          <reference value="MessageHeader/70579b8d-9fb5-4357-b6eb-d7073d10e73c"/>
        </target>
        <occurredDateTime value="2024-09-29T04:14:00+02:00"/>
        <recorded value="2024-09-29T04:14:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/2d346015-e74c-42f6-8a30-6a52f33a5f2d"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
