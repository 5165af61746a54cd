import type { Format } from '../../fhir/document.js';
import type { Finding, Layer, Severity } from '../../fhir/finding.js';

/** What the manifest says of a case. */
export interface CaseFacts {
  /** The same in every run and version, such as `carecommunication@5.0.2/bdl-7/json`. */
  id: string;
  /** Relative to the manifest, with `/` between folders. */
  file: string;
  ig: string;
  /** The URL of the profile that the root resource is held to; absent for a `collection` Bundle around an instance. */
  profile?: string;
  /** The name of the profile that the case was made for. */
  subject: string;
  format: Format;
  /** The file is a whole message, which a receiver could be sent. */
  message: boolean;
  /** The file is a VANSEnvelope around a message in `format`. */
  envelope?: true;
  /** The verdict without `--strict`, which neither a written rule nor a warning changes. */
  valid: boolean;
  rule?: string;
  layer?: Layer;
  severity?: Severity;
  /** The place that was broken, in the form of a finding's path. */
  path?: string;
  /** The other rules that the same change breaks. */
  alsoBreaks?: string[];
  description: string;
}

export interface CaseFile {
  file: string;
  /** Bytes only where the fault is the encoding itself. */
  content: string | Uint8Array;
}

/** A valid or broken fixture, with the verdict that it must get. */
export interface Case extends CaseFacts, CaseFile {
  /** What the kit's validator says of it. */
  findings: Finding[];
  /** For a rule across messages: the valid messages that came before it, oldest first. */
  earlier?: CaseFile[];
}
