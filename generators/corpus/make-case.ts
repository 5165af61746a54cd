import { type Format, writeResource } from '../../fhir/document.js';
import type { Finding, Rule } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import type { Resource } from '../../fhir/value.js';
import { MessageSet } from '../../profiles/messaging/across/message-set.js';
import { type ContentValidation, validateContent } from '../../profiles/validate.js';
import type { Breaker, Damage, Draft } from '../breakers/breaker.js';
import { wrapInEnvelope } from '../messaging/envelope.js';
import { type Case, type CaseFacts, type CaseFile, type CaseName, earlierFile, envelopedFile } from './case.js';
import { Choices, draftOf, type Host, NothingToChoose } from './draft.js';
import { grow, type Hosts } from './hosts.js';
import type { Source } from './sources.js';

/** Which case to make of a host. */
interface Wanted extends CaseName {
  format: Format;
  envelope?: boolean;
}

export interface WantedBroken extends Wanted {
  rule: Rule;
  breaker: Breaker;
}

function factsOf(host: Host, { id, file, format, envelope }: Wanted): Omit<CaseFacts, 'valid' | 'description'> {
  const { release, profile, subject, message } = host;
  const named = { id, file: envelope ? envelopedFile(file) : file };
  return { ...named, ig: release.id, profile, subject, format, message, envelope: envelope || undefined };
}

function wrap(content: string | Uint8Array, host: Host, { id, format }: Wanted): string {
  return wrapInEnvelope(draftOf(host, id, format, new Choices()).resource, content, format, host.release);
}

const readings = new WeakMap<Case, Resource | undefined>();

/** What a case's content holds, as it was read for its verdict. It is kept aside, since users are given cases. */
export function resourceIn(made: Case): Resource | undefined {
  return readings.get(made);
}

function withReading(made: Case, { resource }: ContentValidation): Case {
  readings.set(made, resource);
  return made;
}

export function validCase(host: Host, wanted: Wanted, description: string): Case {
  const { id, format, envelope } = wanted;
  const text = writeResource(draftOf(host, id, format, new Choices()).resource, format);
  const content = envelope ? wrap(text, host, wanted) : text;
  const validation = validateContent(content, { release: host.release, profile: host.profile });
  const { valid, findings } = validation;
  return withReading({ ...factsOf(host, wanted), valid, description, content, findings }, validation);
}

function applyBreaker(breaker: Breaker, draft: Draft): Damage | undefined {
  try {
    return breaker.apply(draft);
  } catch (error) {
    if (error instanceof NothingToChoose) return undefined;
    throw error;
  }
}

function serialise(draft: Draft, { rewrite }: Damage, host: Host, wanted: WantedBroken): string | Uint8Array {
  const text = writeResource(draft.resource, draft.format);
  if (wanted.breaker.needs === 'envelope') return (rewrite ?? String)(wrap(text, host, wanted));
  const content = rewrite ? rewrite(text) : text;
  return wanted.envelope ? wrap(content, host, wanted) : content;
}

/** What the rules across messages say of the last message of a thread. */
export function findingsAfter(earlier: CaseFile[], last: ContentValidation): Finding[] {
  const set = new MessageSet();
  const add = (file: string, { resource, release, envelope }: ContentValidation): void => {
    if (resource && release) set.add(file, resource, release, envelope);
  };
  for (const { file, content } of earlier) add(file, validateContent(content));
  add('last', last);
  return set.findings().get('last') ?? [];
}

/** How many more changed drafts a search may have validated. */
interface Budget {
  left: number;
}

