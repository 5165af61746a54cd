<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="644592c8-9815-40bc-b16c-a51412aceeff"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-11-05T06:59:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/63afa384-ad2e-400c-9b6d-9cee17a6c179"/>
    <resource>
      <MessageHeader>
        <id value="63afa384-ad2e-400c-9b6d-9cee17a6c179"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-messageheader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 63afa384-ad2e-400c-9b6d-9cee17a6c179</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes homecareobservation-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99985121000016000 Organization/7b38afbf-b2c0-4c65-bc57-ed687007f084</p><p><b>sender</b>: Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99847811000016000</p><p><b>focus</b>: DiagnosticReport/c6a6a3a0-0802-4191-885a-b952d2cddc22</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99985121000016000"/>
          <receiver>
            <reference value="Organization/7b38afbf-b2c0-4c65-bc57-ed687007f084"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99847811000016000"/>
        </source>
        <focus>
          <reference value="DiagnosticReport/c6a6a3a0-0802-4191-885a-b952d2cddc22"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/151002e5-8a35-4384-9f74-3409b9e8121f"/>
    <resource>
      <Patient>
        <id value="151002e5-8a35-4384-9f74-3409b9e8121f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 151002e5-8a35-4384-9f74-3409b9e8121f</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 0106760000</p><p><b>name</b>: official Laursen Trine Lund</p><p><b>telecom</b>: phone 00720759 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Nørrebrogade 4, 2. th. Beder-Malling 1987</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="0106760000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Laursen"/>
          <given value="Trine"/>
          <given value="Lund"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="00720759"/>
          <use value="home"/>
        </telecom>
        <deceasedBoolean value="false"/>
        <address>
          <line value="Nørrebrogade 4, 2. th."/>
          <city value="Beder-Malling"/>
          <postalCode value="1987"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b"/>
    <resource>
      <Organization>
        <id value="0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-producer-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000847814</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99847811000016000</p><p><b>identifier</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000847814"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99847811000016000"/>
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
    <fullUrl value="https://journal.test/fhir/Organization/7b38afbf-b2c0-4c65-bc57-ed687007f084"/>
    <resource>
      <Organization>
        <id value="7b38afbf-b2c0-4c65-bc57-ed687007f084"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-requesterorganization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 7b38afbf-b2c0-4c65-bc57-ed687007f084</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000985127</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99985121000016000</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 992952</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p><p><b>contact</b>: K.L.M.</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000985127"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99985121000016000"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.4"/>
          <value value="992952"/>
        </identifier>
        <name value="Plejecenter Æblehaven, Prøvestrup Kommune"/>
        <contact>
          <name>
            <given value="K.L.M."/>
          </name>
        </contact>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/499eca2e-b703-4a77-bd30-ddaed63d24ef"/>
    <resource>
      <Practitioner>
        <id value="499eca2e-b703-4a77-bd30-ddaed63d24ef"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 499eca2e-b703-4a77-bd30-ddaed63d24ef</p><p><b>name</b>: Schrøder Rebecca Dal</p><p><b>telecom</b>: phone +4502163884</p></div>
        </text>
        <name>
          <family value="Schrøder"/>
          <given value="Rebecca"/>
          <given value="Dal"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="+4502163884"/>
        </telecom>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/c3b566a3-3d7b-4b26-8ba4-f7b5e663d1f1"/>
    <resource>
      <PractitionerRole>
        <id value="c3b566a3-3d7b-4b26-8ba4-f7b5e663d1f1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> c3b566a3-3d7b-4b26-8ba4-f7b5e663d1f1</p><p><b>practitioner</b>: Practitioner/499eca2e-b703-4a77-bd30-ddaed63d24ef</p><p><b>organization</b>: Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ speciallaege Forløbskoordinator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/499eca2e-b703-4a77-bd30-ddaed63d24ef"/>
        </practitioner>
        <organization>
          <reference value="Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="speciallaege"/>
          </coding>
          <text value="Forløbskoordinator"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/290244df-bbf3-4047-80fe-9d81cb64056d"/>
    <resource>
      <Observation>
        <id value="290244df-bbf3-4047-80fe-9d81cb64056d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 290244df-bbf3-4047-80fe-9d81cb64056d</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU08676 Pt—Body; temp. = ? °C</p><p><b>subject</b>: Patient/151002e5-8a35-4384-9f74-3409b9e8121f</p><p><b>effectiveDateTime</b>: 2024-11-05T06:29:00+01:00</p><p><b>valueQuantity</b>: 40.6 °C http://unitsofmeasure.org Cel</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
