import { entryResources, firstObject, objects } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { Diagnosis, DocumentOrder } from '../../generators/order.js';
import { isDocumentOrder } from '../../generators/standards.js';
import type { Adapter, AdapterReply, ReceiveRequest, Understood } from '../../suites/protocol.js';
import { consume, type Consumed, provide } from '../reference-documents.js';
import { edited, type FaultySystem } from './faulty-system.js';

const [list, notes, ekg] = ['conditionlist@1.0.1', 'notes@1.0.0', 'ekg@1.0.2'];

type Provide = (order: DocumentOrder) => AdapterReply;

function provider(wrap: (order: DocumentOrder, provide: Provide) => AdapterReply): () => Adapter {
  return () => (request) =>
    request.op === 'produce' && isDocumentOrder(request.order)
      ? wrap(request.order, (order) => provide(request, order))
      : { unsupported: true };
}

function withCard(change: (diagnoses: Diagnosis[]) => Diagnosis[]): () => Adapter {
  return provider((order, next) =>
    next('diagnoses' in order ? { ...order, diagnoses: change(order.diagnoses) } : order),
  );
}

function writing(edit: (document: Resource, order: DocumentOrder) => void): () => Adapter {
  return provider((order, next) => edited(next(order), (document) => edit(document, order)));
}

function consumer(create: () => (request: ReceiveRequest) => Consumed): () => Adapter {
  return () => {
    const receive = create();
    return (request) => (request.op === 'receive' ? receive(request) : { unsupported: true });
  };
}

function showing(change: (understood: Understood, before: Understood) => Understood): () => Adapter {
  return consumer(() => {
    let before: Understood = {};
    return (request) => {
      const reply = consume(request);
      return reply.understood ? { ...reply, understood: (before = change(reply.understood, before)) } : reply;
    };
  });
}

function tellNotes(document: Resource, order: DocumentOrder): void {
  const text = firstObject(entryResources(document, 'Condition'), 'text');
  const note = 'diagnoses' in order && order.diagnoses[0]?.note;
  if (text && note) text.div = String(text.div).replace('</div>', `<p>${note.replace(/[<&]/g, ' ')}</p></div>`);
}

type Row = [name: string, bug: string, check: string, rule: string, create: () => Adapter];

// prettier-ignore
const providers: Row[] = [
  ['shares-private-diagnoses', 'Does not look at the mark "private".',
    `${list}/private/json`, 'order/withheld',
    withCard((all) => all.map((one) => (one.withheld === 'private' ? { ...one, withheld: undefined } : one)))],
  ['note-in-narrative', "Leaves Condition.note out, but writes its text in the narrative.",
    `${list}/note/json`, 'order/withheld',
    writing(tellNotes)],
  ['drops-uncoded-diagnoses', 'Leaves out a diagnosis that has no code.',
    `${list}/incomplete/json`, 'order/diagnoses',
    withCard((all) => all.filter(({ sks, icpc }) => sks?.code ?? icpc?.code))],
  ['one-document-identifier', 'Gives every document the same identifier.',
    `${list}/added/json`, 'order/document-ids',
    writing((document) => objects(document.identifier).forEach((one) => (one.value = 'urn:uuid:5f0c1d7e-3b52-4c8a-9e16-a2d4b7c9e013')))],
  ['strips-formatting', "Drops a note's styles.",
    `${notes}/styles/json`, 'order/formatting',
    provider((order, next) => next('html' in order ? { ...order, html: order.html.replace(/<\/?(?:b|i|u|tt)>/g, '') } : order))],
];

// prettier-ignore
const consumers: Row[] = [
  ['shows-invalid-documents', 'Shows a document without validating it.',
    `${list}/valid-after-invalid/json`, 'answer/accepted',
    consumer(() => (request) => ({ ...consume(request), accepted: true }))],
  ['keeps-deleted-diagnoses', "Adds a patient's new diagnoses to those that it has.",
    `${list}/deleted/json`, 'understood/diagnoses',
    showing((now, { diagnoses = [] }) => ((diagnoses?.length ?? 0) > (now.diagnoses?.length ?? 0) ? { ...now, diagnoses } : now))],
  ['one-line-notes', "Loses the line breaks of a recording's note.",
    `${ekg}/note/json`, 'understood/text',
    showing((now) => ({ ...now, note: now.note?.replaceAll('\n', ' ') }))],
];

export const faultyDocumentSystems: FaultySystem[] = [
  ...providers.map(([name, bug, check, rule, create]): FaultySystem => ({
    name,
    role: 'producer',
    bug,
    check,
    rule,
    create,
  })),
  ...consumers.map(([name, bug, check, rule, create]): FaultySystem => ({
    name,
    role: 'receiver',
    bug,
    check,
    rule,
    create,
  })),
];
