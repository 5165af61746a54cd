<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="cd23d070-5613-438c-a20f-b6ea4f210dc8"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-06-08T21:07:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/b46b6f7c-4afb-4f18-8a28-efff59625925"/>
    <resource>
      <MessageHeader>
        <id value="b46b6f7c-4afb-4f18-8a28-efff59625925"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> b46b6f7c-4afb-4f18-8a28-efff59625925</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99144721000016000 Organization/0268cdff-f799-48cf-a416-2e7c64f8e4a2</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse cc) https://sor2.sum.dsdn.dk/#id=99936131000016000 Organization/1972c744-44cc-4d18-ae7c-608c3efb91be</p><p><b>sender</b>: Organization/1f32bc3f-dc50-4029-8b5e-b21f52f380dc</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99276411000016000</p><p><b>definition</b>: https://journal.test/fhir/MessageDefinition/empty-message</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99144721000016000"/>
          <receiver>
            <reference value="Organization/0268cdff-f799-48cf-a416-2e7c64f8e4a2"/>
          </receiver>
        </destination>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="cc"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99936131000016000"/>
          <receiver>
            <reference value="Organization/1972c744-44cc-4d18-ae7c-608c3efb91be"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/1f32bc3f-dc50-4029-8b5e-b21f52f380dc"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99276411000016000"/>
        </source>
        <definition value="https://journal.test/fhir/MessageDefinition/empty-message"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/0268cdff-f799-48cf-a416-2e7c64f8e4a2"/>
    <resource>
      <Organization>
        <id value="0268cdff-f799-48cf-a416-2e7c64f8e4a2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 0268cdff-f799-48cf-a416-2e7c64f8e4a2</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000144722</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99144721000016000</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000144722"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99144721000016000"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/a71a7c0a-285f-4ff4-b993-ff40b18cdf6b"/>
    <resource>
      <Provenance>
        <id value="a71a7c0a-285f-4ff4-b993-ff40b18cdf6b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> a71a7c0a-285f-4ff4-b993-ff40b18cdf6b</p><p><b>target</b>: MessageHeader/055f8c95-3d36-4f19-a9d6-e8b612189cc1</p><p><b>occurredDateTime</b>: 2024-06-08T20:07:00+02:00</p><p><b>recorded</b>: 2024-06-08T20:07:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/0268cdff-f799-48cf-a416-2e7c64f8e4a2</p></div>
        </text>
        <target>
          <reference value="MessageHeader/055f8c95-3d36-4f19-a9d6-e8b612189cc1"/>
        </target>
        <occurredDateTime value="2024-06-08T20:07:00+02:00"/>
        <recorded value="2024-06-08T20:07:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/0268cdff-f799-48cf-a416-2e7c64f8e4a2"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/1f32bc3f-dc50-4029-8b5e-b21f52f380dc"/>
    <resource>
      <Organization>
        <id value="1f32bc3f-dc50-4029-8b5e-b21f52f380dc"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 1f32bc3f-dc50-4029-8b5e-b21f52f380dc</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000276416</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99276411000016000</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000276416"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99276411000016000"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/1972c744-44cc-4d18-ae7c-608c3efb91be"/>
    <resource>
      <Organization>
        <id value="1972c744-44cc-4d18-ae7c-608c3efb91be"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 1972c744-44cc-4d18-ae7c-608c3efb91be</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000936136</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99936131000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000936136"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99936131000016000"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/a2407813-868f-47ee-a402-fafceefd380d"/>
    <resource>
      <Provenance>
        <id value="a2407813-868f-47ee-a402-fafceefd380d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> a2407813-868f-47ee-a402-fafceefd380d</p><p><b>target</b>: MessageHeader/b46b6f7c-4afb-4f18-8a28-efff59625925</p><p><b>occurredDateTime</b>: 2024-06-08T21:07:00+02:00</p><p><b>recorded</b>: 2024-06-08T21:07:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/1f32bc3f-dc50-4029-8b5e-b21f52f380dc</p><p><b>entity</b>: revision MessageHeader/055f8c95-3d36-4f19-a9d6-e8b612189cc1</p></div>
        </text>
        <target>
          <reference value="MessageHeader/b46b6f7c-4afb-4f18-8a28-efff59625925"/>
        </target>
        <occurredDateTime value="2024-06-08T21:07:00+02:00"/>
        <recorded value="2024-06-08T21:07:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="reply-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/1f32bc3f-dc50-4029-8b5e-b21f52f380dc"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/055f8c95-3d36-4f19-a9d6-e8b612189cc1"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
