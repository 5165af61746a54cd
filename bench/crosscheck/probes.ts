import { type Format, writeResource } from '../../fhir/document.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { corpusCases } from '../../generators/corpus/corpus.js';
import { instance } from '../../generators/instances/arbitrary.js';
import { message, plans } from '../../generators/messaging/threads.js';
import { candidatesOf, mix, recipeFor } from '../../generators/variations/catalogue.js';
import { variationId } from '../../generators/variations/variation.js';
import { type Recipe, vary } from '../../generators/variations/vary.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import { bugReportCases } from '../../test-support/bug-reports.js';
import { publishedDocuments, publishedMessages, publishedXmlExamples } from '../../test-support/published-files.js';
import type { Probe } from './probe.js';

/** What a run asks for of one release. */
export interface Scope {
  release: Release;
  formats: Format[];
  /** One for each random message. */
  seeds: number[];
}

/** Random messages take the formats in turn. */
export function formatFor(position: number, formats: Format[]): Format {
  return formats[position % formats.length] as Format;
}

/** A release's example messages, and for the release that MedCom certifies today, its test protocol's. */
export function* exampleProbes({ release, formats }: Scope): Generator<Probe> {
  const { id: ig } = release;
  const protocol = ig === 'carecommunication@5.0.2' ? publishedMessages('carecommunicationtestscripts@5.0.0') : [];
  const files = {
    json: [...publishedMessages(ig), ...publishedDocuments(ig), ...protocol],
    xml: release.message ? publishedXmlExamples(ig).filter(({ text }) => text.includes('<type value="message"/>')) : [],
  };
  for (const format of formats) {
    for (const { name, text } of files[format])
      yield { id: `${ig}/${name}`, ig, detect: true, format, content: text, valid: true };
  }
}

export function* bugReportProbes({ release, formats }: Scope): Generator<Probe> {
  for (const { ig, description, valid, build } of bugReportCases.filter(({ ig }) => ig === release.id)) {
    const resource = build();
    for (const format of formats) {
      const content = writeResource(resource, format);
      yield { id: `${ig}/${description}/${format}`, ig, profile: release.message?.profile, format, content, valid };
    }
  }
}

/** All but envelopes and wrong encodings, which the text of a FHIR file cannot hold. */
export function* corpusProbes({ release, formats }: Scope): Generator<Probe> {
  for (const { id, ig, profile, format, content, envelope, valid, rule, path } of corpusCases(release, { formats })) {
    if (typeof content !== 'string' || envelope) continue;
    const broken = valid || rule === undefined ? undefined : { rule, path: path ?? '' };
    yield { id, ig, profile, format, content, valid, broken };
  }
}

export function* freshProbes({ release, formats, seeds }: Scope): Generator<Probe> {
  const { id: ig, definitions } = release;
  const standard = wholeOf(release);
  const profile = definitions.profile(standard?.profile ?? '');
  const messages =
    profile && !release.standard ? instance(release, profile).map(({ resource }) => resource) : message(release);
  for (const [position, seed] of seeds.entries()) {
    const format = formatFor(position, formats);
    const content = writeResource(sample(messages, seed), format);
    yield { id: `${ig}/seed-${seed}/${format}`, ig, profile: standard?.profile, format, content, valid: true };
  }
}

function probeOf(recipe: Recipe, name: string): Probe[] {
  const {
    format,
    original: { release },
  } = recipe;
  const id = `${release.id}/${name}/${format}`;
  const content = vary(recipe, id)?.content;
  return content === undefined
    ? []
    : [{ id, ig: release.id, profile: wholeOf(release)?.profile, format, content, valid: true }];
}

/** Each variation alone, but for those that a receiver may refuse. Those that fit both formats take them in turn. */
export function* variationProbes({ release, formats }: Scope): Generator<Probe> {
  for (const [position, candidate] of candidatesOf(release).entries()) {
    const { variation } = candidate;
    const format = variation.format ?? formatFor(position, formats);
    const recipe = formats.includes(format) && !variation.mayBeRefused && recipeFor(candidate);
    if (recipe) yield* probeOf({ ...recipe, format }, variationId(variation));
  }
}

export function* mixProbes({ release, formats, seeds }: Scope): Generator<Probe> {
  if (!release.standard) return;
  const [candidates, originals] = [candidatesOf(release), plans(release, {})];
  for (const [position, seed] of seeds.entries()) {
    const recipe = mix({ release, plan: sample(originals, seed) }, candidates, formatFor(position, formats), seed);
    yield* probeOf(recipe, `mix-${seed}/${recipe.uses.map(({ variation }) => variation.name).join('+')}`);
  }
}