&lt;b&gt;ikke fed&lt;/b&gt;<br/>
Hej.<br/>
Borgeren er udskrevet i dag.<br/>
<br/>
Kan I sende den seneste medicinliste?<br/>
Kan I sende den seneste medicinliste? Venlig hilsen</p></div>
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
          <reference value="Patient/151002e5-8a35-4384-9f74-3409b9e8121f"/>
        </subject>
        <effectiveDateTime value="2024-11-05T06:29:00+01:00"/>
        <valueQuantity>
          <value value="40.6"/>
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
          <text value="Kære kollega på Ærø&#xA;&lt;b&gt;ikke fed&lt;/b&gt;&#xA;Hej.&#xA;Borgeren er udskrevet i dag.&#xA;&#xA;Kan I sende den seneste medicinliste?&#xA;Kan I sende den seneste medicinliste? Venlig hilsen"/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/9a0a0294-6dcf-45a4-b84d-e323fe6cda10"/>
    <resource>
      <Observation>
        <id value="9a0a0294-6dcf-45a4-b84d-e323fe6cda10"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 9a0a0294-6dcf-45a4-b84d-e323fe6cda10</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU02187; http://loinc.org 15074-8 Glucose [Moles/volume] in Blood; http://snomed.info/sct 434912009 Blood glucose concentration; urn:iso:std:iso:11073:10101 160184 MDC_CONC_GLU_CAPILLARY_WHOLEBLOOD</p><p><b>subject</b>: Patient/151002e5-8a35-4384-9f74-3409b9e8121f</p><p><b>effectiveDateTime</b>: 2024-11-05T06:30:00+01:00</p><p><b>valueQuantity</b>: 3.8 mmol/L http://unitsofmeasure.org mmol/L</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
Blodprøverne viser intet nyt.<br/>
<br/>
to  mellemrum</p></div>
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
          <reference value="Patient/151002e5-8a35-4384-9f74-3409b9e8121f"/>
        </subject>
        <effectiveDateTime value="2024-11-05T06:30:00+01:00"/>
        <valueQuantity>
          <value value="3.8"/>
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
          <text value="Kære kollega på Ærø&#xA;Blodprøverne viser intet nyt.&#xA;&#xA;to  mellemrum"/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/c877658f-7382-40e5-a92e-7410486574ac"/>
    <resource>
      <Observation>
        <id value="c877658f-7382-40e5-a92e-7410486574ac"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> c877658f-7382-40e5-a92e-7410486574ac</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 DNK05472; urn:oid:1.2.208.176.2.4 ZZ3170 Hjemmeblodtryksmåling udført af patienten</p><p><b>subject</b>: Patient/151002e5-8a35-4384-9f74-3409b9e8121f</p><p><b>effectiveDateTime</b>: 2024-11-05T06:31:00+01:00</p><p><b>valueQuantity</b>: 176 mmHg http://unitsofmeasure.org mm[Hg]</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
10 mg<br/>
Tak for svaret.<br/>
<br/>
Hans' seng &amp;amp; &amp;#10;<br/>
<br/>
Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger. a+b:c?d'e</p></div>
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
          <reference value="Patient/151002e5-8a35-4384-9f74-3409b9e8121f"/>
        </subject>
        <effectiveDateTime value="2024-11-05T06:31:00+01:00"/>
        <valueQuantity>
          <value value="176"/>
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
          <text value="Kære kollega på Ærø&#xA;10 mg&#xA;Tak for svaret.&#xA;&#xA;Hans' seng &amp;amp; &amp;#10;&#xA;&#xA;Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger. a+b:c?d'e"/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/052668ed-a9e8-49b8-8bf9-a00fadaae038"/>
    <resource>
      <Observation>
        <id value="052668ed-a9e8-49b8-8bf9-a00fadaae038"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 052668ed-a9e8-49b8-8bf9-a00fadaae038</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-observation-codes MCS88122 Pt—Respiration; frekvens = ? X 1/min</p><p><b>subject</b>: Patient/151002e5-8a35-4384-9f74-3409b9e8121f</p><p><b>effectiveDateTime</b>: 2024-11-05T06:32:00+01:00</p><p><b>valueQuantity</b>: 34 1/min http://unitsofmeasure.org /min</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
