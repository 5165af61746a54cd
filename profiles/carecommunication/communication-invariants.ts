import type { Invariant } from '../../fhir/profile/definition.js';
import { extensions, firstObject, has, objects } from '../../fhir/select.js';
import type { FhirObject, FhirValue } from '../../fhir/value.js';
import { listOf, quote } from '../../fhir/wording.js';
import { extensionUrls, systems } from '../codes/urls.js';
import { codeOrTextFault, codeOrTextFix } from '../core/providers.js';
import { existsAt, isExactly, onObject, primitivesOf, targetsOf, violation } from '../invariants/predicate.js';
import { hasRoleCode, type RolePicker, somePractitionerHas, someRoleHasCode } from '../invariants/roles.js';
import { letterUrls } from './codes.js';

function categoryCodes(communication: FhirObject): (FhirValue | undefined)[] {
  return primitivesOf(objects(communication, 'category', 'coding'), 'code');
}

export const priorityOnlyForReferrals: Invariant = onObject(
  {
    key: 'medcom-careCommunication-5',
    summary: 'Only a message in the category "regarding-referral" has a priority.',
    fix: 'Remove the priority, or use the category "regarding-referral", the only one that allows it.',
  },
  (communication) => {
    if (!has(communication, 'priority')) return true;
    const codes = categoryCodes(communication);
    if (codes.length === 0 || isExactly(codes, 'regarding-referral')) return true;
    const text = `Priority is ${quote(communication.priority)}, but the category is ${listOf(codes.map(quote), 'and')}.`;
    return violation(text, communication, 'priority');
  },
);

export const topicForOther: Invariant = onObject(
  {
    key: 'medcom-careCommunication-6',
    summary: 'A message has a category code, and a topic when that code is "other".',
    fix: 'Say in topic.text what the message is about, or choose a more specific category.',
  },
  (communication) => {
    const codes = categoryCodes(communication);
    if (codes.length === 0) {
      return {
        ...violation('The category has no code.', communication, 'category'),
        fix: `Add a coding from ${letterUrls.categorySystem}.`,
      };
    }
    if (!isExactly(codes, 'other') || existsAt(communication, 'topic')) return true;
    return violation('The category is "other", but there is no topic.', communication, 'topic');
  },
);

/** Up to 4.0.3 for the role, and always for the name, one good author satisfies the rule for all. */
function authors(extensionUrl: string): RolePicker {
  return (communication) => ({
    references: objects(communication.payload)
      .filter((segment) => extensions(segment, extensionUrl).length > 0)
      .flatMap((segment) => objects(segment, 'extension', 'valueReference')),
    whenNone: violation("No segment's author leads to a PractitionerRole in the Bundle.", communication, 'payload'),
  });
}

export function someAuthorHasRole(extensionUrl: string): Invariant {
  return someRoleHasCode(
    {
      key: 'medcom-careCommunication-7',
      summary: "The role of a segment's author has a code.",
      fix: `Give the author's PractitionerRole a code.coding, such as "laege" from ${systems.authorisedRole}.`,
    },
    authors(extensionUrl),
  );
}

export const everyAuthorHasCodeOrText: Invariant = onObject(
  {
    key: 'medcom-careCommunication-7',
    summary: "The role of each segment's author has either a code or a text.",
    fix: codeOrTextFix,
  },
  (communication, context) => {
    const references = objects(extensions(communication.payload, extensionUrls.author), 'valueReference');
    for (const role of targetsOf(references, context)) {
      const fault = codeOrTextFault(role, hasRoleCode(role));
      if (fault) return fault;
    }
    return true;
  },
);

export function someAuthorHasName(extensionUrl: string): Invariant {
  return somePractitionerHas(
    'name',
    {
      key: 'medcom-careCommunication-8',
      summary: "A segment's author has a name.",
      fix: "Let the author's PractitionerRole refer to a Practitioner in the Bundle, and give that a name.",
    },
    authors(extensionUrl),
  );
}

export const encounterHasEpisode: Invariant = onObject(
  {
    key: 'medcom-careCommunication-9',
    summary: "The message's Encounter has an episode-of-care identifier.",
    fix: 'Add episodeOfCare.identifier to the Encounter. Without such an identifier, leave the Encounter out.',
  },
  (communication, context) => {
    if (!existsAt(communication, 'encounter')) return true;
    const [encounter] = targetsOf(objects(communication.encounter), context);
    if (!encounter) return violation('The reference leads to no Encounter in the Bundle.', communication, 'encounter');
    return (
      existsAt(encounter, 'episodeOfCare', 'identifier') ||
      violation('The Encounter has no episode-of-care identifier.', encounter, 'episodeOfCare')
    );
  },
);

export const unknownOrRetracted: Invariant = onObject(
  {
    key: 'medcom-careCommunication-10',
    summary: 'The status is "unknown" or "entered-in-error".',
    fix: 'Use "entered-in-error" for a message that is retracted, and otherwise "unknown".',
  },
  (communication) =>
    communication.status === 'unknown' ||
    communication.status === 'entered-in-error' ||
    violation(`The status is ${quote(communication.status)}.`, communication, 'status'),
);

// As published, it cannot see the rest of the Bundle, so an Encounter that nothing refers to passes.
export const encounterIsReferenced: Invariant = onObject(
  {
    key: 'medcom-careCommunication-15',
    summary: "The message's encounter is given as a reference to an Encounter.",
    fix: 'Put the Encounter in the Bundle and refer to it, or remove the encounter element.',
  },
  (communication) => {
    const encounter = firstObject(communication.encounter);
    return (
      !encounter || has(encounter, 'reference') || violation('The encounter has no reference.', encounter, 'reference')
    );
  },
);
