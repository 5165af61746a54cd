import { since } from '../catalogue/versions.js';
import { type CodeLists, codesOf, type Displays } from '../codes/list.js';
import { medcomBase, systems } from '../codes/urls.js';

/** The XDS lists as xdsmetadata has them, by the middle of their ids. */
export function xdsUrl(type: 'CodeSystem' | 'ValueSet', name: string): string {
  return `${medcomBase}xdsmetadata/${type}/MedCom-${name}-${type === 'CodeSystem' ? 'CS' : 'VS'}`;
}

/** The copies that Document 2 has of those lists, with FHIR's URLs in the place of OIDs. */
export function copyUrl(type: 'CodeSystem' | 'ValueSet', name: string): string {
  return `${xdsUrl(type, name).replace('/xdsmetadata/', '/document/')}-TEMP`;
}

export const formatCodePrefix = 'urn:ad:dk:medcom:';

export const documentSystems = {
  uri: 'urn:ietf:rfc:3986',
  icpc: 'urn:oid:1.2.208.176.2.31',
  sksDiagnosis: 'urn:oid:1.2.208.176.2.4.12',
  conditionCategory: 'http://terminology.hl7.org/CodeSystem/condition-category',
  clinicalStatus: 'http://terminology.hl7.org/CodeSystem/condition-clinical',
  loincOid: 'urn:oid:2.16.840.1.113883.6.1',
  snomedOid: 'urn:oid:2.16.840.1.113883.6.96',
  classOid: 'urn:oid:1.2.208.184.100.9',
  formatOid: 'urn:oid:1.2.208.184.100.10',
} as const;

/** SNOMED CT's codes for a diagnosis that is "aktuel", and for one that is "relevant". */
export const diagnosisStatuses = { current: '15240007', resolved: '723506003' } as const;

/** R4's categories for a "forløbsdiagnose" and a "kontaktdiagnose". */
export const diagnosisTypes = { episode: 'problem-list-item', encounter: 'encounter-diagnosis' } as const;

/** Formats that are labelled by their own names, such as `apd-v2.0.1`. */
function schemas(names: string): Displays {
  const label = (name: string): string => `DK ${name.replace(/-.*/, '').toUpperCase()} schema`;
  return Object.fromEntries(names.split(/\s+/).map((name) => [`${formatCodePrefix}${name}:full`, label(name)]));
}

function formats(): Displays {
  const others = {
    'appointmentsummary:full': 'DK Appointment Summary Document schema',
    'sds:cpd-v1.0.1:maternity': 'DK CPD schema for maternity',
    'labreports:svareksponeringsservice': 'Laboratoriesvar (samling af svar)',
    'nauf-v500:full': 'Noah Audiogram format 500',
    'nauf-v502:full': 'Noah Audiogram format 502',
    'nimf-v500:full': 'Noah Impedance format 500',
    'nadf-v501:full': 'Noah Admittance format 501',
    'nhisf-v500:full': 'Noah Hearing Instrument Selection format 500',
  };
  return {
    ...schemas(`apd-v2.0.1 cmr-v1.0 cpd-v1.0.1 pdc-v2.0 phmr-v1.3 prvs-v1.0 qfdd-v1.1 qfdd-v1.2 qrd-v1.1 qrd-v1.2
      qrd-v1.3 pdc-v3.0 cpd-v2.0 phad-v1.0 plr-v1.0 prf-v1.0 pscr-v1.0 pmr-v1.0`),
    ...Object.fromEntries(Object.entries(others).map(([name, label]) => [formatCodePrefix + name, label])),
  };
}

const classes = (): Displays[] => [{ '001': 'Klinisk rapport' }];
const communities = (): Displays[] => [
  {
    '1.2.208.176.8.1':
      'Common Danish IHE XDS domain. Integrating the Healthcare Enterprise (IHE) cross[X]-enterprise Document Sharing (XDS) domain',
    '1.2.208.193.100': 'Primary healthcare domain',
  },
];
const types = (): Displays => ({
  CMR: 'Clinical Mesurement Report',
  PDC: 'Stamkort',
  MADC: 'MADC',
  PRF: 'Pregnancy Referral Form',
  PSCR: 'Pregnancy Shared Care Report',
  PMR: 'Pregnancy Measurement Report',
});

const facilityTypes = `
  557511000005107 550871000005101 394761003 264372000 557501000005109 554851000005102 557531000005103 20078004
  722173008 309964003 554221000005108 56781000005109 557881000005104 554031000005103 557891000005101
  546821000005103 702871004 554061000005105 557901000005102 550861000005106 547011000005103 546811000005109
  554881000005108 554861000005100 554821000005109 550621000005101 284546000 22232009 702824005 309904001
  557591000005104 554411000005101 550631000005103 550641000005106 557521000005101 550851000005109 547211000005108
  557561000005105 557541000005106 550651000005108 550661000005105 551611000005102 557581000005102 557671000005101
  309939001 42665001 550891000005100 554211000005102 554871000005105 550711000005101 556841000005105 702916001
  225728007 550671000005100 264361005 554041000005106 554021000005101 554071000005100 703069008 550681000005102
  550691000005104 550701000005104 554231000005106 554051000005108 550811000005108`;

