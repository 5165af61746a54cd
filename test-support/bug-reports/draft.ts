import { entryResources, extensions, firstObject, objects } from '../../fhir/select.js';
import { clone, type FhirObject, type Resource } from '../../fhir/value.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { message } from '../../generators/messaging/threads.js';
import type { MessageOptions } from '../../generators/standards.js';
import { communicationExtensionUrls } from '../../profiles/carecommunication/codes.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';

/** A change to a valid generated message, with the verdict that it must get. */
export interface BugReportCase {
  ig: string;
  description: string;
  valid: boolean;
  /** For an invalid case, an error that must be among the findings. */
  rule?: string;
  build(): Resource;
}

/** A message that is being changed. */
export interface Draft {
  bundle: Resource;
  all(type: string): Resource[];
  first(type: string): Resource;
  /** The first segment of a kind in a CareCommunication. */
  segment(content: 'contentString' | 'contentAttachment'): FhirObject;
  segmentExtension(segment: FhirObject, name: 'date' | 'author' | 'identifier'): FhirObject;
}

export type Edit = (draft: Draft) => void;

export function draftOf(bundle: Resource, { version }: Release): Draft {
  const all = (type: string): Resource[] => entryResources(bundle, type);
  return {
    bundle,
    all,
    first: (type) => all(type)[0] as Resource,
    segment: (content) => objects(all('Communication'), 'payload').find((segment) => content in segment) as FhirObject,
    segmentExtension: (segment, name) =>
      extensions(segment, communicationExtensionUrls(version)[name])[0] as FhirObject,
  };
}

/** Makes cases on one kind of message in a release. A verdict is `valid`, or the rule that must fire. */
export function casesOn(
  ig: string,
  options: MessageOptions = {},
): (description: string, verdict: string, edit: Edit) => BugReportCase {
  const release = builtInRelease(ig) as Release;
  let original: Resource | undefined;
  return (description, verdict, edit) => ({
    ig,
    description,
    valid: verdict === 'valid',
    rule: verdict === 'valid' ? undefined : verdict,
    build() {
      original ??= sample(
        message(release, { detail: 'full', references: 'relative', patientId: 'cpr', ...options }),
        1,
      );
      const bundle = clone(original);
      edit(draftOf(bundle, release));
      return bundle;
    },
  });
}

/** Rewrites every text that stands under one of the names, at any depth. */
export function rewrite(node: FhirObject, names: string[], change: (text: string) => string): void {
  for (const [name, value] of Object.entries(node)) {
    if (names.includes(name) && typeof value === 'string') node[name] = change(value);
    else if (names.includes(name) && Array.isArray(value)) node[name] = value.map((item) => change(String(item)));
    else for (const child of objects(value)) rewrite(child, names, change);
  }
}

/** The first object at a path that the generated message is known to have. */
export function at(start: FhirObject | FhirObject[], ...path: string[]): FhirObject {
  return firstObject(start, ...path) as FhirObject;
}
