import { writeResource } from '../../fhir/document.js';
import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { resend } from '../../generators/messaging/frame.js';
import type { Order } from '../../generators/order.js';
import type { Delivery, Expectation } from '../live/trial.js';
import type { Stage } from './scenario.js';

/** Messages that test reliable messaging by the order in which they come. */
export interface Flow {
  id: string;
  title: string;

  deliveries(stage: Stage): Delivery[];
}

export function delivery(stage: Stage, message: Resource, expect: Expectation, what: string): Delivery {
  return { content: writeResource(message, stage.format), expect, what };
}

export function validMessageOn(stage: Stage, order: Order = stage.plain()): Resource {
  return buildMessage(stage.release, order, stage.stamp());
}

function invalid(stage: Stage): Resource {
  const message = validMessageOn(stage);
  for (const patient of entryResources(message, 'Patient')) delete patient.name;
  return message;
}

function twice(id: string, what: string, expect: 'accept' | 'reject', isResend: boolean): Flow {
  return {
    id,
    title: `Answers ${what} as it did the first time`,
    deliveries(stage) {
      const message = expect === 'accept' ? validMessageOn(stage) : invalid(stage);
      const first = expect === 'accept' ? 'a valid message' : 'a message whose patient has no name';
      const again = isResend ? resend(message, stage.stamp()) : message;
      return [delivery(stage, message, expect, first), delivery(stage, again, 'same', what)];
    },
  };
}

/** The first message, and then the others from the newest back. */
export function outOfOrder<File>(files: File[]): File[] {
  return [...files.slice(0, 1), ...files.slice(1).reverse()];
}

export function accepted(files: { content: string }[], what: string): Delivery[] {
  return files.map(({ content }) => ({ content, expect: 'accept', what }));
}

export const reliabilityFlows: Flow[] = [
  twice('duplicate', 'a duplicate', 'accept', false),
  twice('duplicate-invalid', 'a duplicate of an invalid message', 'reject', false),
  twice('resend', 'a message that is resent in a new Bundle', 'accept', true),
  twice('resend-invalid', 'an invalid message that is resent in a new Bundle', 'reject', true),
  {
    id: 'reused-bundle-id',
    title: 'Refuses a new message in a Bundle whose id has been used',
    deliveries(stage) {
      const first = validMessageOn(stage);
      return [
        delivery(stage, first, 'accept', 'a valid message'),
        delivery(
          stage,
          { ...validMessageOn(stage), id: first.id },
          'reject',
          'a new message with an earlier Bundle id',
        ),
      ];
    },
  },
  {
    id: 'valid-after-invalid',
    title: 'Accepts a valid message after it has refused another',
    deliveries: (stage) => [
      delivery(stage, invalid(stage), 'reject', 'a message whose patient has no name'),
      delivery(stage, validMessageOn(stage), 'accept', 'a valid message'),
    ],
  },
];
