import type { Invariant, InvariantContext, InvariantOutcome } from '../../fhir/profile/definition.js';
import { entryResources, objects } from '../../fhir/select.js';
import { isResource, type Resource } from '../../fhir/value.js';
import { type ProfileTable, urlOf } from '../catalogue/table.js';
import { onObject, type Statement, violation } from './predicate.js';

/** Demands that the first entry is a MessageHeader, and then whatever `check` demands of it. */
export function onFirstHeader(
  statement: Statement,
  check: (header: Resource, context: InvariantContext) => InvariantOutcome,
): Invariant {
  return onObject(statement, (bundle, context) => {
    const [entry] = objects(bundle.entry);
    if (!entry) return violation('The Bundle has no entries.', bundle, 'entry');
    const { resource } = entry;
    if (isResource(resource) && resource.resourceType === 'MessageHeader') return check(resource, context);
    const found = isResource(resource) ? `a ${resource.resourceType}` : 'no resource';
    return violation(`The first entry holds ${found}, where the MessageHeader belongs.`, entry, 'resource');
  });
}

export function headerFollows(table: ProfileTable, header: Resource, context: InvariantContext): InvariantOutcome {
  return context.conformsTo(header, urlOf(table)) || violation(`The header does not follow ${table.name}.`, header);
}

export function headerStatement(key: string, table: ProfileTable): Statement {
  return {
    key,
    summary: `The first entry is a MessageHeader that follows ${table.name}.`,
    fix: "Put this message's header first in the Bundle, and correct the faults that are reported in it.",
  };
}

export function firstEntryFollows(key: string, table: ProfileTable): Invariant {
  return onFirstHeader(headerStatement(key, table), (header, context) => headerFollows(table, header, context));
}

export function exactlyOnePatient(key: string): Invariant {
  return onObject(
    {
      key,
      summary: 'The message holds exactly one Patient.',
      fix: 'Put the patient in one entry, and let every reference to the patient point at it.',
    },
    (bundle) => {
      const patients = entryResources(bundle, 'Patient');
      if (patients[1]) return violation(`The message holds ${patients.length} Patients.`, patients[1]);
      return patients.length === 1 || violation('The message holds no Patient.', bundle, 'entry');
    },
  );
}
