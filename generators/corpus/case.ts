import type { Format } from '../../fhir/document.js';
import type { Finding, Layer, Severity } from '../../fhir/finding.js';
import type { Release } from '../../profiles/catalogue/release.js';

/** What the manifest says of a case. */
export interface CaseFacts {
  /** The same in every run and version, such as `core@4.0.0/bdl-7/json`. */
  id: string;
  /** Relative to the manifest, with `/` between folders. */
  file: string;
  ig: string;
  /** The URL of the profile that the root resource is held to; absent for a `collection` Bundle around an instance. */
  profile?: string;
  /** The name of the profile that the case was made for. */
  subject: string;
  format: Format;
  /** The file is a whole message or document, which a receiver could be sent. */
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
  /** The ids of the variations that it has. */
  variations?: string[];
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

export interface CaseName {
  id: string;
  file: string;
}

/** Only what every file system and shell takes as it is. */
function safe(name: string): string {
  return name
    .replaceAll('[x]', '')
    .replaceAll('/', '.')
    .replace(/[^\w.-]/g, '-');
}

export function nameOf(release: Release, parts: string[], folder: string, stem: string, format: Format): CaseName {
  return {
    id: [release.id, ...parts, format].join('/'),
    file: `${safe(release.id)}/${folder}/${safe(stem)}.${format}`,
  };
}

export function validName(release: Release, subject: string, variant: string, format: Format): CaseName {
  return nameOf(release, ['valid', subject, variant], 'valid', `${subject}/${variant}`, format);
}

/** `variant` is the breaker's name, and whatever else tells the cases of one rule apart. */
export function brokenName(release: Release, rule: string, variant: string[], format: Format): CaseName {
  return nameOf(release, [rule, ...variant], 'broken', [rule, ...variant].join('/'), format);
}

/** An envelope is XML, whatever is in it. */
export function envelopedFile(file: string): string {
  return `${file}.envelope.xml`;
}

export function earlierFile(file: string, position: number, format: Format): string {
  return `${file}.earlier-${position + 1}.${format}`;
}
