import { limits } from '../io/limits.js';
import { type Finding, findingOf, type NotChecked, type Place, type Rule } from './finding.js';
import { ancestorPaths, type Paths } from './paths.js';

/**
 * How a fault ranks against others near it, so that one mistake gives one finding:
 * - `shape`: the element cannot be read as its type, so nothing else about it or its parts means anything.
 * - `excess`: the element should not be there, so what else is wrong with it, or inside it, does not matter.
 * - `value`: a single value is wrong. Only the first such fault of a value is shown.
 * - `structure`: something is missing or of the wrong kind.
 * - `invariant`: a condition on several elements, which may only follow from a fault in one of them.
 * - `general`: a check that a binding or pattern at the same place says better.
 *
 * No warning is shown at the very place of an error.
 */
type FaultRank = 'shape' | 'excess' | 'value' | 'structure' | 'invariant' | 'general';

export interface Fault {
  rule: Rule;
  rank: FaultRank;
  place: Place;
  message: string;
  fix?: string;
  /** For an invariant: the element that it is defined on. */
  scope?: Place;
  /**
   * The values that it rests on, such as the references that an invariant followed. A fault in one of them is shown instead.
   * Its own place stands for what is inside that.
   */
  followed?: Place[];
  /** An element that is missing only because of this fault, such as the one that a misspelt name was meant to be. */
  explains?: Place;
  /** A place at which an error says the same from the other side, as a missing slice does of a misspelt extension. */
  yieldsTo?: Place;
  /** Faults with the same cause, such as references to one missing entry, are shown once. */
  cause?: string;
}

interface Gap {
  rule: string;
  place: Place;
  reason: string;
}

/** Of errors, of warnings and of gaps. A file can hold millions, and nobody reads past the first. */
const mostKept = 10 * limits.findingsShown;

export class FaultList {
  readonly faults: Fault[] = [];
  readonly gaps: Gap[] = [];
  errorCount = 0;
  /** Some faults or gaps were not kept. */
  overflowed = false;
  #warningCount = 0;
  readonly #tolerated: readonly string[] | undefined;

  constructor(tolerated?: readonly string[]) {
    this.#tolerated = tolerated;
  }

  get hasErrors(): boolean {
    return this.errorCount > 0;
  }

  report(fault: Fault): void {
    const isTolerated = this.#tolerated?.includes(fault.rule.id) ?? false;
    const count = fault.rule.severity === 'error' && !isTolerated ? ++this.errorCount : ++this.#warningCount;
    if (count > mostKept) this.overflowed = true;
    else this.faults.push(isTolerated ? { ...fault, rule: { ...fault.rule, severity: 'warning' } } : fault);
  }

  add(rule: Rule, rank: FaultRank, place: Place, message: string, fix?: string): void {
    this.report({ rule, rank, place, message, fix });
  }

  notChecked(rule: string, place: Place, reason: string): void {
    if (this.gaps.length < mostKept) this.gaps.push({ rule, place, reason });
    else this.overflowed = true;
  }

  take({ faults, gaps, overflowed }: FaultList): void {
    for (const fault of faults) this.report(fault);
    for (const { rule, place, reason } of gaps) this.notChecked(rule, place, reason);
    this.overflowed ||= overflowed;
  }
}

/** Some paths, and the questions that ranking asks of them. */
class PathSet {
  readonly #paths: Set<string>;
  readonly #ancestors: Set<string>;

