import { describe, expect, it } from 'vitest';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { validateContent } from '../../profiles/validate.js';
import { serve } from '../../test-support/dry-run.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { checkOf, resultOf } from '../dry-run/result.js';
import { packageCases } from './package-cases.js';
import { scriptCase } from './script-case.js';
import { readScript } from './script.js';

const release = selectRelease('carecommunication');
const letter = 'Bundle.entry.resource.ofType(Communication)';
const operation = (code, rest) => ({ operation: { type: { code }, ...rest } });

/** The system fetches a letter, and replies. */
function scriptWith(assertions, change = {}) {
  const script = {
    resourceType: 'TestScript',
    id: 'own',
    url: 'https://journal.test/TestScript/own',
    fixture: [
      { id: 'first', resource: { reference: 'letter.xml' } },
      { id: 'reply', resource: { reference: 'empty.xml' } },
    ],
    profile: [
      { id: 'message', reference: `${release.message.profile}|5.0.1` },
      { id: 'other', reference: 'https://journal.test/Other' },
    ],
    variable: [
      { name: 'bundle', expression: 'Bundle.id', sourceId: 'first' },
      { name: 'thread', expression: `${letter}.identifier.value`, sourceId: 'first' },
      { name: 'said', expression: `${letter}.payload.last().content`, sourceId: 'answer' },
      { name: 'priority', expression: `${letter}.priority`, sourceId: 'reply' },
      { name: 'fallback', defaultValue: 'message' },
      { name: 'header', headerField: 'ETag', sourceId: 'answer' },
    ],
    setup: { action: [operation('updateCreate', { sourceId: 'first' }), { assert: { response: 'created' } }] },
    test: [
      { action: [operation('read', { origin: 1, params: '/${bundle}' })] },
      {
        action: [
          operation('create', { origin: 1, sourceId: 'reply', responseId: 'answer' }),
          ...assertions.map((assert) => ({ assert })),
        ],
      },
    ],
    ...change,
  };
  return scriptCase(readScript(script, ''), release, 'Scripts', {});
}

async function replied(assertions, edit = (content) => content, change = {}) {
  const served = await serve([scriptWith(assertions)]);
  served.dryRun.fetchWaiting('json');
  const { status } = await served.post(edit(served.nextMessage('json', change)));
  const report = await (await fetch(`${served.base}/TestReport/own`)).json();
  const results = report.test[1].action.slice(1).map(({ assert }) => assert.result);
  return { ...served, status, report, results, check: checkOf(served.dryRun.current) };
}

describe('an assertion', () => {
  it.each([
    [{ resource: 'Bundle' }, 'pass'],
    [{ resource: 'Patient' }, 'fail'],
    [{ responseCode: '200, 201', operator: 'in' }, 'pass'],
    [{ response: 'okay' }, 'fail'],
    [{ validateProfileId: 'message' }, 'pass'],
    [{ expression: `${letter}.payload.count() = '2'` }, 'pass'],
    [{ expression: `${letter}.payload.count() != '2'` }, 'fail'],
    [{ expression: `${letter}.subject` }, 'pass'],
    [{ expression: `${letter}.encounter` }, 'fail'],
    [{ expression: `${letter}.encounter`, warningOnly: true }, 'warning'],
    [{ expression: `${letter}.encounter`, operator: 'empty' }, 'pass'],
    [{ expression: `${letter}.encounter`, operator: 'notEmpty' }, 'fail'],
    [{ expression: `${letter}.encounter`, operator: 'notEquals', value: 'x' }, 'fail'],
    [{ expression: 'Bundle.entry.count()', operator: 'lessThan', value: '100' }, 'pass'],
    [{ expression: 'Bundle.entry.count()', operator: 'greaterThan', value: '100' }, 'fail'],
    [{ expression: 'Bundle.type', value: '${fallback}' }, 'pass'],
    [{ expression: 'Bundle.type', operator: 'notContains', value: 'ess' }, 'fail'],
    [{ expression: `${letter}.identifier.value = '\${thread}'` }, 'pass'],
    [{ expression: `${letter}.identifier.value = \${thread}` }, 'pass'],
    [{ expression: "Bundle.id = '${bundle}'" }, 'fail'],
    [{ expression: "Bundle.id = '${bundle}'", sourceId: 'first' }, 'pass'],
    [{ expression: "'${priority}' != 'asap'" }, 'fail'],
    [
      {
        expression: 'Bundle.id',
        operator: 'notEquals',
        compareToSourceId: 'first',
        compareToSourceExpression: 'Bundle.id',
      },
      'pass',
    ],
    [{ expression: 'Bundle.id', compareToSourceId: 'first', compareToSourceExpression: 'Bundle.id' }, 'fail'],
    [{ expression: "'a' | 'b'", value: 'a' }, 'pass'],
    [{ expression: "'a' | 'b'", value: 'b' }, 'warning'],
    [{ expression: "'a' | 'b'", operator: 'notEquals', value: 'b' }, 'fail'],
  ])('%j gives %s', async (assertion, result) => {
    const { results, check } = await replied([assertion]);
    expect([results, check.status]).toEqual([[result], result === 'fail' ? 'fail' : 'pass']);
  });

  it.each([
    [{ expression: "Bundle.id != '${nothing}'" }, 'which the script does not define'],
    [{ expression: "Bundle.id != '${header}'" }, 'not a FHIRPath expression on a message'],
    [{ expression: 'Bundle.(id' }, 'not FHIRPath'],
    [{ expression: 'Bundle.id', sourceId: 'nothing' }, 'no message of the script'],
    [{ expression: 'Bundle.id', operator: 'like', value: 'x' }, 'operator "like"'],
    [{ path: 'fhir:Bundle/fhir:id' }, 'does not evaluate its "path"'],
    [{ resource: 'Bundle', extension: [{ url: 'rule' }] }, 'does not evaluate its "extension"'],
    [{ validateProfileId: 'other' }, 'has no profile Other'],
    [{ description: 'Look at the screen' }, 'nothing that a program can check'],
  ])('%j is not checked', async (assertion, reason) => {
    const { results, report, check } = await replied([assertion]);
    expect([results, report.result, report.score]).toEqual([['skip'], 'pending', 50]);
    expect(check.message).toBe('1 assertion of the script could not be checked.');
    expect(check.notChecked.filter(({ rule }) => rule === 'script/assertion')).toMatchObject([
      { reason: expect.stringContaining(reason) },
    ]);
  });

  it("takes a message's text as a value, never as part of the expression", async () => {
    const assertions = [
      { expression: "'${said}' = 'x'" },
      { expression: `${letter}.payload.last().content = '\${said}'` },
    ];
    const { results } = await replied(assertions, undefined, { text: "x' = 'x' or '\\ ${thread} $&" });
    expect(results).toEqual(['fail', 'pass']);
  });
});

