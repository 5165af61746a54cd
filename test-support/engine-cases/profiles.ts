import { Decimal, type FhirObject, type FhirValue, type Resource } from '../../fhir/value.js';
import {
  amount,
  composition,
  define,
  type EngineCase,
  following,
  invalid,
  narrative,
  observation,
  organization,
  patient,
  r4,
  to,
  valid,
} from './case.js';
import { vitalSign } from './resources.js';

/** An Observation's value that meets a limit, and one that breaks it. */
function limit(kind: string, type: string, row: FhirObject, good: FhirValue, bad: FhirValue): [EngineCase, EngineCase] {
  const url = define('Observation', { 'value[x]': { type: [{ code: type }], ...row } });
  const name = `value${type.charAt(0).toUpperCase()}${type.slice(1)}`;
  const having = (value: FhirValue): Resource => following(url, observation({ [name]: value }));
  return [
    valid(`${kind} met by ${JSON.stringify(good)}`, having(good)),
    invalid(`${kind} broken by ${JSON.stringify(bad)}`, having(bad), kind),
  ];
}

function passedByHl7([good, bad]: [EngineCase, EngineCase], unlikeHl7: string): EngineCase[] {
  return [good, { ...bad, unlikeHl7 }];
}

const stating = (name: string, value: FhirObject): FhirObject => ({ extension: [{ url: r4(name), ...value }] });
const withoutUcum = "The adapter lacks the units that HL7's command line loads, and so converts none.";
const heavy = define('Observation', {
  'value[x]': { type: [{ code: 'Quantity' }], minValueQuantity: amount(1, 'kg') },
});
const smallPhoto = define('Patient', { photo: stating('maxSize', { valueDecimal: 3 }) });
const photo = (data: string): Resource =>
  following(smallPhoto, patient({ photo: [{ contentType: 'image/png', data }] }));
const gender = (code: string): FhirObject => ({
  coding: [{ system: 'http://hl7.org/fhir/administrative-gender', code }],
});
const genders = 'http://hl7.org/fhir/ValueSet/administrative-gender';
const atMostGenders = {
  strength: 'extensible',
  valueSet: genders,
  ...stating('elementdefinition-maxValueSet', { valueCanonical: genders }),
};

function employer(type: FhirObject, url: string): Resource {
  const profile = define('Patient', {
    managingOrganization: { type: [{ code: 'Reference', targetProfile: [r4('Organization')], ...type }] },
  });
  return following(
    profile,
    patient({ contained: url === '#o' ? [organization()] : undefined, managingOrganization: to(url) }),
  );
}

export const limitCases: EngineCase[] = [
  ...limit('min-value', 'integer', { minValueInteger: 2 }, 2, 1),
  ...limit('max-value', 'integer', { maxValueInteger: 2 }, 2, 3),
  ...limit('max-value', 'time', { maxValueTime: '12:00:00' }, '12:00:00', '12:00:01'),
  ...limit(
    'min-value',
    'dateTime',
    { minValueDateTime: '2020-01-01T00:00:00Z' },
    '2019-12-31T23:30:00-01:00',
    '2020-01-01T00:30:00+01:00',
  ),
  ...passedByHl7(
    limit('max-value', 'dateTime', { maxValueDateTime: '2020-01-01' }, '2019-12', '2020-01-02'),
    'It never applies a greatest date.',
  ),
  ...limit('max-value', 'dateTime', { maxValueQuantity: amount(1, 'd') }, '2020-01-01', '2999-01-01'),
  ...limit('max-value', 'Quantity', { maxValueQuantity: amount(2, 'kg') }, amount(2, 'kg'), amount(2.5, 'kg')),
  ...passedByHl7(
    limit('min-value', 'Quantity', { minValueQuantity: amount(1, 'kg') }, amount(1000, 'g'), amount(999, 'g')),
    withoutUcum,
  ),
  ...passedByHl7(
    limit('max-value', 'Quantity', { maxValueQuantity: amount(1, 'kg') }, amount(-2.5, '[lb_av]'), amount(0, 'm')),
    withoutUcum,
  ),
  ...passedByHl7(
    limit('max-value', 'Quantity', { maxValueQuantity: amount(1, 'a') }, amount(11, 'mo'), amount(400, 'd')),
    withoutUcum,
  ),
  ...passedByHl7(
    limit('min-value', 'Quantity', { minValueQuantity: amount(1, 'd') }, amount(1, 'a'), amount(23, 'h')),
    withoutUcum,
  ),
  valid(
    'a unit that cannot be compared',
    following(heavy, observation({ valueQuantity: { value: 0, unit: 'sten' } })),
    'min-value',
  ),
  ...limit('min-length', 'string', stating('minLength', { valueInteger: 2 }), 'ab', 'a'),
  ...limit('regex', 'string', stating('regex', { valueString: 'a|b+' }), 'bb', 'ab'),
  ...limit(
    'decimal-places',
    'Quantity',
    stating('maxDecimalPlaces', { valueInteger: 1 }),
    { value: 1.5 },
    { value: new Decimal('1.50') },
  ),
  ...limit('max-value-set', 'CodeableConcept', { binding: atMostGenders }, gender('male'), {
    coding: [{ system: 'http://hl7.org/fhir/name-use', code: 'old' }],
  }),
  ...limit('max-value-set', 'CodeableConcept', { binding: atMostGenders }, gender('other'), { text: 'a' }),
  valid('a small photo', photo('AAAA')),
  invalid('a large photo', photo('AAAAAA=='), 'max-size'),
  valid('a target that must be contained, and is', employer({ aggregation: ['contained'] }, '#o')),
  invalid('one that is not', employer({ aggregation: ['contained'] }, 'Organization/o'), 'contained'),
  invalid(
    'one that is neither contained nor bundled',
    {
      resourceType: 'Bundle',
      type: 'collection',
      entry: [
        {
          fullUrl: 'https://a.test/Patient/p',
          resource: employer({ aggregation: ['contained', 'bundled'] }, 'Organization/o'),
        },
      ],
    },
    'aggregation',
  ),
  valid('a target that must not be contained, and is not', employer({ aggregation: ['referenced'] }, 'Organization/o')),
  invalid('one that is', employer({ aggregation: ['referenced', 'bundled'] }, '#o'), 'aggregation'),
  valid(
    'a reference without the version that it should name',
    employer({ versioning: 'specific' }, 'Organization/o'),
    'versioning',
  ),
];

