import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { validateResource } from '../fhir/validate.js';
import { reportMark } from '../io/output/bookkeeping.js';
import { schemaFault } from '../io/stored/schema.js';
import { fileCheck, finding, run, runHolding, warning } from '../test-support/results.js';
import { reporterNames } from './formats/index.js';
import { renderReport } from './render.js';

const failure = {
  id: 'send/reply',
  status: 'fail',
  group: 'Fixed',
  message: 'No reply.',
  replay: 'medcom-testkit replay a',
};
const mixed = run([
  fileCheck('out/å b.json', finding(), warning()),
  fileCheck('out/c.json'),
  failure,
  { id: 'send/slow', status: 'error', message: 'No answer in 5 seconds.' },
  { id: 'send/old', status: 'skip', known: 'Ticket 1' },
]);

function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

describe.each(reporterNames)('%s', (name) => {
  it.each([false, true])('masks CPR and eCPR numbers everywhere (verbose: %s)', async (verbose) => {
    const result = runHolding('2509479989 250947-9989 2509471EB1');
    const report = await renderReport(result, name, { verbose });
    expect(report).toContain('250947xxxx');
    expect(report).not.toMatch(/9989|1EB1/);
    expect(await renderReport(result, name, { verbose, mask: false })).toContain('2509479989');
  });

  it.each([false, true])('lets no control character through (verbose: %s)', async (verbose) => {
    const report = await renderReport(runHolding('\u001b[2J\u009b\u0000\u007f\r\u202e\ud800 seen'), name, { verbose });
    expect(report).toContain('seen');
    expect(report).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202e\p{Cs}]/u);
  });

  it('says that a stopped run is incomplete', async () => {
    const result = run([fileCheck('a.json')], { incomplete: true, incompleteReason: 'Stopped by Ctrl-C.' });
    expect(await renderReport(result, name)).toContain('Stopped by Ctrl-C.');
  });
});

it.each(reporterNames.filter((name) => name !== 'terminal'))('%s can be told from a file of the user', async (name) => {
  for (const result of [mixed, run([])]) expect((await renderReport(result, name)).slice(0, 300)).toContain(reportMark);
});

describe('JSON', () => {
  const files = [
    { file: 'a.json', ig: 'a@1', valid: false, findings: [finding()] },
    { file: 'b.json', valid: false, known: 'Ticket 1', findings: [] },
    { file: 'c.xml', valid: true, skipped: 'A receipt.', findings: [] },
  ];

  it.each([mixed, run([]), runHolding('\u009b"'), { formatVersion: 1, results: files }])(
    'reads back as it was',
    async (result) => {
      const read = JSON.parse(await renderReport(result, 'json'));
      expect(read).toMatchObject(result);
      expect(schemaFault(read, 'result')).toBeUndefined();
    },
  );
});

describe('JUnit', () => {
  it('has a case for each check, and counts them', async () => {
    const elements = elementsOf(await renderReport(mixed, 'junit'));
    expect(elements[0]).toMatchObject({ tag: 'testsuites', tests: '5', failures: '2', errors: '1', skipped: '1' });
    expect(elements.filter(({ message }) => message).map(({ tag, message }) => [tag, message])).toEqual([
      ['error', 'No answer in 5 seconds.'],
      ['failure', 'No reply.'],
      ['failure', '1 error: medcom-careCommunication-5'],
      ['skipped', 'Known: Ticket 1'],
    ]);
  });

  it('splits a long run into suites whose counts add up', async () => {
    const checks = Array.from({ length: 2500 }, (_, index) => fileCheck(`${index}.json`));
    const suites = elementsOf(await renderReport(run(checks), 'junit')).filter(({ tag }) => tag === 'testsuite');
    expect(suites.map(({ tests }) => tests)).toEqual(['1000', '1000', '500']);
  });

  it('is not green when nothing was checked', async () => {
    expect(elementsOf(await renderReport(run([]), 'junit'))[0]).toMatchObject({ tests: '1', errors: '1' });
  });

  it('keeps markup as text', async () => {
    const elements = elementsOf(await renderReport(runHolding(']]></failure><evil a="\'&\n'), 'junit'));
    expect(elements.map(({ tag }) => tag)).not.toContain('evil');
  });
});

