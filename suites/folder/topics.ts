import { entryResources, has, objects, strings } from '../../fhir/select.js';
import { terminologyOf } from '../../fhir/terminology/terminology.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { newestProvenance } from '../../generators/messages/read.js';
import { valueSets } from '../../profiles/codes/urls.js';
import type { Release, Standard } from '../../profiles/release.js';

/** One way in which the messages of a standard vary. */
export interface Topic {
  title: string;
  required: string[];
  /** What MedCom leaves to the vendor, or what a system cannot be made to send at will. */
  optional?: string[];
  shownBy(message: Resource): string[];
}

type CodesOf = (valueSet: string) => string[];

const KINDS = 'Message kinds';
const LINK = 'link';

function activities(message: Resource): string[] {
  return strings(newestProvenance(message), 'activity', 'coding', 'code');
}

/** A reply repeats an earlier attachment without its content, which shows nothing. */
function attachmentKinds(attachment: FhirObject): string[] {
  if (has(attachment, 'data')) return strings(attachment, 'contentType');
  return has(attachment, 'url') ? [LINK] : [];
}

function careCommunication(codesOf: CodesOf, { version }: Release): Topic[] {
  const communications = (message: Resource): Resource[] => entryResources(message, 'Communication');
  const corrections = version.startsWith('2.') ? ['modified-message', 'retract-message'] : [];
  return [
    {
      title: KINDS,
      required: ['new-message', 'reply-message'],
      optional: ['forward-message', ...corrections],
      shownBy: activities,
    },
    {
      title: 'Categories',
      required: codesOf(valueSets.categories),
      shownBy: (message) => strings(communications(message), 'category', 'coding', 'code'),
    },
    {
      title: 'Attachment types',
      required: codesOf(valueSets.attachmentTypes),
      optional: [LINK],
      shownBy: (message) => objects(communications(message), 'payload', 'contentAttachment').flatMap(attachmentKinds),
    },
  ];
}

function acknowledgement(): Topic[] {
  const shownBy = (message: Resource): string[] =>
    strings(entryResources(message, 'MessageHeader'), 'response', 'code');
  return [{ title: KINDS, required: ['ok', 'fatal-error'], optional: ['transient-error'], shownBy }];
}

function hospitalNotification(codesOf: CodesOf): Topic[] {
  const all = [
    valueSets.hospitalNotificationActivities,
    valueSets.hospitalNotificationActivities.replace('https', 'http'),
  ];
  const codes = [...new Set(all.flatMap(codesOf))];
  const isChange = (code: string): boolean => /^(?:revise|cancel)-/.test(code);
  const isDeath = (message: Resource): boolean =>
    entryResources(message, 'Patient').some(({ deceasedBoolean }) => deceasedBoolean === true);
  return [
    {
      title: KINDS,
      required: [...codes.filter((code) => !isChange(code)), 'death'],
      shownBy: (message) => (isDeath(message) ? ['death'] : activities(message)),
    },
    { title: 'Corrections and cancellations', required: codes.filter(isChange), shownBy: activities },
  ];
}

function homeCareObservation(codesOf: CodesOf): Topic[] {
  const values = ['valueQuantity', 'valueString'];
  return [
    { title: KINDS, required: ['new-message'], optional: ['modified-message', 'retract-message'], shownBy: activities },
    {
      title: 'Kinds of result',
      required: values,
      shownBy: (message) =>
        values.filter((name) => entryResources(message, 'Observation').some((each) => has(each, name))),
    },
    {
      title: 'Attachment types',
      required: [],
      optional: codesOf(valueSets.attachmentTypes),
      shownBy: (message) => objects(entryResources(message, 'Media'), 'content').flatMap(attachmentKinds),
    },
  ];
}

const byStandard: Record<Standard, (codesOf: CodesOf, release: Release) => Topic[]> = {
  carecommunication: careCommunication,
  acknowledgement,
  hospitalnotification: hospitalNotification,
  homecareobservation: homeCareObservation,
};

export function topicsOf(release: Release): Topic[] {
  const standard = release.message?.standard;
  const codesOf: CodesOf = (valueSet) =>
    (terminologyOf(release.definitions).expand(valueSet) ?? []).map(({ code }) => code);
  return standard ? byStandard[standard](codesOf, release) : [];
}
