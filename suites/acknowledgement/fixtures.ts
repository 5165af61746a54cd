import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { acknowledge, type Answer } from '../../generators/acknowledgement/build.js';
import type { AcknowledgementOrder } from '../../generators/acknowledgement/order.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { resend } from '../../generators/messaging/frame.js';
import { isAnswer } from '../../profiles/catalogue/release.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { standards } from '../../profiles/standards.js';
import { type Stage, turnedRound } from '../messaging/scenario.js';
import { type Clue, type Fitted, originalOf, wanted } from '../testscript/clues.js';

export const givenAnswers: Pick<AcknowledgementOrder, 'code' | 'issues'>[] = [
  { code: 'ok' },
  { code: 'fatal-error', issues: [{ text: 'Meddelelsen kunne ikke læses.' }] },
  { code: 'transient-error', issues: [{ text: 'Postkassen er ude af drift.' }] },
];

function answerOf(clue: Clue): Answer {
  const said = wanted(clue, /response\.code/) ?? clue.id;
  return givenAnswers.findLast(({ code }) => said.includes(code)) ?? { code: 'ok' };
}

export function fitAcknowledgements(clues: Clue[], stage: Stage, usual: string): Fitted[] {
  const named = standards.find(
    (standard) => !isAnswer({ standard }) && clues.some(({ file }) => file.toLowerCase().includes(standard.name)),
  );
  const release = newestRelease(named?.name ?? usual);
  const fromSystem = stage.plain({}, release);
  const answered = buildMessage(release, fromSystem, stage.stamp());
  const stored = new Map<Clue, Resource>();

  function storedMessage(clue: Clue): Resource {
    const original = stored.get(originalOf(clue, clues) ?? clue);
    if (original) return resend(original, stage.stamp());
    if (/^Acknowledgement/i.test(clue.file)) return acknowledge(answered, answerOf(clue), stage.stamp()) as Resource;
    const message = buildMessage(release, turnedRound(fromSystem), stage.stamp());
    // The system is to refuse this one, so it must have a fault.
    if (clue.file.includes('fatal-error'))
      for (const patient of entryResources(message, 'Patient')) delete patient.name;
    return message;
  }

  return clues.map((clue): Fitted => {
    if (!clue.exchange) {
      const message = storedMessage(clue);
      stored.set(clue, message);
      return { message };
    }
    const { sender, receiver } = fromSystem;
    const previous = stage.send(turnedRound(fromSystem), release);
    const order: AcknowledgementOrder = {
      standard: 'acknowledgement',
      action: 'acknowledge',
      ...answerOf(clue),
      sender,
      receiver,
      previous,
    };
    return { order, follows: true };
  });
}
