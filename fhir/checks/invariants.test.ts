import { describe, expect, it } from 'vitest';
import { amount } from '../../test-support/engine-cases/case.js';
import { vitalSign } from '../../test-support/engine-cases/resources.js';
import { linesOf } from '../../test-support/findings.js';
import { validateResource } from '../validate.js';
import { Decimal } from '../value.js';

const ucum = 'http://unitsofmeasure.org';
const absent = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'masked' }],
};
const found = (resource) => linesOf({ findings: validateResource(resource).findings });
const holding = (value) => ({ resourceType: 'Patient', extension: [{ url: 'https://a.test/x', ...value }] });
const inValue = (type, value) =>
  found(holding({ [`value${type}`]: value })).map((line) =>
    line.replace(new RegExp(` extension\\[0].value${type}\\.?`), ' '),
  );
const unit = (value, code) => ({ value, system: ucum, code });

describe("R4's invariants on datatypes", () => {
  it.each([
    ['Attachment', { data: 'YQ==' }, 'att-1 contentType: There is data, but no contentType.'],
    ['Attachment', { title: 'a' }],
    ['ContactPoint', { _value: absent }, 'cpt-2 system: There is value, but no system.'],
    ['ContactPoint', { system: 'phone', value: '1' }],
    ['Quantity', { code: 'g' }, 'qty-3 system: There is code, but no system.'],
    ['Quantity', { value: 1, comparator: '<' }],
    ['Range', { high: { value: 1, comparator: '<' } }, 'sqty-1 high.comparator: This quantity must be exact.'],
    ['Range', { low: { value: 1 } }],
    ['Range', { low: { value: 1 }, high: { value: new Decimal('1.0') } }],
    ['Range', { low: unit(10, 'g'), high: unit(9, 'g') }, 'rng-2 low: 10 is above 9.'],
    [
      'Range',
      { low: unit(1, 'g'), high: { ...unit(2, 'kg'), system: 'urn:a' } },
      'rng-2 high: The low has another unit.',
    ],
    [
      'Range',
      { low: { ...unit(1, 'g'), system: 'urn:a' }, high: unit(2, 'kg') },
      'rng-2 high: The low has another unit.',
    ],
    [
      'Range',
      { low: { value: 1 }, high: { unit: 'g' } },
      'rng-2 high.value: Without a value, it cannot be told whether the low is below the high.',
    ],
    ['Ratio', { numerator: { value: 1 } }, 'rat-1 denominator: There is numerator, but no denominator.'],
    ['Ratio', { denominator: { value: 1 } }, 'rat-1 numerator: There is denominator, but no numerator.'],
    ['Ratio', { numerator: { value: 1 }, denominator: { value: 2 } }],
    ['Age', unit(1, 'a')],
    ['Age', { unit: 'years' }],
    ['Age', unit(0, 'a'), 'age-1 value: The age is 0.'],
    ['Age', { value: 1 }, 'age-1 code: There is a value, but no code for its unit.'],
    ['Age', { ...unit(1, 'a'), system: 'urn:a' }, 'age-1 system: "urn:a" is not UCUM.'],
    ['Count', unit(2, '1')],
    ['Count', { unit: 'pieces' }],
    ['Count', unit(2, 'g'), 'cnt-3 code: The unit is "g".'],
    ['Count', unit(new Decimal('2.0'), '1'), 'cnt-3 value: The count is 2.0.'],
    ['Count', { value: 2 }, 'cnt-3 code: There is a value, but no code for its unit.'],
    ['Distance', unit(2, 'm')],
    ['Distance', { value: 2 }, 'dis-1 code: There is a value, but no code for its unit.'],
    ['Duration', unit(2, 'h')],
    ['Duration', { value: 2 }],
    ['Duration', { system: ucum, code: 'h' }, 'drt-1 value: There is code, but no value.'],
    ['Duration', { ...unit(2, 'h'), system: 'urn:a' }, 'drt-1 system: "urn:a" is not UCUM.'],
    ['Expression', { language: 'text/fhirpath', expression: 'a' }],
    ['Expression', { language: 'text/fhirpath', reference: 'urn:a' }],
    ['Expression', { language: 'text/fhirpath' }, 'exp-1 : It has none of expression, reference.'],
  ])('%s %j', (type, value, ...expected) => {
    expect(inValue(type, value)).toEqual(expected);
  });

  it.each([
    [
      {
        duration: 0,
        durationMax: 1,
        durationUnit: 'h',
        period: 0,
        periodMax: 1,
        periodUnit: 'd',
        count: 1,
        countMax: 2,
      },
    ],
    [{ duration: 1 }, 'tim-1 repeat.durationUnit: There is duration, but no durationUnit.'],
    [{ period: 1 }, 'tim-2 repeat.periodUnit: There is period, but no periodUnit.'],
    [{ duration: -1, durationUnit: 'h' }, 'tim-4 repeat.duration: The duration is -1.'],
    [{ period: -1, periodUnit: 'h' }, 'tim-5 repeat.period: The period is -1.'],
    [{ periodMax: 1 }, 'tim-6 repeat.period: There is periodMax, but no period.'],
    [{ durationMax: 1 }, 'tim-7 repeat.duration: There is durationMax, but no duration.'],
    [{ countMax: 1 }, 'tim-8 repeat.count: There is countMax, but no count.'],
    ...[undefined, ['C'], ['CM'], ['CD'], ['AC', 'CV']].map((when) => [
      { offset: 1, when },
      'tim-9 repeat.offset: The offset has no event to count from.',
    ]),
    [{ offset: 1, when: ['AC', 'PCM'] }],
    [{ when: ['C'] }],
    [{ timeOfDay: ['10:00:00'] }],
    [{ timeOfDay: ['10:00:00'], when: ['AC'] }, 'tim-10 repeat.when: There is a timeOfDay too.'],
  ])('Timing %j', (repeat, ...expected) => {
    expect(inValue('Timing', { repeat })).toEqual(expected);
  });

  it.each([
    ['2024', '2024'],
    ['2023', '2024-01-01'],
    ['2024-01-01', '2024-01-02T00:00:00Z'],
    ['2024-01-01T11:00:00+01:00', '2024-01-01T10:00:00Z'],
    ['2016-12-31T23:59:59.5Z', '2016-12-31T23:59:60Z'],
    ['2024-01-02T00:30:00+02:00', '2024-01-02'],
    ['2024', undefined],
    [undefined, '2024'],
  ])('a period may run from %s to %s', (start, end) => {
    expect(inValue('Period', { start, end })).toEqual([]);
  });

  it.each([
    ['2025', '2024-12'],
    ['2024-01-02', '2024-01-01T23:00:00Z'],
    ['2024-01-01T10:00:00.5Z', '2024-01-01T10:00:00Z'],
    ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.5Z'],
  ])('a period may not run from %s to %s', (start, end) => {
    expect(inValue('Period', { start, end })).toEqual([
      `per-1 end: The period ends at "${end}", before its start at "${start}".`,
    ]);
  });

  it.each([
    ['2024', '2024-06'],
    ['2024-06-01T10:00:00Z', '2024-06-01'],
  ])('FHIRPath cannot order %s and %s', (start, end) => {
    expect(inValue('Period', { start, end })).toEqual([
      `per-1 end: It cannot be told whether "${start}" is before "${end}".`,
    ]);
  });

  it.each([
    [{}, 'ext-1 extension[0]: The extension has neither a value nor extensions.'],
    [{ _valueString: absent, ...absent }, 'ext-1 extension[0]: The extension has both a value and extensions.'],
    [{ extension: [{ url: 'part', valueString: 'a' }] }],
    [
      { valueReference: { reference: '#a' } },
      'ref-1 extension[0].valueReference.reference: No contained resource answers to "#a".',
    ],
    [
      { ValueString: 'a' },
      'fhir/unknown-element extension[0].ValueString: Extension has no element "ValueString". Did you mean "valueString"?',
    ],
  ])('Extension %j', (value, ...expected) => {
    expect(found(holding(value))).toEqual(expected);
  });

  it('does not compare two UCUM units', () => {
    expect(linesOf(validateResource(holding({ valueRange: { low: unit(500, 'g'), high: unit(2, 'kg') } })))).toContain(
      'not checked rng-2 extension[0].valueRange: The low and the high have different units.',
    );
  });
});

