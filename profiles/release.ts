import type { Definitions, ProfileDefinition } from '../fhir/profile/definition.js';
import type { Resource } from '../fhir/value.js';

export type Standard = 'carecommunication' | 'acknowledgement' | 'hospitalnotification' | 'homecareobservation';

/** One version of a guide with its pinned dependencies, built in or loaded from a package. */
export interface Release {
  /** Such as `carecommunication@5.0.2`. */
  id: string;
  guide: string;
  version: string;
  builtIn: boolean;
  /** The day on which its package was built, as YYYY-MM-DD. */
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
  /** Present when the guide defines a message. */
  message?: {
    /** Absent for a loaded guide whose message the kit does not know. */
    standard?: Standard;
    /** The URL of the Bundle's profile. */
    profile: string;
    /** The profile that an entry of each resource type is held to, whether it declares it or not. */
    entryProfiles: Readonly<Record<string, string>>;
  };
}
