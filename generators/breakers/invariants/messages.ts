import { entryResources, objects } from '../../../fhir/select.js';
import { type FhirObject, isResource } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import { moveFirstEntryLast } from '../base/bundle.js';
import type { Breaker } from '../breaker.js';
import { removeItems } from '../edit.js';
import { addCopy } from '../entries.js';
import { type Change, onElement, removeFromAll, setElement } from './on-element.js';

const headers = (bundle: FhirObject): FhirObject[] => entryResources(bundle, 'MessageHeader');

const oneMore =
  (type: string): Change =>
  (bundle, draft) => ({ node: addCopy(draft, draft.choose(entryResources(bundle, type))) });

function headerNotFirst(rule: string): Breaker {
  return onElement(
    rule,
    'The MessageHeader is the last entry.',
    (bundle) => moveFirstEntryLast(bundle)?.at,
    'header-last',
  );
}

/** The breakers of invariants on whole messages that are not about a CareCommunication's own content. */
export const messageInvariantBreakers: Breaker[] = [
  ...['medcom-messaging-1', 'medcom-careCommunication-1', 'medcom-homecareObsMessage-1'].map(headerNotFirst),
  ...['medcom-careCommunication-2', 'medcom-hospitalNotification-2'].map((rule) =>
    onElement(rule, 'The message holds two patients.', oneMore('Patient')),
  ),
  onElement('medcom-messaging-2', 'The message has no Provenance.', (node) => {
    removeItems(node, 'entry', ({ resource }) => isResource(resource) && resource.resourceType === 'Provenance');
    return { node, child: 'entry' };
  }),
  onElement(
    'medcom-careCommunication-1',
    'The MessageHeader declares no profile.',
    (bundle) => removeFromAll(headers(bundle), 'meta'),
    'no-meta',
  ),
  onElement('medcom-careCommunication-3', 'No Provenance declares a profile.', (bundle) =>
    removeFromAll(entryResources(bundle, 'Provenance'), 'meta'),
  ),
  onElement(
    'medcom-acknowledgement-1',
    'The answer is fatal-error, but no OperationOutcome says why.',
    (bundle, draft) => setElement(draft.choose(objects(headers(bundle), 'response')), 'code', 'fatal-error'),
  ),
  onElement('medcom-acknowledgement-2', 'The Acknowledgement holds two MessageHeaders.', oneMore('MessageHeader')),
  onElement('medcom-homecareObsMessage-2', 'The activity is one that only CareCommunication has.', (bundle, draft) => {
    const coding = draft.choose(objects(entryResources(bundle, 'Provenance'), 'activity', 'coding'));
    delete coding.display;
    return setElement(coding, 'code', 'forward-message');
  }),
  onElement('medcom-hospitalNotification-4', 'The patient has a replacement number, not a CPR number.', (bundle) =>
    setElement(entryResources(bundle, 'Patient')[0] ?? {}, 'identifier', [
      { system: systems.xEcpr, value: '2509471EB1' },
    ]),
  ),
  onElement('medcom-hospitalNotification-5', 'Two headers each have a primary destination.', oneMore('MessageHeader')),
  onElement('medcom-hospitalNotification-6', 'The patient is on leave, but the leave has no start.', (encounter) =>
    encounter.status === 'onleave' ? removeFromAll([encounter], 'extension') : undefined,
  ),
];
