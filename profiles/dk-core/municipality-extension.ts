import { systems, valueSets } from '../codes/urls.js';
import { boundTo, called, extensionTable, ofType, type ProfileTable } from '../table.js';

export const municipalityExtension: ProfileTable = extensionTable({
  guide: 'dk-core',
  id: 'dk-core-municipalityCodes',
  name: 'MunicipalityCodes',
  contexts: ['Patient.address', 'Address'],
  rows: () => ({
    'value[x]': [ofType('CodeableConcept'), called("an address's municipality")],
    'value[x].coding': [
      boundTo(valueSets.municipalities),
      called("an address's municipality", {
        binding: `Give the four-digit code, such as "0101", with the system ${systems.municipality}.`,
      }),
    ],
  }),
});
