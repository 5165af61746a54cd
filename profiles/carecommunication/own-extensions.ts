import { extensionTable, type ProfileTable } from '../catalogue/table.js';
import {
  dateTimeExtension,
  identifierValueRows,
  phoneNumberRows,
  practitionerExtension,
  senderExtension,
} from '../core/extensions.js';
import { assignedIdentifier } from '../core/identifiers.js';

/** Version 2.1.0 has an identifier and five extensions of its own, which later moved to Core under new names. */
const own = { guide: 'carecommunication', versions: ['2.1.0'] } satisfies Partial<ProfileTable>;

export const attachmentIdentifier: ProfileTable = {
  ...assignedIdentifier,
  ...own,
  id: 'medcom-carecommunication-attachment-identifier',
  name: 'MedComCareCommunicationAttachmentIdentifier',
};

export const ownIdentifierExtension: ProfileTable = extensionTable({
  ...own,
  id: 'medcom-carecommunication-attachment-identifier-extension',
  name: 'MedComCareCommunicationAttachmentExtension',
  rows: () => identifierValueRows(attachmentIdentifier),
});

export const ownContactExtension: ProfileTable = extensionTable({
  ...own,
  id: 'medcom-carecommunication-author-contact-extension',
  name: 'MedComCareCommunicationPayloadAuthorContactExtension',
  rows: () => phoneNumberRows('medcom-carecommunication-authorcontact'),
});

export const ownAuthorExtension: ProfileTable = {
  ...practitionerExtension,
  ...own,
  id: 'medcom-carecommunication-author-extension',
  name: 'MedComCareCommunicationPayloadAuthorExtension',
};

export const ownDateTimeExtension: ProfileTable = {
  ...dateTimeExtension,
  ...own,
  id: 'medcom-carecommunication-datetime-extension',
  name: 'MedComCareCommunicationPayloadDateTimeExtension',
};

export const ownSenderExtension: ProfileTable = {
  ...senderExtension,
  ...own,
  id: 'medcom-carecommunication-sender-extension',
  name: 'MedComCareCommunicationSenderExtension',
};
