import { firstString } from '../../fhir/select.js';
import type { Message } from '../written/message.js';

/** MedCom lists both the activity codes and these statistical codes as a HospitalNotification's postfix. */
const statisticalCodes: [activity: string, code: string][] = [
  ['admit-emergency', 'AcuteAmbulant'],
  ['admit-inpatient', 'AdmissionInpatient'],
  ['start-leave', 'OnLeave'],
  ['end-leave', 'EndOfLeave'],
  ['discharge', 'EndHospitalStay'],
];

function notificationPostfixes({ own, focus }: Message): (string | undefined)[] {
  const activity = own?.activity;
  if (activity === undefined) return [];
  // A death ends the stay under whatever activity it had.
  const fitting = statisticalCodes.filter(
    ([part]) => activity.includes(part) || (part === 'discharge' && focus?.status === 'finished'),
  );
  return [activity, ...fitting.map(([, code]) => code)];
}

/** The type number of a message's standard, and the postfixes that fit the message, which may be none if it is broken. */
export function documentName(message: Message): { type: string; postfixes: string[] } | undefined {
  const name = (type: string, postfixes: (string | undefined)[]): ReturnType<typeof documentName> => ({
    type,
    postfixes: postfixes.filter((postfix) => postfix !== undefined),
  });
  switch (message.release.message?.standard) {
    case 'carecommunication':
      return name('MCM:FDIS91', [firstString(message.focus, 'category', 'coding', 'code')]);
    case 'acknowledgement':
      return name('MCM:FCTL', [firstString(message.header.response, 'code')]);
    case 'hospitalnotification':
      return name('MCM:FDIS20', notificationPostfixes(message));
    default:
      return undefined;
  }
}
