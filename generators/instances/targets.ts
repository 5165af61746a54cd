import { isResourceType } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { baseProfilePrefix, withoutVersion } from '../../fhir/canonical.js';
import { derivesFrom } from '../../fhir/profile/compile.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { ReleaseFacts } from '../building/release-facts.js';
import type { Views } from './views.js';

/** Plain R4. Without a URL, its instances declare no profile. */
export function bareProfile(type: string): ProfileDefinition {
  return { url: '', id: type, name: type, type, elements: [] };
}

/** Whether an instance of one profile will do where another is asked for. */
export function servesAs(profile: ProfileDefinition, asked: ProfileDefinition): boolean {
  return asked.url === '' ? profile.type === asked.type : derivesFrom(profile, asked.url);
}

/** For a Reference whose target no profile narrows. */
const usualTargets = ['MedComCoreOrganization', 'MedComCorePatient', 'DkCoreOrganization', 'DkCorePatient'];

/** Types whose plainest instances need little else, the plainest first. */
const plainTypes = ['Organization', 'Patient', 'Practitioner', 'Device', 'Location'];

/** What a Reference may lead to: the profiles that it names, or else the best of its types. */
export function targetsOf(base: BaseElement, views: Views, guide: ReleaseFacts): ProfileDefinition[] {
  const urls =
    views.map(({ types = [] }) => types.flatMap(({ targets = [] }) => targets)).find(({ length }) => length > 0) ?? [];
  const named = urls.flatMap((url) => guide.release.definitions.profile(withoutVersion(url)) ?? []);
  if (named.length > 0) return named;
  const stated = urls.map((url) => withoutVersion(url).replace(baseProfilePrefix, '')).filter(isResourceType);
  const types = stated.length > 0 ? stated : (base.targets?.filter(isResourceType) ?? []);
  const fits = (type: string): boolean => types.length === 0 || types.includes(type);
  const usual = usualTargets.filter((name) => guide.has(name)).map((name) => guide.profile(name));
  return [usual.find(({ type }) => fits(type)) ?? bareProfile(plainTypes.find(fits) ?? types[0] ?? 'Basic')];
}
