import { ReferenceIndex } from '../../../fhir/references.js';
import { entryResources, firstObject, firstString, objects, strings } from '../../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../../fhir/value.js';
import type { Release } from '../../catalogue/release.js';
import type { Standard } from '../../standard.js';
import { standards } from '../../standards.js';
import {
  type MessageContent,
  readParty,
  readPatient,
  type Segment,
  type StatedParty,
  type StatedPatient,
} from './content.js';
import { byType, idInReference, publicCodings, type Resolve } from './values.js';

/** The entity by which a Provenance names the message before its own. */
interface Predecessor {
  entity: FhirObject;
  /** The id of a FHIR message's header. */
  headerId?: string;
  /** The identifier of an EDIFACT or OIOXML letter. */
  letter?: FhirObject;
}

/** What one Provenance says of one sending. */
export interface Sending {
  provenance: Resource;
  headerId?: string;
  activity?: string;
  previous?: Predecessor;
  /** The identifiers of the segments that it added. */
  segments: FhirObject[];
}

export function readSending(provenance: Resource, resolve: Resolve): Sending {
  const headerIdOf = (reference: FhirObject | undefined): string | undefined => {
    if (typeof reference?.reference !== 'string') return undefined;
    const id = resolve(reference, provenance)?.id;
    return typeof id === 'string' ? id : idInReference(reference.reference);
  };
  const segments: FhirObject[] = [];
  let previous: Predecessor | undefined;
  for (const entity of objects(provenance.entity)) {
    const what = firstObject(entity.what);
    const identifier = isObject(what?.identifier) ? what.identifier : undefined;
    if (entity.role === 'source' && identifier) {
      segments.push(identifier);
    } else {
      const headerId = headerIdOf(what);
      previous ??= { entity, headerId, letter: headerId === undefined ? identifier : undefined };
    }
  }
  // MedCom's code systems ignore case.
  const activity = firstString(publicCodings(provenance.activity), 'code')?.toLowerCase();
  return { provenance, headerId: headerIdOf(firstObject(provenance.target)), activity, previous, segments };
}

interface ReadingOptions {
  references?: ReferenceIndex;
  /** Also follows a reference by its id alone, as one must to answer a message whose fullUrls are wrong. */
  lenient?: boolean;
}

function timeOf({ provenance }: Sending): number {
  return Date.parse(firstString(provenance.recorded) ?? '') || 0;
}

/** Of two sendings at one time, the one that follows something is the later. */
function latest(sendings: Sending[]): Sending | undefined {
  let found: Sending | undefined;
  for (const sending of sendings) {
    if (!found || timeOf(sending) > timeOf(found) || (timeOf(sending) === timeOf(found) && sending.previous))
      found = sending;
  }
  return found;
}

/** Any system's message, sound or not, in domain terms. It is read by following references, never by position. */
export class Message {
  readonly bundle: Resource;
  readonly header: Resource;
  readonly headerId: string | undefined;
  readonly event: string | undefined;
  /** The one that the event names. */
  readonly standard: Standard | undefined;
  readonly resources: Resource[];
  readonly ofType: (type: string) => readonly Resource[];
  readonly resolve: Resolve;
  readonly focus: Resource | undefined;
  readonly sendings: Sending[];
  /** The sending of this very message. Where a correction keeps the header's id, it is the latest of several. */
  readonly own: Sending | undefined;
  readonly #references: ReferenceIndex;
  #content?: MessageContent;

