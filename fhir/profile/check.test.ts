import { describe, expect, it } from 'vitest';
import { validateResource } from '../validate.js';

const url = (name) => `https://guide.test/${name}`;
const profile = (name, type, elements, more = {}) => ({ url: url(name), id: name, name, type, elements, ...more });
const refersTo = (...names) => [{ code: 'Reference', targets: names.map(url), bundled: true }];
const invariant = (key, check) => ({ key, severity: 'error', summary: 'It holds.', fix: 'Mend it.', check });

const colours = {
  url: url('colours'),
  complete: true,
  ignoresCase: true,
  codes: new Map([['red', 'Red']]),
  designations: new Map([['red', ['Rød']]]),
};
const named = profile('Named', 'Organization', [
  { id: 'Organization.name', min: 1 },
  { id: 'Organization.partOf', types: refersTo('Named') },
]);
const profiles = [
  named,
  profile('Active', 'Organization', [{ id: 'Organization.active', min: 1 }]),
  profile('Short', 'Organization', [{ id: 'Organization.name', min: 1, maxLength: 3 }], { parent: named }),
  profile('Number', 'Identifier', [
    { id: 'Identifier.system', min: 1, fixed: url('number') },
    { id: 'Identifier.value', min: 1 },
  ]),
  profile(
    'colour',
    'Extension',
    [
      {
        id: 'Extension.value[x]',
        types: [{ code: 'Coding' }],
        binding: { strength: 'required', valueSet: url('all-colours') },
      },
    ],
    { contexts: ['Patient'] },
  ),
];
const definitions = {
  profile: (wanted) => profiles.find((known) => known.url === wanted),
  valueSet: (wanted) =>
    wanted === url('all-colours') ? { url: wanted, include: [{ system: colours.url }] } : undefined,
  codeSystem: (wanted) => (wanted === colours.url ? colours : undefined),
};

function validate(elements, patient, organizations = [], observe?) {
  const resources = [
    { resourceType: 'Patient', id: 'p', ...patient },
    ...organizations.map((own) => ({ resourceType: 'Organization', id: 'o', ...own })),
  ];
  const entry = resources.map((resource) => ({
    fullUrl: `https://a.test/${resource.resourceType}/${resource.id}`,
    resource,
  }));
  return validateResource(
    { resourceType: 'Bundle', type: 'collection', entry },
    { definitions, profiles: [profile('P', 'Patient', elements)], observe },
  );
}

const found = (...args: Parameters<typeof validate>) =>
  validate(...args).findings.map(({ rule, path }) => `${rule} ${path.replace(/^Bundle\.entry|\.resource/g, '')}`);

describe('constraints on an element', () => {
  const status = { coding: [{ system: url('s'), code: 'a' }] };

  it.each([
    [{ id: 'Patient.gender', min: 1 }, {}, ['P/Patient.gender/min [0].gender']],
    [{ id: 'Patient.gender', min: 1 }, { Gender: 'male' }, ['fhir/unknown-element [0].Gender']],
    [{ id: 'Patient.gender', fixed: 'male' }, { gender: 'other' }, ['P/Patient.gender/fixed [0].gender']],
    [{ id: 'Patient.gender', fixed: 'male' }, { gender: 5 }, ['fhir/value-type [0].gender']],
    [{ id: 'Patient.name', max: 1 }, { name: [{ text: 'a' }, { text: 'b' }] }, ['P/Patient.name/max [0].name[1]']],
    [{ id: 'Patient.name.family', min: 1 }, { name: ['a'] }, ['fhir/value-type [0].name[0]']],
    [
      { id: 'Patient.name.text', maxLength: 1 },
      { name: [{ text: 'ab' }] },
      ['P/Patient.name.text/max-length [0].name[0].text'],
    ],
    [
      { id: 'Patient.deceased[x]', types: [{ code: 'boolean' }] },
      { deceasedDateTime: '2020' },
      ['P/Patient.deceased[x]/type [0].deceasedDateTime'],
    ],
    [{ id: 'Patient.maritalStatus', pattern: status }, { maritalStatus: { ...status, text: 'a' } }, []],
    [
      { id: 'Patient.maritalStatus', fixed: status },
      { maritalStatus: { ...status, text: 'a' } },
      ['P/Patient.maritalStatus/fixed [0].maritalStatus.text'],
    ],
  ])('%j on %j', (element, patient, expected) => {
    expect(found([element], patient)).toEqual(expected);
  });

  it('reports a value set that it cannot list as not checked', () => {
    const element = { id: 'Patient.maritalStatus', binding: { strength: 'required', valueSet: url('unknown') } };
    const { findings, notChecked } = validate([element], { maritalStatus: status });
    expect(findings).toEqual([]);
    expect(notChecked.map(({ rule }) => rule)).toContain('P/Patient.maritalStatus/binding');
  });
});