describe('SARIF', () => {
  it('locates findings, describes their rules and suppresses known failures', async () => {
    const rules = [
      {
        id: finding().rule,
        layer: 'profile',
        severity: 'error',
        summary: 'S.',
        fix: 'F.',
        source: 'https://a.example/',
      },
    ];
    const [{ results, tool }] = JSON.parse(await renderReport({ ...mixed, rules }, 'sarif')).runs;
    expect(results.map(({ ruleId, level, suppressions }) => [ruleId, level, suppressions?.[0].justification])).toEqual([
      ['medcom-careCommunication-5', 'error', undefined],
      ['written/narrative', 'warning', undefined],
      ['send/old', 'note', 'Ticket 1'],
      ['send/slow', 'error', undefined],
      ['send/reply', 'error', undefined],
    ]);
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'out/%C3%A5%20b.json' },
      region: { startLine: 61, startColumn: 5 },
    });
    expect(tool.driver.rules).toMatchObject([{ id: finding().rule, helpUri: 'https://a.example/' }]);
  });

  it('gives every result a file, also a failure that was not saved', async () => {
    const checks = [...mixed.checks, { id: 'send/new', status: 'pass', findings: [warning()] }];
    const [{ results }] = JSON.parse(await renderReport(run(checks), 'sarif')).runs;
    expect(results.slice(2).map(({ locations }) => locations[0].physicalLocation)).toEqual(
      Array(4).fill({ artifactLocation: { uri: 'medcom-testkit.config.json' }, region: { startLine: 1 } }),
    );
  });

  it('lowers and suppresses all that the baseline accepts', async () => {
    const checks = [
      { id: 'send/old', status: 'skip', known: 'Ticket 1', findings: [finding()] },
      { ...fileCheck('a.json', finding({ known: 'Ticket 1' })), status: 'skip', known: 'Ticket 1' },
    ];
    const [{ results }] = JSON.parse(await renderReport(run(checks), 'sarif')).runs;
    expect(results).toMatchObject(Array(3).fill({ level: 'note', suppressions: [{ justification: 'Ticket 1' }] }));
  });

  it('stays within the results that GitHub takes, keeps room for errors, and says so', async () => {
    const checks = [fileCheck('a.json', ...Array(26_000).fill(warning())), fileCheck('b.json', finding())];
    const [{ results, invocations }] = JSON.parse(await renderReport(run(checks), 'sarif')).runs;
    expect([results.length, results.at(-1).level]).toEqual([15_001, 'error']);
    expect(JSON.stringify(invocations)).toContain('Left out 11,000 results');
  });

  it('makes no link of a text', async () => {
    const [{ results }] = JSON.parse(await renderReport(runHolding('[a](https://a.example/)'), 'sarif')).runs;
    expect(results[0].message.text).toBe('[a] (https://a.example/) [a] (https://a.example/)');
  });
});

describe('OperationOutcome', () => {
  it.each([
    ['one file', run([fileCheck('a.json', finding())]), 'OperationOutcome', ['error']],
    ['a clean file', run([fileCheck('a.json')]), 'OperationOutcome', ['information']],
    ['nothing', run([]), 'OperationOutcome', ['error']],
    ['a run', mixed, 'Bundle', ['error', 'information', 'error', 'error', 'information']],
  ])('is valid FHIR for %s', async (_, result, type, severities) => {
    const resource = JSON.parse(await renderReport(result, 'operationoutcome'));
    const outcomes = resource.entry?.map((entry) => entry.resource) ?? [resource];
    expect([resource.resourceType, outcomes.map(({ issue }) => issue[0].severity)]).toEqual([type, severities]);
    expect(validateResource(resource).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

describe('Markdown', () => {
  it('keeps markup as text, inside and outside code blocks', async () => {
    const report = await renderReport(
      runHolding('<img src=x> ![a](b) | @all https://a.example\n```\n# Ready'),
      'markdown',
    );
    const prose = report.replace(/^(`{4,})text\n[^]*?\n\1$/gm, '').replace(/\\./g, '');
    expect(prose).not.toMatch(/<img|!\[|@all|https:\/\/|`|^# Ready/m);
  });
});
