import type { FhirObject, Resource } from '../../fhir/value.js';
import { inert } from '../../reports/text.js';
import type { CaseStatus } from '../dry-run/case.js';
import type { ActionResult } from './assertions.js';
import type { Execution } from './execution.js';
import { type Assertion, demandOf, type ScriptExchange } from './script.js';

const statuses = {
  todo: 'waiting',
  started: 'waiting',
  pass: 'completed',
  fail: 'completed',
  skip: 'stopped',
  error: 'stopped',
};
const notReached: ActionResult = { result: 'skip', reason: 'Not run.' };

/** A TestReport's messages are Markdown, and may quote anything. */
function markdown(...sentences: (string | undefined)[]): string | undefined {
  return inert(sentences.filter(Boolean).join(' ').trim()).replace(/[\\`*_[<&]/g, '\\$&') || undefined;
}

function actionsOf(exchanges: ScriptExchange[], { results }: Execution): FhirObject[] {
  const reported = (action: ScriptExchange | Assertion, what: string | undefined): FhirObject => {
    const { result, reason } = results.get(action) ?? notReached;
    return { result, message: markdown(what?.replace(/\.?$/, '.'), reason) };
  };
  return exchanges.flatMap((exchange) => [
    ...(exchange.type ? [{ operation: reported(exchange, exchange.description) }] : []),
    ...exchange.assertions.map((assertion) => ({ assert: reported(assertion, demandOf(assertion)) })),
  ]);
}

function resultsOf(exchanges: ScriptExchange[], { results }: Execution): ActionResult['result'][] {
  return exchanges
    .flatMap((exchange) => [exchange, ...exchange.assertions])
    .map((action) => (results.get(action) ?? notReached).result);
}

/** R4's `pass` says that every assertion passed, so one that was not checked leaves the result `pending`. */
export function testReportOf(execution: Execution, status: CaseStatus, base: string): Resource {
  const { id, url, title, setup, tests, teardown } = execution.script;
  const results = tests.map(({ exchanges }) => resultsOf(exchanges, execution));
  const passed = results.filter((test) => test.every((result) => result === 'pass' || result === 'warning')).length;
  const passing = status === 'pass' && passed === tests.length ? 'pass' : 'pending';
  const part = (exchanges: ScriptExchange[]): FhirObject | undefined =>
    exchanges.length > 0 ? { action: actionsOf(exchanges, execution) } : undefined;
  const test = tests.flatMap(({ name, description, exchanges }) => {
    return exchanges.length > 0
      ? { name: name && inert(name), description: description && inert(description), ...part(exchanges) }
      : [];
  });
  return {
    resourceType: 'TestReport',
    id: id.replace(/[^A-Za-z0-9.-]/g, '-').slice(0, 64),
    name: inert(title),
    status: statuses[status],
    testScript: {
      type: 'TestScript',
      identifier: url && { system: 'urn:ietf:rfc:3986', value: url },
      display: inert(id),
    },
    result: status === 'fail' ? 'fail' : passing,
    score: Math.floor((100 * passed) / Math.max(tests.length, 1)),
    tester: 'medcom-testkit',
    issued: new Date().toISOString(),
    participant: [{ type: 'test-engine', uri: base, display: 'The dry-run of medcom-testkit' }],
    setup: part(setup),
    test: test.length > 0 ? test : undefined,
    teardown: part(teardown),
  };
}