  constructor(paths: string[]) {
    this.#paths = new Set(paths);
    this.#ancestors = new Set(paths.flatMap(ancestorPaths));
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  hasAtOrAbove(path: string): boolean {
    return this.#paths.has(path) || this.hasAbove(path);
  }

  hasAbove(path: string): boolean {
    return this.#paths.size > 0 && ancestorPaths(path).some((ancestor) => this.#paths.has(ancestor));
  }

  hasAtOrBelow(path: string): boolean {
    return this.#paths.has(path) || this.hasBelow(path);
  }

  hasBelow(path: string): boolean {
    return this.#ancestors.has(path);
  }
}

type Located = Fault & { path: string };

function followsFromAnother(faults: Located[], paths: Paths): (fault: Located) => boolean {
  const pathsOf = (fits: (fault: Located) => boolean): PathSet =>
    new PathSet(faults.filter((fault) => fault.rule.severity === 'error' && fits(fault)).map(({ path }) => path));
  const errorsOf = (...ranks: FaultRank[]): PathSet => pathsOf(({ rank }) => ranks.includes(rank));
  const misshapen = errorsOf('shape');
  const unwanted = errorsOf('excess');
  const wrongValues = errorsOf('value');
  const direct = errorsOf('shape', 'excess', 'value', 'structure');
  const anyButInvariants = errorsOf('shape', 'excess', 'value', 'structure', 'general');
  const specific = errorsOf('shape', 'excess', 'value', 'structure', 'invariant');
  const wrong = pathsOf(() => true);
  const firm = pathsOf(({ yieldsTo }) => !yieldsTo);
  const surplus = pathsOf(({ rank, yieldsTo }) => rank === 'excess' && !yieldsTo);
  // A value that fits no slice has a code or URL that is wrong there, whatever else is wrong with that.
  const strays = pathsOf(({ rank, place, followed }) => rank === 'structure' && followed?.[0] === place);
  const dangling = new PathSet(faults.filter(({ cause }) => cause !== undefined).map(({ path }) => path));
  const explained = new PathSet(faults.flatMap(({ explains }) => (explains ? paths.of(explains) : [])));
  const restsOnFault = ({ rank, path, cause, followed = [] }: Located): boolean =>
    followed.some((place) => {
      const other = paths.of(place);
      if (cause === undefined && dangling.hasAtOrBelow(other)) return true;
      if (other === path && rank === 'structure') return direct.hasBelow(path) || wrongValues.has(path);
      if (other === path && rank === 'general') return direct.hasAtOrBelow(path);
      if (other === path && rank !== 'invariant') return specific.hasBelow(path);
      return anyButInvariants.hasAtOrBelow(other) || explained.hasAtOrAbove(other) || surplus.hasAbove(other);
    });
  return (fault) => {
    const { rule, rank, path, place, scope, yieldsTo } = fault;
    if (unwanted.hasAbove(path)) return true;
    if (rank === 'shape') return false;
    if (misshapen.hasAtOrAbove(path) || explained.hasAtOrAbove(path)) return true;
    if (yieldsTo && firm.has(paths.of(yieldsTo))) return true;
    if (rank === 'excess') return false;
    if (unwanted.hasAtOrAbove(path) || restsOnFault(fault)) return true;
    if (rule.severity !== 'error' && wrong.has(path)) return true;
    if (rank === 'general') return wrongValues.hasAtOrAbove(path) || strays.hasAbove(path);
    if (rank !== 'invariant') return misshapen.hasAtOrBelow(path) && place.child !== undefined;
    return (
      (scope !== undefined && misshapen.hasAtOrBelow(paths.of(scope))) ||
      (place.child !== undefined && direct.hasAtOrBelow(path))
    );
  };
}

/** The findings to show: each once, and none that only follows from another. */
export function toFindings(faults: Fault[], paths: Paths): Finding[] {
  if (faults.length === 0) return [];
  const located = faults.map((fault) => ({ ...fault, path: paths.of(fault.place) }));
  const isFollowOn = followsFromAnother(located, paths);
  const shown = new Set<string>();
  const findings: Finding[] = [];
  for (const fault of located) {
    const { rule, rank, path, cause, message, fix } = fault;
    const key = `${rule.severity} ${cause ?? `${path} ${rank === 'value' ? '' : rule.id}`}`;
    if (shown.has(key) || isFollowOn(fault)) continue;
    shown.add(key);
    findings.push(findingOf(rule, path, message, fix));
  }
  // Ranking chooses what to show. It must never change the verdict.
  const error = located.find(({ rule }) => rule.severity === 'error');
  if (error && !findings.some(({ severity }) => severity === 'error')) {
    findings.push(findingOf(error.rule, error.path, error.message, error.fix));
  }
  return findings;
}

export function toNotChecked({ gaps, overflowed }: FaultList, paths: Paths): NotChecked[] {
  const byKey = new Map<string, NotChecked>();
  if (overflowed)
    byKey.set('', { rule: 'fhir/limit', path: '', reason: 'The file has more to report than is listed.' });
  for (const { rule, place, reason } of gaps) {
    const path = paths.of(place);
    byKey.set(`${rule} ${path}`, { rule, path, reason });
  }
  return [...byKey.values()];
}
