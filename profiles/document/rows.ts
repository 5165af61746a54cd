import {
  called,
  type Fact,
  fixed,
  follows,
  inNarrative,
  mustSupport,
  pattern,
  type ProfileTable,
  type Rows,
  slicedBy,
} from '../catalogue/table.js';
import { since, type Versioned } from '../catalogue/versions.js';
import { xdsUrl } from './codes.js';
import { ofMajorVersion, timeWithZone } from './invariants.js';

/** Document 2 builds on Core 4, and has obligations. */
export function inSecond<T = Fact>(...facts: Versioned<NoInfer<T>>[]): Versioned<T> {
  return since<T>('2.0.0', ...facts);
}

/** The same facts about several parts of one element. `what` is that element in words. */
export function partRows(id: string, what: string, parts: string, ...facts: Versioned<Fact>[]): Rows {
  return Object.fromEntries(
    parts.split(' ').map((part) => [`${id}.${part}`, [...facts, called(`the ${part} of ${what}`)]]),
  );
}

/** The one business identifier that Document 2 gives a resource. */
export function identifiedRows(whose: string): Rows {
  const fixes = { min: 'Add an identifier with a system and a value, and keep it the same in every later document.' };
  return {
    identifier: [inSecond('1..1', mustSupport, called(`${whose} identifier`, fixes))],
    'identifier.system': [inSecond('1..', mustSupport, called(`the system of ${whose} identifier`))],
    'identifier.value': [inSecond('1..', mustSupport, called(`the value of ${whose} identifier`))],
  };
}

/** What a standard's Bundle adds: an entry for its own Composition. */
export function compositionEntryRows(composition: ProfileTable): Rows {
  return {
    entry: [slicedBy('type', '$this.resource')],
    [`entry:${composition.id}`]: ['1..1', mustSupport, called("the Composition's entry")],
    [`entry:${composition.id}.resource`]: [follows(composition), called("the document's Composition")],
  };
}

/** A code as a profile fixes it. */
export interface FixedCoding {
  system: string;
  code: string;
  display: string;
}

export function clinicalReport(): FixedCoding {
  return { system: xdsUrl('CodeSystem', 'ihe-classcode'), code: '001', display: 'Klinisk rapport' };
}

function codingRows(id: string, { system, code, display }: FixedCoding, demand: (value: string) => Fact): Rows {
  return { [`${id}.system`]: [demand(system)], [`${id}.code`]: [demand(code)], [`${id}.display`]: [demand(display)] };
}

/** What the Compositions of the standards on Document 2 have in common. */
export function reportRows(version: string, type: FixedCoding): Rows {
  return {
    'meta.profile': [ofMajorVersion(Number.parseInt(version, 10))],
    language: [fixed('da')],
    ...codingRows('type.coding', type, fixed),
    category: ['1..'],
    ...codingRows('category.coding', clinicalReport(), pattern),
    confidentiality: [fixed('N')],
    'event.period.start': [timeWithZone()],
    'event.period.end': [timeWithZone()],
  };
}

/** An Observation that carries one file. `slice` is DK Core's name for the system of its code. */
export function carrierRows(what: string, contentType: string, slice: string, { code, display }: FixedCoding): Rows {
  const [file, coding] = ['extension:valueAttachment', `code.coding:${slice}`];
  const fixes = { min: `Add the valueAttachment extension, with ${what} as base64.` };
  return {
    extension: ['1..', called("the observation's extension", fixes)],
    [file]: ['1..1', mustSupport, called(`the extension with ${what}`, fixes)],
    [`${file}.url`]: [mustSupport],
    [`${file}.value[x]`]: ['1..', mustSupport, called(`the attachment with ${what}`)],
    [`${file}.value[x].contentType`]: [
      '1..',
      fixed(contentType),
      mustSupport,
      inNarrative,
      called(`the type of ${what}`),
    ],
    [`${file}.value[x].data`]: ['1..', mustSupport, called(`the data of ${what}`)],
    status: [pattern('final')],
    'code.coding': ['1..', called("the coding of the observation's code")],
    [coding]: ['1..', mustSupport],
    [`${coding}.system`]: [mustSupport, inNarrative],
    [`${coding}.code`]: [fixed(code), mustSupport, inNarrative],
    [`${coding}.display`]: [
      '1..',
      fixed(display),
      mustSupport,
      inNarrative,
      called("the display of the observation's code"),
    ],
  };
}
