import { createHash } from 'node:crypto';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { type Route, routesOf } from '../../profiles/catalogue/rule-routes.js';
import { sample } from '../arbitraries/basics.js';
import type { Site } from '../breakers/breaker.js';
import { addExample } from '../breakers/structural/example.js';
import { canGenerate, type Instance } from '../instances/arbitrary.js';
import { pinsIn } from '../options.js';
import { copier, type Host, sitesIn, surveyHost } from './draft.js';
import { type CaseOptions, isMessageSource, type Source, sourcesOf } from './sources.js';

/** A seed for one use, so that no two uses draw the same ids. */
export function seedFor(seed: number, use: string): number {
  return createHash('sha256').update(`${seed}/${use}`).digest().readInt32BE();
}

/** One host from each of a release's sources, made when it is first asked for. */
export class Hosts {
  readonly release: Release;
  readonly options: CaseOptions;
  readonly sources: Source[];
  readonly #generable = new Map<ProfileDefinition, boolean>();
  readonly #seed: number;
  readonly #hosts = new WeakMap<Source, Host>();
  readonly #messages = new Map<string, Source[]>();

  constructor(release: Release, options: CaseOptions, seed: number = 1) {
    this.release = release;
    this.options = options;
    this.sources = sourcesOf(release, options);
    this.#seed = seed;
  }

  survey(source: Source, instance: Instance): Host {
    return surveyHost(instance, this.release, source.subject);
  }

  /** An example may be invalid, and the kit cannot generate for every profile. */
  isUsable(source: Source): boolean {
    const { profile, varied } = source;
    if (profile && varied) {
      if (!this.#generable.has(profile)) this.#generable.set(profile, canGenerate(this.release, profile));
      if (!this.#generable.get(profile)) return false;
    }
    return this.hostOf(source).valid;
  }

  hostOf(source: Source): Host {
    let host = this.#hosts.get(source);
    if (host) return host;
    const seed = seedFor(this.#seed, `${this.release.id}/${source.subject}/${source.variant}`);
    host = this.survey(source, sample(source.instances(), seed));
    this.#hosts.set(source, host);
    if (!host.valid && source.varied) this.#blamePins(host);
    return host;
  }

  #blamePins({ findings, subject }: Host): void {
    if (!this.release.builtIn || !Object.values(pinsIn(this.options)).some(Boolean)) return;
    const { rule, message } = findings.find(({ severity }) => severity === 'error') ?? {};
    throw new UserError(`The pinned patient, party or author makes ${subject} break ${rule}: ${message}`);
  }

  *#grown(group: Source[], rule: string): Generator<Source> {
    for (const growth of routesOf(this.release, rule)) {
      const source = group.find((own) => this.isUsable(own) && gapOn(growth, this.hostOf(own)));
      if (!source) continue;
      const grown = { ...source, growth };
      this.#hosts.set(grown, grow(this.hostOf(source), growth));
      yield grown;
    }
  }

  /** The whole messages in which a rule has something to break. */
  messagesFor(rule: string): Source[] {
    let found = this.#messages.get(rule);
    if (found) return found;
    const [route] = routesOf(this.release, rule);
    const isFilled = ({ values }: Site): boolean => route?.kind === 'max' || values.length > 0;
    const fits = (source: Source): boolean =>
      this.isUsable(source) && (!route || sitesIn(this.hostOf(source), rule).some(isFilled));
    const messages = this.sources.filter((source) => isMessageSource(source, this.release));
    found = messages.filter(fits);
    if (found.length === 0) found = [...this.#grown(messages, rule)].filter(fits);
    this.#messages.set(rule, found);
    return found;
  }

  /** The sources to try for a rule, best first. Those that lack the rule's element are given it when no other has it. */
  *candidates(rule: string): Generator<Source> {
    const isOwn = (source: Source): boolean => rule.startsWith(`${source.subject}/`);
    const messages = this.sources.filter((source) => isMessageSource(source, this.release));
    const others = this.sources.slice(messages.length);
    const lastResorts: Source[] = [];
    for (const group of [messages, [...others.filter(isOwn), ...others.filter((source) => !isOwn(source))]]) {
      for (const source of group) if (this.isUsable(source)) yield source;
      for (const grown of this.#grown(group, rule)) {
        if (this.hostOf(grown).valid) yield grown;
        else lastResorts.push(grown);
      }
      if (this.options.messagesOnly && lastResorts.length === 0) return;
    }
    // A faulty profile may allow no valid value for an element, whose rules can be broken all the same.
    yield* lastResorts;
  }
}

/** The deepest element on a route that the host has room for but lacks. */
function gapOn({ steps }: Route, { sites }: Host): Site | undefined {
  const deepest = steps.findLast((step) => sites.has(step));
  return deepest && sites.get(deepest)?.find(({ values, element }) => values.length === 0 && element.max > 0);
}

/**
 * The host with the optional elements that lead to a rule, so that there is something to break.
 * It keeps the host's findings, so any fault in what was added counts as the breaker's.
 */
export function grow(host: Host, route: Route): Host {
  const gap = gapOn(route, host);
  if (!gap || !host.valid) return host;
  const copy = copier();
  const root = copy(host.resource);
  const wanted = route.kind === 'max' ? route.steps.slice(0, -1) : route.steps;
  const holder = copy(gap.holder);
  if (gap.element.base?.repeats === false) for (const { name } of gap.element.properties) delete holder[name];
  addExample(holder, gap.element, { definitions: host.release.definitions, root, wanted });
  return { ...surveyHost({ ...host, resource: root }, host.release, host.subject), findings: host.findings };
}