🙂</p></div>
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
          <reference value="Patient/151002e5-8a35-4384-9f74-3409b9e8121f"/>
        </subject>
        <effectiveDateTime value="2024-11-05T06:32:00+01:00"/>
        <valueQuantity>
          <value value="34"/>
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
          <text value="Kære kollega på Ærø&#xA;🙂"/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Observation/32bc0346-2d2d-4f36-9489-7e5ec2dff04f"/>
    <resource>
      <Observation>
        <id value="32bc0346-2d2d-4f36-9489-7e5ec2dff04f"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 32bc0346-2d2d-4f36-9489-7e5ec2dff04f</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU04206</p><p><b>subject</b>: Patient/151002e5-8a35-4384-9f74-3409b9e8121f</p><p><b>effectiveDateTime</b>: 2024-11-05T06:33:00+01:00</p><p><b>valueString</b>: Negativ</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
Vi kommer på besøg tirsdag kl. 10.30.<br/>
<br/>
Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger.</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="urn:oid:1.2.208.176.2.1"/>
            <code value="NPU04206"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/151002e5-8a35-4384-9f74-3409b9e8121f"/>
        </subject>
        <effectiveDateTime value="2024-11-05T06:33:00+01:00"/>
        <valueString value="Negativ"/>
        <interpretation>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes"/>
            <code value="NI"/>
          </coding>
        </interpretation>
        <note>
          <text value="Kære kollega på Ærø&#xA;Vi kommer på besøg tirsdag kl. 10.30.&#xA;&#xA;Ægtefællen er orienteret. Øvelserne fortsætter. Årskontrol følger."/>
        </note>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/8d7938c6-f160-4cde-89c1-2ce1aa8bdb07"/>
    <resource>
      <Practitioner>
        <id value="8d7938c6-f160-4cde-89c1-2ce1aa8bdb07"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 8d7938c6-f160-4cde-89c1-2ce1aa8bdb07</p><p><b>name</b>: Sørensen Christopher Mose</p><p><b>telecom</b>: phone 07148482</p></div>
        </text>
        <name>
          <family value="Sørensen"/>
          <given value="Christopher"/>
          <given value="Mose"/>
        </name>
        <telecom>
          <system value="phone"/>
          <value value="07148482"/>
        </telecom>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/d995ed93-9b50-4703-be7f-485e08b48207"/>
    <resource>
      <PractitionerRole>
        <id value="d995ed93-9b50-4703-be7f-485e08b48207"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> d995ed93-9b50-4703-be7f-485e08b48207</p><p><b>practitioner</b>: Practitioner/8d7938c6-f160-4cde-89c1-2ce1aa8bdb07</p><p><b>organization</b>: Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ optiker Forløbskoordinator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/8d7938c6-f160-4cde-89c1-2ce1aa8bdb07"/>
        </practitioner>
        <organization>
          <reference value="Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="optiker"/>
          </coding>
          <text value="Forløbskoordinator"/>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Media/120b2c04-afcd-417d-8f0e-1ea6af195863"/>
    <resource>
      <Media>
        <id value="120b2c04-afcd-417d-8f0e-1ea6af195863"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-media"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Media</b> 120b2c04-afcd-417d-8f0e-1ea6af195863</p><p><b>identifier</b>: urn:uuid:5c357aae-4514-4bba-a4c4-b0b81b0647ae Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b</p><p><b>status</b>: completed</p><p><b>operator</b>: PractitionerRole/d995ed93-9b50-4703-be7f-485e08b48207</p><p><b>content</b>: image/png EKG "hvile" 2023-09-21T21:31:41+02:00</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:5c357aae-4514-4bba-a4c4-b0b81b0647ae"/>
          <assigner>
            <reference value="Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b"/>
          </assigner>
        </identifier>
        <status value="completed"/>
        <operator>
          <reference value="PractitionerRole/d995ed93-9b50-4703-be7f-485e08b48207"/>
        </operator>
        <content>
          <contentType value="image/png"/>
          <data value="iVBORw0KGgoAAAANSUhEUgAAAAgAAAAFAQMAAABCXz8WAAAABlBMVEXIEC7///94b0yLAAAAEElEQVR4XmNQYGJgus8AJAEGBQEm+rJ48gAAAABJRU5ErkJggg=="/>
          <title value="EKG &quot;hvile&quot;"/>
          <creation value="2023-09-21T21:31:41+02:00"/>
        </content>
      </Media>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/DiagnosticReport/c6a6a3a0-0802-4191-885a-b952d2cddc22"/>
    <resource>
      <DiagnosticReport>
        <id value="c6a6a3a0-0802-4191-885a-b952d2cddc22"/>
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
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>DiagnosticReport</b> c6a6a3a0-0802-4191-885a-b952d2cddc22</p><p><b>meta</b>: http://terminology.hl7.org/CodeSystem/v3-Confidentiality R Restricted</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes HomeCareReport</p><p><b>subject</b>: Patient/151002e5-8a35-4384-9f74-3409b9e8121f</p><p><b>issued</b>: 2024-11-05T06:59:00+01:00</p><p><b>performer</b>: Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b</p><p><b>performer</b>: PractitionerRole/c3b566a3-3d7b-4b26-8ba4-f7b5e663d1f1</p><p><b>result</b>: Observation/290244df-bbf3-4047-80fe-9d81cb64056d</p><p><b>result</b>: Observation/9a0a0294-6dcf-45a4-b84d-e323fe6cda10</p><p><b>result</b>: Observation/c877658f-7382-40e5-a92e-7410486574ac</p><p><b>result</b>: Observation/052668ed-a9e8-49b8-8bf9-a00fadaae038</p><p><b>result</b>: Observation/32bc0346-2d2d-4f36-9489-7e5ec2dff04f</p><p><b>media</b>: Media/120b2c04-afcd-417d-8f0e-1ea6af195863</p><p><b>conclusion</b>: Kære kollega på Ærø<br/>
CRP &lt; 5 &amp; puls &gt; 60 ½ tablet à 50 µg Vi kommer på besøg tirsdag kl. 10.30.<br/>
<br/>
🙂</p></div>
        </text>
        <status value="final"/>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes"/>
            <code value="HomeCareReport"/>
          </coding>
        </code>
        <subject>
          <reference value="Patient/151002e5-8a35-4384-9f74-3409b9e8121f"/>
        </subject>
        <issued value="2024-11-05T06:59:00+01:00"/>
        <performer>
          <reference value="Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/c3b566a3-3d7b-4b26-8ba4-f7b5e663d1f1"/>
        </performer>
        <result>
          <reference value="Observation/290244df-bbf3-4047-80fe-9d81cb64056d"/>
        </result>
        <result>
          <reference value="Observation/9a0a0294-6dcf-45a4-b84d-e323fe6cda10"/>
        </result>
        <result>
          <reference value="Observation/c877658f-7382-40e5-a92e-7410486574ac"/>
        </result>
        <result>
          <reference value="Observation/052668ed-a9e8-49b8-8bf9-a00fadaae038"/>
        </result>
        <result>
          <reference value="Observation/32bc0346-2d2d-4f36-9489-7e5ec2dff04f"/>
        </result>
        <media>
          <link>
            <reference value="Media/120b2c04-afcd-417d-8f0e-1ea6af195863"/>
          </link>
        </media>
        <conclusion value="Kære kollega på Ærø&#xA;CRP &lt; 5 &amp; puls &gt; 60 ½ tablet à 50 µg Vi kommer på besøg tirsdag kl. 10.30.&#xA;&#xA;🙂"/>
      </DiagnosticReport>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/0aef89df-f449-4e5c-808d-2af9eecfefba"/>
    <resource>
      <Provenance>
        <id value="0aef89df-f449-4e5c-808d-2af9eecfefba"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 0aef89df-f449-4e5c-808d-2af9eecfefba</p><p><b>target</b>: MessageHeader/63afa384-ad2e-400c-9b6d-9cee17a6c179</p><p><b>occurredDateTime</b>: 2024-11-05T06:59:00+01:00</p><p><b>recorded</b>: 2024-11-05T06:59:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b</p></div>
        </text>
        <target>
          <reference value="MessageHeader/63afa384-ad2e-400c-9b6d-9cee17a6c179"/>
        </target>
        <occurredDateTime value="2024-11-05T06:59:00+01:00"/>
        <recorded value="2024-11-05T06:59:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/0ccdbb02-365c-4143-ac8f-ca4cd4f7b97b"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
