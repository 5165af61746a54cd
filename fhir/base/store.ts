import { readFileSync } from 'node:fs';
import { packagePath } from '../../io/package-root.js';
import type { ValueSet } from '../profile/definition.js';
import type { BaseElement } from './types.js';

/** Base R4 as the build derives it. Each file is read when it is first needed. */
export const storeFolder: string = packagePath('data/r4');

export interface StoredType {
  elements: BaseElement[];
  /** The keys of the error invariants on the type itself, apart from those that every element or resource has. */
  invariants: string[];
}

/** A resource with its backbone elements, or all the datatypes, by name. */
export type StoredTypes = Record<string, StoredType>;

/** R4's own words for an invariant, and its FHIRPath. They are stored under the type's name, a space and the key. */
export interface StoredInvariant {
  human: string;
  expression: string;
}

export interface StoredCanonical {
  valueSet?: ValueSet;
  codeSystem?: { complete: boolean; codes: Record<string, string>; children?: Record<string, string[]> };
  /** One of R4's own profiles or extensions is stored in the file of this name. */
  profile?: string;
}

const shardCount = 256;
const shards = new Map<string, Map<string, StoredCanonical>>();

export function readStoreFile<T>(name: string): T {
  return JSON.parse(readFileSync(`${storeFolder}/${name}.json`, 'utf8')) as T;
}

export function shardNames(): string[] {
  return Array.from({ length: shardCount }, (_, index) => `canonicals/${index}`);
}

/** Canonicals are spread over files by a hash of their URL, so that a look-up needs no index. */
export function shardOf(url: string): string {
  let hash = 0;
  for (let index = 0; index < url.length; index++) hash = (hash * 31 + url.charCodeAt(index)) % 65_521;
  return `canonicals/${hash % shardCount}`;
}

export function isHl7Url(url: string): boolean {
  return url.startsWith('http://hl7.org/fhir/') || url.startsWith('http://terminology.hl7.org/');
}

/** R4 also defines two extensions in the name of SMART. */
export function mayBeStored(url: string): boolean {
  return isHl7Url(url) || url.startsWith('http://fhir-registry.smarthealthit.org/');
}

export function storedCanonical(url: string): StoredCanonical | undefined {
  if (!mayBeStored(url)) return undefined;
  const name = shardOf(url);
  let shard = shards.get(name);
  if (!shard) {
    shard = new Map(Object.entries(readStoreFile<Record<string, StoredCanonical>>(name)));
    shards.set(name, shard);
  }
  return shard.get(url);
}
