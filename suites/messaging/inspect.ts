import { type Format, readDocument } from '../../fhir/document.js';
import { type Finding, findingOf } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import { firstString } from '../../fhir/select.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { type ContentValidation, validateContent } from '../../profiles/validate.js';
import { counted } from '../../reports/text.js';
import { isOfEnvelope } from '../folder/file-result.js';
import type { Judgement, UsedIds } from '../live/trial.js';
import { bareUuid, Comparer, type Difference, type Differences } from './compare.js';
import { historyRules, orderRules, type SuiteRule } from './rules.js';

export interface Inspection extends Required<Pick<Judgement, 'findings' | 'text' | 'notChecked'>> {
  format: Format;
  message?: Message;
}

/** Nothing, unless the content is a Bundle with a MessageHeader, bare or in an envelope. */
export function messageFrom(content: string | Uint8Array): Message | undefined {
  return readMessage(readUnwrapped(content).resource);
}

/** Validates what a system wrote as a message of one release, and adds the faults that `check` finds in it. */
export function inspect(
  content: string | Uint8Array,
  options: { release: Release; strict?: boolean },
  check: (message: Message, format: Format) => Iterable<Difference>,
): Inspection {
  const validation = validateContent(content, { ...options, profile: options.release.message?.profile });
  const { notChecked, text, format, resource } = validation;
  // An envelope's lines are not those of the message that is shown.
  const findings = validation.findings.map((finding) =>
    isOfEnvelope(finding) ? { ...finding, line: undefined, column: undefined } : finding,
  );
  const message = readMessage(resource);
  if (!message && errorsIn(findings).length === 0) {
    findings.push(findingOf(orderRules.standard, '', 'The answer holds no message.'));
  }
  const faults = message ? [...check(message, format)] : [];
  return { findings: withDifferences(findings, faults, validation), notChecked, text, format, message };
}

/** A validation's findings, and then the faults that a check has found in the same content, each with its line. */
export function withDifferences(
  findings: Finding[],
  faults: Difference[],
  { resource, text }: ContentValidation,
): Finding[] {
  if (!resource || faults.length === 0) return findings;
  const paths = new Paths(resource);
  const own = faults.map(({ rule, message, at }) => findingOf(rule, paths.of(at), message));
  const restated = new Set(faults.flatMap(({ rule }) => rule.restates ?? []));
  const positions = readDocument(text).locate(own.map(({ path }) => path));
  const located = own.map((finding, index) => ({ ...finding, ...positions[index] }));
  return [...findings.filter(({ rule }) => !restated.has(rule)), ...located];
}

export function errorsIn(findings: Finding[]): Finding[] {
  return findings.filter(({ severity }) => severity === 'error');
}

export function judgementOf({ findings, text, notChecked }: Omit<Inspection, 'format'>, subject: string): Judgement {
  const errors = errorsIn(findings).length;
  if (errors === 0) return { status: 'pass', findings, text, notChecked };
  return { status: 'fail', message: `${subject} has ${counted(errors, 'error')}.`, findings, text, notChecked };
}

export function* claimId(ids: UsedIds, what: string, id: string | undefined, place: Comparer): Differences {
  if (id !== undefined && !ids.claim(`${what}/${bareUuid(id)}`))
    yield place.fault(`The ${what} id ${id} has been used before.`);
}

/** Each sending has its own Bundle id, and each message its own header id. */
export function* claimMessageIds(ids: UsedIds, { bundle, header, headerId }: Message, mayKeep?: string): Differences {
  yield* claimId(ids, 'Bundle', firstString(bundle, 'id'), new Comparer(historyRules.newIds, bundle, 'id'));
  if (headerId !== mayKeep)
    yield* claimId(ids, 'MessageHeader', headerId, new Comparer(historyRules.newIds, header, 'id'));
}

export function failure(rule: SuiteRule, message: string): Judgement {
  return { status: 'fail', message, findings: [findingOf(rule, 'Bundle', message)] };
}
