import { decodeContent } from '../../fhir/decode.js';
import { type Format, readDocument } from '../../fhir/document.js';
import { quote } from '../../fhir/wording.js';
import type { MessageFile } from '../../generators/domain.js';
import { nth } from '../../io/lists.js';
import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import { isAnswer } from '../../profiles/catalogue/release.js';
import { inReleases } from '../../profiles/catalogue/versions.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { inFormat } from '../certification/examples.js';
import { messageFrom } from '../messaging/inspect.js';
import { type Move, type MoveOutcome, type ProtocolCase, Refusal } from './case.js';
import { Journal, type JournalEntry } from './journal.js';
import { Progress, type Tick, type Unasked } from './progress.js';

/** A move that has just been judged. */
export interface MoveEvent {
  progress: Progress;
  /** Counted from 0. */
  move: number;
  outcome: MoveOutcome;
}

interface DryRunOptions {
  seed: number;
  /** Keeps only the cases whose id holds one of these. */
  only?: string[];
  /** The protocol was asked for by name. */
  hasRole?: boolean;
  journal?: Journal;
  onMove?(event: MoveEvent): void;
  onUnasked?(progress: Progress, unasked: Unasked): void;
}

function chosen(cases: ProtocolCase[], only: string[] = []): ProtocolCase[] {
  const [first] = only;
  if (first === undefined) return cases;
  const kept = cases.filter(({ id }) => only.some((text) => id.includes(text)));
  if (kept.length > 0) return kept;
  const names = cases.map(({ id }) => id.slice(id.indexOf('/') + 1));
  throw new UserError(`No case has ${quote(first)} in its id.${didYouMean(first, names)}`);
}

function endingOf(content: Uint8Array): string {
  return /^\s*</.test(decodeContent(content.subarray(0, 200)).text) ? 'xml' : 'json';
}

const isoTime = (instant: number = Date.now()): string => new Date(instant).toISOString();

/** A protocol as one system works through it. All that happens goes into the journal first, and is replayed from it. */
export class DryRun {
  readonly cases: Progress[];
  readonly options: DryRunOptions;
  readonly journal: Journal;
  /** The case that takes what the system sends. */
  current: Progress;
  /** The case that the page is at. It stays behind the current one while a person has steps left in it. */
  shown: Progress;
  latest: MoveEvent | undefined;
  /** Grows with each change. */
  revision: number = 0;

  constructor(cases: ProtocolCase[], options: DryRunOptions) {
    this.options = options;
    this.journal = options.journal ?? new Journal();
    const releases = cases.map(({ release }) => release);
    const only = options.only?.map((text) => inReleases(text, releases));
    this.cases = chosen(cases, only).map((one) => this.#start(one, 0));
    const { entries, shown } = this.journal.run;
    for (const entry of entries) this.#apply(entry);
    this.shown =
      this.cases.find((progress) => progress.case.id === shown) ??
      this.cases.find(({ next }) => next) ??
      nth(this.cases, 0);
    this.current = this.#from(this.shown).find(({ next }) => next) ?? this.shown;
  }

  /** An order that has been shown may be entered at any time, so its times must outlast a stop. */
  #start(started: ProtocolCase, restarts: number): Progress {
    return new Progress(started, this.options.seed, restarts, (began) =>
      this.journal.add({ type: 'ordered', case: started.id, time: isoTime(began) }),
    );
  }

