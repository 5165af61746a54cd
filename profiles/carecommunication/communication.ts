import { communicationExtensionUrls, systems, valueSets } from '../codes/urls.js';
import { coreCareTeam } from '../core/care-team.js';
import { contactExtension } from '../core/contact-extension.js';
import { dateTimeExtension } from '../core/date-time-extension.js';
import { coreEncounter } from '../core/encounter.js';
import { identifierExtension } from '../core/identifier-extension.js';
import { corePatient } from '../core/patient.js';
import { practitionerExtension } from '../core/practitioner-extension.js';
import { corePractitionerRole } from '../core/practitioner-role.js';
import { senderExtension } from '../core/sender-extension.js';
import { uuidIdentifier } from '../invariants/uuid.js';
import {
  boundTo,
  bundled,
  called,
  type Fact,
  follows,
  hints,
  inNarrative,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  type Rows,
  slicedBy,
  urlOf,
} from '../table.js';
import { only, since, upTo, type Versioned } from '../versions.js';
import {
  encounterHasEpisode,
  encounterIsReferenced,
  everyAuthorHasCodeOrText,
  priorityOnlyForReferrals,
  someAuthorHasName,
  someAuthorHasRole,
  topicForOther,
  unknownOrRetracted,
} from './communication-invariants.js';
import {
  ownAuthorExtension,
  ownContactExtension,
  ownDateTimeExtension,
  ownIdentifierExtension,
  ownSenderExtension,
} from './own-extensions.js';

const shown = since<Fact>('5.0.2', inNarrative);

/** The extensions of a segment, each with its profile in 2.1.0 and later, and what it is to a user. */
const segmentExtensions = {
  date: [ownDateTimeExtension, dateTimeExtension, 'time', 'the time when the segment was written'],
  author: [ownAuthorExtension, practitionerExtension, 'author', "a reference to the author's PractitionerRole"],
  authorContact: [ownContactExtension, contactExtension, 'phone number', 'a number where the author can be reached'],
  identifier: [ownIdentifierExtension, identifierExtension, 'identifier', 'a new UUID and its assigner'],
} as const;

function segmentExtension(name: keyof typeof segmentExtensions, whose: string): Versioned<Fact>[] {
  const [own, shared, label, content] = segmentExtensions[name];
  const factsOf = (table: ProfileTable): Fact[] => [
    follows(table),
    called(`${whose} ${label}`, { min: `Add the extension ${urlOf(table)}, with ${content}.` }),
  ];
  return [only('2.1.0', ...factsOf(own)), since('4.0.3', ...factsOf(shared))];
}

function textSegmentRows(): Rows {
  const whose = "a text segment's";
  return {
    'payload:string': [
      '1..*',
      mustSupport,
      called('a text segment', { min: 'Add a payload with the text in contentString.' }),
    ],
    'payload:string.extension': [
      only('2.1.0', '3..', hints({ min: 'Give the segment its time, author and phone number.' })),
      since('4.0.3', '4..', hints({ min: 'Give the segment its time, author, phone number and identifier.' })),
      called('an extension on a text segment'),
    ],
    'payload:string.extension:date': ['1..1', ...segmentExtension('date', whose), mustSupport, shown],
    'payload:string.extension:author': ['1..1', ...segmentExtension('author', whose), mustSupport, shown],
    'payload:string.extension:authorContact': ['1..1', ...segmentExtension('authorContact', whose), mustSupport, shown],
    'payload:string.extension:identifier': [
      only('2.1.0', '0..0'),
      since('4.0.3', '1..1', mustSupport),
      ...segmentExtension('identifier', whose),
    ],
    'payload:string.content[x]': [ofType('string'), mustSupport, shown, called("a segment's text")],
  };
}

function attachmentSegmentRows(): Rows {
  const whose = "an attachment's";
  return {
    'payload:attachment': ['0..*', mustSupport, called('an attachment segment')],
    'payload:attachment.extension': [
      '2..',
      called('an extension on an attachment segment', { min: 'Give the segment its time and identifier.' }),
    ],
    'payload:attachment.extension:date': ['1..1', ...segmentExtension('date', whose), mustSupport, shown],
    'payload:attachment.extension:author': ['0..1', ...segmentExtension('author', whose), mustSupport, shown],
    'payload:attachment.extension:authorContact': [
      '0..1',
      ...segmentExtension('authorContact', whose),
      mustSupport,
      shown,
    ],
    'payload:attachment.extension:identifier': ['1..1', ...segmentExtension('identifier', whose), mustSupport],
    'payload:attachment.content[x]': [ofType('Attachment'), mustSupport, called("an attachment's content")],
    'payload:attachment.content[x].contentType': [
      mustSupport,
      boundTo(valueSets.attachmentTypes),
      shown,
      called("an attachment's content type", {
        binding: 'Convert the file to PDF, or to one of the listed image types.',
      }),
    ],
    'payload:attachment.content[x].data': [mustSupport, called("an attachment's data")],
    'payload:attachment.content[x].url': [mustSupport, shown, called("an attachment's link")],
    'payload:attachment.content[x].title': [
      '1..',
      mustSupport,
      shown,
      called("an attachment's title", { min: 'Add a title that tells the reader what the attachment is.' }),
    ],
    'payload:attachment.content[x].creation': [mustSupport, shown, called("an attachment's time of creation")],
  };
}

