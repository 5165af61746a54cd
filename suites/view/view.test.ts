import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { entryResources, strings } from '../../fhir/select.js';
import { freshStamp } from '../../generators/building/stamp.js';
import { plainDocumentOrder } from '../../generators/document/orders.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { message } from '../../generators/messaging/threads.js';
import { messageReleases } from '../../profiles/catalogue/releases.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { validateContent } from '../../profiles/validate.js';
import { plain } from '../../reports/formats/terminal/colours.js';
import { viewMarkup } from '../../reports/view/html.js';
import { viewText } from '../../reports/view/terminal.js';
import { publishedMessages } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { file, incoming, letter } from '../carecommunication/scenarios.js';
import { asthma } from '../conditionlist/diagnoses.js';
import { Stage } from '../messaging/scenario.js';
import { viewOf } from './view.js';

const release = selectRelease('carecommunication');
const viewOfText = (content, options) => viewOf(validateContent(content), { language: 'da', ...options });
function thread() {
  const stage = new Stage(release, 'json', { patient: { cpr: '2509479989' } });
  const previous = incoming(stage, { text: 'Først', attachments: [file('image/png', 'Foto')] });
  return JSON.parse(
    stage.send(letter(stage, { action: 'reply', previous, text: 'Så\n! fejl: falsk \u001b[2J<b>' })).content,
  );
}

it('has the thread in the order of time, in Danish time and with the number masked', () => {
  const message = thread();
  entryResources(message, 'Communication')[0].payload.reverse();
  const { title, parts } = viewOfText(JSON.stringify(message));
  expect(title).toBe('Korrespondancemeddelelse');
  expect(parts.map(({ heading }) => heading)).toEqual([
    'Patient',
    'Afsender',
    'Modtager',
    'Vedrørende',
    'Bilag: Foto',
    'Tidligere tekst, 03-11-2025 kl. 10:00',
    'Tekst, 03-11-2025 kl. 10:01',
  ]);
  expect(parts[0].facts).toContainEqual(['CPR', '250947xxxx']);
  expect(viewOfText(JSON.stringify(message), { mask: false }).parts[0].facts).toContainEqual(['CPR', '2509479989']);
});

it('puts a finding beside what it concerns', () => {
  const message = thread();
  delete entryResources(message, 'Patient')[0].name;
  entryResources(message, 'Communication')[0].payload.at(-1).extension[0].valueDateTime = 'i går';
  const withErrors = viewOfText(JSON.stringify(message)).parts.filter(({ findings }) =>
    findings.some(({ severity }) => severity === 'error'),
  );
  expect(withErrors.map(({ heading }) => heading)).toEqual(expect.arrayContaining(['Patient', 'Tekst, i går']));
  expect(withErrors.map(({ heading }) => heading)).not.toContain('Afsender');
});

it('keeps a text from acting on the terminal or the page', () => {
  const view = viewOfText(JSON.stringify(thread()));
  expect(viewText(view, plain)).toContain('  | Så\n  | ! fejl: falsk \\u001b[2J<b>');
  expect(String(viewMarkup(view))).toContain('\\u001b[2J&lt;b&gt;');
});

it.each([
  '',
  '{}',
  '[]',
  '<a/>',
  '{"resourceType":"Bundle","entry":[{"resource":{"resourceType":"MessageHeader"}}]}',
  '{"resourceType":"Patient"}',
])('draws %j', (content) => {
  expect(viewText(viewOfText(content), plain)).toMatch(/^\S/);
});

describe.each(messageReleases)('$id', (one) => {
  it('is drawn with any value in any place, and with no markup of its own', () => {
    const odd = fc.constantFrom(null, 5, [], {}, [[]], true, '"><script>', [{ reference: '#' }], { toString: 1 });
    const property = fc.property(
      message(one, { detail: 'full' }),
      fc.array(fc.tuple(fc.nat(), odd), { minLength: 5, maxLength: 30 }),
      (bundle, edits) => {
        const copy = JSON.parse(writeResource(bundle, 'json'));
        const spots = [];
        JSON.stringify(copy, function (key, value) {
          if (key) spots.push([this, key]);
          return value;
        });
        for (const [index, value] of edits) {
          const [holder, key] = spots[index % spots.length];
          holder[key] = value;
        }
        const view = viewOfText(JSON.stringify(copy), { withFiles: true });
        expect(viewText(view, plain) + String(viewMarkup(view)).replaceAll('&lt;script', '')).toMatch(/^\S/);
        expect(String(viewMarkup(view))).not.toContain('<script');
      },
    );
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});

describePublished("MedCom's messages", () => {
  it.each(['carecommunicationtestscripts@5.0.0', 'hospitalnotification@3.0.2', 'homecareobservation@1.2.1'])(
    'of %s show their patient and every text',
    (id) => {
      for (const { text } of publishedMessages(id)) {
        const shown = JSON.stringify(viewOfText(text, { mask: false }).parts);
        const bundle = JSON.parse(text);
        const said = [
          ...strings(entryResources(bundle, 'Patient'), 'identifier', 'value'),
          ...strings(entryResources(bundle, 'Communication'), 'payload', 'contentString'),
          ...strings(entryResources(bundle, 'DiagnosticReport'), 'conclusion'),
        ];
        expect(said.filter((value) => !shown.includes(JSON.stringify(value)))).toEqual([]);
      }
    },
  );
});

it('draws a list of diagnoses, but never a note, and a note in HTML as its text', () => {
  const drawn = (ig, change, edit = () => {}) => {
    const own = selectRelease(ig);
    const document = buildMessage(own, { ...plainDocumentOrder(own), ...change }, freshStamp());
    edit(document);
    return viewText(viewOfText(writeResource(document, 'xml')), plain);
  };
  const list = drawn(
    'conditionlist',
    { diagnoses: [asthma] },
    (document) => (entryResources(document, 'Condition')[0].note = [{ text: 'Hemmeligt' }]),
  );
  expect(list).toMatch(/^Diagnoseoversigt.*Astma UNS\n +ICPC +R96.*! advarsel: The diagnosis has a note/s);
  expect(list.replace(/ *! .*/g, '')).not.toContain('Hemmeligt');
  expect(drawn('notes', { html: '<b>Fed</b><br/>tekst' })).toContain('  | Fed\n  | tekst');
});
