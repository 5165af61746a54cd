import { randomUUID } from 'node:crypto';
import { writeResource } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import type { MessageFile } from '../../generators/domain.js';
import { wrapInEnvelope } from '../../generators/messaging/envelope.js';
import { causeOf } from '../../io/file-system.js';
import { formatBytes, limits } from '../../io/limits.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { type Words, words } from '../../reports/words.js';
import { answerFor, answerRelease } from '../standards.js';
import { checkedFolders } from '../transports/mailbox.js';
import { Outbox } from '../transports/outbox.js';
import type { DryRun } from './dry-run.js';
import { Inbox } from './inbox.js';
import type { OwedFile } from './journal.js';

/** Takes a message as a receiver would, and gives the answer that the system is owed. */
export function receive(dryRun: DryRun, content: Uint8Array): Resource | undefined {
  const { round } = dryRun.arrive(content);
  const answersItself = round.moves.some(
    (move) => move.kind === 'send' && (move.isUnordered === 'any' || move.isUnordered === 'again'),
  );
  return answersItself ? undefined : answerFor(content);
}

function inboxFile(message: Resource, { content, format }: MessageFile, release: Release, label: string): OwedFile {
  const name = `medcom-${label}-${randomUUID().slice(0, 8)}`;
  // A document does not go by VANS.
  if (release.document) return { name: `${name}.${format}`, content };
  return { name: `${name}.xml`, content: wrapInEnvelope(message, content, format, release) };
}

const pollMs = 200;

/** Stands in for VANS: it leaves envelopes in the system's inbox, and reads those in its outbox. */
export class FolderExchange {
  /** As the user wrote them. */
  readonly given: { inbox: string; outbox: string };
  /** What went wrong last, until something goes right. */
  trouble: string | undefined;
  readonly #inbox: Inbox;
  readonly #outboxPath: string;
  readonly #dryRun: DryRun;
  readonly #outbox: Outbox;

  readonly #onTrouble: (trouble: string) => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(dryRun: DryRun, folders: { inbox: string; outbox: string }, onTrouble: (trouble: string) => void) {
    const { state } = dryRun.journal;
    const [inbox, outbox] = checkedFolders(folders.inbox, folders.outbox);
    this.#inbox = new Inbox(inbox, dryRun.journal);
    this.#outboxPath = outbox;
    // What came while the server was down is read, but not what lay there before the first start.
    const known = state.outbox?.folder === this.#outboxPath ? new Map(Object.entries(state.outbox.seen)) : undefined;
    this.#outbox = new Outbox(this.#outboxPath, { maxReplyBytes: limits.fileBytes }, known);

    this.given = folders;
    this.#dryRun = dryRun;
    this.#onTrouble = onTrouble;
    this.#remember();
  }

  start(): void {
    this.#timer = setInterval(() => this.poll(), pollMs);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #remember(): void {
    const { journal } = this.#dryRun;
    journal.state.outbox = { folder: this.#outboxPath, seen: Object.fromEntries(this.#outbox.seen) };
    journal.save();
  }

  #setTrouble(trouble: string | undefined): void {
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    this.#dryRun.revision++;
    if (trouble) this.#onTrouble(trouble);
  }

  /** A folder may be gone for a while, and the dry-run goes on when it is back. */
  poll(): void {
    try {
      for (const { name, bytes } of this.#outbox.newFiles()) {
        this.#dryRun.journal.inOneSave(() => this.#take(bytes));
        this.#inbox.deliverOwed();
        this.#setTrouble(
          bytes
            ? undefined
            : `${name} in the outbox is larger than ${formatBytes(limits.fileBytes)}, so it was not read.`,
        );
      }
      if (this.#inbox.deliverOwed()) this.#setTrouble(undefined);
      if (!this.whyHeld()) this.deliver();
    } catch (error) {
      this.#setTrouble(error instanceof UserError ? error.message : `The kit failed: ${causeOf(error)}.`);
    }
  }

  #take(bytes: Buffer | undefined): void {
    const answer = bytes && receive(this.#dryRun, bytes);
    this.#remember();
    if (!answer) return;
    const file: MessageFile = { format: 'xml', content: writeResource(answer, 'xml') };
    this.#inbox.owe(inboxFile(answer, file, answerRelease(), 'answer'));
  }

  /** A person must get to see the screen before the next message changes it. */
  whyHeld(): Words | undefined {
    const { isAttended, shown, current } = this.#dryRun;
    if (!isAttended) return undefined;
    if (shown !== current)
      return words('Den kommer, når du går videre hertil.', 'It comes when you go on to this section.');
    if (current.position === 0 && current.round.optional.length > 0)
      return words(
        'Afsnittet er valgfrit, så meddelelsen venter på dig.',
        'The section is optional, so the message waits for you.',
      );
    const { steps, next } = current;
    const before = steps.slice(
      0,
      Math.max(
        0,
        steps.findIndex(({ number }) => number === next?.step),
      ),
    );
    const open = before.find(({ needsPerson, tick }) => needsPerson && !tick.result)?.number;
    return open === undefined
      ? undefined
      : words(`Den kommer, når du har markeret trin ${open}.`, `It comes when you have ticked step ${open}.`);
  }

  deliver(): void {
    const { current } = this.#dryRun;
    const { handout, next, messages } = current;
    if (!handout) return;
    const { file, bundle } = handout;
    const standard = readMessage(bundle)?.standard;
    const release =
      !standard || standard === current.case.release.standard ? current.case.release : newestRelease(standard.name);
    // VANS drops an envelope that it has seen, and an envelope's ids follow from its bytes.
    const repeats = messages.filter((one) => one.file.content === file.content).length;
    const content = file.content + '\n'.repeat(repeats);
    const owed = inboxFile(bundle, { ...file, content }, release, next?.step ?? 'message');
    this.#inbox.check();
    this.#dryRun.journal.inOneSave(() => {
      this.#dryRun.fetchWaiting();
      this.#inbox.owe(owed);
    });
    this.#inbox.deliverOwed();
    this.#setTrouble(undefined);
  }
}
