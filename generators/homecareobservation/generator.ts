import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../profiles/catalogue/release.js';
import { attachments } from '../arbitraries/attachments.js';
import { either, oneOf, optional, record } from '../arbitraries/basics.js';
import { measuredValues } from '../arbitraries/measurements.js';
import { parties, providerNumber } from '../arbitraries/parties.js';
import { author, patient } from '../arbitraries/people.js';
import { asWorkplace, employedAt, enclosed, workplaces } from '../arbitraries/realistic/workplaces.js';
import { danishText } from '../arbitraries/text.js';
import { attachmentTypes } from '../building/files.js';
import { timeText } from '../building/stamp.js';
import { gap, type PlannedMessage, planOf, type Scene, scene } from '../messaging/plan.js';
import { patientOf } from '../messaging/previous.js';
import { aListOf, among, anIndex } from '../option-checks.js';
import type { ThreadOptions } from '../options.js';
import type { StandardGenerator } from '../standard.js';
import { homeCareBreakers } from './breakers.js';
import { composeHomeCareObservation } from './build.js';
import type { HomeCareObservationOrder } from './order.js';
import { reportVariations } from './variations.js';
import { type HomeVisit, visit } from './visits.js';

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

function course({ action, actions, detail }: ThreadOptions): Arbitrary<Action[]> {
  if (actions) return fc.constant(actions as Action[]);
  const fitting = courses.filter((one) => !action || one.at(-1) === action);
  // The builder says what is wrong with an action that the standard lacks.
  return fitting.length === 0 ? fc.constant([action as Action]) : oneOf(detail ? fitting.slice(0, 1) : fitting);
}

/** The only producer code that MedCom lists: a municipality's acute care team. */
const producerId = 'KAF';

/** The report as an acute care team sends it to the patient's own doctor. */
function fromAcuteTeam(
  order: HomeCareObservationOrder,
  within: Scene,
  options: ThreadOptions,
): HomeCareObservationOrder {
  const { acuteTeam, practice } = workplaces;
  const author = employedAt(order.author, acuteTeam);
  return {
    ...order,
    sender: asWorkplace(order.sender, acuteTeam, within, options),
    receiver: asWorkplace(order.receiver, practice, within, options),
    author,
    attachments: enclosed(order.attachments, acuteTeam.file, author, within.start),
  };
}

function plan(release: Release, options: ThreadOptions): Arbitrary<PlannedMessage[]> {
  const isRealistic = options.style === 'realistic';
  return record({
    within: scene(options),
    actions: course(options),
    patient: patient(options),
    route: parties(options),
    provider: providerNumber(),
    initials: either<string | undefined>(
      options,
      oneOf(isRealistic ? ['AB', 'MHN', 'SØ'] : ['AB', 'ÆØÅ', 'K.L.M.']),
      fc.constant(undefined),
    ),
    author: author(options, release),
    found: isRealistic
      ? visit(release, options)
      : measuredValues(release, options).map((results): HomeVisit => ({ results })),
    attachments: attachments(release, options, false),
    remark: isRealistic ? fc.constant(undefined) : optional(danishText(options), options),
    consentRefused: optional(fc.constant(true), options, 5),
    wait: gap(),
  }).map(({ within, actions, route, provider, initials, found, remark, wait, ...same }) => {
    const { results, comment = remark } = found;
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
      if (!isRealistic) return { order, seconds: within.start + index * wait };
      // A mistake is found within the shift.
      return { order: fromAcuteTeam(order, within, options), seconds: within.start + index * Math.ceil(wait / 24) };
    });
    return planOf(release, within, orders);
  });
}

const anAction = among(['new', 'modify', 'retract']);

export const homeCareObservationGenerator: StandardGenerator<HomeCareObservationOrder> = {
  standard: 'homecareobservation',
  compose: composeHomeCareObservation,
  plan,
  fullVariants: () => [
    {},
    { action: 'modify', alternative: 1, patientId: 'x-ecpr' },
    { action: 'retract', patientId: 'd-ecpr' },
  ],
  options: () => ({
    action: anAction,
    actions: aListOf(anAction),
    attachments: aListOf(among(attachmentTypes)),
    alternative: anIndex,
  }),
  inherited: (previous) => ({ patient: patientOf(previous) }),
  breakers: homeCareBreakers,
  variations: () => reportVariations,
};
