import fc, { type Arbitrary } from 'fast-check';
import { firstObject } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { ekgTitle, ekgType, longestRemark } from '../../profiles/ekg/profiles.js';
import { either, oneOf, optional, record, withoutUnset } from '../arbitraries/basics.js';
import { danishText } from '../arbitraries/text.js';
import type { Breaker } from '../breakers/breaker.js';
import { set } from '../breakers/written.js';
import type { Composer } from '../building/composer.js';
import { pdfOfSize } from '../building/files.js';
import { onDocument, withData } from '../document/breakers.js';
import { addCarrier, addParticipants, closeDocument, refuse } from '../document/build.js';
import { documentEdges, protectedNameEdge } from '../document/edges.js';
import { type Before, documentPlan } from '../document/plan.js';
import { edge, entering, field, largestFile } from '../messaging/edges.js';
import type { PlannedMessage } from '../messaging/plan.js';
import { anIndex } from '../option-checks.js';
import type { InstanceOptions } from '../options.js';
import type { StandardGenerator } from '../standard.js';
import type { Variation } from '../variations/variation.js';
import type { EkgOrder } from './order.js';

function compose(composer: Composer, order: EkgOrder): Resource {
  const { start, end, time, note } = order;
  if ((start === undefined) === (time === undefined)) refuse(composer, 'it needs either "start" or "time"');
  if (end !== undefined && start === undefined) refuse(composer, '"end" needs "start"');
  const { patient, institution, practitioner, role } = addParticipants(composer, order);
  const file = { contentType: 'application/pdf', data: order.attachment.data, title: ekgTitle };
  const recording = addCarrier(composer, 'MedComEkgRecordingObservation', ekgType, file, {
    subject: patient,
    effectiveDateTime: time,
    effectivePeriod: { start, end },
    performer: [institution],
    note: [{ text: note }],
  });
  return closeDocument(composer, {
    type: ekgType,
    title: ekgTitle,
    subject: patient,
    authors: [institution, role ?? practitioner],
    updated: order.updated,
    period: { start: start ?? time, end },
    entries: [recording],
  });
}

const remarks = ['Patienten var urolig under optagelsen.', 'Optaget siddende.\nV6 sidder lavt på grund af forbinding.'];

function plan(release: Release, options: InstanceOptions): Arbitrary<PlannedMessage[]> {
  const content = record({
    size: fc.integer({ min: 620, max: 900 }),
    isTimed: either(options, fc.constant(true), fc.constant(false)),
    seconds: optional(fc.integer({ min: 10, max: 300 }), options),
    note: optional(options.style === 'realistic' ? oneOf(remarks) : danishText(options), options),
  }).map(({ size, isTimed, seconds, note }) => (before: Before) => ({
    standard: 'ekg' as const,
    attachment: { data: pdfOfSize(size) },
    ...withoutUnset(
      isTimed ? { start: before(600), end: seconds ? before(600 - seconds) : undefined } : { time: before(600) },
    ),
    note,
  }));
  return documentPlan<EkgOrder>(release, options, content);
}

const breakers: Breaker[] = [
  withData('recording-pdf', 'The PDF is encoded as base64 twice.', (bytes) => bytes.toString('base64')),
  onDocument('unused-elements', "The Composition's event has a code.", ({ composition }) =>
    set(firstObject(composition.event), 'code', [{ text: 'Hvile-EKG' }]),
  ),
];

function variations(): Variation[] {
  const file = { hint: 'Keep the PDF byte for byte, at any size.' };
  const ofSize = (bytes: number): { attachment: { data: string } } => ({ attachment: { data: pdfOfSize(bytes) } });
  return [
    ...documentEdges(
      [{ ...field('note', 'note', 'note'), isProse: true, most: longestRemark }],
      (order, time) => (order.start = time),
    ),
    protectedNameEdge,
    edge(largestFile, 'The recording is large.', {
      ...file,
      size: { edge: 6_300_000, unit: 'byte' },
      ...entering((order, size) => Object.assign(order, ofSize(size))),
    }),
    ...[1500, 1501, 1502].map((size, padding) =>
      edge(`attachment-padding-${padding}`, `The PDF has ${size} bytes, which decides how its base64 ends.`, {
        ...file,
        ...entering((order) => Object.assign(order, ofSize(size))),
      }),
    ),
  ];
}

export const ekgGenerator: StandardGenerator<EkgOrder> = {
  standard: 'ekg',
  compose,
  plan,
  fullVariants: () => [{}, { alternative: 1 }],
  options: () => ({ alternative: anIndex }),
  needsCpr: true,
  breakers,
  variations,
};
