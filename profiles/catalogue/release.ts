import type { Rule } from '../../fhir/finding.js';
import type { Definitions, ProfileDefinition } from '../../fhir/profile/definition.js';
import type { Resource } from '../../fhir/value.js';
import type { Standard } from '../standard.js';

/** One version of a guide with its pinned dependencies, built in or loaded from a package. */
export interface Release {
  /** Such as `core@4.0.0`. */
  id: string;
  guide: string;
  version: string;
  builtIn: boolean;
  /** The day on which its package was built, as YYYY-MM-DD. Absent for a release that was read from source. */
  published?: string;
  /** The version of each guide in it, its own too, by short name: `core`, `messaging`, `dk-core`, `terminology`. */
  pins: Readonly<Record<string, string>>;
  definitions: Definitions;
  /** Every profile in it, the guide's own first. */
  profiles(): ProfileDefinition[];
  /** The examples in its package. Absent for a built-in release. */
  examples?(): Resource[];
  /** The HL7 packages that it depends on and that were not found. What needs them is not checked. */
  missingPackages?: string[];
  /** Absent for a guide that others build on, and for a loaded one that the kit does not know. */
  standard?: Standard;
  /** Present when the guide defines a message. */
  message?: BundleProfiles;
  /** Present when the guide defines a document. */
  document?: BundleProfiles;
}

/** What a whole message or document is held to. */
interface BundleProfiles {
  /** The URL of the Bundle's profile. */
  profile: string;
  /** The profile that an entry of each resource type is held to, whether it declares it or not. */
  entryProfiles: Readonly<Record<string, string>>;
}

/** The profiles of a release's message or document, whichever it defines. */
export function wholeOf({ message, document }: Release): BundleProfiles | undefined {
  return message ?? document;
}

const laterChecks = ['fhir/full-url-relative', 'fhir/xhtml-anchor'];

/**
 * The rules that are only warnings in a release. HL7's validator let relative fullUrls and dead anchors pass until the
 * end of 2023, and guides built before then have both in all their example messages.
 */
export function toleratedRules(release: Release | undefined): readonly string[] | undefined {
  return release?.published !== undefined && release.published < '2024' ? laterChecks : undefined;
}

/** A rule with the severity that it has in a release. */
export function asAppliedIn(release: Release, rule: Rule): Rule {
  return toleratedRules(release)?.includes(rule.id) ? { ...rule, severity: 'warning' } : rule;
}

/** Whether its message is the answer to another. */
export function isAnswer({ standard }: Pick<Release, 'standard'>): boolean {
  return standard?.message?.isAnswer ?? false;
}
