import { withErrata } from '../profiles/loading/load-release.js';
import { publishedFiles } from './published-files.js';

/** The parts of a published ElementDefinition that the tests read. */
export interface PublishedElement {
  id: string;
  min: number;
  max: string;
  base: { path: string; min: number; max: string };
  mustSupport?: boolean;
  maxLength?: number;
  extension?: { extension?: { valueCode?: string }[] }[];
  type?: { code: string; profile?: string[]; targetProfile?: string[]; aggregation?: string[] }[];
  binding?: { strength: string; valueSet?: string };
  slicing?: { discriminator?: { type: string; path: string }[]; rules: string; ordered?: boolean };
  constraint?: { key: string; severity: string; expression?: string; source?: string }[];
}

export interface PublishedProfile {
  url: string;
  id: string;
  name: string;
  type: string;
  baseDefinition: string;
  context?: { expression: string }[];
  snapshot: { element: PublishedElement[] };
}

const parsed = new Map<string, unknown[]>();

/** A package's definitions of one type, read with nothing of the kit's own package loader. */
export function publishedDefinitions<T>(packageId: string, resourceType: string, mend = (text: string) => text): T[] {
  const key = `${packageId} ${resourceType}`;
  if (!parsed.has(key)) {
    const files = publishedFiles(packageId).filter(({ name }) => name.startsWith(`${resourceType}-`));
    parsed.set(
      key,
      files.map(({ text }): unknown => JSON.parse(mend(text))),
    );
  }
  return parsed.get(key) as T[];
}

export function publishedProfiles(packageId: string): PublishedProfile[] {
  return publishedDefinitions(packageId, 'StructureDefinition', (text) => withErrata(packageId, text));
}

export function publishedJson<T>(packageId: string, name: string): T {
  return JSON.parse(publishedFiles(packageId).find((file) => file.name === name)?.text ?? 'null') as T;
}
