<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="1d4d7fcd-ab2c-4f36-860b-51f3056fa753"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-07-23T23:41:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/c8dab986-3a32-4c72-b1ed-80f1f8434dd6"/>
    <resource>
      <MessageHeader>
        <id value="c8dab986-3a32-4c72-b1ed-80f1f8434dd6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> c8dab986-3a32-4c72-b1ed-80f1f8434dd6</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99686721000016000 Organization/196d44b9-9330-4737-9d87-051769e4d8b1</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse cc) https://sor2.sum.dsdn.dk/#id=99594031000016004 Organization/d6e22ae9-f813-46a2-bde2-ccfac521abf7</p><p><b>sender</b>: Organization/f64b6556-e518-44bb-b2f4-fbbf1a30bf6b</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99612111000016006</p><p><b>definition</b>: https://journal.test/fhir/MessageDefinition/empty-message</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99686721000016000"/>
          <receiver>
            <reference value="Organization/196d44b9-9330-4737-9d87-051769e4d8b1"/>
          </receiver>
        </destination>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="cc"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99594031000016004"/>
          <receiver>
            <reference value="Organization/d6e22ae9-f813-46a2-bde2-ccfac521abf7"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/f64b6556-e518-44bb-b2f4-fbbf1a30bf6b"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99612111000016006"/>
        </source>
        <definition value="https://journal.test/fhir/MessageDefinition/empty-message"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/196d44b9-9330-4737-9d87-051769e4d8b1"/>
    <resource>
      <Organization>
        <id value="196d44b9-9330-4737-9d87-051769e4d8b1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 196d44b9-9330-4737-9d87-051769e4d8b1</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000686727</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99686721000016000</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000686727"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99686721000016000"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/34132586-7661-4b83-aa57-7d866124c4d9"/>
    <resource>
      <Provenance>
        <id value="34132586-7661-4b83-aa57-7d866124c4d9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 34132586-7661-4b83-aa57-7d866124c4d9</p><p><b>target</b>: MessageHeader/0d6e186d-a2eb-41b0-b688-f354490d333b</p><p><b>occurredDateTime</b>: 2024-07-23T22:41:00+02:00</p><p><b>recorded</b>: 2024-07-23T22:41:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/196d44b9-9330-4737-9d87-051769e4d8b1</p></div>
        </text>
        <target>
          <reference value="MessageHeader/0d6e186d-a2eb-41b0-b688-f354490d333b"/>
        </target>
        <occurredDateTime value="2024-07-23T22:41:00+02:00"/>
        <recorded value="2024-07-23T22:41:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/196d44b9-9330-4737-9d87-051769e4d8b1"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/f64b6556-e518-44bb-b2f4-fbbf1a30bf6b"/>
    <resource>
      <Organization>
        <id value="f64b6556-e518-44bb-b2f4-fbbf1a30bf6b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> f64b6556-e518-44bb-b2f4-fbbf1a30bf6b</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000612115</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99612111000016006</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000612115"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99612111000016006"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/d6e22ae9-f813-46a2-bde2-ccfac521abf7"/>
    <resource>
      <Organization>
        <id value="d6e22ae9-f813-46a2-bde2-ccfac521abf7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> d6e22ae9-f813-46a2-bde2-ccfac521abf7</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000594039</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99594031000016004</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000594039"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99594031000016004"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/1ff0bcf7-5639-42c1-82e3-5c6ba58c6f20"/>
    <resource>
      <Provenance>
        <id value="1ff0bcf7-5639-42c1-82e3-5c6ba58c6f20"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 1ff0bcf7-5639-42c1-82e3-5c6ba58c6f20</p><p><b>target</b>: MessageHeader/c8dab986-3a32-4c72-b1ed-80f1f8434dd6</p><p><b>occurredDateTime</b>: 2024-07-23T23:41:00+02:00</p><p><b>recorded</b>: 2024-07-23T23:41:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/f64b6556-e518-44bb-b2f4-fbbf1a30bf6b</p><p><b>entity</b>: revision MessageHeader/0d6e186d-a2eb-41b0-b688-f354490d333b</p></div>
        </text>
        <target>
          <reference value="MessageHeader/c8dab986-3a32-4c72-b1ed-80f1f8434dd6"/>
        </target>
        <occurredDateTime value="2024-07-23T23:41:00+02:00"/>
        <recorded value="2024-07-23T23:41:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="reply-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/f64b6556-e518-44bb-b2f4-fbbf1a30bf6b"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/0d6e186d-a2eb-41b0-b688-f354490d333b"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
