import { writeResource } from '../fhir/document.js';
import type { MessageFile } from '../generators/domain.js';
import { buildMessage } from '../generators/messaging/build.js';
import type { Order } from '../generators/order.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import { type Attempt, Examiner } from '../suites/live/attempt.js';
import { settle } from '../suites/live/settings.js';
import type { Trial } from '../suites/live/trial.js';
import type { Adapter } from '../suites/protocol.js';
import { openSystem } from '../suites/transports/open.js';
import { Specimen } from './specimen.js';

let sendings = 0;

/** The message for an order, with new ids, and later than the one before. */
export function fulfil(ig: string, order: Order): Specimen {
  const time = new Date(Date.UTC(2025, 10, 3, 9, ++sendings)).toISOString();
  return new Specimen(buildMessage(selectRelease(ig), order, { seed: time, time, references: 'relative' }), ig);
}

export function fileOf({ bundle }: Specimen): MessageFile {
  return { format: 'json', content: writeResource(bundle, 'json') };
}

export function judged(ig: string, trial: Trial, adapter: Adapter, strict: boolean = false): Promise<Attempt> {
  return new Examiner(openSystem({ adapter }), settle(trial.suite, { strict, clockTolerance: 0 })).attempt(
    trial,
    selectRelease(ig),
  );
}

export const [home, clinic] = [
  { sor: '265161000016000', gln: '5790000121526', producerId: 'KAF' },
  { sor: '953741000016009', gln: '5790001348120', providerNumber: '061654' },
];
export const patient = { cpr: '0101900000', given: ['Ida', 'Marie'], family: 'Berg' };
export const nurse = { given: ['Mette'], family: 'Holm', role: { code: 'sygeplejerske' }, phone: '20123456' };
export const letterOrder: Order = {
  standard: 'carecommunication',
  action: 'new',
  sender: home,
  receiver: clinic,
  patient,
  category: 'nursing',
  text: 'Ring til os.',
  author: nurse,
};
