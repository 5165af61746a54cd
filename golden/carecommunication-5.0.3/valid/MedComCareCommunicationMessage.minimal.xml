<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <id value="a5e8cd1a-fd1e-4d21-a1d4-de1bbe4de1b6"/>
  <meta>
    <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-message"/>
  </meta>
  <type value="message"/>
  <timestamp value="2024-11-02T03:21:00+01:00"/>
  <entry>
    <fullUrl value="https://journal.test/fhir/MessageHeader/c165bbc5-63d7-47db-a6cc-9e4f1507eec1"/>
    <resource>
      <MessageHeader>
        <id value="c165bbc5-63d7-47db-a6cc-9e4f1507eec1"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-messageHeader"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>MessageHeader</b> c165bbc5-63d7-47db-a6cc-9e4f1507eec1</p><p><b>eventCoding</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes care-communication-message</p><p><b>destination</b>: (medcom-messaging-destinationUseExtension: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse primary) https://sor2.sum.dsdn.dk/#id=99427921000016000 Organization/f875e06b-0ef7-49b4-9c35-e4c57dbe6bb7</p><p><b>sender</b>: Organization/3344a157-10b9-491f-84e4-dfb58bb7e239</p><p><b>source</b>: https://sor2.sum.dsdn.dk/#id=99364211000016000</p><p><b>focus</b>: Communication/829e1b2a-21d3-49e7-9de7-4977727139c4</p><p><b>definition</b>: http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0</p></div>
        </text>
        <eventCoding>
          <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-eventCodes"/>
          <code value="care-communication-message"/>
        </eventCoding>
        <destination>
          <extension url="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-destinationUseExtension">
            <valueCoding>
              <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-destinationUse"/>
              <code value="primary"/>
            </valueCoding>
          </extension>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99427921000016000"/>
          <receiver>
            <reference value="Organization/f875e06b-0ef7-49b4-9c35-e4c57dbe6bb7"/>
          </receiver>
        </destination>
        <sender>
          <reference value="Organization/3344a157-10b9-491f-84e4-dfb58bb7e239"/>
        </sender>
        <source>
          <endpoint value="https://sor2.sum.dsdn.dk/#id=99364211000016000"/>
        </source>
        <focus>
          <reference value="Communication/829e1b2a-21d3-49e7-9de7-4977727139c4"/>
        </focus>
        <definition value="http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0"/>
      </MessageHeader>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Patient/9d2da3bf-e5e2-4ce5-a4f0-c63eff175d48"/>
    <resource>
      <Patient>
        <id value="9d2da3bf-e5e2-4ce5-a4f0-c63eff175d48"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-patient"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Patient</b> 9d2da3bf-e5e2-4ce5-a4f0-c63eff175d48</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.2 2405620000</p><p><b>name</b>: official Khan</p></div>
        </text>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.2"/>
          <value value="2405620000"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Khan"/>
        </name>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/3344a157-10b9-491f-84e4-dfb58bb7e239"/>
    <resource>
      <Organization>
        <id value="3344a157-10b9-491f-84e4-dfb58bb7e239"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> 3344a157-10b9-491f-84e4-dfb58bb7e239</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000364212</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99364211000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000364212"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99364211000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Organization/f875e06b-0ef7-49b4-9c35-e4c57dbe6bb7"/>
    <resource>
      <Organization>
        <id value="f875e06b-0ef7-49b4-9c35-e4c57dbe6bb7"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/messaging/StructureDefinition/medcom-messaging-organization"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Organization</b> f875e06b-0ef7-49b4-9c35-e4c57dbe6bb7</p><p><b>identifier</b>: https://www.gs1.org/gln 9520000427924</p><p><b>identifier</b>: urn:oid:1.2.208.176.1.1 99427921000016000</p></div>
        </text>
        <identifier>
          <system value="https://www.gs1.org/gln"/>
          <value value="9520000427924"/>
        </identifier>
        <identifier>
          <system value="urn:oid:1.2.208.176.1.1"/>
          <value value="99427921000016000"/>
        </identifier>
      </Organization>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Practitioner/ee6bdc37-1c81-45fb-999c-fec6cf5322cc"/>
    <resource>
      <Practitioner>
        <id value="ee6bdc37-1c81-45fb-999c-fec6cf5322cc"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Practitioner</b> ee6bdc37-1c81-45fb-999c-fec6cf5322cc</p><p><b>name</b>: Mortensen Elliot</p></div>
        </text>
        <name>
          <family value="Mortensen"/>
          <given value="Elliot"/>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/PractitionerRole/e2f6e122-c826-4980-b28c-dc7072b3be7e"/>
    <resource>
      <PractitionerRole>
        <id value="e2f6e122-c826-4980-b28c-dc7072b3be7e"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitionerrole"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>PractitionerRole</b> e2f6e122-c826-4980-b28c-dc7072b3be7e</p><p><b>practitioner</b>: Practitioner/ee6bdc37-1c81-45fb-999c-fec6cf5322cc</p><p><b>organization</b>: Organization/3344a157-10b9-491f-84e4-dfb58bb7e239</p><p><b>code</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ audilogiassistent</p></div>
        </text>
        <practitioner>
          <reference value="Practitioner/ee6bdc37-1c81-45fb-999c-fec6cf5322cc"/>
        </practitioner>
        <organization>
          <reference value="Organization/3344a157-10b9-491f-84e4-dfb58bb7e239"/>
        </organization>
        <code>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-core-PractitionerRolesSKSadministrativ"/>
            <code value="audilogiassistent"/>
          </coding>
        </code>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Communication/829e1b2a-21d3-49e7-9de7-4977727139c4"/>
    <resource>
      <Communication>
        <id value="829e1b2a-21d3-49e7-9de7-4977727139c4"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-communication"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Communication</b> 829e1b2a-21d3-49e7-9de7-4977727139c4</p><p><b>identifier</b>: urn:uuid:4057c091-f123-4a66-9c29-745e473bc685</p><p><b>status</b>: unknown</p><p><b>category</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes acute-ambulant</p><p><b>subject</b>: Patient/9d2da3bf-e5e2-4ce5-a4f0-c63eff175d48</p><p><b>payload</b>: (medcom-core-datetime-extension: 2024-11-02T03:21:00+01:00); (medcom-core-identifier-extension: urn:uuid:b292e230-62ef-48ca-a454-745cc19e7fee Organization/3344a157-10b9-491f-84e4-dfb58bb7e239); (medcom-core-practitioner-extension: PractitionerRole/e2f6e122-c826-4980-b28c-dc7072b3be7e); (medcom-core-contact-extension: phone +4500720566) Hej.</p></div>
        </text>
        <identifier>
          <value value="urn:uuid:4057c091-f123-4a66-9c29-745e473bc685"/>
        </identifier>
        <status value="unknown"/>
        <category>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-careCommunication-categoryCodes"/>
            <code value="acute-ambulant"/>
          </coding>
        </category>
        <subject>
          <reference value="Patient/9d2da3bf-e5e2-4ce5-a4f0-c63eff175d48"/>
        </subject>
        <payload>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-datetime-extension">
            <valueDateTime value="2024-11-02T03:21:00+01:00"/>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-identifier-extension">
            <valueIdentifier>
              <value value="urn:uuid:b292e230-62ef-48ca-a454-745cc19e7fee"/>
              <assigner>
                <reference value="Organization/3344a157-10b9-491f-84e4-dfb58bb7e239"/>
              </assigner>
            </valueIdentifier>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-practitioner-extension">
            <valueReference>
              <reference value="PractitionerRole/e2f6e122-c826-4980-b28c-dc7072b3be7e"/>
            </valueReference>
          </extension>
          <extension url="http://medcomfhir.dk/ig/core/StructureDefinition/medcom-core-contact-extension">
            <valueContactPoint>
              <system value="phone"/>
              <value value="+4500720566"/>
            </valueContactPoint>
          </extension>
          <contentString value="Hej."/>
        </payload>
      </Communication>
    </resource>
  </entry>
  <entry>
    <fullUrl value="https://journal.test/fhir/Provenance/651cdda4-e779-40ee-8add-e3663aa062e5"/>
    <resource>
      <Provenance>
        <id value="651cdda4-e779-40ee-8add-e3663aa062e5"/>
        <meta>
          <profile value="http://medcomfhir.dk/ig/carecommunication/StructureDefinition/medcom-careCommunication-provenance"/>
        </meta>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><p><b>Provenance</b> 651cdda4-e779-40ee-8add-e3663aa062e5</p><p><b>target</b>: MessageHeader/c165bbc5-63d7-47db-a6cc-9e4f1507eec1</p><p><b>occurredDateTime</b>: 2024-11-02T03:21:00+01:00</p><p><b>recorded</b>: 2024-11-02T03:21:00+01:00</p><p><b>activity</b>: http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes new-message</p><p><b>agent</b>: Organization/3344a157-10b9-491f-84e4-dfb58bb7e239</p><p><b>entity</b>: source urn:uuid:b292e230-62ef-48ca-a454-745cc19e7fee</p></div>
        </text>
        <target>
          <reference value="MessageHeader/c165bbc5-63d7-47db-a6cc-9e4f1507eec1"/>
        </target>
        <occurredDateTime value="2024-11-02T03:21:00+01:00"/>
        <recorded value="2024-11-02T03:21:00+01:00"/>
        <activity>
          <coding>
            <system value="http://medcomfhir.dk/ig/terminology/CodeSystem/medcom-messaging-activityCodes"/>
            <code value="new-message"/>
          </coding>
        </activity>
        <agent>
          <who>
            <reference value="Organization/3344a157-10b9-491f-84e4-dfb58bb7e239"/>
          </who>
        </agent>
        <entity>
          <role value="source"/>
          <what>
            <identifier>
              <value value="urn:uuid:b292e230-62ef-48ca-a454-745cc19e7fee"/>
            </identifier>
          </what>
        </entity>
      </Provenance>
    </resource>
  </entry>
</Bundle>