const practiceSettings = `
  773568002 408443003 394577000 394821009 394588006 394582007 394914008 394583002 394811001 394585009 408472002
  394803006 394807007 419192003 394579002 408463005 394609007 551411000005104 394596001 394600006 394601005
  394580004 421661004 408454008 394809005 394592004 418112009 394805004 394584008 394589003 394610002 394591006
  394812008 394594003 394608004 394801008 394604002 394915009 394611003 394587001 394537008 394810000 394581000
  394605001 394603008 408448007 394612005 658171000005102 658161000005107 658151000005105 658191000005101
  658201000005103 658141000005108 658181000005104`;

const mediaTypes = 'text/xml application/fhir+json application/fhir+xml';

export function xdsCodes(): CodeLists {
  const list = (name: string, system: string, codes: string): CodeLists['valueSets'][number] => ({
    url: xdsUrl('ValueSet', name),
    include: () => [codesOf(system, codes)],
  });
  return {
    codeSystems: [
      { url: xdsUrl('CodeSystem', 'ihe-classcode'), codes: classes },
      { url: xdsUrl('CodeSystem', 'ihe-formatcode'), codes: () => [formats()] },
      { url: xdsUrl('CodeSystem', 'ihe-homeCommunityId'), codes: communities },
      { url: xdsUrl('CodeSystem', 'ihe-typecode'), codes: () => [types()] },
    ],
    valueSets: [
      list('dk-ihe-plr-typecode', documentSystems.loincOid, '11450-4'),
      list('ihe-plr-formatcode', documentSystems.formatOid, `${formatCodePrefix}plr-v1.0:full`),
      list('ihe-core-HealthcareFacilityTypeCode', documentSystems.snomedOid, facilityTypes),
      list('ihe-core-PracticeSettingCode', documentSystems.snomedOid, practiceSettings),
      list('ihe-core-classcode', documentSystems.classOid, '001'),
      list('ihe-core-languagecode', 'urn:oid:2.16.840.1.113883.6.121', 'da-DK da'),
      list('ihe-core-mimetype', 'urn:oid:2.16.840.1.113883.5.79', mediaTypes),
    ],
  };
}

export function documentCodes(): CodeLists {
  const versions = '2.0.0..';
  const system = (name: string): string => copyUrl('CodeSystem', name);
  const list = (name: string, include: CodeLists['valueSets'][number]['include']): CodeLists['valueSets'][number] => ({
    url: copyUrl('ValueSet', `ihe-core-${name}`),
    versions,
    include,
  });
  return {
    codeSystems: [
      { url: system('ihe-classcode'), versions, codes: classes },
      { url: system('ihe-homeCommunityId'), versions, codes: communities },
      { url: system('message-codes'), versions, codes: () => [types(), since('2.0.1', { CON: 'Consultation Note' })] },
      {
        url: system('ihe-formatcode'),
        versions,
        codes: () => [
          formats(),
          schemas('prf-v2.0 pscr-v2.0 pmr-v2.0 phmr-v2.1 prf-v3.0 ekg-v1.0'),
          since('2.0.1', schemas('ecn-v1.0')),
          since('2.0.2', schemas('ekg-v2.0')),
        ],
      },
    ],
    valueSets: [
      list('HealthcareFacilityTypeCode', () => [codesOf(systems.snomed, facilityTypes)]),
      list('PracticeSettingCode', () => [codesOf(systems.snomed, practiceSettings)]),
      list('classcode', () => [codesOf(system('ihe-classcode'), '001')]),
      list('formatcode', () => [codesOf(system('ihe-formatcode'))]),
      list('homeCommunityId', () => [codesOf(system('ihe-homeCommunityId'), '1.2.208.176.8.1 1.2.208.193.100')]),
      list('languagecode', () => [codesOf('urn:ietf:bcp:47', 'da-DK da')]),
      list('mimetype', () => [codesOf(systems.mimeType, mediaTypes)]),
      list('typecode', () => [
        codesOf(
          systems.loinc,
          '53576-5 74468-0 56446-8 39289-4 39290-2 103140-0 74465-6 11450-4 81215-6 11502-2 57059-8 28615-3 11524-6',
        ),
        codesOf(system('message-codes'), 'CMR PDC MADC PRF PSCR PMR'),
        since('2.0.1', codesOf(systems.snomed, '866144008')),
      ]),
    ],
  };
}