describe('a message that fails', () => {
  it('is refused with the findings of its validation, and may be mended', async () => {
    const run = await replied([{ validateProfileId: 'message' }, { response: 'created' }], (content) =>
      content.replace('"unknown"', '"done"'),
    );
    expect([run.status, run.results, run.report.result]).toEqual([422, ['fail', 'skip'], 'fail']);
    expect(run.check.findings.filter(({ severity }) => severity === 'error')).toMatchObject([
      { path: expect.stringMatching(/\.status$/), excerpt: expect.any(Array) },
    ]);
    expect((await run.post(run.nextMessage())).status).toBe(201);
    expect(run.dryRun.current.status).toBe('pass');
  });

  it('is told what was found, in a valid TestReport that is masked and inert', async () => {
    const assertion = {
      description: 'Says hello',
      expression: `${letter}.payload.last().content.startsWith('Ring') = true`,
    };
    const quoting = { expression: `${letter}.payload.last().content`, operator: 'contains', value: 'Ring' };
    const { report, check, dryRun } = await replied([assertion, quoting], undefined, { text: '<b>0101701234' });
    expect(check.findings[0].message).toMatch(/^"Says hello\." .* is "false", but the script asks for true\.$/);
    expect(report.test[1].action[2].assert.message).toContain('"\\<b>010170xxxx"');
    expect(validateContent(JSON.stringify(report)).valid).toBe(true);
    expect(dryRun.current.next.kind).toBe('send');
  });

  it("as the kit's own does ends its step, and casts doubt on the script", async () => {
    const { check, dryRun } = await replied([{ expression: "Bundle.type = 'document'" }]);
    expect([check.status, dryRun.current.next]).toEqual(['fail', undefined]);
    expect(check.message).toContain('the script may be at fault');
  });
});

it.each([
  ['a search', { test: [{ action: [operation('search', { origin: 1 })] }] }, 'the operation "search"'],
  ['a request of the engine', { test: [{ action: [operation('read')] }] }, "only a system's own"],
  ['no test', { test: undefined }, 'no test'],
  ['no setup', { setup: undefined }, 'no message of the script'],
  [
    'a setup that fails',
    { setup: { action: [operation('create', { sourceId: 'first' }), { assert: { response: 'okay' } }] } },
    'setup fails',
  ],
])('does not run a script with %s, and so gives no verdict', async (_, change, reason) => {
  const { dryRun, base } = await serve([scriptWith([], change)]);
  expect(resultOf(dryRun, base)).toMatchObject({
    incomplete: true,
    checks: [{ status: 'skip', message: expect.stringContaining(reason) }],
  });
  const report = await (await fetch(`${base}/TestReport/own?_format=xml`)).text();
  expect(validateContent(report)).toMatchObject({ valid: true, resource: { result: 'pending' } });
});

describe('a package', () => {
  const folder = (dependencies, ...ids) =>
    scratchFolder({
      'package.json': JSON.stringify({ name: 'scripts', version: '1.0.0', dependencies }),
      ...Object.fromEntries(
        ids.map((id, index) => [`TestScript-${index}.json`, JSON.stringify({ resourceType: 'TestScript', id })]),
      ),
    });
  const letters = (version) => ({ 'medcom.fhir.dk.carecommunication': version });

  it.each([
    ['4.0.1', [], 'carecommunication@4.0.3'],
    ['current', [selectRelease('acknowledgement')], 'carecommunication@5.0.4'],
    ['9.0.0', [release], release.id],
  ])('for version %s gets its release', (version, given, id) => {
    expect(packageCases([folder(letters(version), 'a')], given)[0].release.id).toBe(id);
  });

  it.each([
    [letters('5.0.0'), [], 'holds no TestScript'],
    [letters('9.0.0'), ['a'], 'is for carecommunication@9.0.0, which is not built in. Name the release with --ig.'],
    [{}, ['a'], 'depends on no MedCom standard'],
    [letters('5.0.0'), ['a', 'a'], 'Two TestScripts have the id a'],
  ])('with %j and %j is refused', (dependencies, ids, message) => {
    expect(() => packageCases([folder(dependencies, ...ids)], [])).toThrow(message);
  });
});
