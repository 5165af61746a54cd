import { only, since } from '../catalogue/versions.js';
import type { CodeSystemTable, Displays } from './list.js';
import { codeSystemUrl, systems } from './urls.js';

export const observationCodes: CodeSystemTable[] = [
  {
    url: systems.interpretation,
    versions: '1.5.0..',
    codes: () => [{ NI: 'Not Interpreted' }],
  },
  {
    url: systems.observationCode,
    versions: '2.0.1..',
    codes: () => [
      only('2.0.1', {
        MCS88122: ['Pt—Respiration; frekvens = ? X 1/min', 'Respirationsfrekvens;Pt'],
        MCS88125: ['Pt—Tidlig Opsporing af Begyndende Sygdom (TOBS) score; antal (værdi 0-15) = ?', 'TOBS score;Pt'],
        MCS88126: ['Pt—Bevidsthedsniveau; arb.antal(værdi 0-3) = ?', 'Bevidsthed;Pt'],
        MCS88147: ['Pt—Manniche VAS-score(total); antal(værdi 0-60) = ?', 'Manniche VAS-score(total);Pt'],
      }),
      since('2.0.2', {
        MCS88122: 'Pt—Respiration; frekvens = ? X 1/min',
        MCS88125: 'Pt—Tidlig Opsporing af Begyndende Sygdom (TOBS) score; antal (værdi 0-15) = ?',
        MCS88126: 'Pt—Bevidsthedsniveau; arb.antal(værdi 0-3) = ?',
        MCS88147: 'Pt—Manniche VAS-score(total); antal(værdi 0-60) = ?',
      }),
    ],
  },
  {
    url: codeSystemUrl('medcom-observation-resultGroup'),
    versions: '1.5.0..',
    codes: () => [
      only('1.5.0', {
        haematologi: 'Hæmatologi',
        'vaeske-og-elektrolytbalance': 'Væske- og elektrolytbalance',
        'syre/base-og-oxygenstatus': 'Syre/base- og oxygenstatus',
        haemostase: 'Hæmostase',
        organmarkorer: 'Organmarkører',
        metabolisme: 'Metabolisme',
        endokrinologi: 'Endokrinologi',
        tumormarkorer: 'Tumormarkører',
        'immunologi-og-inflammation': 'Immunologi og inflammation',
        infektion: 'Infektion',
        farmakologi: 'Farmakologi',
        allergi: 'Allergi',
        'sporstoffer-og-vitaminer': 'Sporstoffer og vitaminer',
        'urinmikroskopi-og-stix': 'Urinmikroskopi og -stix',
        'cerebrospinal-led-og-pleuravaeske': 'Cerebrospinal- led- og pleuravæske, ascites m.m.',
        'molekyaer-genetik': 'Molekylær genetik',
        andreUndersogelser: 'Andre undersøgelser',
        projektundersogelser: 'Projekundersøgelser',
      }),
      since('1.7.0', {
        '5': 'Hæmatologi',
        '10': 'Væske- og elektrolytbalance',
        '15': 'Syre/base- og oxygenstatus',
        '20': 'Hæmostase',
        '25': 'Organmarkører',
        '30': 'Metabolisme',
        '35': 'Endokrinologi',
        '40': 'Tumormarkører',
        '45': 'Immunologi og inflammation',
        '50': 'Autoantistoffer',
        '55': 'Allergi',
        '60': 'Farmakologi',
        '65': 'Sporstoffer og vitaminer',
        '70': 'Infektion og smittemarkører',
        '75': 'Blodtyper og transfusion',
        '80': 'Vævstyper og transplantation',
        '85': 'Molekylær genetik',
        '90': 'Urin og fæces',
        '95': 'CSV-,led-og pleuravæske,ascites m.m',
        '100': 'Marv og andre biopsier',
        '105': 'Sæd',
        '110': 'Projektundersøgelser',
        '115': 'Andre undersøgelser',
        '120': 'Hjemmemåling',
      }),
    ],
  },
];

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
