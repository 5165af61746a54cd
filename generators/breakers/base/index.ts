import type { Breaker } from '../breaker.js';
import { bundleBreakers } from './bundle.js';
import { codeBreakers } from './codes.js';
import { containedBreakers } from './contained.js';
import { extensionBreakers } from './extensions.js';
import { baseInvariantBreakers } from './invariants.js';
import { narrativeBreakers } from './narrative.js';
import { primitiveBreakers } from './primitives.js';
import { referenceBreakers } from './references.js';
import { structureBreakers } from './structure.js';
import { textBreakers } from './text.js';

/** The breakers of the `fhir` layer. */
export const baseBreakers: Breaker[] = [
  ...textBreakers,
  ...structureBreakers,
  ...primitiveBreakers,
  ...narrativeBreakers,
  ...codeBreakers,
  ...extensionBreakers,
  ...containedBreakers,
  ...bundleBreakers,
  ...referenceBreakers,
  ...baseInvariantBreakers,
];
