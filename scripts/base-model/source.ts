import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Resource } from '../../fhir/value.js';

export interface SourceElement {
  path: string;
  min?: number;
  max?: string;
  contentReference?: string;
  representation?: string[];
  isSummary?: boolean;
  isModifier?: boolean;
  type?: { code: string; profile?: string[]; targetProfile?: string[]; extension?: { valueUrl?: string }[] }[];
  binding?: { strength: string; valueSet?: string };
  constraint?: { key: string; severity: string; human: string; expression: string }[];
}

export interface SourceStructure {
  resourceType: 'StructureDefinition';
  id: string;
  url: string;
  version: string;
  kind: string;
  abstract: boolean;
  derivation?: string;
  baseDefinition?: string;
  differential: { element: SourceElement[] };
  snapshot: { element: SourceElement[] };
}

const folder = join(dirname(createRequire(import.meta.url).resolve('@medplum/definitions')), 'fhir', 'r4');

/** The resources in some of the R4 definition Bundles that `@medplum/definitions` carries. */
export function readSource(...names: string[]): Resource[] {
  return names.flatMap((name) => {
    const bundle = JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8')) as {
      entry: { resource: Resource }[];
    };
    return bundle.entry.map(({ resource }) => resource);
  });
}

export function readStructures(...names: string[]): SourceStructure[] {
  const structures = readSource(...names).filter(({ resourceType }) => resourceType === 'StructureDefinition');
  return structures as unknown as SourceStructure[];
}

export function requiredValueSet({ binding }: SourceElement): string | undefined {
  return binding?.strength === 'required' ? binding.valueSet?.split('|')[0] : undefined;
}
