import type { Rule } from '../../fhir/finding.js';
import { profileRules } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { Discriminator, RuleKind } from '../../fhir/profile/definition.js';
import { parseSteps } from '../../fhir/profile/discriminators.js';
import { sliceTestsOf } from '../../fhir/profile/slicer.js';
import { terminologyOf } from '../../fhir/terminology/terminology.js';
import { guideNamed } from '../standards.js';
import type { Release } from './release.js';
import { type Route, routesOf } from './rule-routes.js';
import { factsIn } from './versions.js';

const exceptions = new Map([
  ['fhir/limit', "It states the kit's own limits, and is no fault of a file for other validators."],
  ['fhir/unreadable', 'It is about a file that cannot be opened, not about any content.'],
  ['written/message-size', 'It takes a file of 75 MB, which no corpus should hold.'],
  ['written/envelope-id-reused', 'It takes two envelopes, and a case has one.'],
  ['written/document-identifier-reused', 'It takes two documents, and a case has one.'],
  ['written/xds-metadata', 'It takes a document and its metadata, and a case has one file.'],
]);

const rulesForMessages = ['bdl-12', 'fhir/unreachable-entry'];

function isVacuous(id: string, { pins }: Release): boolean {
  return Object.entries(pins).some(([name, version]) =>
    factsIn(version, guideNamed(name)?.vacuousInvariants ?? []).includes(id),
  );
}

/** The kinds of rule that a value cannot break at the end of a discriminator's path, and on the way there. */
const markingKinds: Record<Discriminator['type'], RuleKind[]> = {
  value: ['min', 'type', 'fixed', 'pattern', 'binding'],
  pattern: ['min', 'type', 'fixed', 'pattern', 'binding'],
  type: ['min', 'type'],
  profile: ['min', 'type', 'target', 'bundled'],
  exists: [],
};

function nameOf({ name }: ProfileElement): string {
  return name.replace('[x]', '');
}

/** Whether a value that broke the rule would no longer be in the slice at `steps[at]`, where the rule stands. */
function marksSlice({ steps, kind }: Route, at: number): boolean {
  const rest = steps.slice(at + 1);
  const names = rest.filter(({ base, sliceName }) => base && sliceName === undefined).map(nameOf);
  return (steps[at - 1]?.slicing?.discriminators ?? []).some(({ type, path }) => {
    const marks = (parseSteps(path) ?? []).filter((step) => step.kind === 'child' || step.kind === 'extension');
    const isOnPath = names.every((name, index) => {
      const mark = marks[index];
      return name === (mark?.kind === 'child' ? mark.name : mark?.kind);
    });
    if (!kind || !isOnPath) return false;
    if (kind === 'target' && type === 'type' && names.length === marks.length && path.endsWith('resolve()'))
      return true;
    // A slice's own minimum can be missed while the list keeps a marking value, unless the path names that very extension.
    const isSliceCount = kind === 'min' && steps.at(-1)?.sliceName !== undefined;
    if (isSliceCount && marks[names.length - 1]?.kind !== 'extension') return false;
    return names.length < marks.length ? kind === 'min' || kind === 'type' : markingKinds[type].includes(kind);
  });
}

function isSelfSelecting(route: Route): boolean {
  const { steps, kind } = route;
  const { id, base, properties = [] } = steps.at(-1) ?? {};
  if (kind === 'fixed' && id === 'Extension.url') return true;
  // An extension on a fixed primitive breaks the rule and keeps the value. An XML attribute can have none.
  if (kind === 'fixed' && !base?.attribute && properties.every(({ primitive }) => primitive)) return false;
  return steps.some(({ sliceName }, at) => sliceName !== undefined && marksSlice(route, at));
}

function bindsToNothing({ steps, kind }: Route, { definitions }: Release): boolean {
  return kind === 'binding' && !terminologyOf(definitions).valueSet(steps.at(-1)?.binding?.valueSet ?? '');
}

/** A slice that is picked by its system, of which the value set takes codes that it does not list. */
function bindsToUnlisted({ steps, kind }: Route, { definitions }: Release): boolean {
  const { binding, sliceName, children = [] } = steps.at(-1) ?? {};
  const { fixed, pattern } = children.find(({ name }) => name === 'system') ?? {};
  const system = fixed ?? pattern;
  if (kind !== 'binding' || !binding || sliceName === undefined || typeof system !== 'string') return false;
  return terminologyOf(definitions).contains(binding.valueSet, system, '') === undefined;
}

function needsUnknownSlice({ steps }: Route, { definitions }: Release): boolean {
  return steps.some(
    (step, at) => step.slices.some((slice) => slice === steps[at + 1]) && !sliceTestsOf(step, definitions),
  );
}

/** Why no file can break a rule in a release, or `undefined` when one can. */
export function whyUnbreakable({ id, layer }: Rule, release: Release): string | undefined {
  if (release.document && !release.message && rulesForMessages.includes(id))
    return 'It is a rule for messages, and this release refuses a message as no document.';
  if (layer !== 'profile') return exceptions.get(id);
  if (isVacuous(id, release)) return 'The published expression selects nothing, so it always holds.';
  if (release.standard?.unmeetable?.includes(id))
    return "The standard's profiles allow no value that meets it, so it is not reported.";
  const routes = routesOf(release, id);
  if (routes.length === 0) {
    const isStated = release.profiles().some((profile) => profileRules(profile).some((rule) => rule.id === id));
    return isStated ? 'No resource or extension in the release uses the datatype profile that states it.' : undefined;
  }
  if (routes.every((route) => bindsToNothing(route, release))) {
    return "It names a value set that the release's packages do not define, so it is reported as not checked.";
  }
  if (routes.every((route) => bindsToUnlisted(route, release)))
    return 'Its value set takes codes that only a terminology server can list, so it is reported as not checked.';
  if (routes.every((route) => needsUnknownSlice(route, release))) {
    return "It stands in a slice that cannot be told with the release's packages, so it is reported as not checked.";
  }
  if (!routes.every(isSelfSelecting)) return undefined;
  return 'It states what picks the slice or extension. A value that differs is not picked, so the rule does not apply to it.';
}
