import { objects } from '../../fhir/select.js';
import { type FhirObject, isObject } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { valueSets } from '../../profiles/codes/urls.js';
import { releaseFacts } from '../building/release-facts.js';
import type { Author } from '../domain.js';
import type { BareOrder } from './plan.js';

/** The people in an order who are the sender's own users. */
function usersIn(order: FhirObject): FhirObject[] {
  return [
    ...objects(order, 'author'),
    ...objects(order, 'attachments', 'author'),
    ...objects(order, 'specificSender', 'professional'),
  ];
}

/** The order with the pinned author as each of the sender's users, and with the system of each role's code. */
export function withAuthors<Kind extends BareOrder>(order: Kind, release: Release, pin: Partial<Author> = {}): Kind {
  const copy = structuredClone(order);
  if (!isObject(copy)) return copy;
  const users = usersIn(copy);
  for (const user of users) {
    const pinned = Object.entries(structuredClone(pin)).filter(
      ([name, value]) => value !== undefined && (name in user || name === 'given'),
    );
    Object.assign(user, Object.fromEntries(pinned));
  }
  for (const role of objects([...users, ...objects(copy, 'specificRecipient', 'professional')], 'role')) {
    if (typeof role.code === 'string')
      role.system ??= releaseFacts(release).coding(valueSets.practitionerRoles, role.code, 'role').system;
  }
  return copy;
}
