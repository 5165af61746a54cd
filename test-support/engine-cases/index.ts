import { type PackageContent, sampleManifest } from '../sample-package.js';
import { bundleCases, documentCases, referenceCases } from './bundles.js';
import { definitions, type EngineCase } from './case.js';
import { contextCases, partCases } from './extensions.js';
import { limitCases, profileCases } from './profiles.js';
import { containedCases, invariantCases, narrativeCases, vitalSignCases } from './resources.js';

export const engineCases: Record<string, EngineCase[]> = {
  Bundles: bundleCases,
  documents: documentCases,
  references: referenceCases,
  narratives: narrativeCases,
  'contained resources': containedCases,
  "R4's invariants": invariantCases,
  'vital signs': vitalSignCases,
  'parts of extensions': partCases,
  'contexts of extensions': contextCases,
  'limits on values': limitCases,
  profiles: profileCases,
};

export function guideFiles(): PackageContent {
  return {
    'package.json': sampleManifest('example.engine', '1.0.0'),
    ...Object.fromEntries(definitions.map((one) => [`StructureDefinition-${String(one.id)}.json`, one])),
  };
}
