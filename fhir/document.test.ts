import { describe, expect, it } from 'vitest';
import { limits } from '../io/limits.js';
import { readDocument } from './document.js';
import { Decimal } from './value.js';
import { listOf, quote, times } from './wording.js';

const found = (content) =>
  readDocument(content).findings.map(
    ({ line, column, rule, path, message }) => `${line}:${column} ${rule}${path && ` ${path}`}: ${message}`,
  );
const json = (body) => `{"resourceType": "Patient",\n${body}}`;
const xml = (body) => `<Patient xmlns="http://hl7.org/fhir">\n${body}</Patient>`;
const xhtml = 'xmlns="http://www.w3.org/1999/xhtml"';
const xsi = 'xmlns:s="http://www.w3.org/2001/XMLSchema-instance"';

/** The real limits need files of many megabytes. */
function within(lower, read) {
  const real = { ...limits };
  try {
    Object.assign(limits, lower);
    return read();
  } finally {
    Object.assign(limits, real);
  }
}

describe('a file that is no resource', () => {
  it.each([
    [' \n', 'json', 'The file is empty.'],
    ['a "{ <', 'json', 'The file is neither JSON nor XML.'],
    ['"a"', 'json', 'The file is neither JSON nor XML.'],
    [' " <Patient/>"', 'json', 'The file holds one string, as when a resource is serialised twice.'],
    [' <HTML>', 'json', "The file is an HTML page, such as a server's error page."],
    ['<!doctype  html>', 'json', "The file is an HTML page, such as a server's error page."],
    ['{"a": 1}', 'json', 'The JSON object has no "resourceType", so it is not a FHIR resource.'],
    [
      '{"a": 1, "ResourceType": 1}',
      'json',
      'The JSON object has no "resourceType", so it is not a FHIR resource. It has "ResourceType", but names are case-sensitive.',
    ],
    ['<project/>', 'xml', `The XML's root element is "project", which is not a FHIR resource.`],
  ])('%j', (text, format, message) => {
    const document = readDocument(text);
    expect(document).toMatchObject({ format, text, findings: [{ rule: 'fhir/not-fhir', message }], rawLineBreaks: [] });
    expect([document.resource, document.locate(['Patient.id'])]).toEqual([undefined, [{ line: 1, column: 1 }]]);
  });
});

describe('limits', () => {
  const over = (place, what) => [`${place} fhir/limit: The file has more than ${what}, so it was not checked.`];
  const bundle = (count) => `{"resourceType": "Bundle", "entry": [${Array(count).fill('\n{}')}]}`;

  it.each([
    [{ nesting: 3 }, json('"a": [{}], "b": [[]]'), json('"a": [{"b": []}]'), over('2:13', '3 levels of nesting')],
    [{ nesting: 3 }, xml('<a><b/></a><a><b/></a>'), xml('<a><b><c/></b></a>'), over('2:7', '3 levels of nesting')],
    [{ values: 4 }, json('"a": [1]'), json('"a": [1, 2]'), over('2:10', '4 values')],
    [{ values: 4 }, xml('<id value="a"/>'), xml('<id value="a"/><a/>'), over('2:20', '4 values')],
    [{ values: 4 }, xml('<a/><a/>'), xml('<a/><a></a><a/><a/>'), over('1:1', '4 values')],
    ...[...'\t\n\r-]?', '&amp;'].map((mark) => [
      { breaks: 8 },
      xml(`<id value="${mark.repeat(7)}"/>`),
      xml(`<id value="${mark.repeat(8)}"/>`),
      over('1:1', '8 line breaks, tabs and the like'),
    ]),
    [{ entries: 2 }, bundle(2), bundle(3), over('4:1', '2 entries')],
    [
      { fileBytes: 29 },
      '{"resourceType": "Patient"}'.padEnd(29),
      json('"a": 1'),
      ['1:1 fhir/limit: The file is larger than 29 bytes, so it was not checked.'],
    ],
  ])('%j allows %j, but not %j', (lower, largest, tooLarge, expected) => {
    expect(within(lower, () => [found(largest), found(tooLarge)])).toEqual([[], expected]);
  });

  it.each([json('"a": 1, '.repeat(9) + '"a": 1'), xml('<?a?>'.repeat(9))])('stops listing the faults of %j', (text) => {
    expect(within({ findingsShown: 2 }, () => found(text))).toHaveLength(3);
  });
});

