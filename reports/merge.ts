import { UserError } from '../io/user-error.js';
import { looksMasked } from './mask.js';
import {
  checksOf,
  type CoverageGroup,
  coverageOf,
  isFileCheck,
  type Result,
  scoreOf,
  summaryOf,
  type Tallies,
  talliesOf,
  type Tally,
} from './result.js';
import { ShownNames } from './shown-names.js';
import { counted } from './text.js';
import { totalOf } from './verdict/verdict.js';

export interface SavedResult {
  /** The file that it was read from. */
  name: string;
  result: Result;
}

const mustAgree: Record<string, (result: Result) => unknown> = {
  suite: (result) => result.suite ?? 'validate',
  'number of shards': ({ shard }) => shard?.count ?? 'not sharded',
  seed: (result) => ('seed' in result ? result.seed : 0),
  'use of --strict': ({ strict }) => strict === true,
  'version of the kit': ({ kitVersion }) => kitVersion,
};

function refuseMismatch(first: SavedResult, other: SavedResult): void {
  for (const [what, read] of Object.entries(mustAgree)) {
    const [a, b] = [read(first.result), read(other.result)];
    if (a === b) continue;
    throw new UserError(`${first.name} and ${other.name} are not of one run: the ${what} differs (${a} and ${b}).`);
  }
  if (first.result.workDigest === other.result.workDigest) return;
  throw new UserError(
    `${first.name} and ${other.name} are not of one run: they saw different files or had different options, so some of the work was never done. Give every shard the same.`,
  );
}

/** Two files may have the same name once they are masked, and every shard may have a check on its whole share. */
function keysOf({ result }: SavedResult): string[] {
  const checks = checksOf(result).filter((check) => !looksMasked(check.id) && (isFileCheck(check) || !result.shard));
  const shard = result.shard ? [`part ${result.shard.index} of ${result.shard.count}`] : [];
  return [...shard, ...new Set(checks.map(({ id }) => id))];
}

function refuseDoubles(parts: SavedResult[]): void {
  const owners = new Map<string, string>();
  for (const part of parts) {
    for (const key of keysOf(part)) {
      const owner = owners.get(key);
      if (owner !== undefined) throw new UserError(`${owner} and ${part.name} both hold ${key}. Give each part once.`);
      owners.set(key, part.name);
    }
  }
}

function missingParts(results: Result[]): string[] {
  const count = results[0]?.shard?.count ?? 0;
  const present = new Set(results.map(({ shard }) => shard?.index));
  if (present.size >= count) return [];
  const first = Array.from({ length: Math.min(count, present.size + 10) }, (_, index) => index + 1);
  const missing = first.filter((index) => !present.has(index));
  const list = missing.join(', ') + (missing.length < count - present.size ? ' and more' : '');
  return [missing.length === 1 ? `Part ${list} of ${count} is missing.` : `Parts ${list} of ${count} are missing.`];
}

/** One item for each key, in the order of first appearance. */
function combined<Item>(items: Item[], keyOf: (item: Item) => string, add: (a: Item, b: Item) => Item): Item[] {
  const byKey = new Map<string, Item>();
  for (const item of items) {
    const earlier = byKey.get(keyOf(item));
    byKey.set(keyOf(item), earlier ? add(earlier, item) : item);
  }
  return [...byKey.values()];
}

function addGroups(a: CoverageGroup, b: CoverageGroup): CoverageGroup {
  const items = combined(
    [...a.items, ...b.items],
    ({ section, name }) => `${section} ${name}`,
    (first, second) => ({ ...first, count: first.count + second.count }),
  );
  return { ...a, items };
}

function mergeTallies(all: Tallies[]): Tallies | undefined {
  if (all.length === 0) return undefined;
  const addTallies = <Row extends Tally>(a: Row, b: Row): Row => ({ ...a, ...totalOf([a, b]) });
  const [byLayer, byRule] = [all.flatMap((tallies) => tallies.byLayer), all.flatMap((tallies) => tallies.byRule)];
  return {
    byLayer: combined(byLayer, ({ layer }) => layer, addTallies),
    byRule: combined(byRule, ({ rule }) => rule, addTallies),
  };
}

function mergeCoverage(results: Result[]): CoverageGroup[] | undefined {
  if (!results.some(coverageOf)) return undefined;
  const groups = results.flatMap((result) => coverageOf(result) ?? []);
  return combined(groups, ({ ig, title }) => `${ig} ${title}`, addGroups);
}

const countingNote = /^In ([\d,]+) checks? (.*)/s;

/** Each note once. One that counts the checks of its own part gets the sum. */
function mergeNotes(notes: string[]): string[] {
  const read = notes.map((note) => {
    const [, count = '0', text = note] = countingNote.exec(note) ?? [];
    return { text, count: Number(count.replaceAll(',', '')) };
  });
  const sums = combined(
    read,
    ({ text }) => text,
    (a, b) => ({ ...a, count: a.count + b.count }),
  );
  return sums.map(({ text, count }) => (count > 0 ? `In ${counted(count, 'check')} ${text}` : text));
}

/** The parts of one run as one result. It refuses parts that clash, and is incomplete when one is missing. */
export function mergeResults(parts: [SavedResult, ...SavedResult[]]): Result {
  for (const part of parts) refuseMismatch(parts[0], part);
  refuseDoubles(parts);
  const results = parts.map(({ result }) => result).sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  const stopped = results.filter(({ incomplete }) => incomplete);
  const reasons = [
    ...missingParts(results),
    ...stopped.map((result) => result.incompleteReason ?? 'A part stopped early.'),
  ];
  const rules = results.flatMap((result) => result.rules ?? []);
  const summary = {
    ...summaryOf(parts[0].result),
    shard: undefined,
    workDigest: undefined,
    target: [...new Set(results.flatMap(({ target }) => target ?? []))].join(', ') || undefined,
    incomplete: reasons.length > 0 || undefined,
    incompleteReason: [...new Set(reasons)].join(' ') || undefined,
    strayFiles: results.reduce((sum, { strayFiles = 0 }) => sum + strayFiles, 0),
    strayNames: [...new Set(results.flatMap(({ strayNames = [] }) => strayNames))],
    notes: mergeNotes(results.flatMap(({ notes = [] }) => notes)),
    rules: [...new Map(rules.map((rule) => [rule.id, rule])).values()],
  };
  const names = new ShownNames();
  const apart = (name: string, part: number): string => (looksMasked(name) ? names.of(name, part) : name);
  if (!summary.suite) {
    const files = results.flatMap((result, part) =>
      result.suite ? [] : result.results.map((one) => ({ ...one, file: apart(one.file, part) })),
    );
    return { ...summary, results: files };
  }
  const checks = results.flatMap((result, part) =>
    checksOf(result).map((check) => (looksMasked(check.id) ? names.inCheck(check, part) : check)),
  );
  const tallies = mergeTallies(results.flatMap((result) => talliesOf(result) ?? []));
  return { ...summary, checks, score: scoreOf(checks), coverage: mergeCoverage(results), tallies };
}
