import fc, { type Arbitrary } from 'fast-check';
import type { Resource } from '../../fhir/value.js';
import { escapeText } from '../../fhir/xml/text.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { noteTitle, noteType } from '../../profiles/notes/profiles.js';
import { oneOf, optional, record } from '../arbitraries/basics.js';
import { danishText } from '../arbitraries/text.js';
import type { Composer } from '../building/composer.js';
import { withData } from '../document/breakers.js';
import { addCarrier, addParticipants, closeDocument, refuse } from '../document/build.js';
import { documentEdges, protectedNameEdge } from '../document/edges.js';
import { type Before, documentPlan } from '../document/plan.js';
import { edge, entering, type Field } from '../messaging/edges.js';
import type { PlannedMessage } from '../messaging/plan.js';
import { anIndex } from '../option-checks.js';
import type { InstanceOptions } from '../options.js';
import type { StandardGenerator } from '../standard.js';
import type { Variation } from '../variations/variation.js';
import type { NotesOrder } from './order.js';

function compose(composer: Composer, order: NotesOrder): Resource {
  const { html, start, end } = order;
  if (html.trim() === '') refuse(composer, 'the note is empty');
  const { patient, institution, practitioner, role } = addParticipants(composer, order);
  const file = { contentType: 'text/html', data: Buffer.from(html).toString('base64') };
  const note = addCarrier(composer, 'MedComNotesObservation', noteType, file, {
    subject: patient,
    effectiveDateTime: start,
    performer: [institution, role, practitioner].filter((one) => one !== undefined),
  });
  return closeDocument(composer, {
    type: noteType,
    title: `${noteTitle} ${order.patient.cpr}`,
    subject: patient,
    authors: [institution, practitioner],
    updated: order.updated,
    period: { start, end },
    entries: [note],
  });
}

function asHtml(text: string, tags: string[] = []): string {
  return tags.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, escapeText(text).replace(/\r?\n/g, '<br/>'));
}

// Written by a language model, and read by no clinician.
const stories = [
  '<p>Hoste og feber i fire dage.</p><p><b>Obj.:</b> Tp. 38,4. St.p. med krepitation basalt dxt.<br/>CRP <tt>86</tt> mg/L.</p><p><b>Plan:</b> Penicillin i 5 dage. <u>Kontrol ved forværring.</u></p>',
  '<p>Årskontrol for <b>hypertension</b>. Velbefindende.</p><p>Hjemme-BT <tt>132/78</tt>. Kreatinin normal.<br/>Fortsætter <i>uændret</i> behandling.</p>',
  '<p>Vrid af venstre ankel i går. Kan støtte.</p><p><b>Obj.:</b> Let hævelse lateralt, <i>ingen</i> knogleømhed.<br/>Råd om aflastning og øvelser.</p>',
];

function noteHtml(options: InstanceOptions): Arbitrary<string> {
  if (options.style === 'realistic') return oneOf(stories);
  if (options.detail === 'minimal') return danishText(options).map((text) => asHtml(text, ['p']));
  const run = fc
    .tuple(danishText(options), fc.subarray(['b', 'i', 'u', 'tt']))
    .map(([text, tags]) => asHtml(text, tags));
  return fc.array(run, { minLength: 1, maxLength: 4 }).map((runs) => `<p>${runs.join(' ')}</p>`);
}

function plan(release: Release, options: InstanceOptions): Arbitrary<PlannedMessage[]> {
  const content = record({
    html: noteHtml(options),
    age: fc.integer({ min: 600, max: 200_000 }),
    seconds: optional(fc.integer({ min: 60, max: 600 }), options),
  }).map(({ html, age, seconds }) => (before: Before) => ({
    standard: 'notes' as const,
    html,
    start: before(age),
    end: seconds ? before(age - seconds) : undefined,
  }));
  return documentPlan<NotesOrder>(release, options, content);
}

const noteField: Field = {
  name: 'note',
  label: 'note',
  isProse: true,
  most: 300_000,
  write: (order, text) => void (order.html = asHtml(text, ['p'])),
};

const markups: [name: string, what: string, html: string][] = [
  ['combined', 'has all four styles at once', '<p>Før <b><i><u><tt>alle fire</tt></u></i></b> efter</p>'],
  ['within-word', 'changes style within a word', '<p><b>H</b>ø<i>j</i>re <u>knæ</u>et</p>'],
  ['bare', 'has no element around its text', 'Første linje<br>Anden linje'],
  [
    'named-entities',
    "spells letters by HTML's names",
    '<p>S&aring;r p&aring; h&oslash;jre l&aelig;g, 37&deg;C &amp; CRP &lt; 5</p>',
  ],
  [
    'source-lines',
    'has line ends in its source, which are no line breaks',
    '<p>Samme\n  linje</p>\n\n<p>Ny linje</p>\n',
  ],
];

function variations(): Variation[] {
  const hint = 'Read the note with an HTML parser, and keep its lines and its four styles.';
  return [
    ...documentEdges([noteField], (order, time) => (order.start = time)),
    protectedNameEdge,
    ...markups.map(([name, what, html]) =>
      edge(`markup/${name}`, `The note ${what}.`, { hint, ...entering((order) => (order.html = html)) }),
    ),
  ];
}

export const notesGenerator: StandardGenerator<NotesOrder> = {
  standard: 'notes',
  compose,
  plan,
  fullVariants: () => [{}, { alternative: 1 }],
  options: () => ({ alternative: anIndex }),
  needsCpr: true,
  breakers: [
    withData('note-markup/table', 'The note has a table.', () => '<table><tr><td>BT</td><td>138/82</td></tr></table>'),
    withData('note-markup/latin-1', 'The note is in Latin-1.', () => Buffer.from('<p>Sår på højre læg.</p>', 'latin1')),
  ],
  variations,
};
