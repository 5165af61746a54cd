<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="111c7262-732a-464b-9f1d-b5842221d703"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-messaging-acknowledgement"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-11-12T14:06:01+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/cace03b2-747a-4c16-b9b7-f9acb98ed8ae"/>
    <resource>
      <MessageHeader>
        <id value="cace03b2-747a-4c16-b9b7-f9acb98ed8ae"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-messaging-acknowledgementHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> cace03b2-747a-4c16-b9b7-f9acb98ed8ae</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes acknowledgement-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99065911000016000 Organization/97aa3cec-ddcd-4cdb-8530-04b3f5df0f04</p><p><b>sender</b>: Organization/06852b1a-b5d1-43a7-9b34-0812fa911b83</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99658221000016000</p><p><b>response</b>: 3631e370-47dc-4637-b8a6-2918a7b6822c fatal-error OperationOutcome/9639e0e3-a7db-4397-99e9-af639acefb33</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99065911000016000"/>
          <receiver>
            <reference value="Organization/97aa3cec-ddcd-4cdb-8530-04b3f5df0f04"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/06852b1a-b5d1-43a7-9b34-0812fa911b83"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99658221000016000"/>
        </source>
        <response>
          <identifier value="3631e370-47dc-4637-b8a6-2918a7b6822c"/>
          <code value="fatal-error"/>
          <details>
            <reference value="OperationOutcome/9639e0e3-a7db-4397-99e9-af639acefb33"/>
          </details>
        </response>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/97aa3cec-ddcd-4cdb-8530-04b3f5df0f04"/>
    <resource>
      <Organization>
        <id value="97aa3cec-ddcd-4cdb-8530-04b3f5df0f04"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 97aa3cec-ddcd-4cdb-8530-04b3f5df0f04</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000065911</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99065911000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000065911"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99065911000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/43e84131-620e-4d1e-bd1c-42e49df8f297"/>
    <resource>
      <Provenance>
        <id value="43e84131-620e-4d1e-bd1c-42e49df8f297"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 43e84131-620e-4d1e-bd1c-42e49df8f297</p><p><b>target</b>: MessageHeader/3631e370-47dc-4637-b8a6-2918a7b6822c</p><p><b>occurredDateTime</b>: 2024-11-12T14:05:56+01:00</p><p><b>recorded</b>: 2024-11-12T14:05:56+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/97aa3cec-ddcd-4cdb-8530-04b3f5df0f04</p><p><b>entity</b>: revision MessageHeader/6af3112d-255c-43f0-82d0-d3102ef3001b</p><p><b>entity</b>: source urn:uuid:042213c2-031c-4890-972d-c240122cfd74</p><p><b>entity</b>: source urn:uuid:764b8992-d4fe-448b-8f95-b35d10e3b553</p><p><b>entity</b>: source urn:uuid:8688fd88-3ddd-4a44-8339-34247a3974c0</p></div>
        </text>
        <target>
          <reference value="MessageHeader/3631e370-47dc-4637-b8a6-2918a7b6822c"/>
        </target>
        <occurredDateTime value="2024-11-12T14:05:56+01:00"/>
        <recorded value="2024-11-12T14:05:56+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="reply-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/97aa3cec-ddcd-4cdb-8530-04b3f5df0f04"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/6af3112d-255c-43f0-82d0-d3102ef3001b"/>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:042213c2-031c-4890-972d-c240122cfd74"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:764b8992-d4fe-448b-8f95-b35d10e3b553"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:8688fd88-3ddd-4a44-8339-34247a3974c0"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/OperationOutcome/9639e0e3-a7db-4397-99e9-af639acefb33"/>
    <resource>
      <OperationOutcome>
        <id value="9639e0e3-a7db-4397-99e9-af639acefb33"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-acknowledgement-operationoutcome"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>OperationOutcome</b> 9639e0e3-a7db-4397-99e9-af639acefb33</p><p><b>issue</b>: error invalid http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-acknowledgement-error-codes MSG_Mailbox_Out_Of_Operation Prøv igen senere.<br/>
Systemet opdateres.</p></div>
        </text>
        <issue>
          <severity value="error"/>
          <code value="invalid"/>
          <details>
            <coding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-acknowledgement-error-codes"/>
              <code value="MSG_Mailbox_Out_Of_Operation"/>
            </coding>
            <text value="Prøv igen senere.&#xA;Systemet opdateres."/>
          </details>
        </issue>
      </OperationOutcome>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/06852b1a-b5d1-43a7-9b34-0812fa911b83"/>
    <resource>
      <Organization>
        <id value="06852b1a-b5d1-43a7-9b34-0812fa911b83"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 06852b1a-b5d1-43a7-9b34-0812fa911b83</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000658229</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99658221000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000658229"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99658221000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/21473a4a-46f6-446f-bdbb-2a0d383172aa"/>
    <resource>
      <Provenance>
        <id value="21473a4a-46f6-446f-bdbb-2a0d383172aa"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 21473a4a-46f6-446f-bdbb-2a0d383172aa</p><p><b>target</b>: MessageHeader/cace03b2-747a-4c16-b9b7-f9acb98ed8ae</p><p><b>occurredDateTime</b>: 2024-11-12T14:06:01+01:00</p><p><b>recorded</b>: 2024-11-12T14:06:01+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes acknowledgement</p><p><b>agent</b>: Organization/06852b1a-b5d1-43a7-9b34-0812fa911b83</p><p><b>entity</b>: revision MessageHeader/3631e370-47dc-4637-b8a6-2918a7b6822c</p></div>
        </text>
        <target>
          <reference value="MessageHeader/cace03b2-747a-4c16-b9b7-f9acb98ed8ae"/>
        </target>
        <occurredDateTime value="2024-11-12T14:06:01+01:00"/>
        <recorded value="2024-11-12T14:06:01+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="acknowledgement"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/06852b1a-b5d1-43a7-9b34-0812fa911b83"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/3631e370-47dc-4637-b8a6-2918a7b6822c"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
