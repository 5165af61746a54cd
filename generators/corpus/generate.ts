import { type Format, writeResource } from '../../fhir/document.js';
import type { Rule } from '../../fhir/finding.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { nth } from '../../io/lists.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { routesOf } from '../../profiles/catalogue/rule-routes.js';
import { sample } from '../arbitraries/basics.js';
import { ChosenHosts, chosenOriginals } from '../fixtures/chosen.js';
import { type CaseRequest, inOneFolder, tagOf, variantOf } from '../fixtures/request.js';
import { varyCases } from '../fixtures/vary-cases.js';
import { isStandardMessage, whyNotGenerable } from '../instances/arbitrary.js';
import { pinsIn } from '../options.js';
import type { MessageOptions } from '../standards.js';
import { candidatesOf, candidatesOn } from '../variations/catalogue.js';
import { instancesToVary } from '../variations/instances.js';
import type { Variation } from '../variations/variation.js';
import type { Original } from '../variations/vary.js';
import { casesLike } from './arbitrary.js';
import { brokenName, type Case, earlierFile, validName } from './case.js';
import { breakableRules, chooseRule, wantedFor } from './corpus.js';
import { type Hosts, seedFor } from './hosts.js';
import { findCase, validCase, type WantedBroken } from './make-case.js';
import { bothFormats, type CaseOptions, type Source } from './sources.js';

interface GenerateOptions extends CaseOptions, CaseRequest {
  profile: ProfileDefinition;
  /** What the user has chosen of each instance, beside the pins. */
  choices?: MessageOptions;
  /** A plain valid message comes with those before it. */
  thread?: boolean;
}

/** Runs that choose differently can then share a folder. The style is no part of a case's name. */
function tagsOf({ choices = {} }: GenerateOptions): string[] {
  const wordsOf = (value: unknown): unknown[] =>
    typeof value === 'object' && value !== null ? Object.values(value).flatMap(wordsOf) : [value];
  const words = Object.entries(choices)
    .filter(([name]) => name !== 'style')
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, value]) => (typeof value === 'string' ? value : [name, ...wordsOf(value)]))
    .filter((word) => word !== undefined);
  return words.length > 0 ? [tagOf(words.join('-'))] : [];
}

function checkSources(hosts: Hosts, { profile, envelope, vary, thread }: GenerateOptions): void {
  const { release, sources } = hosts;
  const need = envelope ? 'A VANSEnvelope holds' : vary === undefined && thread && 'A thread ends in';
  if (need && (profile.url !== release.message?.profile || !release.standard)) {
    throw new UserError(`${need} a whole MedCom message, and ${profile.name} is not one.`);
  }
  if (sources.some((source) => (vary === undefined || source.varied) && hosts.isUsable(source))) return;
  throw new UserError(
    release.builtIn
      ? `As published in ${release.id}, ${profile.name} allows no valid instance to start from.`
      : `The kit cannot generate ${profile.name} for ${release.id}. ${whyNotGenerable(release, profile) ?? ''}`.trim(),
  );
}

function* validCases(hosts: Hosts, options: GenerateOptions): Generator<Case> {
  const { profile, count, seed, format = 'json', envelope } = options;
  // Generated sources all vary alike, so the first will do.
  const first = hosts.sources.find((source) => hosts.isUsable(source));
  const sources = first?.varied ? [first] : hosts.sources.filter((source) => hosts.isUsable(source));
  for (let index = 0; index < count; index++) {
    const source = nth(sources, index);
    const variant = [...tagsOf(options), variantOf(seed, index)].join('/');
    const drawn = hosts.survey(
      source,
      sample((source.varied ?? source.instances)(), seedFor(seed, `${profile.name}/${index}`)),
    );
    // A loaded guide may forbid what its nearest built-in release allows.
    const host = drawn.valid || hosts.release.builtIn ? drawn : hosts.hostOf(source);
    const wanted = { ...validName(hosts.release, profile.name, variant, format), format, envelope };
    const made = validCase(host, wanted, source.varied ? `A valid ${profile.name}.` : source.description);
    const error = made.findings.find(({ severity }) => severity === 'error');
    if (error) throw new UserError(`The ${profile.name} that was made breaks ${error.rule}: ${error.message}`);
    const earlier = (options.thread ? host.earlier : []).map((message, position) => ({
      file: earlierFile(wanted.file, position, format),
      content: writeResource(message, format),
    }));
    yield earlier.length > 0 ? { ...made, earlier } : made;
    options.onProgress?.(index + 1, count);
  }
}

