import type { GuideName } from './codes/urls.js';
import type { ProfileTable } from './table.js';

/** A guide in all its built-in versions. */
export interface Guide {
  name: GuideName;
  /** Each version with the versions that its package depends on, newest first. */
  versions: Record<string, Readonly<Record<string, string>>>;
  profiles: ProfileTable[];
  /** Present when the guide defines a message. */
  message?: {
    bundle: ProfileTable;
    /** What an entry of each one's type is held to. Of two for one type, the first that the release has. */
    entries: ProfileTable[];
  };
}
