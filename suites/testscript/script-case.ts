import { writeResource } from '../../fhir/document.js';
import { Undecidable } from '../../fhir/fhirpath/functions.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { freshStamp } from '../../generators/building/stamp.js';
import { buildMessage } from '../../generators/messaging/build.js';
import type { Pins } from '../../generators/options.js';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { inert } from '../../reports/text.js';
import type { CaseStatus, ProtocolCase, Round, Step } from '../dry-run/case.js';
import { Progress } from '../dry-run/progress.js';
import type { ProtocolOptions } from '../dry-run/scenario-cases.js';
import { type OrderStep, withFreshUuids } from '../live/trial.js';
import { Stage } from '../messaging/scenario.js';
import { suiteOfStandard } from '../standards.js';
import type { ActionResult } from './assertions.js';
import { cluesOf } from './clues.js';
import { Execution } from './execution.js';
import { type Assertion, demandOf, type Script, type ScriptExchange, testExchanges } from './script.js';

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

interface Fixtures {
  /** What the setup stores, by fixture id. */
  stored: Map<string, Resource>;
  /** For each message that the system posts, an order that should meet the assertions. */
  orders: Map<ScriptExchange, OrderStep>;
}

/** MedCom's packages lack the fixtures, so they are made to fit what the script says of them. */
function fixturesFor(script: Script, release: Release, pins: Pins, salt: string): Fixtures {
  const fit = suiteOfStandard(release.standard?.name)?.fitFixtures;
  if (!fit) throw new Undecidable(`It has no way to make fixtures for ${release.id}.`);
  const clues = cluesOf(script);
  const fitted = withFreshUuids(fit(clues, new Stage(release, 'json', pins)), salt);
  const fixtures: Fixtures = { stored: new Map(), orders: new Map() };
  clues.forEach(({ id, exchange }, index) => {
    const one = nth(fitted, index);
    if ('message' in one) fixtures.stored.set(id, one.message);
    else if (exchange) fixtures.orders.set(exchange, one);
  });
  return fixtures;
}

const manual = {
  rule: 'script/manual',
  path: 'Bundle',
  reason:
    'The script only has the system fetch its messages. Whether it stores and shows them rightly takes a person to check.',
};

type Excuse = (failed: Assertion[]) => boolean;

function stepsOf(
  execution: Execution,
  release: Release,
  salt: string,
  { pins = {} }: ProtocolOptions,
  excuses: Excuse,
): Step[] {
  const exchanges = testExchanges(execution.script);
  const unfit = exchanges.find(({ type, bySystem }) => !bySystem || (type !== 'read' && type !== 'create'));
  if (unfit || exchanges.length === 0) {
    throw new Undecidable(
      `It has ${unfit ? `the operation ${quote(unfit.type)}` : 'no test'}, and the kit runs only a system's own "read" and "create".`,
    );
  }
  const { stored, orders } = fixturesFor(execution.script, release, pins, salt);
  execution.setUp(stored);
  return exchanges.map((exchange): Step => {
    const order = orders.get(exchange);
    if (!order) {
      const message = execution.messageFor(exchange);
      return { kind: 'fetch', message, judge: () => execution.fetched(exchange, message) };
    }
    return {
      kind: 'send',
      ...order,
      demands: exchange.assertions.map(demandOf),
      judge(content) {
        const outcome = execution.posted(exchange, content);
        const failed = execution.failures(exchange);
        return failed.length > 0 && excuses(failed) ? { ...outcome, beyondMending: true } : outcome;
      },
    };
  });
}

function roundOf(execution: Execution, steps: () => Step[]): Round {
  const testReport: Round['testReport'] = (status, base) => testReportOf(execution, status, base);
  try {
    const round = { steps: steps(), testReport };
    return round.steps.some(({ kind }) => kind === 'send') ? round : { ...round, notChecked: [manual] };
  } catch (error) {
    if (!(error instanceof Undecidable)) throw error;
    return { steps: [], obstacle: `The kit cannot run this script. ${error.message}`, testReport };
  }
}

/** The assertions that fail when the kit plays the system's part too, with messages that keep MedCom's rules. */
function rehearse(played: ProtocolCase, execution: Execution, release: Release, options: ProtocolOptions): Assertion[] {
  const progress = new Progress(
    { ...played, start: (salt) => ({ steps: stepsOf(execution, release, salt, options, () => true) }) },
    'rehearsal',
  );
  for (const step of progress.round.steps) {
    if (step.kind === 'fetch') progress.fetch(step, 'json');
    else {
      const message = buildMessage(release, progress.orderFor(step), { ...freshStamp(), references: 'absolute' });
      progress.send(step, Buffer.from(writeResource(message, 'json')));
    }
  }
  return testExchanges(execution.script).flatMap((exchange) => execution.failures(exchange));
}

/** A TestScript as a case of the dry-run. */
export function scriptCase(script: Script, release: Release, group: string, options: ProtocolOptions): ProtocolCase {
  const newExecution = (): Execution => new Execution(script, release, options.strict);
  let doubtful: Assertion[] | undefined;
  // A failed validation is never excused, since two messages can be invalid for different reasons.
  const excuses: Excuse = (failed) =>
    failed.every(
      (assertion) =>
        !assertion.validateProfileId &&
        (doubtful ??= rehearse(played, newExecution(), release, options)).includes(assertion),
    );
  const played: ProtocolCase = {
    id: script.id,
    title: script.title,
    group,
    release,
    start(salt) {
      const execution = newExecution();
      return roundOf(execution, () => stepsOf(execution, release, salt, options, excuses));
    },
  };
  return played;
}
