import fc, { type Arbitrary } from 'fast-check';
import { nth } from '../../../io/lists.js';
import { words } from '../../../fhir/wording.js';
import { sexOf } from '../../building/person-number.js';
import type { Patient } from '../../domain.js';
import type { InstanceOptions } from '../../options.js';

/** Common among those who were born from the 1930s to the 1950s. */
const givenNames = {
  female: words(
    'Kirsten Inge Birthe Else Karen Hanne Bente Jytte Grethe Lis Tove Bodil Ruth Åse Gerda Inger Ellen Anne-Lise',
  ),
  male: words('Jørgen Erik Hans Niels Poul Svend Bent Knud Ole Børge Henning Arne Kaj Preben Mogens Aage Søren Egon'),
};

/** The stories are about old people. The year of a drawn number, from 30 to 99, becomes one from 32 to 59. */
function elderly(number: string): string {
  // A step of 28 years keeps a leap year one.
  const year = 32 + ((Number(number.slice(4, 6)) - 4) % 28);
  return `${number.slice(0, 4)}${year}${number.slice(6)}`;
}

function ofAge({ cpr, ecpr }: Patient): Pick<Patient, 'cpr' | 'ecpr'> {
  if (!ecpr) return { cpr: cpr && elderly(cpr) };
  const value = elderly(ecpr.value);
  const in1900s = ecpr.type === 'x-ecpr' ? '1' : '0';
  return { ecpr: { ...ecpr, value: value.slice(0, 6) + in1900s + value.slice(7) } };
}

/** An old person, with a first name that fits the number that they will have once `pin` is applied. */
export function believable(
  drawn: Arbitrary<Patient>,
  { patient: pin = {}, detail }: InstanceOptions,
): Arbitrary<Patient> {
  return fc.tuple(drawn, fc.nat(999)).map(([patient, choice]) => {
    const number = ofAge(patient);
    const first = nth(givenNames[sexOf((pin.cpr ?? pin.ecpr) ? pin : number)], choice);
    const [, ...middle] = patient.given ?? [];
    return { ...patient, ...number, ...(detail !== 'minimal' && { given: [first, ...middle] }) };
  });
}
