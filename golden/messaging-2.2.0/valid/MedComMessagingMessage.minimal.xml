<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="6070c4df-3c82-48a6-a901-c22fc51b128e"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-11-03T06:16:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/b80b7856-bd87-40e0-92e7-2eb129c41625"/>
    <resource>
      <MessageHeader>
        <id value="b80b7856-bd87-40e0-92e7-2eb129c41625"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> b80b7856-bd87-40e0-92e7-2eb129c41625</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99068121000016005 Organization/adfe8262-59f3-43fc-837b-c8eda8c0a995</p><p><b>sender</b>: Organization/afe71f57-54a5-47bb-8edf-1e784bc7be18</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99074811000016009</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99068121000016005"/>
          <receiver>
            <reference value="Organization/adfe8262-59f3-43fc-837b-c8eda8c0a995"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/afe71f57-54a5-47bb-8edf-1e784bc7be18"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99074811000016009"/>
        </source>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/afe71f57-54a5-47bb-8edf-1e784bc7be18"/>
    <resource>
      <Organization>
        <id value="afe71f57-54a5-47bb-8edf-1e784bc7be18"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> afe71f57-54a5-47bb-8edf-1e784bc7be18</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000074814</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99074811000016009</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000074814"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99074811000016009"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/adfe8262-59f3-43fc-837b-c8eda8c0a995"/>
    <resource>
      <Organization>
        <id value="adfe8262-59f3-43fc-837b-c8eda8c0a995"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> adfe8262-59f3-43fc-837b-c8eda8c0a995</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000068127</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99068121000016005</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000068127"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99068121000016005"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/fb8cc205-d145-4689-8c57-66bd7630833a"/>
    <resource>
      <Provenance>
        <id value="fb8cc205-d145-4689-8c57-66bd7630833a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> fb8cc205-d145-4689-8c57-66bd7630833a</p><p><b>target</b>: MessageHeader/b80b7856-bd87-40e0-92e7-2eb129c41625</p><p><b>occurredDateTime</b>: 2024-11-03T06:16:00+01:00</p><p><b>recorded</b>: 2024-11-03T06:16:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/afe71f57-54a5-47bb-8edf-1e784bc7be18</p></div>
        </text>
        <target>
          <reference value="MessageHeader/b80b7856-bd87-40e0-92e7-2eb129c41625"/>
        </target>
        <occurredDateTime value="2024-11-03T06:16:00+01:00"/>
        <recorded value="2024-11-03T06:16:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/afe71f57-54a5-47bb-8edf-1e784bc7be18"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
