import {
  boundTo,
  called,
  type Fact,
  follows,
  hints,
  inNarrative,
  mustSupport,
  ofType,
  type ProfileTable,
  type Rows,
  urlOf,
} from '../catalogue/table.js';
import { only, since, type Versioned } from '../catalogue/versions.js';
import { valueSets } from '../codes/urls.js';
import { contactExtension, dateTimeExtension, identifierExtension, practitionerExtension } from '../core/extensions.js';
import {
  ownAuthorExtension,
  ownContactExtension,
  ownDateTimeExtension,
  ownIdentifierExtension,
} from './own-extensions.js';

export const shownSince502 = since<Fact>('5.0.2', inNarrative);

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
    'payload:string.extension:date': ['1..1', ...segmentExtension('date', whose), mustSupport, shownSince502],
    'payload:string.extension:author': ['1..1', ...segmentExtension('author', whose), mustSupport, shownSince502],
    'payload:string.extension:authorContact': [
      '1..1',
      ...segmentExtension('authorContact', whose),
      mustSupport,
      shownSince502,
    ],
    'payload:string.extension:identifier': [
      only('2.1.0', '0..0'),
      since('4.0.3', '1..1', mustSupport),
      ...segmentExtension('identifier', whose),
    ],
    'payload:string.content[x]': [ofType('string'), mustSupport, shownSince502, called("a segment's text")],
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
    'payload:attachment.extension:date': ['1..1', ...segmentExtension('date', whose), mustSupport, shownSince502],
    'payload:attachment.extension:author': ['0..1', ...segmentExtension('author', whose), mustSupport, shownSince502],
    'payload:attachment.extension:authorContact': [
      '0..1',
      ...segmentExtension('authorContact', whose),
      mustSupport,
      shownSince502,
    ],
    'payload:attachment.extension:identifier': ['1..1', ...segmentExtension('identifier', whose), mustSupport],
    'payload:attachment.content[x]': [ofType('Attachment'), mustSupport, called("an attachment's content")],
    'payload:attachment.content[x].contentType': [
      mustSupport,
      boundTo(valueSets.attachmentTypes),
      shownSince502,
      called("an attachment's content type", {
        binding: 'Convert the file to PDF, or to one of the listed image types.',
      }),
    ],
    'payload:attachment.content[x].data': [mustSupport, called("an attachment's data")],
    'payload:attachment.content[x].url': [mustSupport, shownSince502, called("an attachment's link")],
    'payload:attachment.content[x].title': [
      '1..',
      mustSupport,
      shownSince502,
      called("an attachment's title", { min: 'Add a title that tells the reader what the attachment is.' }),
    ],
    'payload:attachment.content[x].creation': [mustSupport, shownSince502, called("an attachment's time of creation")],
  };
}

/** The rows below `Communication.payload`. */
export function segmentRows(): Rows {
  return {
    'payload.extension:date': ['0..1', ...segmentExtension('date', "a segment's")],
    'payload.extension:author': ['0..1', ...segmentExtension('author', "a segment's")],
    'payload.extension:authorContact': ['0..1', ...segmentExtension('authorContact', "a segment's")],
    'payload.extension:identifier': ['0..1', ...segmentExtension('identifier', "a segment's")],
    ...textSegmentRows(),
    ...attachmentSegmentRows(),
  };
}
