import { systems, valueSets } from '../codes/urls.js';
import { boundTo, called, extensionTable, ofType, type ProfileTable } from '../table.js';

export const regionExtension: ProfileTable = extensionTable({
  guide: 'dk-core',
  id: 'dk-core-RegionalSubDivisionCodes',
  name: 'RegionalSubDivisionCodes',
  contexts: ['Address', 'Patient.address'],
  rows: () => ({
    'value[x]': [ofType('CodeableConcept'), called("an address's region")],
    'value[x].coding': [
      boundTo(valueSets.regions),
      called("an address's region", { binding: `Give one of "DK-81" to "DK-85", with the system ${systems.region}.` }),
    ],
  }),
});
