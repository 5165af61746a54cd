import { describe, expect, it } from 'vitest';
import { bundleOf, linesOf, testProfile, testUrl } from '../../test-support/findings.js';
import { noDefinitions } from '../terminology/terminology.js';
import { validateResource } from '../validate.js';
import { Decimal } from '../value.js';
import { derivesFrom, profileRules } from './compile.js';

const hl7 = (name) => `http://hl7.org/fhir/StructureDefinition/${name}`;
const valueSet = (name) => `http://hl7.org/fhir/ValueSet/${name}`;
const absent = () => ({ extension: [{ url: hl7('data-absent-reason'), valueCode: 'masked' }] });
const active = testProfile('Active', 'Organization', [{ id: 'Organization.active', min: 1 }]);
const known = [
  active,
  testProfile('Busy', 'Organization', [{ id: 'Organization.type', min: 1 }], { parent: active }),
  testProfile('Aliased', 'Organization', [{ id: 'Organization.alias', min: 1 }]),
  testProfile('Number', 'Identifier', [{ id: 'Identifier.system', min: 1 }]),
  testProfile('Short', 'string', [{ id: 'string', maxLength: 1 }]),
];
const definitions = { ...noDefinitions, profile: (url) => known.find((profile) => profile.url === url) };
const urls = (names) => names.map((name) => (name.includes(':') ? name : testUrl(name)));
const onPatient = (rows, name = 'P', more = {}) =>
  testProfile(
    name,
    'Patient',
    rows.map(({ id, ...row }) => ({ id: `Patient${id}`, ...row })),
    more,
  );
const patient = (elements) => ({ resourceType: 'Patient', id: 'p', ...elements });
const organization = (more) => ({ resourceType: 'Organization', id: 'o', name: 'O', ...more });

function found(rows, root) {
  const lines = linesOf(validateResource(root, { definitions, profiles: [onPatient(rows)] }));
  return lines
    .filter((line) => !/^not checked fhir\/(?:unresolved-reference|unknown-code)/.test(line))
    .map((line) => line.replace('entry[0].resource.', ''));
}

