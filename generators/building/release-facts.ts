import { allElements, compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { type Concept, terminologyOf } from '../../fhir/terminology/terminology.js';
import type { FhirObject } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import { guideBase } from '../../profiles/codes/urls.js';

/** What builders ask of a release. They read its facts and not its version, so they also fit a loaded one. */
export class ReleaseFacts {
  readonly release: Release;
  readonly #profiles = new Map<string, ProfileDefinition>();
  readonly #elements = new Map<ProfileDefinition, Map<string, ProfileElement>>();

  constructor(release: Release) {
    this.release = release;
    for (const profile of release.profiles().toReversed()) this.#profiles.set(profile.name, profile);
  }

  has(profileName: string): boolean {
    return this.#profiles.has(profileName);
  }

  profile(name: string): ProfileDefinition {
    const profile = this.#profiles.get(name);
    if (!profile) throw new UserError(`${this.release.id} has no profile ${name}, which the generator needs.`);
    return profile;
  }

  /** The profile that the release's message or document, or an entry of that type in it, is held to. */
  profileOf(type: string): ProfileDefinition | undefined {
    const whole = wholeOf(this.release);
    return this.release.definitions.profile((type === 'Bundle' ? whole?.profile : whole?.entryProfiles[type]) ?? '');
  }

  /** What an instance declares. Where a profile has a rule on that, it is the major and minor version that it wants. */
  canonicalOf(profile: ProfileDefinition): string {
    const meta = compileProfile(profile).root.children.find(({ name }) => name === 'meta');
    if (!meta?.children.some(({ name, invariants }) => name === 'profile' && invariants.length > 0)) return profile.url;
    const { pins, version } = this.release;
    const own = Object.entries(pins).find(([guide]) => profile.url.startsWith(guideBase(guide)))?.[1] ?? version;
    return `${profile.url}|${own.split('.', 2).join('.')}`;
  }

  element(profileName: string, id: string): ProfileElement | undefined {
    const profile = this.profile(profileName);
    let elements = this.#elements.get(profile);
    if (!elements) {
      elements = new Map(allElements(compileProfile(profile).root).map((element) => [element.id, element]));
      this.#elements.set(profile, elements);
    }
    return elements.get(id);
  }

  requires(profileName: string, id: string): boolean {
    return (this.element(profileName, id)?.min ?? 0) > 0;
  }

  fixedText(profileName: string, id: string): string | undefined {
    const element = this.element(profileName, id);
    const value = element?.fixed ?? element?.pattern;
    return typeof value === 'string' ? value : undefined;
  }

  concepts(valueSetUrl: string): Concept[] {
    return terminologyOf(this.release.definitions).expand(valueSetUrl) ?? [];
  }

  codes(valueSetUrl: string): string[] {
    return this.concepts(valueSetUrl).map(({ code }) => code);
  }

  /** `what` names the code for the user, such as `category`. */
  coding(valueSetUrl: string, code: string, what: string): FhirObject {
    const concept = this.concepts(valueSetUrl).find((candidate) => candidate.code === code);
    if (concept) return { system: concept.system, code };
    const known = this.codes(valueSetUrl).join(', ');
    throw new UserError(`${this.release.id} has no ${what} "${code}". It has ${known}.`);
  }
}

const guides = new WeakMap<Release, ReleaseFacts>();

export function releaseFacts(release: Release): ReleaseFacts {
  let guide = guides.get(release);
  if (!guide) guides.set(release, (guide = new ReleaseFacts(release)));
  return guide;
}
