import { reportMark } from '../output/bookkeeping.js';
import { decodeText } from '../text/encoding.js';
import { findJsonFault, jsonc } from '../text/json-syntax.js';
import { endOfProlog } from '../text/xml-prolog.js';
import { packingOf } from './packing.js';

/** How much of a file is enough to tell what it is. */
export const telltaleBytes: number = 256 * 1024;

const messageExtension = /\.(?:json|xml|ndjson|jsonl|fhir)$/i;
/** Files that may well quote a message without being one. */
const quotingExtension =
  /\.(?:md|adoc|rst|html?|log|csv|tsv|ya?ml|http|rest|har|sarif|fsh|xs[dl]t?|sch|[cm]?[jt]sx?|cs|java|kt|py|go|rb|php|sh|ps1|sql|diff|patch)$/i;

const plainOpening = /^(?:\xef\xbb\xbf)?\s*(?:\{\s*"resourceType"|(?:<\?xml[^>]*>\s*)?<Bundle\s)/;
const jsonSigns =
  /(?:^|[^\\])["']resourceType["']\s*:|"fullUrl"\s*:|"type"\s*:\s*"message"|"entry"\s*:\s*\[|"profile"\s*:\s*\[\s*"http/i;
const looseSigns = /resourceType|http:\/\/hl7\.org\/fhir|medcomfhir\.dk|vans-envelope/i;
const xmlSigns =
  /xmlns(?::[\w.-]+)?\s*=\s*["'](?:https?:\/\/hl7\.org\/fhir|urn:oio:medcom)|[<:](?:Bundle|VANSEnvelope|StandardBusinessDocument)[\s>]/;
/** The kit's own manifests and settings. */
const ownJson = /^\s*\{\s*"(?:formatVersion"|\$schema"\s*:\s*"[^"]*medcom-testkit)/;

/** AppleDouble files have the name of the file that they belong to, extension and all. */
function isAppleDouble(bytes: Buffer): boolean {
  return bytes.length >= 4 && bytes.readUInt32BE(0) === 0x00051607;
}

function opensAsResource(text: string): boolean {
  if (text.startsWith('{')) return jsonSigns.test(text) && !ownJson.test(text);
  return /^<(?:[\w.-]+:)?[A-Z][a-zA-Z]+\s/.test(text.slice(endOfProlog(text))) && xmlSigns.test(text);
}

/** Top-level members by which web frameworks, gateways and RFC 9457 tell of a failure. */
const failureName = /^(?:errors?|error_?(?:message|code|description)|exception(?:Message|Type)?|fault|stack_?trace)$/i;
const statusName = /^(?:status|status_?code|http_?status|code)$/i;

/** A server's error reply that was saved in place of the message. */
function isErrorReply(text: string): boolean {
  const parsed: unknown = jsonc().parse(text);
  const members = Object.entries([parsed].flat()[0] ?? {});
  const isSet = (value: unknown): boolean => Boolean(value) && !(Array.isArray(value) && value.length === 0);
  const tellsOfFailure = ([name, value]: [string, unknown]): boolean =>
    failureName.test(name)
      ? isSet(value)
      : statusName.test(name) &&
        typeof value !== 'object' &&
        /^(?:[45]\d\d|error|fail(?:ed|ure)?)$/i.test(String(value));
  return (
    members.some(tellsOfFailure) ||
    (members.length > 0 && members.every(([name]) => /^(?:message|detail)$/i.test(name)))
  );
}

const xmlErrorRoot = /^(?:\w*(?:error|fault|exception)\w*|problem)$/i;
const xmlErrorPart = /<(?:[\w.-]+:)?(?:Fault[\s>]|status(?:code)?>[45]\d\d<)/i;

function isStrayJson(text: string, isWhole: boolean, claimsMessage: boolean): boolean {
  if (ownJson.test(text)) return true;
  if (jsonSigns.test(text)) return false;
  if (!claimsMessage) return true;
  const isEmpty = /^\s*(?:\{\s*\}|\[\s*\])\s*$/.test(text);
  const fault = findJsonFault(text, true);
  if (fault) return !isWhole && fault.cause === 'it ends too soon';
  return !isEmpty && !isErrorReply(text);
}

function isStrayXml(text: string, claimsMessage: boolean): boolean {
  const start = endOfProlog(text);
  const root = /^<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)(?:[\s/][^<>]*)?>/i.exec(text.slice(start))?.[1];
  if (root === 'testsuites' || root === 'testsuite') return true;
  if (xmlSigns.test(text)) return false;
  // A server's error page that was saved in place of the message is a failure to be shown.
  if (root === undefined || root.toLowerCase() === 'html') return !claimsMessage;
  if (claimsMessage && (xmlErrorRoot.test(root) || xmlErrorPart.test(text))) return false;
  return !(/^[A-Z]/.test(root) && /<[a-z]\w* value=/.test(text));
}

/**
 * Whether a file that nobody named is something other than a message. A skipped message would go unnoticed, so
 * whatever may be a broken one is not a stray.
 */
export function isStray(name: string, bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 300);
  if (start.includes(reportMark)) return true;
  if (plainOpening.test(start)) return false;
  if (isAppleDouble(bytes)) return true;
  if (packingOf(name, bytes)) return false;
  const claimsMessage = messageExtension.test(name);
  const isWhole = bytes.length < telltaleBytes;
  // The replacement character of a cut sequence does no harm here.
  const text = decodeText(bytes.subarray(0, telltaleBytes)).text.trimStart();
  if (quotingExtension.test(name)) return !opensAsResource(text);
  if (/^(?:[{[]|\/[/*])/.test(text)) return isStrayJson(text, isWhole, claimsMessage);
  if (text.startsWith('<')) return isStrayXml(text, claimsMessage);
  if (claimsMessage) return false;
  if (text.includes('\0')) return true;
  return !(text.startsWith('"') ? looseSigns.test(text) : jsonSigns.test(text) || xmlSigns.test(text));
}
