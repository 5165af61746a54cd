import { entryResources, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { VersionRange } from '../catalogue/versions.js';

/** Something in a resource that speaks for some candidates: guides, or versions of one guide. */
export interface Sign {
  favours: readonly string[];
  weight: number;
  /** A clause that follows "because". */
  evidence: string;
}

export interface VersionSign extends Omit<Sign, 'favours'> {
  range: VersionRange;
}

/** What detection looks at: a resource, and its entries when it is a Bundle. */
export interface Specimen {
  root: Resource;
  /** The root first. */
  resources: Resource[];
  header?: Resource;
  /** Each canonical in a `meta.profile`, with the resource that declares it. */
  declared: { canonical: string; resource: Resource }[];
}

export function specimenOf(root: Resource): Specimen {
  const resources = root.resourceType === 'Bundle' ? [root, ...entryResources(root)] : [root];
  const declared: Specimen['declared'] = [];
  for (const resource of resources) {
    for (const canonical of strings(resource.meta, 'profile')) declared.push({ canonical, resource });
  }
  return { root, resources, header: resources.find(({ resourceType }) => resourceType === 'MessageHeader'), declared };
}

/** The candidate with the most weight, the earliest of equals, with the evidence for it. */
export function weigh<T extends string>(
  candidates: readonly T[],
  signs: Sign[],
): { winner: T; evidence: string[] } | undefined {
  let best: { winner: T; evidence: string[] } | undefined;
  let most = 0;
  for (const candidate of candidates) {
    const supporting = signs.filter(({ favours }) => favours.includes(candidate));
    const total = supporting.reduce((sum, { weight }) => sum + weight, 0);
    if (total <= most) continue;
    most = total;
    best = { winner: candidate, evidence: supporting.map(({ evidence }) => evidence) };
  }
  return best;
}

export function versionIn(canonical: string): string | undefined {
  return canonical.includes('|') ? /\|(\d+(?:\.\d+){0,2}(?:-[\w.-]{1,40})?)$/.exec(canonical)?.[1] : undefined;
}
