import { type Finding, findingOf } from '../../../fhir/finding.js';
import type { Resource } from '../../../fhir/value.js';
import type { Release } from '../../catalogue/release.js';
import { writtenRulesOf } from '../../written/of-release.js';
import { messageIn } from '../reading/message.js';
import { addTo } from '../reading/values.js';
import { type EnvelopeIds, type Facts, factsOf } from './facts.js';
import { type Clash, isSequelRule, type SequelRule } from './rules.js';

type Report = (rule: SequelRule, message: Facts, clash: Clash) => void;

/** When more different messages than this share a header id, nothing can be told of what follows one of them. */
const mostCandidates = 8;

function oldestFirst(first: Facts, second: Facts): number {
  return first.time - second.time || (first.file < second.file ? -1 : 1);
}

function rulesFor({ release }: Facts): SequelRule[] {
  return writtenRulesOf(release).filter(isSequelRule);
}

function checkReuse(messages: readonly Facts[], report: Report): void {
  const releases = new Set(messages.map(({ release }) => release));
  for (const rule of new Set([...releases].flatMap(writtenRulesOf).filter(isSequelRule))) {
    const firstByKey = new Map<number, Facts>();
    for (const message of messages) {
      const key = rule.keyOf?.(message);
      if (key === undefined) continue;
      const first = firstByKey.get(key);
      if (!first) firstByKey.set(key, message);
      const clash = first && rulesFor(message).includes(rule) && rule.compare(message, first);
      if (clash) report(rule, message, clash);
    }
  }
}

/** The different messages under each header id that some message follows. Copies count once. */
function predecessors(messages: readonly Facts[]): Map<number | undefined, Facts[]> {
  const byHeaderId = new Map<number | undefined, Facts[]>();
  for (const { previousId } of messages) if (previousId !== undefined) byHeaderId.set(previousId, []);
  for (const message of messages) {
    const known = byHeaderId.get(message.headerId);
    if (!known || known.length > mostCandidates) continue;
    if (!known.some(({ content, sentAt }) => content === message.content && sentAt === message.sentAt))
      known.push(message);
  }
  return byHeaderId;
}

/** A message in another thread, and about another patient or from later on, only happens to have the id that was meant. */
function couldPrecede(candidate: Facts, message: Facts): boolean {
  if (candidate.content === message.content) return false;
  const sameThread = message.thread !== undefined && message.thread === candidate.thread;
  const fits = message.patient === candidate.patient && candidate.time <= message.time;
  return message.response !== undefined || sameThread || fits;
}

function checkSequels(messages: readonly Facts[], report: Report): void {
  const byHeaderId = predecessors(messages);
  for (const message of messages) {
    const candidates =
      byHeaderId.get(message.previousId)?.filter((candidate) => couldPrecede(candidate, message)) ?? [];
    if (candidates.length === 0 || candidates.length > mostCandidates) continue;
    for (const rule of rulesFor(message).filter(({ keyOf }) => !keyOf)) {
      const clashes = candidates.map((previous) => rule.compare(message, previous));
      if (clashes[0] && !clashes.includes(undefined)) report(rule, message, clashes[0]);
    }
  }
}

/** Checks the rules across messages. It keeps a few numbers of each, and the order in which they come does not matter. */
export class MessageSet {
  readonly #messages: Facts[] = [];

  /** Anything but a MedCom message is ignored. */
  add(file: string, resource: Resource, release: Release | undefined, envelope?: EnvelopeIds): void {
    const message = release && messageIn(release, resource);
    if (message) this.#messages.push(factsOf(file, message, release, envelope));
  }

  /** By file. Of two messages that clash, the later one gets the finding. */
  findings(): Map<string, Finding[]> {
    const byFile = new Map<string, Finding[]>();
    const report: Report = (rule, { file }, { path, message }) => addTo(byFile, file, findingOf(rule, path, message));
    this.#messages.sort(oldestFirst);
    checkReuse(this.#messages, report);
    checkSequels(this.#messages, report);
    return byFile;
  }
}
