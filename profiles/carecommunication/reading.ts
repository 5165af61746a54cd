import { firstObject, firstString, objects, select, strings } from '../../fhir/select.js';
import type { FhirObject, FhirValue } from '../../fhir/value.js';
import { extensionUrls } from '../codes/urls.js';
import { type MessageContent, readProvider, type Segment, type StatedProvider } from '../messaging/reading/content.js';
import type { Message } from '../messaging/reading/message.js';
import { publicCodings } from '../messaging/reading/values.js';
import { type CommunicationExtensionUrls, firstCommunicationExtensionUrls } from './codes.js';

type Origins = Map<FhirValue | undefined, Segment['origin']>;

/** The value of an extension under either of its URLs, so that a letter is read without knowing its version. */
function valueOf(holder: FhirObject, name: keyof CommunicationExtensionUrls, type: string): FhirValue[] {
  const urls: unknown[] = [extensionUrls[name], firstCommunicationExtensionUrls[name]];
  return select(
    objects(holder.extension).filter(({ url }) => urls.includes(url)),
    type,
  );
}

function originsOf({ sendings, own }: Message): Origins {
  const origins: Origins = new Map();
  for (const sending of own ? sendings : []) {
    for (const { value } of sending.segments) {
      if (value !== undefined && origins.get(value) !== 'earlier')
        origins.set(value, sending === own ? 'own' : 'earlier');
    }
  }
  return origins;
}

export function readLetter(message: Message): MessageContent {
  const { resolve } = message;
  // A cancellation has two Communications: its own, which is marked as an error, and the one that it cancels.
  const all = message.inFocus('Communication');
  const letter = all.find(({ status }) => status === 'entered-in-error') ?? all[0];
  if (!letter) return {};
  const origins = originsOf(message);
  const providerAt = (reference: FhirValue | undefined): StatedProvider | undefined =>
    readProvider(resolve(firstObject(reference), letter), resolve);

  function readSegment(node: FhirObject): Segment {
    const identifier = firstObject(valueOf(node, 'identifier', 'valueIdentifier'));
    const id = firstString(identifier, 'value');
    const author = providerAt(valueOf(node, 'author', 'valueReference'));
    const phones = strings(valueOf(node, 'authorContact', 'valueContactPoint'), 'value');
    return {
      node,
      identifier,
      id,
      time: firstString(valueOf(node, 'date', 'valueDateTime')),
      author: author?.node.resourceType === 'PractitionerRole' ? { ...author, phones } : undefined,
      text: firstString(node.contentString),
      attachment: firstObject(node.contentAttachment),
      origin: origins.get(id),
    };
  }

  return {
    node: letter,
    threadId: firstString(letter.identifier, 'value'),
    categories: strings(publicCodings(letter.category), 'code'),
    topics: [...strings(letter.topic, 'text'), ...strings(letter.topic, 'coding', 'display')],
    priority: firstString(letter.priority),
    segments: objects(letter.payload).map(readSegment),
    specificSender: providerAt(valueOf(letter, 'sender', 'valueReference')),
    specificRecipient: providerAt(letter.recipient),
    episodes: objects(message.follow(letter, 'encounter'), 'episodeOfCare', 'identifier'),
  };
}
