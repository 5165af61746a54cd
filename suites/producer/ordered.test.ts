import { describe, expect, it } from 'vitest';
import { readDocument, writeResource } from '../../fhir/document.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { partiesOf, patientOf } from '../../generators/messaging/previous.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { publishedMessages } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { messageFrom } from '../messaging/inspect.js';
import { activityOfAction } from '../messaging/order-checks.js';
import { orderOf, Stage } from '../messaging/scenario.js';
import { scenariosOf } from '../standards.js';
import { inspectOrdered } from './judge.js';

const find = (message: any, type: string) =>
  message.entry.find(({ resource }: any) => resource.resourceType === type).resource;
const payload = (message: any) => find(message, 'Communication').payload;
const replacing = (from: string | RegExp, to: any) => (message: any) =>
  void Object.assign(message, readDocument(writeResource(message, 'json').replaceAll(from, to)).resource);
const inUtc = replacing(/"(\d{4}-[\d-]+T[\d:]+\+0\d:00)"/g, (_: string, time: string) =>
  JSON.stringify(new Date(time)),
);

function firstAuthor(message: any) {
  const { reference } = payload(message)[0].extension.find((one: any) => one.valueReference).valueReference;
  return message.entry.find(({ fullUrl }: any) => fullUrl.endsWith(reference)).resource;
}

function addDraft(message: any) {
  const draft = { ...structuredClone(payload(message)[0]), contentString: 'Kladde' };
  draft.extension.find((one: any) => one.valueIdentifier).valueIdentifier.value =
    'urn:uuid:3f1c9a52-7d4e-4b08-a6c1-92e5d07b8f34';
  payload(message).push(draft);
}

/** The errors in the last message of a scenario, once it has been changed. */
function errorsAfter(name: string, change: (message: any) => unknown, references?: 'uuid') {
  const [ig, id] = name.split('/');
  const release = builtInRelease(ig!)!;
  const stage = new Stage(release, 'json', {});
  const steps = scenariosOf(release)
    .find((scenario) => scenario.id === id)!
    .steps(stage);
  const order = orderOf(steps.at(-1)!, stage.sendAll(steps.slice(0, -1)).at(-1));
  const message = buildMessage(release, order, { ...stage.stamp(), references });
  change(message);
  const { findings } = inspectOrdered(writeResource(message, 'json'), order, { release, format: 'json' });
  return findings.filter(({ severity }) => severity === 'error');
}

describe('a correct message', () => {
  it.each([
    ['its newest segment first', 'carecommunication/reply-adding-files', (m: any) => payload(m).reverse()],
    [
      'its entries in another order',
      'carecommunication/reply-to-reply',
      (m: any) => m.entry.push(...m.entry.splice(1).reverse()),
    ],
    ['CRLF', 'carecommunication/new-line-breaks', replacing('\\n', '\\r\\n')],
    ['a country code', 'carecommunication/new', replacing('20123456', '+45 20 12 34 56')],
    [
      'XHTML in version 2',
      'carecommunication@2/new-line-breaks',
      (m: any) => (payload(m)[0].contentString = payload(m)[0].contentString.replaceAll('\n', '<br/>')),
    ],
    ['times in UTC', 'hospitalnotification/leave-end', inUtc],
    [
      'a stay in progress for a death on arrival',
      'hospitalnotification/death-on-arrival',
      (m: any) => (find(m, 'Encounter').status = 'in-progress'),
    ],
    [
      'its results in another order',
      'homecareobservation/new-several',
      (m: any) => find(m, 'DiagnosticReport').result.reverse(),
    ],
  ])('may have %s', (_, scenario, change) => {
    expect(errorsAfter(scenario, change)).toEqual([]);
  });

  it('may refer by urn:uuid', () => {
    expect(errorsAfter('carecommunication/reply-to-everything', () => {}, 'uuid')).toEqual([]);
  });
});

