import { type Finding, findingOf, type NotChecked } from '../../fhir/finding.js';
import { listOf, quote } from '../../fhir/wording.js';
import { linesOf, runsOf, styleDifference } from '../../profiles/document/html.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import type { Understood } from '../protocol.js';
import { contrast, matchUp, samePhone, sameText, sameTime, sameUuid } from './compare.js';
import { demand, type SuiteRule } from './rules.js';
import { AnyOf, anything, mayBeLeftOut, understandingOf } from './understanding.js';

export const understoodRules = {
  patient: demand(
    'understood/patient',
    'A message is filed under the patient that it is about.',
    'Follow the reference to the Patient, pick the number by its system and the name by its use, and keep both whole.',
  ),
  parties: demand(
    'understood/parties',
    'A message is filed with its own sender and receivers.',
    'Follow the references from the MessageHeader, and pick each id by its system.',
  ),
  text: demand(
    'understood/text',
    'Every text is kept whole, with its own time and author.',
    'Keep all the segments, in Unicode and at any length, and each time with its zone.',
  ),
  attachments: demand(
    'understood/attachments',
    'Every attachment is kept, with its bytes and its title.',
    'Decode the base64 once, and keep each file apart from any other of the same title.',
  ),
  diagnoses: demand(
    'understood/diagnoses',
    "A consumer shows each diagnosis of the newest document and no other, and never a diagnosis's note.",
    'Replace the card with each document, keep incomplete diagnoses, and leave Condition.note out.',
  ),
  content: demand(
    'understood/content',
    'What else the message says is kept as it was sent.',
    'Compare what your system stored with the message that the report has saved.',
  ),
};

const ruleOfField: Partial<Record<keyof Understood, SuiteRule>> = {
  patient: understoodRules.patient,
  sender: understoodRules.parties,
  receiver: understoodRules.parties,
  cc: understoodRules.parties,
  specificSender: understoodRules.parties,
  specificRecipient: understoodRules.parties,
  text: understoodRules.text,
  author: understoodRules.text,
  segments: understoodRules.text,
  comment: understoodRules.text,
  attachments: understoodRules.attachments,
  attester: understoodRules.parties,
  attachment: understoodRules.attachments,
  note: understoodRules.text,
  html: understoodRules.text,
  plainText: understoodRules.text,
  diagnoses: understoodRules.diagnoses,
};

const mostDifferences = 10;

function sameLook(expected: string, found: string): boolean {
  const [ours, theirs] = [runsOf(expected), runsOf(found)];
  return sameText(linesOf(ours), linesOf(theirs)) && !styleDifference(ours, theirs);
}

/** By the name of the field. Any other is compared as a text. */
const sameness: Record<string, (expected: string, found: string) => boolean> = {
  time: sameTime,
  created: sameTime,
  start: sameTime,
  end: sameTime,
  updated: sameTime,
  recorded: sameTime,
  onset: sameTime,
  abatement: sameTime,
  html: sameLook,
  plainText: (expected, found) => sameText(expected.replace(/\s+/g, ' '), found.replace(/\s+/g, ' ')),
  phone: samePhone,
  id: sameUuid,
  sha256: (expected, found) => expected === found.toLowerCase(),
  cpr: (expected, found) => expected === found.replace('-', ''),
};

/** The parts of a name or an address may be split anywhere. */
const joinedLists = new Set(['given', 'lines']);

function isRecord(value: unknown): value is Record<string | symbol, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What typed languages write for a field that has no value. */
function isNothing(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isRecord(value) ? Object.values(value).every(isNothing) : (value ?? '') === '' || value === false;
}

interface Walk {
  /** Such as `patient.address`. */
  path: string;
  /** Told of each part of the message that the system said nothing of. */
  unsaid?: Set<string>;
}

