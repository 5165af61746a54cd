import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { faultySystems } from '../../adapters/faulty/index.js';
import { newReferenceSystem } from '../../adapters/reference.js';
import { writeResource } from '../../fhir/document.js';
import { evaluateOn } from '../../fhir/fhirpath/evaluate.js';
import { packagePath } from '../../io/package-root.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import { played } from '../../test-support/dry-run.js';
import { publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { testReportBundle } from '../dry-run/result.js';
import { packageCases } from './package-cases.js';

const handouts = (start) => start('').moves.flatMap((move) => move.write?.() ?? []);
const fixturesOf = ({ start }) => handouts(start).map(({ file }) => JSON.parse(file.content));

const LETTERS = 'carecommunicationtestscripts@5.0.0';
const ANSWERS = 'acknowledgementtestscripts@2.0.0';
const STAYS = 'hospitalnotificationtestscripts@3.0.1';

const loaded = new Map();
function casesOf(name) {
  if (!loaded.has(name)) loaded.set(name, packageCases([publishedPackage(name)], []));
  return loaded.get(name);
}
const caseOf = (name, id) => casesOf(name).find((one) => one.id.endsWith(`-${id}`));

const undefinedVariable = (name) => `variable "${name}", which the script does not define`;

/** The assertions that are at fault, by script. docs/testscripts.md explains each. */
const FAULTS = {
  [LETTERS]: {
    failed: { 'carecommunication-send-reply-forward': ['(Provenance).count() is "3"', 'payload.count() is "3"'] },
    unchecked: {
      'carecommunication-send-forward-changetopic': ['hospitalSOR-new-message', 'identifier-new-message-01'].map(
        undefinedVariable,
      ),
      'carecommunication-send-forward-partialthread': [undefinedVariable('hospitalSOR-new-message')],
      'carecommunication-send-reply-forward': [undefinedVariable('messageHeaderid-new-message-01')],
    },
  },
  [ANSWERS]: { failed: {}, unchecked: {} },
  [STAYS]: {
    failed: {
      'hospitalnotification-PF-send-imp-01': ['discharge-patient-home'],
      'hospitalnotification-PF-send-imp-02': ['discharge-patient-home'],
    },
    unchecked: { 'hospitalnotification-PF-send-tec-04': ['not FHIRPath'] },
  },
};

const byScript = (checks, textsOf) =>
  Object.fromEntries(checks.map((check) => [check.id, textsOf(check)]).filter(([, texts]) => texts.length > 0));
const containing = (faults) =>
  Object.fromEntries(
    Object.entries(faults).map(([id, parts]) => [id, parts.map((part) => expect.stringContaining(part))]),
  );

describePublished("MedCom's TestScripts", () => {
  it.each([
    [LETTERS, 'xml', { passed: 31, failed: 1 }],
    [LETTERS, 'json', { passed: 31, failed: 1 }],
    [ANSWERS, 'xml', { passed: 13, failed: 0 }],
    [STAYS, 'json', { passed: 88, failed: 2 }],
  ])('%s in %s are passed by the reference system, but for their own faults', async (name, format, score) => {
    const { result, dryRun, base } = await played(casesOf(name), newReferenceSystem(), format);
    const { failed, unchecked } = FAULTS[name];
    expect(result.score).toEqual({ ...score, skipped: 0, errored: 0 });
    const errors = ({ findings = [] }) =>
      findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    expect(byScript(result.checks, errors)).toEqual(containing(failed));
    const skipped = ({ notChecked = [] }) =>
      notChecked.filter(({ rule }) => rule === 'script/assertion').map(({ reason }) => reason);
    expect(byScript(result.checks, skipped)).toEqual(containing(unchecked));

    const reports = testReportBundle({ dryRun }, base);
    expect(
      validateContent(writeResource(reports, format)).findings.filter(({ severity }) => severity === 'error'),
    ).toEqual([]);
    const notPassed = reports.entry
      .filter(({ resource }) => resource.result !== 'pass')
      .map(({ resource }) => resource.id);
    expect(new Set(notPassed)).toEqual(new Set(Object.keys({ ...failed, ...unchecked })));
  });

  it.each([
    ['forward-partialthread', 'written/earlier-segments'],
    ['reply-attachment', 'written/reply-attachment'],
    ['reply-add-attachment', 'written/reply-attachment'],
  ])('%s asks for what breaks %s', async (id, rule) => {
    const { result } = await played([caseOf(LETTERS, id)], newReferenceSystem());
    expect(result.checks).toMatchObject([{ status: 'pass', findings: [{ rule, severity: 'warning' }] }]);
  });

  it('that are at fault are listed in the docs', () => {
    const docs = readFileSync(packagePath('docs/testscripts.md'), 'utf8');
    const ids = Object.values(FAULTS).flatMap(({ failed, unchecked }) => Object.keys({ ...failed, ...unchecked }));
    expect(ids.filter((id) => !docs.includes(`\`${id.replace(/^\w+-/, '')}\``))).toEqual([]);
  });

  it.each([
    ['new-thread-on-reply', LETTERS, 'reply-message', 'communication.identifier is held the same'],
    ['forward-keeps-thread', LETTERS, 'forward-message', 'communication.identifier is different'],
    ['drops-history', LETTERS, 'reply-message', 'number of payloads'],
    ['drops-provenances', LETTERS, 'reply-message', '2 Provenance instances'],
    ['forgets-priority', LETTERS, 'new-priority', 'priority exists'],
    ['forward-drops-data', LETTERS, 'forward-add-attachment', '3 attachments'],
    ['drops-zone', LETTERS, 'new-message', 'zone'],
    ['correction-as-new', STAYS, 'send-re-stin', 'expected activity code'],
    ['canned-message', ANSWERS, 'send-ok-duplicate-hospitalnotification', 'Bundle.id of the two'],
  ])('are failed by %s', async (system, name, id, said) => {
    const { result } = await played([caseOf(name, id)], faultySystems.find((one) => one.name === system).create());
    const [{ status, message, findings }] = result.checks;
    expect([status, message.includes('may be at fault')]).toEqual(['fail', false]);
    expect(findings.map((finding) => finding.message).join('\n')).toContain(said);
  });

  it.each([LETTERS, ANSWERS, STAYS])('%s get fixtures without an error, but for those that must be refused', (name) => {
    const invalid = casesOf(name).filter(({ start }) =>
      handouts(start).some(({ file, example }) => !validateContent(file.content, { strict: !example }).valid),
    );
    expect(invalid.map(({ id }) => id)).toEqual(
      casesOf(name)
        .map(({ id }) => id)
        .filter((id) => id.includes('send-fatal-error')),
    );
  });

  const own = 'entry.resource.ofType(Provenance).where(target.reference.endsWith(%resource.entry[0].resource.id))';
  const stay = 'entry.resource.ofType(Encounter)';
  it.each([
    [
      STAYS,
      'receive-an-slor',
      `${own}.activity.coding.code`,
      ['admit-inpatient', 'start-leave-inpatient', 'end-leave-inpatient', 'cancel-end-leave-inpatient'],
    ],
    [STAYS, 'PF-receive-tec-03', 'entry.resource.ofType(Provenance).count()', [1, 3, 2]],
    [
      STAYS,
      'PF-receive-tec-04',
      `${stay}.period.select(iif(end.exists(), end, start)).toString().substring(19)`,
      ['+02:00', '+01:00'],
    ],
    [STAYS, 'PF-receive-tec-05', `${stay}.period.start.toString().substring(0, 10)`, ['2024-02-29']],
    [STAYS, 'PF-receive-tec-06', `${stay}.serviceProvider.reference = entry[0].resource.sender.reference`, [false]],
    [STAYS, 'receive-stin-a1', 'entry[0].resource.extension.value', [false]],
    [ANSWERS, 'receive-transient-error-ok', 'entry[0].resource.response.code', ['transient-error', 'ok']],
    [LETTERS, 'forward-attachment', 'entry.resource.payload.content.data.count()', [1]],
  ])('%s %s gets fixtures that fit', (name, id, expression, values) => {
    const messages = fixturesOf(caseOf(name, id));
    expect(messages.flatMap((message) => evaluateOn(message, expression))).toEqual(values);
  });

  it.each([
    [STAYS, 'PF-receive-tec-01'],
    [ANSWERS, 'receive-ok-duplicate'],
    [ANSWERS, 'send-transient-error-duplicate-hospitalnotificat'],
  ])('%s %s gets one message in two Bundles', (name, id) => {
    const [first, second] = fixturesOf(caseOf(name, id));
    const content = ({ entry }) => entry.filter(({ resource }) => resource.resourceType !== 'Provenance');
    expect(content(second)).toEqual(content(first));
    expect(readMessage(second).own.provenance.recorded).toBe(second.timestamp);
    expect(second.id).not.toBe(first.id);
  });

  it("run on MedCom's own files where the package has one that fits, and say which", async () => {
    const { result } = await played([caseOf(LETTERS, 'send-reply-message')], newReferenceSystem());
    expect(result.checks[0].status).toBe('pass');
    expect(result.notes.join(' ')).toMatch(/own files were used.*Bundle-[RS]-/);
  });

  it('leave what a receiver shows to a person', async () => {
    const { result } = await played([caseOf(STAYS, 'receive-stin')], newReferenceSystem());
    expect(result.checks[0].notChecked).toContainEqual(expect.objectContaining({ rule: 'script/manual' }));
  });
});
