<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="bca3ab2c-9499-4e4c-b013-edb2254c557d"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-09-23T08:41:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/181f6f74-8f28-4113-89c4-5e035a722269"/>
    <resource>
      <MessageHeader>
        <id value="181f6f74-8f28-4113-89c4-5e035a722269"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-messageheader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 181f6f74-8f28-4113-89c4-5e035a722269</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes homecareobservation-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99061321000016000 Organization/16feb348-408e-4a98-988c-95746b974e24</p><p><b>sender</b>: Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99215911000016000</p><p><b>focus</b>: DiagnosticReport/e47050d3-6257-487d-b049-7ff2ae75625f</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99061321000016000"/>
          <receiver>
            <reference value="Organization/16feb348-408e-4a98-988c-95746b974e24"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99215911000016000"/>
        </source>
        <focus>
          <reference value="DiagnosticReport/e47050d3-6257-487d-b049-7ff2ae75625f"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/1b65fb9e-e175-46bb-a76e-3ff4cdf5a36d"/>
    <resource>
      <Patient>
        <id value="1b65fb9e-e175-46bb-a76e-3ff4cdf5a36d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 1b65fb9e-e175-46bb-a76e-3ff4cdf5a36d</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1404870000</p><p><b>name</b>: official Toft</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="1404870000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Toft"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d"/>
    <resource>
      <Organization>
        <id value="c34d7bca-48f3-4ec5-86ae-34ea866caa1d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-producer-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> c34d7bca-48f3-4ec5-86ae-34ea866caa1d</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000215910</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99215911000016000</p><p><b>identifier</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000215910"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99215911000016000"/>
        </identifier>
        <identifier>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID"/>
          <value value="KAF"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/16feb348-408e-4a98-988c-95746b974e24"/>
    <resource>
      <Organization>
        <id value="16feb348-408e-4a98-988c-95746b974e24"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-requesterorganization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 16feb348-408e-4a98-988c-95746b974e24</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000061326</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99061321000016000</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 994090</p><p><b>contact</b>: K.L.M.</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000061326"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99061321000016000"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="994090"/>
        </identifier>
        <contact>
          <name>
            <given value="K.L.M."/>
          </name>
        </contact>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/5834583c-e590-4a1c-a38f-7a88c062ad14"/>
    <resource>
      <Practitioner>
        <id value="5834583c-e590-4a1c-a38f-7a88c062ad14"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 5834583c-e590-4a1c-a38f-7a88c062ad14</p><p><b>name</b>: Gregersen Dorit</p><p><b>telecom</b>: phone +45 03878400</p></div>
        </text>
        <name>
          <family value="Gregersen"/>
          <given value="Dorit"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+45 03878400"/>
        </telecom>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/6b80d726-913a-4be3-9223-63e91ead417e"/>
    <resource>
      <PractitionerRole>
        <id value="6b80d726-913a-4be3-9223-63e91ead417e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 6b80d726-913a-4be3-9223-63e91ead417e</p><p><b>practitioner</b>: Practitioner/5834583c-e590-4a1c-a38f-7a88c062ad14</p><p><b>organization</b>: Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ radiograf</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/5834583c-e590-4a1c-a38f-7a88c062ad14"/>
        </practitioner>
        <organization>
          <reference value="Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="radiograf"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/429df69d-2636-4137-a00c-73ae9a4908cb"/>
    <resource>
      <Observation>
        <id value="429df69d-2636-4137-a00c-73ae9a4908cb"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 429df69d-2636-4137-a00c-73ae9a4908cb</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU08676 Pt—Body; temp. = ? °C</p><p><b>subject</b>: Patient/1b65fb9e-e175-46bb-a76e-3ff4cdf5a36d</p><p><b>effectiveDateTime</b>: 2024-09-23T08:11:00+02:00</p><p><b>valueQuantity</b>: 38.1 °C</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p></div>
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
          <reference value="Patient/1b65fb9e-e175-46bb-a76e-3ff4cdf5a36d"/>
        </subject>
        <effectiveDateTime value="2024-09-23T08:11:00+02:00"/>
        <valueQuantity>
          <value value="38.1"/>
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
    <fullUrl value="https://journal.test/fhir/DiagnosticReport/e47050d3-6257-487d-b049-7ff2ae75625f"/>
    <resource>
      <DiagnosticReport>
        <id value="e47050d3-6257-487d-b049-7ff2ae75625f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-diagnosticreport"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>DiagnosticReport</b> e47050d3-6257-487d-b049-7ff2ae75625f</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes HomeCareReport</p><p><b>subject</b>: Patient/1b65fb9e-e175-46bb-a76e-3ff4cdf5a36d</p><p><b>issued</b>: 2024-09-23T08:41:00+02:00</p><p><b>performer</b>: Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d</p><p><b>performer</b>: PractitionerRole/6b80d726-913a-4be3-9223-63e91ead417e</p><p><b>result</b>: Observation/429df69d-2636-4137-a00c-73ae9a4908cb</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes"/>
            <code value="HomeCareReport"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/1b65fb9e-e175-46bb-a76e-3ff4cdf5a36d"/>
        </subject>
        <issued value="2024-09-23T08:41:00+02:00"/>
        <performer>
          <reference value="Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/6b80d726-913a-4be3-9223-63e91ead417e"/>
        </performer>
        <result>
          <reference value="Observation/429df69d-2636-4137-a00c-73ae9a4908cb"/>
        </result>
      </DiagnosticReport>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/c06297b8-f840-4961-9331-fada6ca33968"/>
    <resource>
      <Provenance>
        <id value="c06297b8-f840-4961-9331-fada6ca33968"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> c06297b8-f840-4961-9331-fada6ca33968</p><p><b>target</b>: MessageHeader/181f6f74-8f28-4113-89c4-5e035a722269</p><p><b>occurredDateTime</b>: 2024-09-23T08:41:00+02:00</p><p><b>recorded</b>: 2024-09-23T08:41:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d</p></div>
        </text>
        <target>
          <reference value="MessageHeader/181f6f74-8f28-4113-89c4-5e035a722269"/>
        </target>
        <occurredDateTime value="2024-09-23T08:41:00+02:00"/>
        <recorded value="2024-09-23T08:41:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/c34d7bca-48f3-4ec5-86ae-34ea866caa1d"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
