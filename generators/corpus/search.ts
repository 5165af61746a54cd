import type { Case } from './case.js';
import { Choices } from './choices.js';
import type { Host } from './draft.js';
import { grow, type Hosts } from './hosts.js';
import { brokenCaseOf, type WantedBroken } from './make-case.js';
import type { Source } from './sources.js';

const attemptsOnOneHost = 24;
/** Some rules cannot be broken alone. After so many cases that break others too, the best of them will do. */
const enoughCases = 6;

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

function* attemptsOn(host: Host, wanted: WantedBroken, offset?: number): Generator<Attempt> {
  let choices: Choices | undefined = new Choices(offset);
  for (let count = 0; choices && count < attemptsOnOneHost; count++, choices = choices.next()) {
    const made = brokenCaseOf(host, wanted, choices);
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

export function breakHost(host: Host, wanted: WantedBroken, { growth }: Source, offset: number): Case | undefined {
  return host.valid ? cleanest(attemptsOn(growth ? grow(host, growth) : host, wanted, offset))?.made : undefined;
}

function* attemptsAmong(hosts: Hosts, wanted: WantedBroken): Generator<Found> {
  for (const source of hosts.candidates(wanted.rule.id)) {
    for (const attempt of attemptsOn(hosts.hostOf(source), wanted)) yield { ...attempt, source };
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
