import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../profiles/release.js';
import type { MessageOptions } from '../options.js';
import type { HomeCareObservationOrder } from '../order.js';
import { timeText } from '../time.js';
import { attachments } from './attachments.js';
import { digits, either, oneOf, optional, record } from './basics.js';
import { readings } from './measurements.js';
import { parties } from './parties.js';
import { author, patient } from './people.js';
import { gap, setting, type Step, stepsOf } from './plan.js';
import { danishText } from './text.js';

type Action = HomeCareObservationOrder['action'];

const courses: Action[][] = [
  ['new'],
  ['new'],
  ['new'],
  ['new', 'modify'],
  ['new', 'retract'],
  ['new', 'modify', 'modify'],
  ['new', 'modify', 'retract'],
];

function course({ action, actions, detail }: MessageOptions): Arbitrary<Action[]> {
  if (actions) return fc.constant(actions as Action[]);
  const fitting = courses.filter((one) => !action || one.at(-1) === action);
  // The builder says what is wrong with an action that the standard lacks.
  return fitting.length === 0 ? fc.constant([action as Action]) : oneOf(detail ? fitting.slice(0, 1) : fitting);
}

/** The only producer code that MedCom lists: a municipality's acute care team. */
const producerId = 'KAF';

export function providerNumber(): Arbitrary<string> {
  return digits(4).map((number) => `99${number}`);
}

export function homeCareObservationSteps(release: Release, options: MessageOptions): Arbitrary<Step[]> {
  return record({
    within: setting(options),
    actions: course(options),
    patient: patient(options),
    route: parties(options),
    provider: providerNumber(),
    initials: either<string | undefined>(options, oneOf(['AB', 'ÆØÅ', 'K.L.M.']), fc.constant(undefined)),
    author: author(options, release),
    results: readings(release, options),
    attachments: attachments(release, options, false),
    comment: optional(danishText(options), options),
    consentRefused: optional(fc.constant(true), options, 5),
    wait: gap(),
  }).map(({ within, actions, route, provider, initials, results, comment, wait, ...same }) => {
    const measurements = results.map((reading, index) => ({
      ...reading,
      time: timeText(within.start - 1800 + index * 60, within.timeStyle),
    }));
    const comments = {
      new: comment,
      modify: `Rettet kommentar.${comment ? `\n${comment}` : ''}`,
      retract: 'Annulleret: forkert borger.',
    };
    const orders = actions.map((action, index) => {
      const order: HomeCareObservationOrder = {
        standard: 'homecareobservation',
        action,
        sender: { producerId, ...route.sender },
        receiver: { providerNumber: provider, ...(initials ? { requesterInitials: initials } : {}), ...route.receiver },
        ...same,
        measurements,
        comment: comments[action],
      };
      return { order, seconds: within.start + index * wait };
    });
    return stepsOf(release, within, orders);
  });
}
