import type { ReferenceIndex } from '../../fhir/references.js';
import { entryResources, firstString, objects } from '../../fhir/select.js';
import type { FhirObject, FhirValue, Resource } from '../../fhir/value.js';
import { communicationExtensionUrls, eventCodes } from '../codes/urls.js';
import type { Release } from '../release.js';
import { readSending, type Sending } from './provenance.js';
import { anyMessage } from './scopes.js';
import { readSegment, type Segment } from './segments.js';
import { addTo } from './values.js';

/** A message in the terms that the written rules use. Any part of it may be missing. */
export interface Message {
  bundle: Resource;
  release: Release;
  header: Resource;
  resources: Resource[];
  ofType(type: string): readonly Resource[];
  resolve(reference: FhirValue | undefined, from: FhirObject): Resource | undefined;
  sender?: Resource;
  /** The Communication, Encounter or DiagnosticReport that the header points at. */
  focus?: Resource;
  sendings: Sending[];
  /** The sending of this very message. */
  own?: Sending;
  segments: Segment[];
}

export function byType(resources: readonly Resource[]): Message['ofType'] {
  const groups = new Map<string, Resource[]>();
  for (const resource of resources) addTo(groups, resource.resourceType, resource);
  return (type) => groups.get(type) ?? [];
}

/** A HomeCareObservation may keep its header's id when it is corrected, and then the latest sending is its own. */
function ownSending(sendings: Sending[], header: Resource): Sending | undefined {
  const timeOf = ({ provenance }: Sending): number => Date.parse(firstString(provenance.recorded) ?? '');
  let own: Sending | undefined;
  for (const sending of sendings) {
    if (sending.headerId === undefined || sending.headerId !== header.id) continue;
    if (!own || timeOf(sending) > timeOf(own) || (timeOf(sending) === timeOf(own) && sending.previous)) own = sending;
  }
  return own;
}

function readSegments(communication: Resource, release: Release, sendings: Sending[], own?: Sending): Segment[] {
  const urls = communicationExtensionUrls(release.version);
  const origins = new Map<FhirValue | undefined, Segment['origin']>();
  for (const sending of sendings) {
    for (const { value } of sending.segments) {
      if (value !== undefined && origins.get(value) !== 'earlier')
        origins.set(value, sending === own ? 'own' : 'earlier');
    }
  }
  const segments = objects(communication.payload).map((payload) => readSegment(payload, urls));
  if (own) for (const segment of segments) segment.origin = origins.get(segment.id);
  return segments;
}

/** Gives `undefined` for anything but a message of the release's own standard. */
export function readMessage(bundle: Resource, release: Release, references: ReferenceIndex): Message | undefined {
  if (bundle.resourceType !== 'Bundle' || bundle.type !== 'message' || !anyMessage(release)) return undefined;
  const resources = entryResources(bundle);
  const [header] = resources;
  if (header?.resourceType !== 'MessageHeader') return undefined;
  const standard = release.message?.standard;
  if (standard && firstString(header.eventCoding, 'code') !== eventCodes[standard]) return undefined;

  const ofType = byType(resources);
  const sendings = ofType('Provenance').map((provenance) => readSending(provenance, references));
  const own = ownSending(sendings, header);
  const focus = references.resolve(objects(header.focus)[0], header);
  const hasSegments = standard === 'carecommunication' && focus?.resourceType === 'Communication';
  return {
    bundle,
    release,
    header,
    resources,
    ofType,
    resolve: (reference, from) => references.resolve(reference, from),
    sender: references.resolve(header.sender, header),
    focus,
    sendings,
    own,
    segments: hasSegments ? readSegments(focus, release, sendings, own) : [],
  };
}

/** The primary receiver and the copy receivers, as far as they are in the message. */
export function receiversOf({ header, resolve }: Message): Resource[] {
  return objects(header.destination).flatMap(({ receiver }) => resolve(receiver, header) ?? []);
}
