import { describe, expect, it } from 'vitest';
import { bundleOf, linesOf, testProfile, testUrl } from '../../test-support/findings.js';
import { noDefinitions } from '../terminology/terminology.js';
import { validateResource } from '../validate.js';
import { parseSteps } from './discriminators.js';

const base = (type) => `http://hl7.org/fhir/StructureDefinition/${type}`;
const profiles = [
  testProfile('Active', 'Organization', [{ id: 'Organization.active', min: 1, fixed: true }]),
  testProfile('Aliased', 'Organization', [{ id: 'Organization.alias', min: 1 }]),
  testProfile('Doctor', 'Practitioner', [{ id: 'Practitioner.gender', min: 1 }]),
  testProfile('Number', 'Identifier', [{ id: 'Identifier.system', min: 1, fixed: 'urn:a' }]),
  testProfile('x', 'Extension', []),
  testProfile('y', 'Extension', []),
];
const definitions = { ...noDefinitions, profile: (url) => profiles.find((profile) => profile.url === url) };
const slicing = (rules, ...discriminators) => ({
  rules,
  discriminators: discriminators.map((text) => ({ type: text.split(' ')[0], path: text.split(' ')[1] })),
});
const refersTo = (...names) => [
  { code: 'Reference', targets: names.map((name) => (name.includes(':') ? name : testUrl(name))) },
];
const targets = [
  { resourceType: 'Organization', id: 'active', name: 'O', active: true },
  { resourceType: 'Organization', id: 'idle', name: 'O', active: false },
  { resourceType: 'Practitioner', id: 'doctor' },
];
const [active, idle, doctor] = targets.map(({ resourceType, id }) => ({ reference: `${resourceType}/${id}` }));

function validate(rows, elements, { lone = false, observe } = {}) {
  const profile = testProfile(
    'P',
    'Patient',
    rows.map(({ id, ...row }) => ({ id: `Patient.${id}`, ...row })),
  );
  const patient = structuredClone({ resourceType: 'Patient', id: 'p', ...elements });
  return validateResource(lone ? patient : bundleOf('collection', patient, ...targets), {
    definitions,
    profiles: [profile],
    observe,
  });
}

const found = (...given) =>
  linesOf(validate(...given))
    .filter((line) => !line.startsWith('not checked fhir/'))
    .map((line) => line.replace('entry[0].resource.', ''));

it.each([
  ['$this', []],
  [
    '$this.type.coding',
    [
      { kind: 'child', name: 'type' },
      { kind: 'child', name: 'coding' },
    ],
  ],
  [
    `extension('http://a.b/c').extension("d.e")`,
    [
      { kind: 'extension', url: 'http://a.b/c' },
      { kind: 'extension', url: 'd.e' },
    ],
  ],
  [
    'resolve().ofType(Patient).as(Quantity)',
    [{ kind: 'resolve' }, { kind: 'ofType', type: 'Patient' }, { kind: 'ofType', type: 'Quantity' }],
  ],
  ...['first()', 'name[0]', '%a', "modifierextension('a')", "extension('a')[0]", 'has(a)', 'as(a)[0]'].map((path) => [
    path,
    undefined,
  ]),
])("reads the discriminator's path %s", (path, expected) => {
  expect(parseSteps(path)).toEqual(expected);
});

