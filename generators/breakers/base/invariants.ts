import { baseType } from '../../../fhir/base/model.js';
import { baseProfilePrefix } from '../../../fhir/canonical.js';
import type { BaseRuleId } from '../../../fhir/rules.js';
import { entryResources, objects } from '../../../fhir/select.js';
import { clone, type FhirObject } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import type { Breaker } from '../breaker.js';
import { resourcesOf } from '../edit.js';
import { chooseObject, damageAt } from '../spots.js';

/** `change` is laid over a value of the type, and `undefined` in it removes an element. */
type Row = [rule: BaseRuleId, type: string, change: FhirObject, fault: string];

const kilograms = (value: number): FhirObject => ({
  value,
  unit: 'kg',
  system: systems.ucum,
  code: 'kg',
});
const unknown = { url: `${baseProfilePrefix}data-absent-reason`, valueCode: 'unknown' };
const enteredInError = {
  system: 'http://terminology.hl7.org/CodeSystem/condition-ver-status',
  code: 'entered-in-error',
};
const repeat = 'Timing.repeat';
const noPeriod = { period: undefined, periodUnit: undefined };

const rows: Row[] = [
  [
    'att-1',
    'Attachment',
    { data: 'SGVqIQ==', contentType: undefined, size: undefined, hash: undefined },
    'has data but no content type',
  ],
  ['fhir/attachment-size', 'Attachment', { size: 1 }, 'says that its data is one byte long'],
  ['fhir/attachment-hash', 'Attachment', { hash: 'AAAAAAAAAAAAAAAAAAAAAAAAAAA=' }, "has a hash that is not its data's"],
  ['cpt-2', 'ContactPoint', { system: undefined }, 'has a value but no system'],
  [
    'per-1',
    'Period',
    { start: '2025-03-02T10:00:00+01:00', end: '2025-03-01T10:00:00+01:00' },
    'ends before it starts',
  ],
  ['qty-3', 'Quantity', { code: 'kg', system: undefined }, "has a unit's code but no system"],
  ['sqty-1', 'Range', { low: { ...kilograms(60), comparator: '>' } }, 'has a low end with a comparator'],
  ['rng-2', 'Range', { low: kilograms(80), high: kilograms(60) }, 'has its low end above its high end'],
  ['rat-1', 'Ratio', { denominator: undefined }, 'has a numerator but no denominator'],
  ['age-1', 'Age', { value: -1 }, 'is a negative age'],
  ['cnt-3', 'Count', { value: 1.5 }, 'is a count with a fraction'],
  ['dis-1', 'Distance', { code: undefined }, 'is a distance without a coded unit'],
  ['drt-1', 'Duration', { value: undefined }, 'is a duration with a coded unit but no value'],
  ['exp-1', 'Expression', { expression: undefined }, 'has neither an expression nor a reference'],
  ['tim-1', repeat, { duration: 1 }, 'has a duration without a unit'],
  ['tim-2', repeat, { periodUnit: undefined }, 'has a period without a unit'],
  ['tim-4', repeat, { duration: -1, durationUnit: 'h' }, 'has a negative duration'],
  ['tim-5', repeat, { period: -1 }, 'has a negative period'],
  ['tim-6', repeat, { ...noPeriod, periodMax: 2 }, 'has periodMax but no period'],
  ['tim-7', repeat, { durationMax: 2 }, 'has durationMax but no duration'],
  ['tim-8', repeat, { countMax: 2 }, 'has countMax but no count'],
  ['tim-9', repeat, { offset: 30 }, 'has an offset from no event'],
  ['tim-10', repeat, { timeOfDay: ['08:00:00'], when: ['MORN'] }, 'has both timeOfDay and "when"'],
  ['md-1', 'MessageDefinition.focus', { max: '0' }, 'has the max "0"'],
  [
    'obs-3',
    'Observation',
    { referenceRange: [{ type: { text: 'Normal' } }] },
    'has a reference range with no limit or text',
  ],
  [
    'obs-6',
    'Observation',
    { dataAbsentReason: { text: 'Ikke målt' } },
    'has both a value and a reason for having none',
  ],
  [
    'org-1',
    'Organization',
    { name: undefined, identifier: undefined, active: true },
    'has neither a name nor an identifier',
  ],
  ['fhir/language', 'Patient', { language: 'da_DK' }, 'has the language "da_DK", which is not a language tag'],
  [
    'fhir/vital-signs',
    'Observation',
    {
      code: { coding: [{ system: systems.loinc, code: '29463-7' }] },
      category: undefined,
      valueQuantity: kilograms(72),
    },
    'is a body weight without the category "vital-signs"',
  ],
  ['cmp-1', 'Composition', { section: [{ title: 'Plan' }] }, 'has a section with only a title'],
  [
    'cmp-2',
    'Composition',
    { section: [{ entry: [{ display: 'Astma' }], emptyReason: { text: 'Ukendt' } }] },
    'has a section with both an entry and a reason for having none',
  ],
  ['con-1', 'Condition', { stage: [{ type: { text: 'Klinisk' } }] }, 'has a stage with only a type'],
  ['con-2', 'Condition', { evidence: [{ extension: [unknown] }] }, 'has evidence with no code or details'],
  ['con-4', 'Condition', { abatementString: 'Som barn' }, 'has abated, but is active'],
  [
    'con-5',
    'Condition',
    { verificationStatus: { coding: [enteredInError] } },
    'was entered in error, but has a clinical status',
  ],
  [
    'fhir/invariant',
    'Parameters',
    { parameter: [{ name: 'Tom' }] },
    'has a parameter with no value, resource or parts',
  ],
  [
    'fhir/r4-profile',
    'Composition',
    { meta: { profile: [`${baseProfilePrefix}catalog`] } },
    "declares R4's profile for a catalogue, but is none",
  ],
  ['org-2', 'Organization', { address: [{ use: 'home', city: 'Køge' }] }, 'has a home address'],
  ['org-3', 'Organization', { telecom: [{ system: 'phone', value: '20000000', use: 'home' }] }, 'has a home phone'],
  ['pat-1', 'Patient', { contact: [{ gender: 'female' }] }, 'has a contact with no details'],
];

