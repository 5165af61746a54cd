import { extensions, firstObject, firstString, objects, select } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import type { MessageContent } from '../messaging/reading/content.js';
import type { Message } from '../messaging/reading/message.js';
import { stayUrls } from './codes.js';

function periodOf(period: FhirObject | undefined): { start?: string; end?: string } {
  return { start: firstString(period, 'start'), end: firstString(period, 'end') };
}

const events = { admit: 'admission', 'start-leave': 'leave-start', 'end-leave': 'leave-end', discharge: 'discharge' };

/** A death has no activity of its own. */
function eventOf({ patient, own }: Message): string | undefined {
  return patient?.deceased ? 'death' : Object.entries(events).find(([part]) => own?.activity?.includes(part))?.[1];
}

export function readStay(message: Message): MessageContent {
  const requestReport = select(extensions(message.header, stayUrls.reportOfAdmission), 'valueBoolean').includes(true);
  const [node] = message.inFocus('Encounter');
  if (!node) return { requestReport };
  const leave = firstObject(extensions(node, stayUrls.leavePeriod), 'valuePeriod');
  const stay = {
    status: firstString(node.status),
    class: firstString(node.class, 'code'),
    ...periodOf(firstObject(node.period)),
    leave: leave && { node: leave, ...periodOf(leave) },
  };
  return { node, requestReport, stay, event: eventOf(message), episodes: objects(node.episodeOfCare, 'identifier') };
}
