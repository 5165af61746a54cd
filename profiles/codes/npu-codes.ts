import type { CodeSystemTable, Displays } from './list.js';
import { systems } from './urls.js';

function npuSelection(): Displays[] {
  return [
    {
      NPU03011: ['Hb(Fe; O₂-bind.; aB)—Oxygen(O₂); sat. = ?', 'Hb(Fe; O₂-bind.;aB)—Oxygen(O₂); mætn. = ?'],
      NPU27280: [
        'Hb(Fe; O₂-bind.; aB)—Oxygen(O₂); sat.(Pulse oximetry) = ?',
        'Hb(Fe; O₂-bind.;aB)—Oxygen(O₂); mætn.(pulsoximetri) = ?',
      ],
      NPU04034: ['Pt(spec.)—Blood; temp. = ? °C', 'Pt(spec.)—Blod; temp. = ? °C'],
      NPU08676: ['Pt—Body; temp. = ? °C', 'Pt—Legeme; temp. = ? °C'],
      NPU58033: [
        'Artery(spec.)—Blood pressure(systolic); pr.(proc.) = ? mmHg',
        'Arterie(spec.)—Blodtryk(systolisk); tryk(proc.) = ? mmHg',
      ],
      NPU57947: [
        'Artery(spec.)—Blood; pr.(systolic; proc.) = ? mmHg',
        'Arterie(spec.)—Blod; tryk(systolisk;proc.) = ? mmHg',
      ],
      NPU58034: [
        'Artery(spec.)—Blood pressure(diastolic); pr.(proc.) = ? mmHg',
        'Arterie(spec.)—Blodtryk(diastolisk); tryk(proc.) = ? mmHg',
      ],
      NPU57948: [
        'Artery(spec.)—Blood; pr.(diastolic; proc.) = ? mmHg',
        'Arterie(spec.)—Blod; tryk(diastolisk;proc.) = ? mmHg',
      ],
      NPU21692: ['Heart—Systole; frequency = ? × 1/min', 'Hjerte—Systole; frekv. = ? × 1/min'],
      NPU03794: ['Pt—Body; height = ? m', 'Pt—Legeme; højde = ? m'],
      NPU03804: ['Pt—Body; mass = ? kg', 'Pt—Legeme; masse = ? kg'],
      NPU27281: [
        'Pt—Body; mass coefficient(mass/squared height) = ? kg/m²',
        'Pt—Legeme; massekoefficient(masse/kvadreret højde) = ? kg/m²',
      ],
    },
  ];
}

/** DK Core's few codes of NPU. MedCom's terminology lists others as if they were all of NPU, and is not followed. */
export const npuCodes: CodeSystemTable[] = [
  { url: systems.npu, versions: '3.4.0', partial: true, codes: npuSelection },
  { url: systems.npuSince350, versions: '3.5.0..', partial: true, caseSensitive: true, codes: npuSelection },
];
