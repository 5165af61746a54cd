import type { DocumentOrderBase } from '../document/order.js';
import type { PersonName } from '../domain.js';

/** As it stands in the clinic's system, where either part may be blank or wrong. */
export interface DiagnosisCode {
  code?: string;
  display?: string;
}

export interface Diagnosis {
  icpc?: DiagnosisCode;
  sks?: DiagnosisCode;
  /** "Aktuel" or "relevant". */
  status: 'current' | 'resolved';
  /** "Forløb" or "kontakt". */
  type?: 'episode' | 'encounter';
  recorded: string;
  onset?: string;
  abatement?: string;
  /** Its "tillægstekst", which is never shared. */
  note?: string;
  /** Why the diagnosis is not shared: it is marked as private, is not on the card, or is on another clinic's. */
  withheld?: 'private' | 'off-card' | 'other-clinic';
}

export interface ConditionListOrder extends DocumentOrderBase {
  standard: 'conditionlist';
  /** All that the system has of the patient. With none to share, there is no document. */
  diagnoses: Diagnosis[];
  attester?: PersonName;
}
