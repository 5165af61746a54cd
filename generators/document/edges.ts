import { firstObject, objects } from '../../fhir/select.js';
import { type FhirObject, isObject } from '../../fhir/value.js';
import { documentPage } from '../../profiles/document/written-rules.js';
import { sorId } from '../arbitraries/parties.js';
import {
  edge,
  entering,
  type Field,
  field,
  oddTimes,
  patientEdges,
  patientFields,
  textEdges,
  timeEdge,
} from '../messaging/edges.js';
import type { Variation } from '../variations/variation.js';
import { withDemographics } from './plan.js';

// The edges of what the documents' orders share.

function authorField(name: string, label: string, part: 'family' | 'given'): Field {
  function write(order: FhirObject, text: string): void {
    order.author = {
      family: 'Holm',
      given: ['Mette'],
      ...firstObject(order.author),
      [part]: part === 'given' ? [text] : text,
    };
  }
  return { name, label, write };
}

const sharedFields: Field[] = [
  ...patientFields,
  field('sender-name', "organisation's name", 'sender', 'name'),
  authorField('author-family-name', "author's family name", 'family'),
  authorField('author-given-name', "author's given name", 'given'),
];

/** A new CPR number brings a new gender and date of birth. */
function withOwnDemographics(variation: Variation): Variation {
  return {
    ...variation,
    enter: (...given) =>
      variation
        .enter?.(...given)
        ?.map((order) => ('receiver' in order ? order : { ...order, patient: withDemographics(order.patient) })),
  };
}

function ofSender(values: FhirObject): Pick<Variation, 'enter'> {
  return entering(({ sender }) => objects(sender).forEach((one) => Object.assign(one, values)));
}

/** `setTimes` gives each time in the standard's own fields one value. */
export function documentEdges(fields: Field[], setTimes: (order: FhirObject, time: string) => void): Variation[] {
  const asText = { hint: 'Keep a SOR id and a provider number as text.' };
  return [
    ...textEdges([...fields, ...sharedFields]),
    ...patientEdges.map(withOwnDemographics),
    edge('sor-longest', 'The SOR id has 18 digits, more than a double holds.', {
      ...asText,
      ...ofSender({ sor: sorId('99999991') }),
    }),
    edge('provider-number-zeros', 'The provider number starts with zeros.', {
      ...asText,
      ...ofSender({ providerNumber: '009901' }),
    }),
    edge('author-named-as-patient', "The author has the patient's name.", {
      hint: "Find the author by following the Composition's reference.",
      ...entering((order) => {
        const { family, given } = firstObject(order.patient) ?? {};
        order.author = { family, given };
      }),
    }),
    ...oddTimes.map(([name, what, time]) =>
      timeEdge(`updated/${name}`, `All is recorded ${what}.`, {
        sentAt: time,
        ...entering((order) => setTimes(Object.assign(order, { updated: time }), time)),
      }),
    ),
  ];
}

/** Document 2 says what stands for a name that is missing. */
export const protectedNameEdge: Variation = edge('name-protected', "The patient's name is protected.", {
  source: documentPage,
  hint: 'Write ADRESSEBESKYTTET for a given or family name that is missing.',
  ...entering(({ patient }) => isObject(patient) && Object.assign(patient, { family: '', given: [] })),
});
