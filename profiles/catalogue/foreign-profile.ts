import { shortName } from '../../fhir/canonical.js';
import type { Violation } from '../../fhir/finding.js';
import { dkCoreBase, medcomBase, packageName } from '../codes/urls.js';
import { guides } from '../standards.js';
import type { Release } from './release.js';
import { urlOf } from './table.js';

/** Words for a profile of MedCom or HL7 Denmark that no built-in release has. Its URL tells its package. */
export function missingPackage(url: string): Violation | undefined {
  const guide = url.startsWith(dkCoreBase)
    ? 'dk-core'
    : url.startsWith(medcomBase) && url.slice(medcomBase.length).split('/')[0];
  if (!guide || guides.some(({ profiles }) => profiles.some((table) => urlOf(table) === url))) return undefined;
  return {
    message: `The profile ${shortName(url)} is unknown, so the resource was not held to it. If it exists, it takes the package ${packageName(guide)}.`,
    fix: `Check the URL's spelling, or give the package file of ${packageName(guide)} with --ig.`,
  };
}

/** Words for a profile that the kit has, but not in this release. To call it unknown would send the user after a typo. */
export function foreignProfile(release: Release, url: string, type: string): Violation | undefined {
  const guide = guides.find(({ profiles }) => profiles.some((table) => urlOf(table) === url));
  if (!guide) return missingPackage(url);
  const own = release.message?.entryProfiles[type];
  return {
    message: `The profile ${shortName(url)} belongs to the guide ${guide.name}, and is no part of ${release.id}, so the resource was not held to it.`,
    fix: own
      ? `Declare ${own} instead, also on a ${type} that is copied from another message.`
      : 'Remove it from meta.profile, or choose a release that has it with --ig.',
  };
}
