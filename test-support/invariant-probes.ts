import { objects } from '../fhir/select.js';
import { clone, type FhirObject, type FhirValue, isObject, type Resource } from '../fhir/value.js';
import { letterUrls } from '../profiles/carecommunication/codes.js';
import type { Release } from '../profiles/catalogue/release.js';
import { extensionUrls, profileUrl, systems } from '../profiles/codes/urls.js';
import { draftOf, type Edit } from './bug-reports/draft.js';

const uuid = 'urn:uuid:0f8cde6a-d369-5d94-a2ce-c2cc45fd75fb';
const definitions = 'http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/';

const goodTexts = [
  ['2509470000', '3112990000', '2509471EB1', '3004476ZZ9', '2902005AB1'],
  ['9520000000080', '29190909', '12345678901', 'B1Y9z', '+45 38', '-', uuid],
  [uuid.slice('urn:uuid:'.length), '2026-01-14T10:15:00+01:00', '2025-12-31T23:59:59.5Z', 'x|2.0.0-a.1+b'],
  ['x|5.0', 'x|1.10', `${definitions}MedComCareCommunicationMessageDefinition`],
  `${definitions}MedComHomeCareObservationMessageDefinition`,
].flat();

/** Good values of each kind, each with every character dropped or replaced in turn, and the dates near a limit. */
export function probeTexts(): string[] {
  const slips = goodTexts.flatMap((text) => {
    const positions = [...text].map((_, index) => index).filter((index) => text.length < 50 || index % 9 === 6);
    const edits = positions.flatMap((index) =>
      ['', '7', 'A'].map((put) => text.slice(0, index) + put + text.slice(index + 1)),
    );
    return [text, `${text}0`, ` ${text}`, `${text}\n`, `${text}\n\n`, text.toUpperCase(), text.toLowerCase(), ...edits];
  });
  const months = Array.from({ length: 14 }, (_, month) => String(month).padStart(2, '0'));
  const days = ['00', '01', '29', '30', '31', '32'].flatMap((day) => months.map((month) => `${day}${month}47`));
  const leapDays = ['00', '01', '04', '10', '12', '96'].flatMap((year) =>
    [...'0349'].map((digit) => `2902${year}${digit}000`),
  );
  return [
    ...new Set([...slips, ...days.flatMap((date) => [`${date}0000`, `${date}1EB1`]), ...leapDays, 'ring-mig', 'ring']),
  ].filter(Boolean);
}

function setOnAll(type: string, values: FhirObject): Edit {
  return ({ all }) => all(type).forEach((resource) => Object.assign(resource, clone(values)));
}

function addCopyOf(type: string): Edit {
  return ({ bundle, all }) => {
    const copies = all(type)
      .slice(0, 1)
      .map((resource) => ({ fullUrl: uuid, resource: { ...clone(resource), id: 'copy' } }));
    bundle.entry = [...objects(bundle.entry), ...copies];
  };
}

const coded = (system: string, ...codes: string[]): FhirObject => ({ coding: codes.map((code) => ({ system, code })) });
const absent = { extension: [{ url: extensionUrls.dataAbsentReason, valueCode: 'unknown' }] };
const ownProvenance = profileUrl('carecommunication', 'medcom-careCommunication-provenance');

