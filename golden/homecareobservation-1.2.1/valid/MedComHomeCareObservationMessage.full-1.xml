<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="8b842560-01c1-469e-a486-db40ccf8ca19"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-05-30T03:41:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/526cf68a-b7ac-48b9-93b7-1e11f33c30ad"/>
    <resource>
      <MessageHeader>
        <id value="526cf68a-b7ac-48b9-93b7-1e11f33c30ad"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-messageheader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 526cf68a-b7ac-48b9-93b7-1e11f33c30ad</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes homecareobservation-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99829921000016000 Organization/23794874-e7bb-4d2f-a7ca-b80fc2c84998</p><p><b>sender</b>: Organization/0dfc976e-556b-4bae-b864-f950f195e099</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99327211000016000</p><p><b>focus</b>: DiagnosticReport/8cc92885-af43-4879-9bef-eebafa96062b</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99829921000016000"/>
          <receiver>
            <reference value="Organization/23794874-e7bb-4d2f-a7ca-b80fc2c84998"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/0dfc976e-556b-4bae-b864-f950f195e099"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99327211000016000"/>
        </source>
        <focus>
          <reference value="DiagnosticReport/8cc92885-af43-4879-9bef-eebafa96062b"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/1c33cebd-dab3-4b96-8641-4e195669314d"/>
    <resource>
      <Patient>
        <id value="1c33cebd-dab3-4b96-8641-4e195669314d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 1c33cebd-dab3-4b96-8641-4e195669314d</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2512740000</p><p><b>name</b>: official Hjort Frederik Dam</p><p><b>telecom</b>: phone +4503674477 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Fyrvej 117 B Glamsbjerg 1726</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2512740000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Hjort"/>
          <given value="Frederik"/>
          <given value="Dam"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+4503674477"/>
          <use value="home"/>
        </telecom>
        <deceasedBoolean value="false"/>
        <address>
          <line value="Fyrvej 117 B"/>
          <city value="Glamsbjerg"/>
          <postalCode value="1726"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/0dfc976e-556b-4bae-b864-f950f195e099"/>
    <resource>
      <Organization>
        <id value="0dfc976e-556b-4bae-b864-f950f195e099"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-producer-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 0dfc976e-556b-4bae-b864-f950f195e099</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000327217</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99327211000016000</p><p><b>identifier</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000327217"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99327211000016000"/>
        </identifier>
        <identifier>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID"/>
          <value value="KAF"/>
        </identifier>
        <name value="Testklinikken"/>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/23794874-e7bb-4d2f-a7ca-b80fc2c84998"/>
    <resource>
      <Organization>
        <id value="23794874-e7bb-4d2f-a7ca-b80fc2c84998"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-requesterorganization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 23794874-e7bb-4d2f-a7ca-b80fc2c84998</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000829926</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99829921000016000</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 998284</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p><p><b>contact</b>: K.L.M.</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000829926"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99829921000016000"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="998284"/>
        </identifier>
        <name value="Prøvestrup Sygehus, Hjertemedicinsk Afsnit"/>
        <contact>
          <name>
            <given value="K.L.M."/>
          </name>
        </contact>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/1a59c196-4d5f-4bd1-8fd4-7c8ddbbb2e14"/>
    <resource>
      <Practitioner>
        <id value="1a59c196-4d5f-4bd1-8fd4-7c8ddbbb2e14"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 1a59c196-4d5f-4bd1-8fd4-7c8ddbbb2e14</p><p><b>name</b>: Villadsen Anna Dal</p><p><b>telecom</b>: phone 00423946</p></div>
        </text>
        <name>
          <family value="Villadsen"/>
          <given value="Anna"/>
          <given value="Dal"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="00423946"/>
        </telecom>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/7f86e6b1-2320-466d-8054-af65e01cab97"/>
    <resource>
      <PractitionerRole>
        <id value="7f86e6b1-2320-466d-8054-af65e01cab97"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 7f86e6b1-2320-466d-8054-af65e01cab97</p><p><b>practitioner</b>: Practitioner/1a59c196-4d5f-4bd1-8fd4-7c8ddbbb2e14</p><p><b>organization</b>: Organization/0dfc976e-556b-4bae-b864-f950f195e099</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ psykolog Sårsygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/1a59c196-4d5f-4bd1-8fd4-7c8ddbbb2e14"/>
        </practitioner>
        <organization>
          <reference value="Organization/0dfc976e-556b-4bae-b864-f950f195e099"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="psykolog"/>
          </coding>
          <text value="Sårsygeplejerske"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/63a74bae-1748-4653-b1c4-a356e2dbaed5"/>
    <resource>
      <Observation>
        <id value="63a74bae-1748-4653-b1c4-a356e2dbaed5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 63a74bae-1748-4653-b1c4-a356e2dbaed5</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU08676 Pt—Body; temp. = ? °C</p><p><b>subject</b>: Patient/1c33cebd-dab3-4b96-8641-4e195669314d</p><p><b>effectiveDateTime</b>: 2024-05-30T03:11:00+02:00</p><p><b>valueQuantity</b>: 40.4 °C http://unitsofmeasure.org Cel</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
