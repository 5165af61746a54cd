import { basename } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { wrapInEnvelope } from '../../generators/messaging/envelope.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { letter, sampleThread } from '../../test-support/messages.js';
import { publishedMessages } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { run, verdictOf } from '../../test-support/results.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { checkFolder } from './check-folder.js';

async function score(files, options = {}) {
  const checks = [];
  const summary = await checkFolder([scratchFolder(files)], options, (check) => void checks.push(check));
  const statuses = Object.fromEntries(checks.map(({ id, status }) => [basename(id), status]));
  return { ...summary, ...verdictOf(run(checks, summary)), checks, statuses };
}

const asFiles = (messages) =>
  Object.fromEntries(messages.map((message, index) => [`${index}.json`, writeResource(message, 'json')]));
const shown = ({ coverage }, title) =>
  Object.fromEntries(
    coverage.find((group) => group.title === title).items.flatMap(({ name, count }) => (count ? [[name, count]] : [])),
  );

it('judges each message, whatever else the folder holds', async () => {
  const result = await score({
    'a.json': letter(1),
    'b.json': letter(2, { priority: 'asap' }),
    'cut.json': letter(3).slice(0, 500),
    'lone.json': '{"resourceType":"Patient"}',
    'notes.txt': 'Remember milk',
  });
  expect(result.statuses).toEqual({ 'a.json': 'pass', 'b.json': 'fail', 'cut.json': 'fail', 'lone.json': 'skip' });
  expect(result).toMatchObject({ strayFiles: 1, explanation: '2 of 3 messages are not valid.' });
  const { text, mark } = result.checks[1].findings[0].excerpt.find((line) => line.mark);
  expect(text.slice(...mark)).toBe('"priority": "asap"');
});

it('does not call one valid message ready, nor lone resources anything', async () => {
  const one = await score({ 'a.json': letter(1) });
  expect([one.verdict, one.percent < 50]).toEqual(['thin', true]);
  expect((await score({ 'lone.json': '{"resourceType":"Patient"}' })).verdict).toBe('empty');
});

it.each([
  [{}, 'There are no files in'],
  [{ 'notes.txt': 'Remember milk' }, 'only 1 file that is not FHIR'],
])('refuses a folder without input', (files, message) => expect(score(files)).rejects.toThrow(message));

it('counts what a message itself shows, not what it repeats of its thread', async () => {
  const options = { actions: ['new', 'reply'], category: 'nursing', attachments: ['image/gif'], patientId: 'cpr' };
  const result = await score(asFiles(sampleThread('carecommunication', options, 1).slice(1)));
  expect(shown(result, 'Message kinds')).toEqual({ 'reply-message': 1 });
  expect(shown(result, 'Categories')).toEqual({ nursing: 1 });
  expect(shown(result, 'Attachment types')).toEqual({ 'image/gif': 1 });
  expect(shown(result, 'Must-support elements')).toMatchObject({ 'Patient.identifier:cpr': 1, 'Practitioner.name': 1 });
  expect(shown(result, 'Must-support elements')).not.toHaveProperty(['Patient.identifier:x-ecpr']);
});

it('calls a set ready that shows all', async () => {
  const answers = Array.from({ length: 20 }, (_, seed) => sampleThread('acknowledgement', {}, seed + 1).at(-1));
  expect(await score(asFiles(answers))).toMatchObject({ verdict: 'pass', headline: 'Ready', percent: 100 });
});

it.each([
  [false, 'pass', 'warning'],
  [true, 'fail', 'error'],
])('finds a reused id across files, with its line, in a zip too (strict: %s)', async (strict, status, severity) => {
  const first = letter(1);
  const second = letter(2).replace(JSON.parse(letter(2)).id, JSON.parse(first).id);
  const { checks } = await score({ 'a.json': first, 'b.zip': zipSync({ 'b.json': strToU8(second) }) }, { strict });
  const faulted = checks.filter(({ findings }) => findings.length > 0);
  expect(faulted).toMatchObject([{ status, findings: [{ severity, path: 'Bundle.id', line: 3 }] }]);
});

it("keeps an envelope's base64 out of the source lines", async () => {
  const content = letter(1);
  const data = Buffer.from(content).toString('base64');
  const envelope = wrapInEnvelope(JSON.parse(content), content, 'json', selectRelease('carecommunication'));
  const wrapped = envelope
    .replace(data, `\n${data.replace(/.{8}/g, '$&\n')}`)
    .replace(/\s*(<(?:\w+:)?Data>)/, '<Odd/>$1');
  const { checks } = await score({ 'a.xml': wrapped });
  const lines = checks[0].findings.flatMap(({ excerpt = [] }) => excerpt.map(({ text }) => text));
  expect(lines).toContain('…');
  expect(lines.join()).not.toContain(data.slice(0, 8));
});

it('shows a limited number of findings for a file, and says how many are left', async () => {
  const unknown = Object.fromEntries(Array.from({ length: 1005 }, (_, index) => [`odd${index}`, 1]));
  const [{ findings }] = (await score({ 'a.json': JSON.stringify({ resourceType: 'Patient', ...unknown }) })).checks;
  expect(findings).toHaveLength(1001);
  expect(findings.at(-1)).toMatchObject({ severity: 'error', message: expect.stringMatching(/\d more findings/) });
});

it('gives the results so far when it is stopped', async () => {
  const stopper = new AbortController();
  const options = { signal: stopper.signal, onProgress: () => stopper.abort() };
  const result = await score({ 'a.json': letter(1), 'b.json': letter(2) }, options);
  expect([result.statuses, result.verdict]).toEqual([{ 'a.json': 'pass' }, 'incomplete']);
});

describePublished("MedCom's test protocol", () => {
  it('scores its 32 messages', async () => {
    const messages = publishedMessages('carecommunicationtestscripts@5.0.0');
    const result = await score(Object.fromEntries(messages.map(({ name, text }) => [name, text])));
    expect(Object.values(result.statuses)).toEqual(Array(32).fill('pass'));
    expect(shown(result, 'Message kinds')).toEqual({ 'new-message': 26, 'reply-message': 4, 'forward-message': 2 });
    expect(result.verdict).toBe('thin');
  });
});

it('calls documents documents, unless there are messages among them', async () => {
  const documents = { ...asFiles(sampleThread('conditionlist', {}, 1).slice(-1)), 'cut.json': letter(3).slice(0, 500) };
  expect((await score(documents)).explanation).toBe('1 of 2 documents is not valid.');
  expect((await score({ ...documents, 'a.json': letter(1) })).explanation).toBe('1 of 3 messages is not valid.');
});
