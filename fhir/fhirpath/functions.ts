import type { UserInvocationTable } from 'fhirpath';
import { withoutVersion } from '../canonical.js';
import type { InvariantContext } from '../profile/definition.js';
import { type FhirValue, isResource, type Resource } from '../value.js';
import { javaRegex } from './java-regex.js';
import { dataOf, isNode, type Item, nodeOf } from './nodes.js';

/** What an expression may ask of the world. */
export type World = Pick<InvariantContext, 'resolve' | 'conformsTo' | 'memberOf'>;

/** The expression has no answer offline. The message is the reason. */
export class Undecidable extends Error {}

type Expression = (items: Item | Item[]) => Item[];
type Parameter = UserInvocationTable[string]['arity'][number][number];

function define(
  parameters: Parameter[],
  fn: (items: Item[], ...values: never[]) => Item[],
): UserInvocationTable[string] {
  return { fn, arity: { [parameters.length]: parameters }, internalStructures: true };
}

/** `undefined` is FHIRPath's "unknown". */
function truthOf(items: Item[]): boolean | undefined {
  if (items.length > 1) throw new Error(`it has ${items.length} values where one is expected`);
  return items.length === 0 ? undefined : dataOf(items[0]) !== false;
}

/** `or` is true as soon as one side is, and `and` false. */
function logic(decisive: boolean, negateLeft: boolean = false): UserInvocationTable[string] {
  return define(['Expr', 'Expr'], (items, left: Expression, right: Expression) => {
    const stated = truthOf(left(items));
    const first = negateLeft && stated !== undefined ? !stated : stated;
    if (first === decisive) return [decisive];
    const second = truthOf(right(items));
    if (second === decisive) return [decisive];
    return first === undefined || second === undefined ? [] : [!decisive];
  });
}

function textOf(item: Item): string | undefined {
  const data = dataOf(item);
  return typeof data === 'string' ? data : undefined;
}

/** `ofSeveral` is the answer for more than one item, where FHIRPath itself would stop. */
function textTest(
  test: (text: string, argument: string) => boolean,
  ofSeveral: 'first' | false | 'nothing',
): UserInvocationTable[string] {
  return define(['String'], (items, argument: string | []) => {
    if (items.length === 0 || typeof argument !== 'string') return [];
    if (items.length > 1 && ofSeveral !== 'first') return ofSeveral === false ? [false] : [];
    if (dataOf(items[0]) === undefined) return [false];
    const text = textOf(items[0]);
    return text === undefined ? [] : [test(text, argument)];
  });
}

const regexes = new Map<string, RegExp | undefined>();
/** A pattern may come from the data, and so be new each time. */
const mostRegexes = 500;

function matches(text: string, pattern: string): boolean {
  const regex = regexes.get(pattern) ?? javaRegex(pattern);
  if (regexes.size < mostRegexes) regexes.set(pattern, regex);
  if (!regex) throw new Undecidable('Its regular expression needs Java.');
  return regex.test(text);
}

function holderOf(item: Item): Resource | undefined {
  if (!isNode(item)) return undefined;
  return isResource(item.data) ? item.data : holderOf(item.parentResNode);
}

export function targetOf(item: Item, world: World): Resource | undefined {
  // The engine ties a failure to the Reference that was followed, so it gets that and not just its text.
  const reference = isNode(item) && item.propName === 'reference' && textOf(item) ? item.parentResNode : item;
  return world.resolve(dataOf(reference) as FhirValue, holderOf(item));
}

/** The variable that holds the `World`. No expression can name it. */
export const worldName = '\0world';

interface Scope {
  vars: { [worldName]: World };
}

/** The functions that `fhirpath` lacks, sends to the network, or runs otherwise than HL7's validator does. */
export const functions: UserInvocationTable = {
  andLazily: logic(false),
  orLazily: logic(true),
  impliesLazily: logic(true, true),
  startsWith: textTest((text, start) => text.startsWith(start), 'first'),
  endsWith: textTest((text, end) => text.endsWith(end), false),
  contains: textTest((text, part) => text.includes(part), 'nothing'),
  matches: textTest(matches, false),
  where: define(['Expr'], function (this: { $index?: number }, items, test: Expression) {
    return items.filter((item, index) => {
      this.$index = index;
      return truthOf(test(item)) === true;
    });
  }),
  resolve: define([], function (this: Scope, items) {
    return items.flatMap((item) => {
      const target = targetOf(item, this.vars[worldName]);
      return target ? nodeOf(target, 'Resource') : [];
    });
  }),
  conformsTo: define(['String'], function (this: Scope, items, url: string) {
    if (items.length !== 1) return [false];
    const data = dataOf(items[0]);
    if (!isResource(data)) throw new Undecidable('It asks whether a part of a resource conforms to a profile.');
    return [this.vars[worldName].conformsTo(data, withoutVersion(url))];
  }),
  memberOf: define(['String'], function (this: Scope, items, url: string) {
    if (items.length !== 1) return [];
    const isMember = this.vars[worldName].memberOf((dataOf(items[0]) ?? null) as FhirValue, withoutVersion(url));
    if (isMember === undefined) throw new Undecidable(`The value set ${url} cannot be listed offline.`);
    return [isMember];
  }),
};
