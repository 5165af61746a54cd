import type { FhirObject, Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { systems } from '../../profiles/codes/urls.js';
import { stayUrls } from '../../profiles/hospitalnotification/codes.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import type { Composer, Reference } from '../building/composer.js';
import { addOrganization, addPatient, episodeReferences } from '../building/resources.js';
import { closeMessage, predecessor } from '../messaging/frame.js';
import { Previous } from '../messaging/previous.js';
import type { HospitalNotificationOrder } from './order.js';

const prefixes = { new: '', modify: 'revise-', retract: 'cancel-' };

/** A death has no code of its own, and repeats the activity that was current. */
function activityOf({ event, action, stay }: HospitalNotificationOrder, previous?: Message): string {
  const admission = `admit-${stay.type}`;
  if (event === 'death') return previous?.newest?.activity ?? admission;
  const codes = {
    admission,
    'leave-start': 'start-leave-inpatient',
    'leave-end': 'end-leave-inpatient',
    discharge: `discharge-${stay.type}-home`,
  };
  return prefixes[action] + codes[event];
}

function statusOf({ event, action, stay }: HospitalNotificationOrder): string {
  if (event === 'admission' && action === 'retract') return 'entered-in-error';
  if (stay.end !== undefined) return 'finished';
  return stay.leave && stay.leave.end === undefined ? 'onleave' : 'in-progress';
}

function whyRefused({ event, action, stay, patient }: HospitalNotificationOrder, follows: boolean): string | undefined {
  if (patient.cpr === undefined) return 'the patient needs a CPR number';
  if (stay.episodesOfCare.length === 0) return 'the stay needs an episode of care';
  if (action !== 'new' && !follows) return `"${action}" needs a previous message`;
  if (event.startsWith('leave') && stay.type !== 'inpatient') return 'only an inpatient goes on leave';
  if (action === 'retract') return undefined;
  if (event === 'discharge' && stay.end === undefined) return 'a discharge needs the end of the stay';
  if (event === 'leave-start' && !stay.leave) return 'a leave needs its start';
  return event === 'leave-end' && stay.leave?.end === undefined ? 'the end of a leave needs its time' : undefined;
}

function reportRequest(requested: boolean | undefined, recipient: Reference): FhirObject[] {
  if (requested === undefined) return [];
  const flag = { url: stayUrls.reportOfAdmission, valueBoolean: requested };
  return requested ? [flag, { url: stayUrls.reportOfAdmissionRecipient, valueReference: recipient }] : [flag];
}

export function composeHospitalNotification(
  composer: Composer,
  order: HospitalNotificationOrder,
  earlier?: Message,
): Resource {
  const previous = earlier && new Previous(composer, earlier);
  const { stay, event, action } = order;
  const reason = whyRefused(order, previous !== undefined);
  if (reason) throw new UserError(`The order does not fit ${composer.guide.release.id}: ${reason}.`);

  const deceased = event === 'death' ? action !== 'retract' : order.patient.deceased;
  const subject = addPatient(composer, { ...order.patient, deceased });
  const sender = addOrganization(composer, order.sender);
  addOrganization(composer, order.receiver);
  const encounter = composer.add('MedComHospitalNotificationEncounter', {
    extension: stay.leave && [{ url: stayUrls.leavePeriod, valuePeriod: { ...stay.leave } }],
    status: statusOf(order),
    class: { system: systems.actCode, code: stay.type === 'inpatient' ? 'IMP' : 'EMER' },
    subject,
    episodeOfCare: episodeReferences(stay.episodesOfCare, order.sender),
    period: { start: stay.start, end: stay.end },
    serviceProvider: sender,
  });
  previous?.carryProvenances();
  return closeMessage(composer, {
    sender: order.sender,
    receiver: order.receiver,
    header: { extension: reportRequest(order.requestReport, sender), focus: [encounter] },
    activity: activityOf(order, earlier),
    entities: predecessor(action, previous?.reference),
  });
}
