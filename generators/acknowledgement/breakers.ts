import { firstObject, objects } from '../../fhir/select.js';
import { nth } from '../../io/lists.js';
import { standards } from '../../profiles/standards.js';
import type { Breaker } from '../breakers/breaker.js';
import { furtherOnElement, onElement } from '../breakers/invariants.js';
import { onMessage, remove, removeEntries, set, setActivity } from '../breakers/written.js';
import { addTwin, inThread } from '../messaging/breakers/across-messages.js';
import { headers, oneMore } from '../messaging/breakers/provenance.js';

export const acknowledgementBreakers: Breaker[] = [
  onElement(
    'medcom-acknowledgement-1',
    'The answer is fatal-error, but no OperationOutcome says why.',
    (bundle, draft) => set(draft.choose(objects(headers(bundle), 'response')), 'code', 'fatal-error'),
  ),
  furtherOnElement(
    'medcom-acknowledgement-1',
    'transient-error',
    'The answer is transient-error, but no OperationOutcome says why.',
    (bundle, draft) => set(draft.choose(objects(headers(bundle), 'response')), 'code', 'transient-error'),
  ),
  onElement('medcom-acknowledgement-2', 'The Acknowledgement holds two MessageHeaders.', oneMore('MessageHeader')),
  inThread(
    'acknowledgement-changed',
    'The message is rejected, but it was accepted the first time.',
    ({ header }, draft) => {
      const response = firstObject(header.response);
      if (response?.code !== 'fatal-error') return undefined;
      addTwin(draft, (twin) => set(firstObject(twin.header.response), 'code', 'ok'));
      return { node: response, child: 'code' };
    },
  ),
  inThread('acknowledgement-parties', 'The sender and the receiver are not swapped.', ({ header }) => {
    const destination = firstObject(header.destination);
    const { sender } = header;
    header.sender = destination?.receiver;
    const source = firstObject(header.source);
    if (source && destination) [source.endpoint, destination.endpoint] = [destination.endpoint, source.endpoint];

    return set(destination, 'receiver', sender);
  }),
  inThread(
    'acknowledgement-quote',
    "The message's Provenance has the time of the Acknowledgement.",
    ({ own, sendings }) =>
      set(sendings.find((sending) => sending !== own)?.provenance, 'recorded', own?.provenance.recorded),
  ),
  onMessage('acknowledgement-event', "The Acknowledgement has another standard's event.", ({ header }) => {
    const event = firstObject(header.eventCoding);
    remove(event, 'display');
    return set(event, 'code', nth(standards, 0).message?.event);
  }),
  onMessage(
    'acknowledgement-provenances',
    "The message's own Provenance is left out of its Acknowledgement.",
    ({ own, sendings }, draft) => {
      removeEntries(draft, ...sendings.filter((sending) => sending !== own).map(({ provenance }) => provenance));
      return own && { node: own.provenance };
    },
  ),
  onMessage(
    'acknowledgement-identifier',
    'The response quotes another id than that of the acknowledged header.',
    ({ header }, draft) => set(firstObject(header.response), 'identifier', draft.uuid()),
  ),
  onMessage('acknowledgement-outcome', 'The OperationOutcome does not say what went wrong.', ({ ofType }, draft) => {
    const issues = objects(ofType('OperationOutcome'), 'issue');
    for (const issue of issues) for (const name of ['details', 'diagnostics']) remove(issue, name);
    return { node: draft.choose(issues.slice(0, 1)), child: 'details' };
  }),
  onMessage(
    'acknowledged-acknowledgement',
    'The acknowledged message is an Acknowledgement.',
    ({ own, sendings }, draft) =>
      setActivity(draft.choose(sendings.filter((sending) => sending !== own)).provenance, 'acknowledgement'),
  ),
];
