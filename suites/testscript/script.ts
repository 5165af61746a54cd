import { firstObject, firstString, objects } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';

type Texts<Names extends readonly string[]> = Partial<Record<Names[number], string>>;

const operationFields = ['description', 'params', 'sourceId', 'requestId', 'responseId'] as const;
const variableFields = ['expression', 'sourceId', 'defaultValue'] as const;
const assertion = [
  'label',
  'description',
  'direction',
  'sourceId',
  'operator',
  'value',
  'expression',
  'compareToSourceId',
  'compareToSourceExpression',
  'resource',
  'response',
  'responseCode',
  'validateProfileId',
] as const;
const alsoUnderstood = ['id', 'warningOnly'];

export type Variable = Texts<typeof variableFields>;

export interface Assertion extends Texts<typeof assertion> {
  warningOnly: boolean;
  /** Its elements that the kit does not evaluate, such as `path`, or an extension that holds a rule. */
  unknown: string[];
}

/** An operation, and the assertions that follow it. */
export interface ScriptExchange extends Texts<typeof operationFields> {
  /** Absent for assertions that follow no operation. */
  type?: string;
  /** The system under test makes the request, not the test engine. */
  bySystem: boolean;
  assertions: Assertion[];
}

/** A TestScript, as far as the kit uses it. */
export interface Script {
  id: string;
  url?: string;
  title: string;
  description: string;
  /** The name of each fixture's file, by the fixture's id. */
  fixtures: Map<string, string>;
  profiles: Map<string, string>;
  variables: Map<string, Variable>;
  setup: ScriptExchange[];
  tests: { name?: string; description?: string; exchanges: ScriptExchange[] }[];
  teardown: ScriptExchange[];
}

function texts<Names extends readonly string[]>(node: FhirObject, names: Names): Texts<Names> {
  return Object.fromEntries(names.map((name) => [name, firstString(node, name)])) as Texts<Names>;
}

function assertionOf(node: FhirObject): Assertion {
  const known: string[] = [...assertion, ...alsoUnderstood];
  const unknown = Object.keys(node).filter((name) => !known.includes(name));
  return { ...texts(node, assertion), warningOnly: node.warningOnly === true, unknown };
}

function exchangesOf(part: FhirObject | undefined): ScriptExchange[] {
  const exchanges: ScriptExchange[] = [];
  for (const action of objects(part, 'action')) {
    const operation = firstObject(action, 'operation');
    const type = firstString(operation, 'type', 'code');
    if (operation || exchanges.length === 0) {
      exchanges.push({
        ...texts(operation ?? {}, operationFields),
        type,
        bySystem: operation?.origin !== undefined,
        assertions: [],
      });
    }
    exchanges.at(-1)?.assertions.push(...objects(action, 'assert').map(assertionOf));
  }
  return exchanges;
}

function keyed<Value>(nodes: FhirObject[], key: string, valueOf: (node: FhirObject) => Value): Map<string, Value> {
  return new Map(nodes.map((node) => [firstString(node, key) ?? '', valueOf(node)]));
}

function fileNameOf(fixture: FhirObject): string {
  return (firstString(fixture, 'resource', 'reference') ?? '').replace(/^.*\/|\.\w+$/g, '');
}

export function readScript(resource: Resource, fallbackId: string): Script {
  const {
    id = fallbackId,
    url,
    title,
    description = '',
  } = texts(resource, ['id', 'url', 'title', 'description'] as const);
  return {
    id,
    url,
    title: (title ?? id).replace(/\s+/g, ' ').trim(),
    description,
    fixtures: keyed(objects(resource, 'fixture'), 'id', fileNameOf),
    profiles: keyed(objects(resource, 'profile'), 'id', (profile) => firstString(profile, 'reference') ?? ''),
    variables: keyed(objects(resource, 'variable'), 'name', (variable) => texts(variable, variableFields)),
    setup: exchangesOf(firstObject(resource, 'setup')),
    tests: objects(resource, 'test').map((test) => ({
      ...texts(test, ['name', 'description'] as const),
      exchanges: exchangesOf(test),
    })),
    teardown: exchangesOf(firstObject(resource, 'teardown')),
  };
}

export function testExchanges({ tests }: Script): ScriptExchange[] {
  return tests.flatMap(({ exchanges }) => exchanges);
}

/** What an assertion demands, in the script's own words where it has any. */
export function demandOf({ description, label, expression }: Assertion): string {
  return (description ?? label ?? expression ?? 'An assertion without a description').trim().replace(/\.?$/, '.');
}
