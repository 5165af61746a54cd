<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="be34178b-e370-4c03-bf18-e5debfee253a"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-05-30T03:41:00+02:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/962ea95d-1860-4402-b055-73ee84198164"/>
    <resource>
      <MessageHeader>
        <id value="962ea95d-1860-4402-b055-73ee84198164"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-messageheader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 962ea95d-1860-4402-b055-73ee84198164</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes homecareobservation-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99829921000016007 Organization/997d0661-45e4-4e5a-b6ba-bc633d2c5e31</p><p><b>sender</b>: Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99327211000016004</p><p><b>focus</b>: DiagnosticReport/14c72383-49a2-44d9-9e19-6a457cc51d16</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99829921000016007"/>
          <receiver>
            <reference value="Organization/997d0661-45e4-4e5a-b6ba-bc633d2c5e31"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99327211000016004"/>
        </source>
        <focus>
          <reference value="DiagnosticReport/14c72383-49a2-44d9-9e19-6a457cc51d16"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71"/>
    <resource>
      <Patient>
        <id value="0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2512740000</p><p><b>name</b>: official Hjort Frederik Dam</p><p><b>telecom</b>: phone +4503674477 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Fyrvej 117 B Glamsbjerg 1726</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc"/>
    <resource>
      <Organization>
        <id value="4ca37e9f-7d04-4e8e-8a36-faab6f1665fc"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-producer-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 4ca37e9f-7d04-4e8e-8a36-faab6f1665fc</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000327217</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99327211000016004</p><p><b>identifier</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000327217"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99327211000016004"/>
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
    <fullUrl value="https://journal.test/fhir/Organization/997d0661-45e4-4e5a-b6ba-bc633d2c5e31"/>
    <resource>
      <Organization>
        <id value="997d0661-45e4-4e5a-b6ba-bc633d2c5e31"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-requesterorganization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 997d0661-45e4-4e5a-b6ba-bc633d2c5e31</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000829926</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99829921000016007</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 998284</p><p><b>name</b>: Prøvestrup Sygehus, Hjertemedicinsk Afsnit</p><p><b>contact</b>: K.L.M.</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000829926"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99829921000016007"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/0a354f6c-31b2-4aa0-8f78-e3ef23ffeaa3"/>
    <resource>
      <Practitioner>
        <id value="0a354f6c-31b2-4aa0-8f78-e3ef23ffeaa3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 0a354f6c-31b2-4aa0-8f78-e3ef23ffeaa3</p><p><b>name</b>: Villadsen Anna Dal</p><p><b>telecom</b>: phone 00423946</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/c8a81230-27f9-4b20-8ff6-c92d309aeea0"/>
    <resource>
      <PractitionerRole>
        <id value="c8a81230-27f9-4b20-8ff6-c92d309aeea0"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> c8a81230-27f9-4b20-8ff6-c92d309aeea0</p><p><b>practitioner</b>: Practitioner/0a354f6c-31b2-4aa0-8f78-e3ef23ffeaa3</p><p><b>organization</b>: Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ psykolog Sårsygeplejerske</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/0a354f6c-31b2-4aa0-8f78-e3ef23ffeaa3"/>
        </practitioner>
        <organization>
          <reference value="Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/22dda326-f26e-4186-82d7-ea665c79ef20"/>
    <resource>
      <Observation>
        <id value="22dda326-f26e-4186-82d7-ea665c79ef20"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 22dda326-f26e-4186-82d7-ea665c79ef20</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU08676 Pt—Body; temp. = ? °C</p><p><b>subject</b>: Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71</p><p><b>effectiveDateTime</b>: 2024-05-30T03:11:00+02:00</p><p><b>valueQuantity</b>: 40.4 °C http://unitsofmeasure.org Cel</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/1e4ae5ef-7fa9-4f18-a6cb-2774827a15c8"/>
    <resource>
      <Observation>
        <id value="1e4ae5ef-7fa9-4f18-a6cb-2774827a15c8"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 1e4ae5ef-7fa9-4f18-a6cb-2774827a15c8</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU02187; http://loinc.org 15074-8 Glucose [Moles/volume] in Blood; http://snomed.info/sct 434912009 Blood glucose concentration; urn:iso:std:iso:11073:10101 160184 MDC_CONC_GLU_CAPILLARY_WHOLEBLOOD</p><p><b>subject</b>: Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71</p><p><b>effectiveDateTime</b>: 2024-05-30T03:12:00+02:00</p><p><b>valueQuantity</b>: 7.7 mmol/L http://unitsofmeasure.org mmol/L</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/4726bd1d-31b4-4878-b30f-d3d18d0c31cb"/>
    <resource>
      <Observation>
        <id value="4726bd1d-31b4-4878-b30f-d3d18d0c31cb"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 4726bd1d-31b4-4878-b30f-d3d18d0c31cb</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 DNK05472; urn:oid:1.2.208.176.2.4 ZZ3170 Hjemmeblodtryksmåling udført af patienten</p><p><b>subject</b>: Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71</p><p><b>effectiveDateTime</b>: 2024-05-30T03:13:00+02:00</p><p><b>valueQuantity</b>: 92 mmHg http://unitsofmeasure.org mm[Hg]</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/fe7007ba-d0c1-4e1e-b392-2bcf0055ea82"/>
    <resource>
      <Observation>
        <id value="fe7007ba-d0c1-4e1e-b392-2bcf0055ea82"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> fe7007ba-d0c1-4e1e-b392-2bcf0055ea82</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-observation-codes MCS88122 Pt—Respiration; frekvens = ? X 1/min</p><p><b>subject</b>: Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71</p><p><b>effectiveDateTime</b>: 2024-05-30T03:14:00+02:00</p><p><b>valueQuantity</b>: 31 1/min http://unitsofmeasure.org /min</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/4b259a04-f2cf-46be-89a8-c193aac68e6e"/>
    <resource>
      <Observation>
        <id value="4b259a04-f2cf-46be-89a8-c193aac68e6e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 4b259a04-f2cf-46be-89a8-c193aac68e6e</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU04206</p><p><b>subject</b>: Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71</p><p><b>effectiveDateTime</b>: 2024-05-30T03:15:00+02:00</p><p><b>valueString</b>: Spor</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/ee36d589-1d7c-4e89-a655-e930a9129d7b"/>
    <resource>
      <Practitioner>
        <id value="ee36d589-1d7c-4e89-a655-e930a9129d7b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> ee36d589-1d7c-4e89-a655-e930a9129d7b</p><p><b>name</b>: Andersen Mette Bjerg</p><p><b>telecom</b>: phone +4507914268</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/b23a4649-c6db-4929-914f-73938b93ffa9"/>
    <resource>
      <PractitionerRole>
        <id value="b23a4649-c6db-4929-914f-73938b93ffa9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> b23a4649-c6db-4929-914f-73938b93ffa9</p><p><b>practitioner</b>: Practitioner/ee36d589-1d7c-4e89-a655-e930a9129d7b</p><p><b>organization</b>: Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ klinisktandtekniker Visitator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/ee36d589-1d7c-4e89-a655-e930a9129d7b"/>
        </practitioner>
        <organization>
          <reference value="Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc"/>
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
    <fullUrl value="https://journal.test/fhir/Media/74276e99-8ce9-4cb0-ad8a-69992bbc06d2"/>
    <resource>
      <Media>
        <id value="74276e99-8ce9-4cb0-ad8a-69992bbc06d2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-media"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Media</b> 74276e99-8ce9-4cb0-ad8a-69992bbc06d2</p><p><b>identifier</b>: urn:uuid:fbac44d1-63c5-4f95-9d34-8593f2e0c0c6 Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc</p><p><b>status</b>: completed</p><p><b>operator</b>: PractitionerRole/b23a4649-c6db-4929-914f-73938b93ffa9</p><p><b>content</b>: application/pdf Blodprøvesvar 2023-06-17T10:47:15+02:00</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:fbac44d1-63c5-4f95-9d34-8593f2e0c0c6"/>
          <assigner>
            <reference value="Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc"/>
          </assigner>
        </identifier>
        <status value="completed"/>
        <operator>
          <reference value="PractitionerRole/b23a4649-c6db-4929-914f-73938b93ffa9"/>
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
    <fullUrl value="https://journal.test/fhir/DiagnosticReport/14c72383-49a2-44d9-9e19-6a457cc51d16"/>
    <resource>
      <DiagnosticReport>
        <id value="14c72383-49a2-44d9-9e19-6a457cc51d16"/>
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
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>DiagnosticReport</b> 14c72383-49a2-44d9-9e19-6a457cc51d16</p><p><b>meta</b>: http://terminology.hl7.org/CodeSystem/v3-Confidentiality R Restricted</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes HomeCareReport</p><p><b>subject</b>: Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71</p><p><b>issued</b>: 2024-05-30T03:41:00+02:00</p><p><b>performer</b>: Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc</p><p><b>performer</b>: PractitionerRole/c8a81230-27f9-4b20-8ff6-c92d309aeea0</p><p><b>result</b>: Observation/22dda326-f26e-4186-82d7-ea665c79ef20</p><p><b>result</b>: Observation/1e4ae5ef-7fa9-4f18-a6cb-2774827a15c8</p><p><b>result</b>: Observation/4726bd1d-31b4-4878-b30f-d3d18d0c31cb</p><p><b>result</b>: Observation/fe7007ba-d0c1-4e1e-b392-2bcf0055ea82</p><p><b>result</b>: Observation/4b259a04-f2cf-46be-89a8-c193aac68e6e</p><p><b>media</b>: Media/74276e99-8ce9-4cb0-ad8a-69992bbc06d2</p><p><b>conclusion</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/0af96ec6-3a9d-4ad2-a3e0-ff34e6c45b71"/>
        </subject>
        <issued value="2024-05-30T03:41:00+02:00"/>
        <performer>
          <reference value="Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/c8a81230-27f9-4b20-8ff6-c92d309aeea0"/>
        </performer>
        <result>
          <reference value="Observation/22dda326-f26e-4186-82d7-ea665c79ef20"/>
        </result>
        <result>
          <reference value="Observation/1e4ae5ef-7fa9-4f18-a6cb-2774827a15c8"/>
        </result>
        <result>
          <reference value="Observation/4726bd1d-31b4-4878-b30f-d3d18d0c31cb"/>
        </result>
        <result>
          <reference value="Observation/fe7007ba-d0c1-4e1e-b392-2bcf0055ea82"/>
        </result>
        <result>
          <reference value="Observation/4b259a04-f2cf-46be-89a8-c193aac68e6e"/>
        </result>
        <media>
          <link>
            <reference value="Media/74276e99-8ce9-4cb0-ad8a-69992bbc06d2"/>
          </link>
        </media>
        <conclusion value="Kære kollega på Ærø&#xA;Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger."/>
      </DiagnosticReport>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/86fef623-8754-4049-b3d7-24bd98e5c6b3"/>
    <resource>
      <Provenance>
        <id value="86fef623-8754-4049-b3d7-24bd98e5c6b3"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 86fef623-8754-4049-b3d7-24bd98e5c6b3</p><p><b>target</b>: MessageHeader/962ea95d-1860-4402-b055-73ee84198164</p><p><b>occurredDateTime</b>: 2024-05-30T03:41:00+02:00</p><p><b>recorded</b>: 2024-05-30T03:41:00+02:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc</p></div>
        </text>
        <target>
          <reference value="MessageHeader/962ea95d-1860-4402-b055-73ee84198164"/>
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
            <reference value="Organization/4ca37e9f-7d04-4e8e-8a36-faab6f1665fc"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
