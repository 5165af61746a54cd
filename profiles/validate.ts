import { decodeContent, type Decoded } from '../fhir/decode.js';
import { type Document, type Format, readDocument } from '../fhir/document.js';
import type { Finding, NotChecked } from '../fhir/finding.js';
import { type Listeners, validateResource, type Watcher } from '../fhir/validate.js';
import type { Resource } from '../fhir/value.js';
import { nth } from '../io/lists.js';
import { foreignProfile, missingPackage } from './catalogue/foreign-profile.js';
import { type Release, toleratedRules } from './catalogue/release.js';
import { type Choice, chooseProfiles, type Wishes } from './detection/profile-choice.js';
import { withDraftCause } from './detection/rules.js';
import { checkEnvelope } from './messaging/envelope/check.js';
import { hasDeclaredEncoding, isEnvelope, unwrapEnvelope, withLetterNamed } from './messaging/envelope/unwrap.js';
import { checkWritten } from './written/check.js';
import { NarrativeDuties } from './written/narrative/duties.js';

export interface ContentOptions extends Wishes, Listeners {
  /** Makes MedCom's written rules errors. */
  strict?: boolean;
}

export interface ContentValidation {
  /** No finding is an error. */
  valid: boolean;
  ig?: string;
  releaseReason?: string;
  release?: Release;
  /** The URL of the profile that the root resource was held to. */
  profile?: string;
  format: Format;
  /** In the order of the text. */
  findings: Finding[];
  notChecked: NotChecked[];
  resource?: Resource;
  /** The message's own text, in which its findings are located. */
  text: string;
  envelope?: ReturnType<typeof unwrapEnvelope>['envelope'];
  /** The text around the message, in which the findings whose path starts with `VANSEnvelope` are located. */
  envelopeText?: string;
  /** A VANS receipt, which holds no message. */
  receipt?: boolean;
}

type Unjudged = Omit<ContentValidation, 'valid'>;

function located(findings: Finding[], document: Document): Finding[] {
  if (findings.length === 0) return findings;
  const positions = document.locate(findings.map(({ path }) => path));
  return findings.map(({ rule, layer, severity, path, message, fix }, index) => {
    const { line, column } = nth(positions, index);
    return { rule, layer, severity, path, line, column, message, fix };
  });
}

function byPosition(first: Finding, second: Finding): number {
  return (first.line ?? 0) - (second.line ?? 0) || (first.column ?? 0) - (second.column ?? 0);
}

/** An attribute that is written as an element has one fault, even if that element has extensions. */
function withoutMisplaced(findings: Finding[], document: Document): Finding[] {
  const misplaced = document.findings.filter(({ rule }) => rule === 'fhir/xml-structure');
  if (misplaced.length === 0) return findings;
  const extras = new Set(misplaced.map(({ path }) => path.replace(/\.(\w+)$/, '._$1')));
  return findings.filter(({ path }) => !extras.has(path));
}

function checkResource(
  document: Document,
  resource: Resource,
  choice: Choice,
  { observe, watch }: Listeners,
): Pick<Unjudged, 'findings' | 'notChecked'> {
  const { release, profiles, entryProfiles } = choice;
  const { text, format, rawLineBreaks } = document;
  if (!release && choice.findings.length > 0) {
    const findings = [...document.findings, ...located(withDraftCause(choice.findings, resource, text), document)];
    const reason = 'Its release is unknown, so its content was not checked.';
    return { findings, notChecked: [{ rule: 'fhir/unknown-profile', path: resource.resourceType, reason }] };
  }
  const duties = new NarrativeDuties();
  const watchBoth: Watcher = (...seen) => {
    duties.watch(...seen);
    watch?.(...seen);
  };
  const {
    references,
    paths,
    applied,
    notChecked,
    findings: found,
  } = validateResource(resource, {
    definitions: release?.definitions,
    profiles,
    entryProfiles,
    tolerated: toleratedRules(release),
    explainAbsent: (url, type) => (release ? foreignProfile(release, url, type) : missingPackage(url)),
    observe,
    watch: watch ? watchBoth : duties.watch,
  });
  const unmeetable = release?.standard?.unmeetable;
  const meetable = unmeetable ? found.filter(({ rule }) => !unmeetable.includes(rule)) : found;
  const findings = withDraftCause([...choice.findings, ...withoutMisplaced(meetable, document)], resource, text);
  const written = checkWritten({
    resource,
    release,
    text,
    format,
    references,
    paths,
    applied,
    duties,
    findings,
    rawLineBreaks,
  });
  if (!applied.has(resource) && (applied.size === 0 || resource.type !== 'collection')) {
    const reason =
      applied.size === 0
        ? 'It names no profile that the kit has, so only base R4 was checked.'
        : 'It has no profile of its own, so what it holds was checked only against the profiles that are declared.';
    notChecked.unshift({ rule: 'fhir/unknown-profile', path: resource.resourceType, reason });
  }
  return {
    findings: [...document.findings, ...located([...findings, ...written], document)].sort(byPosition),
    notChecked,
  };
}

function checkDocument(content: Uint8Array | Decoded, options: ContentOptions): Unjudged {
  const document = readDocument(content);
  const { format, text, resource, findings } = document;
  if (!resource) return { format, text, findings, notChecked: [], release: options.release, ig: options.release?.id };
  const choice = chooseProfiles(resource, options);
  const { release, reason: releaseReason, profile } = choice;
  const { findings: found, notChecked } = checkResource(document, resource, choice, options);
  return { ig: release?.id, releaseReason, release, profile, format, text, resource, findings: found, notChecked };
}

function checkWrapped(file: string | Uint8Array, { text, findings }: Decoded, options: ContentOptions): Unjudged {
  const { envelope, content, receipt, findings: own, notChecked: unread = [] } = unwrapEnvelope(text);
  const decoding = findings.length > 0 && hasDeclaredEncoding(file, text) ? [] : findings;
  const outer = [...decoding.map((finding) => ({ ...finding, path: 'VANSEnvelope' })), ...own];
  if (!content) {
    const notChecked = receipt
      ? [{ rule: 'fhir/not-fhir', path: 'VANSEnvelope', reason: 'A receipt holds no message.' }]
      : [];
    return { format: 'xml', text, envelope, envelopeText: text, receipt, findings: outer, notChecked };
  }
  const inner = checkDocument(content, options);
  const { resource, format, release } = inner;
  // Such a letter is seldom in UTF-8, which is no fault of its own.
  const foreign = inner.findings.flatMap((finding) =>
    finding.rule === 'fhir/not-fhir' ? withLetterNamed(finding, inner.text) : [],
  );
  const inside = foreign.some((finding) => !inner.findings.includes(finding)) ? foreign : inner.findings;
  const mismatches = envelope && resource ? checkEnvelope(envelope, resource, format, release) : [];
  return {
    ...inner,
    envelope,
    envelopeText: text,
    findings: [...[...outer, ...mismatches].sort(byPosition), ...inside],
    notChecked: [...unread, ...inner.notChecked],
  };
}

/** Gives the verdict on one file's content, enveloped or not. Bad content gives findings, never an exception. */
export function validateContent(content: string | Uint8Array, options: ContentOptions = {}): ContentValidation {
  const decoded = decodeContent(content);
  const result = isEnvelope(decoded.text) ? checkWrapped(content, decoded, options) : checkDocument(decoded, options);
  if (options.strict) {
    result.findings = result.findings.map((finding): Finding =>
      finding.layer === 'written' ? { ...finding, severity: 'error' } : finding,
    );
  }
  return Object.assign(result, { valid: !result.findings.some(({ severity }) => severity === 'error') });
}
