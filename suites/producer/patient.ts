import { objects, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { Patient } from '../../generators/domain.js';
import type { AcknowledgementOrder, Order } from '../../generators/order.js';
import { systems } from '../../profiles/codes/urls.js';
import { Comparer, type Faults, fullName } from '../reading/compare.js';
import { isDeceased } from '../reading/message.js';
import { nameOf } from '../reading/segments.js';
import type { Comparison } from './comparison.js';

type PatientOrder = Exclude<Order, AcknowledgementOrder>;

function* checkNumber({ cpr, ecpr }: Patient, patient: Resource): Faults {
  const place = new Comparer('order/patient', patient, 'identifier');
  const number = cpr ?? ecpr?.value;
  const holders = objects(patient, 'identifier').filter(({ value }) => value === number);
  if (holders.length === 0) {
    return yield* place.among("The patient's number", number, strings(patient, 'identifier', 'value'));
  }
  // The same number in another register is another person.
  const register = ecpr ? (ecpr.system ?? (ecpr.type === 'x-ecpr' ? systems.xEcpr : undefined)) : systems.cpr;
  yield* place.among("The system of the patient's number", register, strings(holders, 'system'));
}

function* checkDeath(order: PatientOrder, patient: Resource): Faults {
  const place = new Comparer('order/patient', patient, 'deceasedBoolean');
  const reportsDeath = order.standard === 'hospitalnotification' && order.event === 'death';
  if (!isDeceased(patient)) {
    if (reportsDeath && order.action !== 'retract') yield place.fault('The patient is not marked as deceased.');
  } else if (reportsDeath) {
    if (order.action === 'retract') yield place.fault('The death is cancelled, but the patient is deceased.');
  } else if (!order.patient.deceased) yield place.fault('The patient is alive, but is marked as deceased.');
}

/** Who the patient is, and whether alive. A system may leave out the rest, or take it from a register. */
export function* checkPatient({ order, message }: Comparison<PatientOrder>): Faults {
  const [patient] = message.all('Patient');
  if (!patient) return;
  yield* checkNumber(order.patient, patient);
  const expected = strings(patient, 'name', 'given').length > 0 ? fullName(order.patient) : order.patient.family;
  yield* new Comparer('order/patient', patient, 'name').equal("The patient's name", expected, nameOf(patient));
  yield* checkDeath(order, patient);
}
