import type { Diagnosis } from '../../generators/conditionlist/order.js';

// The diagnoses that the scenarios and the protocols share.

export const asthma: Diagnosis = {
  icpc: { code: 'R96', display: 'Astma' },
  sks: { code: 'DJ459', display: 'Astma UNS' },
  status: 'current',
  type: 'episode',
  recorded: '2019-04-11T10:05:00+02:00',
  onset: '2004-01-01T12:00:00+01:00',
};
export const migraine: Diagnosis = {
  icpc: { code: 'N89', display: 'Migræne' },
  sks: { code: 'DG439' },
  status: 'current',
  type: 'encounter',
  recorded: '2022-11-07T14:40:00+01:00',
};
export const anxiety: Diagnosis = {
  icpc: { code: 'P74', display: 'Angsttilstand' },
  sks: { code: 'DF411', display: 'Generaliseret angst' },
  status: 'current',
  type: 'episode',
  recorded: '2024-02-20T08:30:00+01:00',
};
export const ended: Diagnosis = { ...migraine, status: 'resolved', abatement: '2024-08-19T09:00:00+02:00' };
