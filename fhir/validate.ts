import { isResourceType } from './base/model.js';
import { isHl7Url } from './base/store.js';
import { withoutVersion } from './canonical.js';
import { checkBundle } from './checks/bundle.js';
import { checkExtension } from './checks/extensions.js';
import { checkReference } from './checks/links.js';
import { checkAnchors } from './checks/narrative.js';
import { checkReachable } from './checks/reach.js';
import { vitalSignProfile } from './checks/vital-signs.js';
import { BaseWalk } from './checks/walk.js';
import { FaultList, toFindings, toNotChecked } from './faults.js';
import type { Finding, NotChecked, Place, Violation } from './finding.js';
import { Paths } from './paths.js';
import type { Definitions, ProfileDefinition } from './profile/definition.js';
import { isOfType, plainTypeOf, profileIn } from './profile/look-up.js';
import type { Listeners } from './profile/outcome.js';
import { ProfileRun } from './profile/run.js';
import { ReferenceIndex } from './references.js';
import { baseRules } from './rules.js';
import { entryResources, strings } from './select.js';
import { noDefinitions } from './terminology/terminology.js';
import { isObject, type Resource } from './value.js';
import { quote } from './wording.js';

export type { Listeners, Observer, Watcher } from './profile/outcome.js';

interface ResourceOptions extends Listeners {
  definitions?: Definitions;
  /**
   * Profiles that the resource is held to, besides those that it declares. In a Bundle, one for another type of resource
   * goes to the entries of that type. One for a datatype must be reached through the other profiles.
   */
  profiles?: readonly ProfileDefinition[];
  /** For a Bundle: the URL of the profile that an entry of each type is held to. */
  entryProfiles?: Readonly<Record<string, string>>;
  /** Rules whose errors count as warnings, by id. */
  tolerated?: readonly string[];
  /** Better words for a declared profile that `definitions` lacks. */
  explainAbsent?(url: string, resourceType: string): Violation | undefined;
}

interface ResourceValidation {
  findings: Finding[];
  notChecked: NotChecked[];
  references: ReferenceIndex;
  paths: Paths;
  /** The profiles that each resource was held to, without those that another of them builds on. */
  applied: Map<Resource, ProfileDefinition[]>;
}

function applyProfile(
  resource: Resource,
  profile: ProfileDefinition,
  place: Place,
  run: ProfileRun,
  faults: FaultList,
): void {
  if (profile.type === resource.resourceType) run.apply(run.resourceOutcome(resource, profile));
  else reportOtherType(resource, profile.name, profile.type, place, faults);
}

function reportOtherType(resource: Resource, name: string, type: string, place: Place, faults: FaultList): void {
  const message = `${name} is a profile of ${type}, but this resource has the type ${resource.resourceType}.`;
  faults.add(baseRules['fhir/profile-type'], 'value', place, message);
}

function subjectsOf(root: Resource, { type, url }: ProfileDefinition): Resource[] {
  const entries = root.resourceType === type ? [] : entryResources(root, type);
  const declaring = entries.filter((entry) => strings(entry, 'meta', 'profile').map(withoutVersion).includes(url));
  return [declaring, entries].find(({ length }) => length > 0) ?? [root];
}

function applyDeclared(resource: Resource, run: ProfileRun, faults: FaultList, options: ResourceOptions): void {
  const { meta } = resource;
  if (!isObject(meta) || !Array.isArray(meta.profile)) return;
  meta.profile.forEach((canonical, index) => {
    if (typeof canonical !== 'string') return;
    const url = withoutVersion(canonical);
    const profile = profileIn(run.definitions, url);
    const place = { node: meta, child: `profile[${index}]` };
    if (profile) return applyProfile(resource, profile, place, run, faults);
    const type = plainTypeOf(url) ?? '';
    if (isOfType(resource.resourceType, type)) return;
    if (isResourceType(type)) return reportOtherType(resource, url, type, place, faults);
    const rule = baseRules['fhir/unknown-profile'];
    if (isHl7Url(url)) return faults.notChecked(rule.id, place, `The profile ${url} is not at hand.`);
    const { message, fix } = options.explainAbsent?.(url, resource.resourceType) ?? {
      message: `The profile ${quote(url)} is unknown, so the resource was not held to it.`,
    };
    faults.add(rule, 'general', place, message, fix);
  });
}

/** Checks a resource against base R4, the profiles that it declares, and those that are given. */
export function validateResource(root: Resource, options: ResourceOptions = {}): ResourceValidation {
  const { definitions = noDefinitions, profiles = [], entryProfiles, tolerated } = options;
  const faults = new FaultList(tolerated);
  const references = new ReferenceIndex(root);
  const run = new ProfileRun(definitions, references, options);
  const tools = { faults, references, terminology: run.terminology };
  const { inventory, narratives } = new BaseWalk(root, tools);
  checkAnchors(narratives, () => [...inventory.elementIds, ...strings(inventory.resources, 'id')], tools);
  const bundles = inventory.resources.filter(({ resourceType }) => resourceType === 'Bundle');
  for (const bundle of bundles) checkBundle(bundle, faults);

  for (const profile of profiles.filter(({ type }) => isResourceType(type))) {
    for (const node of subjectsOf(root, profile)) applyProfile(node, profile, { node }, run, faults);
  }
  for (const resource of inventory.resources) {
    applyDeclared(resource, run, faults, options);
    const implied = resource.resourceType === 'Observation' && vitalSignProfile(resource);
    if (implied) run.apply(run.resourceOutcome(resource, implied));
  }
  for (const entry of entryProfiles ? entryResources(root) : []) {
    const url = entryProfiles?.[entry.resourceType];
    const profile = typeof url === 'string' ? definitions.profile(url) : undefined;
    if (profile) applyProfile(entry, profile, { node: entry }, run, faults);
  }
  for (const extension of inventory.extensions) {
    const profile = checkExtension(extension, definitions, tools);
    if (profile) run.apply(run.outcomeOf(extension.occurrence, profile, extension.resource));
  }
  run.finish(faults);
  for (const profile of profiles) {
    if (isResourceType(profile.type) || faults.hasErrors || run.hasUsed(profile)) continue;
    const message = `${profile.name} is a profile of the datatype ${profile.type}, and no element here is held to it.`;
    faults.add(
      baseRules['fhir/profile-type'],
      'value',
      { node: root },
      message,
      'Put the value in a resource whose profile uses it.',
    );
  }

  // After the profiles, whose rules for the same reference say more.
  for (const reference of inventory.references) checkReference(reference, tools);
  if (!faults.hasErrors) checkReachable(bundles, inventory.references, tools);
  const paths = new Paths(root);
  return {
    findings: toFindings(faults.faults, paths),
    notChecked: toNotChecked(faults, paths),
    references,
    paths,
    applied: run.applied,
  };
}
