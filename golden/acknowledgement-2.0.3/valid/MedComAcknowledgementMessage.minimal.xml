<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="d9d07da4-ae10-4d43-837b-64b554308e36"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-messaging-acknowledgement"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-08-14T12:27:05+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/0b46c6d1-3f9d-4105-8767-da0118e2f4ce"/>
    <resource>
      <MessageHeader>
        <id value="0b46c6d1-3f9d-4105-8767-da0118e2f4ce"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-messaging-acknowledgementHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 0b46c6d1-3f9d-4105-8767-da0118e2f4ce</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes acknowledgement-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99793111000016005 Organization/a289fd08-9b94-40b8-89b3-f35211b8ff65</p><p><b>sender</b>: Organization/2b7b1856-b166-4089-a0d1-ad1aae78bd4a</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99369121000016003</p><p><b>response</b>: 09a25a7f-5644-4463-b897-dfd92ee5bb29 ok</p></div>
        </text>
        <eventCoding>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes"/>
          <code value="acknowledgement-message"/>
        </eventCoding>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="primary"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99793111000016005"/>
          <receiver>
            <reference value="Organization/a289fd08-9b94-40b8-89b3-f35211b8ff65"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/2b7b1856-b166-4089-a0d1-ad1aae78bd4a"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99369121000016003"/>
        </source>
        <response>
          <identifier value="09a25a7f-5644-4463-b897-dfd92ee5bb29"/>
          <code value="ok"/>
        </response>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/a289fd08-9b94-40b8-89b3-f35211b8ff65"/>
    <resource>
      <Organization>
        <id value="a289fd08-9b94-40b8-89b3-f35211b8ff65"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> a289fd08-9b94-40b8-89b3-f35211b8ff65</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000793111</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99793111000016005</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000793111"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99793111000016005"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/d02e4cb3-a08a-4a7c-acd5-cfa32d9e7c67"/>
    <resource>
      <Provenance>
        <id value="d02e4cb3-a08a-4a7c-acd5-cfa32d9e7c67"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> d02e4cb3-a08a-4a7c-acd5-cfa32d9e7c67</p><p><b>target</b>: MessageHeader/09a25a7f-5644-4463-b897-dfd92ee5bb29</p><p><b>occurredDateTime</b>: 2025-08-14T12:27:00+02:00</p><p><b>recorded</b>: 2025-08-14T12:27:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/a289fd08-9b94-40b8-89b3-f35211b8ff65</p><p><b>entity</b>: source urn:uuid:09a6d0f0-3f32-4fc7-9573-54b7834ce481</p></div>
        </text>
        <target>
          <reference value="MessageHeader/09a25a7f-5644-4463-b897-dfd92ee5bb29"/>
        </target>
        <occurredDateTime value="2025-08-14T12:27:00+02:00"/>
        <recorded value="2025-08-14T12:27:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/a289fd08-9b94-40b8-89b3-f35211b8ff65"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:09a6d0f0-3f32-4fc7-9573-54b7834ce481"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/2b7b1856-b166-4089-a0d1-ad1aae78bd4a"/>
    <resource>
      <Organization>
        <id value="2b7b1856-b166-4089-a0d1-ad1aae78bd4a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 2b7b1856-b166-4089-a0d1-ad1aae78bd4a</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000369125</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99369121000016003</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000369125"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99369121000016003"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/4cf1efea-a854-480b-8082-e0d9f1223056"/>
    <resource>
      <Provenance>
        <id value="4cf1efea-a854-480b-8082-e0d9f1223056"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 4cf1efea-a854-480b-8082-e0d9f1223056</p><p><b>target</b>: MessageHeader/0b46c6d1-3f9d-4105-8767-da0118e2f4ce</p><p><b>occurredDateTime</b>: 2025-08-14T12:27:05+02:00</p><p><b>recorded</b>: 2025-08-14T12:27:05+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes acknowledgement</p><p><b>agent</b>: Organization/2b7b1856-b166-4089-a0d1-ad1aae78bd4a</p><p><b>entity</b>: revision MessageHeader/09a25a7f-5644-4463-b897-dfd92ee5bb29</p></div>
        </text>
        <target>
          <reference value="MessageHeader/0b46c6d1-3f9d-4105-8767-da0118e2f4ce"/>
        </target>
        <occurredDateTime value="2025-08-14T12:27:05+02:00"/>
        <recorded value="2025-08-14T12:27:05+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="acknowledgement"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/2b7b1856-b166-4089-a0d1-ad1aae78bd4a"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/09a25a7f-5644-4463-b897-dfd92ee5bb29"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