  constructor(
    bundle: Resource,
    header: Resource,
    { references = new ReferenceIndex(bundle), lenient }: ReadingOptions,
  ) {
    this.bundle = bundle;
    this.header = header;
    this.headerId = firstString(header.id);
    this.event = firstString(header.eventCoding, 'code');
    this.standard = standards.find(({ message }) => message && message.event === this.event);
    this.resources = entryResources(bundle);
    this.ofType = byType(this.resources);
    this.#references = references;
    this.resolve = (reference, from) =>
      references.resolve(reference, from) ?? (lenient ? this.#byId(reference) : undefined);
    this.focus = this.resolve(firstObject(header.focus), header);
    this.sendings = this.ofType('Provenance').map((provenance) => readSending(provenance, this.resolve));
    const isOwn = ({ provenance }: Sending): boolean =>
      objects(provenance.target).some(
        (target) => this.resolve(target, provenance) === header || this.isNamedBy(target),
      );
    this.own = latest(this.sendings.filter(isOwn));
  }

  get response(): { identifier?: string; code?: string } {
    const { response } = this.header;
    return { identifier: firstString(response, 'identifier'), code: firstString(response, 'code') };
  }

  get sender(): StatedParty {
    const { header } = this;
    return readParty(this.resolve(firstObject(header.sender), header), firstString(header.source, 'endpoint'));
  }

  get receiver(): StatedParty {
    return this.#destinations(false)[0] ?? {};
  }

  get copyReceivers(): StatedParty[] {
    return this.#destinations(true);
  }

  /** The primary receiver, and then those of copies. */
  get receivers(): StatedParty[] {
    return [...this.#destinations(false), ...this.copyReceivers];
  }

  get patient(): StatedPatient | undefined {
    const subject = this.follow(this.focus, 'subject').find(({ resourceType }) => resourceType === 'Patient');
    const node = subject ?? this.ofType('Patient')[0];
    return node && readPatient(node);
  }

  get content(): MessageContent {
    return (this.#content ??= this.standard?.message?.read?.(this) ?? {});
  }

  get segments(): Segment[] {
    return this.content.segments ?? [];
  }

  /** Its own sending or, in a message that has none, the latest. */
  get newest(): Sending | undefined {
    return this.own ?? latest(this.sendings);
  }

  /** The resources that the references at a path in `from` lead to. */
  follow(from: Resource | undefined, ...path: string[]): Resource[] {
    const targets = from ? objects(from, ...path).map((reference) => this.resolve(reference, from)) : [];
    return targets.filter((target) => target !== undefined);
  }

  /** The resources of one type that the header has in focus. */
  inFocus(type: string): Resource[] {
    return this.follow(this.header, 'focus').filter(({ resourceType }) => resourceType === type);
  }

  get headerUrl(): string | undefined {
    return this.#references.fullUrlOf(this.header);
  }

  /** Whether a reference, here or in a later message, is to this message's header. */
  isNamedBy(reference: FhirObject): boolean {
    const named = firstString(reference.reference) ?? firstString(reference.identifier, 'value');
    if (named === undefined) return false;
    return idInReference(named) === this.headerId || named.split('/_history/')[0] === this.headerUrl;
  }

  #destinations(copies: boolean): StatedParty[] {
    return objects(this.header.destination)
      .filter((destination) => strings(destination.extension, 'valueCoding', 'code').includes('cc') === copies)
      .map(({ receiver, endpoint }) => readParty(this.resolve(firstObject(receiver), this.header), endpoint));
  }

  #byId(reference: FhirValue | undefined): Resource | undefined {
    const url = firstString(reference, 'reference');
    if (url === undefined) return undefined;
    const type = /(\w+)\/[^/]+$/.exec(url.split('/_history/')[0] ?? '')?.[1];
    return (type === undefined ? this.resources : this.ofType(type)).find(({ id }) => id === idInReference(url));
  }
}

/** Gives `undefined` for anything but a Bundle with a MessageHeader. */
export function readMessage(resource: Resource | undefined, options: ReadingOptions = {}): Message | undefined {
  const header = resource?.resourceType === 'Bundle' ? entryResources(resource, 'MessageHeader')[0] : undefined;
  return resource && header && new Message(resource, header, options);
}

/** The message, if it has the outline of the release's own. Of anything else, the release's rules would say nonsense. */
export function messageIn(release: Release, resource: Resource, references?: ReferenceIndex): Message | undefined {
  const message =
    resource.type === 'message' && 'messaging' in release.pins ? readMessage(resource, { references }) : undefined;
  const fits =
    message?.header === message?.resources[0] && (!release.standard || release.standard === message?.standard);
  return fits ? message : undefined;
}

/** The sendings that added one of the segments with these identifiers, or all of them. */
export function sendingsOf({ sendings }: Message, ids?: string[]): Sending[] {
  return ids ? sendings.filter(({ segments }) => strings(segments, 'value').some((id) => ids.includes(id))) : sendings;
}
