<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="c22a7155-98e5-46ff-948e-5fd79c127455"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2025-10-17T02:52:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/2b2caee5-aed3-4e9d-b2ce-7ef8152ce440"/>
    <resource>
      <MessageHeader>
        <id value="2b2caee5-aed3-4e9d-b2ce-7ef8152ce440"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-messageheader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 2b2caee5-aed3-4e9d-b2ce-7ef8152ce440</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes homecareobservation-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99928421000016000 Organization/39462af4-0a91-4e2a-8caa-ffa3c608acd4</p><p><b>sender</b>: Organization/509313ca-ace5-4339-9df0-e71f5dfd4149</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99432411000016000</p><p><b>focus</b>: DiagnosticReport/d500557d-4bb1-42af-b797-30af85f14267</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99928421000016000"/>
          <receiver>
            <reference value="Organization/39462af4-0a91-4e2a-8caa-ffa3c608acd4"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/509313ca-ace5-4339-9df0-e71f5dfd4149"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99432411000016000"/>
        </source>
        <focus>
          <reference value="DiagnosticReport/d500557d-4bb1-42af-b797-30af85f14267"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/ea18f8a5-1c10-4d3e-b7af-f74ebf3ccc22"/>
    <resource>
      <Patient>
        <id value="ea18f8a5-1c10-4d3e-b7af-f74ebf3ccc22"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> ea18f8a5-1c10-4d3e-b7af-f74ebf3ccc22</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2503320000</p><p><b>name</b>: official Berg</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/509313ca-ace5-4339-9df0-e71f5dfd4149"/>
    <resource>
      <Organization>
        <id value="509313ca-ace5-4339-9df0-e71f5dfd4149"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-producer-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 509313ca-ace5-4339-9df0-e71f5dfd4149</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000432416</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99432411000016000</p><p><b>identifier</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000432416"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99432411000016000"/>
        </identifier>
        <identifier>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID"/>
          <value value="KAF"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/39462af4-0a91-4e2a-8caa-ffa3c608acd4"/>
    <resource>
      <Organization>
        <id value="39462af4-0a91-4e2a-8caa-ffa3c608acd4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-requesterorganization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 39462af4-0a91-4e2a-8caa-ffa3c608acd4</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000928421</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99928421000016000</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 998409</p><p><b>contact</b>: ÆØÅ</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000928421"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99928421000016000"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/97ddd36b-a233-412c-8a2f-b4ebbf2ae375"/>
    <resource>
      <Practitioner>
        <id value="97ddd36b-a233-412c-8a2f-b4ebbf2ae375"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 97ddd36b-a233-412c-8a2f-b4ebbf2ae375</p><p><b>name</b>: Brix Sabrina</p><p><b>telecom</b>: phone +45 07064432</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/1a2c9dd8-9965-4a9d-b7b5-15da0459d1d7"/>
    <resource>
      <PractitionerRole>
        <id value="1a2c9dd8-9965-4a9d-b7b5-15da0459d1d7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 1a2c9dd8-9965-4a9d-b7b5-15da0459d1d7</p><p><b>practitioner</b>: Practitioner/97ddd36b-a233-412c-8a2f-b4ebbf2ae375</p><p><b>organization</b>: Organization/509313ca-ace5-4339-9df0-e71f5dfd4149</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ speciallaegeipraksis</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/97ddd36b-a233-412c-8a2f-b4ebbf2ae375"/>
        </practitioner>
        <organization>
          <reference value="Organization/509313ca-ace5-4339-9df0-e71f5dfd4149"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/9dcde376-b13e-4c38-9430-4868bca0befd"/>
    <resource>
      <Observation>
        <id value="9dcde376-b13e-4c38-9430-4868bca0befd"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 9dcde376-b13e-4c38-9430-4868bca0befd</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU08676 Pt—Body; temp. = ? °C</p><p><b>subject</b>: Patient/ea18f8a5-1c10-4d3e-b7af-f74ebf3ccc22</p><p><b>effectiveDateTime</b>: 2025-10-17T02:22:00+02:00</p><p><b>valueQuantity</b>: 37.8 °C</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p></div>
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
          <reference value="Patient/ea18f8a5-1c10-4d3e-b7af-f74ebf3ccc22"/>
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
    <fullUrl value="https://journal.test/fhir/DiagnosticReport/d500557d-4bb1-42af-b797-30af85f14267"/>
    <resource>
      <DiagnosticReport>
        <id value="d500557d-4bb1-42af-b797-30af85f14267"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-diagnosticreport"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>DiagnosticReport</b> d500557d-4bb1-42af-b797-30af85f14267</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes HomeCareReport</p><p><b>subject</b>: Patient/ea18f8a5-1c10-4d3e-b7af-f74ebf3ccc22</p><p><b>issued</b>: 2025-10-17T02:52:00+02:00</p><p><b>performer</b>: Organization/509313ca-ace5-4339-9df0-e71f5dfd4149</p><p><b>performer</b>: PractitionerRole/1a2c9dd8-9965-4a9d-b7b5-15da0459d1d7</p><p><b>result</b>: Observation/9dcde376-b13e-4c38-9430-4868bca0befd</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes"/>
            <code value="HomeCareReport"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/ea18f8a5-1c10-4d3e-b7af-f74ebf3ccc22"/>
        </subject>
        <issued value="2025-10-17T02:52:00+02:00"/>
        <performer>
          <reference value="Organization/509313ca-ace5-4339-9df0-e71f5dfd4149"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/1a2c9dd8-9965-4a9d-b7b5-15da0459d1d7"/>
        </performer>
        <result>
          <reference value="Observation/9dcde376-b13e-4c38-9430-4868bca0befd"/>
        </result>
      </DiagnosticReport>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/1c263b95-9d3c-4e4f-af68-6e9622d4e584"/>
    <resource>
      <Provenance>
        <id value="1c263b95-9d3c-4e4f-af68-6e9622d4e584"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 1c263b95-9d3c-4e4f-af68-6e9622d4e584</p><p><b>target</b>: MessageHeader/2b2caee5-aed3-4e9d-b2ce-7ef8152ce440</p><p><b>occurredDateTime</b>: 2025-10-17T02:52:00+02:00</p><p><b>recorded</b>: 2025-10-17T02:52:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/509313ca-ace5-4339-9df0-e71f5dfd4149</p></div>
        </text>
        <target>
          <reference value="MessageHeader/2b2caee5-aed3-4e9d-b2ce-7ef8152ce440"/>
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
            <reference value="Organization/509313ca-ace5-4339-9df0-e71f5dfd4149"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
