import { describe, expect, it } from 'vitest';
import { publishedExamples, publishedXmlExamples } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { readDocument, writeResource } from '../document.js';

const patient = (body) => `<Patient xmlns="http://hl7.org/fhir">\n${body}</Patient>`;
const found = (text) => readDocument(text).findings.map((f) => `${f.line}:${f.column} ${f.rule} ${f.path}`.trim());
const nil = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"';
const xhtml = 'xmlns="http://www.w3.org/1999/xhtml"';

describe('reading XML', () => {
  it.each([
    ['<active value="true"/><multipleBirthInteger value="2"/>', { active: true, multipleBirthInteger: 2 }],
    ['<name><text value="a&#xA;b &amp; &#x9;"/></name>', { name: [{ text: 'a\nb & \t' }] }],
    ['<gender id="g" value="male"/>', { gender: 'male', _gender: { id: 'g' } }],
    [
      '<name><given value="a"/><given id="b"/><given value="c"/></name>',
      { name: [{ given: ['a', null, 'c'], _given: [null, { id: 'b' }, null] }] },
    ],
    ['<contained><Basic><id value="a"/></Basic></contained>', { contained: [{ resourceType: 'Basic', id: 'a' }] }],
    [`<text><div ${xhtml}>a&amp;<br/> b</div></text>`, { text: { div: `<div ${xhtml}>a&amp;<br/> b</div>` } }],
    [
      '<text xmlns:h="http://www.w3.org/1999/xhtml"><h:div><h:p class="a">b</h:p></h:div></text>',
      { text: { div: `<div ${xhtml}><p class="a">b</p></div>` } },
    ],
    [
      `<f:text xmlns:f="http://hl7.org/fhir" ${xhtml}><div>a</div></f:text>`,
      { text: { div: `<div ${xhtml}>a</div>` } },
    ],
    // What is wrong in these, the engine finds as it does in JSON.
    ['<active value="yes"/>', { active: 'yes' }],
    ['<gender value="male"/><gender value="other"/>', { gender: ['male', 'other'] }],
    ['<colour value="red"/>', { colour: 'red' }],
    ['<name/>', { name: [{}] }],
    [`<gender ${nil}/>`, { gender: null }],
    [`<note><text><div ${xhtml}>a</div></text></note>`, { note: { text: {} } }],
    ['<name value="a"/>', { name: ['a'] }],
  ])('gives %s its JSON shape', (body, shape) => {
    const { resource, findings } = readDocument(patient(body));
    expect(findings).toEqual([]);
    expect(resource).toEqual({ resourceType: 'Patient', ...shape });
  });

  it.each([
    ['<gender value="male"/>\n<active value="true"/><name/>', '3:1 fhir/xml-order Patient.active'],
    ['<name/><gender value="male"/>\n<name/>', '3:1 fhir/xml-order Patient.name[1]'],
    ['<active value="true" lang="da"/>', '2:1 fhir/xml-attribute Patient.active'],
    ['<gender> male</gender>', '2:10 fhir/xml-text Patient.gender'],
    ['<name xmlns="urn:other"><text value="a"/></name>', '2:1 fhir/xml-namespace Patient.name[0]'],
    ['<extension><url value="a"/></extension>', '2:12 fhir/xml-structure Patient.extension[0].url'],
    ['<name><?note a?></name>', '2:7 fhir/xml-instruction Patient.name[0]'],
    [
      '<name xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="a b"/>',
      '2:1 fhir/xml-schema-location Patient.name[0]',
    ],
    [`<gender ${nil} value="male"/>`, '2:1 fhir/xml-attribute Patient.gender'],
    ['<_gender/>', '2:1 fhir/xml-structure Patient._gender'],
    ['<contained><Basic/><Basic/></contained>', '2:20 fhir/xml-structure Patient.contained[0]'],
  ])('finds the fault in %j', (body, finding) => {
    expect(found(patient(body))).toEqual([finding]);
  });

  it.each([
    [patient('<id value="a & b"/>'), 'an "&" is not written as &amp;'],
    [patient('<id value="&nbsp;"/>'), 'XML has no entity &nbsp; (write the character itself)'],
    [patient('<id value="<"/>'), 'a "<" in a value is not written as &lt;'],
    [patient('<id value="\u0001"/>'), 'XML cannot hold the character U+0001'],
    [patient('<name></id>'), 'this end tag does not match <name>'],
    ['<Patient><name>', 'it ends before <name> is closed'],
  ])('names the syntax fault in %j', (text, cause) => {
    expect(readDocument(text).findings.map(({ message }) => message)).toEqual([
      `The XML is not well-formed: ${cause}.`,
    ]);
  });

  it.each([
    ['<Patient><id value="a"/></Patient>', '1:1 fhir/xml-namespace Patient'],
    ['<project/>', '1:1 fhir/not-fhir'],
    ['<!DOCTYPE html><p>Bad gateway', '1:1 fhir/not-fhir'],
    [`<?xml version="1.0" encoding="ISO-8859-1"?>${patient('')}`, '1:1 fhir/encoding'],
    [`<!-- a -->\n<!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]>${patient('<id value="&b;"/>')}`, '2:1 fhir/xml-dtd'],
  ])('gives one finding for the whole of %j', (text, finding) => {
    expect(found(text)).toEqual([finding]);
  });

  it('reports a value attribute in the wrong case, and still takes its value', () => {
    const text = patient('<gender Value="male"/>');
    expect([found(text), readDocument(text).resource!.gender]).toEqual([
      ['2:1 fhir/xml-attribute Patient.gender'],
      'male',
    ]);
  });

  it('notes a raw line break in a value, which XML turns into a space', () => {
    const { resource, rawLineBreaks } = readDocument(
      patient('<name\n><text\nvalue="a\r\nb"/><family\nvalue="c d"/></name>'),
    );
    expect(resource).toMatchObject({ name: [{ text: 'a b' }] });
    expect(rawLineBreaks).toEqual(['Patient.name[0].text']);
  });

  it('locates each path, or its nearest ancestor', () => {
    const document = readDocument(
      patient('<contained><Basic>\n <id value="a"/></Basic></contained>\n<name/>\n  <name/>'),
    );
    const places = document.locate(['Patient.contained[0].id', 'Patient.name[1].family', 'Patient.gender']);
    expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual(['3:2', '5:3', '1:1']);
  });
});

