import type { Format } from '../../fhir/document.js';
import type { Rule } from '../../fhir/finding.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { nth } from '../../io/lists.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { sample } from '../arbitraries/basics.js';
import { casesLike } from './arbitrary.js';
import { brokenName, type Case, type CaseFile, validName } from './case.js';
import { breakableRules, chooseRule, wantedFor } from './corpus.js';
import { Hosts, seedFor } from './hosts.js';
import { findCase, validCase, type WantedBroken } from './make-case.js';
import { bothFormats, type CaseOptions, type Source } from './sources.js';

interface GenerateOptions extends CaseOptions {
  profile: ProfileDefinition;
  /** Of valid cases, or of broken cases for each rule. */
  count: number;
  seed: number;
  /** By default JSON, or XML for a fault that only XML can have. */
  format?: Format;
  /** A rule's id, or `all`. Without it the cases are valid. */
  break?: string;
  onProgress?(done: number, total: number): void;
}

/** The same for any count, so that a larger count only adds cases. */
function variantOf(seed: number, index: number): string {
  return `seed${seed}-${String(index + 1).padStart(3, '0')}`;
}

function checkSources(hosts: Hosts, { profile, envelope }: GenerateOptions): void {
  const { release, sources } = hosts;
  if (envelope && (profile.url !== release.message?.profile || !release.standard)) {
    throw new UserError(`A VANSEnvelope holds a whole MedCom message, and ${profile.name} is not one.`);
  }
  if (sources.some((source) => hosts.isUsable(source))) return;
  throw new UserError(
    release.builtIn
      ? `As published in ${release.id}, ${profile.name} allows no valid instance to start from.`
      : `The kit cannot generate ${profile.name} for ${release.id}, and the package has no valid example of it.`,
  );
}

function* validCases(hosts: Hosts, options: GenerateOptions): Generator<Case> {
  const { profile, count, seed, format = 'json', envelope } = options;
  // Generated sources all vary alike, so the first will do.
  const first = hosts.sources.find((source) => hosts.isUsable(source));
  const sources = first?.varied ? [first] : hosts.sources.filter((source) => hosts.isUsable(source));
  for (let index = 0; index < count; index++) {
    const source = nth(sources, index);
    const variant = variantOf(seed, index);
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
    yield made;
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
      throw new UserError(`No ${profile.name}${format ? ` in ${format.toUpperCase()}` : ''} can break ${rule.id}.`);
    }
    for (let index = 0; index < count; index++) {
      const { wanted, source } = breakers[index % breakers.length] ?? {};
      if (!wanted || !source) break;
      const name = brokenName(release, rule.id, [profile.name, variantOf(seed, index)], wanted.format);
      yield sample(casesLike(source, hosts, { ...wanted, ...name }), seedFor(seed, `${rule.id}/${index}`));
      options.onProgress?.(position * count + index + 1, rules.length * count);
    }
  }
}

/** A receiver's inbox has no folders in it. */
function inOneFolder(made: Case): Case {
  const flat = <T extends CaseFile>(own: T): T => ({ ...own, file: own.file.replace(/\/\w+\//, '.') });
  return { ...flat(made), earlier: made.earlier?.map(flat) };
}

/** Random cases of one profile. The same options give the same bytes. */
export function* generateCases(release: Release, options: GenerateOptions): Generator<Case> {
  const hosts = new Hosts(release, options);
  checkSources(hosts, options);
  const cases = options.break === undefined ? validCases(hosts, options) : brokenCases(hosts, options, options.break);
  for (const made of cases) yield inOneFolder(made);
}
