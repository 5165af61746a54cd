<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="882632ab-f175-4180-86f0-864c5eb9213a"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-04-19T19:40:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/64c67344-6d77-4c82-a254-dcc96337049c"/>
    <resource>
      <MessageHeader>
        <id value="64c67344-6d77-4c82-a254-dcc96337049c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 64c67344-6d77-4c82-a254-dcc96337049c</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99190621000016008 Organization/0f1f4930-30d8-4090-ba44-ca13d0f6662d</p><p><b>sender</b>: Organization/47dc5944-f71a-4972-940e-1a3ecdb25431</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99542811000016001</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99190621000016008"/>
          <receiver>
            <reference value="Organization/0f1f4930-30d8-4090-ba44-ca13d0f6662d"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/47dc5944-f71a-4972-940e-1a3ecdb25431"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99542811000016001"/>
        </source>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/47dc5944-f71a-4972-940e-1a3ecdb25431"/>
    <resource>
      <Organization>
        <id value="47dc5944-f71a-4972-940e-1a3ecdb25431"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 47dc5944-f71a-4972-940e-1a3ecdb25431</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000542818</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99542811000016001</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000542818"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99542811000016001"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/0f1f4930-30d8-4090-ba44-ca13d0f6662d"/>
    <resource>
      <Organization>
        <id value="0f1f4930-30d8-4090-ba44-ca13d0f6662d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 0f1f4930-30d8-4090-ba44-ca13d0f6662d</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000190620</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99190621000016008</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000190620"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99190621000016008"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/81a093fd-122c-41e4-ba07-1a0866dd2be8"/>
    <resource>
      <Provenance>
        <id value="81a093fd-122c-41e4-ba07-1a0866dd2be8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 81a093fd-122c-41e4-ba07-1a0866dd2be8</p><p><b>target</b>: MessageHeader/64c67344-6d77-4c82-a254-dcc96337049c</p><p><b>occurredDateTime</b>: 2025-04-19T19:40:00+02:00</p><p><b>recorded</b>: 2025-04-19T19:40:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/47dc5944-f71a-4972-940e-1a3ecdb25431</p></div>
        </text>
        <target>
          <reference value="MessageHeader/64c67344-6d77-4c82-a254-dcc96337049c"/>
        </target>
        <occurredDateTime value="2025-04-19T19:40:00+02:00"/>
        <recorded value="2025-04-19T19:40:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/47dc5944-f71a-4972-940e-1a3ecdb25431"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
