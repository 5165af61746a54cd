<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="e2d76a83-44a3-4c8c-8b55-78e29f87f71f"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-10-17T02:52:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/95e86bbb-a122-4979-b0af-a6f46da30723"/>
    <resource>
      <MessageHeader>
        <id value="95e86bbb-a122-4979-b0af-a6f46da30723"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-messageheader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 95e86bbb-a122-4979-b0af-a6f46da30723</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes homecareobservation-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99928421000016004 Organization/70eb2e29-885d-451f-81f9-2c2563fa4688</p><p><b>sender</b>: Organization/645a601d-2d3b-4f1a-8cdf-e91051156014</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99432411000016006</p><p><b>focus</b>: DiagnosticReport/4ed2dd5a-22ce-4aa5-b130-c34df55f5792</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1</p></div>
        </text>
        <eventCoding>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes"/>
          <code value="homecareobservation-message"/>
        </eventCoding>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="primary"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99928421000016004"/>
          <receiver>
            <reference value="Organization/70eb2e29-885d-451f-81f9-2c2563fa4688"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/645a601d-2d3b-4f1a-8cdf-e91051156014"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99432411000016006"/>
        </source>
        <focus>
          <reference value="DiagnosticReport/4ed2dd5a-22ce-4aa5-b130-c34df55f5792"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/de479046-f9cd-490d-afe5-84317cd33720"/>
    <resource>
      <Patient>
        <id value="de479046-f9cd-490d-afe5-84317cd33720"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> de479046-f9cd-490d-afe5-84317cd33720</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2503320000</p><p><b>name</b>: official Berg</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2503320000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Berg"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/645a601d-2d3b-4f1a-8cdf-e91051156014"/>
    <resource>
      <Organization>
        <id value="645a601d-2d3b-4f1a-8cdf-e91051156014"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-producer-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 645a601d-2d3b-4f1a-8cdf-e91051156014</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000432416</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99432411000016006</p><p><b>identifier</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000432416"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99432411000016006"/>
        </identifier>
        <identifier>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID"/>
          <value value="KAF"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/70eb2e29-885d-451f-81f9-2c2563fa4688"/>
    <resource>
      <Organization>
        <id value="70eb2e29-885d-451f-81f9-2c2563fa4688"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-requesterorganization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 70eb2e29-885d-451f-81f9-2c2563fa4688</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000928421</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99928421000016004</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 998409</p><p><b>contact</b>: ÆØÅ</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000928421"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99928421000016004"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="998409"/>
        </identifier>
        <contact>
          <name>
            <given value="ÆØÅ"/>
          </name>
        </contact>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/eb3627ab-cf69-4f2a-8153-2858a1e6e28a"/>
    <resource>
      <Practitioner>
        <id value="eb3627ab-cf69-4f2a-8153-2858a1e6e28a"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> eb3627ab-cf69-4f2a-8153-2858a1e6e28a</p><p><b>name</b>: Brix Sabrina</p><p><b>telecom</b>: phone +45 07064432</p></div>
        </text>
        <name>
          <family value="Brix"/>
          <given value="Sabrina"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+45 07064432"/>
        </telecom>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/5e936b46-5192-4777-a94a-86bf456d7efd"/>
    <resource>
      <PractitionerRole>
        <id value="5e936b46-5192-4777-a94a-86bf456d7efd"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 5e936b46-5192-4777-a94a-86bf456d7efd</p><p><b>practitioner</b>: Practitioner/eb3627ab-cf69-4f2a-8153-2858a1e6e28a</p><p><b>organization</b>: Organization/645a601d-2d3b-4f1a-8cdf-e91051156014</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ speciallaegeipraksis</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/eb3627ab-cf69-4f2a-8153-2858a1e6e28a"/>
        </practitioner>
        <organization>
          <reference value="Organization/645a601d-2d3b-4f1a-8cdf-e91051156014"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="speciallaegeipraksis"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/7da6170d-c0b3-47e1-810f-90b5f6eba2c6"/>
    <resource>
      <Observation>
        <id value="7da6170d-c0b3-47e1-810f-90b5f6eba2c6"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 7da6170d-c0b3-47e1-810f-90b5f6eba2c6</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU08676 Pt—Body; temp. = ? °C</p><p><b>subject</b>: Patient/de479046-f9cd-490d-afe5-84317cd33720</p><p><b>effectiveDateTime</b>: 2025-10-17T02:22:00+02:00</p><p><b>valueQuantity</b>: 37.8 °C</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="urn:oid:1.2.208.176.2.1"/>
            <code value="NPU08676"/>
            <display value="Pt—Body; temp. = ? °C"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/de479046-f9cd-490d-afe5-84317cd33720"/>
        </subject>
        <effectiveDateTime value="2025-10-17T02:22:00+02:00"/>
        <valueQuantity>
          <value value="37.8"/>
          <unit value="°C"/>
        </valueQuantity>
        <interpretation>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes"/>
            <code value="NI"/>
          </coding>
        </interpretation>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/DiagnosticReport/4ed2dd5a-22ce-4aa5-b130-c34df55f5792"/>
    <resource>
      <DiagnosticReport>
        <id value="4ed2dd5a-22ce-4aa5-b130-c34df55f5792"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-diagnosticreport"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>DiagnosticReport</b> 4ed2dd5a-22ce-4aa5-b130-c34df55f5792</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes HomeCareReport</p><p><b>subject</b>: Patient/de479046-f9cd-490d-afe5-84317cd33720</p><p><b>issued</b>: 2025-10-17T02:52:00+02:00</p><p><b>performer</b>: Organization/645a601d-2d3b-4f1a-8cdf-e91051156014</p><p><b>performer</b>: PractitionerRole/5e936b46-5192-4777-a94a-86bf456d7efd</p><p><b>result</b>: Observation/7da6170d-c0b3-47e1-810f-90b5f6eba2c6</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes"/>
            <code value="HomeCareReport"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/de479046-f9cd-490d-afe5-84317cd33720"/>
        </subject>
        <issued value="2025-10-17T02:52:00+02:00"/>
        <performer>
          <reference value="Organization/645a601d-2d3b-4f1a-8cdf-e91051156014"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/5e936b46-5192-4777-a94a-86bf456d7efd"/>
        </performer>
        <result>
          <reference value="Observation/7da6170d-c0b3-47e1-810f-90b5f6eba2c6"/>
        </result>
      </DiagnosticReport>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/b83b1c6b-018f-44aa-8271-4d15de2f8eb4"/>
    <resource>
      <Provenance>
        <id value="b83b1c6b-018f-44aa-8271-4d15de2f8eb4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> b83b1c6b-018f-44aa-8271-4d15de2f8eb4</p><p><b>target</b>: MessageHeader/95e86bbb-a122-4979-b0af-a6f46da30723</p><p><b>occurredDateTime</b>: 2025-10-17T02:52:00+02:00</p><p><b>recorded</b>: 2025-10-17T02:52:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/645a601d-2d3b-4f1a-8cdf-e91051156014</p></div>
        </text>
        <target>
          <reference value="MessageHeader/95e86bbb-a122-4979-b0af-a6f46da30723"/>
        </target>
        <occurredDateTime value="2025-10-17T02:52:00+02:00"/>
        <recorded value="2025-10-17T02:52:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/645a601d-2d3b-4f1a-8cdf-e91051156014"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