  /** The cases from one on, and then those before it. */
  #from(progress: Progress): Progress[] {
    const index = this.cases.indexOf(progress);
    return [...this.cases.slice(index), ...this.cases.slice(0, index)];
  }

  /** The next case with something left to do. A protocol comes before the kit's other cases. */
  after(progress: Progress): Progress | undefined {
    const left = this.#from(progress)
      .slice(1)
      .filter(({ hasWork }) => hasWork);
    return progress.case.section ? left.find((one) => one.case.section) : left[0];
  }

  /** An entry of a case that is not in this run stays in the journal, untouched. */
  #apply(entry: JournalEntry): MoveOutcome | undefined {
    const index = this.cases.findIndex((progress) => progress.case.id === entry.case);
    const progress = this.cases[index];
    if (!progress) return undefined;
    this.revision++;
    if (entry.type === 'tick')
      progress.ticks.set(entry.step, { result: entry.result, note: entry.note, screenshots: entry.screenshots });
    else if (entry.type === 'ordered') progress.began = Date.parse(entry.time);
    else if (entry.type === 'restart') {
      const again = (this.cases[index] = this.#start(progress.case, progress.restarts + 1));
      for (const [number, tick] of progress.ticks) again.ticks.set(number, { ...tick, result: undefined });
    } else return this.#applyMessage(progress, entry);
    return undefined;
  }

  #applyMessage(progress: Progress, entry: Extract<JournalEntry, { file: string }>): MoveOutcome | undefined {
    const content = this.journal.get(entry.file);
    const time = Date.parse(entry.time);
    const move =
      entry.type !== 'unasked' && entry.move === progress.position ? progress.round.moves[entry.move] : undefined;
    if (move && entry.type !== 'unasked') progress.began = Date.parse(entry.began);
    if (move?.kind === 'send' && entry.type === 'received') return progress.send(move, content, entry.file, time);
    if (move?.kind === 'fetch' && entry.type === 'given') {
      const file = { format: entry.format, content: decodeContent(content).text };
      return progress.fetch(move, { file, example: entry.example }, entry.file, time);
    }
    // Also what no longer fits, since a later version of the kit judges an earlier message otherwise.
    const message = messageFrom(content);
    progress.unasked.push({
      message,
      stored: entry.file,
      faults: entry.type === 'unasked' ? progress.objectionsTo(message) : new Map(),
    });
    return undefined;
  }

  #record(...entries: JournalEntry[]): MoveOutcome | undefined {
    this.journal.add(...entries);
    return entries.map((entry) => this.#apply(entry)).at(-1);
  }

  #show(progress: Progress): void {
    this.shown = progress;
    this.revision++;
    this.journal.run.shown = progress.case.id;
    this.journal.save();
  }

  /** A person is at work, so the kit waits for their steps. */
  get isAttended(): boolean {
    return this.journal.run.isAttended === true;
  }

  attend(): void {
    if (this.isAttended) return;
    this.journal.run.isAttended = true;
    this.#show(this.shown);
  }

  find(asked: string): Progress {
    const id = inReleases(
      asked,
      this.cases.map((progress) => progress.case.release),
    );
    const found = this.cases.find((progress) => progress.case.id === id);
    if (found) return found;
    const ids = this.cases.map((progress) => progress.case.id);
    throw new Refusal(404, `There is no case ${quote(id)}.${didYouMean(id, ids)}`);
  }

  select(id: string): void {
    this.current = this.find(id);
    this.latest = undefined;
    this.#show(this.current);
  }

  /** The messages get new ids, since the system would take the old ones for duplicates. Notes and screenshots stay. */
  restart(id: string): void {
    this.#record({ type: 'restart', case: this.find(id).case.id, time: isoTime() });
    this.select(id);
  }

  tick(progress: Progress, ticks: [step: string, tick: Tick][]): void {
    this.#record(
      ...ticks.map(([step, tick]): JournalEntry => ({
        type: 'tick',
        case: progress.case.id,
        time: isoTime(),
        step,
        ...tick,
      })),
    );
    if (progress === this.shown) this.current = this.#from(progress).find(({ next }) => next) ?? progress;
  }

  /** Takes the message that a case has waiting, if it has one. Without a format, it is as it was written. */
  fetchWaiting(format?: Format, progress: Progress = this.current): MessageFile | undefined {
    const { handout, position: move } = progress;
    if (!handout) return undefined;
    const file = inFormat(handout, format);
    const stored = this.journal.put(Buffer.from(file.content), file.format);
    const entry = { case: progress.case.id, time: isoTime(), began: isoTime(progress.began), move, file: stored };
    const outcome = this.#record({ type: 'given', ...entry, format: file.format, example: handout.example });
    if (outcome) this.#judged({ progress, move, outcome });
    return file;
  }

  /** Fetching a message that some case has waiting makes that case the current one. */
  read(id: string, format: Format): MessageFile {
    const inTurn = this.#from(this.current);
    const waiting = [
      this.current.handout?.bundle.id === id ? this.current : undefined,
      inTurn.find(({ waitingId }) => waitingId === id),
    ].find(Boolean);
    const fetched = waiting && this.fetchWaiting(format, waiting);
    if (fetched) return fetched;
    for (const progress of inTurn) {
      const { file, bundle } =
        progress.exchanged.slice(0, progress.position).findLast((one) => one.bundle?.id === id) ?? {};
      if (file && bundle) return inFormat({ file, bundle }, format);
      const isLater = (move: Move): boolean =>
        move.kind === 'fetch' && readDocument(move.write(progress.past).file.content).resource?.id === id;
      if (!progress.case.section && progress.round.moves.some(isLater))
        throw new Refusal(409, `That message comes later in the case ${progress.case.id}. ${whatNext(progress)}`);
    }
    throw new Refusal(404, `There is no Bundle ${quote(id)}. ${whatNext(this.current)}`);
  }

  /** Gives a message to the current case. */
  post(content: Uint8Array, progress: Progress = this.current): MoveEvent {
    const { next, position: move } = progress;
    const entry = { case: progress.case.id, time: isoTime(), began: isoTime(progress.past.began), move };
    const outcome =
      next?.kind === 'send' &&
      this.#record({ type: 'received', ...entry, file: this.journal.put(content, endingOf(content)) });
    if (outcome) return this.#judged({ progress, move, outcome });
    throw new Refusal(409, `The current case, ${progress.case.id}, takes no message now. ${whatNext(progress)}`);
  }

  /** Takes whatever a system sends of its own accord, and says which case it belongs to. */
  arrive(content: Uint8Array): Progress {
    const { progress, isAsked } = addresseeOf(messageFrom(content), this.shown, this.#from(this.current));
    if (isAsked) return this.post(content, progress).progress;
    this.#record({
      type: 'unasked',
      case: progress.case.id,
      time: isoTime(),
      file: this.journal.put(content, endingOf(content)),
    });
    this.options.onUnasked?.(progress, nth(progress.unasked, -1));
    return progress;
  }

  #judged(event: MoveEvent): MoveEvent {
    const { progress } = event;
    this.current = this.#from(progress).find(({ next }) => next) ?? progress;
    const followsPerson = this.isAttended && progress.case.section !== undefined;
    this.latest = event;
    this.#show(followsPerson ? (progress.hasWork ? progress : (this.after(progress) ?? progress)) : this.current);
    if (this.shown.next) this.current = this.shown;
    this.options.onMove?.(event);
    return event;
  }
}