describe('encodings', () => {
  const named = json('"id": "æ"');
  const declared = (attributes) => `<?xml ${attributes}?>${xml('')}`;

  it.each([
    [`\ufeff${named}`],
    [Buffer.from(named)],
    [declared('version="1.0" encoding="utf-8"')],
    [
      declared(`version="1.0"\nencoding = 'ISO-8859-1'`),
      '1:1 fhir/encoding: The XML declares the encoding ISO-8859-1, but FHIR requires UTF-8.',
    ],
    [xml('<!--<?xml version="1.0" encoding="a"?>-->')],
    [Buffer.from(named, 'latin1'), '2:8 fhir/encoding: The file is encoded in Windows-1252, but FHIR requires UTF-8.'],
    [
      Buffer.from(`\ufeff${named}`, 'utf16le'),
      expect.stringMatching(/^1:1 fhir\/encoding: The file is encoded in UTF-16/),
    ],
    [
      Buffer.concat([Buffer.from(json('"id": "æøå').slice(0, -1)), Buffer.from('æ"}', 'latin1')]),
      '2:11 fhir/encoding: The file is UTF-8 in part, but here it has bytes in another encoding, such as Windows-1252.',
    ],
  ])('%#: %s', (content, ...expected) => {
    expect(found(content)).toEqual(expected);
  });

  const twice = (path, pair, letter, more = '') =>
    `fhir/encoded-twice Patient.${path}: "${pair}" looks like "${letter}" encoded twice.${more}`;

  it.each([
    [json('"id": "Ã…", "active": true, "gender": null'), twice('id', 'Ã…', 'Å')],
    [json('"id": "â€“"'), twice('id', 'â€“', '–')],
    [json('"id": "\\u00C3\\u00a6"'), twice('id', 'Ã¦', 'æ')],
    [xml('<id value="&#195;&#166;"/>'), twice('id', 'Ã¦', 'æ')],
    [xml('<id value="&#xC3;&#xA6;"/>'), twice('id', 'Ã¦', 'æ')],
    [json('"text": {"div": "Ã¥"}'), twice('text.div', 'Ã¥', 'å')],
    [json('"text": {"div": "Ã¥"}, "id": "Ã¸"'), twice('id', 'Ã¸', 'ø', ' The same goes for 1 more of the values.')],
  ])('%s', (text, expected) => {
    expect(found(text).map((line) => line.replace(/^\S+ /, ''))).toEqual([expected]);
  });
});

describe('JSON', () => {
  it('keeps the digits of numbers among other values', () => {
    expect(
      readDocument(json('"a": [true,1.0,null, "1.0\\\\",[9.50],2 ], "b": {"c":1e1}, "d": 90.0\n')).resource,
    ).toStrictEqual({
      resourceType: 'Patient',
      a: [true, new Decimal('1.0'), null, '1.0\\', [new Decimal('9.50')], 2],
      b: { c: new Decimal('1e1') },
      d: new Decimal('90.0'),
    });
  });

  it('takes the last of a repeated key', () => {
    const text = json('"a": [null, 1],\n"a": 2.0');
    expect([readDocument(text).resource.a, found(text)]).toEqual([
      new Decimal('2.0'),
      [
        '3:1 fhir/json-repeated-key Patient.a: The property "a" is given again. Receivers differ on which one counts; the kit checked the last.',
      ],
    ]);
  });

  it.each([
    ['"a":{"b":1}', 'a[0].b', 6],
    ['"a" : [1,2]', 'a[1]', 10],
    ['"z":0,"a":[1]', 'a[5]', 7],
    ['"a":[0,0,0,0,0,0,0,0,0,0,1]', 'a[10]', 26],
    ['"a":1,"_a":{"id":2}', 'a', 1],
    ['"a":1,"_a":{"id":2}', 'a.id', 13],
    ['"a":{"id":1},"_a":{"id":2}', 'a.id', 6],
    ['"z":0,"a":1', 'a.id', 7],
    ['"a":[{"b":1}]', 'a.b', 1],
    ['"a":1,"a":2', 'a', 7],
  ])('in %s, %s is at column %i', (body, path, column) => {
    expect(readDocument(json(body)).locate([`Patient.${path}`])).toEqual([{ line: 2, column }]);
  });
});

