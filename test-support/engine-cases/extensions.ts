import type { FhirObject, Resource } from '../../fhir/value.js';
import { amount, define, type EngineCase, invalid, narrative, observation, patient, r4, valid } from './case.js';

const extended = (url: string, ...parts: FhirObject[]): Resource => patient({ extension: [{ url, extension: parts }] });
const citizenship = r4('patient-citizenship');
const country = { url: 'code', valueCodeableConcept: { text: 'a' } };
const anywhere = { context: [{ type: 'element', expression: 'Element' }] };
const flag = { 'value[x]': { type: [{ code: 'boolean' }] } };
const flagUrl = define('Extension', flag, anywhere);
const own = define('Extension', { 'extension:a': { min: 1 }, 'extension:a.url': { fixedUri: 'a' } }, anywhere);
const part = (url: string): FhirObject => ({ url, valueBoolean: true });

export const partCases: EngineCase[] = [
  valid('one of two optional parts', extended(citizenship, country)),
  valid('a further extension among the parts', extended(citizenship, country, part(flagUrl))),
  invalid('a part twice', extended(citizenship, country, country), 'fhir/extension-value'),
  invalid('a part of another type', extended(citizenship, part('period')), 'fhir/extension-value'),
  invalid('an unlisted part', extended(citizenship, country, part('land')), 'fhir/extension-part'),
  invalid(
    'an animal without a species',
    extended(r4('patient-animal'), { ...country, url: 'breed' }),
    'fhir/extension-value',
  ),
  invalid('parts in place of a value', extended(r4('patient-birthPlace'), part('city')), 'fhir/extension-part'),
  valid("a guide's own part", extended(own, part('a'))),
  invalid('a part that the guide does not list', extended(own, part('a'), part('b')), 'fhir/extension-part'),
];

function mark(type: string, expression: string, contextInvariant?: string[]): FhirObject {
  return { extension: [part(define('Extension', flag, { context: [{ type, expression }], contextInvariant }))] };
}

const on = (path: string): FhirObject => mark('element', path);
const birthPlace = r4('patient-birthPlace');
const inBirthPlace = mark('extension', birthPlace);
const onOfficial = mark('fhirpath', "Patient.name.where(use = 'official').family");
const onLong = mark('element', 'HumanName.family', ['$this.length() > 2']);
const misplaced = (title: string, resource: Resource): EngineCase => invalid(title, resource, 'fhir/extension-context');
const asking = (item: FhirObject): Resource => ({
  resourceType: 'Questionnaire',
  status: 'draft',
  item: [{ linkId: 'a', type: 'group', item: [{ linkId: 'b', type: 'string', ...item }] }],
});
const maxOccurs = (valueInteger: number): FhirObject => ({
  extension: [{ url: r4('questionnaire-maxOccurs'), valueInteger }],
});

export const contextCases: EngineCase[] = [
  valid("any resource's meta", patient({ meta: on('Resource.meta') })),
  valid('a narrative', patient({ text: { ...narrative('a'), ...on('Narrative') } })),
  valid('a code, which is a string', patient({ gender: 'male', _gender: on('string') })),
  misplaced('a date, which is no string', patient({ birthDate: '2000', _birthDate: on('string') })),
  valid('a path through a datatype', patient({ name: [{ family: 'a', _family: on('Patient.name.family') }] })),
  misplaced(
    "a path through another datatype's element",
    patient({ name: [{ period: { start: '2000', ...on('Address.period') } }] }),
  ),
  valid('a choice', observation({ valueQuantity: { ...amount(1, 'g'), ...on('Observation.value[x]') } })),
  valid('an item in an item', asking(on('Questionnaire.item'))),
  valid(
    'the value of the named extension',
    patient({ extension: [{ url: birthPlace, valueAddress: { city: 'a', ...inBirthPlace } }] }),
  ),
  misplaced('the same type outside that extension', patient({ address: [{ city: 'a', ...inBirthPlace }] })),
  valid(
    'a primitive that an expression selects',
    patient({ name: [{ use: 'official', family: 'a', _family: onOfficial }] }),
  ),
  misplaced(
    'one that it does not select',
    patient({
      name: [
        { use: 'official', family: 'a' },
        { family: 'a', _family: onOfficial },
      ],
    }),
  ),
  valid('a primitive that meets the invariant', patient({ name: [{ family: 'abc', _family: onLong }] })),
  misplaced('one that does not', patient({ name: [{ family: 'abc' }, { family: 'a', _family: onLong }] })),
  { ...valid("R4's invariant on the extension's own value", asking(maxOccurs(1))), unlikeHl7: 'It has no %extension.' },
  misplaced('the same, broken', asking(maxOccurs(2))),
];
