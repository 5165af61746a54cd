import { writeResource } from '../../fhir/document.js';
import { Undecidable } from '../../fhir/fhirpath/functions.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { freshStamp } from '../../generators/building/stamp.js';
import { buildMessage } from '../../generators/messaging/build.js';
import type { Pins } from '../../generators/options.js';
import { nth } from '../../io/lists.js';
import { once } from '../../io/once.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { inert } from '../../reports/text.js';
import type { ExampleFile } from '../certification/examples.js';
import {
  type CaseStatus,
  fetchOf,
  type Move,
  type MoveOutcome,
  optionalIn,
  type ProtocolCase,
  type Round,
  sendOf,
} from '../dry-run/case.js';
import { Progress } from '../dry-run/progress.js';
import type { ProtocolOptions } from '../dry-run/scenario-cases.js';
import { type OrderStep, withFreshUuids } from '../live/trial.js';
import { Stage } from '../messaging/scenario.js';
import { suiteOfStandard } from '../standards.js';
import type { ActionResult } from './assertions.js';
import { type Clue, cluesOf, type Fitted } from './clues.js';
import { Execution } from './execution.js';
import { followingReal, realFilesFor } from './real-files.js';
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
  /** The names of those that are MedCom's own files. */
  names: Map<Resource, string>;
}

export interface ScriptOptions extends ProtocolOptions {
  /** MedCom's files, which are used where they fit. */
  examples?: ExampleFile[];
}

/** By fixture id, MedCom's file to use in place of the kit's. */
type RealFiles = Map<string, ExampleFile>;

function fittedFor(script: Script, release: Release, pins: Pins): { clue: Clue; fitted: Fitted }[] {
  const fit = suiteOfStandard(release.standard?.name)?.fitFixtures;
  if (!fit) throw new Undecidable(`It has no way to make fixtures for ${release.id}.`);
  const clues = cluesOf(script);
  return fit(clues, new Stage(release, 'json', pins)).map((fitted, index) => ({ clue: nth(clues, index), fitted }));
}

/** MedCom's packages lack the fixtures, so they are made to fit what the script says of them. */
function fixturesFor(script: Script, release: Release, pins: Pins, salt: string, real: RealFiles): Fixtures {
  const fixtures: Fixtures = { stored: new Map(), orders: new Map(), names: new Map() };
  let replaced: [made: Resource, real: Resource] | undefined;
  for (const {
    clue: { id, exchange },
    fitted,
  } of fittedFor(script, release, pins)) {
    const file = real.get(id);
    if ('message' in fitted) {
      const message = withFreshUuids(file?.bundle ?? fitted.message, salt);
      fixtures.stored.set(id, message);
      if (file) fixtures.names.set(message, file.name);
      replaced = file && [fitted.message, file.bundle];
    } else if (exchange)
      fixtures.orders.set(exchange, withFreshUuids(replaced ? followingReal(fitted, ...replaced) : fitted, salt));
  }
  return fixtures;
}

const manual = {
  rule: 'script/manual',
  path: 'Bundle',
  reason:
    'The script only has the system fetch its messages. Whether it stores and shows them rightly takes a person to check.',
};

type Excuse = (failed: Assertion[]) => boolean;

function movesOf(
  execution: Execution,
  release: Release,
  salt: string,
  { pins = {}, real }: ProtocolOptions & { real: RealFiles },
  excuses: Excuse,
): Pick<Round, 'moves' | 'optional'> {
  const exchanges = testExchanges(execution.script);
  const unfit = exchanges.find(({ type, bySystem }) => !bySystem || (type !== 'read' && type !== 'create'));
  if (unfit || exchanges.length === 0) {
    throw new Undecidable(
      `It has ${unfit ? `the operation ${quote(unfit.type)}` : 'no test'}, and the kit runs only a system's own "read" and "create".`,
    );
  }
  const { stored, orders, names } = fixturesFor(execution.script, release, pins, salt, real);
  execution.setUp(stored);
  const moves = exchanges.map((exchange): Move => {
    const order = orders.get(exchange);
    if (!order) {
      const message = execution.messageFor(exchange);
      return {
        ...fetchOf(message, { example: names.get(message) }),
        judge: () => execution.fetched(exchange, message),
      };
    }
    const judge = (content: Uint8Array): MoveOutcome => {
      const outcome = execution.posted(exchange, content);
      const failed = execution.failures(exchange);
      return failed.length > 0 && excuses(failed) ? { ...outcome, beyondMending: true } : outcome;
    };
    return { ...sendOf(order, judge), demands: exchange.assertions.map(demandOf) };
  });
  const onlyReceives = orders.size === 0;
  return {
    moves: moves.map((move) => ({ ...move, isDelivered: onlyReceives })),
    optional: optionalIn(exchanges.map((exchange) => orders.get(exchange))),
  };
}

