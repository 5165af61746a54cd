<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="89ad34b5-5daa-449f-8723-eb6dca8f957d"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-10-05T05:51:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/fd06a609-5104-4157-8585-d23d4a033b18"/>
    <resource>
      <MessageHeader>
        <id value="fd06a609-5104-4157-8585-d23d4a033b18"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> fd06a609-5104-4157-8585-d23d4a033b18</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99465421000016000 Organization/ec81872f-0362-4364-b051-a9e683e536b4</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse cc) https://sor2.sum.dsdn.dk/#id=99998131000016000 Organization/96fdbd4e-a85e-438c-b80f-519144936033</p><p><b>sender</b>: Organization/0e9a2b6c-0fb3-4abb-b568-cfd648bb6309</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99916011000016000</p><p><b>definition</b>: https://journal.test/fhir/MessageDefinition/empty-message</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99465421000016000"/>
          <receiver>
            <reference value="Organization/ec81872f-0362-4364-b051-a9e683e536b4"/>
          </receiver>
        </destination>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="cc"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99998131000016000"/>
          <receiver>
            <reference value="Organization/96fdbd4e-a85e-438c-b80f-519144936033"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/0e9a2b6c-0fb3-4abb-b568-cfd648bb6309"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99916011000016000"/>
        </source>
        <definition value="https://journal.test/fhir/MessageDefinition/empty-message"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/ec81872f-0362-4364-b051-a9e683e536b4"/>
    <resource>
      <Organization>
        <id value="ec81872f-0362-4364-b051-a9e683e536b4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> ec81872f-0362-4364-b051-a9e683e536b4</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000465421</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99465421000016000</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000465421"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99465421000016000"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/22afb763-e976-46aa-99bb-39c3091022f6"/>
    <resource>
      <Provenance>
        <id value="22afb763-e976-46aa-99bb-39c3091022f6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 22afb763-e976-46aa-99bb-39c3091022f6</p><p><b>target</b>: MessageHeader/eb72639c-a572-49ee-bba0-633160213da4</p><p><b>occurredDateTime</b>: 2024-10-05T04:51:00+02:00</p><p><b>recorded</b>: 2024-10-05T04:51:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/ec81872f-0362-4364-b051-a9e683e536b4</p></div>
        </text>
        <target>
          <reference value="MessageHeader/eb72639c-a572-49ee-bba0-633160213da4"/>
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
            <reference value="Organization/ec81872f-0362-4364-b051-a9e683e536b4"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/0e9a2b6c-0fb3-4abb-b568-cfd648bb6309"/>
    <resource>
      <Organization>
        <id value="0e9a2b6c-0fb3-4abb-b568-cfd648bb6309"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 0e9a2b6c-0fb3-4abb-b568-cfd648bb6309</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000916015</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99916011000016000</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000916015"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99916011000016000"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/96fdbd4e-a85e-438c-b80f-519144936033"/>
    <resource>
      <Organization>
        <id value="96fdbd4e-a85e-438c-b80f-519144936033"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 96fdbd4e-a85e-438c-b80f-519144936033</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000998134</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99998131000016000</p><p><b>name</b>: Lægerne Øst &amp; Vest i Testrup Ådal</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000998134"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99998131000016000"/>
        </identifier>
        <name value="Lægerne Øst &amp; Vest i Testrup Ådal"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/e02d608c-9b45-4fd8-a119-341759398c46"/>
    <resource>
      <Provenance>
        <id value="e02d608c-9b45-4fd8-a119-341759398c46"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> e02d608c-9b45-4fd8-a119-341759398c46</p><p><b>target</b>: MessageHeader/fd06a609-5104-4157-8585-d23d4a033b18</p><p><b>occurredDateTime</b>: 2024-10-05T05:51:00+02:00</p><p><b>recorded</b>: 2024-10-05T05:51:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes reply-message</p><p><b>agent</b>: Organization/0e9a2b6c-0fb3-4abb-b568-cfd648bb6309</p><p><b>entity</b>: revision MessageHeader/eb72639c-a572-49ee-bba0-633160213da4</p></div>
        </text>
        <target>
          <reference value="MessageHeader/fd06a609-5104-4157-8585-d23d4a033b18"/>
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
            <reference value="Organization/0e9a2b6c-0fb3-4abb-b568-cfd648bb6309"/>
          </who>
        </agent>
        <entity>
          <role value="revision"/>
          <what>
            <reference value="MessageHeader/eb72639c-a572-49ee-bba0-633160213da4"/>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