describe('a discriminator', () => {
  const type = (...codes) => ({ type: { coding: codes.map((code) => ({ code })) } });
  const marked = (name, value) => ({ extension: [{ url: testUrl(name), ...value }] });
  const required = (name) => ({ strength: 'required', valueSet: `http://hl7.org/fhir/ValueSet/${name}` });
  const byProfile = (code, name) => [{ code, profiles: [testUrl(name)] }];

  // The element, its discriminators, the slice's rows, values in the slice, values outside it, and the slice's sign.
  it.each([
    [
      'identifier',
      ['value system'],
      { '.system': { fixed: 'urn:a' } },
      [{ system: 'urn:a' }],
      [{ system: 'urn:b' }, { value: 'urn:a' }],
      'system "urn:a"',
    ],
    [
      'identifier',
      ['value $this.system'],
      { '': { pattern: { system: 'urn:a' } } },
      [{ system: 'urn:a', value: '1' }],
      [{ value: '1' }],
      'system "urn:a"',
    ],
    [
      'identifier',
      ['value system'],
      { '': { types: byProfile('Identifier', 'Number') } },
      [{ system: 'urn:a' }],
      [{ system: 'urn:b' }],
      'system "urn:a"',
    ],
    [
      'identifier',
      ['pattern $this'],
      { '': { pattern: { use: 'old' } } },
      [{ use: 'old', value: '1' }],
      [{ use: 'temp' }],
      '{"use":"old"}',
    ],
    [
      'identifier',
      ['value $this'],
      { '': { fixed: { use: 'old' } } },
      [{ use: 'old' }],
      [{ use: 'old', value: '1' }],
      '{"use":"old"}',
    ],
    [
      'identifier',
      ['value use', 'value system'],
      { '.use': { fixed: 'old' }, '.system': { fixed: 'urn:a' } },
      [{ use: 'old', system: 'urn:a' }],
      [{ use: 'old' }, { system: 'urn:a' }],
      'use "old" and system "urn:a"',
    ],
    [
      'identifier',
      ['value use', 'value system', 'type value', 'profile type', 'exists period'],
      { '.use': { fixed: 'old' }, '.period': { max: 1 } },
      [{ use: 'old', system: 'urn:b' }],
      [{ use: 'temp' }],
      'use "old"',
    ],
    [
      'identifier',
      ['value type.coding.code'],
      { '.type.coding.code': { fixed: 'a' } },
      [type('a'), type('b', 'a')],
      [type('b'), { value: 'a' }],
      'type.coding.code "a"',
    ],
    [
      'identifier',
      ['value type.coding.code'],
      { '.type.coding:a': { min: 1 }, '.type.coding:a.code': { fixed: 'a' }, '.type.coding:b.code': { fixed: 'b' } },
      [type('a')],
      [type('b')],
      'type.coding.code "a"',
    ],
    [
      'identifier',
      ['pattern type'],
      { '.type': { pattern: type('a').type } },
      [type('b', 'a')],
      [type('b')],
      'type {"coding":[{"code":"a"}]}',
    ],
    ['name', ['value given'], { '.given': { fixed: 'a' } }, [{ given: ['b', 'a'] }], [{ given: ['b'] }], 'given "a"'],
    [
      'address',
      ['value use'],
      { '.use': { binding: required('name-use') } },
      [{ use: 'old' }, { use: 'temp' }],
      [{ use: 'home' }, { text: 'a' }],
      'use http://hl7.org/fhir/ValueSet/name-use',
    ],
    [
      'identifier',
      ['exists period'],
      { '.period': { min: 1 } },
      [{ period: { start: '2024' } }],
      [{ value: '1' }],
      'period',
    ],
    [
      'identifier',
      ['exists period'],
      { '.period': { max: 0 } },
      [{ value: '1' }],
      [{ period: { start: '2024' } }],
      'period',
    ],
    [
      'identifier',
      ['profile $this'],
      { '': { types: byProfile('Identifier', 'Number') } },
      [{ system: 'urn:a' }],
      [{ system: 'urn:b' }],
      `the profile ${testUrl('Number')}`,
    ],
    [
      'extension',
      ['value url'],
      { '': { types: byProfile('Extension', 'x') } },
      marked('x', { valueCode: 'a' }).extension,
      marked('y', { valueCode: 'a' }).extension,
      `url "${testUrl('x')}"`,
    ],
    [
      'extension',
      ['value url'],
      { '.url': { pattern: testUrl('y') } },
      marked('y', { valueCode: 'a' }).extension,
      marked('x', { valueCode: 'a' }).extension,
      `url "${testUrl('y')}"`,
    ],
    [
      'extension',
      ['type value'],
      { '.value[x]': { types: [{ code: 'code' }, { code: 'id' }] } },
      marked('x', { valueId: 'a' }).extension,
      marked('x', { valueString: 'a' }).extension,
      'value code or id',
    ],
    [
      'extension',
      ['value value.ofType(code)'],
      { '.value[x]:valueCode': { fixed: 'a' } },
      marked('x', { valueCode: 'a' }).extension,
      [{ valueString: 'a' }, { valueCode: 'b' }].flatMap((value) => marked('x', value).extension),
      'value.ofType(code) "a"',
    ],
    [
      'identifier',
      [`value extension('${testUrl('x')}').value`],
      {
        '.extension:x.url': { fixed: testUrl('x') },
        '.extension:x.value[x]': { fixed: 'a' },
        '.extension:y.url': { fixed: testUrl('y') },
        '.extension:y.value[x]': { fixed: 'b' },
      },
      [marked('x', { valueCode: 'a' })],
      [marked('y', { valueCode: 'a' }), marked('x', { valueCode: 'b' })],
      'extension.value "a"',
    ],
    [
      'generalPractitioner',
      ['type resolve()'],
      { '': { types: refersTo(base('Organization')) } },
      [active, idle],
      [doctor, { display: 'a' }],
      'the type Organization',
    ],
    [
      'generalPractitioner',
      ['type $this.resolve()'],
      { '': { types: refersTo('Active', 'Aliased') } },
      [active, idle],
      [doctor],
      'the type Organization',
    ],
    [
      'generalPractitioner',
      ['profile resolve()'],
      { '': { types: refersTo('Aliased', 'Active') } },
      [active],
      [idle, doctor],
      `the profile ${testUrl('Aliased')} or ${testUrl('Active')}`,
    ],
    [
      'generalPractitioner',
      ['value resolve().active'],
      { '': { types: refersTo('Active') } },
      [active],
      [idle, doctor],
      'resolve().active true',
    ],
    [
      'link',
      ['type other.resolve()'],
      { '.other': { types: refersTo(base('Patient')) } },
      [{ type: 'refer', other: { reference: 'Patient/p' } }],
      [{ type: 'refer', other: { display: 'a' } }],
      'other Patient',
    ],
  ])('of %s by %j, with %j', (name, discriminators, slice, inside, outside, sign) => {
    const rows = [
      { id: name, slicing: slicing('open', ...discriminators) },
      { id: `${name}:s`, min: 1 },
      ...Object.entries(slice).map(([id, row]) => ({ id: `${name}:s${id}`, ...row })),
    ];
    let sliced;
    const observe = ({ id }, values) => id === `Patient.${name}:s` && (sliced = values.map(({ value }) => value));
    validate(rows, { [name]: [...outside, ...inside] }, { observe });
    expect(sliced).toEqual(inside);
    expect(found(rows, { [name]: outside })).toEqual([
      `P/Patient.${name}:s/min ${name}: Patient.${name}:s is missing: no ${name} has ${sign}.`,
    ]);
  });

  it.each([
    ['value system.first()', { id: 'identifier:s.system', fixed: 'urn:a' }],
    ['value system', { id: 'identifier:s.value', fixed: 'a' }],
    ['value type', { id: 'identifier:s.type', binding: required('unknown') }],
    ['value type', { id: 'identifier:s.type', binding: { ...required('name-use'), strength: 'extensible' } }],
  ])('%s cannot tell %j apart, so only what all values must meet is checked', (discriminator, row) => {
    const rows = [
      { id: 'identifier', min: 2, slicing: slicing('open', discriminator) },
      { id: 'identifier.use', min: 1 },
      { id: 'identifier:known.system', fixed: 'urn:b' },
      { id: 'identifier:known.type', pattern: { text: 'a' } },
      { ...row, min: 1 },
    ];
    expect(found(rows, { identifier: [{ value: '1' }] })).toEqual([
      'P/Patient.identifier/min identifier: Patient.identifier occurs once, but must occur twice.',
      'P/Patient.identifier.use/min identifier[0].use: Patient.identifier.use is missing.',
      'not checked P/Patient.identifier/slices identifier[0]: Its slices cannot be told apart offline.',
    ]);
  });
});

