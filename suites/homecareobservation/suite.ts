import { has, objects } from '../../fhir/select.js';
import { tinyFile } from '../../generators/building/files.js';
import type { Measurement } from '../../generators/domain.js';
import type { HomeCareObservationOrder } from '../../generators/homecareobservation/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { systems, valueSets } from '../../profiles/codes/urls.js';
import { inTurn, type Scenario } from '../messaging/scenario.js';
import {
  activityShown,
  attachmentKinds,
  attachmentRow,
  codesIn,
  type EntryRow,
  messageKinds,
  type StandardSuite,
  type Topic,
} from '../standard.js';
import { checkReport } from './check.js';

function measured(code: string, result: Partial<Measurement>): Measurement {
  return { codes: [{ system: systems.npu, code }], time: '2025-06-02T09:24:00+02:00', ...result };
}

const pulse = measured('NPU21692', { quantity: { value: '92', unit: '1/min' } });
const temperature = measured('NPU08676', { quantity: { value: '37.0', unit: '°C' } });
const nitrite = measured('NPU21578', { text: 'Negativ' });

function reports(id: string, what: string, ...changes: Partial<HomeCareObservationOrder>[]): Scenario {
  const steps: Scenario['steps'] = (stage) =>
    inTurn(
      ...changes.map((change) => ({ ...stage.plain<HomeCareObservationOrder>(), measurements: [pulse], ...change })),
    );
  return { id, what, steps };
}

function scenarios(): Scenario[] {
  const attachments = [{ title: 'EKG', contentType: 'image/png', data: tinyFile('image/png') }];
  return [
    reports('new', 'a report of one measurement', {}),
    reports('new-decimal', 'a temperature of 37.0', { measurements: [temperature] }),
    reports('new-text-result', 'a result in words', { measurements: [nitrite] }),
    reports('new-several', 'several measurements, one with a note', {
      measurements: [{ ...pulse, note: 'Målt efter gåtur.' }, temperature, nitrite],
    }),
    reports('new-comment', 'a comment with æ, ø, å and line breaks', {
      comment: 'Træt.\nSåret er rødt.\n\nPuls < 100',
    }),
    reports('new-file', 'a report with a picture', { attachments }),
    reports('new-consent-refused', 'a report that the patient will not have shared', { consentRefused: true }),
    reports(
      'modify',
      'a correction',
      {},
      { action: 'modify', measurements: [temperature], comment: 'Forkert måling.' },
    ),
    reports('retract', 'a cancellation', {}, { action: 'retract', comment: 'Forkert patient.' }),
  ];
}

function measurementRow({ codes, quantity, text, time, note }: Measurement): EntryRow {
  const result = quantity ? `${quantity.value} ${quantity.unit}` : `"${text}"`;
  return [
    'Measurement',
    `${codes.map(({ code }) => code).join(', ')}: ${result}, at ${time}${note ? `, with the note "${note}"` : ''}`,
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
  scenarios,
  check: checkReport,
  optionalFeatures: ({ action, attachments }) => ({
    corrections: action === 'modify',
    cancellations: action === 'retract',
    attachments: attachments?.length,
  }),
  asFirst: (order) => ({ ...order, action: 'new', previous: undefined }),
  topics,
  optionalElements: ['Provenance.entity', 'DiagnosticReport.media', 'Media'],
  entries: (order) => [
    ...(order.action === 'retract' ? [] : order.measurements).map(measurementRow),
    ...(order.attachments ?? []).map(attachmentRow),
    ['Comment', order.comment],
    ['Consent', order.consentRefused && 'The patient refuses to have it shared'],
  ],
};
