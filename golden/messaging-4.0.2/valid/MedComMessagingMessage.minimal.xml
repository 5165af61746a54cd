<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="2e4486f2-b0bf-4669-bb51-9a3751c6c26d"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-04-19T19:40:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/7623f45b-e88f-4ee4-aa90-fe6edf6f57bd"/>
    <resource>
      <MessageHeader>
        <id value="7623f45b-e88f-4ee4-aa90-fe6edf6f57bd"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 7623f45b-e88f-4ee4-aa90-fe6edf6f57bd</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99190621000016000 Organization/ea828a57-e578-428a-abd1-4b2b635e9f0e</p><p><b>sender</b>: Organization/c27e6035-d7f0-4ce5-9dcc-53e104aab5e4</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99542811000016000</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99190621000016000"/>
          <receiver>
            <reference value="Organization/ea828a57-e578-428a-abd1-4b2b635e9f0e"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/c27e6035-d7f0-4ce5-9dcc-53e104aab5e4"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99542811000016000"/>
        </source>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/c27e6035-d7f0-4ce5-9dcc-53e104aab5e4"/>
    <resource>
      <Organization>
        <id value="c27e6035-d7f0-4ce5-9dcc-53e104aab5e4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> c27e6035-d7f0-4ce5-9dcc-53e104aab5e4</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000542818</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99542811000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000542818"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99542811000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/ea828a57-e578-428a-abd1-4b2b635e9f0e"/>
    <resource>
      <Organization>
        <id value="ea828a57-e578-428a-abd1-4b2b635e9f0e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> ea828a57-e578-428a-abd1-4b2b635e9f0e</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000190620</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99190621000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000190620"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99190621000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/2cd62ea1-42ab-453b-8265-dfa7222efbdb"/>
    <resource>
      <Provenance>
        <id value="2cd62ea1-42ab-453b-8265-dfa7222efbdb"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 2cd62ea1-42ab-453b-8265-dfa7222efbdb</p><p><b>target</b>: MessageHeader/7623f45b-e88f-4ee4-aa90-fe6edf6f57bd</p><p><b>occurredDateTime</b>: 2025-04-19T19:40:00+02:00</p><p><b>recorded</b>: 2025-04-19T19:40:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/c27e6035-d7f0-4ce5-9dcc-53e104aab5e4</p></div>
        </text>
        <target>
          <reference value="MessageHeader/7623f45b-e88f-4ee4-aa90-fe6edf6f57bd"/>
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
            <reference value="Organization/c27e6035-d7f0-4ce5-9dcc-53e104aab5e4"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
