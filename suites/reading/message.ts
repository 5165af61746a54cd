import { decodeContent } from '../../fhir/decode.js';
import { readDocument } from '../../fhir/document.js';
import { ReferenceIndex } from '../../fhir/references.js';
import { entryResources, firstString, objects, strings } from '../../fhir/select.js';
import type { FhirObject, FhirValue, Resource } from '../../fhir/value.js';
import { eventCodes, systems } from '../../profiles/codes/urls.js';
import { isEnvelope, unwrapEnvelope } from '../../profiles/envelope/index.js';
import type { Standard } from '../../profiles/release.js';

export interface StatedParty {
  organization?: Resource;
  sor?: string;
  gln?: string;
}

export function identifierIn(resource: FhirObject | undefined, ...wanted: string[]): string | undefined {
  return firstString(
    objects(resource, 'identifier').filter(({ system }) => wanted.includes(String(system))),
    'value',
  );
}

export function isDeceased({ deceasedBoolean, deceasedDateTime }: Resource): boolean {
  return deceasedBoolean === true || deceasedDateTime !== undefined;
}

/** Any system's message, read with none of the builders' code, so that a slip in them cannot hide here too. */
export class Message {
  readonly bundle: Resource;
  readonly header: Resource;
  private readonly references: ReferenceIndex;

  constructor(bundle: Resource, header: Resource) {
    this.bundle = bundle;
    this.header = header;
    this.references = new ReferenceIndex(bundle);
  }

  get headerId(): string | undefined {
    return firstString(this.header, 'id');
  }

  get standard(): Standard | undefined {
    const event = firstString(this.header, 'eventCoding', 'code');
    return (Object.keys(eventCodes) as Standard[]).find((standard) => eventCodes[standard] === event);
  }

  get response(): { identifier?: string; code?: string } {
    const { header } = this;
    return { identifier: firstString(header, 'response', 'identifier'), code: firstString(header, 'response', 'code') };
  }

  get sender(): StatedParty {
    return this.partyAt(this.header.sender);
  }

  get receiver(): StatedParty {
    return this.receivers('primary')[0] ?? {};
  }

  receivers(use: 'primary' | 'cc'): StatedParty[] {
    return objects(this.header, 'destination')
      .filter(
        (destination) => strings(destination, 'extension', 'valueCoding', 'code').includes('cc') === (use === 'cc'),
      )
      .map((destination) => this.partyAt(destination.receiver));
  }

  /** The Provenance of this exchange, among those of the thread. A kept header id gives several, and then the latest. */
  get provenance(): Resource | undefined {
    const timeOf = (provenance: Resource): number => Date.parse(firstString(provenance, 'recorded') ?? '') || 0;
    return this.all('Provenance')
      .filter((provenance) => objects(provenance, 'target').some((target) => this.isNamedBy(target)))
      .sort((a, b) => timeOf(a) - timeOf(b) || objects(a, 'entity').length - objects(b, 'entity').length)
      .at(-1);
  }

  all(type: string): Resource[] {
    return entryResources(this.bundle, type);
  }

  /** The resources of one type that the header has in focus. */
  focus(type: string): Resource[] {
    return this.follow(this.header, 'focus').filter(({ resourceType }) => resourceType === type);
  }

  /** The resources that the references at a path in `from` lead to. */
  follow(from: Resource | undefined, ...path: string[]): Resource[] {
    return from ? this.resolve(objects(from, ...path), from) : [];
  }

  resolve(references: FhirObject[], from: Resource): Resource[] {
    return references.flatMap((reference) => this.references.resolve(reference, from) ?? []);
  }

  /** Whether a reference, here or in a later message, is to this message's header. */
  isNamedBy(reference: FhirValue | undefined): boolean {
    const url = firstString(reference, 'reference')?.replace(/\/_history\/.*/, '');
    const named = url ?? firstString(reference, 'identifier', 'value');
    if (named === undefined) return false;
    return named === this.references.fullUrlOf(this.header) || named.split(/[/:]/).at(-1) === this.headerId;
  }

  private partyAt(reference: FhirValue | undefined): StatedParty {
    const [organization] = this.resolve(objects(reference), this.header);
    const gln = identifierIn(organization, systems.gln, systems.glnSince350);
    return { organization, sor: identifierIn(organization, systems.sor), gln };
  }
}

export function messageOf(resource: Resource | undefined): Message | undefined {
  const header = resource?.resourceType === 'Bundle' ? entryResources(resource, 'MessageHeader')[0] : undefined;
  return resource && header && new Message(resource, header);
}

/** Nothing, unless the content is a Bundle with a MessageHeader, bare or in an envelope. */
export function readMessage(content: string | Uint8Array): Message | undefined {
  const decoded = decodeContent(content);
  const inner = isEnvelope(decoded.text) ? unwrapEnvelope(decoded.text).content : decoded;
  return inner && messageOf(readDocument(inner).resource);
}
