import { timeText } from '../../generators/building/stamp.js';
import type { HospitalNotificationOrder, HospitalStay } from '../../generators/hospitalnotification/order.js';
import { accepted, type Flow, outOfOrder } from '../messaging/flows.js';
import { inTurn, type Scenario, type Stage } from '../messaging/scenario.js';

/** An event, a correction of the last one, or its cancellation. */
export type Turn = HospitalNotificationOrder['event'] | 'emergency' | 'modify' | 'retract';

interface Course {
  id: string;
  what: string;
  danish?: string;
  turns: Turn[];
  /** When the first turn happens. Each of the others comes a day later. */
  from?: string;
  requestReport?: boolean;
}

const hourMs = 3_600_000;
const dayMs = 24 * hourMs;
const episode = { type: 'local', id: '0b6e2f4a-91c7-4d38-a5e0-3c7d8f1b2a94' } as const;

export function stayAfter(
  before: HospitalStay | undefined,
  turn: Exclude<Turn, 'modify' | 'retract'>,
  time: string,
): HospitalStay {
  const type = turn === 'emergency' ? 'emergency' : 'inpatient';
  const admitted: HospitalStay = { type, episodesOfCare: [episode], start: time };
  if (!before || turn === 'admission' || turn === 'emergency') return admitted;
  const { leave, ...stay } = before;
  if (turn === 'leave-start') return { ...stay, leave: { start: time } };
  if (turn === 'leave-end') return { ...stay, leave: { start: leave?.start ?? time, end: time } };
  return { ...stay, end: time };
}

export function noticesOf(
  { turns, from = '2025-06-02T08:15:00Z', requestReport = true }: Course,
  stage: Stage,
): HospitalNotificationOrder[] {
  const {
    standard,
    sender,
    receiver,
    patient: { deceased: _, ...patient },
  } = stage.plain<HospitalNotificationOrder>();
  const notices: HospitalNotificationOrder[] = [];
  let before: HospitalStay | undefined;
  let happened: Exclude<Turn, 'modify' | 'retract'> = 'admission';
  let instant = Date.parse(from) - dayMs;
  for (const turn of turns) {
    const action = turn === 'modify' || turn === 'retract' ? turn : 'new';
    if (turn === 'modify') instant -= hourMs;
    else if (turn !== 'retract') [before, happened, instant] = [notices.at(-1)?.stay, turn, instant + dayMs];
    const event = happened === 'emergency' ? 'admission' : happened;
    const after = stayAfter(before, happened, timeText(instant / 1000));
    const deadOnArrival = event === 'death' && !before ? { end: after.start } : {};
    const stay = action === 'retract' ? (before ?? after) : { ...after, ...deadOnArrival };
    const report = event === 'admission' && action === 'new' ? { requestReport } : {};
    const person = event === 'death' ? { ...patient, deceased: action !== 'retract' } : patient;
    notices.push({ standard, action, event, sender, receiver, patient: person, stay, ...report });
  }
  return notices;
}

/** Each can be corrected and cancelled. */
const events: Course[] = [
  { id: 'admission', what: 'an admission', danish: 'en indlæggelse', turns: ['admission'] },
  { id: 'emergency', what: 'an emergency visit', danish: 'et akut ambulant ophold', turns: ['emergency'] },
  {
    id: 'leave-start',
    what: 'the start of a leave',
    danish: 'starten på en orlov',
    turns: ['admission', 'leave-start'],
  },
  {
    id: 'leave-end',
    what: 'the end of a leave',
    danish: 'slutningen på en orlov',
    turns: ['admission', 'leave-start', 'leave-end'],
  },
  { id: 'discharge', what: 'a discharge', danish: 'en udskrivelse', turns: ['admission', 'discharge'] },
  {
    id: 'emergency-discharge',
    what: 'the end of an emergency visit',
    danish: 'slutningen på et akut ambulant ophold',
    turns: ['emergency', 'discharge'],
  },
  { id: 'death-on-arrival', what: 'a death before arrival', danish: 'et dødsfald før ankomst', turns: ['death'] },
  { id: 'death', what: 'a death during a stay', danish: 'et dødsfald under et ophold', turns: ['admission', 'death'] },
  {
    id: 'emergency-death',
    what: 'a death during an emergency visit',
    danish: 'et dødsfald under et akut ambulant ophold',
    turns: ['emergency', 'death'],
  },
  {
    id: 'death-on-leave',
    what: 'a death during a leave',
    danish: 'et dødsfald under en orlov',
    turns: ['admission', 'leave-start', 'death'],
  },
];

