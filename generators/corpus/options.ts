import type { Format } from '../../fhir/document.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import type { Resource } from '../../fhir/value.js';
import type { Pins } from '../options.js';

/** What narrows the cases of a release. */
export interface CaseOptions extends Pins {
  /** Only cases that start from an instance of this profile. */
  profile?: ProfileDefinition;
  /** Wraps each message in a VANSEnvelope, and leaves out what is no message. */
  envelope?: boolean;
  /** Instances to start from where the kit cannot generate any. By default, a loaded package's own examples. */
  examples?: Resource[];
}

export interface CorpusOptions extends CaseOptions {
  /** Both by default. */
  formats?: Format[];
  /** 1 by default. It changes the contents, never the ids. */
  seed?: number;
  /** Only the broken cases of these rules. */
  rules?: string[];
  /** Counts valid instances and rules, since how many cases a rule has is not known beforehand. */
  onProgress?(done: number, total: number): void;
}

export const bothFormats: readonly Format[] = ['json', 'xml'];
