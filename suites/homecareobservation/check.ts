import { firstObject, firstString } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Attachment, Measurement } from '../../generators/domain.js';
import type { HomeCareObservationOrder } from '../../generators/homecareobservation/order.js';
import { readProvider, type StatedMeasurement } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { Comparer, type Comparison, type Differences, pairUp, sameDecimal, sameInstant } from '../messaging/compare.js';
import { activityOfAction, checkActivity, checkPatient, checkPredecessor } from '../messaging/order-checks.js';
import { orderRules } from '../messaging/rules.js';

function* checkMeasurement(
  { codes, time, quantity, text, note }: Measurement,
  found: StatedMeasurement,
  all: Measurement[],
): Differences {
  const at = (child: string): Comparer => new Comparer(orderRules.measurements, found.node, child);
  if (!codes.some(({ code }) => found.codes.includes(code)))
    yield* at('code').among('The code', codes[0]?.code, found.codes);
  yield* at('effectiveDateTime').among('The time', time, [found.time], sameInstant);
  yield* at('note').among('The note', note, found.notes);
  yield* at('note').own(
    'The note',
    note,
    found.notes,
    all.map((one) => one.note),
  );
  if (!quantity) return yield* at('valueString').among('The result', text, [found.text]);
  const { value, comparator, unit, ucum } = found.quantity;
  yield* at('valueQuantity.value').among('The value', quantity.value, [value], sameDecimal);
  yield* at('valueQuantity.comparator').equal('The comparator', quantity.comparator, comparator);
  const sameCode = quantity.ucum !== undefined && ucum === quantity.ucum;
  const units = sameCode ? [] : [...at('valueQuantity.unit').among('The unit', quantity.unit, [unit])];
  yield* units.length > 0 || ucum === undefined
    ? units
    : at('valueQuantity.code').among("The unit's code", quantity.ucum, [ucum]);
}

function* checkMedia(expected: Attachment, media: Resource, message: Message): Differences {
  const at = (child: string): Comparer => new Comparer(orderRules.attachments, media, child);
  yield* at('content').file(`the attachment ${quote(expected.title)}`, expected, firstObject(media, 'content') ?? {});
  const operator = message.follow(media, 'operator').find(({ resourceType }) => resourceType === 'PractitionerRole');
  if (expected.author && operator)
    yield* at('operator').name("The attachment's author", expected.author, readProvider(operator, message.resolve));
}

function* checkResults({ order, message }: Comparison<HomeCareObservationOrder>, report: Resource): Differences {
  const results = pairUp(order.measurements, message.content.measurements ?? [], (one, found) =>
    checkMeasurement(one, found, order.measurements),
  );
  const media = pairUp(order.attachments ?? [], message.content.media ?? [], (file, found) =>
    checkMedia(file, found, message),
  );
  yield* [...results.faults, ...media.faults];
  const place = new Comparer(orderRules.measurements, report, 'result');
  for (const { codes } of results.missing) yield place.fault(`The measurement ${codes[0]?.code} is missing.`);
  for (const extra of results.extra) {
    yield place.fault(`The measurement ${extra.codes[0]} was not ordered.`);
  }
  const files = new Comparer(orderRules.attachments, report, 'media');
  for (const { title } of media.missing) yield files.fault(`The attachment ${quote(title)} is missing.`);
  // A correction may repeat the files of the report that it corrects.
  for (const extra of order.previous ? [] : media.extra)
    yield files.fault(`The attachment ${quote(firstString(extra, 'content', 'title'))} was not ordered.`);
}

export function* checkReport(comparison: Comparison<HomeCareObservationOrder>): Differences {
  const { order, message } = comparison;
  yield* checkPatient(order.patient, message);
  yield* checkPredecessor(comparison);
  yield* checkActivity(message, activityOfAction[order.action]);
  const parties = new Comparer(orderRules.parties, message.header);

  yield* parties.among("The sender's producer id", order.sender.producerId, [message.sender.producerId]);
  yield* parties.among("The receiver's provider number", order.receiver.providerNumber, [
    message.receiver.providerNumber,
  ]);

  yield* parties.intact("The requesting doctor's initials", order.receiver.requesterInitials, [
    message.receiver.requesterInitials,
  ]);
  const { node: report, comment, author, consentRefused: isRestricted } = message.content;
  if (!report) return;
  yield* new Comparer(orderRules.clock, report, 'issued').now(
    'DiagnosticReport.issued',
    firstString(report.issued),
    comparison,
  );

  yield* new Comparer(orderRules.text, report, 'conclusion').among('The comment', order.comment, [comment]);

  yield* new Comparer(orderRules.author, report, 'performer').person('The author', order.author, author);

  if (isRestricted !== (order.consentRefused ?? false)) {
    const fault = isRestricted ? 'has the security label R, but consent was not refused' : 'lacks the security label R';
    yield new Comparer(orderRules.consent, report, 'meta').fault(`The report ${fault}.`);
  }
  // A cancellation may repeat the results that it cancels.
  if (order.action !== 'retract') yield* checkResults(comparison, report);
}