describe('counts and values', () => {
  const codes = (...list) => ({ coding: list.map((code) => ({ code })) });
  const status = (kind, cause, path = '') =>
    `P/Patient.maritalStatus/${kind} maritalStatus${path}: In Patient.maritalStatus, ${path.slice(1)} ${cause}.`;

  it.each([
    [{ id: '.birthDate', min: 1 }, { _birthDate: absent() }],
    [
      { id: '.birthDate', min: 1, label: 'the birthday' },
      {},
      'P/Patient.birthDate/min birthDate: The birthday is missing.',
    ],
    [{ id: '.birthDate.value', min: 1 }, { birthDate: '2020' }],
    [
      { id: '.birthDate.value', min: 1 },
      { _birthDate: absent() },
      'P/Patient.birthDate.value/min birthDate: Patient.birthDate.value is missing.',
    ],
    [
      { id: '.birthDate.value', maxLength: 4 },
      { birthDate: '2020-01' },
      'P/Patient.birthDate.value/max-length birthDate: Patient.birthDate.value has 7 characters, but may have 4.',
    ],
    [
      { id: '.birthDate.extension', min: 1 },
      { birthDate: '2020', _birthDate: absent() },
    ],
    [
      { id: '.birthDate.extension', min: 1 },
      { birthDate: '2020' },
      'P/Patient.birthDate.extension/min birthDate.extension: Patient.birthDate.extension is missing.',
    ],
    [
      { id: '.name.given.extension', max: 0 },
      { name: [{ given: ['a', 'b'], _given: [null, absent()] }] },
      'P/Patient.name.given.extension/max name[0].given[1].extension[0]: Patient.name.given.extension is there, but is not allowed.',
    ],
    [{ id: '.name.given', min: 2, max: 2 }, { name: [{ _given: [absent(), absent()] }, { given: ['a', 'b'] }] }],
    [
      { id: '.name.given', max: 1 },
      { name: [{ given: ['a', null], _given: [null, absent()] }] },
      'P/Patient.name.given/max name[0].given[1]: Patient.name.given occurs twice, but may occur only once.',
    ],
    [
      { id: '.deceased[x]', max: 0 },
      { _deceasedBoolean: absent() },
      'P/Patient.deceased[x]/max deceasedBoolean: Patient.deceased[x] is there, but is not allowed.',
    ],
    [
      { id: '.deceased[x]', min: 1 },
      { deceasedBoolean: true, _deceasedBoolean: absent() },
    ],
    [
      { id: '.link.type', min: 1 },
      { link: [{ other: { display: 'a' } }] },
      'fhir/required link[0].type: Patient.link.type is missing.',
    ],
    [
      { id: '.active', max: 1 },
      { active: [true, true] },
      'fhir/repeated active: The element active has 2 values, but may not repeat.',
    ],
    [{ id: '.name.text', maxLength: 2 }, { name: [{ text: 'ab' }, { _text: absent() }] }],
    [
      { id: '.active', fixed: false },
      { active: true },
      'P/Patient.active/fixed active: Patient.active is true, but must be false.',
    ],
    [
      { id: '.active', fixed: true },
      { active: true, _active: { id: 'a' } },
    ],
    [
      { id: '.active', fixed: true },
      { active: true, _active: absent() },
      'P/Patient.active/fixed active: Patient.active has an extension, which a fixed value may not have.',
    ],
    [
      { id: '.active', pattern: true },
      { active: true, _active: absent() },
    ],
    [
      { id: '.active', pattern: true },
      { _active: absent() },
      'P/Patient.active/pattern active: Patient.active has no value, but must be true.',
    ],
    [{ id: '.multipleBirth[x]', fixed: new Decimal('2.0') }, { multipleBirthInteger: 2 }],
    [
      { id: '.multipleBirth[x]', fixed: new Decimal('2.0') },
      { multipleBirthInteger: 3 },
      'P/Patient.multipleBirth[x]/fixed multipleBirthInteger: Patient.multipleBirth[x] is 3, but must be 2.0.',
    ],
    [
      { id: '.name.text', fixed: '1' },
      { name: [{ text: '01' }] },
      'P/Patient.name.text/fixed name[0].text: Patient.name.text is "01", but must be "1".',
    ],
    [
      { id: '', pattern: { active: true } },
      { active: false },
      'P/Patient/pattern active: In Patient, active is false, but must be true.',
    ],
    [{ id: '.maritalStatus', pattern: codes('a', 'b') }, { maritalStatus: codes('c', 'b', 'a') }],
    [{ id: '.maritalStatus', fixed: codes('a', 'b') }, { maritalStatus: { id: 'm', ...codes('a', 'b') } }],
    [
      { id: '.maritalStatus', pattern: { id: 'a' } },
      { maritalStatus: { id: 'b', text: 'a' } },
      status('pattern', 'is "b", but must be "a"', '.id'),
    ],
    [
      { id: '.maritalStatus', pattern: codes('a', 'b') },
      { maritalStatus: codes('a') },
      status('pattern', 'is "a", but must be "b"', '.coding[0].code'),
    ],
    [
      { id: '.maritalStatus', pattern: codes('a') },
      { maritalStatus: codes('b', 'c') },
      status('pattern', 'is [{"code":"b"},{"code":"c"}], but must be [{"code":"a"}]', '.coding'),
    ],
    [
      { id: '.maritalStatus', pattern: codes('a') },
      { maritalStatus: { text: 'a' } },
      status('pattern', 'has no value, but must be [{"code":"a"}]', '.coding'),
    ],
    [
      { id: '.maritalStatus', fixed: codes('a', 'b') },
      { maritalStatus: codes('a', 'a') },
      status('fixed', 'is "a", but must be "b"', '.coding[1].code'),
    ],
    [
      { id: '.maritalStatus', fixed: codes('a') },
      { maritalStatus: codes('a', 'b') },
      status('fixed', 'is [{"code":"a"},{"code":"b"}], but must be [{"code":"a"}]', '.coding'),
    ],
    [
      { id: '.maritalStatus', fixed: codes('a') },
      { maritalStatus: { ...codes('a'), text: 'a' } },
      status('fixed', 'is "a", but must be left out', '.text'),
    ],
  ])('%j on %j', (row, elements, ...expected) => {
    expect(found([row], patient(elements))).toEqual(expected);
  });

  it('checks each of more than 30 children', () => {
    const children =
      'id extension modifierExtension path representation sliceName sliceIsConstraining label code slicing short definition comment requirements alias min max base contentReference type meaningWhenMissing orderMeaning example maxLength condition constraint mustSupport isModifier isModifierReason isSummary binding mapping'.split(
        ' ',
      );
    const rows = children.map((name) => ({
      id: `StructureDefinition.differential.element.${name}`,
      max: name === 'path' ? 1 : 0,
    }));
    const resource = {
      resourceType: 'StructureDefinition',
      differential: {
        element: [{ path: 'a', isModifierReason: 'a', isSummary: true, mapping: [{ identity: 'a', map: 'a' }] }],
      },
    };
    const { findings } = validateResource(resource, { profiles: [testProfile('P', 'StructureDefinition', rows)] });
    expect(findings.filter(({ layer }) => layer === 'profile').map(({ path }) => path.split('.').at(-1))).toEqual([
      'isModifierReason',
      'isSummary',
      'mapping[0]',
    ]);
  });

  it.each(['.colour', '.name.value'])('refuses a profile that constrains Patient%s', (id) => {
    expect(() => found([{ id, min: 1 }], patient())).toThrow(
      `A profile constrains Patient${id}, which is no element of FHIR R4.`,
    );
  });
});

