import { extensions, firstString, objects, strings } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { type CommunicationExtensionUrls, communicationExtensionUrls } from '../../profiles/codes/urls.js';
import { readSegment } from '../../profiles/written/segments.js';
import type { Message } from './message.js';

/** A person as a PractitionerRole and its Practitioner give them. */
export interface StatedPerson {
  name?: string;
  /** Codes, their labels and free text. */
  roles: string[];
  phones: string[];
}

/** One text or attachment of a CareCommunication. */
export interface Segment {
  node: FhirObject;
  id?: string;
  time?: string;
  text?: string;
  attachment?: FhirObject;
  author?: StatedPerson;
}

export function nameOf(resource: FhirObject | undefined): string | undefined {
  const names = objects(resource, 'name');
  const name = names.find(({ use }) => use === 'official') ?? names[0];
  const parts = [...strings(name, 'given'), ...strings(name, 'family')];
  return parts.length > 0 ? parts.join(' ') : (firstString(name, 'text') ?? firstString(resource, 'name'));
}

export function personOf(message: Message, role: Resource | undefined): StatedPerson | undefined {
  if (role?.resourceType !== 'PractitionerRole') return undefined;
  const [practitioner] = message.follow(role, 'practitioner');
  const codings = objects(role, 'code', 'coding');
  return {
    name: nameOf(practitioner),
    roles: [...strings(codings, 'code'), ...strings(codings, 'display'), ...strings(role, 'code', 'text')],
    phones: [...strings(practitioner, 'telecom', 'value'), ...strings(role, 'telecom', 'value')],
  };
}

/** The Communication of a CareCommunication, with what hangs on it. */
export class Letter {
  readonly communication: Resource;
  readonly segments: Segment[];
  readonly specificSender?: Resource;
  readonly specificRecipient?: Resource;
  readonly episodeIds: string[];

  constructor(message: Message, communication: Resource, version: string) {
    const urls = communicationExtensionUrls(version);
    this.communication = communication;
    this.segments = objects(communication, 'payload').map((node) => segmentOf(node, message, communication, urls));
    [this.specificSender] = message.resolve(
      objects(extensions(communication, urls.sender), 'valueReference'),
      communication,
    );
    [this.specificRecipient] = message.follow(communication, 'recipient');
    this.episodeIds = strings(message.follow(communication, 'encounter'), 'episodeOfCare', 'identifier', 'value');
  }

  get threadId(): string | undefined {
    return firstString(this.communication, 'identifier', 'value');
  }
}

function segmentOf(
  node: FhirObject,
  message: Message,
  communication: Resource,
  urls: CommunicationExtensionUrls,
): Segment {
  const { id, date, attachment, author } = readSegment(node, urls);
  const [role] = message.resolve(objects(author), communication);
  const person = personOf(message, role);
  const phones = strings(extensions(node, urls.authorContact), 'valueContactPoint', 'value');
  const text = firstString(node, 'contentString');
  return { node, id, time: date, text, attachment, author: person && { ...person, phones } };
}

/** A cancellation has two Communications: its own, which is marked as an error, and the one that it cancels. */
export function letterOf(message: Message, version: string): Letter | undefined {
  const all = message.focus('Communication');
  const communication = all.find(({ status }) => status === 'entered-in-error') ?? all[0];
  return communication && new Letter(message, communication, version);
}
