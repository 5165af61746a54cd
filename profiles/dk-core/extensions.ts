import {
  boundTo,
  called,
  extensionTable,
  type Fact,
  mustSupport,
  ofType,
  type ProfileTable,
  refersTo,
  type Rows,
} from '../catalogue/table.js';
import { only, since } from '../catalogue/versions.js';
import { systems, valueSets } from '../codes/urls.js';
import { dkCoreOrganization } from './organization.js';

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

function extensionWith(
  value: () => Fact[],
  table: Pick<ProfileTable, 'id' | 'name' | 'versions' | 'contexts'>,
): ProfileTable {
  const rows = (): Rows => ({ 'value[x]': [...value(), called(`the value of ${table.name}`)] });
  return extensionTable({ guide: 'dk-core', ...table, rows });
}

const dateTime = (): Fact[] => [ofType('dateTime')];
const ofConditions = {
  versions: ['2.2.0..'],
  contexts: [only<string>('2.2.0', 'Element'), since<string>('3.2.0', 'Condition')],
};
const ofEncounters = { versions: ['3.5.0..'], contexts: ['Encounter'] };

/** No MedCom profile names these, but a resource may carry them, and an extension that is not known is an error. */
export const otherExtensions: ProfileTable[] = [
  extensionWith(dateTime, { id: 'ConditionLastAssertedDate', name: 'ConditionLastAssertedDate', ...ofConditions }),
  extensionWith(dateTime, { id: 'NotFollowedAnymore', name: 'NotFollowedAnymore', ...ofConditions }),
  extensionWith(dateTime, { id: 'dk-core-planned-start-date', name: 'PlannedStartDate', ...ofEncounters }),
  extensionWith(dateTime, { id: 'dk-core-planned-end-date', name: 'PlannedEndDate', ...ofEncounters }),
  extensionWith(() => [refersTo(dkCoreOrganization)], {
    id: 'dk-core-care-provider',
    name: 'CareProvider',
    ...ofEncounters,
  }),
  extensionWith(() => ['1..', ofType('string'), mustSupport], {
    id: 'dk-core-documentreference-version-id-extension',
    name: 'DkCoreDocumentReferenceVersionID',
    versions: ['3.5.0..'],
  }),
];