describe('the values of a sliced element', () => {
  const rows = (own, a, b, more = []) => [
    { id: 'identifier', ...own, slicing: { ...slicing(own.rules ?? 'open', 'value system'), ordered: own.ordered } },
    ...Object.entries({ a, b }).flatMap(([name, row]) => [
      { id: `identifier:${name}`, ...row },
      { id: `identifier:${name}.system`, fixed: `urn:${name}` },
    ]),
    ...more,
  ];
  const values = (letters) =>
    letters ? { identifier: [...letters].map((letter) => ({ system: `urn:${letter}` })) } : {};
  const stray = (index, signs = 'system "urn:a" or system "urn:b"') =>
    `/closed identifier[${index}]: This identifier is of no listed kind: it must have ${signs}.`;
  const early = (index) => `/ordered identifier[${index}]: Patient.identifier:a must come earlier in the list.`;

  it.each([
    [{}, {}, {}, 'xbaba'],
    [{ min: 2, max: 2 }, { min: 2, max: 2 }, {}, 'aa'],
    [{ min: 1 }, { min: 1 }, {}, '', '/min identifier: Patient.identifier is missing.'],
    [{}, {}, { min: 1 }, '', ':b/min identifier: Patient.identifier:b is missing: no identifier has system "urn:b".'],
    [{ min: 2 }, { min: 1 }, {}, 'a', '/min identifier: Patient.identifier occurs once, but must occur twice.'],
    [{ min: 3 }, { min: 3 }, {}, 'ax', ':a/min identifier: Patient.identifier:a occurs once, but must occur 3 times.'],
    [{}, { max: 1 }, {}, 'baxa', ':a/max identifier[3]: Patient.identifier:a occurs twice, but may occur only once.'],
    [{ max: 1 }, { max: 1 }, {}, 'aa', '/max identifier[1]: Patient.identifier occurs twice, but may occur only once.'],
    [
      { max: 1 },
      { max: 0 },
      {},
      'ab',
      '/max identifier[1]: Patient.identifier occurs twice, but may occur only once.',
      ':a/max identifier[0]: Patient.identifier:a is there, but is not allowed.',
    ],
    [{ rules: 'closed' }, {}, {}, 'ba'],
    [{ rules: 'closed' }, {}, { min: 1 }, 'xax', stray(0), stray(2)],
    [{ rules: 'closed' }, { max: 0 }, {}, 'x', stray(0, 'system "urn:b"')],
    [{ rules: 'openAtEnd' }, {}, {}, 'axbx', stray(1)],
    [
      { rules: 'openAtEnd' },
      {},
      { min: 1 },
      'ax',
      ':b/min identifier: Patient.identifier:b is missing: no identifier has system "urn:b".',
    ],
    [{ ordered: true }, {}, {}, 'aaxbbx'],
    [{ ordered: true }, {}, {}, 'bxaa', early(2)],
  ])('%j with a %j and b %j, on "%s"', (own, a, b, letters, ...expected) => {
    expect(found(rows(own, a, b), values(letters))).toEqual(expected.map((line) => `P/Patient.identifier${line}`));
  });

  it("holds a value to its slice's rows and the element's, and a stray to the element's", () => {
    const more = [
      { id: 'identifier.use', min: 1 },
      { id: 'identifier:b.value', min: 1 },
    ];
    expect(
      validate(rows({}, {}, {}, more), values('xba'), { lone: true })
        .findings.map(({ path }) => path)
        .sort(),
    ).toEqual(['[0].use', '[1].use', '[1].value', '[2].use'].map((path) => `Patient.identifier${path}`));
  });

  it('slices a slice again', () => {
    const more = [
      { id: 'identifier:a', slicing: slicing('open', 'value use') },
      { id: 'identifier:a/old', min: 1 },
      { id: 'identifier:a/old.use', fixed: 'old' },
    ];
    const given = (system) => ({ identifier: [{ system: 'urn:a' }, { system, use: 'old' }] });
    expect(
      [given('urn:a'), given('urn:b'), {}].map((elements) => found(rows({ min: 1 }, {}, {}, more), elements)),
    ).toEqual([
      [],
      ['P/Patient.identifier:a/old/min identifier: Patient.identifier:a/old is missing: no identifier has use "old".'],
      ['P/Patient.identifier/min identifier: Patient.identifier is missing.'],
    ]);
  });

  it.each(['open', 'closed'])('reports only the fault that keeps a value out of its slice, when %s', (rules) => {
    const own = [
      { id: 'name', slicing: slicing(rules, 'value use') },
      { id: 'name:s', min: 1 },
      { id: 'name:s.use', fixed: 'official' },
    ];
    const rulesOf = (name) => validate(own, { name }).findings.map(({ rule }) => rule);
    expect(rulesOf([{ use: 'Official' }])).toEqual(['fhir/binding']);
  });

  it.each(['deceased[x]:deceasedBoolean', 'deceasedBoolean'])('slices a choice by type, written as %s', (id) => {
    const rulesOf = (elements) => validate([{ id, min: 1, fixed: true }], elements).findings.map(({ rule }) => rule);
    expect([{ deceasedBoolean: true }, { deceasedBoolean: false }, { deceasedDateTime: '2020' }].map(rulesOf)).toEqual([
      [],
      [`P/Patient.${id}/fixed`],
      [`P/Patient.${id}/min`],
    ]);
  });
});

