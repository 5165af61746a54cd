import { quantityTypes } from '../base/model.js';
import { storedCanonical } from '../base/store.js';
import { shortName, withoutVersion } from '../canonical.js';
import type { FaultList } from '../faults.js';
import type { Place, Rule } from '../finding.js';
import type { CodeSystem, Definitions, ValueSet, ValueSetInclude } from '../profile/definition.js';
import { objects } from '../select.js';
import { type FhirObject, type FhirValue, isObject } from '../value.js';
import { listOf, quote, words } from '../wording.js';

export interface Concept {
  system: string;
  code: string;
  display?: string;
}

/** Code systems that are a grammar, not a list. R4 lets three short names stand for its own MIME types. */
const grammars = new Map<string, RegExp>([
  ['urn:ietf:bcp:13', /^(?:[\w!#$&^.+-]+\/[\w!#$&^.+-]+\s*(;.*)?|xml|json|ttl)$/],
]);

interface Members {
  systemsByCode: Map<string, string[]>;
  concepts: Concept[];
  /** Systems that it takes in without listing their codes. */
  wholeSystems: Set<string>;
  /** Systems of which the value set may hold more codes than are listed here. */
  openSystems: Set<string>;
  /** Some part of the value set is not known at all. */
  unknown: boolean;
}

/** Answers what can be answered offline about codes, from a guide's definitions and base R4's. */
export class Terminology {
  readonly #definitions: Definitions;
  readonly #members = new Map<string, Members>();
  readonly #baseSystems = new Map<string, CodeSystem>();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  codeSystem(url: string): CodeSystem | undefined {
    const known = this.#definitions.codeSystem(url) ?? this.#baseSystems.get(url);
    const stored = known ? undefined : storedCanonical(url)?.codeSystem;
    if (!stored) return known;
    const system = { url, complete: stored.complete, codes: new Map(Object.entries(stored.codes)) };
    this.#baseSystems.set(url, system);
    return system;
  }

  /** A code as its system spells it, if the system lists it. */
  listedCode({ codes, ignoresCase }: CodeSystem, code: string): string | undefined {
    if (codes.has(code)) return code;
    const lower = code.toLowerCase();
    return ignoresCase ? [...codes.keys()].find((listed) => listed.toLowerCase() === lower) : undefined;
  }

  valueSet(url: string): ValueSet | undefined {
    return this.#definitions.valueSet(url) ?? storedCanonical(url)?.valueSet;
  }

  /** `system` is absent for a plain `code`. The answer is `undefined` when it cannot be told offline. */
  contains(valueSetUrl: string, system: string | undefined, code: string): boolean | undefined {
    const { systemsByCode, concepts, wholeSystems, openSystems, unknown } = this.#membersOf(valueSetUrl);
    const systems = systemsByCode.get(code);
    if (systems && (system === undefined || systems.includes(system))) return true;
    const lower = code.toLowerCase();
    const inOtherCase = concepts.filter(
      (concept) => concept.code.toLowerCase() === lower && concept.system === (system ?? concept.system),
    );
    // HL7's validator takes a code that the value set itself lists only as it is spelt there.
    if (inOtherCase.some(({ system: own }) => wholeSystems.has(own) && this.codeSystem(own)?.ignoresCase)) return true;
    let undecided = unknown;
    for (const open of openSystems) {
      if (system !== undefined && system !== open) continue;
      const grammar = grammars.get(open);
      if (grammar?.test(code)) return true;
      if (!grammar) undecided = true;
    }
    return undecided ? undefined : false;
  }

  /** Every concept of a value set, or `undefined` when they cannot all be listed. */
  expand(valueSetUrl: string): Concept[] | undefined {
    const { concepts, openSystems, unknown } = this.#membersOf(valueSetUrl);
    return unknown || openSystems.size > 0 ? undefined : concepts;
  }

  #membersOf(canonical: string): Members {
    const known = this.#members.get(canonical);
    if (known) return known;
    const members: Members = {
      systemsByCode: new Map(),
      concepts: [],
      wholeSystems: new Set(),
      openSystems: new Set(),
      unknown: true,
    };
    // Registered first, so that value sets which import each other end as unknown.
    this.#members.set(canonical, members);
    const valueSet = this.valueSet(withoutVersion(canonical));
    if (!valueSet) return members;
    const imported = (valueSet.imports ?? []).map((url) => this.#membersOf(url));
    const excluded = valueSet.exclude ?? [];
    members.unknown = imported.some(({ unknown }) => unknown);
    members.openSystems = new Set(imported.flatMap(({ openSystems }) => [...openSystems]));
    const whole = valueSet.include.filter(({ codes, namesEach }) => !codes && !namesEach).map(({ system }) => system);
    members.wholeSystems = new Set([...whole, ...imported.flatMap(({ wholeSystems }) => [...wholeSystems])]);
    const included = valueSet.include.flatMap((include) => this.#conceptsOf(include, members.openSystems));
    for (const concept of [...included, ...imported.flatMap(({ concepts }) => concepts)]) {
      const { system, code } = concept;
      const exclusion = excluded.find((part) => part.system === system && (part.codes?.includes(code) ?? true));
      const systems = members.systemsByCode.get(code) ?? [];
      if (exclusion?.filtered) members.openSystems.add(system);
      if (exclusion || systems.includes(system)) continue;
      members.systemsByCode.set(code, [...systems, system]);
      members.concepts.push(concept);
    }
    return members;
  }

  #conceptsOf({ system, codes, filtered }: ValueSetInclude, openSystems: Set<string>): Concept[] {
    const codeSystem = this.codeSystem(system);
    if (filtered || !(codes || codeSystem?.complete)) openSystems.add(system);
    const listed = codes ?? (filtered ? [] : [...(codeSystem?.codes.keys() ?? [])]);
    return listed.map((code) => ({ system, code, display: codeSystem?.codes.get(code) || undefined }));
  }
}

export const noDefinitions: Definitions = {
  profile: () => undefined,
  valueSet: () => undefined,
  codeSystem: () => undefined,
};

const terminologies = new WeakMap<Definitions, Terminology>();

export function terminologyOf(definitions: Definitions = noDefinitions): Terminology {
  let terminology = terminologies.get(definitions);
  if (!terminology) terminologies.set(definitions, (terminology = new Terminology(definitions)));
  return terminology;
}

const mostCodesListed = 25;

function codingsOf(value: FhirObject): FhirObject[] {
  return value.coding === undefined ? [value] : objects(value, 'coding');
}

/** For a code, Coding, Quantity or CodeableConcept; `undefined` when it cannot be told offline. */
export function isMember(
  terminology: Terminology,
  value: FhirValue | undefined,
  valueSet: string,
): boolean | undefined {
  if (typeof value === 'string') return terminology.contains(valueSet, undefined, value);
  if (!isObject(value)) return false;
  let member: boolean | undefined = false;
  for (const { system, code } of codingsOf(value)) {
    if (typeof code !== 'string') continue;
    const answer = terminology.contains(valueSet, typeof system === 'string' ? system : '', code);
    if (answer) return true;
    if (answer === undefined) member = undefined;
  }
  return member;
}

const bindableTypes = new Set([
  ...words('code string uri url canonical Coding CodeableConcept Quantity'),
  ...quantityTypes,
]);

/** A binding on a choice says nothing of its other types. */
export function isBindable(type: string): boolean {
  return bindableTypes.has(type);
}

function isWellFormed({ system, code }: FhirObject): boolean {
  return [system, code].every((text) => typeof text === 'string' && text === text.trim());
}

function hasCode(value: FhirValue | undefined): boolean {
  return typeof value === 'string' || (isObject(value) && codingsOf(value).some(({ code }) => code !== undefined));
}

/** Says why a value is not in a value set, and which codes are. */
function explainNonMember(terminology: Terminology, value: FhirValue | undefined, valueSet: string): string {
  const concepts = terminology.expand(valueSet) ?? [];
  const codes = [...new Set(concepts.map(({ code }) => code))];
  const choices = codes.length > 0 && codes.length <= mostCodesListed ? ` It has ${listOf(codes, 'and')}.` : '';
  const name = shortName(valueSet);
  const coding = isObject(value) ? codingsOf(value).find(({ code }) => code !== undefined) : { code: value };
  if (coding?.code === undefined) return `There is no code, but one from the value set ${name} is needed.${choices}`;
  const right = isObject(value) ? concepts.find(({ code }) => code === coding.code) : undefined;
  if (!right) return `The code ${quote(coding.code)} is not in the value set ${name}.${choices}`;
  const given = coding.system === undefined ? 'has no system' : `has the system ${quote(coding.system)}`;
  return `The code ${quote(coding.code)} ${given}, but belongs to ${right.system}.`;
}

/** The rule's severity tells a required binding from an extensible one, which a value without a code does not break. */
export function checkBinding(
  { faults, terminology }: { faults: FaultList; terminology: Terminology },
  rule: Rule,
  valueSet: string,
  value: FhirValue | undefined,
  place: Place,
): void {
  if (rule.severity !== 'error' && !hasCode(value)) return;
  const member = isMember(terminology, value, valueSet);
  if (member === false) {
    // A Coding has one system and one code, so a fault in either is the cause. So is half a coding in a concept.
    const isCause = isObject(value) && (value.coding === undefined || !codingsOf(value).some(isWellFormed));
    const followed = isCause ? [place] : undefined;
    faults.report({ rule, rank: 'value', place, message: explainNonMember(terminology, value, valueSet), followed });
  }
  if (member === undefined) faults.notChecked(rule.id, place, undecidedReason(valueSet));
}

function undecidedReason(valueSet: string): string {
  return `The value set ${shortName(valueSet)} cannot be listed offline.`;
}
