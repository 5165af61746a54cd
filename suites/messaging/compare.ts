import type { Place } from '../../fhir/finding.js';
import { firstString, objects, strings } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Attachment, Author, PersonName, Professional } from '../../generators/domain.js';
import type { Order } from '../../generators/order.js';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { StatedName, StatedProvider } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { isUuid } from '../../profiles/messaging/reading/values.js';
import type { UsedIds } from '../live/trial.js';
import type { SuiteRule } from './rules.js';

/** A message beside what it was made from. */
export interface Comparison<Kind extends Order> {
  order: Kind;
  message: Message;
  previous?: Message;
  release: Release;
  usedIds: UsedIds;
  /** Set where the kit knows when the message was written. */
  clock?: Clock;
}

/** The span in which a message was written, and by how much a time may lie outside it, in milliseconds. */
export interface Clock {
  from: number;
  to: number;
  tolerance: number;
}

export interface Difference {
  rule: SuiteRule;
  message: string;
  at: Place;
}

export type Differences = Generator<Difference>;

type Same = (expected: string, found: string) => boolean;

/** Characters shown before the first difference between two long texts. */
const lead = 30;
/** Letters and digits that two values must start with alike, for one to be taken for a damaged form of the other. */
const likeness = 8;

/** A system may change what no reader can see: the kind of line break, the Unicode form, and space at the ends. */
function normalised(text: string): string {
  return text.replaceAll('\r\n', '\n').normalize('NFC').trim();
}

export const sameText: Same = (expected, found) => normalised(expected) === normalised(found);

export const sameInstant: Same = (expected, found) =>
  /(Z|[+-]\d\d:\d\d)$/.test(found) && Math.abs(Date.parse(expected) - Date.parse(found)) < 1000;

export const anyTime = /\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)/g;

/** Case means nothing in a UUID, but it does in any other id. */
export const sameUuid: Same = (expected, found) =>
  isUuid(bareUuid(expected)) ? bareUuid(expected) === bareUuid(found) : expected === found.replace(/^urn:uuid:/, '');

function dialled(phone: string): string {
  return phone.replace(/[^\d+]/g, '').replace(/^(?:(?:\+|00)45|45(?=\d{8}$)|\+|00(?=\d{7}))/, '');
}

export const samePhone: Same = (expected, found) => dialled(expected) === dialled(found);

/** The digits and the place of the point, so that 1.2E-7 is 0.00000012, but 37 is not 37.0. */
function decimalOf(text: string): string {
  const [, whole, fraction = '', exponent = '0'] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  return whole === undefined ? text : `${BigInt(whole + fraction)}e${Number(exponent) - fraction.length}`;
}

export const sameDecimal: Same = (expected, found) => decimalOf(expected) === decimalOf(found);

/** Whether one value was plainly made from the other: cut, re-encoded, or taken for a number. */
function resembles(expected: string, found: string): boolean {
  const [a = '', b = ''] = [expected, found].map((text) =>
    text
      .toLowerCase()
      .replace(/[^a-z\d]/g, '')
      .replace(/^0+/, ''),
  );
  const length = Math.min(a.length, b.length, likeness);
  return length >= 3 && a.slice(0, length) === b.slice(0, length);
}

export function bareUuid(id: string): string {
  return id.replace(/^urn:uuid:/, '').toLowerCase();
}

/** Both texts from a word shortly before they part. */
function fromDifference(expected: string, found: string): [string, string] {
  let at = 0;
  while (at < expected.length && expected[at] === found[at]) at++;
  const start = at > lead ? expected.lastIndexOf(' ', at - lead) + 1 : 0;
  return start > 0 ? [`…${expected.slice(start)}`, `…${found.slice(start)}`] : [expected, found];
}

export function contrast(what: string, expected: string | undefined, found: string | undefined): string {
  if (found === undefined) return `${what} is missing. It should be ${quote(expected)}.`;
  if (expected === undefined) return `${what} is ${quote(found)}, but there should be none.`;
  const [wanted, given] = fromDifference(expected, found);
  return `${what} is ${quote(given)}, but should be ${quote(wanted)}.`;
}

/** Compares the values at one place, for one rule. */
export class Comparer {
  private readonly rule: SuiteRule;
  private readonly at: Place;

  constructor(rule: SuiteRule, node: FhirObject, child?: string) {
    this.rule = rule;
    this.at = { node, child };
  }

  fault(message: string): Difference {
    return { rule: this.rule, message, at: this.at };
  }

  /** Both are absent, or they are the same. */
  *equal(what: string, expected: string | undefined, found: string | undefined, same: Same = sameText): Differences {
    const agree = expected === undefined || found === undefined ? expected === found : same(expected, found);
    if (!agree) yield this.fault(contrast(what, expected, found));
  }

  /** What is expected is among what is found. A system may say more than it was told. */
  *among(
    what: string,
    expected: string | undefined,
    found: (string | undefined)[],
    same: Same = sameText,
  ): Differences {
    const given = found.filter((value) => value !== undefined);
    if (expected !== undefined && !given.some((value) => same(expected, value))) {
      yield this.fault(contrast(what, expected, given[0]));
    }
  }

  /** For what a system may leave out or take from a register of its own, but may not damage. */
  *intact(
    what: string,
    expected: string | undefined,
    found: (string | undefined)[],
    same: Same = sameText,
  ): Differences {
    const given = found.filter((value) => value !== undefined);
    if (expected === undefined || given.some((value) => same(expected, value) || value.includes(expected))) return;
    const damaged = given.find((value) => resembles(expected, value));
    if (damaged !== undefined) yield this.fault(contrast(what, expected, damaged));
  }