function whatNext({ next, handout }: Progress): string {
  if (!next) return 'Choose another case, or start this one again.';
  return handout
    ? `The next step is to fetch Bundle/${String(handout.bundle.id)}.`
    : 'The next step is to post a message.';
}

function awaitsAnswer({ order }: Progress): boolean {
  return order !== undefined && 'code' in order;
}

/**
 * A real system also sends what no step asks for: it acknowledges the kit's letters, and sends a message again. That
 * must fail no step but one that forbids it. `cases` start with the current one.
 */
function addresseeOf(
  message: Message | undefined,
  shown: Progress,
  cases: Progress[],
): { progress: Progress; isAsked: boolean } {
  const current = nth(cases, 0);
  const { headerId, response, own, standard } = message ?? {};
  const about = response?.identifier ?? headerId;
  const holders = cases.filter((one) => one.holds(about));
  const waiting = holders.find((one) =>
    response?.identifier === undefined
      ? one.next?.kind === 'send' && (one.next.isUnordered === 'again' || standard?.message?.keepsHeaderId)
      : awaitsAnswer(one) && one.messages.at(-1)?.message.headerId === about,
  );
  if (waiting) return { progress: waiting, isAsked: true };

  const watchers = [
    ...holders,
    ...cases.filter((one) => one.holds(own?.previous?.headerId)),
    ...(shown.hasWork ? [shown] : []),
  ];
  const objector = watchers.find((one) => one.objectionsTo(message).size > 0) ?? holders[0];
  if (objector) return { progress: objector, isAsked: false };
  const fits = current.next?.kind === 'send' && (!message || !isAnswer(message) || awaitsAnswer(current));
  // While a person is still at another section, a message is more likely part of what they show there.
  const isMeant = shown === current || shown.round.moves.length > 0 || !shown.hasWork;
  return fits && isMeant ? { progress: current, isAsked: true } : { progress: shown, isAsked: false };
}
