import { shortName } from '../canonical.js';
import { completedFromSnapshot } from '../package/elements.js';
import { toProfile } from '../package/profile.js';
import type { ElementDefinition, ProfileDefinition } from '../profile/definition.js';
import { baseRules } from '../rules.js';
import { firstString, objects } from '../select.js';
import type { Resource } from '../value.js';
import { readStoreFile, storedCanonical } from './store.js';

const profiles = new Map<string, ProfileDefinition>();

/** R4 demands it of every component by mistake, even of a flow of oxygen. HL7's validator makes it advice. */
const vitalUnits = 'http://hl7.org/fhir/ValueSet/ucum-vitals-common';

/** What a message calls the value and the parts of an extension. */
function withLabel(row: ElementDefinition, extension: string): ElementDefinition {
  const [, part, isValue] = /(?::([^.]+)|^Extension)(\.value\[x\])?$/.exec(row.id) ?? [];
  if (part === undefined && !isValue) return row;
  const subject = part === undefined ? extension : `the part ${part} of ${extension}`;
  return { ...row, label: isValue ? `the value of ${subject}` : subject };
}

function convert(resource: Resource): ProfileDefinition {
  const parent = r4Profile(firstString(resource, 'baseDefinition') ?? '');
  const profile = toProfile(resource, objects(resource, 'differential', 'element'), parent);
  const elements = completedFromSnapshot(profile, resource);
  if (profile.type === 'Extension') {
    const labelled = elements.map((row) => withLabel(row, shortName(profile.url)));
    return { ...profile, elements: labelled, reportedAs: baseRules['fhir/extension-value'] };
  }
  const isVitalSign = (parent ?? profile).id === 'vitalsigns';
  const owner = isVitalSign ? 'a vital sign' : `R4's profile ${profile.id}`;
  const labelled = elements.map((row) => ({
    ...row,
    binding: row.binding?.valueSet.startsWith(vitalUnits) ? undefined : row.binding,
    label: `in ${owner}, ${row.id.replace(/^\w+\./, '')}`,
  }));
  return {
    ...profile,
    elements: labelled,
    reportedAs: baseRules[isVitalSign ? 'fhir/vital-signs' : 'fhir/r4-profile'],
  };
}

/** One of the profiles and extensions that R4 itself defines, such as `vitalsigns`. */
export function r4Profile(url: string): ProfileDefinition | undefined {
  let profile = profiles.get(url);
  const file = profile ? undefined : storedCanonical(url)?.profile;
  if (file !== undefined) profiles.set(url, (profile = convert(readStoreFile<Resource>(file))));
  return profile;
}
