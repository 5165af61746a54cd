import type { Finding, NotChecked, Rule } from './fhir/finding.js';
import { builtInReleases } from './profiles/catalogue/releases.js';
import { rulesOf } from './profiles/catalogue/rules.js';
import { checkProfileName } from './profiles/detection/profile-choice.js';
import { selectRelease } from './profiles/loading/load-release.js';
import { validateContent } from './profiles/validate.js';

export type { Finding, Layer, NotChecked, Rule, Severity } from './fhir/finding.js';
export type { Order } from './generators/order.js';
export { UserError } from './io/user-error.js';
export type { PublicAdapter as Adapter, PublicAdapterRequest as AdapterRequest } from './suites/adapter-types.js';
export type { AdapterReply, Understood } from './suites/protocol.js';

export interface ValidateOptions {
  /** A release such as `carecommunication@5.0.2`, or a package file or folder. By default it is detected. */
  ig?: string;
  /** A profile's name, id or URL. */
  profile?: string;
  /** Makes MedCom's written rules errors. */
  strict?: boolean;
}

export interface Verdict {
  /** No finding is an error. */
  valid: boolean;
  /** The release that was used, and why. Without one, only base R4 was checked. */
  ig?: string;
  releaseReason?: string;
  /** Their messages may quote CPR numbers in full. */
  findings: Finding[];
  notChecked: NotChecked[];
}

/** FHIR JSON or XML, or a VANSEnvelope, as text or as the bytes of a file. */
export type Content = string | Uint8Array;

/** A `validate` with its options settled, so that a package is loaded once. Unusable options throw a `UserError`. */
export function createValidator({ ig, profile, strict }: ValidateOptions = {}): (content: Content) => Verdict {
  const release = ig === undefined ? undefined : selectRelease(ig);
  checkProfileName({ profile, release });
  return (content) => {
    if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
      throw new TypeError('Give the content as a string or as bytes. For a parsed resource, use JSON.stringify first.');
    }
    const result = validateContent(content, { release, profile, strict });
    const { valid, releaseReason, findings, notChecked } = result;
    return { valid, ig: result.ig, releaseReason, findings, notChecked };
  };
}

/** Gives the verdict on one message or resource. Bad content gives findings, never an exception. */
export function validate(content: Content, options?: ValidateOptions): Verdict {
  return createValidator(options)(content);
}

/** The ids of the built-in releases. */
export function listReleases(): string[] {
  return builtInReleases.map(({ id }) => id);
}

/** Every rule that can fire in a release. */
export function listRules(ig: string): Rule[] {
  return rulesOf(selectRelease(ig)).map(({ id, layer, severity, summary, fix, source }) => ({
    id,
    layer,
    severity,
    summary,
    fix,
    source,
  }));
}
