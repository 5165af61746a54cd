import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { entryResources } from '../../../fhir/select.js';
import { letterUrls } from '../../../profiles/carecommunication/codes.js';
import { messageReleases, newestRelease } from '../../../profiles/catalogue/releases.js';
import { systems } from '../../../profiles/codes/urls.js';
import { MessageSet } from '../../../profiles/messaging/across/message-set.js';
import { validateContent } from '../../../profiles/validate.js';
import { demographicsOf } from '../../building/person-number.js';
import { releaseFacts } from '../../building/release-facts.js';
import { letterStories } from '../../carecommunication/stories.js';
import { exchanges } from '../../messaging/threads.js';
import { order, patient, validInstance, validMessage, validThread } from '../../public.js';
import { sample } from '../basics.js';
import { towns } from './towns.js';

const style = 'realistic';
const some = (values, numRuns) => fc.sample(values, { seed: 1, numRuns });

describe.each(messageReleases)('a realistic thread of $id', (release) => {
  it('has no finding under --strict, alone or together', () => {
    const set = new MessageSet();
    const threads = [undefined, 'minimal', 'full'].flatMap((detail) =>
      some(validThread({ ig: release.id, style, detail }), detail ? 2 : 12),
    );
    for (const [index, { content, ig }] of threads.flat().entries()) {
      const own = messageReleases.find(({ id }) => id === ig);
      const { findings, resource } = validateContent(content, { release: own, strict: true });
      expect(findings).toEqual([]);
      set.add(String(index), resource, own);
    }
    expect([...set.findings().values()].flat()).toEqual([]);
  });

  it('has none of the strange text', () => {
    for (const { previous: _, ...entered } of some(order({ ig: release.id, style }), 30))
      expect(JSON.stringify(entered).replace(/"(url|data)":"[^"]*"/g, '')).not.toMatch(
        /[<>&]|\\[^n]|Prøve[^ ]*rup|Test|\p{Extended_Pictographic}/u,
      );
  });
});

it('is asked for: no style is stress', () => {
  expect(sample(validMessage(), 3).content).toBe(sample(validMessage({ style: 'stress' }), 3).content);
});

it('has a story for each category', () => {
  const categories = releaseFacts(newestRelease()).codes(letterUrls.categories);
  expect(new Set(letterStories.map(({ category }) => category))).toEqual(new Set(categories));
});

it('tells one story through a thread, on weekdays', () => {
  const thread = sample(
    exchanges(newestRelease(), { style, category: 'discharge', actions: ['new', 'reply', 'reply', 'forward'] }),
    1,
  );
  const { letters, forward } = letterStories.find(({ category }) => category === 'discharge');
  const orders = thread.map((one) => one.order);
  expect(orders.map(({ text }) => text)).toEqual([...letters, forward].map((text) => expect.stringContaining(text)));
  expect([orders[2].author, orders[1].receiver]).toEqual([orders[0].author, orders[0].sender]);
  expect(orders[0].sender.name).toContain('Sygehus');
  for (const { stamp } of thread) expect([0, 6]).not.toContain(new Date(stamp.time).getUTCDay());
});

it('keeps what is pinned, and fits the rest to it', () => {
  const pins = { patient: { cpr: '2509479989' }, receiver: { name: 'Min Klinik' } };
  const { resource, content } = sample(validMessage({ style, detail: 'full', ...pins }), 1);
  expect(entryResources(resource, 'Patient')).toMatchObject([{ gender: 'male', birthDate: '1947-09-25' }]);
  expect(content).toContain('Min Klinik');
  const names = (cpr) => new Set(some(patient({ style, patient: { cpr } }), 60).map(({ given }) => given[0]));
  expect([...names('2509479989')].filter((name) => names('2509470000').has(name))).toEqual([]);
});

it('gives an old patient who is nobody, in a town with its own postcode', () => {
  for (const { cpr, address } of some(patient({ style, detail: 'full' }), 100)) {
    expect(cpr).toMatch(/^\d{4}[345]\d0000$/);
    expect(demographicsOf({ cpr }, '2024').birthDate).toBeDefined();
    expect(towns).toContainEqual(expect.objectContaining({ postalCode: address.postalCode, city: address.city }));
  }
});

it('puts a lone patient in the municipality of the town', () => {
  const { content, resource } = sample(validInstance('MedComCorePatient', { style, detail: 'full' }), 1);
  const [{ address, gender }] = entryResources(resource, 'Patient');
  const { municipality, region } = towns.find(({ city }) => city === address[0].city);
  for (const code of [municipality, region]) expect(content).toContain(`"code": "${code}"`);
  expect([gender, validateContent(content, { strict: true }).findings]).toEqual(['female', []]);
  const { codes } = newestRelease().definitions.codeSystem(systems.municipality);
  expect(towns.filter((town) => !codes.has(town.municipality))).toEqual([]);
});

it.each([
  ['0101004001', { gender: 'male', birthDate: '2000-01-01' }],
  ['0101379000', { gender: 'female', birthDate: '1937-01-01' }],
  ['0101585000', { gender: 'female', birthDate: '1858-01-01' }],
  ['0101575000', { gender: 'female' }],
  ['2902010000', { gender: 'female' }],
])('reads %s', (cpr, expected) => {
  expect(demographicsOf({ cpr }, '2025-01-01T12:00:00Z')).toEqual(expected);
});
