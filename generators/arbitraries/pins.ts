import { UserError } from '../../io/user-error.js';
import { glnCheckDigit } from '../../profiles/codes/check-digits.js';
import type { Party, Patient } from '../domain.js';

const birthDate = /^((0[1-9]|[12]\d)(0[1-9]|1[0-2])|30(0[13-9]|1[0-2])|31(0[13578]|1[02]))\d\d/.source;
const cprNumber = new RegExp(`${birthDate}\\d{4}$`);
const ecprNumbers = {
  'x-ecpr': new RegExp(`${birthDate}[17][A-Z]{2}\\d$`),
  'd-ecpr': new RegExp(`${birthDate}[056][A-Z]{2}\\d$`),
};

export function isSorId(text: string): boolean {
  return /^\d{11,}$/.test(text);
}

export function isGln(text: string): boolean {
  return /^\d{13}$/.test(text) && glnCheckDigit(text.slice(0, 12)) === Number(text[12]);
}

function overlay<Value extends object>(generated: Value, pin: Partial<Value>): Value {
  return { ...generated, ...Object.fromEntries(Object.entries(pin).filter(([, value]) => value !== undefined)) };
}

/** Checks a pin, since a wrong one would make every "valid" message invalid, and gives the function that applies it. */
export function partyPin(pin: Partial<Party> = {}, who: string): (party: Party) => Party {
  if (pin.sor !== undefined && !isSorId(pin.sor)) {
    throw new UserError(`The ${who}'s SOR id "${pin.sor}" is not a number of at least 11 digits.`);
  }
  if (pin.gln !== undefined && !isGln(pin.gln)) {
    throw new UserError(`The ${who}'s GLN "${pin.gln}" is not 13 digits with a right check digit.`);
  }
  return (party) => overlay(party, pin);
}

export function patientPin(pin: Partial<Patient> = {}): (patient: Patient) => Patient {
  const { cpr, ecpr } = pin;
  if (cpr !== undefined && ecpr) throw new UserError('The patient has a CPR number or an eCPR, not both.');
  if (cpr !== undefined && !cprNumber.test(cpr)) {
    throw new UserError("The patient's CPR number is not 10 digits that start with a date, without a hyphen.");
  }
  if (ecpr && !ecprNumbers[ecpr.type]?.test(ecpr.value)) {
    throw new UserError("The patient's eCPR is neither an x-ecpr such as 0101801XX0 nor a d-ecpr such as 0101805XX0.");
  }
  if (cpr === undefined && !ecpr) return (patient) => overlay(patient, pin);
  return ({ cpr: _cpr, ecpr: _ecpr, ...unidentified }) => overlay<Patient>(unidentified, pin);
}