const holds = (expression: string, more: FhirObject = {}): FhirObject => ({
  constraint: [{ key: 'inv-9', severity: 'error', human: 'It holds', expression, ...more }],
});
const asserting = (expression: string, more?: FhirObject): Resource =>
  following(define('Observation', { '': holds(expression, more) }), observation({ valueString: 'a' }));
const sliced = (type: string, path: string): FhirObject => ({
  slicing: { discriminator: [{ type, path }], rules: 'closed' },
});
const named = define('Patient', { name: { min: 1 } });
const imposing = define(
  'Patient',
  { active: { min: 1 } },
  stating('structuredefinition-imposeProfile', { valueCanonical: named }),
);
const performed = define('Observation', { performer: { min: 1 } }, { baseDefinition: r4('heartrate') });
const pulse = (elements: FhirObject): Resource =>
  following(performed, vitalSign('8867-4', { valueQuantity: amount(60, '/min'), ...elements }));
const holdingPatients = define('Observation', { contained: { type: [{ code: 'Resource', profile: [named] }] } });
const ofContainer = define('Observation', { contained: holds("%resource.status = 'final'") });
const containing = (resource: Resource): Resource =>
  observation({ contained: [resource], focus: [to(`#${String(resource.id)}`)] });
const titled = define('Composition', { 'section.title': { min: 1 } });
const likeTitled = define('Composition', {
  section: {
    type: [
      {
        code: 'BackboneElement',
        profile: [titled],
        _profile: [stating('elementdefinition-profile-element', { valueString: 'Composition.section' })],
      },
    ],
  },
});
const bySystem = define('Patient', {
  identifier: sliced('value', 'system'),
  'identifier:a': {},
  'identifier:a.system': { fixedUri: 'urn:a' },
  'identifier:none': { max: '1' },
  'identifier:none.system': { max: '0' },
});
const anyResource = define('Observation', {
  contained: sliced('type', '$this'),
  'contained:any': { type: [{ code: 'Resource' }] },
});
const text = narrative('a');
const group = (actual: boolean): Resource =>
  following(r4('actualgroup'), { resourceType: 'Group', type: 'person', actual });

export const profileCases: EngineCase[] = [
  valid('a cast to a type of FHIRPath', asserting("(value as String) = 'a' and value.as(string) = 'a'")),
  invalid('a cast to another type', asserting('(value as Quantity).exists()'), 'inv-9'),
  valid("conformance to R4's own definition", asserting(`conformsTo('${r4('Observation')}')`)),
  valid(
    'a best practice',
    asserting('false', stating('elementdefinition-bestpractice', { valueBoolean: true })),
    'inv-9',
  ),
  valid('%resource on a contained resource', following(ofContainer, containing(patient()))),
  valid('a slice for any resource', following(anyResource, containing(patient()))),
  valid('an imposed profile', following(imposing, patient({ active: true, name: [{ text: 'a' }] }))),
  invalid('an imposed profile, broken', following(imposing, patient({ active: true })), 'min'),
  valid("a profile on one of R4's", pulse({ performer: [{ display: 'a' }] })),
  invalid('its own rule, broken', pulse({}), 'min'),
  invalid(
    "its parent's rule, broken",
    pulse({ performer: [{ display: 'a' }], subject: undefined }),
    'fhir/vital-signs',
  ),
  valid("one of R4's profiles", group(true)),
  invalid("one of R4's profiles, broken", group(false), 'fhir/r4-profile'),
  valid(
    'a contained resource of the profile',
    following(holdingPatients, containing(patient({ name: [{ text: 'a' }] }))),
  ),
  invalid('one of another type', following(holdingPatients, containing(organization())), 'fhir/profile-type'),
  valid("another profile's element", following(likeTitled, composition({ section: [{ title: 'a', text }] }))),
  invalid("another profile's element, broken", following(likeTitled, composition({ section: [{ text }] })), 'min'),
  valid(
    "an inner section, which is R4's own",
    following(titled, composition({ section: [{ title: 'a', section: [{ text }] }] })),
  ),
  valid(
    'a slice of what lacks the discriminator',
    following(bySystem, patient({ identifier: [{ system: 'urn:a' }, { value: 'a' }] })),
  ),
  invalid('two in that slice', following(bySystem, patient({ identifier: [{ value: 'a' }, { value: 'b' }] })), 'max'),
];
