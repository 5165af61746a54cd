<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="d4045dde-300b-43c7-9df1-66a2c7eeca1a"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-01-28T12:51:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/5f19007a-8c96-4dfa-b06b-7b015dec9667"/>
    <resource>
      <MessageHeader>
        <id value="5f19007a-8c96-4dfa-b06b-7b015dec9667"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 5f19007a-8c96-4dfa-b06b-7b015dec9667</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99966521000016005 Organization/616724ef-d903-4693-ad2c-933b179bad69</p><p><b>sender</b>: Organization/e7818013-c29a-483e-818b-33f9ddeddc5c</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99967911000016006</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99966521000016005"/>
          <receiver>
            <reference value="Organization/616724ef-d903-4693-ad2c-933b179bad69"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/e7818013-c29a-483e-818b-33f9ddeddc5c"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99967911000016006"/>
        </source>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/e7818013-c29a-483e-818b-33f9ddeddc5c"/>
    <resource>
      <Organization>
        <id value="e7818013-c29a-483e-818b-33f9ddeddc5c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> e7818013-c29a-483e-818b-33f9ddeddc5c</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000967918</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99967911000016006</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000967918"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99967911000016006"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/616724ef-d903-4693-ad2c-933b179bad69"/>
    <resource>
      <Organization>
        <id value="616724ef-d903-4693-ad2c-933b179bad69"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 616724ef-d903-4693-ad2c-933b179bad69</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000966522</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99966521000016005</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000966522"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99966521000016005"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/58f1d185-288b-42cf-a8b4-64205eb84574"/>
    <resource>
      <Provenance>
        <id value="58f1d185-288b-42cf-a8b4-64205eb84574"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 58f1d185-288b-42cf-a8b4-64205eb84574</p><p><b>target</b>: MessageHeader/5f19007a-8c96-4dfa-b06b-7b015dec9667</p><p><b>occurredDateTime</b>: 2025-01-28T12:51:00+01:00</p><p><b>recorded</b>: 2025-01-28T12:51:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/e7818013-c29a-483e-818b-33f9ddeddc5c</p></div>
        </text>
        <target>
          <reference value="MessageHeader/5f19007a-8c96-4dfa-b06b-7b015dec9667"/>
        </target>
        <occurredDateTime value="2025-01-28T12:51:00+01:00"/>
        <recorded value="2025-01-28T12:51:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/e7818013-c29a-483e-818b-33f9ddeddc5c"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
