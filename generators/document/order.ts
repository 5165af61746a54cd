import type { Patient, PersonName, Role } from '../domain.js';

/** The organisation that writes a document. */
export interface Institution {
  sor: string;
  name: string;
  gln?: string;
  /** Its ydernummer. */
  providerNumber?: string;
}

/** Only a patient with a CPR number has documents. A name that is not known is left empty. */
export interface DocumentPatient extends Omit<Patient, 'ecpr'> {
  cpr: string;
  /** The kit's own orders have it. Without it, the CPR number tells. */
  gender?: string;
  /** Likewise. */
  birthDate?: string;
}

export interface DocumentAuthor extends PersonName {
  role?: Role;
}

/** What every order for a document says. Times are ISO 8601 with seconds and a zone. */
export interface DocumentOrderBase {
  sender: Institution;
  patient: DocumentPatient;
  author?: DocumentAuthor;
  /** When its content was last changed. Without it, that is now. */
  updated?: string;
}