function roundOf(execution: Execution, moves: () => Pick<Round, 'moves' | 'optional'>): Round {
  const testReport: Round['testReport'] = (status, base) => testReportOf(execution, status, base);
  try {
    const round = { ...moves(), testReport };
    return round.moves.some(({ kind }) => kind === 'send') ? round : { ...round, notChecked: [manual] };
  } catch (error) {
    if (!(error instanceof Undecidable)) throw error;
    return { moves: [], optional: [], obstacle: `The kit cannot run this script. ${error.message}`, testReport };
  }
}

/** The assertions that do not pass when the kit plays the system's part too, with messages that keep MedCom's rules. */
function rehearse(
  played: ProtocolCase,
  execution: Execution,
  release: Release,
  options: ProtocolOptions & { real: RealFiles },
  results: ActionResult['result'][],
): Assertion[] {
  const progress = new Progress(
    { ...played, start: (salt) => movesOf(execution, release, salt, options, () => true) },
    'rehearsal',
  );
  for (const move of progress.round.moves) {
    const { handout, order } = progress;
    if (move.kind === 'fetch' && handout) progress.fetch(move, handout, '', Date.now());
    else if (move.kind === 'send' && order) {
      const message = buildMessage(release, order, { ...freshStamp(), references: 'absolute' });
      progress.send(move, Buffer.from(writeResource(message, 'json')), '', Date.now());
    }
  }
  return testExchanges(execution.script).flatMap(({ assertions }) =>
    assertions.filter((one) => results.includes(execution.results.get(one)?.result ?? 'skip')),
  );
}

/**
 * A file that has a fixture's own name is used as it is. One that is only like it is used where it is the script's one
 * message, nothing is pinned, and each assertion can be passed with it.
 */
function realFilesOf(
  script: Script,
  release: Release,
  { examples = [], pins = {} }: ScriptOptions,
  failures: (real: RealFiles) => Assertion[],
): RealFiles {
  try {
    const stored = fittedFor(script, release, pins).flatMap(({ clue, fitted }) =>
      'message' in fitted ? { clue, made: fitted.message } : [],
    );
    const named: RealFiles = new Map(
      stored.flatMap(({ clue, made }) =>
        realFilesFor(clue, made, examples, false)
          .slice(0, 1)
          .map((file): [string, ExampleFile] => [clue.id, file]),
      ),
    );
    const [only, second] = stored;
    if (named.size > 0 || !only || second || Object.values(pins).some(Boolean)) return named;
    const alike = realFilesFor(only.clue, only.made, examples, true)
      .slice(0, mostTried)
      .map((file): RealFiles => new Map([[only.clue.id, file]]));
    return alike.find((real) => failures(real).length === 0) ?? named;
  } catch (error) {
    if (error instanceof Undecidable || error instanceof UserError) return new Map();
    throw error;
  }
}

const mostTried = 3;

/** A TestScript as a case of the dry-run. */
export function scriptCase(script: Script, release: Release, group: string, given: ScriptOptions): ProtocolCase {
  const settled = once(() => ({
    ...given,
    real: realFilesOf(script, release, given, (real) =>
      rehearse(played, newExecution(), release, { ...given, real }, ['fail', 'warning', 'skip']),
    ),
  }));
  const newExecution = (): Execution => new Execution(script, release, given.strict);
  let doubtful: Assertion[] | undefined;
  // A failed validation is never excused, since two messages can be invalid for different reasons.
  const excuses: Excuse = (failed) =>
    failed.every(
      (assertion) =>
        !assertion.validateProfileId &&
        (doubtful ??= rehearse(played, newExecution(), release, settled(), ['fail'])).includes(assertion),
    );
  const played: ProtocolCase = {
    id: script.id,
    title: script.title,
    group,
    release,
    start(salt) {
      const execution = newExecution();
      return roundOf(execution, () => movesOf(execution, release, salt, settled(), excuses));
    },
  };
  return played;
}
