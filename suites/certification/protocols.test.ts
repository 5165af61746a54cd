import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checksOfRun } from '../../adapters/faulty/index.js';
import { newReceiver, newReferenceSystem, refusal } from '../../adapters/reference.js';
import { packagePath } from '../../io/package-root.js';
import { rulesOf } from '../../profiles/catalogue/rules.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import { played, sectionsOf } from '../../test-support/dry-run.js';
import { publishedFolder, publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { verdictOf } from '../../test-support/results.js';
import { suiteRules } from '../standards.js';
import { readExamples } from './examples.js';
import { sides } from './protocol.js';

const protocols = [
  'carecommunication',
  'acknowledgement',
  'hospitalnotification',
  'homecareobservation',
  'conditionlist',
].flatMap((ig) => sides.map((side) => [ig, side]));
const stepsOf = (ig, side) => sectionsOf(ig, side).flatMap(({ section }) => section.steps);

describePublished("MedCom's protocols", () => {
  it.each(protocols)('have each of their steps once in the dry-run: %s %s', (ig, side) => {
    const text = readFileSync(join(publishedFolder, `protocols/${ig}-${side}.txt`), 'utf8');
    const tests = text.slice(text.search(/^3 The test$/im));
    const numbers = [...tests.matchAll(/^(\d(?:\.\d+){2,})\.?(?: \w+)? \|/gm)].map(([, number]) => number);
    // A step for the scripts may have no number, and then goes by that of its section.
    const unnumbered = /^ \| .*test scripts/m.test(tests) ? ['3.2'] : [];
    expect(numbers.length).toBeGreaterThan(17);
    expect(
      stepsOf(ig, side)
        .map(({ number }) => number)
        .sort(),
    ).toEqual([...numbers, ...unnumbered].sort());
  });
});

describe.each(protocols)('%s %s', (ig, side) => {
  it('has a message behind each step that the kit checks, and a step for each message', () => {
    for (const { start, section } of sectionsOf(ig, side)) {
      const { steps, moves } = start('');
      expect(steps.filter(({ by, moves: own }) => (by === 'person') !== (own.length === 0))).toEqual([]);
      expect(steps.filter(({ on }) => on && !moves.some(({ step }) => step === on))).toEqual([]);
      const checked = steps.filter(({ by }) => by !== 'person').map(({ number }) => number);
      for (const { kind, step } of moves)
        expect(kind === 'send' ? checked : section.steps.map(({ number }) => number)).toContain(step);
    }
  });

  it('names only rules that exist', () => {
    const ids = [...suiteRules, ...rulesOf(selectRelease(ig))].map(({ id }) => id);
    const claims = stepsOf(ig, side).flatMap(({ rules = [] }) => rules.map((claim) => claim.split('@')[0]));
    expect(claims.filter((claim) => !ids.some((id) => id.startsWith(claim)))).toEqual([]);
  });

  it('is counted rightly in the docs', () => {
    const steps = stepsOf(ig, side);
    const counts = ['kit', 'both', 'person'].map((by) => steps.filter((step) => step.by === by).length);
    const row = `| ${selectRelease(ig).standard.title} ${side} | ${[steps.length, ...counts].join(' | ')} |`;
    expect(readFileSync(packagePath('docs/dry-run.md'), 'utf8')).toContain(row);
  });

  it.each([
    ['as it comes', {}, undefined],
    [
      'in XML, strict and pinned',
      {
        strict: true,
        pins: {
          patient: { cpr: '2509479989' },
          sender: { sor: '265161000016000' },
          receiver: { sor: '953741000016009' },
        },
      },
      'xml',
    ],
  ])('is passed by the reference system %s', async (_, options, format) => {
    const { dryRun, result } = await played(sectionsOf(ig, side, undefined, options), newReferenceSystem(), format);
    const steps = dryRun.cases.flatMap((progress) => progress.steps);
    expect(
      steps
        .flatMap(({ kit, number, faults }) => (kit === 'fail' || kit === 'todo' ? `${number} ${faults}` : []))
        .join('\n'),
    ).toBe('');
    expect(verdictOf(result).exitCode).toBe(0);
    // What only a person can check is never passed by the kit.
    expect(steps.filter(({ by, state }) => by !== 'kit' && state !== 'open')).toEqual([]);

    const handed = dryRun.cases.flatMap(({ exchanged, round }) =>
      exchanged.flatMap(({ byKit, file }, index) => (byKit ? { ...file, move: round.moves[index] } : [])),
    );
    expect(
      handed
        .filter(({ content, move }) => validateContent(content).valid === move.isToBeRefused)
        .map(({ move }) => move.step),
    ).toEqual([]);
  });
});

it('hands the receiver messages for the pinned patient and parties', async () => {
  const pins = {
    patient: { cpr: '2509479989' },
    sender: { sor: '265161000016000' },
    receiver: { sor: '953741000016009', gln: '5790001348120' },
  };
  const { dryRun } = await played(
    sectionsOf('carecommunication', 'receive', ['3.1.2'], { pins }),
    newReferenceSystem(),
  );
  const [{ message }] = dryRun.cases[0].messages;
  expect([message.patient.identifier.value, message.sender, message.receiver]).toMatchObject([
    pins.patient.cpr,
    pins.sender,
    pins.receiver,
  ]);
});

describePublished("MedCom's own examples", () => {
  const zip = (name) => readExamples([join(publishedFolder, `test-examples/${name}.zip`)]);
  const failures = ({ dryRun }) =>
    dryRun.cases.flatMap(({ steps }) =>
      steps.flatMap(({ kit, number }) => (kit === 'fail' || kit === 'todo' ? number : [])),
    );
  const used = ({ dryRun }) =>
    new Set(dryRun.cases.flatMap(({ messages }) => messages.flatMap(({ example }) => example ?? [])));
  /** Goes by the protocol, whatever a validator says. */
  const obedient = (refused) => {
    const receive = newReceiver(new Map(), ({ resource }) => (refused(resource) ? refusal('Nej.') : { code: 'ok' }));
    const reference = newReferenceSystem();
    return (request) => (request.op === 'receive' ? receive(request) : reference(request));
  };

  it.each([
    ['carecommunication', 'send'],
    ['acknowledgement', 'receive'],
  ])('are all used, and passed by the reference: %s %s', async (ig, side) => {
    const examples = await zip(`${ig}-${side}`);
    const run = await played(sectionsOf(ig, side, undefined, { examples }), newReferenceSystem());
    expect([failures(run), used(run).size]).toEqual([[], examples.length]);
  });

  it('must be refused where the protocol says so, and the user is told that they are valid', async () => {
    const examples = await zip('carecommunication-receive');
    const sections = () => sectionsOf('carecommunication', 'receive', undefined, { examples });
    const run = await played(sections(), newReferenceSystem());
    expect([failures(run), used(run).size]).toEqual([['3.2.7.10', '3.2.7.12', '3.2.8.1'], 21]);
    expect(run.result.checks.at(-1).message).toContain('valid as published');
    expect(
      failures(
        await played(
          sections(),
          obedient(({ id }) => /-inv/.test(id)),
        ),
      ),
    ).toEqual([]);
  });

  it('must be loaded though they are invalid, and the user is told why', async () => {
    const examples = await zip('hospitalnotification-receive');
    const run = await played(
      sectionsOf('hospitalnotification', 'receive', undefined, { examples }),
      obedient((message) => !readMessage(message).event),
    );
    expect([failures(run), used(run).size]).toEqual([[], 42]);
    expect(run.result.checks[1].message).toMatch(/invalid \(fhir\/full-url-relative.*take it for a duplicate/);
  });

  it('of ConditionList get the verdicts of its protocol', async () => {
    const examples = await zip('conditionlist-receive');
    const run = await played(sectionsOf('conditionlist', 'receive', undefined, { examples }), newReferenceSystem());
    expect(run.result.score).toEqual({ passed: 9, failed: 0, skipped: 1, errored: 0 });
    expect(run.result.notes.join(' ').match(/TestExample_/g)).toHaveLength(7);
  });

  it('are taken from a package too', async () => {
    const examples = await readExamples([publishedPackage('homecareobservation@1.2.1')]);
    const run = await played(
      sectionsOf('homecareobservation', 'receive', undefined, { examples }),
      newReferenceSystem(),
    );
    expect([failures(run), used(run).size]).toEqual([[], 4]);
  });

  it.each([
    ['carecommunication', () => newReferenceSystem(), 19, ['R-Tek-M-dublicate-inv', 'R-Tek-O-invalid']],
    ['carecommunication', () => obedient(({ id }) => /-inv/.test(id)), 19, []],
    ['hospitalnotification', () => obedient((message) => !readMessage(message).event), 42, []],
    ['hospitalnotification', () => obedient(() => false), 42, ['TEK_FCC']],
    ['conditionlist', () => newReferenceSystem(), 7, []],
    ['conditionlist', () => () => ({ content: null, accepted: true }), 7, ['TestExample_invalid']],
  ])('are sent to a receiver of %s by "run"', async (ig, create, count, failing) => {
    const checks = await checksOfRun(
      'receiver',
      { adapter: create() },
      { ig, only: ['example'], examples: await zip(`${ig}-receive`) },
    );
    expect(checks.length).toBe(count);
    expect(checks.filter(({ status }) => status !== 'pass').map(({ id, message }) => `${id} ${message}`)).toEqual(
      failing.map((name) => expect.stringContaining(name)),
    );
  });
});
