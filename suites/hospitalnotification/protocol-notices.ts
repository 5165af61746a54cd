import { objects } from '../../fhir/select.js';
import { timeText } from '../../generators/building/stamp.js';
import type { Party } from '../../generators/domain.js';
import type { HospitalNotificationOrder, HospitalStay } from '../../generators/hospitalnotification/order.js';
import { systems } from '../../profiles/codes/urls.js';
import type { StatedStay } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import type { PastMessage } from '../dry-run/case.js';
import { stayAfter, type Turn } from './scenarios.js';

// The notifications of both protocols. Each follows from the message before it, which may be the system's own.

export interface Happening {
  turn: Turn;
  time: string;
  requestReport?: boolean;
  /** It opens a stay of its own, whatever came before it. */
  isFirst?: boolean;
}

function stayIn({ content: { stay, episodes } }: Message): HospitalStay {
  const { start = '', end, leave } = stay ?? {};
  return {
    type: stay?.class === 'EMER' ? 'emergency' : 'inpatient',
    episodesOfCare: objects(episodes).map(({ system, value }) => ({
      type: system === systems.lpr3 ? 'lpr3' : 'local',
      id: String(value),
    })),
    start,
    end,
    leave: leave?.start === undefined ? undefined : { start: leave.start, end: leave.end },
  };
}

type Event = HospitalNotificationOrder['event'];

const events: Event[] = ['admission', 'leave-start', 'leave-end', 'discharge', 'death'];

/** When the event happened, by a stay. */
export function timeOfEvent(event: Event, { start, end, leave }: StatedStay | HospitalStay): string | undefined {
  return { admission: start, 'leave-start': leave?.start, 'leave-end': leave?.end, discharge: end, death: end }[event];
}

export function withTimeOfEvent(event: Event, stay: HospitalStay, time: string): HospitalStay {
  if (event === 'admission') return { ...stay, start: time };
  if (event === 'leave-start') return { ...stay, leave: { start: time } };
  return event === 'leave-end'
    ? { ...stay, leave: { start: stay.leave?.start ?? time, end: time } }
    : { ...stay, end: time };
}

export function noticeAfter(
  last: Pick<PastMessage, 'file' | 'message'> | undefined,
  rehearsal: Rehearsal,
  { turn, time, requestReport, isFirst }: Happening,
): HospitalNotificationOrder {
  const {
    standard,
    sender,
    receiver,
    patient: { deceased: _, ...patient },
  } = rehearsal.plain<HospitalNotificationOrder>();
  const before = isFirst ? undefined : last;
  const common = { standard, sender, receiver, patient, previous: before?.file };
  const earlier = before && stayIn(before.message);
  if (turn === 'modify' || turn === 'retract') {
    const event = events.find((one) => one === before?.message.content.event) ?? 'admission';
    const stay = earlier ?? stayAfter(undefined, 'admission', time);
    return {
      ...common,
      action: turn,
      event,
      stay: turn === 'modify' ? withTimeOfEvent(event, stay, time) : { ...stay, leave: undefined },
    };
  }
  const event = turn === 'emergency' ? 'admission' : turn;
  const episodesOfCare = earlier?.episodesOfCare ?? [
    { type: 'local', id: rehearsal.uuid(`episode/${rehearsal.past.length}`) },
  ];
  const stay = { ...stayAfter(earlier, turn, time), episodesOfCare, ...(event === 'death' && { end: time }) };
  const report = event === 'admission' && { requestReport: requestReport ?? !before };
  return {
    ...common,
    action: 'new',
    event,
    stay,
    patient: event === 'death' ? { ...patient, deceased: true } : patient,
    ...report,
  };
}

export const otherDepartment: Party = {
  sor: '900000000036003',
  gln: '9520000000035',
  name: 'Kirurgisk Afsnit, Lyngsted Sygehus',
};

export function timeNow(): string {
  return timeText(Math.floor(Date.now() / 1000));
}
