import { firstObject, firstString, strings } from '../../../fhir/select.js';
import type { FhirObject, Resource } from '../../../fhir/value.js';
import type { Release } from '../../catalogue/release.js';
import { systems } from '../../codes/urls.js';
import type { MessageContent, Segment, StatedProvider } from '../reading/content.js';
import type { Message, Sending } from '../reading/message.js';
import { identifierIn, withoutUuidPrefix } from '../reading/values.js';

/**
 * A 53-bit digest of some texts, without their white space, which XML may have changed.
 * A number is small, and unlike a piece of a string it does not keep the whole file in memory.
 */
export function fingerprint(...parts: (string | number | undefined)[]): number {
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (const part of parts) {
    const text = part === undefined ? '' : String(part);
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0x10000;
      if (code <= 0x20) continue;
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul(high ^ code, 0x5bd1e995);
      high ^= high >>> 15;
    }
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

function fingerprintOf(text: string | undefined): number | undefined {
  return text === undefined ? undefined : fingerprint(text);
}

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
  /** When its own Provenance says that it was sent, and by whom. */
  sentAt?: number;
  agent?: number;
  /** The same of the Provenance that an answer quotes. */
  quoted?: Pick<Facts, 'sentAt' | 'agent'>;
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
function nameOf(provider: StatedProvider | undefined): number | undefined {
  return provider && fingerprint(provider.name);
}

function segmentContent({ text, attachment, time, author }: Segment): number {
  return fingerprint(
    Math.floor(Date.parse(time ?? '') / 1000),
    firstString(attachment, 'title') ?? text,
    nameOf(author),
  );
}

function episodesOf({ episodes: identifiers = [] }: MessageContent): Pick<Facts, 'episodes' | 'episodesToReturn'> {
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

function sendingOf(message: Message, { provenance }: Sending): Pick<Facts, 'sentAt' | 'agent'> {
  const recorded = firstString(provenance.recorded) ?? '';
  const occurred = strings(provenance.occurredDateTime).find((time) => time.includes('T')) ?? recorded;
  const [agent] = message.follow(provenance, 'agent', 'who');
  return {
    sentAt: fingerprint(...[recorded, occurred].map((time) => Math.floor(Date.parse(time) / 1000))),
    agent: fingerprintOf(identifierIn(agent, systems.gln, systems.glnSince350)),
  };
}

export function factsOf(file: string, message: Message, release: Release, envelope?: EnvelopeIds): Facts {
  const { bundle, focus, own, content, response } = message;
  const segments = compact(message.segments.flatMap((segment) => [fingerprint(segment.id), segmentContent(segment)]));
  const patient = fingerprint(message.patient?.identifier?.value);
  const thread = fingerprintOf(content.threadId);
  const previousId = fingerprintOf(response.identifier ?? own?.previous?.headerId);
  const { episodes, episodesToReturn } = episodesOf(content);
  const sending = own && sendingOf(message, own);
  const quoted =
    response.identifier === undefined
      ? undefined
      : message.sendings.find((one) => one !== own && one.headerId === response.identifier);
  return {
    file,
    release,
    time: Date.parse(firstString(bundle.timestamp) ?? '') || 0,
    bundleId: fingerprintOf(firstString(bundle.id)),
    headerId: fingerprintOf(message.headerId),
    envelopeId: fingerprintOf(envelope?.envelopeId?.toLowerCase()),
    envelopedId: fingerprintOf(envelope?.messageId?.toLowerCase()),
    content: fingerprint(
      own?.activity,
      patient,
      thread,
      previousId,
      response.code,
      clinicalContent(message),
      segments.join(),
    ),
    kind: kinds.find((kind) => kind === own?.activity),
    previousId,
    response: responseCodes.find((code) => code === response.code),
    sentAt: sending?.sentAt,
    agent: sending?.agent,
    quoted: quoted && sendingOf(message, quoted),
    patient,
    sender: fingerprintOf(message.sender.gln),
    receivers: compact(message.receivers.flatMap(({ gln }) => fingerprintOf(gln) ?? [])),
    thread,
    segments,
    specificSender: nameOf(content.specificSender),
    recipient: nameOf(content.specificRecipient),
    episodes,
    episodesToReturn,
    focusEntry: Array.isArray(bundle.entry)
      ? bundle.entry.findIndex((entry) => focus && firstObject(entry, 'resource') === focus)
      : -1,
  };
}
