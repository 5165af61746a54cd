<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="3f136fb9-2a59-491f-be09-2c10cefe625b"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-07-23T23:41:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/d546d40b-5c4b-4528-8b75-6de79060ce28"/>
    <resource>
      <MessageHeader>
        <id value="d546d40b-5c4b-4528-8b75-6de79060ce28"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> d546d40b-5c4b-4528-8b75-6de79060ce28</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99686721000016000 Organization/6591b05c-e6b1-49d6-ba64-91ed14b77330</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse cc) https://sor2.sum.dsdn.dk/#id=99594031000016000 Organization/8996d682-7ab9-48c0-9493-2aa2141e0ca6</p><p><b>sender</b>: Organization/b4daebd8-3893-42cb-994b-397cdaabaebc</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99612111000016000</p><p><b>definition</b>: https://journal.test/fhir/MessageDefinition/empty-message</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99686721000016000"/>
          <receiver>
            <reference value="Organization/6591b05c-e6b1-49d6-ba64-91ed14b77330"/>
          </receiver>
        </destination>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="cc"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99594031000016000"/>
          <receiver>
            <reference value="Organization/8996d682-7ab9-48c0-9493-2aa2141e0ca6"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/b4daebd8-3893-42cb-994b-397cdaabaebc"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99612111000016000"/>
        </source>
        <definition value="https://journal.test/fhir/MessageDefinition/empty-message"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/6591b05c-e6b1-49d6-ba64-91ed14b77330"/>
    <resource>
      <Organization>
        <id value="6591b05c-e6b1-49d6-ba64-91ed14b77330"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 6591b05c-e6b1-49d6-ba64-91ed14b77330</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000686727</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99686721000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000686727"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99686721000016000"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/2017ec62-ed7a-4387-900b-7d43990e845e"/>
    <resource>
      <Provenance>
        <id value="2017ec62-ed7a-4387-900b-7d43990e845e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 2017ec62-ed7a-4387-900b-7d43990e845e</p><p><b>target</b>: MessageHeader/694fe0f6-9f84-4569-a52d-b321183eed7d</p><p><b>occurredDateTime</b>: 2024-07-23T22:41:00+02:00</p><p><b>recorded</b>: 2024-07-23T22:41:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/6591b05c-e6b1-49d6-ba64-91ed14b77330</p></div>
        </text>
        <target>
          <reference value="MessageHeader/694fe0f6-9f84-4569-a52d-b321183eed7d"/>
        </target>
        <occurredDateTime value="2024-07-23T22:41:00+02:00"/>
        <recorded value="2024-07-23T22:41:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/6591b05c-e6b1-49d6-ba64-91ed14b77330"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/b4daebd8-3893-42cb-994b-397cdaabaebc"/>
    <resource>
      <Organization>
        <id value="b4daebd8-3893-42cb-994b-397cdaabaebc"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> b4daebd8-3893-42cb-994b-397cdaabaebc</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000612115</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99612111000016000</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000612115"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99612111000016000"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/8996d682-7ab9-48c0-9493-2aa2141e0ca6"/>
    <resource>
      <Organization>
        <id value="8996d682-7ab9-48c0-9493-2aa2141e0ca6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 8996d682-7ab9-48c0-9493-2aa2141e0ca6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000594039</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99594031000016000</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000594039"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99594031000016000"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/10f99cc2-a017-4f85-9377-23754fffec98"/>
    <resource>
      <Provenance>
        <id value="10f99cc2-a017-4f85-9377-23754fffec98"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 10f99cc2-a017-4f85-9377-23754fffec98</p><p><b>target</b>: MessageHeader/d546d40b-5c4b-4528-8b75-6de79060ce28</p><p><b>occurredDateTime</b>: 2024-07-23T23:41:00+02:00</p><p><b>recorded</b>: 2024-07-23T23:41:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/b4daebd8-3893-42cb-994b-397cdaabaebc</p><p><b>entity</b>: revision MessageHeader/694fe0f6-9f84-4569-a52d-b321183eed7d</p></div>
        </text>
        <target>
          <reference value="MessageHeader/d546d40b-5c4b-4528-8b75-6de79060ce28"/>
        </target>
        <occurredDateTime value="2024-07-23T23:41:00+02:00"/>
        <recorded value="2024-07-23T23:41:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="reply-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/b4daebd8-3893-42cb-994b-397cdaabaebc"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/694fe0f6-9f84-4569-a52d-b321183eed7d"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
