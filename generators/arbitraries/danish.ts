import type { Faker } from '@faker-js/faker';
import { lazyLibrary } from '../../io/load-library.js';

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
