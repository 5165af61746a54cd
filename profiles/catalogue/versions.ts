/** `2.4.0..3.0.1`, `..3.0.1`, `4.0.0..` or one version. Both ends are included. */
export type VersionRange = string;

/** The part at a position, such as 1 for the minor version. Every file asks, so nothing is cut up. */
function numberAt(version: string, position: number): number {
  let start = 0;
  for (let passed = 0; passed < position; passed++) {
    start = version.indexOf('.', start) + 1;
    if (start === 0) return 0;
  }
  let number = 0;
  for (let digit; start < version.length && (digit = version.charCodeAt(start++) - 48) >= 0 && digit <= 9;)
    number = number * 10 + digit;
  return number;
}

/** Negative when the first is older. A label such as `-ballot` is ignored. */
export function compareVersions(first: string, second: string): number {
  const gapAt = (position: number): number => numberAt(first, position) - numberAt(second, position);
  return gapAt(0) || gapAt(1) || gapAt(2);
}

const endsOfRanges = new Map<VersionRange, string[]>();

export function inRange(version: string, range: VersionRange): boolean {
  let ends = endsOfRanges.get(range);
  if (!ends) endsOfRanges.set(range, (ends = range.split('..')));
  const [from, to = from] = ends;
  return (!from || compareVersions(version, from) >= 0) && (!to || compareVersions(version, to) <= 0);
}

class Ranged<T> {
  readonly holdsIn: (version: string) => boolean;
  readonly facts: readonly Versioned<T>[];

  constructor(holdsIn: (version: string) => boolean, facts: readonly Versioned<T>[]) {
    this.holdsIn = holdsIn;
    this.facts = facts;
  }
}

/** A fact that holds in every version of its guide, or facts that hold in some. */
export type Versioned<T> = T | Ranged<T>;

export function only<T>(range: VersionRange, ...facts: Versioned<NoInfer<T>>[]): Ranged<T> {
  return new Ranged((version) => inRange(version, range), facts);
}

export function except<T>(range: VersionRange, ...facts: Versioned<NoInfer<T>>[]): Ranged<T> {
  return new Ranged((version) => !inRange(version, range), facts);
}

export function since<T>(first: string, ...facts: Versioned<NoInfer<T>>[]): Ranged<T> {
  return only(`${first}..`, ...facts);
}

export function upTo<T>(last: string, ...facts: Versioned<NoInfer<T>>[]): Ranged<T> {
  return only(`..${last}`, ...facts);
}

export function factsIn<T>(version: string, facts: readonly Versioned<T>[]): T[] {
  return facts.flatMap((fact) => {
    if (!(fact instanceof Ranged)) return [fact];
    return fact.holdsIn(version) ? factsIn<T>(version, fact.facts) : [];
  });
}

/** An id that starts with a release, such as a check's, in the form that stays when a patch release comes. */
export function withoutPatch(id: string): string {
  return id.replace(/^([^@/]+@\d+\.\d+)\.\d+(?=\/|$)/, '$1');
}

/** Such an id for the releases at hand: as it is if it names one of them, and else in the one with another patch version. */
export function inReleases(id: string, releases: readonly { id: string }[]): string {
  const [named = ''] = id.split('/');
  const same = releases.filter((release) => withoutPatch(release.id) === withoutPatch(named));
  return !same[0] || same.some((release) => release.id === named) ? id : same[0].id + id.slice(named.length);
}