describe('a valid message that is not what was ordered', () => {
  it.each([
    [
      'carecommunication/new',
      replacing('Holm', 'Hansen'),
      'order/author',
      `The author's name is "Mette Hansen", but should be "Mette Holm".`,
    ],
    [
      'carecommunication/new',
      (m: any) => (find(m, 'Patient').identifier[0].value = '0202020000'),
      'order/patient',
      '"0202020000"',
    ],
    [
      'carecommunication/new-topic',
      (m: any) => delete find(m, 'Communication').topic,
      'order/subject',
      'The topic is missing.',
    ],
    [
      'carecommunication/new-several-files',
      (m: any) => payload(m).pop(),
      'order/attachments',
      'The attachment "Foto" is missing.',
    ],
    [
      'carecommunication/new-specific-parties',
      replacing('Team Nord', 'Team Øst'),
      'order/specific-parties',
      '"Team Øst"',
    ],
    [
      'carecommunication/new-episode',
      (m: any) => {
        delete find(m, 'Communication').encounter;
        m.entry = m.entry.filter(({ resource }) => resource.resourceType !== 'Encounter');
      },
      'order/episode',
      'is missing',
    ],
    [
      'carecommunication/reply',
      (m: any) => (payload(m)[0].contentString = 'Nej'),
      'thread/segments',
      'An earlier text is "Nej"',
    ],
    [
      'carecommunication/reply-to-edifact',
      replacing('B4711', 'B1'),
      'thread/provenance',
      'The letter that is answered',
    ],
    ['carecommunication/new', (m: any) => (find(m, 'Patient').deceasedBoolean = true), 'order/patient', 'is alive'],
    [
      'homecareobservation/new-several',
      (m: any) => (find(m, 'Patient').deceasedBoolean = true),
      'order/patient',
      'is alive',
    ],
    [
      'carecommunication/new-ecpr',
      (m: any) => (find(m, 'Patient').identifier[0].system = 'urn:oid:1.2.208.999'),
      'order/patient',
      "The system of the patient's number",
    ],
    ['carecommunication/new', addDraft, 'order/text', 'The text "Kladde" was not ordered.'],
    [
      'carecommunication/new',
      (m: any) => (find(m, 'Provenance').agent[0].who = find(m, 'MessageHeader').destination[0].receiver),
      'order/parties',
      'agent is the receiver',
    ],
    [
      'carecommunication/reply',
      replacing('20654321', '20123456'),
      'thread/segments',
      "An earlier author's phone number",
    ],
    [
      'carecommunication/reply',
      (m: any) => (firstAuthor(m).code = [{ text: 'Ukendt' }]),
      'thread/segments',
      "An earlier author's role",
    ],
    [
      'carecommunication/forward-file',
      replacing('application/pdf', 'image/gif'),
      'thread/attachment-data',
      'The type of the earlier attachment',
    ],
    [
      'carecommunication/reply',
      (m: any) =>
        (m.entry.find(({ resource }: any) => resource.activity?.coding[0].code === 'new-message').resource.target = [
          { reference: 'MessageHeader/lost' },
        ]),
      'thread/provenance',
      'No Provenance targets the earlier MessageHeader',
    ],
    [
      'hospitalnotification/death',
      (m: any) => delete find(m, 'Patient').deceasedBoolean,
      'order/patient',
      'not marked as deceased',
    ],
    [
      'hospitalnotification/leave-start',
      (m: any) => (find(m, 'Encounter').status = 'in-progress'),
      'order/stay',
      '"onleave"',
    ],
    [
      'hospitalnotification/admission',
      (m: any) => delete find(m, 'MessageHeader').extension,
      'order/report-request',
      '"true"',
    ],
    [
      'homecareobservation/new-several',
      replacing('"Negativ"', '"Positiv"'),
      'order/measurements',
      'The result is "Positiv"',
    ],
    [
      'acknowledgement/fatal-error',
      replacing('fatal-error', 'transient-error'),
      'answer/code',
      'should be "fatal-error"',
    ],
  ])('%s breaks $2', (scenario, change, rule, message) => {
    expect(errorsAfter(scenario, change)).toEqual([
      expect.objectContaining({ rule, message: expect.stringContaining(message), line: expect.any(Number) }),
    ]);
  });

  it('is no message at all when it is a VANS receipt', () => {
    const release = builtInRelease('carecommunication')!;
    const receipt = '<VANSEnvelope xmlns="urn:oio:medcom:vans-envelope:1.0.4"><Receipt/></VANSEnvelope>';
    const { findings } = inspectOrdered(receipt, new Stage(release, 'xml', {}).plain(), { release });
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'order/standard', severity: 'error' }));
  });
});

/** What the author of a published message must have entered. */
function orderBehind(text: string, others: string[]) {
  const message = messageFrom(text)!;
  const own: any = message.own.provenance;
  const activity = own.activity.coding[0].code;
  const earlier = others.find(
    (other) => other !== text && own.entity?.some(({ what }: any) => messageFrom(other)!.isNamedBy(what)),
  );
  const action = Object.entries(activityOfAction).find(([, code]) => code === activity)?.[0];
  const previous = earlier && { format: 'json', content: earlier };
  const entered = { text: '', author: { family: '', role: {} }, measurements: [] };
  return {
    standard: message.standard.name,
    action,
    ...partiesOf(message),
    patient: patientOf(message),
    previous,
    ...entered,
  } as any;
}

describePublished("MedCom's own threads", () => {
  it.each([
    ['carecommunication@5.0.2', 3, []],
    ['carecommunication@4.0.3', 3, []],
    // The forward gives an earlier author another's phone number. MedCom has mended that since.
    ['carecommunication@2.1.0', 3, [expect.stringMatching(/^c0426e3e.* phone number is "44527000"/)]],
    ['homecareobservation@1.2.1', 2, []],
  ])('keep the thread rules in %s', (ig, followers, slips) => {
    const texts = publishedMessages(ig).map(({ text }) => text);
    const orders = texts.map((text) => orderBehind(text, texts));
    const faults = texts.flatMap((text, index) =>
      inspectOrdered(text, orders[index], { release: builtInRelease(ig)! })
        .findings.filter(({ rule }) => /^thread\/|^order\/(parties|patient|activity)/.test(rule))
        .map(({ rule, message }) => `${JSON.parse(text).id} ${rule} ${message}`),
    );
    expect(faults).toEqual(slips);
    expect(orders.filter(({ previous }) => previous).length).toBeGreaterThanOrEqual(followers);
  });
});
