import fc from 'fast-check';
import { expect, it } from 'vitest';
import { contextIn } from '../checks/expressions.js';
import { ReferenceIndex } from '../references.js';
import { terminologyOf } from '../terminology/terminology.js';
import { Decimal } from '../value.js';
import { evaluate } from './evaluate.js';
import { dataOf, fhirpath, nodeOf } from './nodes.js';
import { evaluatePlainly } from './shortcut.js';

const words = (text) => fc.constantFrom(...text.split(' '));
const absent = { extension: [{ url: 'u', valueCode: 'masked' }] };
const extension = [
  { url: 'u', valueReference: { reference: 'Organization/o' } },
  { url: 'v', valueString: '12' },
  { url: 'v', valueInteger: 12 },
  { url: 'w', valueAge: { value: 3 } },
];
const patient = {
  resourceType: 'Patient',
  id: 'p',
  extension,
  identifier: [{ system: 'u', value: '5790000' }, { value: 'ab' }],
  active: true,
  name: [{ family: 'ab', given: ['ab', '12'] }],
  gender: 'male',
  birthDate: '2020-01-01',
  deceasedBoolean: false,
  managingOrganization: { reference: 'Organization/o' },
  generalPractitioner: [
    { reference: 'Organization/o' },
    { reference: 'Organization/q' },
    { reference: 'Patient/none' },
  ],
};
const organization = (id) => ({ resourceType: 'Organization', id, name: 'ab', active: false, extension });

/** Changes to the patient, most of which the library reads in a way of its own. */
const oddities = [
  { _gender: absent },
  { gender: undefined, _gender: absent },
  { gender: ['male', 'ab'] },
  { gender: 12 },
  { gender: '' },
  { active: 'true' },
  { active: null },
  { name: { family: 'ab' } },
  { name: ['ab'] },
  { name: [] },
  { name: [[{ family: 'ab' }]] },
  { name: [{ given: [null, 'ab'], _given: [absent] }] },
  { name: [{ resourceType: 'Organization', family: 'ab' }] },
  { deceasedDateTime: '2020' },
  { deceased: true },
  { value: 'ab' },
  {
    extension: [
      { url: 'u', valueDecimal: new Decimal('12.0') },
      { url: 'v', valueInteger: 2 ** 31 - 1 },
      { url: 'v', _valueString: absent },
    ],
  },
  { extension: { url: 'u' } },
  { managingOrganization: 'Organization/o' },
  { contained: [organization('c'), { resourceType: 'Unknown' }], managingOrganization: { reference: '#c' } },
];

const paths = words(
  'gender active birthDate deceased deceasedBoolean name name.given name.family name.given.length identifier ' +
    'identifier.value identifier.system value url id extension extension.value extension.value.value contained ' +
    'extension.value.reference managingOrganization generalPractitioner generalPractitioner.reference Patient.name ' +
    '$this %resource.gender %rootResource entry.resource Bundle.entry.resource Organization string code',
);
const literals = words("true false 0 1 2 12 1.0 'ab' '12' 'male' '2020-01-01' '' {}");
const types = words('Patient Organization Resource DomainResource Reference Quantity Age HumanName Element string');
const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const call = fc.oneof(
    words("exists() empty() count() not() resolve() resolve().name toInteger() extension('u') extension('v').value"),
    words("substring(0,1) substring(1,5) substring(9,1) substring(0,0) matches('^a') startsWith('1') contains('b')"),
    fc.tuple(words('ofType is'), types).map(([name, type]) => `${name}(${type})`),
    fc.tuple(words('where all exists'), inner).map(([name, test]) => `${name}(${test})`),
    fc.tuple(inner, inner, inner).map((parts) => `iif(${parts.join(', ')})`),
  );
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(paths, paths, literals),
      fc.tuple(inner, call).map(([start, own]) => `(${start}).${own}`),
      fc.tuple(paths, call, call).map((parts) => parts.join('.')),
      fc.tuple(paths, words('[0] [1] [5]')).map((parts) => parts.join('')),
      fc.tuple(inner, types).map(([start, type]) => `(${start}) is ${type}`),
      fc
        .tuple(inner, words('= = != and or xor implies + - * mod < >='), inner)
        .map(([a, sign, b]) => `(${a}) ${sign} (${b})`),
    ),
  };
});

function resultsOf(text, oddity, start) {
  const own = { ...patient, ...oddity };
  const entry = [own, organization('o'), organization('q')].map((resource) => ({
    fullUrl: `https://a.test/${resource.resourceType}/${resource.id}`,
    resource,
  }));
  const bundle = { resourceType: 'Bundle', entry };
  const [value, type] = {
    Bundle: [bundle, 'Bundle'],
    Patient: [own, 'Patient'],
    Identifier: [own.identifier[0], 'Identifier'],
    string: ['12', 'string'],
  }[start];
  const resource = start === 'Bundle' ? bundle : own;
  const context = contextIn(resource, type, { references: new ReferenceIndex(bundle), terminology: terminologyOf() });
  const plain = (items) =>
    items
      ?.map(dataOf)
      .map((data) => (data instanceof fhirpath().FP_Decimal ? data.toNumber() : data))
      .map((data) => (data === 0 ? 0 : data));
  return {
    shortcut: plain(evaluatePlainly(text, value, context)),
    library: () => plain(evaluate(text, nodeOf(value, type), { resource, rootResource: resource }, context)),
  };
}

it("gives the library's result whenever it gives one", () => {
  let answered = 0;
  const cases = [
    fc.oneof(fc.constant({}), fc.constantFrom(...oddities)),
    words('Patient Patient Patient Bundle Identifier string'),
  ];
  fc.assert(
    fc.property(expression, ...cases, (text, oddity, start) => {
      const { shortcut, library } = resultsOf(text, oddity, start);
      if (!shortcut) return;
      answered++;
      expect(shortcut).toEqual(library());
    }),
    { seed: 1, numRuns: 2500 },
  );

  expect(answered).toBeGreaterThan(700);
});

it.each([
  [
    'Bundle',
    'entry.where(resource.is(Patient)).count() = 1 and Bundle.entry[0].resource.ofType(Patient).name.exists()',
  ],
  ['Patient', "extension('u').value.resolve() = %resource.managingOrganization.reference.resolve() or gender.empty()"],
  ['Patient', "iif(gender != 'male', false, name.all(family.exists() xor text.exists()))"],
  ['string', "(10 - substring(0,1).toInteger() * 3) mod 5 = substring(1,1).toInteger() and matches('^[0-9]+$')"],
])('runs an ordinary invariant of a %s itself', (start, text) => {
  expect(resultsOf(text, {}, start).shortcut).toEqual([true]);
});

it('leaves an element of the wrong shape to the library', () => {
  expect(resultsOf("extension('v').empty()", { extension: { url: 'u' } }, 'Patient').shortcut).toBeUndefined();
});
