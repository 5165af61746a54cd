<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="060893f1-3a51-45a4-b959-e9f2ca4772bd"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-11-05T06:59:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/86f5c84a-60c7-4cd4-9d7a-b9dfd0287409"/>
    <resource>
      <MessageHeader>
        <id value="86f5c84a-60c7-4cd4-9d7a-b9dfd0287409"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecareobservation-messageheader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> 86f5c84a-60c7-4cd4-9d7a-b9dfd0287409</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes homecareobservation-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99985121000016005 Organization/9730934d-7cbb-42e8-95c4-6e40b99dd2e2</p><p><b>sender</b>: Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99847811000016002</p><p><b>focus</b>: DiagnosticReport/1d80fa08-c43a-41d2-adb5-2c990ab8702d</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1</p></div>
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
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99985121000016005"/>
          <receiver>
            <reference value="Organization/9730934d-7cbb-42e8-95c4-6e40b99dd2e2"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99847811000016002"/>
        </source>
        <focus>
          <reference value="DiagnosticReport/1d80fa08-c43a-41d2-adb5-2c990ab8702d"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/efbed32d-7b41-481d-91c1-0f134514b23d"/>
    <resource>
      <Patient>
        <id value="efbed32d-7b41-481d-91c1-0f134514b23d"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> efbed32d-7b41-481d-91c1-0f134514b23d</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 0106760000</p><p><b>name</b>: official Laursen Trine Lund</p><p><b>telecom</b>: phone 00720759 home</p><p><b>deceasedBoolean</b>: false</p><p><b>address</b>: Nørrebrogade 4, 2. th. Beder-Malling 1987</p></div>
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
    <fullUrl value="https://journal.test/fhir/Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b"/>
    <resource>
      <Organization>
        <id value="2ea2f970-94bb-4e2e-baa1-cd263fa9158b"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-producer-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 2ea2f970-94bb-4e2e-baa1-cd263fa9158b</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000847814</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99847811000016002</p><p><b>identifier</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComProducentID KAF</p><p><b>name</b>: Testklinikken</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000847814"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99847811000016002"/>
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
    <fullUrl value="https://journal.test/fhir/Organization/9730934d-7cbb-42e8-95c4-6e40b99dd2e2"/>
    <resource>
      <Organization>
        <id value="9730934d-7cbb-42e8-95c4-6e40b99dd2e2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-requesterorganization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 9730934d-7cbb-42e8-95c4-6e40b99dd2e2</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000985127</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99985121000016005</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.4 992952</p><p><b>name</b>: Plejecenter Æblehaven, Prøvestrup Kommune</p><p><b>contact</b>: K.L.M.</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000985127"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99985121000016005"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/21f887dd-291c-4108-9fe3-44ed8a6bc689"/>
    <resource>
      <Practitioner>
        <id value="21f887dd-291c-4108-9fe3-44ed8a6bc689"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 21f887dd-291c-4108-9fe3-44ed8a6bc689</p><p><b>name</b>: Schrøder Rebecca Dal</p><p><b>telecom</b>: phone +4502163884</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/e94e63a2-c69e-4fd1-bcb7-e58d4548fa87"/>
    <resource>
      <PractitionerRole>
        <id value="e94e63a2-c69e-4fd1-bcb7-e58d4548fa87"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> e94e63a2-c69e-4fd1-bcb7-e58d4548fa87</p><p><b>practitioner</b>: Practitioner/21f887dd-291c-4108-9fe3-44ed8a6bc689</p><p><b>organization</b>: Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ speciallaege Forløbskoordinator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/21f887dd-291c-4108-9fe3-44ed8a6bc689"/>
        </practitioner>
        <organization>
          <reference value="Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/6574679b-9087-4e9f-96b1-7c250058fee5"/>
    <resource>
      <Observation>
        <id value="6574679b-9087-4e9f-96b1-7c250058fee5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 6574679b-9087-4e9f-96b1-7c250058fee5</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU08676 Pt—Body; temp. = ? °C</p><p><b>subject</b>: Patient/efbed32d-7b41-481d-91c1-0f134514b23d</p><p><b>effectiveDateTime</b>: 2024-11-05T06:29:00+01:00</p><p><b>valueQuantity</b>: 40.6 °C http://unitsofmeasure.org Cel</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/efbed32d-7b41-481d-91c1-0f134514b23d"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/29ec5a50-2a2f-4bf6-bed1-67292e7d9526"/>
    <resource>
      <Observation>
        <id value="29ec5a50-2a2f-4bf6-bed1-67292e7d9526"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 29ec5a50-2a2f-4bf6-bed1-67292e7d9526</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU02187; http://loinc.org 15074-8 Glucose [Moles/volume] in Blood; http://snomed.info/sct 434912009 Blood glucose concentration; urn:iso:std:iso:11073:10101 160184 MDC_CONC_GLU_CAPILLARY_WHOLEBLOOD</p><p><b>subject</b>: Patient/efbed32d-7b41-481d-91c1-0f134514b23d</p><p><b>effectiveDateTime</b>: 2024-11-05T06:30:00+01:00</p><p><b>valueQuantity</b>: 3.8 mmol/L http://unitsofmeasure.org mmol/L</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/efbed32d-7b41-481d-91c1-0f134514b23d"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/1d375665-f52c-4cc5-9b54-def8f65b93d1"/>
    <resource>
      <Observation>
        <id value="1d375665-f52c-4cc5-9b54-def8f65b93d1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 1d375665-f52c-4cc5-9b54-def8f65b93d1</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 DNK05472; urn:oid:1.2.208.176.2.4 ZZ3170 Hjemmeblodtryksmåling udført af patienten</p><p><b>subject</b>: Patient/efbed32d-7b41-481d-91c1-0f134514b23d</p><p><b>effectiveDateTime</b>: 2024-11-05T06:31:00+01:00</p><p><b>valueQuantity</b>: 176 mmHg http://unitsofmeasure.org mm[Hg]</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/efbed32d-7b41-481d-91c1-0f134514b23d"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/d581de54-7109-4b6f-9a86-d31e4f6fc596"/>
    <resource>
      <Observation>
        <id value="d581de54-7109-4b6f-9a86-d31e4f6fc596"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> d581de54-7109-4b6f-9a86-d31e4f6fc596</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-observation-codes MCS88122 Pt—Respiration; frekvens = ? X 1/min</p><p><b>subject</b>: Patient/efbed32d-7b41-481d-91c1-0f134514b23d</p><p><b>effectiveDateTime</b>: 2024-11-05T06:32:00+01:00</p><p><b>valueQuantity</b>: 34 1/min http://unitsofmeasure.org /min</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/efbed32d-7b41-481d-91c1-0f134514b23d"/>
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
    <fullUrl value="https://journal.test/fhir/Observation/73725255-ce24-428a-b3ec-567e89bb6a28"/>
    <resource>
      <Observation>
        <id value="73725255-ce24-428a-b3ec-567e89bb6a28"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/homecareobservation/StructureDefinition/medcom-homecare-observation"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Observation</b> 73725255-ce24-428a-b3ec-567e89bb6a28</p><p><b>status</b>: final</p><p><b>code</b>: urn:oid:1.2.208.176.2.1 NPU04206</p><p><b>subject</b>: Patient/efbed32d-7b41-481d-91c1-0f134514b23d</p><p><b>effectiveDateTime</b>: 2024-11-05T06:33:00+01:00</p><p><b>valueString</b>: Negativ</p><p><b>interpretation</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-interpretation-codes NI</p><p><b>note</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/efbed32d-7b41-481d-91c1-0f134514b23d"/>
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
    <fullUrl value="https://journal.test/fhir/Practitioner/655a24fa-50ad-4811-a09c-7bb1f2f26293"/>
    <resource>
      <Practitioner>
        <id value="655a24fa-50ad-4811-a09c-7bb1f2f26293"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> 655a24fa-50ad-4811-a09c-7bb1f2f26293</p><p><b>name</b>: Sørensen Christopher Mose</p><p><b>telecom</b>: phone 07148482</p></div>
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
    <fullUrl value="https://journal.test/fhir/PractitionerRole/2bdbd773-de04-46da-a44e-28a894319cc2"/>
    <resource>
      <PractitionerRole>
        <id value="2bdbd773-de04-46da-a44e-28a894319cc2"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> 2bdbd773-de04-46da-a44e-28a894319cc2</p><p><b>practitioner</b>: Practitioner/655a24fa-50ad-4811-a09c-7bb1f2f26293</p><p><b>organization</b>: Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ optiker Forløbskoordinator</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/655a24fa-50ad-4811-a09c-7bb1f2f26293"/>
        </practitioner>
        <organization>
          <reference value="Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b"/>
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
    <fullUrl value="https://journal.test/fhir/Media/aa22bb8a-c573-44df-9f35-31ca443abda9"/>
    <resource>
      <Media>
        <id value="aa22bb8a-c573-44df-9f35-31ca443abda9"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-media"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Media</b> aa22bb8a-c573-44df-9f35-31ca443abda9</p><p><b>identifier</b>: urn:uuid:b9a2deac-4dbf-4e04-a06e-c244ae53453b Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b</p><p><b>status</b>: completed</p><p><b>operator</b>: PractitionerRole/2bdbd773-de04-46da-a44e-28a894319cc2</p><p><b>content</b>: image/png EKG "hvile" 2023-09-21T21:31:41+02:00</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:b9a2deac-4dbf-4e04-a06e-c244ae53453b"/>
          <assigner>
            <reference value="Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b"/>
          </assigner>
        </identifier>
        <status value="completed"/>
        <operator>
          <reference value="PractitionerRole/2bdbd773-de04-46da-a44e-28a894319cc2"/>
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
    <fullUrl value="https://journal.test/fhir/DiagnosticReport/1d80fa08-c43a-41d2-adb5-2c990ab8702d"/>
    <resource>
      <DiagnosticReport>
        <id value="1d80fa08-c43a-41d2-adb5-2c990ab8702d"/>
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
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>DiagnosticReport</b> 1d80fa08-c43a-41d2-adb5-2c990ab8702d</p><p><b>meta</b>: http://terminology.hl7.org/CodeSystem/v3-Confidentiality R Restricted</p><p><b>status</b>: final</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/MedComDiagnosticReportCodes HomeCareReport</p><p><b>subject</b>: Patient/efbed32d-7b41-481d-91c1-0f134514b23d</p><p><b>issued</b>: 2024-11-05T06:59:00+01:00</p><p><b>performer</b>: Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b</p><p><b>performer</b>: PractitionerRole/e94e63a2-c69e-4fd1-bcb7-e58d4548fa87</p><p><b>result</b>: Observation/6574679b-9087-4e9f-96b1-7c250058fee5</p><p><b>result</b>: Observation/29ec5a50-2a2f-4bf6-bed1-67292e7d9526</p><p><b>result</b>: Observation/1d375665-f52c-4cc5-9b54-def8f65b93d1</p><p><b>result</b>: Observation/d581de54-7109-4b6f-9a86-d31e4f6fc596</p><p><b>result</b>: Observation/73725255-ce24-428a-b3ec-567e89bb6a28</p><p><b>media</b>: Media/aa22bb8a-c573-44df-9f35-31ca443abda9</p><p><b>conclusion</b>: Kære kollega på Ærø<br/>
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
          <reference value="Patient/efbed32d-7b41-481d-91c1-0f134514b23d"/>
        </subject>
        <issued value="2024-11-05T06:59:00+01:00"/>
        <performer>
          <reference value="Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b"/>
        </performer>
        <performer>
          <reference value="PractitionerRole/e94e63a2-c69e-4fd1-bcb7-e58d4548fa87"/>
        </performer>
        <result>
          <reference value="Observation/6574679b-9087-4e9f-96b1-7c250058fee5"/>
        </result>
        <result>
          <reference value="Observation/29ec5a50-2a2f-4bf6-bed1-67292e7d9526"/>
        </result>
        <result>
          <reference value="Observation/1d375665-f52c-4cc5-9b54-def8f65b93d1"/>
        </result>
        <result>
          <reference value="Observation/d581de54-7109-4b6f-9a86-d31e4f6fc596"/>
        </result>
        <result>
          <reference value="Observation/73725255-ce24-428a-b3ec-567e89bb6a28"/>
        </result>
        <media>
          <link>
            <reference value="Media/aa22bb8a-c573-44df-9f35-31ca443abda9"/>
          </link>
        </media>
        <conclusion value="Kære kollega på Ærø&#xA;CRP &lt; 5 &amp; puls &gt; 60 ½ tablet à 50 µg Vi kommer på besøg tirsdag kl. 10.30.&#xA;&#xA;🙂"/>
      </DiagnosticReport>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/e8ef98ba-34a5-45a3-97a0-d37ec00302d5"/>
    <resource>
      <Provenance>
        <id value="e8ef98ba-34a5-45a3-97a0-d37ec00302d5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> e8ef98ba-34a5-45a3-97a0-d37ec00302d5</p><p><b>target</b>: MessageHeader/86f5c84a-60c7-4cd4-9d7a-b9dfd0287409</p><p><b>occurredDateTime</b>: 2024-11-05T06:59:00+01:00</p><p><b>recorded</b>: 2024-11-05T06:59:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b</p></div>
        </text>
        <target>
          <reference value="MessageHeader/86f5c84a-60c7-4cd4-9d7a-b9dfd0287409"/>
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
            <reference value="Organization/2ea2f970-94bb-4e2e-baa1-cd263fa9158b"/>
          </who>
        </agent>
      </Provenance>
    </resource>
  </entry>
</Bundle>
