import type { Rule } from '../fhir/finding.js';
import type { ProfileElement } from '../fhir/profile/compiled.js';
import type { Discriminator, RuleKind } from '../fhir/profile/definition.js';
import { parseSteps } from '../fhir/profile/discriminators.js';
import { profileRules } from '../fhir/profile/profile-rules.js';
import { sliceTestsOf } from '../fhir/profile/slicer.js';
import { terminologyOf } from '../fhir/terminology/terminology.js';
import type { Release } from './release.js';
import { type Route, routesOf } from './rule-routes.js';
import { inRange } from './versions.js';

interface Exception {
  rules: string[];
  /** The guide and the range of its versions in which the reason holds; left out, it holds everywhere. */
  where?: [guide: string, range: string];
  reason: string;
}

const exceptions: Exception[] = [
  { rules: ['fhir/limit'], reason: "It states the kit's own limits, and is no fault of a file for other validators." },
  { rules: ['fhir/unreadable'], reason: 'It is about a file that cannot be opened, not about any content.' },
  { rules: ['written/message-size'], reason: 'It takes a file of 75 MB, which no corpus should hold.' },
  { rules: ['written/envelope-id-reused'], reason: 'It takes two envelopes, and a case has one.' },
  {
    rules: ['medcom-hospitalNotification-1', 'medcom-hospitalNotification-3', 'medcom-messaging-3'],
    reason: 'The published expression selects nothing, so it always holds.',
  },
  {
    rules: ['medcom-careCommunication-1', 'medcom-careCommunication-3'],
    where: ['carecommunication', '..2.1.0'],
    reason: 'The published expression selects nothing, so it always holds.',
  },
  {
    rules: ['medcom-messaging-1'],
    where: ['messaging', '..2.1.0'],
    reason: 'The published expression selects nothing, so it always holds.',
  },
];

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

function needsUnknownSlice({ steps }: Route, { definitions }: Release): boolean {
  return steps.some(
    (step, at) => step.slices.includes(steps[at + 1] as ProfileElement) && !sliceTestsOf(step, definitions),
  );
}

/** Why no file can break a rule in a release, or `undefined` when one can. */
export function whyUnbreakable({ id, layer }: Rule, release: Release): string | undefined {
  const listed = exceptions.find(({ rules, where }) => {
    const version = where && release.pins[where[0]];
    return rules.includes(id) && (!where || (version !== undefined && inRange(version, where[1])));
  });
  if (listed || layer !== 'profile') return listed?.reason;
  const routes = routesOf(release, id);
  if (routes.length === 0) {
    const isStated = release.profiles().some((profile) => profileRules(profile).some((rule) => rule.id === id));
    return isStated ? 'No resource or extension in the release uses the datatype profile that states it.' : undefined;
  }
  if (routes.every((route) => bindsToNothing(route, release))) {
    return "It names a value set that the release's packages do not define, so it is reported as not checked.";
  }
  if (routes.every((route) => needsUnknownSlice(route, release))) {
    return "It stands in a slice that cannot be told with the release's packages, so it is reported as not checked.";
  }
  if (!routes.every(isSelfSelecting)) return undefined;
  return 'It states what picks the slice or extension. A value that differs is not picked, so the rule does not apply to it.';
}
