import { createHash } from 'node:crypto';
import { firstString } from '../../fhir/select.js';
import { pdfOfSize } from '../../generators/building/files.js';
import type { EkgOrder } from '../../generators/ekg/order.js';
import { bytesOf } from '../../profiles/document/reading.js';
import { providerRules } from '../document/rules.js';
import {
  authorTopic,
  type DocumentComparison,
  type DocumentScenario,
  type DocumentSuite,
} from '../document/standard.js';
import { Comparer, type Differences, sameInstant } from '../messaging/compare.js';
import { orderRules } from '../messaging/rules.js';

const [start, end] = ['2025-06-02T09:24:00+02:00', '2025-06-02T09:24:30+02:00'];
const author = { family: 'Holm', given: ['Mette'], role: { code: 'sygeplejerske' } };

function recordings(id: string, what: string, ...changes: Partial<EkgOrder>[]): DocumentScenario<EkgOrder> {
  return { id, what, orders: (plain) => changes.map((change) => ({ ...plain, start, ...change })) };
}

function* check({ order, document }: DocumentComparison<EkgOrder>): Differences {
  const [found, extra] = document.observations;
  if (!found) return;
  if (extra)
    yield new Comparer(orderRules.attachments, extra.node).fault('The document has a recording that was not ordered.');
  const file = new Comparer(orderRules.attachments, found.attachment ?? found.node);
  yield* file.bytes('the recording', order.attachment.data, firstString(found.attachment, 'data'));
  const timed = new Comparer(providerRules.times, found.node);
  yield* timed.equal('The start of the recording', order.start, found.start, sameInstant);
  yield* timed.equal('The end of the recording', order.end, found.end, sameInstant);
  if (order.time !== undefined) yield* timed.equal('The time of the recording', order.time, found.time, sameInstant);
  yield* new Comparer(orderRules.text, found.node, 'note').equal('The note', order.note, found.notes[0]);
}

export const ekgSuite: DocumentSuite<EkgOrder> = {
  standard: 'ekg',
  scenarios: () => [
    recordings('new', 'a recording with its start', {}),
    recordings('period', 'a recording with its start and end', { end }),
    recordings('start-unknown', 'a recording whose start is not known', { start: undefined, time: start }),
    recordings('note', 'a note with æ, ø, å and line breaks', {
      note: 'Urolig.\nV2 løsnede sig på højre side.\n\nPuls < 50 & "svimmel"',
    }),
    recordings('author', 'a recording with its author', { author }),
    recordings(
      'two-recordings',
      'two recordings by one author',
      { author },
      { author, start: end, attachment: { data: pdfOfSize(2000) } },
    ),
  ],
  demanded: ['recording-pdf', 'unused-elements'],
  check,
  understanding({ observations: [found] }) {
    const bytes = bytesOf(found?.attachment);
    const attachment = bytes && { sha256: createHash('sha256').update(bytes).digest('hex') };
    // A consumer with one field for the time may put either in it.
    const time = found?.start ?? found?.time;
    return { attachment, start: time, time, end: found?.end, note: found?.notes[0] };
  },
  topics: [
    {
      title: 'Times of recording',
      required: ['start'],
      optional: ['end', 'start unknown'],
      shownBy: ({ observations }) =>
        observations.flatMap((one) => [one.start ? 'start' : 'start unknown', ...(one.end ? ['end'] : [])]),
    },
    authorTopic,
  ],
  optionalElements: [
    'Observation.note',
    'Observation.effective[x]:effectiveDateTime',
    'Observation.effective[x]:effectivePeriod.end',
  ],
};