function fitting(rule: Rule, hosts: Hosts, format: Format | undefined): { wanted: WantedBroken; source: Source }[] {
  for (const own of format ? [format] : bothFormats) {
    const found = wantedFor(rule, hosts, [own]).flatMap((wanted) => {
      const source = findCase(hosts, wanted)?.source;
      return source ? { wanted, source } : [];
    });
    if (found.length > 0) return found;
  }
  return [];
}

function* brokenCases(hosts: Hosts, options: GenerateOptions, asked: string): Generator<Case> {
  const { release } = hosts;
  const { profile, count, seed, format } = options;
  const rules = asked === 'all' ? breakableRules(release) : [chooseRule(asked, release)];
  for (const [position, rule] of rules.entries()) {
    const breakers = fitting(rule, hosts, format);
    if (breakers.length === 0 && asked !== 'all') {
      const chosen = tagsOf(options).length > 0 ? ' with these options' : '';
      throw new UserError(
        `No ${profile.name}${format ? ` in ${format.toUpperCase()}` : ''}${chosen} can break ${rule.id}.`,
      );
    }
    const isOwn = routesOf(release, rule.id).some((route) => route.profile === profile);
    if (breakers.length === 0 && isOwn && !release.builtIn) options.onLeftOut?.({ id: rule.id, why: 'unbroken' });
    for (let index = 0; index < count; index++) {
      const { wanted, source } = breakers[index % breakers.length] ?? {};
      if (!wanted || !source) break;
      const name = brokenName(
        release,
        rule.id,
        [profile.name, ...tagsOf(options), variantOf(seed, index)],
        wanted.format,
      );
      yield sample(casesLike(source, hosts, { ...wanted, ...name }), seedFor(seed, `${rule.id}/${index}`));
      options.onProgress?.(position * count + index + 1, rules.length * count);
    }
  }
}

function variedCases(
  release: Release,
  options: GenerateOptions,
  chosen: MessageOptions,
  asked: string,
): Iterable<Case> {
  const { profile, seed } = options;
  const isBuilt = isStandardMessage(release, profile);
  const drawn: Original[][] = [];
  const drawnFor = (index: number): Original[] =>
    (drawn[index] ??= (isBuilt ? chosenOriginals : instancesToVary)(
      release,
      profile,
      chosen,
      seedFor(seed, `varied/${index}`),
    ));
  function originals({ enter }: Variation, index: number): Original[] {
    const all = drawnFor(index);
    // An edge is written for a minimal order, where nothing else hides it.
    return enter ? all.slice(-1) : all;
  }
  const tags = [...(isBuilt ? [] : [profile.name]), ...tagsOf(options)];
  const title = tags.length > 0 ? `a ${profile.name} with these options` : release.id;
  const candidates = isBuilt ? candidatesOf(release, options) : candidatesOn(drawnFor(0), release);
  return varyCases(asked, { release, title, tags, format: 'json', candidates, originals }, options);
}

/** Random cases of one profile. The same options give the same bytes. */
export function* generateCases(release: Release, options: GenerateOptions): Generator<Case> {
  const { break: rule, vary } = options;
  const chosen = { ...options.choices, ...pinsIn(options) };
  const hosts = new ChosenHosts(release, options, chosen);
  checkSources(hosts, options);
  if (vary !== undefined) yield* inOneFolder(variedCases(release, options, chosen, vary));
  if (rule !== undefined) yield* inOneFolder(brokenCases(hosts, options, rule));
  if (vary === undefined && rule === undefined) yield* inOneFolder(validCases(hosts, options));
}