describe('slices', () => {
  const sliced = (rules) => [
    { id: 'Patient.identifier', slicing: { rules, discriminators: [{ type: 'value', path: 'system' }] } },
    { id: 'Patient.identifier:number', min: 1, max: 1, types: [{ code: 'Identifier', profiles: [url('Number')] }] },
  ];
  const [number, other] = [{ system: url('number'), value: '1' }, { system: url('other') }];

  it.each([
    ['open', [other, number], []],
    ['open', [other], ['P/Patient.identifier:number/min [0].identifier']],
    ['open', [number, { ...number }], ['P/Patient.identifier:number/max [0].identifier[1]']],
    ['open', [{ system: url('number') }], ['Number/Identifier.value/min [0].identifier[0].value']],
    ['closed', [other], ['P/Patient.identifier/closed [0].identifier[0]']],
    ['openAtEnd', [number, other], []],
    ['openAtEnd', [other, number], ['P/Patient.identifier/closed [0].identifier[0]']],
  ])('%s: %j', (rules, identifier, expected) => {
    expect(found(sliced(rules), { identifier })).toEqual(expected);
  });
});

describe('extensions', () => {
  const colour = (coding) => ({ url: url('colour'), valueCoding: { system: colours.url, code: 'red', ...coding } });

  it.each([
    [{ extension: [colour({ code: 'RED', display: 'Rød' })] }, []],
    [{ extension: [colour({ code: 'blue' })] }, ['colour/Extension.value[x]/binding [0].extension[0].valueCoding']],
    [{ extension: [colour({ display: 'Blue' })] }, ['fhir/display [0].extension[0].valueCoding.display']],
    [
      { extension: [{ url: 'http://terminology.hl7.org/CodeSystem/a', valueString: 'a' }] },
      ['fhir/unknown-extension [0].extension[0]'],
    ],
    [{ extension: [{ url: url('color'), valueString: 'a' }] }, ['fhir/unknown-extension [0].extension[0]']],
    [{ modifierExtension: [colour({})] }, ['fhir/modifier-extension [0].modifierExtension[0]']],
    [{ name: [{ extension: [colour({})] }] }, ['fhir/extension-context [0].name[0].extension[0]']],
  ])('%j', (patient, expected) => {
    expect(found([], patient)).toEqual(expected);
  });
});

describe('references', () => {
  const managed = { managingOrganization: { reference: 'Organization/o' } };
  const managedBy = (...names) => [{ id: 'Patient.managingOrganization', types: refersTo(...names) }];
  const nameless = { identifier: [{ value: '1' }] };

  it("reports a target's fault in the target, under the profile that first states the rule", () => {
    expect(found(managedBy('Short'), managed, [nameless])).toEqual(['Named/Organization.name/min [1].name']);
  });

  it('accepts a target that meets one of several profiles, and observes only that one', () => {
    const seen = new Set();
    const observe = (_element, _values, _holder, { name }) => seen.add(name);
    expect(found(managedBy('Named', 'Active'), managed, [{ ...nameless, active: true }], observe)).toEqual([]);
    expect([...seen]).toEqual(['P', 'Active']);
  });

  it('reports a missing entry once, and not the invariant that looked for it', () => {
    const follows = invariant('p-2', (patient, context) => context.resolve(patient.managingOrganization) !== undefined);
    expect(found([...managedBy('Named'), { id: 'Patient', invariants: [follows] }], managed)).toEqual([
      'P/Patient.managingOrganization/bundled [0].managingOrganization',
    ]);
  });

  it('follows a ring of 20,000 references', () => {
    const ring = Array.from({ length: 20_000 }, (_, index) => ({
      id: `o${index}`,
      name: 'O',
      partOf: { reference: `Organization/o${(index + 1) % 20_000}` },
    }));
    const last = { ...ring.pop(), ...nameless, name: undefined };
    expect(
      found(managedBy('Named', 'Short'), { managingOrganization: { reference: 'Organization/o0' } }, [...ring, last]),
    ).toEqual(['Named/Organization.name/min [20000].name']);
  });

  it("lets a resource's own faults stand in for conformsTo", () => {
    const conforms = invariant('p-1', (patient, context) =>
      context.conformsTo(context.resolve(patient.managingOrganization), url('Named')),
    );
    expect(found([{ id: 'Patient', invariants: [conforms] }], managed, [nameless])).toEqual([
      'Named/Organization.name/min [1].name',
    ]);
  });

  it('does not judge a reference out of a lone resource', () => {
    const follows = invariant('p-1', (patient, context) => context.resolve(patient.managingOrganization) !== undefined);
    const lone = profile('P', 'Patient', [...managedBy('Named'), { id: 'Patient', invariants: [follows] }]);
    const { findings, notChecked } = validateResource(
      { resourceType: 'Patient', ...managed },
      { definitions, profiles: [lone] },
    );
    expect(findings).toEqual([]);
    expect(notChecked.map(({ rule }) => rule)).toEqual([
      'P/Patient.managingOrganization/bundled',
      'p-1',
      'fhir/unresolved-reference',
    ]);
  });
});
