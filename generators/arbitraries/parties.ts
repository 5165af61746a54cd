import fc, { type Arbitrary } from 'fast-check';
import { glnCheckDigit } from '../../profiles/codes/check-digits.js';
import { asUuid } from '../building/stamp.js';
import type { EpisodeOfCare, Party } from '../domain.js';
import type { InstanceOptions } from '../options.js';
import { digits, oneOf, optional, record, uuid } from './basics.js';
import { partyPin } from './pins.js';

const names = [
  'Testklinikken',
  'Prøvestrup Sygehus, Hjertemedicinsk Afsnit',
  'Plejecenter Æblehaven, Prøvestrup Kommune',
  'Lægerne Øst & Vest i Testrup Ådal',
];

/**
 * An organisation that does not exist: GS1 keeps the prefix 952 for examples, and the SOR id is far above those in use.
 * Parties with different `slot`s, from 0 to 9, never have the same ids, however they shrink.
 */
export function party(options: InstanceOptions = {}, slot = 0): Arbitrary<Party> {
  return fc.tuple(digits(4), optional(oneOf(names), options)).map(([number, name]) => {
    const gln = `9520000${number}${slot}`;
    return { sor: `99${number}${slot}1000016000`, gln: gln + glnCheckDigit(gln), ...(name ? { name } : {}) };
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
