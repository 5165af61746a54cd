import { entryResources, firstObject, objects } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { extensionUrls } from '../../profiles/codes/urls.js';
import type { Breaker, Draft } from '../breakers/breaker.js';
import { addCopy, appendValue, pointAt, removeElement } from '../breakers/edit.js';
import {
  type ElementChange,
  follow,
  furtherOnElement,
  onElement,
  onValue,
  removeFromAll,
  unknownDefinition,
} from '../breakers/invariants.js';
import { onMessage, remove, removeEntries, set } from '../breakers/written.js';
import { headerNotFirst } from '../messaging/breakers/provenance.js';

function roleAt(reference: FhirObject, draft: Draft, from: Resource): Resource[] {
  const role = draft.resolve(reference, from);
  return role?.resourceType === 'PractitionerRole' ? [role] : [];
}

const roleWithoutCode: ElementChange = (...place) => removeFromAll(roleAt(...place), 'code');
const roleAsText: ElementChange = (...place) => set(roleAt(...place)[0], 'code', [{ text: 'Sygeplejerske' }]);
const practitionerWithout =
  (child: string): ElementChange =>
  (reference, draft, from) =>
    removeFromAll(follow(draft, roleAt(reference, draft, from), 'practitioner'), child);

export const homeCareBreakers: Breaker[] = [
  onValue([
    'medcom-hcobs-definition-url',
    undefined,
    unknownDefinition,
    'The definition',
    "is not HomeCareObservation's",
  ]),
  headerNotFirst('medcom-homecareObsMessage-1'),
  onElement('medcom-homecareObsMessage-2', "The activity is another standard's.", (bundle, draft) => {
    const coding = draft.choose(objects(entryResources(bundle, 'Provenance'), 'activity', 'coding'));
    delete coding.display;
    return set(coding, 'code', 'forward-message');
  }),
  onElement(
    'medcom-homecareObservation-4',
    "The requester's contact has neither initials nor a reason for their absence.",
    (node) => {
      for (const name of ['name', 'extension']) removeElement(node, name);
      node.telecom ??= [{ system: 'phone', value: '20000000' }];
      return { node };
    },
  ),
  onElement('medcom-homecareReport-1', "The report's performer has no coded role.", roleWithoutCode),
  onElement('medcom-homecareReport-2', "The report's performer has no name.", practitionerWithout('name')),
  onElement('medcom-homecareReport-3', "The report's performer has no phone.", practitionerWithout('telecom')),
  onElement('medcom-homecareReport-5', "An attachment's operator has no coded role.", roleWithoutCode),
  onElement('medcom-homecareReport-6', "An attachment's operator has no name.", practitionerWithout('name')),
  furtherOnElement(
    'medcom-homecareReport-1',
    'text-only',
    "The role of the report's performer is only a text.",
    roleAsText,
  ),
  furtherOnElement(
    'medcom-homecareReport-5',
    'text-only',
    "The role of an attachment's operator is only a text.",
    roleAsText,
  ),
  onMessage('report-focus', 'The header has the report as its focus twice.', ({ header }, draft) => {
    appendValue(header, 'focus', { ...draft.choose(objects(header.focus)) });
    return { node: header, child: 'focus' };
  }),
  onMessage('one-patient', 'An observation concerns a second Patient.', ({ ofType }, draft) => {
    const patient = addCopy(draft, draft.choose(ofType('Patient')));
    const subject = firstObject(draft.choose(ofType('Observation')).subject);
    if (subject) pointAt(draft, subject, patient);
    return { node: patient };
  }),
  onMessage('report-results', 'The report has no results.', ({ focus, ofType }, draft) => {
    removeEntries(draft, ...ofType('Observation'));
    return remove(focus, 'result');
  }),
  onMessage('not-interpreted', 'An observation has no interpretation.', ({ ofType }, draft) =>
    remove(draft.choose(ofType('Observation')), 'interpretation'),
  ),
  onMessage('cancellation-reason', 'The cancellation gives no reason.', ({ own, focus }) =>
    own?.activity === 'retract-message' ? remove(focus, 'conclusion') : undefined,
  ),
  onMessage('requester-initials', 'The initials of the requesting doctor are absent as "masked".', (message, draft) => {
    const reason = { url: extensionUrls.dataAbsentReason, valueCode: 'masked' };
    set(draft.choose(message.receivers.flatMap(({ node }) => node ?? [])), 'contact', [{ extension: [reason] }]);
    return { node: reason, child: 'valueCode' };
  }),
];