describe('types', () => {
  const typed = (code, ...names) => [{ code, profiles: urls(names) }];
  const identifier = [{ value: '1' }];
  const contained = (more) => ({ contained: [organization(more)], managingOrganization: { reference: '#o' } });

  it.each([
    [{ id: '.deceased[x]', types: [{ code: 'boolean' }] }, { deceasedBoolean: true }],
    [
      { id: '.deceased[x]', types: [{ code: 'boolean' }], fixed: true },
      { deceasedDateTime: '2020' },
      'P/Patient.deceased[x]/type deceasedDateTime: Patient.deceased[x] has the type dateTime, but must have boolean.',
    ],
    [
      { id: '.contained', types: [{ code: 'Device' }, { code: 'Basic' }] },
      contained(),
      'P/Patient.contained/type contained[0]: Patient.contained has the type Organization, but must have Device or Basic.',
    ],
    [{ id: '.contained', types: [{ code: 'Resource' }] }, contained()],
    [
      { id: '.contained', types: typed('Organization', 'Active') },
      contained(),
      'Active/Organization.active/min contained[0].active: Organization.active is missing.',
    ],
    [
      { id: '.identifier', types: typed('Identifier', `${testUrl('Number')}|1.0`) },
      { identifier },
      'Number/Identifier.system/min identifier[0].system: Identifier.system is missing.',
    ],
    [{ id: '.identifier', types: typed('Identifier', 'Number', hl7('Identifier')) }, { identifier }],
    [{ id: '.identifier', types: typed('Identifier', 'Number', 'Unknown') }, { identifier: [{ system: 'urn:a' }] }],
    [
      { id: '.identifier', types: typed('Identifier', 'Number', 'Unknown') },
      { identifier },
      `not checked fhir/unknown-profile identifier[0]: The profile ${testUrl('Unknown')} is not at hand.`,
    ],
    [
      { id: '.identifier', types: typed('Identifier', hl7('laterIdentifier')) },
      { identifier },
      `not checked fhir/unknown-profile identifier[0]: The profile ${hl7('laterIdentifier')} is not at hand.`,
    ],
    [{ id: '.extension', types: typed('Extension', hl7('data-absent-reason')) }, absent()],
    [
      { id: '.name.text', types: typed('string', 'Short') },
      { name: [{ text: 'ab' }, { text: 'ab' }] },
      ...[0, 1].map((index) => `Short/string/max-length name[${index}].text: String has 2 characters, but may have 1.`),
    ],
  ])('%j on %j', (row, elements, ...expected) => {
    expect(found([row], patient(elements))).toEqual(expected);
  });
});

