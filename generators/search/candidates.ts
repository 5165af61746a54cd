import { baseType, isPrimitiveType, jsonKindOf } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { isAbsoluteUrl } from '../../fhir/references.js';
import { select } from '../../fhir/select.js';
import { type Concept, terminologyOf } from '../../fhir/terminology/terminology.js';
import { clone, type FhirValue, isObject, isResource } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { codedAs } from '../breakers/structural/example.js';
import { plainValue } from '../breakers/structural/plain-value.js';
import { foreignCode } from '../breakers/structural/values.js';
import type { InvariantClues } from './clues.js';

const mostSeeds = 3;
const seeds = new WeakMap<Release, Map<string, Map<string, FhirValue>>>();

function collectSeeds(value: FhirValue, type: string, found: Map<string, Map<string, FhirValue>>): void {
  if (!isObject(value)) return;
  const owner = isResource(value) ? value.resourceType : type;
  for (const name of Object.keys(value)) {
    const property = baseType(owner)?.properties.get(name);
    if (!property || property.type === 'Narrative') continue;
    const values = found.get(`${owner}.${name}`) ?? new Map<string, FhirValue>();
    found.set(`${owner}.${name}`, values);
    for (const item of select(value, name)) {
      const text = values.size < mostSeeds && property.type !== 'Resource' && JSON.stringify(item);
      // Its target would not come with it.
      if (text && !text.includes('"reference"')) values.set(text, item);
      collectSeeds(item, property.type, found);
    }
  }
}

/** What the package's examples have in an element. */
export function seedsFor(release: Release, owner: string, name: string): FhirValue[] {
  let found = seeds.get(release);
  if (!found) {
    seeds.set(release, (found = new Map()));
    for (const example of release.examples?.() ?? []) collectSeeds(example, 'Resource', found);
  }
  return [...(found.get(`${owner}.${name}`)?.values() ?? [])].map((value) => clone(value));
}

function conceptsOf({ texts, valueSets }: InvariantClues, { definitions }: Release): Concept[] {
  const terminology = terminologyOf(definitions);
  const codes = texts.filter((text) => !isAbsoluteUrl(text));
  const stated = texts.filter(isAbsoluteUrl).flatMap((system) => {
    const listed = [...(terminology.codeSystem(system)?.codes.keys() ?? [])].slice(0, 2);
    return [...codes, ...listed, foreignCode.code].map((code) => ({ system, code }));
  });
  const members = valueSets.flatMap((url) => terminology.expand(url)?.slice(0, 2) ?? []);
  return [...members, ...stated, ...codes.map((code) => ({ ...foreignCode, code })), foreignCode];
}

const longestText = 300;

function textsLike(text: string, { texts, numbers, names }: InvariantClues): string[] {
  const lengths = names.has('length') ? numbers.flatMap((n) => [n - 1, n, n + 1]).filter((n) => n <= longestText) : [];
  // One of these has the right check digit.
  const lastDigits = names.has('mod') ? [...'0123456789'].map((digit) => text.slice(0, -1) + digit) : [];
  return [
    ...texts,
    ...lastDigits,
    text.slice(0, -1),
    'andet',
    'X',
    `${text}0`,
    text.slice(1),
    ...lengths.map((length) => text.padEnd(length, '0').slice(0, length)),
    ...texts.flatMap((part) => [text.replace(part, ''), part + text, text + part]),
  ];
}

function timesLike(time: string, type: string): string[] {
  const others = ['1970', '2090'].map((year) => `${year}-01-15${time.slice(10)}`);
  return type === 'instant' ? others : [...others, time.slice(0, 10), time.slice(0, 4)];
}

/** What a primitive might be instead. */
export function primitivesFor(
  type: string,
  base: BaseElement | undefined,
  value: FhirValue,
  clues: InvariantClues,
  release: Release,
): FhirValue[] {
  const kind = jsonKindOf(type);
  if (kind === 'boolean') return [!value];
  if (kind === 'number') return [...clues.numbers.flatMap((n) => [n, n + 1, n - 1]), 0, -1, 100_000];
  const text = String(value);
  if (/^(?:date|dateTime|instant)$/.test(type)) return [plainValue(type), ...timesLike(text, type)];
  const allowed = base?.valueSet === undefined ? undefined : terminologyOf().expand(base.valueSet);
  if (allowed) {
    const codes = allowed.map(({ code }) => code);
    return [...codes.filter((code) => clues.texts.includes(code)), ...codes.slice(0, 4)];
  }
  const codes = clues.valueSets.length > 0 ? conceptsOf(clues, release).map(({ code }) => code) : [];
  return [...codes, ...textsLike(text, clues), plainValue(type)].filter((own) => own !== '');
}

/** New values of a type, made of the invariant's literals. */
export function valuesFor(type: string, base: BaseElement, clues: InvariantClues, release: Release): FhirValue[] {
  const plain = plainValue(type, base);
  if (isPrimitiveType(type)) return [plain, ...primitivesFor(type, base, plain, clues, release)];
  if (type === 'Coding' || type === 'CodeableConcept')
    return [...conceptsOf(clues, release).map((concept) => codedAs(type, concept)), plain];
  const urls = clues.texts.filter(isAbsoluteUrl);
  if (type === 'Extension') return [...urls.map((url) => ({ url, valueString: 'andet' })), plain];
  return [...(type === 'Identifier' ? urls.map((system) => ({ system, value: '4711' })) : []), plain];
}
