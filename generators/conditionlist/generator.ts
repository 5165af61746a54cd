import fc, { type Arbitrary } from 'fast-check';
import { firstObject, objects } from '../../fhir/select.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { diagnosisTypes, documentSystems } from '../../profiles/document/codes.js';
import { oneOf, optional, record, withoutUnset } from '../arbitraries/basics.js';
import { professionalModel } from '../arbitraries/people.js';
import { danishText } from '../arbitraries/text.js';
import type { Breaker } from '../breakers/breaker.js';
import { appendValue } from '../breakers/edit.js';
import { remove, set } from '../breakers/written.js';
import { onDocument } from '../document/breakers.js';
import { type Before, documentPlan } from '../document/plan.js';
import type { PersonName } from '../domain.js';
import type { PlannedMessage } from '../messaging/plan.js';
import type { InstanceOptions } from '../options.js';
import type { StandardGenerator } from '../standard.js';
import { composeConditionList } from './build.js';
import type { ConditionListOrder, Diagnosis, DiagnosisCode } from './order.js';
import { listVariations } from './variations.js';

// Paired by a language model, and read by no clinician.
const known: [icpc: string, display: string, sks: string, display: string][] = [
  ['K86', 'Ukompliceret hypertension', 'DI109', 'Essentiel hypertension'],
  ['T90', 'Diabetes type 2', 'DE119', 'Type 2-diabetes uden komplikationer'],
  ['R96', 'Astma', 'DJ459', 'Astma UNS'],
  ['K78', 'Atrieflimren/atrieflagren', 'DI489', 'Atrieflagren eller atrieflimren UNS'],
  ['L90', 'Artrose i knæ', 'DM179', 'Knæledsartrose UNS'],
  ['L95', 'Osteoporose', 'DM819', 'Osteoporose UNS'],
  ['T86', 'Hypothyreose/myksødem', 'DE039', 'Hypotyroidisme UNS'],
  ['N89', 'Migræne', 'DG439', 'Migræne UNS'],
  ['S91', 'Psoriasis', 'DL409', 'Psoriasis UNS'],
];

const daySeconds = 24 * 3600;

function diagnosis(options: InstanceOptions): Arbitrary<(before: Before) => Diagnosis> {
  const isComplete = options.style === 'realistic' || options.detail !== undefined;
  const kept = oneOf<(keyof DiagnosisCode)[]>(
    isComplete ? [['code', 'display']] : [['code', 'display'], ['code', 'display'], ['code'], ['display'], []],
  );
  const part = (names: (keyof DiagnosisCode)[], whole: DiagnosisCode): DiagnosisCode | undefined =>
    names.length > 0 ? Object.fromEntries(names.map((name) => [name, whole[name]])) : undefined;
  return record({
    codes: oneOf(known),
    parts: fc.tuple(kept, kept),
    status: oneOf(['current', 'resolved']),
    type: optional(oneOf(['episode', 'encounter']), options),
    age: fc.nat(3000).map((days) => days * daySeconds),
    hasOnset: optional(fc.constant(true), options),
    hasEnded: optional(fc.constant(true), options),
    note: optional(
      options.style === 'realistic' ? fc.constant('Drøftet med pårørende.') : danishText(options),
      options,
      3,
    ),
  }).map(
    ({ codes, parts, status, type, age, hasOnset, hasEnded, note }) =>
      (before) =>
        withoutUnset({
          icpc: part(parts[0], { code: codes[0], display: codes[1] }),
          sks: part(parts[1], { code: codes[2], display: codes[3] }),
          status: hasEnded && options.detail ? 'resolved' : status,
          type,
          recorded: before(age),
          onset: hasOnset && before(age + 30 * daySeconds),
          abatement: hasEnded && (options.detail || status === 'resolved') ? before(Math.floor(age / 2)) : undefined,
          note,
        }),
  );
}

function plan(release: Release, options: InstanceOptions): Arbitrary<PlannedMessage[]> {
  const { given, family } = professionalModel(options, release);
  const [minLength, maxLength] = options.detail ? (options.detail === 'full' ? [2, 2] : [1, 1]) : [1, 6];
  const content = record({
    shared: fc.array(diagnosis(options), { minLength, maxLength }),
    hidden: optional(fc.tuple(diagnosis(options), oneOf(['private', 'off-card', 'other-clinic'])), options, 3),
    attester: optional(record<PersonName>({ given, family }), options, 4),
  }).map(({ shared, hidden, attester }) => (before: Before) => ({
    standard: 'conditionlist' as const,
    diagnoses: [
      ...(hidden ? [{ ...hidden[0](before), withheld: hidden[1] }] : []),
      ...shared.map((one) => one(before)),
    ],
    attester,
  }));
  return documentPlan<ConditionListOrder>(release, options, content);
}

const breakers: Breaker[] = [
  onDocument('document-identifier/same-as-id', "The Bundle's identifier is its id.", ({ bundle }) =>
    set(firstObject(bundle.identifier), 'value', `urn:uuid:${String(bundle.id)}`),
  ),
  onDocument(
    'document-identifier/version-1',
    "The Bundle's identifier is a UUID of version 1.",
    ({ bundle, identifier }) => set(firstObject(bundle.identifier), 'value', identifier?.replace(/(-\w{4}-)4/, '$11')),
  ),
  onDocument('diagnosis-listed', 'A diagnosis is listed twice.', ({ sections }, draft) => {
    const { node } = draft.choose(sections);
    const again = { ...draft.choose(objects(node.entry)) };
    appendValue(node, 'entry', again);
    return { node: again };
  }),
  onDocument(
    'diagnosis-text',
    "A diagnosis's text is the ICPC display, although there is an SKS one.",
    ({ diagnoses }, draft) => {
      const { node, icpc } = draft.choose(diagnoses);
      return set(firstObject(node.code), 'text', icpc?.display);
    },
  ),
  onDocument('diagnosis-clinical-status', 'A "problem-list-item" has no clinicalStatus.', ({ diagnoses }, draft) => {
    const { node } = draft.choose(diagnoses);
    node.category = [
      { coding: [{ system: documentSystems.conditionCategory, code: diagnosisTypes.episode }] },
      ...objects(node.category).slice(-1),
    ];
    for (const name of ['abatementDateTime', 'clinicalStatus']) remove(node, name);
    return { node, child: 'clinicalStatus' };
  }),
  onDocument('diagnosis-note', 'A diagnosis has a note.', ({ diagnoses }, draft) =>
    set(draft.choose(diagnoses).node, 'note', [{ text: 'Kun til lægens eget brug.' }]),
  ),
];

export const conditionListGenerator: StandardGenerator<ConditionListOrder> = {
  standard: 'conditionlist',
  compose: composeConditionList,
  plan,
  fullVariants: () => [{}],
  options: () => ({}),
  needsCpr: true,
  breakers,
  variations: listVariations,
};