export const careCommunication: ProfileTable = {
  guide: 'carecommunication',
  id: 'medcom-careCommunication-communication',
  name: 'MedComCareCommunication',
  type: 'Communication',
  rows: (version) => {
    const { author } = communicationExtensionUrls(version);
    const threadFix =
      'Add an identifier whose value is "urn:uuid:" and a UUID: a new one, or in a reply the earlier one.';
    return {
      $this: [
        priorityOnlyForReferrals,
        topicForOther,
        upTo('4.0.3', someAuthorHasRole(author)),
        since('5.0.2', everyAuthorHasCodeOrText),
        someAuthorHasName(author),
        since('4.0.3', encounterHasEpisode),
        only('2.1.0', unknownOrRetracted),
        since('5.0.2', encounterIsReferenced),
      ],
      id: [since('5.0.2', mustSupport, inNarrative)],
      text: [since('5.0.2', mustSupport)],
      'text.status': [since('5.0.2', mustSupport)],
      'text.div': [since('5.0.2', mustSupport)],
      'extension:sender': [
        '0..1',
        only('2.1.0', follows(ownSenderExtension)),
        since('4.0.3', follows(senderExtension)),
        mustSupport,
        shown,
        called('the specific sender'),
      ],
      identifier: [
        since('4.0.3', '1..1', uuidIdentifier, mustSupport, called("the thread's identifier", { min: threadFix })),
      ],
      'identifier.value': [
        since('4.0.3', '1..', mustSupport, called("the value of the thread's identifier", { min: threadFix })),
      ],
      status: [since('4.0.3', pattern('unknown')), mustSupport, shown, called("the Communication's status")],
      category: [
        '1..1',
        mustSupport,
        boundTo(valueSets.categories),
        called("the message's category", { min: `Add a category with a coding from ${systems.category}.` }),
      ],
      'category.coding': [since('5.0.2', '1..1', mustSupport, called("the category's coding"))],
      'category.coding.system': [
        since(
          '4.0.3',
          '1..',
          mustSupport,
          called("the category's system", { min: `Set it to "${systems.category}".` }),
        ),
      ],
      'category.coding.code': [since('4.0.3', '1..', mustSupport, called("the category's code")), shown],
      priority: [
        mustSupport,
        boundTo(valueSets.priorities),
        shown,
        called("the message's priority", { binding: 'Use "routine" or "asap".' }),
      ],
      subject: ['1..', bundled(corePatient), mustSupport, shown, called("the message's patient (subject)")],
      topic: [mustSupport, called("the message's topic")],
      'topic.text': [since('4.0.3', '1..', mustSupport, called("the topic's text")), shown],
      encounter: [bundled(coreEncounter), mustSupport, shown, called("the message's encounter")],
      recipient: [
        since('5.0.2', '..1'),
        bundled(corePractitionerRole, coreCareTeam),
        mustSupport,
        shown,
        called('the specific recipient', {
          target: 'Refer to a PractitionerRole or a CareTeam. The receiving organisation belongs in the header.',
        }),
      ],
      payload: [
        '1..',
        only('2.1.0', slicedBy('type', '$this.content', { ordered: true })),
        since('4.0.3', slicedBy('type', '$this.content')),
        called("the message's payload", {
          min: 'Add a payload with the text in contentString.',
          ordered: 'Put all text segments before the attachments.',
        }),
      ],
      'payload.extension:date': ['0..1', ...segmentExtension('date', "a segment's")],
      'payload.extension:author': ['0..1', ...segmentExtension('author', "a segment's")],
      'payload.extension:authorContact': ['0..1', ...segmentExtension('authorContact', "a segment's")],
      'payload.extension:identifier': ['0..1', ...segmentExtension('identifier', "a segment's")],
      ...textSegmentRows(),
      ...attachmentSegmentRows(),
    };
  },
};