describePublished("MedCom's examples", () => {
  const releases = ['carecommunication@5.0.2', 'hospitalnotification@3.0.2', 'homecareobservation@1.2.1', 'core@4.0.0'];
  /** The publisher spaces and escapes a narrative differently in its two forms. */
  const withoutNarratives = (resource) =>
    JSON.parse(JSON.stringify(resource, (name, value) => (name === 'div' ? '' : value)));

  it.each(releases)('of %s are the same in their JSON and XML forms', (release) => {
    const jsonForms = new Map(publishedExamples(release).map(({ name, text }) => [name.slice(8, -5), text]));
    const pairs = publishedXmlExamples(release)
      .map(({ name, text }) => [text, jsonForms.get(name.replace(/.*\/|\.xml$/g, ''))])
      .filter(([, json]) => json !== undefined);
    expect(pairs.length).toBeGreaterThan(10);
    for (const [xml, json] of pairs) {
      expect(withoutNarratives(readDocument(xml!).resource)).toEqual(withoutNarratives(readDocument(json!).resource));
    }
  });

  it.each(releases)('of %s come back unchanged from XML', (release) => {
    for (const { text } of publishedExamples(release)) {
      const { resource } = readDocument(text);
      expect(readDocument(writeResource(resource!, 'xml')).resource).toEqual(resource);
    }
  });
});