describe("R4's invariants on resources", () => {
  const code = (...codes) => ({ coding: codes.map((own) => ({ system: 'urn:a', code: own })) });
  const observation = (more) => ({ resourceType: 'Observation', status: 'final', code: code('a'), ...more });
  const organization = (more) => ({ resourceType: 'Organization', name: 'O', ...more });
  const contact = (more) => ({ resourceType: 'Patient', contact: [more] });
  const focus = (max) => ({
    resourceType: 'MessageDefinition',
    status: 'draft',
    date: '2024',
    eventUri: 'urn:a',
    focus: [{ code: 'Patient', min: 0, max }],
  });
  const team = (resourceType, more) => ({
    resourceType: 'CareTeam',
    contained: [{ resourceType, id: 'm' }],
    participant: [{ member: { reference: '#m' }, ...more }],
  });
  const onBehalfOf = { display: 'O' };

  it.each([
    [observation({ referenceRange: [{ low: { value: 1 } }, { high: { value: 1 } }, { text: 'a' }] })],
    [
      observation({ referenceRange: [{ type: { text: 'a' } }] }),
      'obs-3 referenceRange[0]: It has none of low, high, text.',
    ],
    [observation({ dataAbsentReason: { text: 'a' } })],
    [observation({ dataAbsentReason: { text: 'a' }, valueString: 'a' }), 'obs-6 dataAbsentReason: There is a value.'],
    [observation({ component: [{ code: code('a') }] })],
    [observation({ valueString: 'a', component: [{ code: code('b') }] })],
    [
      observation({ valueString: 'a', component: [{ code: code('b') }, { code: code('c', 'a') }] }),
      'obs-7 component[1].code: The component has the same code as its observation, which has a value too.',
    ],
    [organization({ name: undefined, identifier: [{ value: '1' }] })],
    [organization({ name: undefined, active: true }), 'org-1: It has none of identifier, name.'],
    [
      organization({ address: [{ use: 'work' }, { use: 'home' }] }),
      'org-2 address[1].use: The address has the use "home".',
    ],
    [
      organization({ telecom: [{ use: 'work' }, { use: 'home' }] }),
      'org-3 telecom[1].use: The telecom has the use "home".',
    ],
    [contact({ gender: 'male' }), 'pat-1 contact[0]: It has none of name, telecom, address, organization.'],
    [contact({ address: { city: 'Odense' } })],
    ...[undefined, '*', '1', '120', '+01'].map((max) => [focus(max)]),
    ...['0', '-1', '1a', 'a1', '**'].map((max) => [focus(max), `md-1 focus[0].max: The max is "${max}".`]),
    [team('Practitioner', { onBehalfOf })],
    [team('Patient')],
    [{ resourceType: 'CareTeam', participant: [{ member: { display: 'a' }, onBehalfOf }] }],
    [team('Patient', { onBehalfOf }), 'ctm-1 participant[0].onBehalfOf: The member has the type Patient.'],
  ])('%j', (resource, ...expected) => {
    expect(found(resource)).toEqual(expected);
  });

  it("names any other invariant by R4's key and words", () => {
    expect(found({ resourceType: 'Linkage', item: [{ type: 'source', resource: { display: 'a' } }] })).toEqual([
      "fhir/invariant: R4's invariant lnk-1 does not hold: Must have at least two items.",
    ]);
  });

  const contained = (more, outer = { managingOrganization: { reference: '#o' } }) => ({
    resourceType: 'Patient',
    contained: [organization({ id: 'o', ...more })],
    ...outer,
  });

  it.each([
    [contained({ meta: { source: 'urn:a' } })],
    [contained({}, { generalPractitioner: [{ reference: '#o' }] })],
    [contained({ extension: [{ url: 'urn:a', valueReference: { reference: '#' } }] }, {})],
    [contained({}, { extension: [{ url: 'urn:a', valueCanonical: '#o' }] })],
    [contained({}, {}), 'dom-3 contained[0]: Nothing refers to the contained resource "o".'],
    [
      contained({
        contained: [{ resourceType: 'Patient', id: 'i', link: [{ type: 'refer', other: { reference: '#' } }] }],
      }),
      'dom-2 contained[0].contained: This resource is itself contained.',
    ],
    [
      contained({ meta: { lastUpdated: '2024-01-01T10:00:00Z' } }),
      'dom-4 contained[0].meta.lastUpdated: A contained resource has meta.lastUpdated.',
    ],
    [
      contained({ meta: { security: [{ code: 'a' }] } }),
      'dom-5 contained[0].meta.security: A contained resource has meta.security.',
    ],
    [
      { resourceType: 'Patient', meta: { profile: ['#a'] } },
      'fhir/uri meta.profile[0]: No contained resource answers to "#a".',
    ],
  ])('contained: %j', (resource, ...expected) => {
    expect(found(resource)).toEqual(expected);
  });
});