Blodprøverne viser intet nyt.<br/>
<br/>
100% $1 {0}<br/>
CRP &lt; 5 &amp; puls &gt; 60</p></div>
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
          <reference value="Patient/1c33cebd-dab3-4b96-8641-4e195669314d"/>
        </subject>
        <effectiveDateTime value="2024-05-30T03:11:00+02:00"/>
        <valueQuantity>
          <value value="40.4"/>
          <unit value="°C"/>
          <system value="http://unitsofmeasure.org"/>
          <code value="Cel"/>
        </valueQuantity>
        <interpretation>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes"/>
            <code value="NI"/>
          </coding>
        </interpretation>
        <note>
          <text value="Kære kollega på Ærø&#xA;Blodprøverne viser intet nyt.&#xA;&#xA;100% $1 {0}&#xA;CRP &lt; 5 &amp; puls &gt; 60"/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/915bc875-a796-4ab8-b16d-efd2ca973cc9"/>
    <resource>
      <Observation>
        <id value="915bc875-a796-4ab8-b16d-efd2ca973cc9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 915bc875-a796-4ab8-b16d-efd2ca973cc9</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU02187; http://loinc.org 15074-8 Glucose [Moles/volume] in Blood; http://snomed.info/sct 434912009 Blood glucose concentration; urn:iso:std:iso:11073:10101 160184 MDC_CONC_GLU_CAPILLARY_WHOLEBLOOD</p><p><b>subject</b>: Patient/1c33cebd-dab3-4b96-8641-4e195669314d</p><p><b>effectiveDateTime</b>: 2024-05-30T03:12:00+02:00</p><p><b>valueQuantity</b>: 7.7 mmol/L http://unitsofmeasure.org mmol/L</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
🙂<br/>
<br/>
Såret på højre læg heler pænt.</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="urn:oid:1.2.208.176.2.1"/>
            <code value="NPU02187"/>
          </coding>
          <coding>
            <system value="http://loinc.org"/>
            <code value="15074-8"/>
            <display value="Glucose [Moles/volume] in Blood"/>
          </coding>
          <coding>
            <system value="http://snomed.info/sct"/>
            <code value="434912009"/>
            <display value="Blood glucose concentration"/>
          </coding>
          <coding>
            <system value="urn:iso:std:iso:11073:10101"/>
            <code value="160184"/>
            <display value="MDC_CONC_GLU_CAPILLARY_WHOLEBLOOD"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/1c33cebd-dab3-4b96-8641-4e195669314d"/>
        </subject>
        <effectiveDateTime value="2024-05-30T03:12:00+02:00"/>
        <valueQuantity>
          <value value="7.7"/>
          <unit value="mmol/L"/>
          <system value="http://unitsofmeasure.org"/>
          <code value="mmol/L"/>
        </valueQuantity>
        <interpretation>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes"/>
            <code value="NI"/>
          </coding>
        </interpretation>
        <note>
          <text value="Kære kollega på Ærø&#xA;🙂&#xA;&#xA;Såret på højre læg heler pænt."/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/80a5857d-9065-4e3f-9484-f7377ca06a17"/>
    <resource>
      <Observation>
        <id value="80a5857d-9065-4e3f-9484-f7377ca06a17"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 80a5857d-9065-4e3f-9484-f7377ca06a17</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 DNK05472; urn:oid:1.2.208.176.2.4 ZZ3170 Hjemmeblodtryksmåling udført af patienten</p><p><b>subject</b>: Patient/1c33cebd-dab3-4b96-8641-4e195669314d</p><p><b>effectiveDateTime</b>: 2024-05-30T03:13:00+02:00</p><p><b>valueQuantity</b>: 92 mmHg http://unitsofmeasure.org mm[Hg]</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
