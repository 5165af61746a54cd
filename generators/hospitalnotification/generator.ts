import fc, { type Arbitrary } from 'fast-check';
import { nth } from '../../io/lists.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { oneOf, optional, record } from '../arbitraries/basics.js';
import { episodesOfCare, parties } from '../arbitraries/parties.js';
import { patient } from '../arbitraries/people.js';
import { asWorkplace, workplaces } from '../arbitraries/realistic/workplaces.js';
import { timeText } from '../building/stamp.js';
import { gap, type PlannedMessage, planOf, type Scene, scene } from '../messaging/plan.js';
import { patientOf } from '../messaging/previous.js';
import { aListOf, among, anObjectOf } from '../option-checks.js';
import type { ThreadOptions } from '../options.js';
import type { StandardGenerator } from '../standard.js';
import { hospitalNotificationBreakers } from './breakers.js';
import { composeHospitalNotification } from './build.js';
import type { HospitalNotificationOrder, HospitalStay, Notification } from './order.js';
import { stayVariations } from './variations.js';

export interface StayOptions extends ThreadOptions {
  /** HospitalNotification: the event of the last notification. */
  event?: HospitalNotificationOrder['event'];
  /** HospitalNotification. */
  stay?: HospitalStay['type'];
  /** HospitalNotification: each notification of the stay, oldest first. */
  notifications?: Notification[];
}

type Story = Notification[];
type Route = Pick<HospitalNotificationOrder, 'sender' | 'receiver'>;

const admitted: Notification = { event: 'admission', stay: 'inpatient' };
const seenAcutely: Notification = { event: 'admission', stay: 'emergency' };
const leave: Story = [{ event: 'leave-start' }, { event: 'leave-end' }];

/** The courses that a stay can take, each also with its last notification corrected or cancelled. Shortest first. */
function allStories(): Story[] {
  const inHospital: Story[] = [
    [admitted],
    [seenAcutely],
    [seenAcutely, admitted],
    [admitted, ...leave],
    [admitted, ...leave, ...leave],
  ];
  const onLeave = inHospital.filter((story) => story.at(-1)?.event === 'leave-end').map((story) => story.slice(0, -1));
  const corrected: Story = [admitted, { ...admitted, action: 'modify' }];
  const courses: Story[] = [
    ...inHospital,
    ...onLeave,
    ...[...inHospital, corrected].map((story): Story => [...story, { event: 'discharge' }]),
    ...[...inHospital, ...onLeave].map((story): Story => [...story, { event: 'death' }]),
  ];
  const endings = [[], ['modify'], ['retract'], ['modify', 'retract']] as const;
  const withEndings = (story: Story) =>
    endings.map((actions) => [...story, ...actions.map((action) => ({ ...nth(story, -1), action }))]);
  const deadOnArrival = withEndings([{ event: 'death', stay: 'inpatient' }]);
  return [...courses.flatMap(withEndings).toSorted((a, b) => a.length - b.length), ...deadOnArrival];
}

function stories({ notifications, event, action, stay, detail }: StayOptions): Arbitrary<Story> {
  if (notifications) {
    if (notifications.length === 0) throw new UserError('A thread needs at least one message.');
    const stray = notifications.find(
      (one, index) => (one.action ?? 'new') !== 'new' && notifications[index - 1]?.event !== one.event,
    );
    if (stray)
      throw new UserError(`To ${stray.action} "${stray.event}", the notification before it must be that event.`);
    return fc.constant(notifications);
  }
  const fitting = allStories().filter((story) => {
    const last = nth(story, -1);
    const type = story.findLast((one) => one.stay)?.stay;
    return (
      (event ?? last.event) === last.event && (!action || action === (last.action ?? 'new')) && (stay ?? type) === type
    );
  });
  if (fitting.length === 0)
    throw new UserError(`No HospitalNotification is: ${[action, event, stay].filter(Boolean).join(', ')}.`);
  // Most notifications report an event, and few take one back.
  const plain = fitting.filter((story) => story.at(-1)?.action === undefined);
  return oneOf(detail ? fitting.slice(0, 1) : [...plain, ...fitting, ...plain]);
}

