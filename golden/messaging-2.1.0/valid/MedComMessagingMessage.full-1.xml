<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="b057d977-01a2-4ea1-b8f2-035125dcd644"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-09-17T13:33:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/2831de28-94d4-412d-ac69-a51b8bd0917d"/>
    <resource>
      <MessageHeader>
        <id value="2831de28-94d4-412d-ac69-a51b8bd0917d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 2831de28-94d4-412d-ac69-a51b8bd0917d</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99680921000016004 Organization/7e26bacf-9171-422b-b98e-57d67a9be8aa</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse cc) https://sor2.sum.dsdn.dk/#id=99501031000016003 Organization/295f046b-d732-492e-bf5a-fa9c1c0a33b5</p><p><b>sender</b>: Organization/ac4b6ede-3b0b-40b8-a2bd-45bb92ff8636</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99470211000016008</p><p><b>definition</b>: https://journal.test/fhir/MessageDefinition/empty-message</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99680921000016004"/>
          <receiver>
            <reference value="Organization/7e26bacf-9171-422b-b98e-57d67a9be8aa"/>
          </receiver>
        </destination>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="cc"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99501031000016003"/>
          <receiver>
            <reference value="Organization/295f046b-d732-492e-bf5a-fa9c1c0a33b5"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/ac4b6ede-3b0b-40b8-a2bd-45bb92ff8636"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99470211000016008"/>
        </source>
        <definition value="https://journal.test/fhir/MessageDefinition/empty-message"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/7e26bacf-9171-422b-b98e-57d67a9be8aa"/>
    <resource>
      <Organization>
        <id value="7e26bacf-9171-422b-b98e-57d67a9be8aa"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 7e26bacf-9171-422b-b98e-57d67a9be8aa</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000680923</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99680921000016004</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000680923"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99680921000016004"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/766241bc-d617-437e-896f-d0a79bb8941b"/>
    <resource>
      <Provenance>
        <id value="766241bc-d617-437e-896f-d0a79bb8941b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 766241bc-d617-437e-896f-d0a79bb8941b</p><p><b>target</b>: MessageHeader/393ded1d-0ab3-45db-888b-642ed7026cf2</p><p><b>occurredDateTime</b>: 2025-09-17T12:33:00+02:00</p><p><b>recorded</b>: 2025-09-17T12:33:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/7e26bacf-9171-422b-b98e-57d67a9be8aa</p></div>
        </text>
        <target>
          <reference value="MessageHeader/393ded1d-0ab3-45db-888b-642ed7026cf2"/>
        </target>
        <occurredDateTime value="2025-09-17T12:33:00+02:00"/>
        <recorded value="2025-09-17T12:33:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/7e26bacf-9171-422b-b98e-57d67a9be8aa"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/ac4b6ede-3b0b-40b8-a2bd-45bb92ff8636"/>
    <resource>
      <Organization>
        <id value="ac4b6ede-3b0b-40b8-a2bd-45bb92ff8636"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> ac4b6ede-3b0b-40b8-a2bd-45bb92ff8636</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000470210</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99470211000016008</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000470210"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99470211000016008"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/295f046b-d732-492e-bf5a-fa9c1c0a33b5"/>
    <resource>
      <Organization>
        <id value="295f046b-d732-492e-bf5a-fa9c1c0a33b5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 295f046b-d732-492e-bf5a-fa9c1c0a33b5</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000501037</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99501031000016003</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000501037"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99501031000016003"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/4449ac2a-3bff-4633-bb76-b57b5bbb5057"/>
    <resource>
      <Provenance>
        <id value="4449ac2a-3bff-4633-bb76-b57b5bbb5057"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 4449ac2a-3bff-4633-bb76-b57b5bbb5057</p><p><b>target</b>: MessageHeader/2831de28-94d4-412d-ac69-a51b8bd0917d</p><p><b>occurredDateTime</b>: 2025-09-17T13:33:00+02:00</p><p><b>recorded</b>: 2025-09-17T13:33:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/ac4b6ede-3b0b-40b8-a2bd-45bb92ff8636</p><p><b>entity</b>: revision MessageHeader/393ded1d-0ab3-45db-888b-642ed7026cf2</p></div>
        </text>
        <target>
          <reference value="MessageHeader/2831de28-94d4-412d-ac69-a51b8bd0917d"/>
        </target>
        <occurredDateTime value="2025-09-17T13:33:00+02:00"/>
        <recorded value="2025-09-17T13:33:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="reply-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/ac4b6ede-3b0b-40b8-a2bd-45bb92ff8636"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/393ded1d-0ab3-45db-888b-642ed7026cf2"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