describe('the target of a reference', () => {
  const rows = (names, bundled) => [
    { id: '.generalPractitioner', types: [{ code: 'Reference', targets: names && urls(names), bundled }] },
  ];
  const referring = (reference, more) => patient({ generalPractitioner: [reference], ...more });
  const reference = { reference: 'Organization/o' };
  const wrong = (names) =>
    `P/Patient.generalPractitioner/target generalPractitioner[0]: Patient.generalPractitioner refers to the type Organization, but must refer to ${names}.`;
  const lacks = (profile, name) =>
    `${profile}/Organization.${name}/min entry[1].resource.${name}: Organization.${name} is missing.`;

  it.each([
    [undefined, {}],
    [[hl7('Organization')], {}],
    [[hl7('Resource')], {}],
    [[hl7('Practitioner'), hl7('PractitionerRole')], {}, wrong('Practitioner or PractitionerRole')],
    [['Number'], {}, wrong('Number')],
    [
      ['Unknown'],
      {},
      `not checked fhir/unknown-profile entry[1].resource: The profile ${testUrl('Unknown')} is not at hand.`,
    ],
    [['Busy', 'Aliased'], { alias: ['a'] }],
    [['Busy', 'Aliased'], {}, lacks('Aliased', 'alias')],
    [['Active', 'Aliased'], {}, lacks('Active', 'active')],
    [
      ['Aliased', 'Busy'],
      { meta: { profile: [`${testUrl('Busy')}|1`] } },
      lacks('Active', 'active'),
      lacks('Busy', 'type'),
    ],
  ])('held to %j, with %j', (names, target, ...expected) => {
    expect(found(rows(names, true), bundleOf('collection', referring(reference), organization(target)))).toEqual(
      expected,
    );
  });

  it.each([
    [['Active'], reference],
    [['Unknown'], reference],
    [undefined, reference],
    [[hl7('Practitioner'), hl7('Resource')], reference],
    [[hl7('Practitioner')], { reference: 'urn:a' }],
    [[hl7('Practitioner')], reference, wrong('Practitioner').replace(/^\S+/, 'warning fhir/doubtful-reference')],
    [[hl7('Practitioner')], { reference: 'urn:a', type: 'Organization' }, wrong('Practitioner')],
  ])('held to %j is judged by what %j says, when it is elsewhere', (names, own, ...expected) => {
    expect(found(rows(names), bundleOf('collection', referring(own)))).toEqual(expected);
  });

  it.each([
    [
      bundleOf('collection', referring(reference)),
      'P/Patient.generalPractitioner/bundled generalPractitioner[0]: No entry of the Bundle has a fullUrl that matches "Organization/o".',
    ],
    [bundleOf('collection', referring({ display: 'a' }))],
    [
      bundleOf('collection', referring({ reference: '#o' })),
      'ref-1 generalPractitioner[0].reference: No contained resource answers to "#o".',
    ],
    [
      referring({ reference: '#o' }, { contained: [organization()] }),
      'P/Patient.generalPractitioner/bundled generalPractitioner[0]: Patient.generalPractitioner refers to a contained resource.',
    ],
    [
      referring(reference),
      'not checked P/Patient.generalPractitioner/bundled generalPractitioner[0]: The resource stands alone, outside any Bundle.',
    ],
  ])('must be bundled in %j', (root, ...expected) => {
    expect(found(rows(undefined, true), root)).toEqual(expected);
  });
});

