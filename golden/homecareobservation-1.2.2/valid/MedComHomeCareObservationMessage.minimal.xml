<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="d6e0e13d-3565-4b18-99bf-e7e62767d09c"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-09-23T08:41:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/1850a127-0771-4338-87fe-5cc21d740ff1"/>
    <resource>
      <MessageHeader>
        <id value="1850a127-0771-4338-87fe-5cc21d740ff1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-messageheader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 1850a127-0771-4338-87fe-5cc21d740ff1</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes homecareobservation-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99061321000016002 Organization/c7f4faf7-21ad-4a59-bebd-92192adfc6ff</p><p><b>sender</b>: Organization/e49b01c3-0585-43e9-94cc-d54d01847f62</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99215911000016004</p><p><b>focus</b>: DiagnosticReport/86f0c7ab-54a9-41a5-9011-1fa0fe744e18</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99061321000016002"/>
          <receiver>
            <reference value="Organization/c7f4faf7-21ad-4a59-bebd-92192adfc6ff"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/e49b01c3-0585-43e9-94cc-d54d01847f62"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99215911000016004"/>
        </source>
        <focus>
          <reference value="DiagnosticReport/86f0c7ab-54a9-41a5-9011-1fa0fe744e18"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/7305a008-763b-4630-8aa8-dcf35633bb42"/>
    <resource>
      <Patient>
        <id value="7305a008-763b-4630-8aa8-dcf35633bb42"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 7305a008-763b-4630-8aa8-dcf35633bb42</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 1404870000</p><p><b>name</b>: official Toft</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/e49b01c3-0585-43e9-94cc-d54d01847f62"/>
    <resource>
      <Organization>
        <id value="e49b01c3-0585-43e9-94cc-d54d01847f62"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-producer-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> e49b01c3-0585-43e9-94cc-d54d01847f62</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000215910</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99215911000016004</p><p><b>identifier</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000215910"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99215911000016004"/>
        </identifier>
        <identifier>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID"/>
          <value value="KAF"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/c7f4faf7-21ad-4a59-bebd-92192adfc6ff"/>
    <resource>
      <Organization>
        <id value="c7f4faf7-21ad-4a59-bebd-92192adfc6ff"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-requesterorganization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> c7f4faf7-21ad-4a59-bebd-92192adfc6ff</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000061326</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99061321000016002</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 994090</p><p><b>contact</b>: K.L.M.</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000061326"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99061321000016002"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/995e5544-514b-469e-93cd-5981261b5c30"/>
    <resource>
      <Practitioner>
        <id value="995e5544-514b-469e-93cd-5981261b5c30"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 995e5544-514b-469e-93cd-5981261b5c30</p><p><b>name</b>: Gregersen Dorit</p><p><b>telecom</b>: phone +45 03878400</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/dc9516f3-337b-466f-a01c-7b0ef81bef6e"/>
    <resource>
      <PractitionerRole>
        <id value="dc9516f3-337b-466f-a01c-7b0ef81bef6e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> dc9516f3-337b-466f-a01c-7b0ef81bef6e</p><p><b>practitioner</b>: Practitioner/995e5544-514b-469e-93cd-5981261b5c30</p><p><b>organization</b>: Organization/e49b01c3-0585-43e9-94cc-d54d01847f62</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ radiograf</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/995e5544-514b-469e-93cd-5981261b5c30"/>
        </practitioner>
        <organization>
          <reference value="Organization/e49b01c3-0585-43e9-94cc-d54d01847f62"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/b8961a32-a6f4-4d2b-a7c3-9723b983ecd4"/>
    <resource>
      <Observation>
        <id value="b8961a32-a6f4-4d2b-a7c3-9723b983ecd4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> b8961a32-a6f4-4d2b-a7c3-9723b983ecd4</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU08676 Pt—Body; temp. = ? °C</p><p><b>subject</b>: Patient/7305a008-763b-4630-8aa8-dcf35633bb42</p><p><b>effectiveDateTime</b>: 2024-09-23T08:11:00+02:00</p><p><b>valueQuantity</b>: 38.1 °C</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p></div>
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
          <reference value="Patient/7305a008-763b-4630-8aa8-dcf35633bb42"/>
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
    <fullUrl value="https://journal.test/fhir/DiagnosticReport/86f0c7ab-54a9-41a5-9011-1fa0fe744e18"/>
    <resource>
      <DiagnosticReport>
        <id value="86f0c7ab-54a9-41a5-9011-1fa0fe744e18"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-diagnosticreport"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>DiagnosticReport</b> 86f0c7ab-54a9-41a5-9011-1fa0fe744e18</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes HomeCareReport</p><p><b>subject</b>: Patient/7305a008-763b-4630-8aa8-dcf35633bb42</p><p><b>issued</b>: 2024-09-23T08:41:00+02:00</p><p><b>performer</b>: Organization/e49b01c3-0585-43e9-94cc-d54d01847f62</p><p><b>performer</b>: PractitionerRole/dc9516f3-337b-466f-a01c-7b0ef81bef6e</p><p><b>result</b>: Observation/b8961a32-a6f4-4d2b-a7c3-9723b983ecd4</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes"/>
            <code value="HomeCareReport"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/7305a008-763b-4630-8aa8-dcf35633bb42"/>
        </subject>
        <issued value="2024-09-23T08:41:00+02:00"/>
        <performer>
          <reference value="Organization/e49b01c3-0585-43e9-94cc-d54d01847f62"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/dc9516f3-337b-466f-a01c-7b0ef81bef6e"/>
        </performer>
        <result>
          <reference value="Observation/b8961a32-a6f4-4d2b-a7c3-9723b983ecd4"/>
        </result>
      </DiagnosticReport>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/187b6b0c-230a-4c74-a91c-837925659b6c"/>
    <resource>
      <Provenance>
        <id value="187b6b0c-230a-4c74-a91c-837925659b6c"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 187b6b0c-230a-4c74-a91c-837925659b6c</p><p><b>target</b>: MessageHeader/1850a127-0771-4338-87fe-5cc21d740ff1</p><p><b>occurredDateTime</b>: 2024-09-23T08:41:00+02:00</p><p><b>recorded</b>: 2024-09-23T08:41:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/e49b01c3-0585-43e9-94cc-d54d01847f62</p></div>
        </text>
        <target>
          <reference value="MessageHeader/1850a127-0771-4338-87fe-5cc21d740ff1"/>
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
            <reference value="Organization/e49b01c3-0585-43e9-94cc-d54d01847f62"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
