import type { Resource } from '../../fhir/value.js';
import type { OrderStep } from '../live/trial.js';
import { type Script, type ScriptExchange, testExchanges } from './script.js';

/** What a script gives away about one of its messages. */
export interface Clue {
  /** The fixture's id, such as `create-STIN-01`. */
  id: string;
  /** The name of the file that the package lacks. */
  file: string;
  /** The script's title and description. */
  story: string;
  /** The expressions that are asserted of it, one a line, each with the value that it is compared with. */
  asserted: string;
  /** Present when the system writes the message. Otherwise the setup stores it. */
  exchange?: ScriptExchange;
}

/** A message for the setup to store, or an order for the system. */
export type Fitted = { message: Resource } | OrderStep;

function assertedOf({ assertions }: ScriptExchange): string {
  return assertions
    .map(({ expression = '', operator = 'equals', value }) => {
      const sign = { equals: '=', notEquals: '!=' }[operator] ?? operator;
      return value === undefined && operator === 'equals' ? expression : `${expression} ${sign} '${value ?? ''}'`;
    })
    .join('\n');
}

/** One for each message, in the order in which the system meets them. */
export function cluesOf(script: Script): Clue[] {
  const story = `${script.title} ${script.description}`;
  const clue = (id: string = '', exchange?: ScriptExchange): Clue => {
    return { id, file: script.fixtures.get(id) ?? '', story, asserted: exchange ? assertedOf(exchange) : '', exchange };
  };
  const stored = [...new Set(script.setup.flatMap(({ sourceId }) => sourceId ?? []))].map((id) => clue(id));
  const met = testExchanges(script).flatMap((exchange) =>
    exchange.type === 'create' ? clue(exchange.sourceId, exchange) : (stored.shift() ?? []),
  );
  return [...met, ...stored];
}

/** The literal that an assertion wants a path to equal. */
export function wanted({ asserted }: Clue, path: RegExp): string | undefined {
  return new RegExp(`(?:${path.source}) = '?([^'$\\s)]+)`).exec(asserted)?.[1];
}

/** A stored message repeats an earlier one when it has the same file, or when the script speaks of a duplicate. */
export function originalOf(clue: Clue, clues: Clue[]): Clue | undefined {
  const kind = ({ id }: Clue): string => id.replace(/\d*-\d+$/, '');
  const isTwin = (other: Clue): boolean =>
    other.file === clue.file || (/du[pb]licate/i.test(clue.story) && kind(other) === kind(clue));
  return clue.exchange
    ? undefined
    : clues.slice(0, clues.indexOf(clue)).find((other) => !other.exchange && isTwin(other));
}
