import type { Violation } from '../../fhir/finding.js';
import type { Invariant, InvariantContext } from '../../fhir/profile/definition.js';
import { objects, strings } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { existsAt, onObject, type Statement, targetsOf, violation } from './predicate.js';

/** Picks References to practitioner roles out of the element that an invariant is on. */
export type RolePicker = (node: FhirObject) => { references: FhirObject[]; whenNone: Violation };

/** For an invariant that is on the Reference itself. `who` opens a sentence. */
export function theReference(who: string): RolePicker {
  return (node) => ({
    references: [node],
    whenNone: violation(`${who} does not lead to a PractitionerRole in the Bundle.`, node, 'reference'),
  });
}

export function hasRoleCode(role: FhirObject): boolean {
  return existsAt(role, 'code', 'coding', 'code');
}

function onSomeRole(
  statement: Statement,
  pick: RolePicker,
  check: (role: Resource, context: InvariantContext) => true | Violation,
): Invariant {
  return onObject(statement, (node, context) => {
    const { references, whenNone } = pick(node);
    let firstFault: Violation | undefined;
    for (const role of targetsOf(references, context)) {
      const outcome = check(role, context);
      if (outcome === true) return true;
      const isRole = role.resourceType === 'PractitionerRole';
      firstFault ??= isRole ? outcome : whenNone;
    }
    return firstFault ?? whenNone;
  });
}

/** One of the roles has a code. */
export function someRoleHasCode(statement: Statement, pick: RolePicker): Invariant {
  return onSomeRole(statement, pick, (role) => {
    if (hasRoleCode(role)) return true;
    const found = existsAt(role, 'code', 'text') ? 'only a text, and no code' : 'no code';
    return violation(`The PractitionerRole has ${found}.`, role, 'code');
  });
}

const practitionerFacts = {
  name: { lack: 'no name', holds: (person: Resource) => existsAt(person, 'name') },
  telecom: {
    lack: 'no telecom with the system "phone"',
    holds: (person: Resource) => strings(person, 'telecom', 'system').includes('phone'),
  },
};

/** One of the roles leads to a Practitioner with a name, or with a phone number. */
export function somePractitionerHas(
  element: keyof typeof practitionerFacts,
  statement: Statement,
  pick: RolePicker,
): Invariant {
  const { lack, holds } = practitionerFacts[element];
  const pickOnTheWay: RolePicker = (node) => {
    const picked = pick(node);
    picked.whenNone.isOnTheWay = true;
    return picked;
  };
  return onSomeRole(statement, pickOnTheWay, (role, context) => {
    const people = targetsOf(objects(role.practitioner), context, role);
    if (!people[0]) {
      return { ...violation('The PractitionerRole leads to no Practitioner.', role, 'practitioner'), isOnTheWay: true };
    }
    return people.some(holds) || violation(`The Practitioner has ${lack}.`, people[0], element);
  });
}
