import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { wrapInEnvelope } from '../../generators/messaging/envelope.js';
import { findInputFiles } from '../../io/inputs/files.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { letter } from '../../test-support/messages.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { Gallery } from '../view/gallery.js';
import { draftsOf } from './drafts.js';
import { Scan } from './scan.js';
import { inThreads } from './threads.js';

const oneLine = (text) => JSON.stringify(JSON.parse(text));
const kinds = [
  ['json', letter(1)],
  ['json', letter(2, { priority: 'asap' })],
  ['xml', writeResource(JSON.parse(letter(3, { status: 'lost' })), 'xml')],
  [
    'xml',
    wrapInEnvelope(JSON.parse(letter(4)), letter(4, { priority: 'asap' }), 'json', selectRelease('carecommunication')),
  ],
  ['json', letter(5).slice(0, 500)],
  ['json', '{"resourceType":"Patient","gender":"\\ud800"}'],
  ['txt', 'Remember milk'],
  ['ndjson', `${oneLine(letter(6))}\n${oneLine(letter(7))}\n`],
  ['zip', zipSync({ 'a.json': strToU8(letter(8)) })],
  ['json.gz', gzipSync(letter(9))],
  ['json', Buffer.from(`\ufeff${letter(10)}`, 'utf16le')],
];
const folderOf = (count) =>
  scratchFolder(
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => {
        const [ending, content] = kinds[index % kinds.length];
        return [`${index}.${ending}`, content];
      }),
    ),
  );
const asSaved = (value) => JSON.parse(JSON.stringify(value));

it('gives the same results, excerpts, drawings and order with threads as without', async () => {
  const folder = folderOf(1100);
  const scan = async (threads) => {
    const results = [];
    const options = { strict: true, gallery: new Gallery() };
    const summary = await new Scan([folder, 'missing.json'], options).results((one) => results.push(one), threads);
    return asSaved({ summary, results });
  };
  const alone = await scan(0);
  expect(alone.results).toHaveLength(1100);
  expect(await scan(2)).toEqual(alone);
});

it('has a thread judge by the options of the scan', async () => {
  const files = findInputFiles([folderOf(240)]);
  const options = { ig: 'carecommunication@4.0.3', release: selectRelease('carecommunication@4.0.3'), strict: true };
  const own = asSaved(draftsOf(files, options));
  // This thread's drafts are told apart by another release, and the list is long enough for the other to start.
  const marked = { ...options, release: selectRelease('carecommunication@5.0.2') };
  const many = Array.from({ length: 1000 }, () => files).flat();
  let at = 0;
  for await (const { drafts } of inThreads(many, 1, marked)) {
    const expected = own.slice(at % files.length).slice(0, drafts.length);
    at += drafts.length;
    if (drafts.some((draft) => draft?.result.ig === options.ig)) return expect(drafts).toEqual(expected);
  }
  expect.fail('The thread took no file.');
});

it('does all the work itself when a thread cannot start', async () => {
  const files = findInputFiles([folderOf(110)]);
  const drafts = [];
  for await (const batch of inThreads(files, 1, { ig: 'no-such-release' })) drafts.push(...batch.drafts);
  expect(drafts).toEqual(draftsOf(files, {}));
});
