import { readDocument, writeResource } from '../../fhir/document.js';
import { entryResources, firstObject, objects, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { acknowledge } from '../../generators/acknowledgement/build.js';
import { freshStamp } from '../../generators/building/stamp.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import type { Adapter, AdapterReply, ReceiveRequest } from '../../suites/protocol.js';
import { answerTo, type Memory, newReceiver, refusal } from '../reference.js';
import { canned, edited, type FaultySystem, lettersIg } from './faulty-system.js';

type Receiver = (request: ReceiveRequest) => AdapterReply;
type Row = [name: string, bug: string, check: string, rule: string, create: () => Receiver];

function asAdapter(receiver: Receiver): Adapter {
  return (request) => (request.op === 'receive' ? receiver(request) : { unsupported: true });
}

function deciding(decide: typeof answerTo): () => Receiver {
  return () => newReceiver(new Map(), decide);
}

/** The bug is around the reference receiver. */
function around(wrap: (request: ReceiveRequest, receive: Receiver) => AdapterReply): () => Receiver {
  return () => {
    const receive = newReceiver();
    return (request) => wrap(request, receive);
  };
}

function answering(edit: (header: Resource, message: Resource) => void): () => Receiver {
  return around((request, receive) =>
    edited(receive(request), (answer) =>
      edit(readMessage(answer)?.header ?? answer, readDocument(request.content).resource as Resource),
    ),
  );
}

/** Looks up only ids of one kind. */
function remembering(kind: 'Bundle' | 'MessageHeader'): () => Receiver {
  return () => {
    const stored = new Map<string, string>();
    const memory: Memory = {
      get: (key) => (key.startsWith(kind) ? stored.get(key) : undefined),
      set: (key, value) => stored.set(key, value),
    };
    return newReceiver(memory);
  };
}

function keepParties(header: Resource): void {
  const destination = firstObject(header, 'destination') ?? {};
  [header.sender, destination.receiver] = [destination.receiver, header.sender];
}

function acknowledgingAll({ content, format }: ReceiveRequest, receive: Receiver): AdapterReply {
  const reply = receive({ op: 'receive', content, format });
  const { resource } = readDocument(content);
  const answer = resource && acknowledge(resource, { code: 'ok' }, freshStamp());
  return 'content' in reply && reply.content === null && answer ? { content: writeResource(answer, format) } : reply;
}

function insistingOnOrder(): Receiver {
  const seen = new Set<string>();
  return newReceiver(new Map(), (validation) => {
    const message = validation.resource as Resource;
    seen.add(`MessageHeader/${readMessage(message)?.headerId}`);
    const earlier = strings(objects(entryResources(message, 'Provenance'), 'entity'), 'what', 'reference');
    return earlier.every((header) => seen.has(header))
      ? answerTo(validation)
      : refusal('The earlier message is unknown.');
  });
}

// prettier-ignore
const rows: Row[] = [
  ['always-ok', 'Answers ok without validating.',
    'valid-after-invalid/json', 'answer/code',
    deciding(() => ({ code: 'ok' }))],
  ['always-fatal', 'Refuses every message.',
    'new/json', 'answer/code',
    deciding(() => refusal('The message is refused.'))],
  ['transient-for-invalid', 'Answers an invalid message with transient-error, so that it is sent again.',
    'valid-after-invalid/json', 'answer/code',
    deciding((validation) => ({ ...answerTo(validation), code: validation.valid ? 'ok' : 'transient-error' }))],
  ['silent-on-invalid', 'Drops an invalid message without a word.',
    'valid-after-invalid/json', 'answer/given',
    around((request, receive) => (validateContent(request.content).valid ? receive(request) : { content: null }))],
  ['reads-only-json', 'Cannot receive XML.',
    'new/xml', 'answer/given',
    around((request, receive) => (request.format === 'json' ? receive(request) : { unsupported: true }))],
  ['quotes-bundle-id', "Quotes the Bundle's id in place of the header's.",
    'new/json', 'answer/identifier',
    answering((header, message) => (header.response = { ...firstObject(header, 'response'), identifier: message.id }))],
  ['keeps-parties', 'Does not swap the sender and the receiver.',
    'new/json', 'answer/parties',
    answering(keepParties)],
  ['refuses-duplicates', 'Answers a duplicate with fatal-error.',
    'duplicate/json', 'answer/duplicate',
    remembering('Bundle')],
  ['ignores-bundle-ids', 'Does not notice a Bundle id that is used again.',
    'reused-bundle-id/json', 'answer/code',
    remembering('MessageHeader')],
  ['acknowledges-acknowledgements', 'Answers an Acknowledgement, and so starts an endless exchange.',
    'acknowledgement-ok/json', 'answer/none',
    around(acknowledgingAll)],
  ['refuses-late-replies', 'Refuses a reply to a message that it has not seen.',
    'late-reply/json', 'answer/code',
    insistingOnOrder],
];

export const faultyReceivers: FaultySystem[] = [
  ...rows.map(([name, bug, check, rule, create]): FaultySystem => {
    return { name, role: 'receiver', bug, check: `${lettersIg}/${check}`, rule, create: () => asAdapter(create()) };
  }),
  {
    name: 'canned-answer',
    role: 'receiver',
    bug: 'Answers every message with its first Acknowledgement.',
    check: `${lettersIg}/parallel-replies/json`,
    rule: 'answer/identifier',
    create: () => canned(asAdapter(newReceiver())),
  },
];
