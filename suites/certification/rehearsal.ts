import { type Format, writeResource } from '../../fhir/document.js';
import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { retell } from '../../generators/breakers/written.js';
import { type Stamp, timeText, uuidsFrom } from '../../generators/building/stamp.js';
import type { MessageFile } from '../../generators/domain.js';
import { buildMessage } from '../../generators/messaging/build.js';
import type { Pins } from '../../generators/options.js';
import type { Order } from '../../generators/order.js';
import { nth } from '../../io/lists.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import type { Past, PastDocument, PastMessage } from '../dry-run/case.js';
import { Stage } from '../messaging/scenario.js';

interface Writing {
  /** Messages of one name have the same ids throughout a section. */
  name?: string;
  /** Counted from when the section began. Without it, the message is sent now. */
  minutesAgo?: number;
  edit?(message: Resource): void;
  release?: Release;
}

export interface RehearsalOptions {
  release: Release;
  /** The standard whose messages an answer is tried with. */
  carrier: Release;
  pins: Pins;
  salt: string;
  format: Format;
}

export const minuteMs = 60_000;

/** What a section knows when it makes its next message or order. */
export class Rehearsal {
  readonly release: Release;
  readonly carrier: Release;
  readonly pins: Pins;
  readonly past: PastMessage[];
  readonly documents: PastDocument[];
  readonly #began: number;
  readonly #salt: string;
  readonly #format: Format;

  constructor({ release, carrier, pins, salt, format }: RehearsalOptions, { began, messages, documents }: Past) {
    this.release = release;
    this.carrier = carrier;
    this.pins = pins;
    this.past = messages;
    this.documents = documents;
    this.#began = began;
    this.#salt = salt;
    this.#format = format;
  }

  /** The last message that the kit handed over. */
  get given(): PastMessage {
    return nth(
      this.past.filter(({ byKit }) => byKit),
      -1,
    );
  }

  /** The last message, from either side, that is no answer. */
  get last(): PastMessage | undefined {
    return this.past.findLast(({ message }) => !isAnswer(message));
  }

  /** A believable order for a first message, with the pinned patient and parties. */
  plain<Kind extends Order>(release: Release = this.release, pins: Pins = this.pins): Kind {
    const stage = new Stage(release, this.#format, pins);
    const [bare, full] = [
      stage.plain<Kind>({ style: 'realistic' }),
      stage.plain<Kind>({ style: 'realistic', detail: 'full' }),
    ];
    const patient = 'patient' in bare && { patient: { ...bare.patient, given: bare.patient.given ?? ['Inger'] } };
    return {
      ...bare,
      ...patient,
      sender: { ...bare.sender, name: full.sender.name },
      receiver: { ...bare.receiver, name: full.receiver.name },
    };
  }

  uuid(name: string): string {
    return uuidsFrom(`${this.#salt}/uuid/${name}`)();
  }

  timeAgo(minutes: number): string {
    return timeText(Math.floor(this.#began / minuteMs - minutes) * 60);
  }

  stamp({ name = String(this.past.length), minutesAgo }: Writing = {}): Stamp {
    return {
      seed: `${this.#salt}/${name}`,
      time: minutesAgo === undefined ? timeText(Math.ceil(Date.now() / 1000)) : this.timeAgo(minutesAgo),
    };
  }

  fileOf(message: Resource): MessageFile {
    return { format: this.#format, content: writeResource(message, this.#format) };
  }

  write(order: Order, writing: Writing = {}): MessageFile {
    const { release = this.release, edit } = writing;
    const message = buildMessage(release, order, this.stamp(writing));
    edit?.(message);
    if (edit) retell(entryResources(message));
    return this.fileOf(message);
  }
}
