import type { Breaker, Damage } from '../breaker.js';
import { replaceValue } from '../edit.js';
import { chooseSpot, damageAt, misstate, type Spot } from '../spots.js';

/** `labels` gives each way's name, and the element that it changes. */
function at(rule: string, labels: Record<string, string>, change: (spot: Spot) => Damage): Breaker[] {
  return Object.entries(labels).map(([name, label]) => ({
    rule,
    name,
    further: true,
    apply: (draft) => change(chooseSpot(draft, (spot) => spot.label === label)),
  }));
}

const texts = {
  'family-name': 'Patient.name.family',
  'patient-number': 'Patient.identifier.value',
  'organisation-number': 'Organization.identifier.value',
  topic: 'Communication.topic.text',
  letter: 'Communication.payload.contentString',
  'attachment-title': 'Communication.payload.contentAttachment.title',
  'team-name': 'CareTeam.name',
};

const parents = {
  sender: 'MessageHeader.sender',
  receiver: 'MessageHeader.destination.receiver',
  subject: 'Communication.subject',
  category: 'Communication.category',
  topic: 'Communication.topic',
  activity: 'Provenance.activity',
  'practitioner-name': 'Practitioner.name',
};

const lists = {
  'no-focus': 'MessageHeader.focus',
  'no-identifiers': 'Patient.identifier',
  'no-categories': 'Communication.category',
  'no-segments': 'Communication.payload',
};

const codes = {
  'bundle-type': 'Bundle.type',
  'name-use': 'Patient.name.use',
  'letter-status': 'Communication.status',
  priority: 'Communication.priority',
  'encounter-status': 'Encounter.status',
};

/**
 * Faults of base R4 in the elements that a receiver checks by hand: it sees that they are there, and looks no closer.
 * The validator does not hold such a value to its profile, so these are ways of R4's rules and not of the profile's.
 */
export const keyElementWays: Breaker[] = [
  ...at('fhir/empty', texts, (spot) => misstate(spot, '', 'which is no value')),
  ...at('fhir/empty', lists, ({ holder, name, label }) => {
    holder[name] = [];
    return { description: `${label} is an empty array.`, at: { node: holder, child: name } };
  }).map((breaker): Breaker => ({ ...breaker, format: 'json' })),
  ...at('ele-1', parents, (spot) => {
    replaceValue(spot, {});
    return damageAt(spot, 'is there, but holds nothing');
  }),
  ...at('fhir/binding', codes, (spot) =>
    misstate(spot, String(spot.value).toUpperCase(), 'but codes are case-sensitive'),
  ),
];