/** What dropping, doubling or garbling one element cannot bring about. */
const edits: Edit[] = [
  ...['other', 'regarding-referral', 'nursing'].flatMap((category) =>
    [{ topic: undefined }, { priority: 'asap' }].map((more) =>
      setOnAll('Communication', { category: [coded(letterUrls.categorySystem, category)], ...more }),
    ),
  ),
  setOnAll('Communication', { status: 'entered-in-error' }),
  setOnAll('Communication', { extension: absent.extension }),
  setOnAll('Communication', { encounter: { display: 'A stay' } }),
  setOnAll('Communication', { identifier: [{ value: uuid.toUpperCase() }] }),
  setOnAll('Communication', { identifier: [{ _value: absent }] }),
  ...[
    { text: 'Læge' },
    { ...coded(systems.authorisedRole, 'laege'), text: 'Læge' },
    { coding: [{ code: 'laege' }] },
    { coding: [{ _code: absent }] },
  ].map((code) => setOnAll('PractitionerRole', { code: [code] })),
  setOnAll('PractitionerRole', { code: undefined }),
  setOnAll('PractitionerRole', { practitioner: { display: 'Someone' } }),
  setOnAll('PractitionerRole', {
    practitioner: { reference: '#p' },
    contained: [{ resourceType: 'Practitioner', id: 'p', name: [{ text: 'A' }] }],
  }),
  setOnAll('Practitioner', { name: undefined }),
  setOnAll('Practitioner', { telecom: [{ system: 'email', value: 'a@b.dk' }] }),
  ...[['P'], ['A'], ['P', 'A']].map((codes) =>
    setOnAll('Patient', { maritalStatus: coded(systems.hl7MaritalStatus, ...codes) }),
  ),
  ...[systems.kombit, systems.cvr, systems.cvrOid].map((system) =>
    setOnAll('Organization', { identifier: [{ system, value: '1' }] }),
  ),
  ...[absent, { telecom: [{ value: '1' }] }].map((contact) => setOnAll('Organization', { contact: [contact] })),
  ...[{ value: 1 }, { value: 1, unit: 'kg' }, { value: 1, code: 'kg' }].map((valueQuantity) =>
    setOnAll('Observation', { valueQuantity }),
  ),
  setOnAll('Encounter', { status: 'onleave', extension: undefined }),
  setOnAll('Encounter', { status: 'onleave', extension: [{ url: 'urn:any', valuePeriod: { start: '2025' } }] }),
  ...['ok', 'fatal-error'].map((code) => setOnAll('MessageHeader', { response: { identifier: 'a', code } })),
  ...['new-message', 'forward-message'].map((code) =>
    setOnAll('Provenance', { activity: coded(systems.activity, code) }),
  ),
  ...[[`${ownProvenance}|5.0.2`], [ownProvenance, 'urn:other'], ['urn:other', ownProvenance]].map((profile) =>
    setOnAll('Provenance', { meta: { profile } }),
  ),
  ...['MessageHeader', 'Patient', 'Communication'].map(addCopyOf),
  ({ bundle }) => (bundle.entry = objects(bundle.entry).toReversed()),
  ({ bundle }) =>
    (bundle.entry = objects(bundle.entry).filter(
      ({ resource }) => (resource as Resource).resourceType !== 'Provenance',
    )),
  // The same targets by other references.
  ({ bundle, all }) => {
    for (const reference of [
      ...objects(all('MessageHeader'), 'sender'),
      ...objects(all('MessageHeader'), 'destination', 'receiver'),
    ]) {
      reference.reference = objects(bundle.entry).find(({ fullUrl }) =>
        String(fullUrl).endsWith(String(reference.reference)),
      )?.fullUrl;
    }
  },
];

type Path = (string | number)[];

function pathsIn(value: FhirValue | undefined, isRead: (name: string) => boolean): Path[] {
  const children = Array.isArray(value)
    ? [...value.entries()]
    : isObject(value)
      ? Object.entries(value).filter(([name]) => isRead(name))
      : [];
  return children.flatMap(([step, child]) => [[step], ...pathsIn(child, isRead).map((rest) => [step, ...rest])]);
}

/** A copy in which the value at a path is replaced by none, one or several. What is not on the path is shared. */
function replaced(value: FhirValue, [step, ...rest]: Path, change: (value: FhirValue) => FhirValue[]): FhirValue {
  const child = (value as Record<string, FhirValue>)[step as string] as FhirValue;
  const values = rest.length > 0 ? [replaced(child, rest, change)] : change(child);
  if (Array.isArray(value)) return value.toSpliced(step as number, 1, ...values);
  const kept = values.filter((one) => !Array.isArray(one) || one.length > 0);
  return Object.fromEntries(
    Object.entries(value as FhirObject).flatMap(([name, old]) =>
      name === step ? kept.map((one) => [name, one]) : [[name, old]],
    ),
  );
}

/** A message with each element that `isRead` picks changed in turn. */
export function withEachElement(
  message: Resource,
  isRead: (name: string) => boolean,
  change: (value: FhirValue, inList: boolean) => FhirValue[][],
): Resource[] {
  return pathsIn(message, isRead).flatMap((path) => {
    const value = path.reduce(
      (parent, step) => (parent as Record<string, FhirValue>)[step] as FhirValue,
      message as FhirValue,
    );
    return change(value, typeof path.at(-1) === 'number').map(
      (values) => replaced(message, path, () => values) as Resource,
    );
  });
}

export function editedMessages(message: Resource, release: Release): Resource[] {
  return edits.map((edit) => {
    const copy = clone(message);
    edit(draftOf(copy, release));
    // An edit removes an element by setting it to undefined.
    return JSON.parse(JSON.stringify(copy)) as Resource;
  });
}
