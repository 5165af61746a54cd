import { baseProfilePrefix, withoutVersion } from '../../fhir/canonical.js';
import type { Format } from '../../fhir/document.js';
import { strings } from '../../fhir/select.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import { wrapInEnvelope } from '../messaging/envelope.js';
import { type Candidate, recipesToTry } from '../variations/catalogue.js';
import { type Variation, variationId } from '../variations/variation.js';
import { type Recipe, vary } from '../variations/vary.js';
import { type Case, type CaseName, envelopedFile, nameOf } from './case.js';

/** The case of a recipe. `name` is its id and file, which also decide the ids in the message. */
export function variedCase(recipe: Recipe, name: CaseName, envelope?: boolean): Case | undefined {
  const {
    original: { release },
    uses,
    format,
  } = recipe;
  const varied = vary(recipe, name.id);
  const { resource, profile, valid, findings } = varied?.validation ?? {};
  if (!varied || !resource || !findings) return undefined;
  const urls = profile === undefined ? strings(resource, 'entry', 'resource', 'meta', 'profile') : [profile];
  const [subject] = urls
    .filter((url) => !url.startsWith(baseProfilePrefix))
    .flatMap((url) => release.definitions.profile(withoutVersion(url)) ?? []);
  return {
    id: name.id,
    file: envelope ? envelopedFile(name.file) : name.file,
    ig: release.id,
    profile,
    subject: subject?.name ?? 'R4',
    format,
    message: profile !== undefined && profile === wholeOf(release)?.profile,
    envelope: envelope || undefined,
    valid: valid === true,
    description: uses.map(({ variation }) => variation.summary).join(' '),
    variations: uses.map(({ variation }) => variationId(variation)),
    content: envelope ? wrapInEnvelope(resource, varied.content, format, release) : varied.content,
    findings,
  };
}

/** `variant` tells the cases of one variation apart. */
export function variedName(release: Release, variation: Variation, variant: string[], format: Format): CaseName {
  const parts = [variationId(variation), ...variant];
  return nameOf(release, parts, 'valid', parts.join('/'), format);
}

/** One case for each variation that fits and that no validator may refuse, at a modest size. */
export function* variedCases(candidates: Candidate[], formats: readonly Format[], envelope?: boolean): Generator<Case> {
  for (const candidate of candidates) {
    const { variation } = candidate;
    for (const recipe of variation.mayBeRefused ? [] : recipesToTry(candidate)) {
      const caseIn = (format: Format): Case | undefined =>
        variedCase({ ...recipe, format }, variedName(recipe.original.release, variation, [], format), envelope);
      const first = caseIn(recipe.format);
      if (!first) continue;
      yield* formats.flatMap((format) => (format === recipe.format ? first : caseIn(format)) ?? []);
      break;
    }
  }
}