describe('slices by the target of a reference', () => {
  const rows = (rules, first, second, ...more) => [
    { id: 'generalPractitioner', slicing: slicing(rules, 'profile resolve()', ...more) },
    { id: 'generalPractitioner:a', types: refersTo(first) },
    { id: 'generalPractitioner:b', types: refersTo(second) },
  ];
  const closed = 'P/Patient.generalPractitioner/closed';

  it.each([
    [['closed', 'Active', 'Doctor'], ['Active/Organization.active/fixed']],
    [['closed', 'Active', 'Aliased'], [closed]],
    [['closed', 'Active', 'Unknown'], [closed]],
    [['closed', 'Active', 'Doctor', 'value display'], [closed]],
    [['open', 'Active', 'Doctor'], []],
  ])('%j gives %j for a target that meets no profile', (given, expected) => {
    expect(validate(rows(...given), { generalPractitioner: [idle] }).findings.map(({ rule }) => rule)).toEqual(
      expected,
    );
  });

  it('cannot be told for a lone resource, but must be in a Bundle', () => {
    const [own, lost] = [
      rows('closed', 'Active', 'Doctor'),
      { generalPractitioner: [{ reference: 'Organization/none' }] },
    ];
    const stray = `${closed} generalPractitioner[0]: This generalPractitioner is of no listed kind: it must have the type Organization or the type Practitioner.`;
    expect(found(own, lost, { lone: true })).toEqual([
      `not checked ${closed} generalPractitioner[0]: Its slice depends on a resource that is not in this file.`,
    ]);
    expect(found(own, lost)).toEqual([stray]);
    expect(found(own, { generalPractitioner: [{ display: 'a' }] }, { lone: true })).toEqual([stray]);
  });
});