"snart"<br/>
CRP &lt; 5 &amp; puls &gt; 60 "snart" 10 mg</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="urn:oid:1.2.208.176.2.1"/>
            <code value="DNK05472"/>
          </coding>
          <coding>
            <system value="urn:oid:1.2.208.176.2.4"/>
            <code value="ZZ3170"/>
            <display value="Hjemmeblodtryksmåling udført af patienten"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/1c33cebd-dab3-4b96-8641-4e195669314d"/>
        </subject>
        <effectiveDateTime value="2024-05-30T03:13:00+02:00"/>
        <valueQuantity>
          <value value="92"/>
          <unit value="mmHg"/>
          <system value="http://unitsofmeasure.org"/>
          <code value="mm[Hg]"/>
        </valueQuantity>
        <interpretation>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes"/>
            <code value="NI"/>
          </coding>
        </interpretation>
        <note>
          <text value="Kære kollega på Ærø&#xA;&quot;snart&quot;&#xA;CRP &lt; 5 &amp; puls &gt; 60 &quot;snart&quot; 10 mg"/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/a0be6df3-838f-4c7c-a709-0db6668bfd19"/>
    <resource>
      <Observation>
        <id value="a0be6df3-838f-4c7c-a709-0db6668bfd19"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> a0be6df3-838f-4c7c-a709-0db6668bfd19</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-observation-codes MCS88122 Pt—Respiration; frekvens = ? X 1/min</p><p><b>subject</b>: Patient/1c33cebd-dab3-4b96-8641-4e195669314d</p><p><b>effectiveDateTime</b>: 2024-05-30T03:14:00+02:00</p><p><b>valueQuantity</b>: 31 1/min http://unitsofmeasure.org /min</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
Venlig hilsen</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-observation-codes"/>
            <code value="MCS88122"/>
            <display value="Pt—Respiration; frekvens = ? X 1/min"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/1c33cebd-dab3-4b96-8641-4e195669314d"/>
        </subject>
        <effectiveDateTime value="2024-05-30T03:14:00+02:00"/>
        <valueQuantity>
          <value value="31"/>
          <unit value="1/min"/>
          <system value="http://unitsofmeasure.org"/>
          <code value="/min"/>
        </valueQuantity>
        <interpretation>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes"/>
            <code value="NI"/>
          </coding>
        </interpretation>
        <note>
          <text value="Kære kollega på Ærø&#xA;Venlig hilsen"/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/7299c072-fe97-4ce5-b6fe-0f0c2539e0c8"/>
    <resource>
      <Observation>
        <id value="7299c072-fe97-4ce5-b6fe-0f0c2539e0c8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 7299c072-fe97-4ce5-b6fe-0f0c2539e0c8</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU04206</p><p><b>subject</b>: Patient/1c33cebd-dab3-4b96-8641-4e195669314d</p><p><b>effectiveDateTime</b>: 2024-05-30T03:15:00+02:00</p><p><b>valueString</b>: Spor</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
