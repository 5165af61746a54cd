import { writeResource } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import { partiesOf, patientOf } from '../../generators/messaging/previous.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { type ContentValidation, validateContent } from '../../profiles/validate.js';
import type { ExampleFile } from '../certification/examples.js';
import type { OrderStep } from '../live/trial.js';
import type { Clue } from './clues.js';

/** What makes one message able to stand in for another in a script. */
function outlineOf(bundle: Resource): string {
  const message = readMessage(bundle);
  const { segments = [], specificSender, episodes = [], stay, requestReport, topics } = message?.content ?? {};
  const kind = [
    message?.event,
    message?.own?.activity,
    message?.response.code,
    message?.sendings.length,
    message?.patient?.deceased,
  ];
  return JSON.stringify([
    ...kind,
    segments.map(({ attachment }) => !attachment),
    !topics?.length,
    !specificSender,
    episodes.length,
    stay?.class,
    requestReport,
  ]);
}

function validationOf(bundle: Resource): ContentValidation {
  return validateContent(writeResource(bundle, 'json'));
}

/** MedCom's files that could be the fixture for which the kit made `made`: the one of its name, or else those like it, the cleanest first. */
export function realFilesFor(
  { file }: Clue,
  made: Resource,
  examples: ExampleFile[],
  mayBeAlike: boolean,
): ExampleFile[] {
  const named = examples.filter(({ name }) => name === file.replace(/.*\//, ''));
  if (named.length > 0 || !mayBeAlike) return named;
  const outline = outlineOf(made);
  const alike = examples
    .filter(({ bundle }) => outlineOf(bundle) === outline)
    .map((example) => ({ example, ...validationOf(example.bundle) }));
  const fit = alike.length > 0 && validationOf(made).valid ? alike.filter(({ valid }) => valid) : [];
  return fit.sort((a, b) => a.findings.length - b.findings.length).map(({ example }) => example);
}

/** An order that was written to follow `made`, with the patient and the parties of the file in its place. */
export function followingReal(step: OrderStep, made: Resource, real: Resource): OrderStep {
  const [before, now] = [readMessage(made), readMessage(real)];
  if (!before || !now || !step.follows) return step;
  const { order } = step;
  const { sender = order.receiver, receiver = order.sender } = partiesOf(now);
  const parties = { sender: receiver, receiver: order.receiver.sor === before.sender.sor ? sender : order.receiver };
  return {
    ...step,
    order:
      order.action === 'acknowledge'
        ? { ...order, ...parties }
        : { ...order, ...parties, patient: patientOf(now) ?? order.patient },
  };
}
