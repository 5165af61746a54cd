import { words } from '../wording.js';

export const loinc = 'http://loinc.org';
const snomed = 'http://snomed.info/sct';

interface VitalSign {
  /** The LOINC code that its profile demands. */
  code: string;
  /** The UCUM units that it allows. A panel has none. */
  units: string[];
}

/** Each sign's code and units, then the other LOINC and SNOMED CT codes by which HL7's validator recognises it. */
const signs: [code: string, units: string, loinc: string, snomed: string][] = [
  ['85353-1', '', '', '46680005'],
  ['9279-1', '/min', '76170-0 76172-6 76171-8 19840-8 33438-3 76270-8 11291-2', '86290005 271625008 271306003'],
  [
    '8867-4',
    '/min',
    '60978-4 73795-7 73799-9 76476-1 76477-9 8889-8 8890-6 8891-4 8892-2 8893-0 40443-4 55425-3 68999-2 11328-2 ' +
      '69000-8 8886-4',
    '249043002 444981005 399017001 251670001 429525003 429614003',
  ],
  [
    '2708-6',
    '%',
    '19224-5 20564-1 2709-4 2710-2 2713-6 51733-4 59408-5 59417-6 89276-0 97549-0',
    '442476006 431314004',
  ],
  [
    '8310-5',
    'Cel [degF]',
    '60834-9 60835-6 60836-4 60838-0 60955-2 61009-7 75539-7 75987-8 76010-8 76011-6 76278-1 8309-7 8328-7 8329-5 ' +
      '8330-3 8331-1 8332-9 8333-7 8334-5 91371-5 98657-0 98663-8',
    '386725007 276885007 300076005 1222808002 364246006 307047009 708499008 431598003 698831002 698832009 415882003 ' +
      '415974002 415929009 415945006',
  ],
  [
    '8302-2',
    'cm [in_i]',
    '3137-7 3138-5 8306-3 8308-9',
    '1153637007 1162419008 50373000 1162418000 1230278008 1162392001 1162417005',
  ],
  ['9843-4', 'cm [in_i]', '8287-5', '363812007 169876006 1269262007 363811000'],
  [
    '29463-7',
    'kg g [lb_av]',
    '3141-9 3142-7 75292-3 79348-9 8350-1 8351-9',
    '735395000 425024002 424927000 784399000 1162416001 1162415002',
  ],
  ['39156-5', 'kg/m2', '89270-3', '60621009'],
  [
    '85354-9',
    '',
    '35094-2 8459-0 76534-7 55284-4 8480-6',
    '251076008 163033001 163035008 386534000 386536003 271649006 271650006 407556006 407554009 716579001 399304008',
  ],
];

const signsByCode = new Map<unknown, Map<unknown, VitalSign>>([
  [loinc, new Map()],
  [snomed, new Map()],
]);
for (const [code, units, loincCodes, snomedCodes] of signs) {
  const sign = { code, units: words(units) };
  for (const known of [code, ...words(loincCodes)]) signsByCode.get(loinc)?.set(known, sign);
  for (const known of words(snomedCodes)) signsByCode.get(snomed)?.set(known, sign);
}

export function vitalSignOf(system: unknown, code: unknown): VitalSign | undefined {
  return signsByCode.get(system)?.get(code);
}
