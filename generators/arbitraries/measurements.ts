import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../profiles/catalogue/release.js';
import { systems } from '../../profiles/codes/urls.js';
import type { Code, Measurement } from '../domain.js';
import type { InstanceOptions } from '../options.js';
import { oneOf, optional, record } from './basics.js';
import { danishText } from './text.js';

export type MeasuredValue = Omit<Measurement, 'time'>;

interface Kind {
  codes: Code[];
  /** The unit as shown, and in UCUM. */
  units: [string, string];
  range: [number, number];
  decimals?: number;
}

const npu = (code: string): Code => ({ system: systems.npu, code });
const medcom = (code: string): Code => ({ system: systems.observationCode, code });

/** Not a vital sign: LOINC's codes for those bring in HL7's own profiles. */
export const glucoseCodes: Code[] = [
  npu('NPU02187'),
  { system: systems.loinc, code: '15074-8', display: 'Glucose [Moles/volume] in Blood' },
  { system: systems.snomed, code: '434912009', display: 'Blood glucose concentration' },
  { system: systems.ieee, code: '160184', display: 'MDC_CONC_GLU_CAPILLARY_WHOLEBLOOD' },
];
export const homeBloodPressure: Code = {
  system: systems.sks,
  code: 'ZZ3170',
  display: 'Hjemmeblodtryksmåling udført af patienten',
};
export const respiration: Code = medcom('MCS88122');

/** The first four use every code system between them. */
const kinds = {
  temperature: { codes: [npu('NPU08676')], units: ['°C', 'Cel'], range: [36, 41], decimals: 1 },
  glucose: { codes: glucoseCodes, units: ['mmol/L', 'mmol/L'], range: [3, 25], decimals: 1 },
  systolic: { codes: [npu('DNK05472'), homeBloodPressure], units: ['mmHg', 'mm[Hg]'], range: [90, 210] },
  respiration: { codes: [respiration], units: ['1/min', '/min'], range: [8, 40] },
  diastolic: { codes: [npu('DNK05473')], units: ['mmHg', 'mm[Hg]'], range: [50, 120] },
  pulse: { codes: [npu('NPU21692')], units: ['1/min', '/min'], range: [40, 160] },
  crp: { codes: [npu('NPU19748')], units: ['mg/L', 'mg/L'], range: [1, 300] },
  weight: { codes: [npu('NPU03804')], units: ['kg', 'kg'], range: [40, 150], decimals: 1 },
  height: { codes: [npu('NPU03794')], units: ['m', 'm'], range: [1.4, 2.1], decimals: 2 },
  tobs: { codes: [medcom('MCS88125')], units: ['point', '1'], range: [0, 15] },
  consciousness: { codes: [medcom('MCS88126')], units: ['point', '1'], range: [0, 3] },
  pain: { codes: [medcom('MCS88147')], units: ['point', '1'], range: [0, 60] },
} satisfies Record<string, Kind>;

export type Quantities = typeof kinds;

export function withDisplay(release: Release, code: Code): Code {
  const display = code.display ?? release.definitions.codeSystem(code.system)?.codes.get(code.code);
  return display ? { ...code, display } : code;
}

export function urineProtein(release: Release): Code {
  return withDisplay(release, npu('NPU04206'));
}

function numberOfKind(
  release: Release,
  kind: Kind,
  note: Arbitrary<string | undefined>,
  options: InstanceOptions,
): Arbitrary<MeasuredValue> {
  const {
    codes,
    units: [unit, ucum],
    range: [low, high],
    decimals = 0,
  } = kind;
  const scale = 10 ** decimals;
  const value = fc.integer({ min: Math.round(low * scale), max: Math.round(high * scale) });
  const quantity = record({
    value: value.map((scaled) => (scaled / scale).toFixed(decimals)),
    unit: fc.constant(unit),
    ucum: optional(fc.constant(ucum), options),
  });
  return record<MeasuredValue>({ codes: fc.constant(codes.map((code) => withDisplay(release, code))), quantity, note });
}

/** One result within a range. It has only its first code, since another may say who measured it. */
export function measuredValue(
  release: Release,
  name: keyof Quantities,
  range: Kind['range'],
  note: Arbitrary<string | undefined>,
  options: InstanceOptions,
): Arbitrary<MeasuredValue> {
  return numberOfKind(release, { ...kinds[name], codes: kinds[name].codes.slice(0, 1), range }, note, options);
}

/** One to six results, as numbers that keep their trailing zeros, or as short texts. */
export function measuredValues(release: Release, options: InstanceOptions): Arbitrary<MeasuredValue[]> {
  const note = optional(danishText(options), options, 4);
  const numbers = Object.values<Kind>(kinds).map((kind) => numberOfKind(release, kind, note, options));
  const text = record<MeasuredValue>({
    codes: fc.constant([urineProtein(release)]),
    text: oneOf(['Negativ', '+1', 'Spor', '<0,3']),
    note,
  });
  if (options.detail)
    return fc.tuple(...(options.detail === 'full' ? [...numbers.slice(0, 4), text] : numbers.slice(0, 1)));
  return fc.array(fc.oneof({ withCrossShrink: true }, ...numbers, text), { minLength: 1, maxLength: 6 });
}
