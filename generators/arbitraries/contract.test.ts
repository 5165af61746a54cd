import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { entryResources, strings } from '../../fhir/select.js';
import { builtInReleases, messageReleases } from '../../profiles/catalogue/releases.js';
import { MessageSet } from '../../profiles/messaging/across/message-set.js';
import { validateContent } from '../../profiles/validate.js';
import { hasPackage } from '../../test-support/published-files.js';
import { canGenerate, instance } from '../instances/arbitrary.js';
import { buildMessage } from '../messaging/build.js';
import { exchanges, message, order, thread } from '../messaging/threads.js';
import { sample } from './basics.js';

const stamp = { seed: 'contract', time: '2026-03-01T12:00:00+01:00' };
const last = (all) => all.at(-1);

/** Each arbitrary, with the way from one of its values to a file. */
const ofMessages = messageReleases.flatMap((release) =>
  [
    ['message', message, (resource) => resource],
    ['thread', thread, last],
    ['exchanges', exchanges, (all) => last(all).message],
    ['order', order, (given) => buildMessage(release, given, stamp)],
  ].map(([name, make, resourceOf]) => ({
    title: `${name} of ${release.id}`,
    release,
    runs: name === 'message' ? 40 : 8,
    make: () => make(release).map((value) => ({ resource: resourceOf(value) })),
  })),
);
const ofInstances = builtInReleases.filter(hasPackage).flatMap((release) =>
  release
    .profiles()
    .filter(({ url }) => url.includes(release.guide === 'dk-core' ? 'hl7.dk' : `/${release.guide}/`))
    .filter((profile) => canGenerate(release, profile))
    .map((profile) => ({
      title: `${profile.name} of ${release.id}`,
      release,
      runs: 3,
      make: () => instance(release, profile),
    })),
);

function findingsOf({ resource, profile }, release, format) {
  const { findings } = validateContent(writeResource(resource, format), { release, profile, strict: true });
  return findings.map(({ rule, path }) => `${rule} at ${path}`);
}

function shrunk(arbitrary, seed, fails = () => true) {
  return fc.check(
    fc.property(arbitrary, (value) => !fails(value)),
    { seed },
  ).counterexample[0];
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe.each([...ofMessages, ...ofInstances])('$title', ({ release, runs, make }) => {
  it('gives the same bytes for a seed, whatever the clock and zone', () => {
    const here = writeResource(sample(make(), 7).resource, 'json');
    vi.useFakeTimers({ now: Date.UTC(2041, 6, 1) });
    vi.stubEnv('TZ', 'Pacific/Kiritimati');
    expect(writeResource(sample(make(), 7).resource, 'json')).toBe(here);
    expect(writeResource(sample(make(), 8).resource, 'json')).not.toBe(here);
  });

  it('has no finding under --strict, in JSON or XML', () => {
    for (const value of fc.sample(make(), { seed: 1, numRuns: runs })) {
      expect([...findingsOf(value, release, 'json'), ...findingsOf(value, release, 'xml')]).toEqual([]);
    }
  });

  it('shrinks to something small and still valid', () => {
    const smallest = shrunk(make(), 3);
    expect(findingsOf(smallest, release, 'json')).toEqual([]);
    expect(entryResources(smallest.resource).length).toBeLessThanOrEqual(9);
  });
});

describe.each(messageReleases)('a thread of $id', (release) => {
  const threads = fc.sample(exchanges(release, { format: 'xml' }), { seed: 2, numRuns: 30 });

  it('keeps the rules across messages', () => {
    const set = new MessageSet();
    threads.flat().forEach((exchange, index) => set.add(String(index), exchange.message, exchange.release));
    expect([...set.findings().values()].flat()).toEqual([]);
  });

  it('is what its orders build, after they have travelled as JSON', () => {
    for (const exchange of threads.slice(0, 10).flat()) {
      const rebuilt = buildMessage(exchange.release, JSON.parse(JSON.stringify(exchange.order)), exchange.stamp);
      expect(writeResource(rebuilt, 'json')).toBe(writeResource(exchange.message, 'json'));
    }
  });
});

describe('shrinking', () => {
  const [release] = messageReleases;

  it('leaves only what a failure needs', () => {
    expect(shrunk(order(release), 5, ({ text }) => text.includes('\n'))).toEqual({
      standard: 'carecommunication',
      action: 'new',
      sender: { sor: '99000011000016003', gln: '9520000000011' },
      receiver: { sor: '99000021000016007', gln: '9520000000028' },
      patient: { cpr: '0101300000', family: 'Jensen' },
      category: 'alcohol-and-drug-treatment',
      text: 'Hej.\nHej.',
      author: {
        given: ['Anna'],
        family: 'Jensen',
        role: { code: 'sygeplejerske', system: expect.any(String) },
        phone: '00000000',
      },
    });
  });

  it('never gives two different messages the same header id', () => {
    const idsByContent = new Map();
    shrunk(message(release), 5, (one) =>
      idsByContent.set(JSON.stringify(one), strings(one, 'entry', 'resource', 'id')[0]),
    );
    expect(idsByContent.size).toBeGreaterThan(5);
    expect(new Set(idsByContent.values()).size).toBe(idsByContent.size);
  });
});
