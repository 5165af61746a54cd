import type { Case } from './case.js';
import { Choices } from './choices.js';
import type { Host } from './host.js';
import type { Hosts } from './hosts.js';
import { brokenCaseOf, type WantedBroken } from './make-case.js';
import type { Source } from './sources.js';

const attemptsOnOneHost = 24;
/** Some rules cannot be broken alone. After so many cases that break others too, the best of them will do. */
const enoughCases = 8;

/** How many other rules, at least as severe as its own, a case breaks. */
function sideEffects({ findings, alsoBreaks = [], severity }: Case): number {
  const others = findings.filter(({ rule }) => alsoBreaks.includes(rule));
  const errors = others.filter((finding) => finding.severity === 'error').length;
  return severity === 'error' ? errors : errors * 100 + others.length;
}

function* casesOn(host: Host, wanted: WantedBroken, offset?: number): Generator<Case> {
  const choices = new Choices(offset);
  for (let attempt = 0; attempt < attemptsOnOneHost; attempt++) {
    const made = brokenCaseOf(host, wanted, choices);
    if (made) yield made;
    if (!choices.advance()) return;
  }
}

function cleanest<T>(candidates: Iterable<T>, caseOf: (candidate: T) => Case): T | undefined {
  let best: T | undefined;
  let seen = 0;
  for (const candidate of candidates) {
    // A receiver can be sent only a whole message, so no lone resource replaces one.
    if (best && caseOf(best).message && !caseOf(candidate).message) break;
    if (!best || sideEffects(caseOf(candidate)) < sideEffects(caseOf(best))) best = candidate;
    if (sideEffects(caseOf(best)) === 0 || ++seen === enoughCases) break;
  }
  return best;
}

export function breakHost(host: Host, wanted: WantedBroken, offset: number): Case | undefined {
  return host.valid ? cleanest(casesOn(host, wanted, offset), (made) => made) : undefined;
}

export interface Found {
  made: Case;
  source: Source;
}

function* casesAmong(hosts: Hosts, wanted: WantedBroken): Generator<Found> {
  for (const source of hosts.candidates(wanted.rule.id)) {
    for (const made of casesOn(hosts.hostOf(source), wanted)) yield { made, source };
  }
}

/** The case in which a breaker breaks its rule and as little else as it can, if it fits any host. */
export function findCase(hosts: Hosts, wanted: WantedBroken): Found | undefined {
  return cleanest(casesAmong(hosts, wanted), ({ made }) => made);
}
