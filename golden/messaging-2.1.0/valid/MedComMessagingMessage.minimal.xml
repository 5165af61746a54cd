<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="a7d9e303-2441-410b-83be-aaad14054ac1"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-09-29T04:14:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/04c161b2-aa33-4b93-a6cc-76befa9e7622"/>
    <resource>
      <MessageHeader>
        <id value="04c161b2-aa33-4b93-a6cc-76befa9e7622"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 04c161b2-aa33-4b93-a6cc-76befa9e7622</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99713421000016008 Organization/3f3e14ba-f4ab-4ba5-9fee-d08a5e89a667</p><p><b>sender</b>: Organization/c143a2b0-6b88-42f0-b5b8-f26e05ef6e57</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99786711000016000</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99713421000016008"/>
          <receiver>
            <reference value="Organization/3f3e14ba-f4ab-4ba5-9fee-d08a5e89a667"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/c143a2b0-6b88-42f0-b5b8-f26e05ef6e57"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99786711000016000"/>
        </source>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/c143a2b0-6b88-42f0-b5b8-f26e05ef6e57"/>
    <resource>
      <Organization>
        <id value="c143a2b0-6b88-42f0-b5b8-f26e05ef6e57"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> c143a2b0-6b88-42f0-b5b8-f26e05ef6e57</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000786717</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99786711000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000786717"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99786711000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/3f3e14ba-f4ab-4ba5-9fee-d08a5e89a667"/>
    <resource>
      <Organization>
        <id value="3f3e14ba-f4ab-4ba5-9fee-d08a5e89a667"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 3f3e14ba-f4ab-4ba5-9fee-d08a5e89a667</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000713423</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99713421000016008</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000713423"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99713421000016008"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/5fcec5f1-5d55-4e84-a0cb-0671d01411bf"/>
    <resource>
      <Provenance>
        <id value="5fcec5f1-5d55-4e84-a0cb-0671d01411bf"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 5fcec5f1-5d55-4e84-a0cb-0671d01411bf</p><p><b>target</b>: MessageHeader/04c161b2-aa33-4b93-a6cc-76befa9e7622</p><p><b>occurredDateTime</b>: 2024-09-29T04:14:00+02:00</p><p><b>recorded</b>: 2024-09-29T04:14:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/c143a2b0-6b88-42f0-b5b8-f26e05ef6e57</p></div>
        </text>
        <target>
          <reference value="MessageHeader/04c161b2-aa33-4b93-a6cc-76befa9e7622"/>
        </target>
        <occurredDateTime value="2024-09-29T04:14:00+02:00"/>
        <recorded value="2024-09-29T04:14:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/c143a2b0-6b88-42f0-b5b8-f26e05ef6e57"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
