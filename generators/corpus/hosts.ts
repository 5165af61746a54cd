import { createHash } from 'node:crypto';
import type fc from 'fast-check';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/release.js';
import { type Route, routesOf } from '../../profiles/rule-routes.js';
import type { Instance } from '../arbitraries/instances.js';
import { sample } from '../sample.js';
import { gapOn, grow } from './grow.js';
import { type Host, surveyHost } from './host.js';
import type { CaseOptions } from './options.js';
import { type Source, sourcesOf } from './sources.js';

/** A seed for one use, so that no two uses draw the same ids. */
export function seedFor(seed: number, use: string): number {
  return createHash('sha256').update(`${seed}/${use}`).digest().readInt32BE();
}

/** One host from each of a release's sources, made when it is first asked for. */
export class Hosts {
  readonly release: Release;
  readonly options: CaseOptions;
  readonly sources: Source[];
  readonly #seed: number;
  readonly #hosts = new Map<Source, Host>();

  constructor(release: Release, options: CaseOptions, seed: number = 1) {
    this.release = release;
    this.options = options;
    this.sources = sourcesOf(release, options);
    this.#seed = seed;
  }

  survey(source: Source, instance: Instance): Host {
    return surveyHost(instance, this.release, source.subject);
  }

  hostOf(source: Source): Host {
    let host = this.#hosts.get(source);
    if (host) return host;
    const seed = seedFor(this.#seed, `${this.release.id}/${source.subject}/${source.variant}`);
    host = this.survey(source, sample(source.instances(), seed));
    this.#hosts.set(source, host);
    if (!host.valid && source.varied && this.sources.includes(source)) this.#blamePins(host);
    return host;
  }

  #blamePins({ findings, subject }: Host): void {
    const { patient, sender, receiver } = this.options;
    if (!this.release.builtIn || !(patient ?? sender ?? receiver)) return;
    const { rule, message } = findings.find(({ severity }) => severity === 'error') ?? {};
    throw new UserError(`The pinned patient, sender or receiver makes ${subject} break ${rule}: ${message}`);
  }

  #grown(source: Source, route: Route): Source {
    const growAll = (instances: fc.Arbitrary<Instance>): fc.Arbitrary<Instance> =>
      instances.map((instance) => grow(this.survey(source, instance), route));
    const grown: Source = { ...source, instances: () => growAll(source.instances()), varied: undefined };
    this.#hosts.set(grown, this.survey(source, grow(this.hostOf(source), route)));
    return grown;
  }

  /** The valid sources to try for a rule, best first. Those that lack the rule's element are given it in the end. */
  *candidates(rule: string): Generator<Source> {
    const routes = routesOf(this.release, rule);
    const isMessage = ({ profile }: Source): boolean => profile?.url === this.release.message?.profile;
    const isOwn = (source: Source): boolean => rule.startsWith(`${source.subject}/`);
    const messages = this.sources.filter((source) => source.profile && isMessage(source));
    const others = this.sources.filter((source) => !messages.includes(source));
    for (const group of [messages, [...others.filter(isOwn), ...others.filter((source) => !isOwn(source))]]) {
      for (const source of group) if (this.hostOf(source).valid) yield source;
      for (const route of routes) {
        const source = group.find((own) => this.hostOf(own).valid && gapOn(route, this.hostOf(own)));
        const grown = source && this.#grown(source, route);
        if (grown && this.hostOf(grown).valid) yield grown;
      }
    }
  }
}
