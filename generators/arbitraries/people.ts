import type { Faker } from '@faker-js/faker';
import fc, { type Arbitrary } from 'fast-check';
import { lazyLibrary } from '../../io/load-library.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { releaseFacts } from '../building/release-facts.js';
import { takesRoleText } from '../building/resources.js';
import type { Address, Author, Ecpr, Patient, Role } from '../domain.js';
import type { InstanceOptions } from '../options.js';
import { digits, either, oneOf, optional, record } from './basics.js';
import { patientPin } from './parties.js';
import { believable } from './realistic/patient.js';
import { towns } from './realistic/towns.js';

const library = lazyLibrary<{ faker: Faker }>('@faker-js/faker/locale/da');

/** Faker's Danish lists. fast-check picks from them, so that they share its seed and shrink. */
export function danishLists(): Record<
  'givenNames' | 'middleNames' | 'familyNames' | 'streets' | 'cities',
  readonly string[]
> {
  const { person, location } = library().faker.definitions;
  return {
    givenNames: [...(person.first_name.female ?? []), ...(person.first_name.male ?? [])],
    middleNames: person.middle_name.generic ?? [],
    familyNames: person.last_name.generic ?? [],
    streets: location.street_name,
    cities: location.city_name,
  };
}

function familyName({ style }: InstanceOptions): Arbitrary<string> {
  const awkward = style === 'realistic' ? [] : ['Ærø', 'Østergård-Åby', "O'Neill", 'van der Müller', 'Yılmaz'];
  return oneOf(['Jensen', ...danishLists().familyNames, ...awkward]);
}

function givenNames(options: InstanceOptions): Arbitrary<string[]> {
  const name = oneOf(['Anna', ...danishLists().givenNames, 'Åse', 'Øjvind', 'Anne-Sofie', 'René']);
  const middleName = optional(oneOf(danishLists().middleNames), options);
  return fc.tuple(name, middleName).map(([first, middle]) => (middle ? [first, middle] : [first]));
}

/** No Danish subscriber's number starts with 0. */
function phoneNumber(): Arbitrary<string> {
  return fc.tuple(oneOf(['', '+45', '+45 ']), digits(7)).map(([prefix, number]) => `${prefix}0${number}`);
}

/** As `ddmmyy`, from 1930 to 1999. */
function birthDate(): Arbitrary<string> {
  return fc.nat(25_566).map((day) => {
    const date = new Date(Date.UTC(1930, 0, 1 + day)).toISOString();
    return date.slice(8, 10) + date.slice(5, 7) + date.slice(2, 4);
  });
}

/** No CPR number that is given out ends in 0000. */
function cprNumber(): Arbitrary<string> {
  return birthDate().map((date) => `${date}0000`);
}

function ecpr(type: Ecpr['type']): Arbitrary<Ecpr> {
  const century = oneOf(type === 'x-ecpr' ? ['1', '7'] : ['0', '5', '6']);
  const value = fc.tuple(birthDate(), century, oneOf(['XX', 'QZ', 'ZQ']), digits(1)).map((parts) => parts.join(''));
  if (type === 'x-ecpr') return record({ type: fc.constant(type), value });
  return record({
    type: fc.constant(type),
    value,
    system: oneOf(releaseFacts(newestRelease()).codes(valueSets.dEcprSystems)),
  });
}

function patientId({ patientId: kind, detail }: InstanceOptions): Arbitrary<Pick<Patient, 'cpr' | 'ecpr'>> {
  const cpr = record({ cpr: cprNumber() });
  const replacement = (type: Ecpr['type']) => record({ ecpr: ecpr(type) });
  if (kind || detail) return !kind || kind === 'cpr' ? cpr : replacement(kind);
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: cpr, weight: 4 },
    replacement('x-ecpr'),
    replacement('d-ecpr'),
  );
}

export function address({ style }: InstanceOptions): Arbitrary<Address> {
  const { streets, cities } = danishLists();
  const line = fc.tuple(oneOf(streets), fc.integer({ min: 1, max: 199 }), oneOf(['', ' B', ', 2. th.']));
  const lines = line.map(([street, number, door]) => [`${street} ${number}${door}`]);
  if (style === 'realistic')
    return fc.tuple(lines, oneOf(towns)).map(([own, { postalCode, city }]) => ({ lines: own, postalCode, city }));
  return record({
    lines,
    postalCode: fc.integer({ min: 1000, max: 9990 }).map(String),
    city: oneOf(cities),
  });
}

export function patient(options: InstanceOptions = {}): Arbitrary<Patient> {
  const person = record<Patient>({
    family: familyName(options),
    given: optional(givenNames(options), options),
    phone: optional(phoneNumber(), options, 3),
    address: optional(address(options), options, 3),
    deceased: optional(fc.constant(false), options, 6),
  });
  const drawn = fc.tuple(patientId(options), person).map(([id, rest]) => ({ ...id, ...rest }));
  return (options.style === 'realistic' ? believable(drawn, options) : drawn).map(patientPin(options.patient));
}

function role(options: InstanceOptions, release: Release): Arbitrary<Role> {
  const guide = releaseFacts(release);
  const code = oneOf(['sygeplejerske', ...guide.codes(valueSets.practitionerRoles)]);
  const text = oneOf(['Visitator', 'Sårsygeplejerske', 'Forløbskoordinator']);
  if (takesRoleText(guide)) return either<Role>(options, record({ code }), record({ text }));
  return record<Role>({ code, text: optional(text, options, 4) });
}

export function professionalModel(options: InstanceOptions, release: Release) {
  return { given: givenNames(options), family: familyName(options), role: role(options, release) };
}

/** The release decides which roles there are. */
export function author(options: InstanceOptions = {}, release: Release = newestRelease()): Arbitrary<Author> {
  return record<Author>({ ...professionalModel(options, release), phone: phoneNumber() });
}

export function careTeamName(): Arbitrary<string> {
  return oneOf(['Team Nord', 'Sårteamet', 'Hjemmeplejen Øst', 'Træning & Rehabilitering']);
}