🙂<br/>
Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger.<br/>
37,5 °C<br/>
<br/>
Tak for svaret.</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="urn:oid:1.2.208.176.2.1"/>
            <code value="NPU04206"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/1c33cebd-dab3-4b96-8641-4e195669314d"/>
        </subject>
        <effectiveDateTime value="2024-05-30T03:15:00+02:00"/>
        <valueString value="Spor"/>
        <interpretation>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes"/>
            <code value="NI"/>
          </coding>
        </interpretation>
        <note>
          <text value="Kære kollega på Ærø&#xA;🙂&#xA;Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger.&#xA;37,5 °C&#xA;&#xA;Tak for svaret."/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/e8f9b6df-25ed-44e7-9d93-482daf8d6069"/>
    <resource>
      <Practitioner>
        <id value="e8f9b6df-25ed-44e7-9d93-482daf8d6069"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> e8f9b6df-25ed-44e7-9d93-482daf8d6069</p><p><b>name</b>: Andersen Mette Bjerg</p><p><b>telecom</b>: phone +4507914268</p></div>
        </text>
        <name>
          <family value="Andersen"/>
          <given value="Mette"/>
          <given value="Bjerg"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+4507914268"/>
        </telecom>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/6c6c7edc-e3d5-4111-b6bf-2bf03303f039"/>
    <resource>
      <PractitionerRole>
        <id value="6c6c7edc-e3d5-4111-b6bf-2bf03303f039"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 6c6c7edc-e3d5-4111-b6bf-2bf03303f039</p><p><b>practitioner</b>: Practitioner/e8f9b6df-25ed-44e7-9d93-482daf8d6069</p><p><b>organization</b>: Organization/0dfc976e-556b-4bae-b864-f950f195e099</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ klinisktandtekniker Visitator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/e8f9b6df-25ed-44e7-9d93-482daf8d6069"/>
        </practitioner>
        <organization>
          <reference value="Organization/0dfc976e-556b-4bae-b864-f950f195e099"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="klinisktandtekniker"/>
          </coding>
          <text value="Visitator"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Media/9e44dd3d-c6fe-4115-9227-8527d87660b8"/>
    <resource>
      <Media>
        <id value="9e44dd3d-c6fe-4115-9227-8527d87660b8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-media"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Media</b> 9e44dd3d-c6fe-4115-9227-8527d87660b8</p><p><b>identifier</b>: urn:uuid:4d7b7864-b8d4-4e84-814c-0b0aad1f7b59 Organization/0dfc976e-556b-4bae-b864-f950f195e099</p><p><b>status</b>: completed</p><p><b>operator</b>: PractitionerRole/6c6c7edc-e3d5-4111-b6bf-2bf03303f039</p><p><b>content</b>: application/pdf Blodprøvesvar 2023-06-17T10:47:15+02:00</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:4d7b7864-b8d4-4e84-814c-0b0aad1f7b59"/>
          <assigner>
            <reference value="Organization/0dfc976e-556b-4bae-b864-f950f195e099"/>
          </assigner>
        </identifier>
        <status value="completed"/>
        <operator>
          <reference value="PractitionerRole/6c6c7edc-e3d5-4111-b6bf-2bf03303f039"/>
        </operator>
        <content>
          <contentType value="application/pdf"/>
          <data value="JVBERi0xLjQKMSAwIG9iago8PC9UeXBlL0NhdGFsb2cvUGFnZXMgMiAwIFI+PgplbmRvYmoKMiAwIG9iago8PC9UeXBlL1BhZ2VzL0tpZHNbMyAwIFJdL0NvdW50IDE+PgplbmRvYmoKMyAwIG9iago8PC9UeXBlL1BhZ2UvUGFyZW50IDIgMCBSL01lZGlhQm94WzAgMCAyMDAgMTAwXS9SZXNvdXJjZXM8PC9Gb250PDwvRjEgNCAwIFI+Pj4+L0NvbnRlbnRzIDUgMCBSPj4KZW5kb2JqCjQgMCBvYmoKPDwvVHlwZS9Gb250L1N1YnR5cGUvVHlwZTEvQmFzZUZvbnQvSGVsdmV0aWNhPj4KZW5kb2JqCjUgMCBvYmoKPDwvTGVuZ3RoIDM5Pj4Kc3RyZWFtCkJUIC9GMSAxOCBUZiAyMCA0MCBUZCAoVGVzdGJpbGFnKSBUaiBFVAplbmRzdHJlYW0KZW5kb2JqCnhyZWYKMCA2CjAwMDAwMDAwMDAgNjU1MzUgZiAKMDAwMDAwMDAwOSAwMDAwMCBuIAowMDAwMDAwMDU0IDAwMDAwIG4gCjAwMDAwMDAxMDUgMDAwMDAgbiAKMDAwMDAwMDIxNyAwMDAwMCBuIAowMDAwMDAwMjgwIDAwMDAwIG4gCnRyYWlsZXIKPDwvU2l6ZSA2L1Jvb3QgMSAwIFI+PgpzdGFydHhyZWYKMzY3CiUlRU9GCg=="/>
          <title value="Blodprøvesvar"/>
          <creation value="2023-06-17T10:47:15+02:00"/>
        </content>
      </Media>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/DiagnosticReport/8cc92885-af43-4879-9bef-eebafa96062b"/>
    <resource>
      <DiagnosticReport>
        <id value="8cc92885-af43-4879-9bef-eebafa96062b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-diagnosticreport"/>
          <security>
            <system value="http://terminology.hl7.org/CodeSystem/v3-Confidentiality"/>
            <code value="R"/>
            <display value="Restricted"/>
          </security>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>DiagnosticReport</b> 8cc92885-af43-4879-9bef-eebafa96062b</p><p><b>meta</b>: http://terminology.hl7.org/CodeSystem/v3-Confidentiality R Restricted</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes HomeCareReport</p><p><b>subject</b>: Patient/1c33cebd-dab3-4b96-8641-4e195669314d</p><p><b>issued</b>: 2024-05-30T03:41:00+02:00</p><p><b>performer</b>: Organization/0dfc976e-556b-4bae-b864-f950f195e099</p><p><b>performer</b>: PractitionerRole/7f86e6b1-2320-466d-8054-af65e01cab97</p><p><b>result</b>: Observation/63a74bae-1748-4653-b1c4-a356e2dbaed5</p><p><b>result</b>: Observation/915bc875-a796-4ab8-b16d-efd2ca973cc9</p><p><b>result</b>: Observation/80a5857d-9065-4e3f-9484-f7377ca06a17</p><p><b>result</b>: Observation/a0be6df3-838f-4c7c-a709-0db6668bfd19</p><p><b>result</b>: Observation/7299c072-fe97-4ce5-b6fe-0f0c2539e0c8</p><p><b>media</b>: Media/9e44dd3d-c6fe-4115-9227-8527d87660b8</p><p><b>conclusion</b>: Kære kollega på Ærø<br/>
Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger.</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes"/>
            <code value="HomeCareReport"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/1c33cebd-dab3-4b96-8641-4e195669314d"/>
        </subject>
        <issued value="2024-05-30T03:41:00+02:00"/>
        <performer>
          <reference value="Organization/0dfc976e-556b-4bae-b864-f950f195e099"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/7f86e6b1-2320-466d-8054-af65e01cab97"/>
        </performer>
        <result>
          <reference value="Observation/63a74bae-1748-4653-b1c4-a356e2dbaed5"/>
        </result>
        <result>
          <reference value="Observation/915bc875-a796-4ab8-b16d-efd2ca973cc9"/>
        </result>
        <result>
          <reference value="Observation/80a5857d-9065-4e3f-9484-f7377ca06a17"/>
        </result>
        <result>
          <reference value="Observation/a0be6df3-838f-4c7c-a709-0db6668bfd19"/>
        </result>
        <result>
          <reference value="Observation/7299c072-fe97-4ce5-b6fe-0f0c2539e0c8"/>
        </result>
        <media>
          <link>
            <reference value="Media/9e44dd3d-c6fe-4115-9227-8527d87660b8"/>
          </link>
        </media>
        <conclusion value="Kære kollega på Ærø&#xA;Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger."/>
      </DiagnosticReport>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/98652395-e505-478c-8f6c-2bd43049d335"/>
    <resource>
      <Provenance>
        <id value="98652395-e505-478c-8f6c-2bd43049d335"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 98652395-e505-478c-8f6c-2bd43049d335</p><p><b>target</b>: MessageHeader/526cf68a-b7ac-48b9-93b7-1e11f33c30ad</p><p><b>occurredDateTime</b>: 2024-05-30T03:41:00+02:00</p><p><b>recorded</b>: 2024-05-30T03:41:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/0dfc976e-556b-4bae-b864-f950f195e099</p></div>
        </text>
        <target>
          <reference value="MessageHeader/526cf68a-b7ac-48b9-93b7-1e11f33c30ad"/>
        </target>
        <occurredDateTime value="2024-05-30T03:41:00+02:00"/>
        <recorded value="2024-05-30T03:41:00+02:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/0dfc976e-556b-4bae-b864-f950f195e099"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
