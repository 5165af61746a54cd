import { describe, expect, it } from 'vitest';
import { readDocument } from '../../fhir/document.js';
import { once } from '../../io/once.js';
import { schemaFault } from '../../io/stored/schema.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { validateContent } from '../../profiles/validate.js';
import { renderReport } from '../../reports/render.js';
import { isFailure } from '../../reports/result.js';
import { planSuite } from '../../suites/live/plan.js';
import { Session } from '../../suites/live/session.js';
import { settle } from '../../suites/live/settings.js';
import { run } from '../../test-support/results.js';
import { answerTo, newReceiver, produce, refusal } from '../reference.js';
import { lettersIg } from './faulty-system.js';

/** Runs systems against one plan, since making the cases takes longer than sending them. */
function suiteOf(role, options) {
  const settings = settle(role, { seed: 1, runs: 2, format: 'json', ig: lettersIg, ...options });
  const plan = once(() =>
    [...planSuite(settings).checks].map((check) => (check.trial ? { ...check, trial: once(check.trial) } : check)),
  );
  return async (adapter) => {
    const session = new Session({ adapter }, settings);
    const checks = [];
    for (const planned of plan()) checks.push(await session.run(planned));
    return run(checks, { suite: role });
  };
}

async function titlesOf(result) {
  const saved = JSON.parse(await renderReport(result, 'json'));
  const { causes } = saved;
  expect(schemaFault(saved, 'result')).toBeUndefined();
  const failed = result.checks.filter(isFailure).map(({ id }) => id);
  expect(causes.flatMap(({ checks }) => checks).sort()).toEqual(failed.sort());
  return causes.map(({ title }) => title);
}

function matching(...patterns) {
  return patterns.map((pattern) => expect.stringMatching(pattern));
}

describe('a validator with two bugs', () => {
  const test = suiteOf('validator', { ig: 'acknowledgement@2.0.3' });
  const validator =
    (isMissed, isRefused = () => false) =>
    ({ ig, profile, content }) => {
      const { findings } = validateContent(content, { release: builtInRelease(ig), profile });
      const errors = findings.filter((finding) => finding.severity === 'error' && !isMissed(finding));
      return { valid: errors.length === 0 && !isRefused(content) };
    };

  it('fails 300 checks, and gets two items in every report', async () => {
    const result = await test(
      validator(
        () => true,
        (content) => content.includes('"birthDate"'),
      ),
    );
    expect(result.score.failed).toBeGreaterThan(300);
    expect(await titlesOf(result)).toEqual(matching(/^A valid case is refused/, /^An invalid case is accepted/));
    const items = {
      terminal: /^\d+\. /gm,
      markdown: /^### /gm,
      html: /id="cause-/g,
      junit: /<testsuite name="validator\.Cause /g,
      sarif: /"ruleId"/g,
      operationoutcome: /"Smallest case: /g,
    };
    for (const [name, item] of Object.entries(items))
      expect((await renderReport(result, name)).match(item), name).toHaveLength(2);
  });

  it('gets an item for each of two rules that it misses', async () => {
    const result = await test(validator(({ rule }) => rule === 'bdl-7' || rule === 'fhir/instant'));
    expect((await titlesOf(result)).sort()).toEqual(matching(/breaks bdl-7$/, /breaks fhir\/instant$/));
  });
});

describe('a receiver with two bugs', () => {
  const variations = ['xml-byte', 'references-', 'times-utc', 'entry-order', 'characters/emoji'];
  const scenarios = ['new', 'late-reply', 'duplicate', 'valid-after-invalid'];
  const test = suiteOf('receiver', {
    format: 'xml',
    only: [...scenarios, ...variations.map((name) => `variation/${name}`)],
  });

  // Each is refused in the same words, so only the cases tell them apart.
  const refusing = (isRefused) => (request, receive) =>
    isRefused(request.content) ? newReceiver(new Map(), () => refusal('Refused.'))(request) : receive(request);
  const bugs = {
    mark: refusing((content) => content.startsWith('\ufeff')),
    uuids: refusing((content) => content.includes('<reference value="urn:uuid:')),
    files: refusing((content) => content.includes('<contentAttachment')),
    utc: refusing((content) => /<timestamp value="[^"]*Z"/.test(content)),
    lenient: (request, receive) =>
      answerTo(validateContent(request.content)).code === 'ok'
        ? receive(request)
        : newReceiver(new Map(), () => ({ code: 'ok' }))(request),
    misfiles(request, receive) {
      const reply = receive(request);
      if (reply.understood?.patient) reply.understood.patient.family = 'Anden';
      return reply;
    },
  };

  it.each([
    ['mark', 'uuids', [/refused.*uuid/, /refused.*byte.order.mark/]],
    ['utc', 'mark', [/refused/, /refused.*byte.order.mark/]],
    ['uuids', 'misfiles', [/^Data is lost.*understood\/patient/, /refused/]],
    ['lenient', 'files', [/refused/, /accepted/]],
  ])('gets two items for %s and %s', async (first, second, expected) => {
    const receive = newReceiver();
    const result = await test((request) => bugs[first](request, (next) => bugs[second](next, receive)));
    expect(await titlesOf(result)).toEqual(matching(...expected));
  });
});

describe('a producer with two bugs', () => {
  const edges = [
    'characters/danish',
    'characters/emoji',
    'characters/markup',
    'characters/scripts',
    'long/text',
    'priority-routine',
  ];
  const test = suiteOf('producer', { only: ['/new', ...edges.map((name) => `2/variation/${name}`)] });

  const storing = (field, change) => (request, next) =>
    next(JSON.parse(JSON.stringify(request), (key, value) => (key === field ? change(value) : value)));
  const bugs = {
    latin: storing('text', (text) => text.replace(/[^\0-\xff]/gu, '?')),
    escapes: storing('text', (text) => text.replaceAll('&', '&amp;')),
    priority: storing('priority', () => undefined),
    base64: storing('data', btoa),
    zoneless(request, next) {
      const { resource } = readDocument(next(request).content);
      return { content: JSON.stringify({ ...resource, timestamp: resource.timestamp.slice(0, 19) }) };
    },
  };

  it.each([
    ['latin', 'escapes', [/order\/text/, /order\/text/]],
    ['base64', 'priority', [/order\/attachments/, /order\/subject/]],
    ['zoneless', 'priority', [/^Data is lost.*order\/subject/, /^An invalid message is written/]],
  ])('gets two items for %s and %s', async (first, second, expected) => {
    const result = await test((request) => bugs[first](request, (next) => bugs[second](next, produce)));
    expect(await titlesOf(result)).toEqual(matching(...expected));
  });
});
