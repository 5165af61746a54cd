import { quote } from '../../fhir/wording.js';
import {
  bundled,
  called,
  extensionTable,
  type Fact,
  follows,
  inNarrative,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  type Rows,
} from '../catalogue/table.js';
import { since, type Versioned } from '../catalogue/versions.js';
import { onText } from '../invariants/predicate.js';
import { assignedIdentifier } from './identifiers.js';
import { coreCareTeam, corePractitionerRole } from './providers.js';
import { withSharedExtensions } from './resource-rows.js';

export const contactPoint: ProfileTable = {
  guide: 'core',
  id: 'medcom-messaging-contactpoint',
  name: 'MedComMessagingContactPoint',
  type: 'ContactPoint',
  versions: ['..3.0.1'],
  rows: () => ({ system: [mustSupport], value: [mustSupport], use: [mustSupport] }),
};

/** As published, one digit or hyphen anywhere is enough. */
export function phoneNumberRows(key: string, ...obligations: Versioned<Fact>[]): Rows {
  const phoneNumber = onText(
    {
      key,
      summary: "The author's phone number is written in digits, with an optional + in front.",
      fix: 'Write the number in digits, such as "+4538683868".',
    },
    (text) => !/[\d-]/.test(text) && `${quote(text)} has no digits.`,
  );
  return {
    'value[x]': ['1..', ofType('ContactPoint'), called("the author's contact point")],
    'value[x]:valueContactPoint.system': [
      pattern('phone'),
      mustSupport,
      ...obligations,
      called("the system of the author's contact point"),
    ],
    'value[x]:valueContactPoint.value': [
      '1..',
      phoneNumber,
      mustSupport,
      ...obligations,
      called("the author's phone number"),
    ],
    'value[x]:valueContactPoint.use': obligations,
  };
}

export const contactExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-contact-extension',
  name: 'MedComCoreContactExtension',
  versions: withSharedExtensions,
  rows: () => phoneNumberRows('medcom-core-contact', since('4.0.0', inNarrative)),
});

export const dateTimeExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-datetime-extension',
  name: 'MedComCoreDateTimeExtension',
  versions: withSharedExtensions,
  rows: () => ({ 'value[x]': ['1..', ofType('dateTime'), called("the value of a segment's time")] }),
});

export function identifierValueRows(identifier: ProfileTable): Rows {
  return {
    'value[x]': ['1..', ofType('Identifier'), called("the value of a segment's identifier")],
    'value[x]:valueIdentifier': [follows(identifier), mustSupport],
  };
}

export const identifierExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-identifier-extension',
  name: 'MedComCoreIdentifierExtension',
  versions: withSharedExtensions,
  rows: () => identifierValueRows(assignedIdentifier),
});

export const practitionerExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-practitioner-extension',
  name: 'MedComCorePractitionerExtension',
  versions: withSharedExtensions,
  rows: () => ({
    'value[x]': [
      '1..',
      bundled(corePractitionerRole),
      called("the reference to a segment's author", {
        target: "Refer to the author's PractitionerRole, and let that refer to the Practitioner.",
      }),
    ],
  }),
});

export const senderExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-sender-extension',
  name: 'MedComCoreSenderExtension',
  versions: withSharedExtensions,
  rows: () => ({
    'value[x]': [
      bundled(corePractitionerRole, coreCareTeam),
      called('the reference to the specific sender', {
        target: 'Refer to a PractitionerRole for a person, or to a CareTeam for a team.',
      }),
    ],
  }),
});

export const valueAttachmentExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-observation-value-attachment-extension',
  name: 'MedComObservationValueAttachmentExtension',
  versions: ['4.0.0..'],
  contexts: ['Observation', 'Observation.extension'],
  rows: () => ({ 'value[x]': [ofType('Attachment'), called("the value of an observation's attachment")] }),
});