/** One attempt. Gives a case only when the validator, reading the very bytes of the case, reports the rule. */
export function brokenCaseOf(host: Host, asked: WantedBroken, choices: Choices, budget?: Budget): Case | undefined {
  const { rule, breaker, format } = asked;
  if ((breaker.needs || breaker.further) && !host.message) return undefined;
  const wanted = { ...asked, envelope: asked.envelope || breaker.needs === 'envelope' };
  const draft = draftOf(host, wanted.id, format, choices);
  const damage = applyBreaker(breaker, draft);
  if (!damage) return undefined;
  if (budget) budget.left--;

  const content = serialise(draft, damage, host, wanted);
  const validation = validateContent(content, { release: host.release, profile: host.profile });
  const earlier = (breaker.needs === 'thread' ? draft.earlier : undefined)?.map((message, position) => ({
    file: earlierFile(wanted.file, position, format),
    content: writeResource(message, format),
  }));
  const findings = [...validation.findings, ...(earlier ? findingsAfter(earlier, validation) : [])];
  const isNew = ({ rule: id, path }: Finding): boolean =>
    !host.findings.some((old) => old.rule === id && old.path === path);
  const caused = findings.filter(isNew);
  const fired = caused.find((finding) => finding.rule === rule.id);
  if (!fired) return undefined;

  const alsoBreaks = [...new Set(caused.map((finding) => finding.rule))].filter((id) => id !== rule.id).sort();
  const made: Case = {
    ...factsOf(host, wanted),
    valid: validation.valid,
    rule: rule.id,
    layer: fired.layer,
    severity: fired.severity,
    path: damage.at ? new Paths(draft.resource).of(damage.at) : fired.path,
    alsoBreaks: alsoBreaks.length > 0 ? alsoBreaks : undefined,
    description: damage.description,
    content,
    findings,
    earlier,
  };
  return withReading(made, validation);
}

const attemptsOnOneHost = 24;
/** Some rules cannot be broken alone. After so many cases that break others too, the best of them will do. */
const enoughCases = 6;
/** Further ways are many, and one that does not fire its rule at once seldom does elsewhere. */
const attemptsOfFurtherWay = 2;

/** How many other rules, at least as severe as its own, a case breaks. */
function sideEffects({ findings, alsoBreaks = [], severity }: Case): number {
  const others = findings.filter(({ rule }) => alsoBreaks.includes(rule));
  const errors = others.filter((finding) => finding.severity === 'error').length;
  return severity === 'error' ? errors : errors * 100 + others.length;
}

/** A case, with the answers to its breaker's choices that give it again. */
interface Attempt {
  made: Case;
  choices: Choices;
}

interface Found extends Attempt {
  source: Source;
}

function* attemptsOn(host: Host, wanted: WantedBroken, offset?: number, budget?: Budget): Generator<Attempt> {
  let choices: Choices | undefined = new Choices(offset);
  for (let count = 0; choices && count < attemptsOnOneHost; count++, choices = choices.next()) {
    if (budget?.left === 0) return;
    const made = brokenCaseOf(host, wanted, choices, budget);
    if (made) yield { made, choices };
  }
}

function cleanest<T extends Attempt>(attempts: Iterable<T>): T | undefined {
  let best: T | undefined;
  let seen = 0;
  for (const attempt of attempts) {
    // A receiver can be sent only a whole message, so no lone resource replaces one.
    if (best?.made.message && !attempt.made.message) break;
    if (!best || sideEffects(attempt.made) < sideEffects(best.made)) best = attempt;
    if (sideEffects(best.made) === 0 || ++seen === enoughCases) break;
  }
  return best;
}

export function breakHost(
  host: Host,
  wanted: WantedBroken,
  { growth }: Pick<Source, 'growth'>,
  offset: number,
): Case | undefined {
  return host.valid ? cleanest(attemptsOn(growth ? grow(host, growth) : host, wanted, offset))?.made : undefined;
}

function* attemptsAmong(hosts: Hosts, wanted: WantedBroken): Generator<Found> {
  const { rule, breaker } = wanted;
  const budget = breaker.further && { left: attemptsOfFurtherWay };
  for (const source of breaker.further ? hosts.messagesFor(rule.id) : hosts.candidates(rule.id)) {
    for (const attempt of attemptsOn(hosts.hostOf(source), wanted, 0, budget)) yield { ...attempt, source };
  }
}

/**
 * The case in which a breaker breaks its rule and as little else as it can, if it fits any host.
 * The same change is tried first that gave `twin`, the case in the other format.
 */
export function findCase(hosts: Hosts, wanted: WantedBroken, twin?: Found): Found | undefined {
  const made = twin && brokenCaseOf(hosts.hostOf(twin.source), wanted, twin.choices.again());
  const isAsClean = made && sideEffects(made) <= sideEffects(twin.made);
  return isAsClean ? { ...twin, made } : cleanest(attemptsAmong(hosts, wanted));
}
