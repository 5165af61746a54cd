import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../profiles/release.js';
import { digits, record } from '../arbitraries/basics.js';
import { providerNumber } from '../arbitraries/home-care-observation.js';
import { parties } from '../arbitraries/parties.js';
import { address, author, careTeamName, patient } from '../arbitraries/people.js';
import { type Setting, setting } from '../arbitraries/plan.js';
import { danishText } from '../arbitraries/text.js';
import type { Address, Author, Party, Patient } from '../domain.js';
import type { InstanceOptions } from '../options.js';

/** All that is random in an instance that stands on its own. */
export interface Cast {
  within: Setting;
  patient: Patient;
  /** The same kinds of value for a next of kin, whom no pin applies to. */
  relative: Patient;
  address: Address;
  organization: Party;
  professional: Author;
  careTeam: string;
  providerNumber: string;
  serial: string;
  text: string;
  /** Read in turn for each choice that the profile leaves open. All zeros is the simplest instance. */
  choices: number[];
}

export function cast(release: Release, options: InstanceOptions): Arbitrary<Cast> {
  const { patientId, detail } = options;
  return record<Cast>({
    within: setting(options),
    patient: patient(options),
    relative: patient({ patientId, detail }),
    address: address(),
    organization: parties(options).map(({ sender }) => sender),
    professional: author({}, release),
    careTeam: careTeamName(),
    providerNumber: providerNumber(),
    serial: digits(6),
    text: danishText(options),
    choices: fc.array(fc.nat(9999), { minLength: 48, maxLength: 48 }),
  });
}
