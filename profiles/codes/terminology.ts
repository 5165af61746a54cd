import { coreCodes } from './core-codes.js';
import { dkCoreValueSets } from './dk-core-value-sets.js';
import type { CodeSystemTable, ValueSetTable } from './list.js';
import { medcomValueSets } from './medcom-value-sets.js';
import { messagingCodes } from './messaging-codes.js';
import { npuCodes } from './npu-codes.js';
import { observationCodes } from './observation-codes.js';
import { personCodes } from './person-codes.js';
import { placeCodes } from './place-codes.js';
import { transportCodes } from './transport-codes.js';

export interface CodeLists {
  codeSystems: CodeSystemTable[];
  valueSets: ValueSetTable[];
}

/** By the short name of the package that defines them. */
export const codeLists: Readonly<Record<string, CodeLists>> = {
  terminology: {
    codeSystems: [...messagingCodes, ...transportCodes, ...coreCodes, ...observationCodes],
    valueSets: medcomValueSets,
  },
  'dk-core': { codeSystems: [...placeCodes, ...personCodes, ...npuCodes], valueSets: dkCoreValueSets },
};
