import { describe, expect, it } from 'vitest';
import { faultySystems } from '../../adapters/faulty/index.js';
import { newReferenceSystem } from '../../adapters/reference.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { casesNamed, played } from '../../test-support/dry-run.js';
import { verdictOf } from '../../test-support/results.js';
import { scenarioCases } from './scenario-cases.js';

const standards = ['carecommunication', 'acknowledgement', 'hospitalnotification', 'homecareobservation'];
const statuses = ({ result }) => result.checks.map(({ status }) => status);
const only =
  (op, adapter = newReferenceSystem()) =>
  (request) =>
    request.op === op ? adapter(request) : { unsupported: true };

describe.each(['json', 'xml'])('the built-in protocol in %s', (format) => {
  it.each(standards)('is passed by the reference system: %s', async (ig) => {
    const cases = scenarioCases([selectRelease(ig)], { strict: true });
    const { result } = await played(cases, newReferenceSystem(), format);
    expect(result.checks.filter(({ status }) => status !== 'pass')).toEqual([]);
    expect(result.score.passed).toBeGreaterThan(5);
    expect(verdictOf(result).exitCode).toBe(0);
  });
});

describe('a faulty producer', () => {
  const caught = faultySystems.filter(
    ({ role, check }) =>
      role === 'producer' && !check.includes('/random/') && selectRelease(check.split('/')[0]).message,
  );
  it.each(caught)('$name fails with $rule', async ({ check, rule, create }) => {
    const [ig, name, format] = check.split('/');
    const { result } = await played(casesNamed(ig, [name]), create(), format);
    expect(result.checks[0].findings.map((finding) => finding.rule)).toContain(rule);
    expect(verdictOf(result).exitCode).toBe(1);
  });
});

describe('an adapter', () => {
  it('may decline an optional case, but not a required one', async () => {
    expect(statuses(await played(casesNamed('carecommunication', ['forward', 'reply']), only('none')))).toEqual([
      'skip',
      'fail',
    ]);
  });

  it('that only receives is judged by its own Acknowledgements', async () => {
    expect(statuses(await played(casesNamed('acknowledgement', ['ok']), only('receive')))).toEqual(['pass']);
  });

  it('that writes only XML is asked for XML', async () => {
    const reference = newReferenceSystem();
    const adapter = (request) => (request.format === 'xml' ? reference(request) : { unsupported: true });
    expect(statuses(await played(casesNamed('carecommunication', ['reply']), adapter))).toEqual(['pass']);
  });

  it('that keeps crashing leaves the run incomplete', async () => {
    const cases = casesNamed('carecommunication', ['new', 'new-topic', 'new-pdf', 'reply']);
    const run = await played(cases, () => Promise.reject(new Error('Out of order')));
    expect(statuses(run)).toEqual(['error', 'error', 'error', 'skip']);
    expect(run.result.incomplete).toBe(true);
  });
});