function overlay(node: FhirObject, change: FhirObject): void {
  for (const [name, value] of Object.entries(clone(change))) {
    if (value === undefined) delete node[name];
    else node[name] = value;
  }
}

function toBreaker([rule, type, change, fault]: Row): Breaker {
  return {
    rule,
    apply(draft) {
      if (baseType(type)?.kind === 'resource') {
        const held = resourcesOf(draft, 'Bundle')
          .slice(1)
          .flatMap((bundle) => entryResources(bundle, type));
        const node = draft.choose([...resourcesOf(draft, type), ...held]);
        overlay(node, change);
        return { description: `The ${type} ${fault}.`, at: { node } };
      }
      const spot = chooseObject(draft, type);
      overlay(spot.value, change);
      return damageAt(spot, fault);
    },
  };
}

export const baseInvariantBreakers: Breaker[] = [
  ...rows.map(toBreaker),
  {
    rule: 'obs-7',
    apply(draft) {
      const node = draft.choose(resourcesOf(draft, 'Observation'));
      node.component = [{ code: clone(node.code), valueString: 'Se ovenfor' }];
      return { description: 'The Observation has a value, and a component with its own code.', at: { node } };
    },
  },
  {
    rule: 'ctm-1',
    apply(draft) {
      const team = draft.choose(resourcesOf(draft, 'CareTeam'));
      const organization = draft.choose(objects(team, 'managingOrganization'));
      const node = { member: clone(organization), onBehalfOf: clone(organization) };
      team.participant = [node];
      return { description: 'A member of the CareTeam is an Organization, yet acts on behalf of one.', at: { node } };
    },
  },
];
