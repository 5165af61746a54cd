<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="3c6456e8-eee5-4b49-bc95-6b805fbb8feb"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-06-08T21:07:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/1fe35668-a722-47aa-864a-41d4e0702a6b"/>
    <resource>
      <MessageHeader>
        <id value="1fe35668-a722-47aa-864a-41d4e0702a6b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 1fe35668-a722-47aa-864a-41d4e0702a6b</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99144721000016001 Organization/5c494c4b-cc71-4462-9ca6-2dc4ec6a662a</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse cc) https://sor2.sum.dsdn.dk/#id=99936131000016005 Organization/ffb9d868-ddb2-452a-9f5f-5527e55cb713</p><p><b>sender</b>: Organization/fb1089a4-97fe-4a53-ac05-f84ba5b4380b</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99276411000016005</p><p><b>definition</b>: https://journal.test/fhir/MessageDefinition/empty-message</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99144721000016001"/>
          <receiver>
            <reference value="Organization/5c494c4b-cc71-4462-9ca6-2dc4ec6a662a"/>
          </receiver>
        </destination>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="cc"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99936131000016005"/>
          <receiver>
            <reference value="Organization/ffb9d868-ddb2-452a-9f5f-5527e55cb713"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/fb1089a4-97fe-4a53-ac05-f84ba5b4380b"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99276411000016005"/>
        </source>
        <definition value="https://journal.test/fhir/MessageDefinition/empty-message"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/5c494c4b-cc71-4462-9ca6-2dc4ec6a662a"/>
    <resource>
      <Organization>
        <id value="5c494c4b-cc71-4462-9ca6-2dc4ec6a662a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 5c494c4b-cc71-4462-9ca6-2dc4ec6a662a</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000144722</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99144721000016001</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000144722"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99144721000016001"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/a77b6441-0ecc-4eec-b5ac-578041691a69"/>
    <resource>
      <Provenance>
        <id value="a77b6441-0ecc-4eec-b5ac-578041691a69"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> a77b6441-0ecc-4eec-b5ac-578041691a69</p><p><b>target</b>: MessageHeader/eba8ebe3-5681-4f69-bcf9-e693ffe96236</p><p><b>occurredDateTime</b>: 2024-06-08T20:07:00+02:00</p><p><b>recorded</b>: 2024-06-08T20:07:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/5c494c4b-cc71-4462-9ca6-2dc4ec6a662a</p></div>
        </text>
        <target>
          <reference value="MessageHeader/eba8ebe3-5681-4f69-bcf9-e693ffe96236"/>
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
            <reference value="Organization/5c494c4b-cc71-4462-9ca6-2dc4ec6a662a"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/fb1089a4-97fe-4a53-ac05-f84ba5b4380b"/>
    <resource>
      <Organization>
        <id value="fb1089a4-97fe-4a53-ac05-f84ba5b4380b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> fb1089a4-97fe-4a53-ac05-f84ba5b4380b</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000276416</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99276411000016005</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000276416"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99276411000016005"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/ffb9d868-ddb2-452a-9f5f-5527e55cb713"/>
    <resource>
      <Organization>
        <id value="ffb9d868-ddb2-452a-9f5f-5527e55cb713"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> ffb9d868-ddb2-452a-9f5f-5527e55cb713</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000936136</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99936131000016005</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000936136"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99936131000016005"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/f2e548bf-5ebe-4408-a60b-cd6d0e11c6c3"/>
    <resource>
      <Provenance>
        <id value="f2e548bf-5ebe-4408-a60b-cd6d0e11c6c3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> f2e548bf-5ebe-4408-a60b-cd6d0e11c6c3</p><p><b>target</b>: MessageHeader/1fe35668-a722-47aa-864a-41d4e0702a6b</p><p><b>occurredDateTime</b>: 2024-06-08T21:07:00+02:00</p><p><b>recorded</b>: 2024-06-08T21:07:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/fb1089a4-97fe-4a53-ac05-f84ba5b4380b</p><p><b>entity</b>: revision MessageHeader/eba8ebe3-5681-4f69-bcf9-e693ffe96236</p></div>
        </text>
        <target>
          <reference value="MessageHeader/1fe35668-a722-47aa-864a-41d4e0702a6b"/>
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
            <reference value="Organization/fb1089a4-97fe-4a53-ac05-f84ba5b4380b"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/eba8ebe3-5681-4f69-bcf9-e693ffe96236"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