const wholeLeave: Turn[] = ['leave-start', 'leave-end'];

const flows: Course[] = [
  {
    id: 'admission-no-report',
    what: 'an admission that asks for no report',
    danish: 'en indlæggelse uden ønske om rapport',
    turns: ['admission'],
    requestReport: false,
  },
  {
    id: 'emergency-to-stay',
    what: 'an emergency visit that becomes a stay',
    danish: 'et akut ambulant ophold, der bliver til en indlæggelse',
    turns: ['emergency', 'admission', 'discharge'],
  },
  {
    id: 'stay-with-leave',
    what: 'a whole stay with a leave',
    danish: 'et helt ophold med orlov',
    turns: ['admission', ...wholeLeave, 'discharge'],
  },
  {
    id: 'discharge-on-leave',
    what: 'a discharge during a leave',
    danish: 'en udskrivelse under en orlov',
    turns: ['admission', 'leave-start', 'discharge'],
  },
  {
    id: 'death-after-leave',
    what: 'a death after a leave',
    danish: 'et dødsfald efter en orlov',
    turns: ['admission', ...wholeLeave, 'death'],
  },
  {
    id: 'two-leaves',
    what: 'a stay with two leaves',
    danish: 'et ophold med to orlover',
    turns: ['admission', ...wholeLeave, ...wholeLeave],
  },
  {
    id: 'cancel-correction',
    what: 'an admission, corrected and then cancelled',
    danish: 'en indlæggelse, som rettes og så annulleres',
    turns: ['admission', 'modify', 'retract'],
  },
  {
    id: 'leap-day',
    what: 'an admission on 29 February',
    danish: 'en indlæggelse den 29. februar',
    turns: ['admission'],
    from: '2024-02-29T10:00:00Z',
  },
  {
    id: 'end-of-summer-time',
    what: 'a stay that outlasts summer time',
    danish: 'et ophold, der varer ud over sommertiden',
    turns: ['admission', 'discharge'],
    from: '2025-10-25T10:00:00Z',
  },
];

export function hospitalNotificationScenarios(): Scenario[] {
  const courses = events.flatMap(({ id, what, danish, turns }): Course[] => [
    { id, what, danish, turns },
    {
      id: `${id}-corrected`,
      what: `a correction of ${what}`,
      danish: `en rettelse af ${danish}`,
      turns: [...turns, 'modify'],
    },
    {
      id: `${id}-cancelled`,
      what: `a cancellation of ${what}`,
      danish: `en annullering af ${danish}`,
      turns: [...turns, 'retract'],
    },
  ]);
  return [...courses, ...flows].map((course) => ({
    id: course.id,
    what: course.what,
    danish: course.danish,
    steps: (stage) => inTurn(...noticesOf(course, stage)),
  }));
}

export const stayFlows: Flow[] = [
  {
    id: 'late-admission',
    title: 'Accepts the notifications of a stay in the wrong order',

    deliveries(stage) {
      const stay = hospitalNotificationScenarios().find(({ id }) => id === 'emergency-to-stay');
      const notices = stage.sendAll(stay?.steps(stage) ?? []);
      return accepted(outOfOrder(notices), 'a notification that comes out of order');
    },
  },
];
