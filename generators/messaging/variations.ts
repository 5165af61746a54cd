import { firstObject, firstString, has, objects } from '../../fhir/select.js';
import { clone, type FhirObject, type Resource } from '../../fhir/value.js';
import { systems } from '../../profiles/codes/urls.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { sources } from '../../profiles/written/rule.js';
import { sorId } from '../arbitraries/parties.js';
import { appendValue } from '../breakers/edit.js';
import { addFirst, entriesAs } from '../variations/entries.js';
import { type Copy, family, objectsOfType, r4Page, type Variation } from '../variations/variation.js';

const order = family({
  kind: 'order',
  source: r4Page('messaging.html'),
  hint: "Only the MessageHeader's place is fixed. Find everything else by following references, and this message's Provenance by its target.",
});

const typeOf = (entry: FhirObject): string => firstString(entry.resource, 'resourceType') ?? '';

const company = family<Message>({
  kind: 'company',
  source: r4Page('messaging.html'),
  hint: 'A message may hold more resources than the ones that you look for. Find each by following references from the header.',
});

function bystander({ message: { sender } }: Copy<Message>): Resource {
  const identifier = objects(sender.node, 'identifier').flatMap(({ system, value }) => {
    if (system === systems.sor) return { system, value: sorId('9999999') };
    return value === sender.gln ? { system, value: '9529999999993' } : [];
  });
  return { resourceType: 'Organization', identifier, name: 'Lægehuset ved Åen' };
}

/** Lets an element of the patient refer to a new entry. */
function onPatient(
  element: string,
  repeats: boolean,
  contentOf: (copy: Copy<Message>) => Resource,
): Partial<Variation<Message>> {
  function change(copy: Copy<Message>): void {
    const node = copy.message.patient?.node;
    if (!node || has(node, element)) return;
    const reference = addFirst(copy, contentOf(copy));
    node[element] = repeats ? [reference] : reference;
  }
  return { change };
}

export const messageVariations: Variation<Message>[] = [
  order(
    'entry-order',
    'The entries after the header stand in reverse order.',
    entriesAs((entries) => entries.toReversed()),
  ),
  order(
    'entries-by-type',
    'The entries after the header are sorted by their types.',
    entriesAs((entries) => entries.toSorted((a, b) => typeOf(a).localeCompare(typeOf(b), 'en'))),
  ),
  order(
    'provenances-first',
    'The Provenances stand right after the header, with the oldest last.',
    entriesAs((entries) => {
      const provenances = entries.filter((entry) => typeOf(entry) === 'Provenance');
      return [...provenances.toReversed(), ...entries.filter((entry) => !provenances.includes(entry))];
    }),
  ),
  company(
    'other-organization',
    'The first Organization is neither the sender nor the receiver.',
    onPatient('managingOrganization', false, bystander),
  ),
  company(
    'other-practitioner',
    "The first Practitioner is the patient's doctor, and no author.",
    onPatient('generalPractitioner', true, () => ({
      resourceType: 'Practitioner',
      name: [{ family: 'Huslæge', given: ['Hanne'] }],
      telecom: [{ system: 'phone', value: '01020306' }],
    })),
  ),
  company('other-resource', 'The message holds a resource of a type that the standard does not mention.', {
    change(copy) {
      const provenance = copy.message.own?.provenance;
      if (provenance && !provenance.location)
        provenance.location = addFirst(copy, { resourceType: 'Location', name: 'Stue 4' });
    },
  }),
  company('contained-resource', 'The Patient contains an Organization.', {
    source: r4Page('references.html#contained'),
    change(copy) {
      const node = copy.message.patient?.node;
      if (node && !node.contained)
        Object.assign(node, {
          contained: [{ ...bystander(copy), id: 'laege' }],
          generalPractitioner: [{ reference: '#laege' }],
        });
    },
  }),
  company('sender-twice', 'The sending organisation stands in two entries.', {
    change(copy) {
      const { sender, own } = copy.message;
      const agent = firstObject(own?.provenance.agent);
      if (agent && sender.node) agent.who = addFirst(copy, clone(sender.node));
    },
  }),
  company('third-organization', "A place or a person belongs to another organisation than the message's parties.", {
    // Each later way changes one resource alone, since a profile may tie some to a party.
    ways: 5,
    change(copy) {
      const { message, way } = copy;
      const links = objectsOfType(message, 'Reference').filter(
        ({ value, resource }) =>
          !['MessageHeader', 'Provenance'].includes(resource.resourceType) &&
          message.resolve(value, resource)?.resourceType === 'Organization',
      );
      const holders = [...new Set(links.map(({ resource }) => resource))];
      const changed = links.filter(({ resource }) => way === 0 || resource === holders[way - 1]);
      const third = changed.length > 0 && addFirst(copy, bystander(copy));
      for (const { value } of changed) Object.assign(value, third);
    },
  }),
  company('two-agents', 'The Provenance names a second agent.', {
    change({ message: { own } }) {
      const agent = firstObject(own?.provenance.agent);
      if (own && agent) appendValue(own.provenance, 'agent', { ...clone(agent), type: { text: 'Afsendende system' } });
    },
  }),
  company('several-patient-numbers', 'The patient has two eCPRs before the CPR number.', {
    source: sources.patient,
    hint: "Pick the patient's number by its system. The test protocol has patients with both kinds.",
    breaks: ['written/ecpr-with-cpr'],
    change({ message: { patient } }) {
      if (patient?.identifier?.system !== systems.cpr) return;
      const ecprs = [
        { system: systems.xEcpr, value: '0101501XX0' },
        { system: systems.dEcpr, value: '0101505XX0' },
      ];
      patient.node.identifier = [
        ...ecprs.map((ecpr) => ({ use: 'temp', ...ecpr })),
        ...objects(patient.node.identifier),
      ];
    },
  }),
];