/** The stay once an event has happened at that time. */
function after(stay: HospitalStay, { event, stay: type = stay.type }: Notification, time: string): HospitalStay {
  const { episodesOfCare, start, leave: current } = stay;
  switch (event) {
    case 'admission':
      return { type, episodesOfCare, start: time };
    case 'leave-start':
      return { ...stay, leave: { start: time } };
    case 'leave-end':
      return { ...stay, leave: { start: current?.start ?? start, end: time } };
    default:
      return { type, episodesOfCare, start, end: time, ...(current && !current.end ? { leave: current } : {}) };
  }
}

/** From a ward or an emergency department to the patient's municipality. */
function fromHospital({ sender, receiver }: Route, story: Story, within: Scene, options: StayOptions): Route {
  const { ward, emergency, homeNursing } = workplaces;
  const place = story.some(({ stay }) => stay === 'inpatient') || !story[0]?.stay ? ward : emergency;
  return {
    sender: asWorkplace(sender, place, within, options),
    receiver: asWorkplace(receiver, homeNursing, within, options),
  };
}

function plan(release: Release, options: StayOptions): Arbitrary<PlannedMessage[]> {
  if (options.patient?.ecpr || (options.patientId ?? 'cpr') !== 'cpr') {
    throw new UserError('A HospitalNotification is only sent for a patient with a CPR number.');
  }
  return record({
    within: scene(options),
    story: stories(options),
    patient: patient({ ...options, patientId: 'cpr' }),
    route: parties(options),
    episodes: episodesOfCare(options),
    wait: gap(),
    asksForReport: optional(oneOf(options.detail ? [true] : [true, false]), options),
  }).map(({ within, story, patient, route: drawn, episodes, wait, asksForReport }) => {
    const isRealistic = options.style === 'realistic';
    const route = isRealistic ? fromHospital(drawn, story, within, options) : drawn;
    const time = (seconds: number) => timeText(seconds, within.timeStyle);
    let stay: HospitalStay = {
      type: story[0]?.stay ?? 'inpatient',
      episodesOfCare: episodes,
      start: time(within.start - 900),
    };
    let before = stay;
    let happened = 0;
    let seconds = within.start;
    const orders = story.map((notification, index) => {
      const { event, action = 'new' } = notification;
      // An emergency stay lasts hours, and a mistake is mended as soon.
      const isSoon = isRealistic && (stay.type === 'emergency' || action !== 'new');
      if (index > 0) seconds += isSoon ? 1800 + Math.ceil(wait / 12) : wait;
      if (action === 'new') [before, happened] = [stay, seconds - 600];
      if (action === 'modify') happened += 120;
      if (action !== 'retract') stay = after(before, notification, time(happened));
      else if (event !== 'admission') stay = before;
      const admits = event === 'admission' && action !== 'retract';
      const requestReport = admits ? asksForReport : event === 'death' && index === 0 ? false : undefined;
      const order: HospitalNotificationOrder = {
        standard: 'hospitalnotification',
        action,
        event,
        ...route,
        patient,
        stay,
        requestReport,
      };
      return { order, seconds };
    });
    return planOf(release, within, orders);
  });
}

const notificationChecks = {
  event: among(['admission', 'leave-start', 'leave-end', 'discharge', 'death']),
  action: among(['new', 'modify', 'retract']),
  stay: among(['inpatient', 'emergency']),
};

export const hospitalNotificationGenerator: StandardGenerator<HospitalNotificationOrder, StayOptions> = {
  standard: 'hospitalnotification',
  compose: composeHospitalNotification,
  plan,
  fullVariants: () => [
    { event: 'admission' },
    { event: 'leave-start' },
    { event: 'leave-end' },
    { event: 'discharge', stay: 'emergency' },
    { event: 'death' },
    { event: 'admission', action: 'retract' },
  ],
  options: () => ({ ...notificationChecks, notifications: aListOf(anObjectOf(notificationChecks, ['event'])) }),
  conflictIn: ({ notifications, event, stay, action }, spell) =>
    notifications && (event ?? stay ?? action)
      ? `The option ${spell('notifications')} gives the whole stay, so leave out ${spell(event ? 'event' : stay ? 'stay' : 'action')}.`
      : undefined,
  inherited: (previous) => ({ patient: patientOf(previous) }),
  needsCpr: true,
  breakers: hospitalNotificationBreakers,
  variations: () => stayVariations,
};
