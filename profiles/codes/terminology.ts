import { standards } from '../standards.js';
import { coreCodes } from './core-codes.js';
import { dkCoreValueSets } from './dk-core-value-sets.js';
import type { CodeLists } from './list.js';
import { medcomValueSets } from './medcom-value-sets.js';
import { messagingCodes, transportCodes } from './messaging-codes.js';
import { npuCodes } from './npu-codes.js';
import { observationCodes } from './observation-codes.js';
import { personCodes } from './person-codes.js';
import { placeCodes } from './place-codes.js';

/** By the short name of the package that defines them. */
export const codeLists: Readonly<Record<string, CodeLists>> = {
  terminology: {
    codeSystems: [
      ...messagingCodes,
      ...transportCodes,
      ...coreCodes,
      ...observationCodes,
      ...standards.flatMap(({ codes }) => codes?.codeSystems ?? []),
    ],
    valueSets: [...medcomValueSets, ...standards.flatMap(({ codes }) => codes?.valueSets ?? [])],
  },
  'dk-core': { codeSystems: [...placeCodes, ...personCodes, ...npuCodes], valueSets: dkCoreValueSets },
};
