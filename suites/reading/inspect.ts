import { type Format, readDocument } from '../../fhir/document.js';
import { type Finding, findingOf } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import { firstString } from '../../fhir/select.js';
import type { Release } from '../../profiles/release.js';
import { validateContent } from '../../profiles/validate.js';
import { counted } from '../../reports/text.js';
import { suiteRule } from '../rules.js';
import type { UsedIds, Verdict } from '../trial.js';
import { bareUuid, Comparer, type Fault, type Faults } from './compare.js';
import { type Message, messageOf } from './message.js';

export interface Inspection extends Required<Pick<Verdict, 'findings' | 'text' | 'notChecked'>> {
  format: Format;
  message?: Message;
}

/** Validates what a system wrote as a message of one release, and adds the faults that `check` finds in it. */
export function inspect(
  content: string | Uint8Array,
  options: { release: Release; strict?: boolean },
  check: (message: Message, format: Format) => Iterable<Fault>,
): Inspection {
  const validation = validateContent(content, { ...options, profile: options.release.message?.profile });
  const { notChecked, text, format, resource } = validation;
  // An envelope's lines are not those of the message that is shown.
  const findings = validation.findings.map((finding) =>
    finding.path.startsWith('VANSEnvelope') ? { ...finding, line: undefined, column: undefined } : finding,
  );
  const message = messageOf(resource);
  if (!message && errorsIn(findings).length === 0) {
    findings.push(findingOf(suiteRule('order/standard'), '', 'The answer holds no message.'));
  }
  const faults = message ? [...check(message, format)] : [];
  if (!message || faults.length === 0) return { findings, notChecked, text, format, message };
  const paths = new Paths(message.bundle);
  const own = faults.map(({ rule, message: said, at }) => findingOf(suiteRule(rule), paths.of(at), said));
  const positions = readDocument(text).locate(own.map(({ path }) => path));
  const located = own.map((finding, index) => ({ ...finding, ...positions[index] }));
  return { findings: [...findings, ...located], notChecked, text, format, message };
}

export function errorsIn(findings: Finding[]): Finding[] {
  return findings.filter(({ severity }) => severity === 'error');
}

export function verdictOf({ findings, text, notChecked }: Omit<Inspection, 'format'>, subject: string): Verdict {
  const errors = errorsIn(findings).length;
  if (errors === 0) return { status: 'pass', findings, text, notChecked };
  return { status: 'fail', message: `${subject} has ${counted(errors, 'error')}.`, findings, text, notChecked };
}

export function* claimId(ids: UsedIds, what: string, id: string | undefined, place: Comparer): Faults {
  if (id !== undefined && !ids.claim(`${what}/${bareUuid(id)}`))
    yield place.fault(`The ${what} id ${id} has been used before.`);
}

/** Each sending has its own Bundle id, and each message its own header id. */
export function* claimMessageIds(ids: UsedIds, { bundle, header, headerId }: Message, mayKeep?: string): Faults {
  yield* claimId(ids, 'Bundle', firstString(bundle, 'id'), new Comparer('thread/new-ids', bundle, 'id'));
  if (headerId !== mayKeep)
    yield* claimId(ids, 'MessageHeader', headerId, new Comparer('thread/new-ids', header, 'id'));
}
