import { since } from '../catalogue/versions.js';
import type { CodeSystemTable } from './list.js';
import { dkCoreBase, systems } from './urls.js';

export const personCodes: CodeSystemTable[] = [
  {
    url: `${dkCoreBase}CodeSystem/dk-core-cpr-identifier-system`,
    versions: '2.0.0',
    codes: () => [{ [systems.cpr]: '' }],
  },
  {
    url: systems.professionGroup,
    codes: () => [
      {
        C511: 'Ambulancebehandler',
        '9495': 'Bandagist',
        B511: 'Behandlerfarmaceut',
        '5159': 'Bioanalytiker',
        '5153': 'Ergoterapeut',
        '5155': 'Fodterapeut',
        '5151': 'Fysioterapeut',
        '5175': 'Jordemoder',
        '5265': 'Kiropraktor',
        '5451': 'Klinisk diætist',
        '5432': 'Klinisk tandtekniker',
        '5176a': 'Kontaktlinseoptiker',
        '7170': 'Læge',
        '4498': 'Optiker',
        '5176b': 'Optometrist',
        A511: 'Osteopat',
        '5158': 'Radiograf',
        '5152': 'Social- og sundhedsassistent',
        '5166': 'Sygeplejerske',
        '5433': 'Tandlæge',
        '5431': 'Tandplejer',
      },
    ],
  },
  {
    url: systems.maritalStatus,
    codes: () => [
      { P: ['Registered partnership', 'Registreret partnerskab'], O: ['Dissolved partnership', 'Ophævet partnerskab'] },
    ],
  },
  {
    url: systems.relationship,
    versions: '3.2.0..',
    codes: () => [
      {
        PARAUTH: ['Parental authority', 'Forældremyndighedsindehaver'],
        PRICARE: ['Primary caretaker', 'Primær omsorgsperson'],
      },
      since('3.4.0', { PROCON: ['Professional contact', 'Professionel kontakt'] }),
    ],
  },
  {
    url: systems.dEcprSystem,
    versions: '3.2.0..',
    codes: () => [
      {
        'urn:oid:1.2.208.176.1.6.1.3': 'D-eCPR',
        'urn:oid:1.2.208.176.1.6.1.3.177': 'D-eCPR fra Region Sjælland',
        'urn:oid:1.2.208.176.1.6.1.3.179': 'D-eCPR fra Region Nordjylland',
        'urn:oid:1.2.208.176.1.6.1.3.181': 'D-eCPR fra Region Midtjylland',
        'urn:oid:1.2.208.176.1.6.1.3.183': 'D-eCPR fra Region Syddanmark',
        'urn:oid:1.2.208.176.1.6.1.3.187': 'D-eCPR fra Region Hovedstaden',
      },
    ],
  },
];
