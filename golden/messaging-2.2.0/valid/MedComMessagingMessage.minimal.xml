<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="27e269c8-7e2d-4626-8fe5-304621fe0dc3"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-11-03T06:16:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/c15ef1ec-0718-47fc-a458-fa70c665e279"/>
    <resource>
      <MessageHeader>
        <id value="c15ef1ec-0718-47fc-a458-fa70c665e279"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> c15ef1ec-0718-47fc-a458-fa70c665e279</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes empty-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99068121000016000 Organization/409b65e4-06c8-4bec-9085-6df413d289df</p><p><b>sender</b>: Organization/78637648-1e19-4c9e-8e77-c5195af430c6</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99074811000016000</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99068121000016000"/>
          <receiver>
            <reference value="Organization/409b65e4-06c8-4bec-9085-6df413d289df"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/78637648-1e19-4c9e-8e77-c5195af430c6"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99074811000016000"/>
        </source>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/78637648-1e19-4c9e-8e77-c5195af430c6"/>
    <resource>
      <Organization>
        <id value="78637648-1e19-4c9e-8e77-c5195af430c6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 78637648-1e19-4c9e-8e77-c5195af430c6</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000074814</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99074811000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000074814"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99074811000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/409b65e4-06c8-4bec-9085-6df413d289df"/>
    <resource>
      <Organization>
        <id value="409b65e4-06c8-4bec-9085-6df413d289df"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 409b65e4-06c8-4bec-9085-6df413d289df</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000068127</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99068121000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000068127"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99068121000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/de3bb3db-1c9b-4381-9509-afd951ecc975"/>
    <resource>
      <Provenance>
        <id value="de3bb3db-1c9b-4381-9509-afd951ecc975"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> de3bb3db-1c9b-4381-9509-afd951ecc975</p><p><b>target</b>: MessageHeader/c15ef1ec-0718-47fc-a458-fa70c665e279</p><p><b>occurredDateTime</b>: 2024-11-03T06:16:00+01:00</p><p><b>recorded</b>: 2024-11-03T06:16:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/78637648-1e19-4c9e-8e77-c5195af430c6</p></div>
        </text>
        <target>
          <reference value="MessageHeader/c15ef1ec-0718-47fc-a458-fa70c665e279"/>
        </target>
        <occurredDateTime value="2024-11-03T06:16:00+01:00"/>
        <recorded value="2024-11-03T06:16:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/78637648-1e19-4c9e-8e77-c5195af430c6"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