  /** A system may fill in what was left open, but not with what was entered for another item of the same list. */
  *own(
    what: string,
    expected: string | undefined,
    found: (string | undefined)[],
    others: (string | undefined)[],
    same: Same = sameText,
  ): Differences {
    const borrowed =
      expected === undefined &&
      found.find((value) => value !== undefined && others.some((other) => other !== undefined && same(other, value)));
    if (borrowed) yield this.fault(`${what} is ${quote(borrowed)}, which was entered for another.`);
  }

  /** The name as a whole and, where it is given in parts, which part is the family name. */
  *name(what: string, expected: PersonName, found: StatedName | undefined): Differences {
    const whole = [...this.equal(`${what}'s name`, fullName(expected), found?.name)];
    if (whole.length > 0) yield* whole;
    else if (expected.family && found?.given.length)
      yield* this.equal(`${what}'s family name`, expected.family, found.family);
  }

  /** A time that the system takes from its own clock, unless it is one that was ordered. */
  *now(what: string, found: string | undefined, { clock, order }: { clock?: Clock; order: object }): Differences {
    if (!clock || !found?.includes('T')) return;
    const off = Math.max(clock.from - Date.parse(found), Date.parse(found) - clock.to);
    if (!(off > clock.tolerance)) return;
    const ordered = JSON.stringify(order, (key, value: unknown) => (key === 'previous' ? undefined : value)).match(
      anyTime,
    );
    if (ordered?.some((time) => sameInstant(time, found))) return;
    yield this.fault(`${what} is ${quote(found)}, but the message was written at ${new Date(clock.to).toISOString()}.`);
  }

  *person(what: string, expected: Professional | Author, found: StatedProvider | undefined): Differences {
    yield* this.name(what, expected, found);
    if (!found) return;
    yield* this.among(`${what}'s role`, expected.role.code ?? expected.role.text, found.roles);
    if ('phone' in expected) yield* this.among(`${what}'s phone number`, expected.phone, found.phones, samePhone);
  }

  *file(what: string, expected: Attachment, found: FhirObject): Differences {
    yield* this.equal(`The title of ${what}`, expected.title, firstString(found, 'title'));
    yield* this.among(`The type of ${what}`, expected.contentType, [firstString(found, 'contentType')]);
    yield* this.among(`The link of ${what}`, expected.url, [firstString(found, 'url')]);
    yield* this.among(`The creation time of ${what}`, expected.created, [firstString(found, 'creation')], sameInstant);
    yield* this.bytes(what, expected.data, firstString(found, 'data'));
  }

  *bytes(what: string, expected: string | undefined, found: string | undefined): Differences {
    if (expected === undefined) return;
    const [wanted, given] = [Buffer.from(expected, 'base64'), Buffer.from(found ?? '', 'base64')];
    if (found === undefined) yield this.fault(`The data of ${what} is missing.`);
    else if (!wanted.equals(given)) {
      yield this.fault(`The ${given.length} bytes of ${what} are not the ${wanted.length} bytes of the file.`);
    }
  }
}

export function fullName({ given = [], family }: Pick<Professional, 'given' | 'family'>): string {
  return [...given, family].join(' ');
}

/**
 * Pairs as many items as can be, the earlier expected ones first, and gives the index of each one's partner. To take the
 * first that fits will not do: it may be the only one that fits a later item.
 */
export function matchUp<Expected, Found>(
  expected: Expected[],
  found: Found[],
  fits: (expected: Expected, found: Found) => boolean,
): (number | undefined)[] {
  const owners = new Map<number, number>();
  function place(item: number, tried: Set<number>): boolean {
    const suits = (index: number): boolean => !tried.has(index) && fits(nth(expected, item), nth(found, index));
    const indexes = [...found.keys()];
    const taken =
      indexes.find((index) => !owners.has(index) && suits(index)) ??
      indexes.find((index) => owners.has(index) && suits(index) && place(owners.get(index) ?? item, tried.add(index)));
    if (taken !== undefined) owners.set(taken, item);
    return taken !== undefined;
  }
  for (const item of expected.keys()) place(item, new Set());
  const partners = new Map([...owners].map(([index, item]) => [item, index]));
  return expected.map((_, item) => partners.get(item));
}

/** Gives each expected item the found one that fits it best, since a system may list them in any order. */
export function pairUp<Expected, Found>(
  expected: Expected[],
  found: Found[],
  faultsOf: (expected: Expected, found: Found) => Differences,
): { faults: Difference[]; missing: Expected[]; extra: Found[] } {
  const partners = matchUp(expected, found, (item, one) => faultsOf(item, one).next().done === true);
  const extra = found.filter((_, index) => !partners.includes(index));
  const take = (one: Found): unknown => extra.splice(extra.indexOf(one), 1);
  const unmatched = expected.filter((_, item) => partners[item] === undefined);
  const faults: Difference[] = [];
  const missing = unmatched.filter((item) => {
    const tried = extra.map((one) => ({ one, faults: [...faultsOf(item, one)] }));
    const [best] = tried.sort((a, b) => a.faults.length - b.faults.length);
    if (!best) return true;
    take(best.one);
    faults.push(...best.faults);
    return false;
  });
  return { faults, missing, extra };
}

/** Longer than one tick of the coarsest clock that FHIR allows. */
export const clockTickMs = 1100;

export function sameTime(expected: string, found: string): boolean {
  // A date without a time has no zone, and a system that keeps instants must give it one.
  return expected.includes('T') ? sameInstant(expected, found) : found.startsWith(expected);
}

/** Each text in a message, with the object that has it. */
export function* textsIn(node: FhirObject): Generator<[text: string, at: Required<Place>]> {
  for (const [child, value] of Object.entries(node)) {
    for (const text of strings(value)) yield [text, { node, child }];
    for (const inner of objects(value)) yield* textsIn(inner);
  }
}
