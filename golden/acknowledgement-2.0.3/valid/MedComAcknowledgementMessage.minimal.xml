<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="716771af-12b4-429c-8580-ba32cb078c19"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-messaging-acknowledgement"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-08-14T12:27:05+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/4e0147f2-1a7b-46b2-9642-f63418cee457"/>
    <resource>
      <MessageHeader>
        <id value="4e0147f2-1a7b-46b2-9642-f63418cee457"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/acknowledgement/StructureDefinition/medcom-messaging-acknowledgementHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 4e0147f2-1a7b-46b2-9642-f63418cee457</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes acknowledgement-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99793111000016000 Organization/1bcd6d3e-be95-4505-9281-bf37c8f31fbb</p><p><b>sender</b>: Organization/4ea3ddb1-ed2d-4220-b9be-581a135e92e9</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99369121000016000</p><p><b>response</b>: c5432061-e184-4f45-bca7-fd944aab60f0 ok</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99793111000016000"/>
          <receiver>
            <reference value="Organization/1bcd6d3e-be95-4505-9281-bf37c8f31fbb"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/4ea3ddb1-ed2d-4220-b9be-581a135e92e9"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99369121000016000"/>
        </source>
        <response>
          <identifier value="c5432061-e184-4f45-bca7-fd944aab60f0"/>
          <code value="ok"/>
        </response>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/1bcd6d3e-be95-4505-9281-bf37c8f31fbb"/>
    <resource>
      <Organization>
        <id value="1bcd6d3e-be95-4505-9281-bf37c8f31fbb"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 1bcd6d3e-be95-4505-9281-bf37c8f31fbb</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000793111</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99793111000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000793111"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99793111000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/3ceca7a2-8ca5-4585-90ba-c99d360e645e"/>
    <resource>
      <Provenance>
        <id value="3ceca7a2-8ca5-4585-90ba-c99d360e645e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 3ceca7a2-8ca5-4585-90ba-c99d360e645e</p><p><b>target</b>: MessageHeader/c5432061-e184-4f45-bca7-fd944aab60f0</p><p><b>occurredDateTime</b>: 2025-08-14T12:27:00+02:00</p><p><b>recorded</b>: 2025-08-14T12:27:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/1bcd6d3e-be95-4505-9281-bf37c8f31fbb</p><p><b>entity</b>: source urn:uuid:239caa5a-22a4-4aa1-809e-770bc99c8b36</p></div>
        </text>
        <target>
          <reference value="MessageHeader/c5432061-e184-4f45-bca7-fd944aab60f0"/>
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
            <reference value="Organization/1bcd6d3e-be95-4505-9281-bf37c8f31fbb"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:239caa5a-22a4-4aa1-809e-770bc99c8b36"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/4ea3ddb1-ed2d-4220-b9be-581a135e92e9"/>
    <resource>
      <Organization>
        <id value="4ea3ddb1-ed2d-4220-b9be-581a135e92e9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 4ea3ddb1-ed2d-4220-b9be-581a135e92e9</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000369125</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99369121000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000369125"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99369121000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/603f4152-73db-40c7-ae0b-3291d79d05d5"/>
    <resource>
      <Provenance>
        <id value="603f4152-73db-40c7-ae0b-3291d79d05d5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 603f4152-73db-40c7-ae0b-3291d79d05d5</p><p><b>target</b>: MessageHeader/4e0147f2-1a7b-46b2-9642-f63418cee457</p><p><b>occurredDateTime</b>: 2025-08-14T12:27:05+02:00</p><p><b>recorded</b>: 2025-08-14T12:27:05+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes acknowledgement</p><p><b>agent</b>: Organization/4ea3ddb1-ed2d-4220-b9be-581a135e92e9</p><p><b>entity</b>: revision MessageHeader/c5432061-e184-4f45-bca7-fd944aab60f0</p></div>
        </text>
        <target>
          <reference value="MessageHeader/4e0147f2-1a7b-46b2-9642-f63418cee457"/>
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
            <reference value="Organization/4ea3ddb1-ed2d-4220-b9be-581a135e92e9"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/c5432061-e184-4f45-bca7-fd944aab60f0"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
