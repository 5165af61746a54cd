import type { Finding } from '../../../fhir/finding.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../../../fhir/value.js';
import type { ContentValidation } from '../../../profiles/validate.js';
import type { Issue } from '../judge.js';
import { isNear } from '../place.js';

/** A known difference from HL7's validator. It excuses single errors, never a whole case. */
export interface Exception {
  /** What docs/agreement.md explains it under. */
  id: string;
  /** A fault in HL7's validator, a limit that it has offline, or a choice of the kit's. */
  cause: 'fault' | 'offline' | 'choice';
  /** The smallest input that shows it. */
  smallest: Resource | string;
  /** The release that `smallest` is held to, if not CareCommunication 5.0.2. */
  ig?: string;
  /** An error of HL7's that the kit does not share. */
  onlyHl7?(issue: Issue, kit: ContentValidation): boolean;
  /** An error of the kit's that HL7's validator does not share. */
  onlyKit?(finding: Finding, kit: ContentValidation): boolean;
  /** A file on which HL7's validator crashes. */
  crashesOn?(kit: ContentValidation): boolean;
}

export function patient(elements: FhirObject): Resource {
  return { resourceType: 'Patient', ...elements };
}

export function isOneOf({ messageId }: Issue, ...messageIds: string[]): boolean {
  return messageIds.some((id) => id.toLowerCase() === messageId?.toLowerCase());
}

/** The kit does not pass over the place in silence: it warns under this rule, or says that it did not check. */
export function isRemarkedOn(issue: Issue, { findings, notChecked }: ContentValidation, ...rules: string[]): boolean {
  const warnings = findings.filter(({ severity }) => severity !== 'error');
  return [...warnings, ...notChecked].some(({ rule, path }) => rules.includes(rule) && isNear(issue, path, 2));
}

export function valueAt({ resource }: ContentValidation, path: string): FhirValue | undefined {
  const [, ...steps] = path.match(/[^.[\]]+/g) ?? [];
  return steps.reduce<FhirValue | undefined>(
    (value, step) => (Array.isArray(value) ? value[Number(step)] : isObject(value) ? value[step] : undefined),
    resource,
  );
}

/** The entry's resource that a path leads into, or else the root. */
export function resourceAt(kit: ContentValidation, path: string): Resource | undefined {
  const value = valueAt(kit, /^Bundle\.entry\[\d+\]\.resource/.exec(path)?.[0] ?? '');
  return isResource(value) ? value : undefined;
}