describe('an invariant', () => {
  const on = (id, check, severity = 'error') => [
    { id, invariants: [{ key: 'i-1', severity, summary: 'It holds.', fix: 'Mend it.', check }] },
  ];
  const target = organization();

  it.each([
    ['yes', () => true],
    ['no', () => false, 'i-1 name[0]: This does not hold: It holds.'],
    ['a message', () => ({ message: 'No.' }), 'i-1 name[0]: No.'],
    ['a place', (node) => ({ message: 'No.', at: { node, child: 'use' } }), 'i-1 name[0].use: No.'],
    ['no answer', () => ({ notChecked: 'Why.' }), 'not checked i-1 name[0]: Why.'],
    ['a member', (_, context) => context.memberOf('male', valueSet('administrative-gender'))],
    [
      'an unknown value set',
      (_, context) => !context.memberOf('a', 'urn:a'),
      'not checked i-1 name[0]: The value set urn:a cannot be listed offline.',
    ],
    [
      'an unknown profile',
      (_, context) => context.conformsTo(target, 'urn:a'),
      'not checked i-1 name[0]: The profile urn:a is not at hand.',
    ],
    [
      "another type's profile",
      (_, context) => context.conformsTo(context.resource, active.url),
      'i-1 name[0]: This does not hold: It holds.',
    ],
    ['that a profile is not met, as it wants', (_, context) => !context.conformsTo(target, `${active.url}|1`)],
    [
      'a reference out of a lone resource',
      (_, context) => !context.resolve('urn:a'),
      'not checked i-1 name[0]: It follows a reference out of a lone resource.',
    ],
    [
      'no contained resource',
      (_, context) => Boolean(context.resolve('#a') ?? context.resolve(undefined)),
      'i-1 name[0]: This does not hold: It holds.',
    ],
  ])('that finds %s', (_, check, ...expected) => {
    expect(found(on('.name', check), patient({ name: [{ text: 'a' }] }))).toEqual(expected);
  });

  it("does not turn a warning into the target's errors", () => {
    const check = (_, context) => context.conformsTo(context.resolve('Organization/o'), active.url);
    expect(found(on('.id', check, 'warning'), bundleOf('collection', patient(), target))).toEqual([
      'warning i-1 id: This does not hold: It holds.',
    ]);
  });

  it('is told where it stands', () => {
    const inner = organization({ alias: ['a'] });
    const outer = patient({ contained: [inner], active: true });
    const bundle = bundleOf('collection', outer);
    const told = [];
    const tell = (value, { resource, rootResource, holder, type, bundle: own }) =>
      told.push([value, resource, rootResource, holder, type, own]) > 0;
    found(
      [
        { id: '.contained', types: [{ code: 'Organization' }] },
        ...on('.contained.alias', tell),
        ...on('.active', tell),
        ...on('', tell),
      ],
      bundle,
    );
    expect(told).toEqual([
      ['a', inner, outer, { node: inner, name: 'alias', index: 0 }, 'string', bundle],
      [true, outer, outer, { node: outer, name: 'active' }, 'boolean', bundle],
      [outer, outer, outer, undefined, 'Patient', bundle],
    ]);
  });
});

