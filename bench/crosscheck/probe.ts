import type { Format } from '../../fhir/document.js';
import type { Release } from '../../profiles/catalogue/release.js';

/** One file for both validators. */
export interface Probe {
  id: string;
  ig: string;
  /** Set where `ig` is not built in. */
  release?: Release;
  profile?: string;
  /** The kit is not told the release, and must find it. */
  detect?: boolean;
  format: Format;
  content: string;
  /** The verdict that it was made to get, where it was made for one. */
  valid?: boolean;
  /** For a file that was broken on purpose: the rule, and the place that was changed. */
  broken?: { rule: string; path: string };
}
