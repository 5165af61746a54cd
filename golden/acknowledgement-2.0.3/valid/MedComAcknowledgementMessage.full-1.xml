<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="b760ccef-79c3-44e1-843d-35758840f8d9"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-messaging-acknowledgement"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-11-12T14:06:01+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/ce37bb74-f06b-42a5-848f-ecd97a1a1fc7"/>
    <resource>
      <MessageHeader>
        <id value="ce37bb74-f06b-42a5-848f-ecd97a1a1fc7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-messaging-acknowledgementHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> ce37bb74-f06b-42a5-848f-ecd97a1a1fc7</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes acknowledgement-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99065911000016009 Organization/5eeef85d-ea3e-4fe5-a7c0-5fc4656a97b0</p><p><b>sender</b>: Organization/7e4c517d-a0b9-41fd-b6ce-9dcf0fe526b4</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99658221000016002</p><p><b>response</b>: 5237aec2-f97b-4599-8d20-be02fccc59d0 fatal-error OperationOutcome/c9a68063-65a6-40d6-a7b2-7c8b1f2c2d14</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99065911000016009"/>
          <receiver>
            <reference value="Organization/5eeef85d-ea3e-4fe5-a7c0-5fc4656a97b0"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/7e4c517d-a0b9-41fd-b6ce-9dcf0fe526b4"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99658221000016002"/>
        </source>
        <response>
          <identifier value="5237aec2-f97b-4599-8d20-be02fccc59d0"/>
          <code value="fatal-error"/>
          <details>
            <reference value="OperationOutcome/c9a68063-65a6-40d6-a7b2-7c8b1f2c2d14"/>
          </details>
        </response>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/5eeef85d-ea3e-4fe5-a7c0-5fc4656a97b0"/>
    <resource>
      <Organization>
        <id value="5eeef85d-ea3e-4fe5-a7c0-5fc4656a97b0"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 5eeef85d-ea3e-4fe5-a7c0-5fc4656a97b0</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000065911</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99065911000016009</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000065911"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99065911000016009"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/a29cff40-e831-4c62-9f95-5a4be7a91701"/>
    <resource>
      <Provenance>
        <id value="a29cff40-e831-4c62-9f95-5a4be7a91701"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> a29cff40-e831-4c62-9f95-5a4be7a91701</p><p><b>target</b>: MessageHeader/5237aec2-f97b-4599-8d20-be02fccc59d0</p><p><b>occurredDateTime</b>: 2024-11-12T14:05:56+01:00</p><p><b>recorded</b>: 2024-11-12T14:05:56+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/5eeef85d-ea3e-4fe5-a7c0-5fc4656a97b0</p><p><b>entity</b>: revision MessageHeader/b7c07244-ff84-4a04-9c49-a45c34c2d924</p><p><b>entity</b>: source urn:uuid:4fd04603-f5fb-4d26-9e7a-353e8b35f0d5</p><p><b>entity</b>: source urn:uuid:f0e11123-d2f8-49ba-9474-beea69a56a10</p><p><b>entity</b>: source urn:uuid:1aa201e9-ca8a-401f-9a94-cc2360859959</p></div>
        </text>
        <target>
          <reference value="MessageHeader/5237aec2-f97b-4599-8d20-be02fccc59d0"/>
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
            <reference value="Organization/5eeef85d-ea3e-4fe5-a7c0-5fc4656a97b0"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/b7c07244-ff84-4a04-9c49-a45c34c2d924"/>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:4fd04603-f5fb-4d26-9e7a-353e8b35f0d5"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:f0e11123-d2f8-49ba-9474-beea69a56a10"/>
            </identifier>
          </what>
        </entity>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:1aa201e9-ca8a-401f-9a94-cc2360859959"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/OperationOutcome/c9a68063-65a6-40d6-a7b2-7c8b1f2c2d14"/>
    <resource>
      <OperationOutcome>
        <id value="c9a68063-65a6-40d6-a7b2-7c8b1f2c2d14"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-acknowledgement-operationoutcome"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>OperationOutcome</b> c9a68063-65a6-40d6-a7b2-7c8b1f2c2d14</p><p><b>issue</b>: error invalid http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-acknowledgement-error-codes MSG_Mailbox_Out_Of_Operation Prøv igen senere.<br/>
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
    <fullUrl value="https://journal.test/fhir/Organization/7e4c517d-a0b9-41fd-b6ce-9dcf0fe526b4"/>
    <resource>
      <Organization>
        <id value="7e4c517d-a0b9-41fd-b6ce-9dcf0fe526b4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 7e4c517d-a0b9-41fd-b6ce-9dcf0fe526b4</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000658229</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99658221000016002</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000658229"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99658221000016002"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/c7bedbb2-e81e-4777-b4fe-e95617596035"/>
    <resource>
      <Provenance>
        <id value="c7bedbb2-e81e-4777-b4fe-e95617596035"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> c7bedbb2-e81e-4777-b4fe-e95617596035</p><p><b>target</b>: MessageHeader/ce37bb74-f06b-42a5-848f-ecd97a1a1fc7</p><p><b>occurredDateTime</b>: 2024-11-12T14:06:01+01:00</p><p><b>recorded</b>: 2024-11-12T14:06:01+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes acknowledgement</p><p><b>agent</b>: Organization/7e4c517d-a0b9-41fd-b6ce-9dcf0fe526b4</p><p><b>entity</b>: revision MessageHeader/5237aec2-f97b-4599-8d20-be02fccc59d0</p></div>
        </text>
        <target>
          <reference value="MessageHeader/ce37bb74-f06b-42a5-848f-ecd97a1a1fc7"/>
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
            <reference value="Organization/7e4c517d-a0b9-41fd-b6ce-9dcf0fe526b4"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/5237aec2-f97b-4599-8d20-be02fccc59d0"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