function* compareLists(expected: unknown[], found: unknown[], { path, unsaid }: Walk): Generator<string> {
  const isOptional = (item: unknown): boolean => isRecord(item) && item[mayBeLeftOut] === true;
  const inTurn = expected.toSorted((a, b) => Number(isOptional(a)) - Number(isOptional(b)));
  const partners = matchUp(inTurn, found, (item, one) => compare(item, one, { path }).next().done === true);
  const left = found.filter((_, index) => !partners.includes(index));
  const take = (one: unknown): unknown => left.splice(left.indexOf(one), 1)[0];
  const unmatched = inTurn.filter((item, position) => {
    const index = partners[position];
    if (index !== undefined) void [...compare(item, found[index], { path, unsaid })];
    return index === undefined;
  });
  // Only a few are shown, and each costs a comparison with all that is left.
  for (const item of unmatched.slice(0, mostDifferences)) {
    const [nearest] = left
      .map((one) => ({ one, differences: [...compare(item, one, { path })] }))
      .sort((a, b) => a.differences.length - b.differences.length);
    if (nearest) {
      take(nearest.one);
      yield* nearest.differences;
    } else if (!isOptional(item))
      return yield `The system has ${found.length} in ${path}, but the message has ${expected.length}.`;
  }
  if (left.length > 0 && unmatched.length <= mostDifferences)
    yield `The system has ${found.length} in ${path}, but the message has ${expected.length}.`;
}

/** How what a system says differs from what the message says. What it leaves out is no difference. */
function* compare(expected: unknown, found: unknown, walk: Walk): Generator<string> {
  const { path, unsaid } = walk;
  const name = path.slice(path.lastIndexOf('.') + 1);
  if (expected === anything) return;
  if (found === undefined || found === null) return void (isNothing(expected) || unsaid?.add(path));
  if (expected instanceof AnyOf) {
    const fitting = expected.values.find((one) => compare(one, found, { path }).next().done);
    return yield* compare(fitting ?? expected.values[0], found, walk);
  }
  if (isNothing(expected) && isNothing(found)) return;
  if (Array.isArray(expected) && joinedLists.has(name))
    return yield* compare(expected.join(' '), [found].flat().join(' '), walk);
  if (Array.isArray(expected) && Array.isArray(found)) return yield* compareLists(expected, found, walk);
  if (isRecord(expected) && isRecord(found)) {
    for (const key of Object.keys(expected))
      yield* compare(expected[key], found[key], { path: `${path}.${key}`, unsaid });
    return;
  }
  const [wanted, given] = [expected, found].map((value) =>
    isNothing(value) && value !== false ? undefined : typeof value === 'object' ? JSON.stringify(value) : String(value),
  );
  // A JSON number has lost its trailing zeros, and is compared by its value.
  const same =
    typeof found === 'number' && name === 'value'
      ? Number(wanted) === found
      : wanted !== undefined && given !== undefined && (sameness[name] ?? sameText)(wanted, given);
  if (!same) yield contrast(`What the system has as ${path}`, wanted, given);
}

/** A system may list attachments among the segments, which are compared for their texts. */
function textsAmong(segments: unknown): unknown {
  const texts = Array.isArray(segments)
    ? segments.filter((segment) => isRecord(segment) && !isNothing(segment.text))
    : [];
  return texts.length > 0 ? texts : segments;
}

/** Compares what a receiver says that it stored with the message that it was sent. */
export function checkUnderstood(sent: Message, understood: Understood): ReturnType<typeof compareUnderstood> {
  return compareUnderstood(
    understandingOf(sent),
    { ...understood, segments: textsAmong(understood.segments) },
    'message',
  );
}

export function compareUnderstood(
  expected: Record<string, unknown>,
  understood: object,
  sent: 'message' | 'document',
): { findings: Finding[]; notChecked: NotChecked[] } {
  const said = new Map<string, unknown>(Object.entries(understood));
  const rules = new Map(Object.entries(ruleOfField));
  const unsaid = new Set<string>();
  const findings = Object.entries(expected).flatMap(([name, value]) =>
    [...compare(value, said.get(name), { path: name, unsaid })].map((difference) =>
      findingOf(
        rules.get(name) ?? understoodRules.content,
        `understood.${name}`,
        difference.replace(/message(?= has \d+\.$)/, sent),
      ),
    ),
  );
  const unknown = [...said.keys()].filter((name) => !Object.hasOwn(expected, name));
  const reasons = [
    unsaid.size > 0 && `The reply does not say what the system has as ${listOf([...unsaid], 'and')}.`,
    unknown.length > 0 && `The kit does not know ${listOf(unknown.map(quote), 'or')} in "understood".`,
  ].filter((reason) => typeof reason === 'string');
  return {
    findings: findings.slice(0, mostDifferences),
    notChecked: reasons.map((reason) => ({ rule: understoodRules.content.id, path: 'understood', reason })),
  };
}
