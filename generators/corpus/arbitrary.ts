import fc from 'fast-check';
import type { Format } from '../../fhir/document.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Case } from './case.js';
import { breakableRules, chooseRule, wantedFor } from './corpus.js';
import { Hosts } from './hosts.js';
import { breakHost, findCase, type WantedBroken } from './make-case.js';
import { bothFormats, type CaseOptions, type Source } from './sources.js';

interface BrokenCaseOptions extends Omit<CaseOptions, 'messagesOnly'> {
  /** Any by default. */
  rule?: string;
  /** Either by default. */
  format?: Format;
  /** Only what a receiver must reject: whole messages with an error, as text, that need no envelope or thread. */
  toBeRejected?: boolean;
}

/** Random cases of one breaker, on instances like those of a source that it is known to fit. */
export function casesLike(
  source: Source,
  hosts: Hosts,
  wanted: WantedBroken,
  accepts: (made: Case) => boolean = () => true,
): fc.Arbitrary<Case> {
  const instances = fc.oneof(
    { withCrossShrink: true },
    source.instances(),
    ...(source.varied ? [source.varied()] : []),
  );
  return fc
    .tuple(instances, fc.nat({ max: 9999 }))
    .map(([instance, offset]) => breakHost(hosts.survey(source, instance), wanted, source, offset))
    .filter((made): made is Case => made !== undefined && accepts(made));
}

function mustBeRejected({ message, valid, envelope, earlier, content }: Case): boolean {
  return message && !valid && !envelope && !earlier && typeof content === 'string';
}

/** Broken cases that shrink. Every one, after every shrink step too, has been seen to fire its rule. */
export function brokenCase(release: Release, options: BrokenCaseOptions = {}): fc.Arbitrary<Case> {
  const { rule, format, toBeRejected } = options;
  const hosts = new Hosts(release, { ...options, messagesOnly: toBeRejected });
  const accepts = toBeRejected ? mustBeRejected : undefined;
  const rules = rule === undefined ? breakableRules(release) : [chooseRule(rule, release)];
  const all = rules.flatMap((own) => wantedFor(own, hosts, format ? [format] : bothFormats));
  const known = new Map<WantedBroken, fc.Arbitrary<Case> | undefined>();

  function casesOf(wanted: WantedBroken): fc.Arbitrary<Case> | undefined {
    if (!known.has(wanted)) {
      const found = findCase(hosts, wanted);
      const fits = found && (accepts?.(found.made) ?? true);
      known.set(wanted, fits ? casesLike(found.source, hosts, wanted, accepts) : undefined);
    }
    return known.get(wanted);
  }

  if (!all.some(casesOf)) throw new UserError(`No such case of ${release.id} can break ${rule ?? 'any rule'}.`);
  // A failure keeps its rule while it shrinks.
  return fc
    .noShrink(fc.noBias(fc.constantFrom(...all)))
    .filter((wanted) => casesOf(wanted) !== undefined)
    .chain((wanted) => casesOf(wanted) as fc.Arbitrary<Case>);
}
