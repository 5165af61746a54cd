import type { Format } from '../../fhir/document.js';
import type { Rule } from '../../fhir/finding.js';
import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { findRule, rulesOf } from '../../profiles/catalogue/rules.js';
import { whyUnbreakable } from '../../profiles/catalogue/unbreakable.js';
import type { Breaker } from '../breakers/breaker.js';
import { breakersOf } from '../breakers/index.js';
import { hasBuilder } from '../instances/arbitrary.js';
import { pinsIn } from '../options.js';
import { candidatesOf, candidatesOn } from '../variations/catalogue.js';
import { instancesToVary } from '../variations/instances.js';
import { brokenName, type Case, type CaseName, validName } from './case.js';
import { Hosts } from './hosts.js';
import { findCase, validCase, type WantedBroken } from './make-case.js';
import { bothFormats, type CorpusOptions, isMessageSource, type Source } from './sources.js';
import { variedCases, variedName } from './varied.js';

export type { CorpusOptions } from './sources.js';

export function breakableRules(release: Release): Rule[] {
  return rulesOf(release).filter((rule) => whyUnbreakable(rule, release) === undefined);
}

function wantedOf(rule: Rule, breaker: Breaker, { release, options }: Hosts, format: Format): WantedBroken {
  const name = brokenName(release, rule.id, breaker.name === undefined ? [] : [breaker.name], format);
  return { ...name, rule, breaker, format, envelope: options.envelope };
}

/** One for each of a rule's breakers and formats. */
export function wantedFor(rule: Rule, hosts: Hosts, formats: readonly Format[]): WantedBroken[] {
  return breakersOf(rule, hosts.release).flatMap((breaker) =>
    formats
      .filter((format) => (breaker.format ?? format) === format)
      .map((format) => wantedOf(rule, breaker, hosts, format)),
  );
}

/** The XML case follows the JSON one even when only XML is asked for, so that an id always gives the same bytes. */
function* casesOf(rule: Rule, breaker: Breaker, hosts: Hosts, formats: readonly Format[]): Generator<Case> {
  const { format: only } = breaker;
  if (only && !formats.includes(only)) return;
  const first = findCase(hosts, wantedOf(rule, breaker, hosts, only ?? 'json'));
  if (first && formats.includes(first.made.format)) yield first.made;
  const twin =
    first && !only && formats.includes('xml') && findCase(hosts, wantedOf(rule, breaker, hosts, 'xml'), first);
  if (twin) yield twin.made;
}

function* validCases(source: Source, hosts: Hosts, formats: readonly Format[]): Generator<Case> {
  const { release, options, sources } = hosts;
  if (!hosts.isUsable(source)) return;
  const host = hosts.hostOf(source);
  for (const format of formats) {
    const { subject, variant, description } = source;
    const { envelope } = options;
    yield validCase(host, { ...validName(release, subject, variant, format), format, envelope }, description);
    if (
      envelope ||
      source !== sources.find((own) => hosts.isUsable(own)) ||
      !host.message ||
      !release.standard?.message
    )
      continue;
    const wrapped = { ...validName(release, subject, 'wrapped', format), format, envelope: true };
    yield validCase(host, wrapped, `A valid ${subject} in a VANSEnvelope.`);
  }
}

/** A release's valid cases, its variations, and then each rule's broken ones. Each is made when it is asked for. */
export function* corpusCases(release: Release, options: CorpusOptions = {}): Generator<Case> {
  const { formats = bothFormats, rules: only, wants, onProgress } = options;
  const isWanted = (nameIn: (format: Format) => CaseName): boolean =>
    !wants || formats.some((format) => wants(nameIn(format).id));
  const hosts = new Hosts(release, options, options.seed);
  const sources = only
    ? []
    : hosts.sources.filter((source) => !options.messagesOnly || isMessageSource(source, release));
  const rules = breakableRules(release).filter(({ id }) => only?.includes(id) ?? true);
  let done = 0;
  for (const source of sources) {
    yield* validCases(source, hosts, formats);
    onProgress?.(++done, sources.length + rules.length);
  }
  const whole = sources.find(
    (source) => source.varied && isMessageSource(source, release) && hosts.isUsable(source),
  )?.profile;
  if (whole && (release.standard ?? !release.builtIn) && options.variations !== false)
    yield* variedCases(
      (hasBuilder(release)
        ? candidatesOf(release, options)
        : candidatesOn(instancesToVary(release, whole, pinsIn(options), 1), release)
      ).filter(({ variation }) => isWanted((format) => variedName(release, variation, [], format))),
      formats,
      options.envelope,
    );
  for (const rule of rules) {
    for (const breaker of breakersOf(rule, release))
      if (isWanted((format) => wantedOf(rule, breaker, hosts, format))) yield* casesOf(rule, breaker, hosts, formats);
    onProgress?.(++done, sources.length + rules.length);
  }
}

/** The rule that a user named, or an error that says why it cannot be broken in the release. */
export function chooseRule(id: string, release: Release): Rule {
  const rules = rulesOf(release);
  const rule = rules.find((own) => own.id === id);
  if (!rule) {
    const elsewhere = findRule(id)?.releases.map((other) => other.id);
    const hint = elsewhere?.length
      ? ` It is a rule of ${elsewhere.join(', ')}.`
      : didYouMean(
          id,
          rules.map((own) => own.id),
        );
    throw new UserError(`${release.id} has no rule "${id}".${hint}`);
  }
  const reason = whyUnbreakable(rule, release);
  if (reason !== undefined) throw new UserError(`No file can break ${id} in ${release.id}. ${reason}`);
  return rule;
}
