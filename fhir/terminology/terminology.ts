import { storedCanonical } from '../base/store.js';
import { withoutVersion } from '../canonical.js';
import type { CodeSystem, Definitions, ValueSet, ValueSetInclude } from '../profile/definition.js';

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
