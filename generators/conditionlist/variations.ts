import { objects } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import { systems } from '../../profiles/codes/urls.js';
import type { ClinicalDocument } from '../../profiles/document/reading.js';
import { guidePages } from '../../profiles/written/rule.js';
import { timeText } from '../building/stamp.js';
import { documentEdges } from '../document/edges.js';
import { entering, type Field } from '../messaging/edges.js';
import { family, type Variation } from '../variations/variation.js';

const source = `${guidePages}/conditionlist/1.0.1/StructureDefinition-medcom-conditionlist-condition.html`;
const hint = 'Old diagnoses are incomplete. Keep each one, with its codes and text as they are.';
const listed = family({ kind: 'extent', source, hint });
const company = family<ClinicalDocument>({ kind: 'company', source, hint });

const recorded = '2021-03-15T10:20:00+01:00';
const [icpc, sks] = [
  { code: 'R96', display: 'Astma' },
  { code: 'DJ459', display: 'Astma UNS' },
];

function diagnosing(make: (size: number) => FhirObject[]): Pick<Variation, 'enter'> {
  return entering(
    (order, size) => (order.diagnoses = make(size).map((one) => ({ status: 'current', recorded, ...one }))),
  );
}

const displayField: Field = {
  name: 'diagnosis-text',
  label: "diagnosis's text",
  write: (order, display) => objects(order.diagnoses).forEach((one) => (one.sks = { code: sks.code, display })),
};

const cards: [name: string, summary: string, ...diagnoses: FhirObject[]][] = [
  ['blank', 'A diagnosis has neither a code nor a text.', { icpc, sks }, {}],
  ['only-icpc', 'A diagnosis has only an ICPC code, whose display is then its text.', { icpc }],
  ['only-sks', 'A diagnosis has only an SKS code.', { sks }],
  ['no-displays', 'A diagnosis has codes without displays.', { icpc: { code: icpc.code }, sks: { code: sks.code } }],
  [
    'no-codes',
    'A diagnosis has displays without codes.',
    { icpc: { display: icpc.display }, sks: { display: sks.display } },
  ],
  ['sks-without-display', 'Only the ICPC code has a display.', { icpc, sks: { code: sks.code } }],
  [
    'odd-codes',
    'The codes are in no code list.',
    ...['?', '0', 'j459', 'D J45', 'DJ45.90'].map((code) => ({ icpc: { ...icpc, code }, sks: { ...sks, code } })),
  ],
  ['same-twice', 'Two diagnoses are the same in everything.', { icpc, sks }, { icpc, sks }],
  [
    'same-code',
    'One code stands as both resolved and current.',
    { icpc, sks, status: 'resolved', abatement: recorded },
    { icpc, sks, recorded: '2023-05-02T09:00:00+02:00' },
  ],
  [
    'dates-only',
    "A diagnosis's times are dates alone.",
    { icpc, sks, recorded: '2021-03-15', onset: '2019-01-01', abatement: '2022-06-30' },
  ],
  ['onset-1938', 'A diagnosis began before 1970.', { icpc, sks, onset: '1938-11-02T00:00:00+01:00' }],
];

export function listVariations(): Variation[] {
  return [
    ...documentEdges([displayField], (order, time) => objects(order.diagnoses).forEach((one) => (one.recorded = time))),
    ...cards.map(([name, summary, ...diagnoses]) =>
      listed(
        `diagnosis/${name}`,
        summary,
        diagnosing(() => diagnoses),
      ),
    ),
    listed('many/diagnoses', 'The card has many diagnoses.', {
      size: { edge: 300, unit: 'diagnosis code' },
      ...diagnosing((size) =>
        Array.from({ length: size }, (_, index) => ({
          sks: { code: `DZ${100 + index}`, display: `Diagnose ${index + 1}` },
          recorded: timeText(1_600_000_000 + index * 3600),
        })),
      ),
    }),
    company('diagnosis-note', 'A diagnosis has a note, which must not be shown.', {
      hint: 'Take the document, and show no Condition.note.',
      breaks: ['written/diagnosis-note'],
      change: ({ message }) =>
        message.diagnoses.forEach(({ node }) => (node.note ??= [{ text: 'Kun til lægens eget brug.' }])),
    }),
    company('diagnosis-other-system', 'A diagnosis has a SNOMED CT code before its others.', {
      change({ message }) {
        for (const code of objects(message.ofType('Condition'), 'code'))
          code.coding = [{ system: systems.snomed, code: '195967001' }, ...objects(code.coding)];
      },
    }),
  ];
}
