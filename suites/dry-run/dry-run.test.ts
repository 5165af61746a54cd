import { describe, expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { wrapInEnvelope } from '../../generators/messaging/envelope.js';
import { messageReleases } from '../../profiles/catalogue/releases.js';
import { inLanguage } from '../../reports/words.js';
import { casesNamed, serve } from '../../test-support/dry-run.js';
import { verdictOf } from '../../test-support/results.js';
import { scenariosOf } from '../standards.js';
import { entriesOf, headingOf } from './case.js';
import { DryRun } from './dry-run.js';
import { resultOf } from './result.js';

const letters = (...names) => casesNamed('carecommunication', names);
const errorsOf = ({ outcome }) =>
  outcome.findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
const post = ({ dryRun, nextMessage }, change) => dryRun.post(Buffer.from(nextMessage('json', change)));

const patient = { cpr: '0202020000', family: 'Egen', given: ['Ida'] };
const sender = { sor: '265161000016000', gln: '5790000209354' };
const author = { family: 'Vagt', given: ['Bo'], role: { code: 'laege' }, phone: '11223344' };

describe('the result', () => {
  it('is no verdict until every required case is done, and never passes what is not', async () => {
    const served = await serve(letters('new', 'reply', 'forward'));
    const seen = () => {
      const result = resultOf(served.dryRun, '');
      return [verdictOf(result).exitCode, ...result.checks.map(({ status, message }) => message ?? status)];
    };
    const optional = 'Not done. It is optional: forwarding.';
    expect(seen()).toEqual([2, 'Not done.', 'Not done.', optional]);
    post(served);
    served.dryRun.fetchWaiting('json');
    expect(seen()).toEqual([2, 'pass', 'Not finished: 1 of 2 steps are done.', optional]);
    post(served, { text: 'Noget andet' });
    expect(seen()).toEqual([1, 'pass', 'Step 2 of 2 has 1 error.', optional]);
    post(served);
    expect(seen()).toEqual([0, 'pass', 'pass', optional]);
  });
});

describe("a system's own details", () => {
  it('may stand in for the patient, the organisations and the author', async () => {
    const own = { patient: { ...patient, deceased: true }, sender, author };
    expect(errorsOf(post(await serve(letters('new')), own))).toEqual([]);
  });

  it('must be those that are pinned', async () => {
    const pins = { patient: { cpr: '0101010000' }, sender: { sor: '111111000016000' } };
    const served = await serve(casesNamed('carecommunication', ['new'], { pins }));
    expect(errorsOf(post(served, { patient, sender })).sort()).toEqual(['order/parties', 'order/patient']);
  });

  it('do not excuse a CPR number where a replacement is asked for', async () => {
    expect(errorsOf(post(await serve(letters('new-ecpr')), { patient }))).toEqual(['order/patient']);
  });

  it('must stay the same through a stay', async () => {
    const served = await serve(casesNamed('hospitalnotification', ['discharge']));
    expect(errorsOf(post(served, { patient }))).toEqual([]);
    expect(errorsOf(post(served))).toContain('order/patient');
    expect(errorsOf(post(served, { patient }))).toEqual([]);
  });

  it("may give the patient of the kit's message the name that it knows", async () => {
    const served = await serve(letters('reply'));
    served.dryRun.fetchWaiting('xml');
    expect(errorsOf(post(served, { patient: { ...served.dryRun.current.order.patient, family: 'Elmer' } }))).toEqual(
      [],
    );
  });

  it("may not replace the patient of the kit's message in a reply", async () => {
    const served = await serve(letters('reply'));
    served.dryRun.fetchWaiting('xml');
    expect(errorsOf(post(served, { patient }))).toContain('order/patient');
  });
});

describe('ids', () => {
  it('may be kept by a mended message, but not used for a second one', async () => {
    const { dryRun, nextMessage } = await serve(letters('new-twice'));
    const content = nextMessage();
    expect(errorsOf(dryRun.post(Buffer.from(content.replaceAll('Ring', 'Skriv'))))).toEqual(['order/text']);
    expect(errorsOf(dryRun.post(Buffer.from(content)))).toEqual([]);
    expect(new Set(errorsOf(dryRun.post(Buffer.from(content))))).toEqual(new Set(['thread/new-ids']));
  });

  it("of the kit's messages differ by case, round and seed, and repeat with the seed", () => {
    const start = (seed) => new DryRun(letters('reply', 'reply-new-category'), { seed });
    const ids = ({ cases }) => cases.map(({ waitingId }) => waitingId);
    const again = start(1);
    again.restart(again.current.case.id);
    expect(ids(start(1))).toEqual(ids(start(1)));
    expect(new Set([...ids(start(1)), ...ids(start(2)), ids(again)[0]]).size).toBe(5);
  });
});

describe('what is posted', () => {
  it('may be in a VANSEnvelope', async () => {
    const { dryRun, nextMessage } = await serve(letters('new'));
    const message = JSON.parse(nextMessage('json', { patient }));
    const envelope = wrapInEnvelope(message, writeResource(message, 'xml'), 'xml', dryRun.current.case.release);
    expect(dryRun.post(Buffer.from(envelope)).outcome).toMatchObject({
      passed: true,
      posted: { bundle: { id: message.id } },
    });
  });

  it('does not pass as a VANS receipt, which holds no message', async () => {
    const { dryRun, nextMessage } = await serve(letters('new'));
    const content = nextMessage();
    const envelope = wrapInEnvelope(JSON.parse(content), content, 'json', dryRun.current.case.release);
    const receipt = envelope.replace(/<Message>.*<\/Message>/s, '<Receipt><PositiveMessage/></Receipt>');
    expect(errorsOf(dryRun.post(Buffer.from(receipt)))).toEqual(['order/standard']);
  });

  it('is judged by its bytes', async () => {
    const { dryRun, nextMessage } = await serve(letters('new-danish'));
    expect(errorsOf(dryRun.post(Buffer.from(nextMessage(), 'latin1')))).toContain('fhir/encoding');
  });
});

describe('instructions', () => {
  it.each([
    [
      'carecommunication',
      'new-priority',
      'Send a new CareCommunication',
      { Category: 'Regarding Referral (regarding-referral)', Priority: 'High (asap)' },
    ],
    ['acknowledgement', 'fatal-error', 'Acknowledge it with fatal-error', { Reason: 'Meddelelsen kunne ikke læses.' }],
    ['hospitalnotification', 'leave-start-cancelled', 'Cancel the start of the leave', { 'Kind of stay': 'inpatient' }],
    [
      'homecareobservation',
      'new-decimal',
      'Send a new HomeCareObservation',
      { Measurement: expect.stringContaining('37.0 °C') },
    ],
  ])('for %s %s', (ig, name, heading, entries) => {
    const [{ start, release }] = casesNamed(ig, [name]);
    const order = start('').moves.at(-1).order({ messages: [] });
    expect(inLanguage(headingOf(order), 'en')).toBe(heading);
    const rows = entriesOf(order, release).map((row) =>
      [row.label, row.value].map((phrase) => inLanguage(phrase, 'en')),
    );
    expect(Object.fromEntries(rows)).toMatchObject(entries);
  });
});

it('suggests a case for a mistyped --only', () => {
  expect(() => new DryRun(letters('reply'), { seed: 1, only: ['repyl'] })).toThrow(
    'No case has "repyl" in its id. Did you mean "reply"?',
  );
});

it.each(messageReleases)('has a Danish title for each scenario of $id', (release) => {
  expect(scenariosOf(release).filter(({ danish }) => !danish || danish.includes('undefined'))).toEqual([]);
});
