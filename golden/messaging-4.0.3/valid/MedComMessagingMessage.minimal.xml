<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="2cf2de24-be57-4ff1-a14d-c5a40e4af8fe"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-01-28T12:51:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/505c8c9f-37ec-4e7e-8db1-5bb27511fee2"/>
    <resource>
      <MessageHeader>
        <id value="505c8c9f-37ec-4e7e-8db1-5bb27511fee2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 505c8c9f-37ec-4e7e-8db1-5bb27511fee2</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99966521000016000 Organization/be1342b2-5291-44ce-8c21-427bb417af7e</p><p><b>sender</b>: Organization/981f46f6-53bd-402e-97bb-e20bf6a9c7af</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99967911000016000</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99966521000016000"/>
          <receiver>
            <reference value="Organization/be1342b2-5291-44ce-8c21-427bb417af7e"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/981f46f6-53bd-402e-97bb-e20bf6a9c7af"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99967911000016000"/>
        </source>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/981f46f6-53bd-402e-97bb-e20bf6a9c7af"/>
    <resource>
      <Organization>
        <id value="981f46f6-53bd-402e-97bb-e20bf6a9c7af"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 981f46f6-53bd-402e-97bb-e20bf6a9c7af</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000967918</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99967911000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000967918"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99967911000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/be1342b2-5291-44ce-8c21-427bb417af7e"/>
    <resource>
      <Organization>
        <id value="be1342b2-5291-44ce-8c21-427bb417af7e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> be1342b2-5291-44ce-8c21-427bb417af7e</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000966522</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99966521000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000966522"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99966521000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/93d3a3e2-1ec2-4973-afda-9d541954961e"/>
    <resource>
      <Provenance>
        <id value="93d3a3e2-1ec2-4973-afda-9d541954961e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 93d3a3e2-1ec2-4973-afda-9d541954961e</p><p><b>target</b>: MessageHeader/505c8c9f-37ec-4e7e-8db1-5bb27511fee2</p><p><b>occurredDateTime</b>: 2025-01-28T12:51:00+01:00</p><p><b>recorded</b>: 2025-01-28T12:51:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/981f46f6-53bd-402e-97bb-e20bf6a9c7af</p></div>
        </text>
        <target>
          <reference value="MessageHeader/505c8c9f-37ec-4e7e-8db1-5bb27511fee2"/>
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
            <reference value="Organization/981f46f6-53bd-402e-97bb-e20bf6a9c7af"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
