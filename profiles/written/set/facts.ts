import { extensions, firstObject, firstString, objects, strings } from '../../../fhir/select.js';
import type { FhirObject, Resource } from '../../../fhir/value.js';
import { communicationExtensionUrls, systems } from '../../codes/urls.js';
import type { Release } from '../../release.js';
import { type Message, receiversOf } from '../message.js';
import type { Segment } from '../segments.js';
import { glnOf, identifierIn, withoutUuidPrefix } from '../values.js';
import { fingerprint, fingerprintOf } from './fingerprint.js';

const kinds = ['new-message', 'reply-message', 'forward-message', 'modified-message', 'retract-message'] as const;
const responseCodes = ['ok', 'transient-error', 'fatal-error'] as const;

export interface EnvelopeIds {
  envelopeId?: string;
  messageId?: string;
}

/** All that is kept of a message. Every id and text is a fingerprint. */
export interface Facts {
  file: string;
  release: Release;
  time: number;
  bundleId?: number;
  headerId?: number;
  envelopeId?: number;
  envelopedId?: number;
  /** Of what the message says. It is the same in JSON and XML, and after a resend. */
  content: number;
  kind?: (typeof kinds)[number];
  /** The header that it follows or acknowledges. */
  previousId?: number;
  response?: (typeof responseCodes)[number];
  patient: number;
  sender?: number;
  receivers: number[];
  thread?: number;
  /** The identifier and then the content of each segment. */
  segments: number[];
  specificSender?: number;
  recipient?: number;
  episodes: number[];
  /** The episodes of care that an answer must return one of. */
  episodesToReturn: number[];
  /** Where the focus stands in the Bundle. */
  focusEntry: number;
}

const none: number[] = [];

/** Exactly as long as its items, and shared when empty, since a hundred thousand may be kept. */
function compact(items: number[]): number[] {
  return items.length === 0 ? none : items.slice();
}

/** A team's or person's name, which is what survives being copied into a reply under new ids. */
function partyName({ focus, resolve }: Message, reference: FhirObject | undefined): number | undefined {
  const party = reference && focus && resolve(reference, focus);
  if (!party) return undefined;
  if (party.resourceType === 'CareTeam') return fingerprint(firstString(party.name));
  const name = firstObject(resolve(party.practitioner, party), 'name');
  return fingerprint(strings(name, 'given').join(''), firstString(name, 'family'));
}

function segmentContent(message: Message, { payload, attachment, date, author }: Segment): number {
  const seconds = Math.floor(Date.parse(date ?? '') / 1000);
  return fingerprint(seconds, firstString(attachment?.title ?? payload.contentString), partyName(message, author));
}

function episodesOf({ focus, resolve }: Message): Pick<Facts, 'episodes' | 'episodesToReturn'> {
  const encounter = focus?.resourceType === 'Communication' ? resolve(focus.encounter, focus) : focus;
  const identifiers = objects(encounter, 'episodeOfCare', 'identifier');
  const idOf = ({ value }: FhirObject): number =>
    fingerprint(
      withoutUuidPrefix(firstString(value) ?? '')
        .replaceAll('-', '')
        .toLowerCase(),
    );
  const local = identifiers.filter(({ system }) => system !== systems.lpr3);
  const episodes = compact(identifiers.map(idOf));
  const allCount = local.length === 0 || local.length === identifiers.length;
  return { episodes, episodesToReturn: allCount ? episodes : compact(local.map(idOf)) };
}

function clinicalContent({ ofType }: Message): number {
  const ofObservation = (observation: Resource): number =>
    fingerprint(
      firstString(observation, 'code', 'coding', 'code'),
      firstString(observation.valueString),
      Number(firstObject(observation.valueQuantity)?.value ?? 0),
    );
  const observations = ofType('Observation').reduce(
    (sum, observation) => (sum + (ofObservation(observation) % 2 ** 40)) % 2 ** 40,
    0,
  );
  const [encounter] = ofType('Encounter');
  const start = Date.parse(firstString(encounter, 'period', 'start') ?? '');
  return fingerprint(
    observations,
    firstString(ofType('DiagnosticReport'), 'conclusion'),
    firstString(encounter, 'status'),
    start,
  );
}

export function factsOf(file: string, message: Message, envelope?: EnvelopeIds): Facts {
  const { bundle, header, release, focus, own } = message;
  const communication = focus?.resourceType === 'Communication' ? focus : undefined;
  const senderExtension =
    communication && extensions(communication, communicationExtensionUrls(release.version).sender);
  const segments = compact(
    message.segments.flatMap((segment) => [fingerprint(segment.id), segmentContent(message, segment)]),
  );
  const [person] = message.ofType('Patient');
  const patient = fingerprint(identifierIn(person, systems.cpr) ?? firstString(person, 'identifier', 'value'));
  const thread = fingerprintOf(firstString(communication, 'identifier', 'value'));
  const previousId = fingerprintOf(firstString(header.response, 'identifier') ?? own?.previous?.headerId);
  const responseCode = firstString(header.response, 'code');
  const { episodes, episodesToReturn } = episodesOf(message);
  return {
    file,
    release,
    time: Date.parse(firstString(bundle.timestamp) ?? '') || 0,
    bundleId: fingerprintOf(firstString(bundle.id)),
    headerId: fingerprintOf(firstString(header.id)),
    envelopeId: fingerprintOf(envelope?.envelopeId?.toLowerCase()),
    envelopedId: fingerprintOf(envelope?.messageId?.toLowerCase()),
    content: fingerprint(
      own?.activity,
      patient,
      thread,
      previousId,
      responseCode,
      clinicalContent(message),
      segments.join(),
    ),
    kind: kinds.find((kind) => kind === own?.activity),
    previousId,
    response: responseCodes.find((code) => code === responseCode),
    patient,
    sender: fingerprintOf(glnOf(message.sender)),
    receivers: compact(receiversOf(message).flatMap((receiver) => fingerprintOf(glnOf(receiver)) ?? [])),
    thread,
    segments,
    specificSender: partyName(message, firstObject(senderExtension, 'valueReference')),
    recipient: partyName(message, firstObject(communication, 'recipient')),
    episodes,
    episodesToReturn,
    focusEntry: Array.isArray(bundle.entry)
      ? bundle.entry.findIndex((entry) => focus && firstObject(entry, 'resource') === focus)
      : -1,
  };
}
