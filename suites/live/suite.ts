import type { Arbitrary } from 'fast-check';
import type { Format } from '../../fhir/document.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Check, Status, Tallies } from '../../reports/result.js';
import type { Settings } from './settings.js';
import type { Trial } from './trial.js';

interface Heading {
  id: string;
  title: string;
  group: string;
  release: Release;
  onStatus?(status: Status): void;
}

export interface FixedCheck extends Heading {
  /** Built only if the check is run. */
  trial(): Trial;
}

export interface RandomCheck extends Heading {
  trials(): Arbitrary<Trial>;
  runs: number;
  /** Goes on where the arbitrary's own shrinking ends. */
  simpler?(trial: Trial): Iterable<Trial>;
}

export type PlannedCheck = FixedCheck | RandomCheck;

/** What can be said only when every check has run. */
interface Conclusion {
  checks?: Check[];
  tallies?: Tallies;
  notes?: string[];
}

export interface Suite {
  /** In the same order every time, with the systematic checks before the random ones. */
  checks: Iterable<PlannedCheck>;
  conclude?(): Conclusion;
}

/** The corpus takes a while to generate, so it is left out when `only` just names other checks or scenarios. */
export function needsCorpus({ only = [] }: Pick<Settings, 'only'>, others: PlannedCheck[]): boolean {
  const names = new Set(others.flatMap(({ id }) => [id, id.split('/')[1], id.slice(id.indexOf('/') + 1)]));
  return only.length === 0 || only.some((text) => !names.has(text));
}

/** One random check for each format, which share the runs of a release between them. */
export function randomChecks(
  { release, id, title }: Pick<Heading, 'release' | 'id' | 'title'>,
  { formats, runs }: Pick<Settings, 'formats' | 'runs'>,
  trials: (format: Format) => Arbitrary<Trial>,
): RandomCheck[] {
  return formats
    .map((format, index) => ({
      id: `${release.id}/${id}/${format}`,
      title: `${title} (${format.toUpperCase()})`,
      group: 'Random cases',
      release,
      runs: Math.ceil((runs - index) / formats.length),
      trials: () => trials(format),
    }))
    .filter((check) => check.runs > 0);
}
