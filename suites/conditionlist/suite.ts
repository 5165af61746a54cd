import { sharedDiagnoses } from '../../generators/conditionlist/build.js';
import type { ConditionListOrder, Diagnosis, DiagnosisCode } from '../../generators/conditionlist/order.js';
import type { StatedCode, StatedDiagnosis } from '../../profiles/document/reading.js';
import { danishTime, joined, type Words, words } from '../../reports/words.js';
import { authorTopic, type DocumentScenario, type DocumentSuite } from '../document/standard.js';
import type { EntryRow } from '../standard.js';
import { checkList, listRules } from './check.js';
import { anxiety, asthma, ended, migraine } from './diagnoses.js';
import { listReceiving } from './receive-protocol.js';
import { listSending } from './send-protocol.js';

const { recorded } = anxiety;

function cards(id: string, what: string, ...all: Diagnosis[][]): DocumentScenario<ConditionListOrder> {
  return { id, what, orders: (plain) => all.map((diagnoses) => ({ ...plain, diagnoses })) };
}

function scenarios(): DocumentScenario<ConditionListOrder>[] {
  const incomplete = [
    {},
    { icpc: { code: 'A00' } },
    { sks: { display: 'Årskontrol' } },
    { sks: { code: 'D?', display: '-' } },
  ];
  return [
    cards('new', 'a card with one diagnosis', [asthma]),
    cards('several', 'a card with several diagnoses', [asthma, ended, anxiety]),
    cards('note', 'a diagnosis without its note', [{ ...asthma, note: 'Ryger fortsat i smug.' }]),
    cards('private', 'a card without its private diagnosis', [asthma, { ...anxiety, withheld: 'private' }]),
    cards('off-card', 'a card without a diagnosis that is not on it', [{ ...anxiety, withheld: 'off-card' }, asthma]),
    cards('other-clinic', "a card without another clinic's diagnoses", [
      { ...anxiety, withheld: 'other-clinic' },
      asthma,
    ]),
    cards('added', 'a card before and after two diagnoses are added', [asthma], [asthma, migraine, anxiety]),
    cards(
      'changed',
      'a card on which a diagnosis ends and then returns',
      [asthma, migraine],
      [asthma, ended],
      [asthma, migraine],
    ),
    cards('deleted', 'a card before and after a diagnosis is deleted', [asthma, anxiety], [asthma]),
    cards('all-deleted', 'a card until its last diagnosis is deleted', [asthma], []),
    cards(
      'all-private',
      'a card until its only diagnosis is made private',
      [anxiety],
      [{ ...anxiety, withheld: 'private' }],
    ),
    cards(
      'incomplete',
      'diagnoses that lack codes and displays',
      incomplete.map((one) => ({ ...one, status: 'current', recorded })),
    ),
    {
      id: 'attester',
      what: 'a card with an author and an attester',
      orders: (plain) => [
        { ...plain, author: { family: 'Holm', given: ['Mette'] }, attester: { family: 'Bøgh', given: ['Åge'] } },
      ],
    },
  ];
}

function codeIn(stated: StatedCode | undefined): DiagnosisCode {
  return { code: stated?.code, display: stated?.display };
}

/** Its `note` is nothing, so that a consumer which shows one is found out. */
function diagnosisIn({ icpc, sks, text, status, type, recorded, onset, abatement }: StatedDiagnosis): object {
  return { icpc: codeIn(icpc), sks: codeIn(sks), text, status, type, recorded, onset, abatement, note: undefined };
}

function diagnosisRow(diagnosis: Diagnosis): EntryRow {
  const { icpc, sks, status, type, recorded, onset, abatement, note, withheld } = diagnosis;
  const coded = (name: string, { code, display }: DiagnosisCode = {}): string =>
    `${name} ${code ?? '–'} ${display === undefined ? '–' : `"${display}"`}`;
  const at = (label: Words, time: string | undefined): Words | undefined =>
    time ? joined([label, danishTime(time)]) : undefined;
  const parts = [
    coded('ICPC', icpc),
    coded('SKS', sks),
    { current: 'aktuel', resolved: 'relevant' }[status],
    type && { episode: 'forløb', encounter: 'kontakt' }[type],
    at(words('registreret', 'registered'), recorded),
    at(words('debut', 'onset'), onset),
    at(words('afsluttet', 'ended'), abatement),
    note && words(`med tillægsteksten "${note}"`, `with the note "${note}"`),
    withheld &&
      {
        private: words('markeret som privat', 'marked as private'),
        'off-card': words('ikke på kortet', 'not on the card'),
        'other-clinic': words('i den anden klinik', 'at another clinic'),
      }[withheld],
  ];
  return [words('Diagnose', 'Diagnosis'), joined(parts, ', ')];
}

function completenessOf({ icpc, sks, text }: StatedDiagnosis): string {
  if (icpc?.code && sks?.code) return 'ICPC and SKS';
  if (icpc?.code ?? sks?.code) return 'one code';
  return text === undefined ? 'neither code nor text' : 'text alone';
}

export const conditionListSuite: DocumentSuite<ConditionListOrder> = {
  standard: 'conditionlist',
  scenarios,
  rules: Object.values(listRules),
  demanded: [
    'document-identifier',
    'diagnosis-listed',
    'diagnosis-text',
    'diagnosis-clinical-status',
    'diagnosis-note',
  ],
  check: checkList,
  givesNone: (order) => sharedDiagnoses(order).length === 0,
  understanding: ({ diagnoses }) => ({ diagnoses: diagnoses.map(diagnosisIn) }),
  topics: [
    {
      title: 'Diagnoses in a document',
      required: ['one', 'several'],
      shownBy: ({ diagnoses }) => [diagnoses.length > 1 ? 'several' : 'one'],
    },
    {
      title: 'Statuses',
      required: ['current', 'resolved'],
      shownBy: ({ diagnoses }) => diagnoses.flatMap(({ status }) => status ?? []),
    },
    {
      title: 'Types',
      required: ['episode', 'encounter'],
      shownBy: ({ diagnoses }) => diagnoses.flatMap(({ type }) => type ?? []),
    },
    {
      title: 'Codes',
      required: ['ICPC and SKS', 'one code', 'text alone', 'neither code nor text'],
      shownBy: ({ diagnoses }) => diagnoses.map(completenessOf),
    },
    authorTopic,
  ],
  optionalElements: [
    'Composition.event',
    'Condition.note',
    ...['FSIIIConditionCode', 'SCTConditionCode', 'FFBConditionCode'].map((slice) => `Condition.code.coding:${slice}`),
    'Organization.identifier:Ydernummer',
  ],
  entries: (order) => order.diagnoses.map(diagnosisRow),
  protocols: { send: listSending, receive: listReceiving },
};
