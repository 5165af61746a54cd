import { Undecidable } from '../../fhir/fhirpath/functions.js';
import { entryResources, firstString, objects } from '../../fhir/select.js';
import { clone, type Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { narrate } from '../../generators/building/composer.js';
import { uuidsFrom } from '../../generators/building/stamp.js';
import type { HospitalNotificationOrder } from '../../generators/hospitalnotification/order.js';
import { composeMessage } from '../../generators/messaging/build.js';
import { resend } from '../../generators/messaging/frame.js';
import { nth } from '../../io/lists.js';
import { systems } from '../../profiles/codes/urls.js';
import { referencedId } from '../../profiles/messaging/reading/values.js';
import { type Stage, thirdParty, turnedRound } from '../messaging/scenario.js';
import { type Clue, type Fitted, originalOf, wanted } from '../testscript/clues.js';
import { noticesOf, type Turn } from './scenarios.js';

/** MedCom's codes for the kinds of notification. A correction is RE and a cancellation AN, before the code. */
const turnsByCode: Record<string, Turn> = {
  RE: 'modify',
  AN: 'retract',
  STIN: 'admission',
  STAA: 'emergency',
  STOR: 'leave-start',
  SLOR: 'leave-end',
  SLHJ: 'discharge',
  MORS: 'death',
};

function turnOf({ id }: Clue): Turn {
  const [turn] = id.split(/[-\d]/).flatMap((word) => (Object.hasOwn(turnsByCode, word) && turnsByCode[word]) || []);
  if (turn === undefined)
    throw new Undecidable(`The name of its fixture ${quote(id)} does not say what the message is.`);
  return turn;
}

/** The first event's time. The next comes a day later. */
function beginningOf(story: string): string | undefined {
  if (/leap ?year/i.test(story)) return '2024-02-29T10:00:00Z';
  return /time ?zone/i.test(story) ? '2025-10-25T10:00:00Z' : undefined;
}

/** A file is named for the events that lead up to it, so `STAA-STIN` was written before `STAA-STIN-SLHJ`. */
function asWritten(clues: Clue[]): Clue[] {
  const written: Clue[] = [];
  for (const clue of clues) {
    const sequel = written.findIndex(({ file, exchange }) => !exchange && file.startsWith(`${clue.file}-`));
    written.splice(sequel < 0 ? written.length : sequel, 0, clue);
  }
  return written;
}

function adjusted(notice: HospitalNotificationOrder, clue: Clue): HospitalNotificationOrder {
  const asksForReport = wanted(clue, /reportOfAdmissionExtension'\)\.value/);
  const movesDepartment = notice.action === 'modify' && /department/i.test(clue.story);
  const isOver = (wanted(clue, /Encounter\)\.status/) ?? 'finished') === 'finished';
  return {
    ...notice,
    ...(asksForReport && { requestReport: asksForReport === 'true' }),
    ...(movesDepartment && { sender: thirdParty() }),
    stay: isOver ? notice.stay : { ...notice.stay, end: undefined },
  };
}

/** No order can say this, since a hospital sends its own notifications. */
function withOtherProvider(message: Resource): void {
  const [encounter] = entryResources(message, 'Encounter');
  const senderId = referencedId(encounter?.serviceProvider) ?? '';
  const entries = objects(message, 'entry');
  const entry = clone(entries.find((one) => firstString(one, 'resource', 'id') === senderId));
  if (!encounter || !entry) return;
  const id = uuidsFrom(senderId)();
  const { sor, name } = thirdParty();
  const resource = {
    resourceType: 'Organization',
    id,
    text: {},
    identifier: [{ system: systems.sor, value: sor }],
    ...(name && { name }),
  };
  message.entry = [...entries, { fullUrl: String(entry.fullUrl).replace(senderId, id), resource }];
  encounter.serviceProvider = { reference: `Organization/${id}` };
}

export function fitNotifications(clues: Clue[], stage: Stage): Fitted[] {
  const story = clues[0]?.story ?? '';
  const events = asWritten(clues.filter((clue) => !originalOf(clue, clues)));
  const course = {
    id: '',
    what: '',
    turns: events.map(turnOf),
    from: beginningOf(story),
    requestReport: !/without request/i.test(story),
  };
  const fitted = new Map<Clue, Fitted>();
  let previous: Resource | undefined;
  noticesOf(course, stage).forEach((notice, index) => {
    const clue = nth(events, index);
    if (clue.exchange) return void fitted.set(clue, { order: adjusted(notice, clue), follows: index > 0 });
    previous = composeMessage(stage.release, adjusted(turnedRound(notice), clue), stage.stamp(), previous);
    if (/service ?provider/i.test(story)) withOtherProvider(previous);
    fitted.set(clue, { message: narrate(previous) });
  });
  return clues.map((clue) => {
    const own = fitted.get(originalOf(clue, clues) ?? clue) as Fitted;
    return fitted.has(clue) || !('message' in own) ? own : { message: resend(own.message, stage.stamp()) };
  });
}
