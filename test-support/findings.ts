import type { Finding, NotChecked } from '../fhir/finding.js';
import type { ElementDefinition, ProfileDefinition } from '../fhir/profile/definition.js';
import type { Resource } from '../fhir/value.js';

/** One line for each finding, and then one for each thing that was not checked. Paths are without their root. */
export function linesOf({ findings, notChecked = [] }: { findings: Finding[]; notChecked?: NotChecked[] }): string[] {
  const at = (path: string): string => path.replace(/^\w+(?:\.|$)/, '').replace(/^./, ' $&');
  return [
    ...findings.map(
      ({ severity, rule, path, message }) =>
        `${severity === 'error' ? '' : `${severity} `}${rule}${at(path)}: ${message}`,
    ),
    ...notChecked.map(({ rule, path, reason }) => `not checked ${rule}${at(path)}: ${reason}`),
  ];
}

export const testUrl = (name: string): string => `https://guide.test/${name}`;

export function testProfile(
  name: string,
  type: string,
  elements: ElementDefinition[],
  more: Partial<ProfileDefinition> = {},
): ProfileDefinition {
  return { url: testUrl(name), id: name, name, type, elements, ...more };
}

/** A Bundle in which `Type/id` leads to each resource. */
export function bundleOf(type: string, ...resources: Resource[]): Resource {
  const entry = resources.map((resource) => ({
    fullUrl: `https://a.test/${resource.resourceType}/${resource.id}`,
    resource,
  }));
  return { resourceType: 'Bundle', type, entry };
}