describe('a rule is named for the profile that first states it', () => {
  const slicing = (rules, ordered) => ({ slicing: { rules, ordered, discriminators: [] } });
  const binding = (strength, name) => ({ binding: { strength, valueSet: valueSet(name) } });
  const refers = (targets, bundled) => ({ types: [{ code: 'Reference', targets: targets?.map(hl7), bundled }] });
  const types = (...codes) => ({ types: codes.map((code) => ({ code })) });

  it.each([
    ['.name', { min: 1, max: 3 }, { min: 1, max: 3 }, ['A min', 'A max']],
    ['.name', { min: 1, max: 3 }, { min: 2, max: 2 }, ['B min', 'B max']],
    ['.link.type', { min: 1, max: 1 }, {}, []],
    ['', { min: 1, max: 1, ...types('Patient') }, {}, []],
    ['.name', { pattern: { text: 'a' } }, { pattern: { text: 'a' } }, ['A pattern']],
    ['.name', { pattern: { text: 'a', use: 'old' } }, { pattern: { text: 'a' } }, ['B pattern']],
    ['.id', { maxLength: 2 }, { maxLength: 2 }, ['A max-length']],
    ['.id', { maxLength: 2 }, { maxLength: 1 }, ['B max-length']],
    ['.name', slicing('closed', true), slicing('closed', true), ['A closed', 'A ordered']],
    ['.name', slicing('openAtEnd'), slicing('closed', true), ['B closed', 'B ordered']],
    ['.name', slicing('open'), {}, []],
    ['.deceased[x]', types('dateTime', 'boolean'), {}, []],
    ['.deceased[x]', types('boolean'), types('boolean'), ['A type']],
    ['.contained', types('Device', 'Basic'), types('Device', 'Group'), ['B type']],
    ['.deceased[x]:deceasedBoolean', types('boolean'), {}, []],
    ['.managingOrganization', refers(['Organization|4.0.1']), {}, []],
    ['.generalPractitioner', refers(['Organization'], true), refers(['Organization'], true), ['A target', 'A bundled']],
    [
      '.generalPractitioner',
      refers(['Organization', 'Practitioner']),
      refers(['Organization'], true),
      ['B target', 'B bundled'],
    ],
    ['.generalPractitioner', refers(['Organization'], true), refers(), []],
    ['.gender', binding('required', 'administrative-gender|4.0.1'), {}, []],
    ['.maritalStatus', binding('preferred', 'a'), {}, []],
    ['.maritalStatus', binding('extensible', 'a'), binding('extensible', 'a|1'), ['A binding']],
    ['.maritalStatus', binding('extensible', 'a'), binding('required', 'a'), ['B binding']],
    ['.maritalStatus', binding('required', 'a'), binding('required', 'b'), ['B binding']],
  ])('Patient%s with %j, then %j', (id, first, second, expected) => {
    const profile = onPatient([{ id, ...second }], 'B', { parent: onPatient([{ id, ...first }], 'A') });
    expect(profileRules(profile).map((rule) => rule.id.replace(`/Patient${id}/`, ' '))).toEqual(expected);
  });

  it('takes the latest label, hint and invariant of a key', () => {
    const invariant = (key, summary) => ({ key, severity: 'warning', summary, fix: '', check: () => true });
    const parent = onPatient(
      [
        {
          id: '.name',
          min: 1,
          label: 'the name',
          fixes: { min: 'Old.' },
          invariants: [invariant('a', 'Old.'), invariant('b', 'Old.')],
        },
      ],
      'A',
    );
    const profile = onPatient(
      [
        { id: '.name', fixes: { min: 'New.' }, invariants: [invariant('a', 'New.')] },
        { id: '.name', fixes: { max: 'Other.' } },
      ],
      'B',
      { parent, page: 'urn:b' },
    );
    expect(profileRules(profile)).toMatchObject([
      { id: 'A/Patient.name/min', summary: 'The name is required.', fix: 'New.' },
      { id: 'b', summary: 'Old.' },
      { id: 'a', summary: 'New.', layer: 'profile', severity: 'warning', source: 'urn:b' },
    ]);
    expect([`${parent.url}|1`, profile.url, active.url].map((url) => derivesFrom(profile, url))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('which profiles apply', () => {
  const declaring = (...names) => ({ meta: { profile: urls(names) } });
  const lacks = (path) => `Active/Organization.active/min ${path}active: Organization.active is missing.`;
  const two = (more) => bundleOf('collection', organization(), organization({ id: 'b', ...more }));

  it.each([
    [organization(declaring(hl7('Organization'), `${active.url}|1`)), {}, lacks('')],
    [
      organization(declaring(hl7('Patient'))),
      {},
      `fhir/profile-type meta.profile[0]: ${hl7('Patient')} is a profile of Patient, but this resource has the type Organization.`,
    ],
    [
      patient(declaring('Active')),
      {},
      'fhir/profile-type meta.profile[0]: Active is a profile of Organization, but this resource has the type Patient.',
    ],
    [
      patient(declaring(hl7('later'))),
      {},
      `not checked fhir/unknown-profile meta.profile[0]: The profile ${hl7('later')} is not at hand.`,
    ],
    [
      patient(declaring('Patient')),
      {},
      `warning fhir/unknown-profile meta.profile[0]: The profile "${testUrl('Patient')}" is unknown, so the resource was not held to it.`,
    ],
    [patient({ meta: { profile: [null] } }), {}, 'fhir/null meta.profile[0]: The element profile is null.'],
    [
      patient(),
      { profiles: [active] },
      'fhir/profile-type: Active is a profile of Organization, but this resource has the type Patient.',
    ],
    [two(), { profiles: [active] }, lacks('entry[0].resource.'), lacks('entry[1].resource.')],
    [two(declaring(`${active.url}|1`)), { profiles: [active] }, lacks('entry[1].resource.')],
    [
      two({ resourceType: 'Patient', name: undefined }),
      { entryProfiles: { Organization: active.url } },
      lacks('entry[0].resource.'),
    ],
    [organization(), { profiles: [active], tolerated: ['Active/Organization.active/min'] }, `warning ${lacks('')}`],
    [
      patient(),
      { profiles: [known[3]] },
      'fhir/profile-type: Number is a profile of the datatype Identifier, and no element here is held to it.',
    ],
    [patient({ active: null }), { profiles: [known[3]] }, 'fhir/null active: The element active is null.'],
    [
      patient({ identifier: [{ system: 'urn:a' }] }),
      {
        profiles: [
          known[3],
          onPatient([{ id: '.identifier', types: [{ code: 'Identifier', profiles: urls(['Number']) }] }]),
        ],
      },
    ],
  ])('%#: %j', (root, options, ...expected) => {
    expect(linesOf(validateResource(root, { definitions, ...options }))).toEqual(expected);
  });

  it.each([[['Active', 'Busy', 'Aliased']], [['Busy', 'Active', 'Busy', 'Aliased']]])(
    'leaves out of %j the one that another builds on',
    (names) => {
      const root = organization(declaring(...names));
      expect(
        validateResource(root, { definitions })
          .applied.get(root)
          .map(({ name }) => name),
      ).toEqual(['Busy', 'Aliased']);
    },
  );

  it('tells an observer of each element, and a watcher only of the notable ones that are there', () => {
    const parent = onPatient(
      [
        { id: '.id', mustSupport: true },
        { id: '.active', inNarrative: true },
      ],
      'A',
    );
    const profile = onPatient(
      [{ id: '.id' }, { id: '.active' }, { id: '.gender' }, { id: '.name', mustSupport: true }],
      'B',
      { parent },
    );
    const heard = (...listeners) => {
      const names = [];
      const hear = (kind) => [kind, ({ name }, values) => names.push(`${kind} ${name} ${values.length}`)];
      validateResource(patient({ active: true, gender: 'male' }), {
        profiles: [profile],
        ...Object.fromEntries(listeners.map(hear)),
      });
      return names;
    };
    expect(heard('watch')).toEqual(['watch id 1', 'watch active 1']);
    expect(heard('observe', 'watch')).toEqual([
      'observe id 1',
      'watch id 1',
      'observe active 1',
      'watch active 1',
      'observe gender 1',
      'observe name 0',
    ]);
  });
});
