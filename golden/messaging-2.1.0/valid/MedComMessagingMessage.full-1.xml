<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="d7efb9bd-d979-41fd-b05d-f6cb3b283fce"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-09-17T13:33:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/f3571d6e-9099-45e2-b4e5-f5dbf8fe1f10"/>
    <resource>
      <MessageHeader>
        <id value="f3571d6e-9099-45e2-b4e5-f5dbf8fe1f10"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> f3571d6e-9099-45e2-b4e5-f5dbf8fe1f10</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99680921000016000 Organization/ac3771c0-a715-4177-8043-db80fc382721</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse cc) https://sor2.sum.dsdn.dk/#id=99501031000016000 Organization/49f5fe01-a313-4d21-b1fc-7862e2d225ef</p><p><b>sender</b>: Organization/dc19db36-0971-49a1-9717-dccbdbfd5026</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99470211000016000</p><p><b>definition</b>: https://journal.test/fhir/MessageDefinition/empty-message</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99680921000016000"/>
          <receiver>
            <reference value="Organization/ac3771c0-a715-4177-8043-db80fc382721"/>
          </receiver>
        </destination>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="cc"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99501031000016000"/>
          <receiver>
            <reference value="Organization/49f5fe01-a313-4d21-b1fc-7862e2d225ef"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/dc19db36-0971-49a1-9717-dccbdbfd5026"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99470211000016000"/>
        </source>
        <definition value="https://journal.test/fhir/MessageDefinition/empty-message"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/ac3771c0-a715-4177-8043-db80fc382721"/>
    <resource>
      <Organization>
        <id value="ac3771c0-a715-4177-8043-db80fc382721"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> ac3771c0-a715-4177-8043-db80fc382721</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000680923</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99680921000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000680923"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99680921000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/bf5a9aca-d7d6-4c5f-aca3-5ef5a2678bc0"/>
    <resource>
      <Provenance>
        <id value="bf5a9aca-d7d6-4c5f-aca3-5ef5a2678bc0"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> bf5a9aca-d7d6-4c5f-aca3-5ef5a2678bc0</p><p><b>target</b>: MessageHeader/16b6ba7a-95e0-4887-8146-63a59f006336</p><p><b>occurredDateTime</b>: 2025-09-17T12:33:00+02:00</p><p><b>recorded</b>: 2025-09-17T12:33:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/ac3771c0-a715-4177-8043-db80fc382721</p></div>
        </text>
        <target>
          <reference value="MessageHeader/16b6ba7a-95e0-4887-8146-63a59f006336"/>
        </target>
        <occurredDateTime value="2025-09-17T12:33:00+02:00"/>
        <recorded value="2025-09-17T12:33:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/ac3771c0-a715-4177-8043-db80fc382721"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/dc19db36-0971-49a1-9717-dccbdbfd5026"/>
    <resource>
      <Organization>
        <id value="dc19db36-0971-49a1-9717-dccbdbfd5026"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> dc19db36-0971-49a1-9717-dccbdbfd5026</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000470210</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99470211000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000470210"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99470211000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/49f5fe01-a313-4d21-b1fc-7862e2d225ef"/>
    <resource>
      <Organization>
        <id value="49f5fe01-a313-4d21-b1fc-7862e2d225ef"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 49f5fe01-a313-4d21-b1fc-7862e2d225ef</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000501037</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99501031000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000501037"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99501031000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/5bf61c87-2f23-4dc5-a100-1beae8939f36"/>
    <resource>
      <Provenance>
        <id value="5bf61c87-2f23-4dc5-a100-1beae8939f36"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 5bf61c87-2f23-4dc5-a100-1beae8939f36</p><p><b>target</b>: MessageHeader/f3571d6e-9099-45e2-b4e5-f5dbf8fe1f10</p><p><b>occurredDateTime</b>: 2025-09-17T13:33:00+02:00</p><p><b>recorded</b>: 2025-09-17T13:33:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/dc19db36-0971-49a1-9717-dccbdbfd5026</p><p><b>entity</b>: revision MessageHeader/16b6ba7a-95e0-4887-8146-63a59f006336</p></div>
        </text>
        <target>
          <reference value="MessageHeader/f3571d6e-9099-45e2-b4e5-f5dbf8fe1f10"/>
        </target>
        <occurredDateTime value="2025-09-17T13:33:00+02:00"/>
        <recorded value="2025-09-17T13:33:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="reply-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/dc19db36-0971-49a1-9717-dccbdbfd5026"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/16b6ba7a-95e0-4887-8146-63a59f006336"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
