import { systems, valueSets } from '../codes/urls.js';
import { coreObservation } from '../core/observation.js';
import { everyCoding } from '../dk-core/observation.js';
import { boundTo, called, maxLength, mustSupport, ofType, pattern, type ProfileTable, slicedBy } from '../table.js';

export const homeCareObservation: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecare-observation',
  name: 'MedComHomeCareObservation',
  type: 'Observation',
  parent: coreObservation,
  rows: () => ({
    text: [mustSupport],
    ...everyCoding('display', mustSupport),
    'code.coding:NPU.code': [boundTo(valueSets.npuCodes, 'preferred')],
    'code.coding:MedCom.code': [boundTo(valueSets.observationCodes, 'preferred')],
    'value[x]': [
      slicedBy('type', '$this', { rules: 'closed' }),
      called("an observation's value", { closed: 'Give the result as valueQuantity or valueString.' }),
    ],
    'value[x]:valueQuantity': [mustSupport, called('a measured quantity')],
    'value[x]:valueQuantity.value': [
      maxLength(12),
      mustSupport,
      called('the number of a measured quantity', { 'max-length': 'Round it to the precision of the measurement.' }),
    ],
    'value[x]:valueString': [
      '0..1',
      ofType('string'),
      maxLength(12),
      mustSupport,
      called('a result in words', { 'max-length': 'Shorten it to 12 characters, and put the rest in a note.' }),
    ],
    interpretation: ['..1', mustSupport, boundTo(valueSets.interpretations), called("an observation's interpretation")],
    'interpretation.coding.code': [
      pattern('NI'),
      called("the code of an observation's interpretation", {
        pattern: `Use "NI" (not interpreted) from ${systems.interpretation}, or leave the interpretation out.`,
      }),
    ],
  }),
};
