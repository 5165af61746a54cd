import { has, objects } from '../../fhir/select.js';
import type { Measurement } from '../../generators/domain.js';
import type { HomeCareObservationOrder } from '../../generators/homecareobservation/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { inLanguage, joined, words } from '../../reports/words.js';
import {
  activityShown,
  attachmentKinds,
  attachmentRow,
  codesIn,
  type EntryRow,
  messageKinds,
  patientRows,
  type StandardSuite,
  type Topic,
} from '../standard.js';
import { labelOf, timeOf } from '../view/sketch.js';
import { checkReport } from './check.js';
import { reportReceiving } from './receive-protocol.js';
import { reportSending } from './send-protocol.js';
import { reportScenarios } from './scenarios.js';

function measurementRows({ codes, quantity, text, time, note }: Measurement, release: Release): EntryRow[] {
  const result = quantity ? joined([quantity.comparator, quantity.value, quantity.unit]) : `"${text}"`;
  const names = codes.map((code) =>
    joined(
      [code.code, labelOf({ ...code }, release)].filter(
        (name, index) => index === 0 || inLanguage(name ?? '', 'en') !== code.code,
      ),
    ),
  );
  return [
    [words('Måling', 'Measurement'), joined([joined(names, ', '), result], ': ')],
    [words('Prøvetid', 'Sampled'), timeOf(time)],
    [words('Analysekommentar', 'Analysis comment'), note],
  ];
}

function topics(release: Release): Topic[] {
  const values = ['valueQuantity', 'valueString'];
  return [
    {
      title: messageKinds,
      required: ['new-message'],
      optional: ['modified-message', 'retract-message'],
      shownBy: activityShown,
    },
    {
      title: 'Kinds of result',
      required: values,
      shownBy: ({ content }) => values.filter((name) => content.measurements?.some(({ node }) => has(node, name))),
    },
    {
      title: 'Attachment types',
      required: [],
      optional: codesIn(release, valueSets.attachmentTypes),
      shownBy: ({ content }) => objects(content.media, 'content').flatMap(attachmentKinds),
    },
  ];
}

export const homeCareObservationSuite: StandardSuite<HomeCareObservationOrder> = {
  standard: 'homecareobservation',
  scenarios: reportScenarios,
  check: checkReport,
  optionalFeatures: ({ action, attachments }) => ({
    corrections: action === 'modify',
    cancellations: action === 'retract',
    attachments: attachments?.length,
  }),
  asFirst: (order) => ({ ...order, action: 'new', previous: undefined }),
  topics,
  optionalElements: ['Provenance.entity', 'DiagnosticReport.media', 'Media'],
  protocols: { send: reportSending, receive: reportReceiving },
  entries: (order, release) => [
    ...patientRows(order),
    ...(order.action === 'retract' ? [] : order.measurements).flatMap((one) => measurementRows(one, release)),
    ...(order.attachments ?? []).map(attachmentRow),
    [words('Klinisk kommentar', 'Comment'), order.comment],
    [
      words('Samtykke', 'Consent'),
      order.consentRefused && words('Patienten frabeder sig deling', 'The patient refuses to have it shared'),
    ],
  ],
};
