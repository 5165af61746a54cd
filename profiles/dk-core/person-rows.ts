import { called, fixed, follows, type Rows, slicedBy } from '../table.js';
import { since } from '../versions.js';
import { cprIdentifier } from './cpr-identifier.js';
import { dEcprIdentifier } from './d-ecpr-identifier.js';
import { xEcprIdentifier } from './x-ecpr-identifier.js';

/** The numbers and the official name of a patient or a related person. `whose` is such as "the patient's". */
export function personRows(whose: string): Rows {
  return {
    'identifier:cpr': ['0..1', follows(cprIdentifier), called(`${whose} CPR number`)],
    'identifier:x-ecpr': [since('3.2.0', '0..1', follows(xEcprIdentifier), called(`${whose} X-eCPR`))],
    'identifier:d-ecpr': [since('3.2.0', '0..1', follows(dEcprIdentifier), called(`${whose} D-eCPR`))],
    name: [slicedBy('value', 'use'), called(`${whose} name`)],
    'name:official': [
      '0..1',
      called(`${whose} official name`, {
        max: 'Keep one name with the use "official", and give the others another use.',
      }),
    ],
    'name:official.use': ['1..', fixed('official'), called(`the use of ${whose} official name`)],
    'name:official.family': [
      '1..',
      called(`${whose} official family name`, { min: 'Add "family" to the name whose use is "official".' }),
    ],
  };
}
