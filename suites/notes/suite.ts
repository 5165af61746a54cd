import { quote } from '../../fhir/wording.js';
import type { NotesOrder } from '../../generators/notes/order.js';
import { linesOf, runsOf, styleDifference } from '../../profiles/document/html.js';
import { providerRules } from '../document/rules.js';
import {
  authorTopic,
  type DocumentComparison,
  type DocumentScenario,
  type DocumentSuite,
} from '../document/standard.js';
import { Comparer, type Differences, sameInstant } from '../messaging/compare.js';
import { demand, orderRules } from '../messaging/rules.js';

const formatting = demand(
  'order/formatting',
  'A note keeps its bold, italic, underlined and monospaced text.',
  'Write each style with b, i, u or tt.',
);

const start = '2025-06-02T09:24:00+02:00';
const author = { family: 'Holm', given: ['Mette'], role: { code: 'laege' } };

function notes(id: string, what: string, ...changes: Partial<NotesOrder>[]): DocumentScenario<NotesOrder> {
  return {
    id,
    what,
    orders: (plain) => changes.map((change) => ({ ...plain, start, html: '<p>Kontrol om en uge.</p>', ...change })),
  };
}

/** A system may mark the note up in its own way, so only what a reader sees is compared. */
function* check({ order, document, mayNotBackdate }: DocumentComparison<NotesOrder>): Differences {
  const { note, observations, composition, times } = document;
  const [found] = observations;
  if (!found) return;
  const [ordered, runs] = [runsOf(order.html), note?.runs ?? []];
  const node = note?.node ?? found.node;
  const words = [...new Comparer(orderRules.text, node).equal('The note', linesOf(ordered), note && linesOf(runs))];
  yield* words;
  const difference = words.length === 0 && styleDifference(ordered, runs);
  if (difference) {
    const [wanted, given] = [difference.expected, difference.found].map((styles) => styles || 'plain');
    yield new Comparer(formatting, node).fault(
      `From ${quote(difference.from)} on, the note is ${given}, but should be ${wanted}.`,
    );
  }
  if (mayNotBackdate) return;
  yield* new Comparer(providerRules.times, found.node, 'effectiveDateTime').equal(
    'The time of creation',
    order.start,
    found.time,
    sameInstant,
  );
  // The end is only to be given if the system knows it.
  if (times.end !== undefined)
    yield* new Comparer(providerRules.times, composition, 'event').among(
      'The end of the note',
      order.end,
      [times.end],
      sameInstant,
    );
}

export const notesSuite: DocumentSuite<NotesOrder> = {
  standard: 'notes',
  scenarios: () => [
    notes('new', 'a plain note', {}),
    notes('lines', 'a note with æ, ø, å and line breaks', {
      html: '<p>Træt.<br/>Såret er rødt.</p><p>Puls &lt; 100 &amp; regelmæssig</p>',
    }),
    notes('styles', 'a note with all four styles', {
      html: '<p><b>Plan:</b> <i>uændret</i> dosis, <u>ingen</u> NSAID. <tt>BT 138/82</tt></p>',
    }),
    notes('author', 'a note with its author and the end of its writing', { author, end: '2025-06-02T09:31:00+02:00' }),
    notes('updated-later', 'a note that was updated the day after', { updated: '2025-06-03T13:05:00+02:00' }),
    notes(
      'changed',
      'a note before and after a change',
      { author },
      { author, html: '<p>Kontrol om <b>to</b> uger.</p>' },
    ),
  ],
  rules: [formatting],
  demanded: [],
  check,
  understanding: ({ note, observations: [found], times }) => ({
    html: note?.html,
    plainText: note?.text,
    start: found?.time,
    end: times.end,
  }),
  topics: [
    {
      title: 'Formatting',
      required: [],
      optional: ['line break', 'bold', 'italic', 'underline', 'monospace'],
      shownBy: ({ note }) =>
        (note?.runs ?? []).flatMap(({ text, styles }) => [...styles, ...(text.includes('\n') ? ['line break'] : [])]),
    },
    authorTopic,
  ],
  optionalElements: ['Observation.performer:practitioner', 'Observation.performer:practitionerRole'],
};
