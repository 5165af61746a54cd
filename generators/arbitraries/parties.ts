import fc, { type Arbitrary } from 'fast-check';
import { UserError } from '../../io/user-error.js';
import { glnCheckDigit, withVerhoeffDigit } from '../../profiles/codes/check-digits.js';
import { asUuid } from '../building/stamp.js';
import type { EpisodeOfCare, Party, Patient } from '../domain.js';
import type { InstanceOptions } from '../options.js';
import { digits, oneOf, optional, record, uuid } from './basics.js';
import { inventedTowns } from './realistic/workplaces.js';

const birthDate = /^((0[1-9]|[12]\d)(0[1-9]|1[0-2])|30(0[13-9]|1[0-2])|31(0[13578]|1[02]))\d\d/.source;
const cprNumber = new RegExp(`${birthDate}\\d{4}$`);
const ecprNumbers = {
  'x-ecpr': new RegExp(`${birthDate}[17][A-Z]{2}\\d$`),
  'd-ecpr': new RegExp(`${birthDate}[056][A-Z]{2}\\d$`),
};

export function isSorId(text: string): boolean {
  return /^\d{11,}$/.test(text);
}

/** A SOR id is a number, SOR's namespace and partition, and a check digit. */
export function sorId(number: string): string {
  return withVerhoeffDigit(`${number}100001600`);
}

export function isGln(text: string): boolean {
  return /^\d{13}$/.test(text) && glnCheckDigit(text.slice(0, 12)) === Number(text[12]);
}

export function overlay<Value extends object>(generated: Value, pin: Partial<Value>): Value {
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

const names = [
  'Testklinikken',
  'Prøvestrup Sygehus, Hjertemedicinsk Afsnit',
  'Plejecenter Æblehaven, Prøvestrup Kommune',
  'Lægerne Øst & Vest i Testrup Ådal',
];

const plainNames = inventedTowns.map((town) => `Sundhedscentret, ${town} Kommune`);

/**
 * An organisation that does not exist: GS1 keeps the prefix 952 for examples, and the SOR id is far above those in use.
 * Parties with different `slot`s, from 0 to 9, never have the same ids, however they shrink.
 */
export function party(options: InstanceOptions = {}, slot = 0): Arbitrary<Party> {
  return fc
    .tuple(digits(4), optional(oneOf(options.style === 'realistic' ? plainNames : names), options))
    .map(([number, name]) => {
      const gln = `9520000${number}${slot}`;
      return { sor: sorId(`99${number}${slot}`), gln: gln + glnCheckDigit(gln), ...(name ? { name } : {}) };
    });
}

/** The sender and the receiver, as pinned. */
export function parties(options: InstanceOptions): Arbitrary<{ sender: Party; receiver: Party }> {
  return record({
    sender: party(options, 1).map(partyPin(options.sender, 'sender')),
    receiver: party(options, 2).map(partyPin(options.receiver, 'receiver')),
  });
}

export function lpr3Id(from: string): string {
  return `urn:uuid:${asUuid(from.replaceAll('-', ''), 5)}`;
}

/** The hospital's own identifier, the national one, or both. */
export function episodesOfCare({ detail }: InstanceOptions): Arbitrary<EpisodeOfCare[]> {
  const local = uuid().map((id): EpisodeOfCare => ({ type: 'local', id }));
  const lpr3 = uuid().map((id): EpisodeOfCare => ({ type: 'lpr3', id: lpr3Id(id) }));
  if (detail) return detail === 'full' ? fc.tuple(local, lpr3) : fc.tuple(local);
  return fc.oneof({ withCrossShrink: true }, fc.tuple(local), fc.tuple(lpr3), fc.tuple(local, lpr3));
}

export function providerNumber(): Arbitrary<string> {
  return digits(4).map((number) => `99${number}`);
}