describe('XML', () => {
  it.each([
    [
      '<active value="false"/><gender value="true"/><birthDate value="2020"/>',
      { active: false, gender: 'true', birthDate: '2020' },
    ],
    ...['-10.50', '1E+10', '1e1'].map((text) => [
      `<multipleBirthInteger value="${text}"/>`,
      { multipleBirthInteger: new Decimal(text) },
    ]),
    ...['01', '1.', '+1', '1,5', 'true'].map((text) => [
      `<multipleBirthInteger value="${text}"/>`,
      { multipleBirthInteger: text },
    ]),
    ['<active f:value="true" xmlns:f="http://hl7.org/fhir"/>', { active: true }],
    ['<gender/>', { _gender: {} }],
    ['<gender><extension url="a"/></gender>', { _gender: { extension: [{ url: 'a' }] } }],
    ['<gender><code value="a"/></gender>', { gender: { code: 'a' } }],
    ['<gender value="a"><code value="b"/></gender>', { gender: 'a', _gender: { code: 'b' } }],
    [
      '<name><given id="a"/><given id="b"/><given value="c"/></name>',
      { name: [{ _given: [{ id: 'a' }, { id: 'b' }, null], given: [null, null, 'c'] }] },
    ],
    ['<name><given value="a"/><given id="b"/></name>', { name: [{ given: ['a', null], _given: [null, { id: 'b' }] }] }],
    [
      '<name><family id="a" value="b"/><given value="c"/></name>',
      { name: [{ family: 'b', _family: { id: 'a' }, given: ['c'] }] },
    ],
    ['<constructor value="a"/><constructor value="b"/><constructor/>', { constructor: ['a', 'b', {}] }],
    ['<contained><id value="a"/><Basic/></contained>', { contained: [{ id: 'a', Basic: {} }] }],
    [
      '<contained><fooBar/></contained><contained><Coding><code value="a"/><x/></Coding></contained>',
      { contained: [{ fooBar: {} }, { resourceType: 'Coding', code: 'a', x: {} }] },
    ],
    ['<colour a="b">red</colour>', { colour: {} }],
    [
      `<text><div ${xhtml} xml:lang='da'><?a?><!--b--></div></text>`,
      { text: { div: `<div ${xhtml} xml:lang='da'><?a?><!--b--></div>` } },
    ],
    [`<text><p ${xhtml}>a</p></text>`, { text: { div: `<p ${xhtml}>a</p>` } }],
    [`<text><div>a</div></text>`, { text: { div: '<div>a</div>' } }],
    [
      `<text xmlns:o="urn:o"><div ${xhtml}><o:a><o:b/></o:a>&lt;<br/></div></text>`,
      { text: { div: `<div ${xhtml}><a xmlns="urn:o"><b/></a>&lt;<br/></div>` } },
    ],
    [
      `<text xmlns:o="urn:o"><div ${xhtml} id="&quot;" xml:lang="da" o:a="1" o:b="2"/></text>`,
      { text: { div: `<div ${xhtml} id="&quot;" xml:lang="da" xmlns:o="urn:o" o:a="1" o:b="2"/>` } },
    ],
  ])('%s has the shape %j', (body, shape) => {
    const { resource, findings } = readDocument(xml(body));
    expect([findings, resource]).toEqual([[], { resourceType: 'Patient', ...shape }]);
  });

  it.each([
    [
      '<gender/><name/><active/>',
      '2:10 fhir/xml-order Patient.name[0]: <name> must come before <gender> in <Patient>.',
    ],
    ['<gender/><gender a="b"/>', '2:10 fhir/xml-attribute Patient.gender[1]: <gender> has no attribute "a".'],
    [
      '<contained a="b"><Basic value="c"/></contained>',
      '2:1 fhir/xml-attribute Patient.contained[0]: <contained> has no attribute "a".',
      '2:18 fhir/xml-attribute Patient.contained[0]: <Basic> has no attribute "value".',
    ],
    ['<name family="a"/>', '2:1 fhir/xml-attribute Patient.name[0]: <name> has no attribute "family".'],
    [
      '<name value="a"><text value="b"/></name>',
      '2:1 fhir/xml-attribute Patient.name[0]: <name> has no attribute "value".',
    ],
    [
      `<name ${xsi} s:nil="true"><text value="b"/></name>`,
      '2:1 fhir/xml-attribute Patient.name[0]: <name> has no attribute "xsi:nil".',
    ],
    [
      `<name ${xsi} s:type="a" nil="true" schemaLocation="a"/>`,
      ...['s:type', 'nil', 'schemaLocation'].map(
        (name) => `2:1 fhir/xml-attribute Patient.name[0]: <name> has no attribute "${name}".`,
      ),
    ],
    [
      `<contained ${xsi}\ns:nil="true"/>`,
      '2:1 fhir/xml-attribute Patient.contained[0]: <contained> has no attribute "s:nil".',
    ],
    [
      `<name ${xsi} s:noNamespaceSchemaLocation="a"/>`,
      '2:1 fhir/xml-schema-location Patient.name[0]: <name> has the attribute s:noNamespaceSchemaLocation.',
    ],
    [
      '<gender> male </gender>',
      '2:10 fhir/xml-text Patient.gender: <gender> has the text "male" as its content, not in its "value" attribute.',
    ],
    [
      '<gender value="a"><![CDATA[b]]></gender>',
      '2:19 fhir/xml-text Patient.gender: <gender> has the text "b" among its children.',
    ],
    ['a<name/>b', '2:1 fhir/xml-text Patient: <Patient> has the text "a" among its children.'],
    [
      '<name xmlns=""/>',
      '2:1 fhir/xml-namespace Patient.name[0]: <name> is in no namespace, not in "http://hl7.org/fhir".',
    ],
    [
      '<a xmlns="urn:a"><b>c</b><_d/></a><name/>',
      '2:1 fhir/xml-namespace Patient.a: <a> is in the namespace "urn:a", not in "http://hl7.org/fhir".',
    ],
    [
      '<contained><a xmlns="urn:a"/></contained>',
      '2:12 fhir/xml-namespace Patient.contained[0].a: <a> is in the namespace "urn:a", not in "http://hl7.org/fhir".',
    ],
    [
      '<resourceType value="a"/>',
      `2:1 fhir/xml-structure Patient.resourceType: <resourceType> is a name from FHIR's JSON form.`,
    ],
    [
      '<name><id value="a"/></name>',
      '2:7 fhir/xml-structure Patient.name[0].id: "id" is an attribute of <name>, not a child element.',
    ],
    [
      '<contained><Basic/><Device/></contained>',
      '2:20 fhir/xml-structure Patient.contained[0]: <contained> holds one resource, but <Device> follows it.',
    ],
    [
      '<?a?><?b?>',
      '2:1 fhir/xml-instruction Patient: There is a processing instruction, "a".',
      '2:6 fhir/xml-instruction Patient: There is a processing instruction, "b".',
    ],
  ])('%s', (body, ...expected) => {
    expect(found(xml(body))).toEqual(expected);
  });

  it.each([
    ['<gender>male</gender>', { gender: 'male' }],
    ['<gender a="b"/><name Value="a"/>', { _gender: {}, name: [{}] }],
    [`<gender ${xsi} s:nil="true" value="male"/>`, { gender: 'male' }],
    ['<name><id value="a"/></name><name id="b"><id value="c"/></name>', { name: [{ id: 'a' }, { id: 'b' }] }],
    ['<a xmlns="urn:a"><b/></a><active value="true"/>', { active: true }],
  ])('takes what was meant from the faulty %s', (body, shape) => {
    expect(readDocument(xml(body)).resource).toEqual({ resourceType: 'Patient', ...shape });
  });

  it.each([
    [xml('<id value="&#38;&#x26;&lt; & b"/>'), '2:28', 'an "&" is not written as &amp;'],
    [xml('<!-- & --><a/>&aring;'), '2:15', 'XML has no entity &aring; (write the character itself)'],
    [xml('<name> </id>'), '2:8', 'this end tag does not match <name>'],
    [xml('<id value="\u001f"/>'), '2:12', 'XML cannot hold the character U+001F'],
    [
      `<?xml version="1.1"?>${xml('<id value="&#1;"/>')}`,
      '2:15',
      'a character reference names a character that XML cannot hold',
    ],
    [xml('<id value=a/>&'), '2:11', 'unquoted attribute value'],
    ['<Patient><name><given/>', '1:23', 'it ends before <name> is closed'],
  ])('%j is not well-formed', (text, place, cause) => {
    expect(found(text)).toEqual([`${place} fhir/xml-syntax: The XML is not well-formed: ${cause}.`]);
  });

  it.each([
    [`<?a?>${xml('')}\n`, '1:1 fhir/xml-instruction: There is a processing instruction, "a".'],
    [
      `<!DOCTYPE a>${xml('')}`,
      '1:1 fhir/xml-dtd: The XML has a DOCTYPE. The kit processes no DTD or entity, so it read no further.',
    ],
    ['\n<Pateint xmlns="http://hl7.org/fhir"/>'],
  ])('%j', (text, ...expected) => {
    expect(found(text)).toEqual(expected);
  });

  it.each([
    [`<id value = 'a"\nb'/>`, ['Patient.id']],
    ['<id value="a b"\n/>', []],
    [`<id value='a b'\n/>`, []],
  ])('notes the raw line breaks in %j', (body, paths) => {
    expect(readDocument(xml(body)).rawLineBreaks).toEqual(paths);
  });

  it('locates the extras of a primitive at the primitive', () => {
    expect(readDocument(xml('<id/><gender/>')).locate(['Patient._gender.id', 'Patient.name.gender'])).toEqual([
      { line: 2, column: 6 },
      { line: 1, column: 1 },
    ]);
  });
});

describe('wording', () => {
  it.each([
    [undefined, 'nothing'],
    ['a'.repeat(118), `"${'a'.repeat(118)}"`],
    [`${'a'.repeat(110)} 010190-0000 b`, `"${'a'.repeat(110)} …`],
    [['a '.repeat(100)], `["${'a '.repeat(59)}…`],
  ])('quotes %j', (value, expected) => {
    expect(quote(value)).toBe(expected);
  });

  it('lists and counts', () => {
    expect(['', 'a', 'ab', 'abc'].map((items) => listOf([...items], 'or'))).toEqual(['', 'a', 'a or b', 'a, b or c']);
    expect([0, 1, 2, 3].map(times)).toEqual(['never', 'once', 'twice', '3 times']);
  });
});
