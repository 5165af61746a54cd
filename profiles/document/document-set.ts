import { type Finding, findingOf } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import { entryResources, firstString, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { Release } from '../catalogue/release.js';
import { fingerprint } from '../messaging/across/facts.js';
import { addTo } from '../messaging/reading/values.js';
import {
  type Attributes,
  attributesOfDocument,
  attributesOfMetadata,
  bareId,
  disagreements,
  type DocumentFile,
} from './metadata-check.js';
import { type ClinicalDocument, readClinicalDocument } from './reading.js';
import { setRules } from './written-rules.js';

interface Known {
  file: string;
  attributes: Attributes;
  /** What a document and its metadata may be matched by, the surest first. */
  keys: string[];
}

interface KnownDocument extends Known {
  identifier?: string;
  /** The same in JSON and XML. */
  content: number;
}

interface KnownMetadata extends Known {
  path: string;
}

/** The metadata in a file: a DocumentReference alone, or those in a Bundle that is neither a message nor a document. */
export function metadataIn(resource: Resource | undefined): Resource[] {
  if (resource?.resourceType === 'DocumentReference') return [resource];
  const isCarrier = resource?.resourceType === 'Bundle' && resource.type !== 'message' && resource.type !== 'document';
  return isCarrier ? entryResources(resource, 'DocumentReference') : [];
}

function valuesIn(value: unknown, name: string = ''): string[] {
  if (name === 'div') return [];
  if (typeof value !== 'object' || value === null) return [`${name}=${String(value)}`];
  return Object.entries(value).flatMap(([key, child]) => valuesIn(child, key));
}

function contentOf({ bundle }: ClinicalDocument): number {
  return fingerprint(valuesIn(bundle).sort().join());
}

function keysOf(ids: (string | undefined)[], { patientId }: Attributes): string[] {
  return [
    ...ids.flatMap((id) => bareId(id) ?? []),
    ...(patientId === undefined ? [] : [`patient/${patientId}`]),
    'any',
  ];
}

/** Checks the rules across documents, and each DocumentReference against the document that it describes. */
export class DocumentSet {
  readonly #documents: KnownDocument[] = [];
  readonly #metadata: KnownMetadata[] = [];

  /** Anything else than a MedCom document or a DocumentReference is ignored. */
  add(file: string, resource: Resource, release: Release | undefined, read?: DocumentFile): void {
    const document = release?.document && readClinicalDocument(resource);
    if (document) {
      const { uniqueId, identifier } = document;
      const attributes = attributesOfDocument(document, release, read);
      const keys = keysOf([uniqueId, firstString(resource.id), identifier], attributes);
      this.#documents.push({ file, attributes, keys, identifier: bareId(identifier), content: contentOf(document) });
    }
    for (const node of metadataIn(resource)) {
      const attributes = attributesOfMetadata(node, resource);
      const keys = keysOf([attributes.uniqueId, ...strings(node.identifier, 'value')], attributes);
      this.#metadata.push({ file, attributes, keys, path: new Paths(resource).of({ node }) });
    }
  }

  /** Each metadata's document. Without a shared id, it is the only one left of that patient, or the only one left of all. */
  #pairs(): Map<KnownMetadata, KnownDocument> {
    const pairs = new Map<KnownMetadata, KnownDocument>();
    const isId = (key: string): boolean => key !== 'any' && !key.startsWith('patient/');
    const byKey = <Item extends Known>(items: Item[]): Map<string, Item[]> => {
      const groups = new Map<string, Item[]>();
      for (const item of items) for (const key of new Set(item.keys)) addTo(groups, key, item);
      return groups;
    };
    const documents = byKey(this.#documents);
    for (const metadata of this.#metadata) {
      const faults = ({ attributes }: Known): number => disagreements(attributes, metadata.attributes).length;
      const named = metadata.keys.filter(isId).flatMap((key) => documents.get(key) ?? []);
      const [best] = named.toSorted((a, b) => faults(a) - faults(b));
      if (best) pairs.set(metadata, best);
    }
    const taken = new Set(pairs.values());
    const left = byKey(this.#documents.filter((one) => !taken.has(one)));
    for (const [key, [metadata, second]] of byKey(this.#metadata.filter((one) => !pairs.has(one)))) {
      const [document, other] = left.get(key) ?? [];
      if (metadata && document && !second && !other) pairs.set(metadata, document);
    }
    return pairs;
  }

  /** By file. */
  findings(): Map<string, Finding[]> {
    const byFile = new Map<string, Finding[]>();
    const first = new Map<string | undefined, KnownDocument>();
    const timeOf = ({ attributes }: Known): number => Date.parse(attributes.creationTime ?? '') || 0;
    for (const document of this.#documents.toSorted((a, b) => timeOf(a) - timeOf(b) || (a.file < b.file ? -1 : 1))) {
      const earlier = first.get(document.identifier);
      if (!earlier) first.set(document.identifier, document);
      if (!earlier || document.identifier === undefined || earlier.content === document.content) continue;
      const message = `The Bundle has the same identifier as another document, in ${earlier.file}.`;
      addTo(byFile, document.file, findingOf(setRules.identifierReused, 'Bundle.identifier', message));
    }
    for (const [{ file, path, attributes }, document] of this.#pairs()) {
      for (const { element, message } of disagreements(document.attributes, attributes))
        addTo(byFile, file, findingOf(setRules.metadata, `${path}.${element}`, `${message}, in ${document.file}.`));
    }
    return byFile;
  }

  /** What a report must say was not checked. */
  notes(): string[] {
    const pairs = this.#pairs();
    const described = new Set(pairs.values());
    const [alone] = this.#metadata.filter((one) => !pairs.has(one));
    const bare = this.#documents.length - described.size;
    return [
      alone &&
        `Not checked: whether the metadata in ${alone.file}${this.#metadata.length - pairs.size > 1 ? ' and others' : ''} agrees with its document, which was not found.`,
      bare > 0 &&
        `Not checked: the XDS metadata of ${bare === 1 ? '1 document' : `${bare} documents`}. Put it beside each as a DocumentReference.`,
      this.#documents.length > 0 && 'Not checked: the XDS transport, which the kit does not speak.',
    ].filter((note) => typeof note === 'string');
  }
}
