<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="230eb681-de53-4d4b-80be-5c18cc06d57a"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-10-05T05:51:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/6ca8c870-0404-4b68-b509-2cbd0c696367"/>
    <resource>
      <MessageHeader>
        <id value="6ca8c870-0404-4b68-b509-2cbd0c696367"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 6ca8c870-0404-4b68-b509-2cbd0c696367</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99465421000016003 Organization/988dc5ce-a79c-4264-ae21-b22c00f12134</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse cc) https://sor2.sum.dsdn.dk/#id=99998131000016001 Organization/b584e82d-1010-42a1-b862-4af215c300d8</p><p><b>sender</b>: Organization/4160b629-c7d5-4cd0-8b7d-6569a94e1cb7</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99916011000016008</p><p><b>definition</b>: https://journal.test/fhir/MessageDefinition/empty-message</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99465421000016003"/>
          <receiver>
            <reference value="Organization/988dc5ce-a79c-4264-ae21-b22c00f12134"/>
          </receiver>
        </destination>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="cc"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99998131000016001"/>
          <receiver>
            <reference value="Organization/b584e82d-1010-42a1-b862-4af215c300d8"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/4160b629-c7d5-4cd0-8b7d-6569a94e1cb7"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99916011000016008"/>
        </source>
        <definition value="https://journal.test/fhir/MessageDefinition/empty-message"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/988dc5ce-a79c-4264-ae21-b22c00f12134"/>
    <resource>
      <Organization>
        <id value="988dc5ce-a79c-4264-ae21-b22c00f12134"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 988dc5ce-a79c-4264-ae21-b22c00f12134</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000465421</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99465421000016003</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000465421"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99465421000016003"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/12004550-ff4a-4abf-8644-984108ebb2c0"/>
    <resource>
      <Provenance>
        <id value="12004550-ff4a-4abf-8644-984108ebb2c0"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 12004550-ff4a-4abf-8644-984108ebb2c0</p><p><b>target</b>: MessageHeader/a4f50d82-5486-4257-a602-fd6d70ab20c8</p><p><b>occurredDateTime</b>: 2024-10-05T04:51:00+02:00</p><p><b>recorded</b>: 2024-10-05T04:51:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/988dc5ce-a79c-4264-ae21-b22c00f12134</p></div>
        </text>
        <target>
          <reference value="MessageHeader/a4f50d82-5486-4257-a602-fd6d70ab20c8"/>
        </target>
        <occurredDateTime value="2024-10-05T04:51:00+02:00"/>
        <recorded value="2024-10-05T04:51:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/988dc5ce-a79c-4264-ae21-b22c00f12134"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/4160b629-c7d5-4cd0-8b7d-6569a94e1cb7"/>
    <resource>
      <Organization>
        <id value="4160b629-c7d5-4cd0-8b7d-6569a94e1cb7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 4160b629-c7d5-4cd0-8b7d-6569a94e1cb7</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000916015</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99916011000016008</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000916015"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99916011000016008"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/b584e82d-1010-42a1-b862-4af215c300d8"/>
    <resource>
      <Organization>
        <id value="b584e82d-1010-42a1-b862-4af215c300d8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> b584e82d-1010-42a1-b862-4af215c300d8</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000998134</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99998131000016001</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000998134"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99998131000016001"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/7fe6c3c5-fd21-4d2c-8f34-957f79a84e11"/>
    <resource>
      <Provenance>
        <id value="7fe6c3c5-fd21-4d2c-8f34-957f79a84e11"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 7fe6c3c5-fd21-4d2c-8f34-957f79a84e11</p><p><b>target</b>: MessageHeader/6ca8c870-0404-4b68-b509-2cbd0c696367</p><p><b>occurredDateTime</b>: 2024-10-05T05:51:00+02:00</p><p><b>recorded</b>: 2024-10-05T05:51:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/4160b629-c7d5-4cd0-8b7d-6569a94e1cb7</p><p><b>entity</b>: revision MessageHeader/a4f50d82-5486-4257-a602-fd6d70ab20c8</p></div>
        </text>
        <target>
          <reference value="MessageHeader/6ca8c870-0404-4b68-b509-2cbd0c696367"/>
        </target>
        <occurredDateTime value="2024-10-05T05:51:00+02:00"/>
        <recorded value="2024-10-05T05:51:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="reply-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/4160b629-c7d5-4cd0-8b7d-6569a94e1cb7"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/a4f50d82-5486-4257-a602-fd6d70ab20c8"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