describe("R4's invariants on a Bundle", () => {
  const resource = { resourceType: 'Patient' };
  const entry = (more) => ({ fullUrl: 'urn:a', resource, ...more });
  const [request, response, search] = [{ method: 'GET', url: 'Patient' }, { status: '200' }, { score: 1 }];
  const version = (versionId) => entry({ resource: { ...resource, meta: { versionId } } });
  const composition = {
    resourceType: 'Composition',
    status: 'final',
    type: { text: 'a' },
    date: '2024',
    author: [{ display: 'a' }],
    title: 'a',
  };
  const document = {
    identifier: { system: 'urn:a', value: '1' },
    timestamp: '2024-01-01T10:00:00Z',
    entry: [entry({ resource: composition })],
  };

  it.each([
    ['searchset', { total: 1, entry: [entry({ search }), entry({ fullUrl: 'urn:b' })] }],
    ['history', { total: 2, entry: [entry({ request, response }), entry({ request, response })] }],
    ['collection', { total: 1 }, 'bdl-1 total: The Bundle has a total, but its type is "collection".'],
    [
      'collection',
      { entry: [entry({ search })] },
      `bdl-2 entry[0].search: The entry has "search", and the Bundle's type is "collection".`,
    ],
    [
      'collection',
      { entry: [entry({ request })] },
      `bdl-3 entry[0].request: The entry has "request", and the Bundle's type is "collection".`,
    ],
    [
      'collection',
      { entry: [entry({ response })] },
      `bdl-4 entry[0].response: The entry has "response", and the Bundle's type is "collection".`,
    ],
    ...['batch', 'transaction'].flatMap((type) => [
      [type, { entry: [{ request }, { request, resource }, { request, resource: { ...resource } }] }],
      [`${type}-response`, { entry: [{ response }, { response, resource }] }],
      [
        type,
        { entry: [entry()] },
        `bdl-3 entry[0].request: The entry lacks "request", and the Bundle's type is "${type}".`,
      ],
      [
        `${type}-response`,
        { entry: [entry()] },
        `bdl-4 entry[0].response: The entry lacks "response", and the Bundle's type is "${type}-response".`,
      ],
    ]),
    ['collection', { entry: [{ fullUrl: 'urn:a' }] }, 'bdl-5 entry[0].resource: The entry has no resource.'],
    ['collection', { entry: [version('1'), version('2'), entry()] }],
    [
      'collection',
      { entry: [version('1'), version('1')] },
      'bdl-7 entry[1].fullUrl: An earlier entry also has the fullUrl "urn:a".',
    ],
    [
      'collection',
      { entry: [entry({ fullUrl: 'https://a.test/Patient/a/_history/1' })] },
      'bdl-8 entry[0].fullUrl: "https://a.test/Patient/a/_history/1" names a version.',
    ],
    ['document', document],
    ...[undefined, { system: 'urn:a' }, { value: '1' }].map((identifier) => [
      'document',
      { ...document, identifier },
      'bdl-9 identifier: The document lacks a whole identifier.',
    ]),
    ['document', { ...document, timestamp: undefined }, 'bdl-10 timestamp: The document has no timestamp.'],
    ['document', { ...document, entry: [entry()] }, 'bdl-11 entry[0]: The first resource has the type "Patient".'],
    ['message', {}, 'bdl-12 entry: There is no first resource.'],
    ['collection', { entry: [{ resource }] }, 'fhir/full-url entry[0].fullUrl: The entry has no fullUrl.'],
    [
      'collection',
      { entry: [entry({ fullUrl: 'Patient/a' })] },
      'fhir/full-url-relative entry[0].fullUrl: The fullUrl "Patient/a" is relative.',
    ],
    [
      'collection',
      { entry: [entry({ fullUrl: 'https://a.test/Patient/a' })] },
      'fhir/full-url-id entry[0].fullUrl: The fullUrl ends in Patient/a, but the resource is a Patient without id.',
    ],
    [
      'collection',
      { entry: [{ fullUrl: 'https://a.test/Device/a', resource: { ...resource, id: 'a' } }] },
      'fhir/full-url-id entry[0].fullUrl: The fullUrl ends in Device/a, but the resource is Patient "a".',
    ],
    [
      'collection',
      { entry: [{ fullUrl: 'https://a.test/Patient/a', resource: { ...resource, id: 'a_' } }] },
      'fhir/id entry[0].resource.id: The id "a_" holds "_".',
    ],
    [
      'collection',
      { entry: [{ fullUrl: 'https://a.test/Patient/a', resource: { resourceType: 'Qqqqq' } }] },
      'fhir/unknown-resource entry[0].resource: FHIR R4 has no resource "Qqqqq".',
    ],
    [
      'collection',
      {
        entry: ['https://a.test/Other/a', 'https://a.test/a', 'https://example.org/a'].map((fullUrl) =>
          entry({ fullUrl }),
        ),
      },
    ],
    [
      'collection',
      { total: 1, entry: [entry({ resource: { ...resource, active: null } })] },
      'fhir/null entry[0].resource.active: The element active is null.',
      'bdl-1 total: The Bundle has a total, but its type is "collection".',
    ],
  ])('%s %j', (type, elements, ...expected) => {
    expect(found({ resourceType: 'Bundle', type, ...elements })).toEqual(expected);
  });
});

it('says that a demand is one on vital signs', () => {
  const weight = vitalSign('29463-7', { subject: undefined, valueQuantity: amount(70, 'mg') });
  expect(found(weight)).toEqual([
    'fhir/vital-signs subject: In a vital sign, subject is missing.',
    'fhir/vital-signs valueQuantity.code: The code "mg" is not in the value set ucum-bodyweight. It has kg, [lb_av] and g.',
  ]);
});
