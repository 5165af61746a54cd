import { firstObject, firstString, select, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Attachment, Measurement } from '../../generators/domain.js';
import type { HomeCareObservationOrder as Report } from '../../generators/order.js';
import { systems } from '../../profiles/codes/urls.js';
import { Comparer, type Faults, pairUp, sameInstant } from '../reading/compare.js';
import { identifierIn } from '../reading/message.js';
import { personOf } from '../reading/segments.js';
import type { Comparison } from './comparison.js';
import { activityOfAction, checkActivity } from './provenance.js';

function* checkMeasurement({ codes, time, quantity, text, note }: Measurement, observation: Resource): Faults {
  const at = (child: string): Comparer => new Comparer('order/measurements', observation, child);
  const found = strings(observation, 'code', 'coding', 'code');
  if (!codes.some(({ code }) => found.includes(code))) yield* at('code').among('The code', codes[0]?.code, found);
  yield* at('effectiveDateTime').among('The time', time, strings(observation, 'effectiveDateTime'), sameInstant);
  yield* at('note').among('The note', note, strings(observation, 'note', 'text'));
  if (!quantity) return yield* at('valueString').among('The result', text, strings(observation, 'valueString'));
  const given = firstObject(observation, 'valueQuantity');
  yield* at('valueQuantity.value').among('The value', quantity.value, select(given, 'value').map(String));
  if (quantity.ucum === undefined || firstString(given, 'code') !== quantity.ucum) {
    yield* at('valueQuantity.unit').among('The unit', quantity.unit, strings(given, 'unit'));
  }
}

function checkMedia(expected: Attachment, media: Resource): Faults {
  const place = new Comparer('order/attachments', media, 'content');
  return place.file(`the attachment ${quote(expected.title)}`, expected, firstObject(media, 'content') ?? {});
}

function* checkResults({ order, message }: Comparison<Report>, report: Resource): Faults {
  const results = pairUp(order.measurements, message.follow(report, 'result'), checkMeasurement);
  const media = pairUp(order.attachments ?? [], message.follow(report, 'media', 'link'), checkMedia);
  yield* [...results.faults, ...media.faults];
  const place = new Comparer('order/measurements', report, 'result');
  for (const { codes } of results.missing) yield place.fault(`The measurement ${codes[0]?.code} is missing.`);
  for (const extra of results.extra) {
    yield place.fault(`The measurement ${firstString(extra, 'code', 'coding', 'code')} was not ordered.`);
  }
  const files = new Comparer('order/attachments', report, 'media');
  for (const { title } of media.missing) yield files.fault(`The attachment ${quote(title)} is missing.`);
}

export function* checkReport(comparison: Comparison<Report>): Faults {
  const { order, message } = comparison;
  yield* checkActivity(message, activityOfAction[order.action]);
  const parties = new Comparer('order/parties', message.header);
  const [producer, requester] = [message.sender.organization, message.receiver.organization];
  yield* parties.among("The sender's producer id", order.sender.producerId, [identifierIn(producer, systems.producer)]);
  yield* parties.among("The receiver's provider number", order.receiver.providerNumber, [
    identifierIn(requester, systems.yder),
  ]);

  const [report] = message.focus('DiagnosticReport');
  if (!report) return;
  yield* new Comparer('order/text', report, 'conclusion').among(
    'The comment',
    order.comment,
    strings(report, 'conclusion'),
  );
  const author = message
    .follow(report, 'performer')
    .map((role) => personOf(message, role))
    .find(Boolean);
  yield* new Comparer('order/author', report, 'performer').person('The author', order.author, author);
  const isRestricted = strings(report, 'meta', 'security', 'code').includes('R');
  if (isRestricted !== (order.consentRefused ?? false)) {
    const fault = isRestricted ? 'has the security label R, but consent was not refused' : 'lacks the security label R';
    yield new Comparer('order/consent', report, 'meta').fault(`The report ${fault}.`);
  }
  // A cancellation may repeat the results that it cancels.
  if (order.action !== 'retract') yield* checkResults(comparison, report);
}
