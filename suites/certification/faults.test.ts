import { describe, expect, it } from 'vitest';
import { canned, edited } from '../../adapters/faulty/faulty-system.js';
import { correctPolicy, Sender } from '../../adapters/reference-sender.js';
import { answerTo, newReceiver, newReferenceSystem, refusal } from '../../adapters/reference.js';
import { acknowledge } from '../../generators/acknowledgement/build.js';
import { freshStamp } from '../../generators/building/stamp.js';
import { wrapInEnvelope } from '../../generators/messaging/envelope.js';
import { partiesOf } from '../../generators/messaging/previous.js';
import { systems } from '../../profiles/codes/urls.js';
import { readClinicalDocument } from '../../profiles/document/reading.js';
import { stayUrls } from '../../profiles/hospitalnotification/codes.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { isEcpr, isUuid } from '../../profiles/messaging/reading/values.js';
import { validateContent } from '../../profiles/validate.js';
import { played, sectionsOf } from '../../test-support/dry-run.js';
import { doctor } from '../carecommunication/protocol-letters.js';
import { withTimeOfEvent } from '../hospitalnotification/protocol-notices.js';
import { messageFrom } from '../messaging/inspect.js';

/** The reference, with a change to the nth message that it writes. Without `nth`, to each. */
const writing = (edit, nth) => () => {
  const reference = newReferenceSystem();
  let count = 0;
  return async (request) => {
    const reply = await reference(request);
    return reply.content && (nth ?? count + 1) === ++count
      ? edited(reply, (bundle) => edit(readMessage(bundle), bundle))
      : reply;
  };
};
/** The reference, given another order than the user's. */
const mishearing = (change) => () => {
  const reference = newReferenceSystem();
  return (request) =>
    reference(
      request.op === 'produce' ? { ...request, order: { ...request.order, ...change(request.order) } } : request,
    );
};
const deciding = (decide) => () => {
  const [receive, reference] = [newReceiver(new Map(), decide), newReferenceSystem()];
  return (request) => (request.op === 'receive' ? receive(request) : reference(request));
};
const refusing = (when) =>
  deciding((validation) =>
    when(readMessage(validation.resource), validation) ? refusal('Nej.') : answerTo(validation),
  );
const sender = (policy) => () => newReferenceSystem(undefined, new Sender({ ...correctPolicy, ...policy }));
const enveloping = (spoil) => () => {
  const reference = newReferenceSystem();
  return async (request) => {
    const { content } = await reference(request);
    const { resource, format, release } = validateContent(content);
    return { content: spoil(wrapInEnvelope(resource, content, format, release)) };
  };
};

const providing = (edit, nth) => writing((_, bundle) => edit(readClinicalDocument(bundle)), nth);
const consuming =
  (accepts) =>
  () =>
  ({ content }) => ({ content: null, accepted: accepts(content) });

const wrongName = enveloping((envelope) => envelope.replace(/(<Name>[^#]*#)[^<]*/, '$1forkert'));
const acceptsAll = deciding(() => ({ code: 'ok' }));
const forgetful = () => {
  let count = 0;
  return (request) => newReceiver(new Map(), () => (count++ === 0 ? { code: 'ok' } : refusal('Dublet.')))(request);
};
const silentOnDuplicate = () => {
  const reference = newReferenceSystem();
  let count = 0;
  return (request) => (count++ === 0 ? reference(request) : { content: null });
};
const wrongId = writing((m) => (m.header.response.identifier = 'c0ffee00-0000-4000-8000-000000000000'));
const invalid = writing((m) => delete m.patient.node.name);
const asksForReport = (nth) =>
  writing(
    (m) =>
      (m.header.extension = [
        { url: stayUrls.reportOfAdmission, valueBoolean: true },
        { url: stayUrls.reportOfAdmissionRecipient, valueReference: m.header.sender },
      ]),
    nth,
  );
const oneNumber = writing((m) => m.patient.node.identifier.splice(1));
const noEpisode = writing((m) => {
  delete m.focus.encounter;
  m.bundle.entry = m.bundle.entry.filter(({ resource }) => resource.resourceType !== 'Encounter');
});
const timeOfEntry = (event) =>
  mishearing(
    (order) => order.event === event && { stay: withTimeOfEvent(event, order.stay, new Date().toISOString()) },
  );
const asNew = mishearing(
  (order) => order.action !== 'new' && { action: 'new', stay: { ...order.stay, leave: { start: order.stay.start } } },
);
const hasNumbers = refusing((m) => m.patient.node.identifier.length > 1);
const noEcpr = refusing((m) => isEcpr(m.patient.identifier));
const noEvent = (event) => refusing((m) => m.content.event === event);
const noActivity = (start) => refusing((m) => m.own.activity.startsWith(start));
const noXml = refusing((_, { format }) => format === 'xml');

/** By section: the step that must fail, and a system with a bug that it is there to catch. */
const faults = {
  'carecommunication send': {
    '3.3.1': ['3.3.1.7', mishearing(() => ({ topic: 'Andet' }))],
    '3.3.2': ['3.3.2.4', mishearing(() => ({ priority: undefined }))],
    '3.3.3': ['3.3.3.2', mishearing(() => ({ topic: undefined }))],
    '3.3.4': [
      '3.3.4.11',
      writing((m) => (m.focus.identifier[0].value = 'urn:uuid:c0ffee00-0000-4000-8000-000000000000')),
    ],
    '3.3.5': ['3.3.5.9', mishearing(() => ({ earlierAttachments: 'keep' }))],
    '3.3.6': [
      '3.3.6.9',
      writing((m) => (m.own.previous.letter.value = m.own.previous.letter.value.split('#').reverse().join('#'))),
    ],
    '3.3.7': ['3.3.7.4', mishearing(({ action }) => action === 'reply' && { topic: undefined })],
    '3.3.8': ['3.3.8.6', mishearing(() => ({ category: 'nursing' }))],
    '3.3.9': ['3.3.9.7', writing((m) => delete m.segments[1].attachment.data)],
    '3.3.10': ['3.3.10.2', mishearing(() => ({ keptSegments: undefined }))],
    '3.4.1.3': ['3.4.1.3', mishearing(({ patient }) => ({ patient: { ...patient, cpr: '0101010000' } }))],
    '3.4.1.4': ['3.4.1.4', oneNumber],
    '3.4.1.5': ['3.4.1.5', writing((m) => m.patient.node.identifier.pop())],
    '3.4.1.6': ['3.4.1.6', oneNumber],
    '3.4.1.10': ['3.4.1.10', noEpisode],
    '3.4.1.12': ['3.4.1.12', noEpisode],
    '3.4.1.13': ['3.4.1.13', noEpisode],
    '3.4.1.14': [
      '3.4.1.14',
      writing((m) => (m.patient.node.text.div = '<div xmlns="http://www.w3.org/1999/xhtml">En patient</div>')),
    ],
    '3.4.1.18': ['3.4.1.19', mishearing(() => ({ author: doctor }))],
    '3.4.5': ['3.4.5.4', writing((m) => (m.segments[1].attachment.data = 'AAAA'.repeat(20_000_000)))],
    '3.4.6': ['3.4.6.3', wrongName],
  },
  'carecommunication receive': {
    '3.1.1': ['3.1.1.1', refusing((m) => m.content.specificSender)],
    '3.1.2': ['3.1.2.1', noActivity('reply')],
    '3.1.3': ['3.1.3.1', noActivity('forward')],
    '3.2.1.1': ['3.2.1.1', refusing((m) => m.bundle.timestamp.endsWith('Z'))],
    '3.2.1.5': ['3.2.1.8', refusing((m) => !isUuid(m.headerId))],
    '3.2.1.9': ['3.2.1.9', refusing((m) => m.patient.node.maritalStatus)],
    '3.2.1.10': ['3.2.1.10', refusing((m) => m.ofType('Practitioner').length > 1)],
    '3.2.1.11': ['3.2.1.11', refusing((m) => !m.sender.name)],
    '3.2.3.1': ['3.2.3.1', hasNumbers],
    '3.2.3.2': ['3.2.3.2', hasNumbers],
    '3.2.3.3': ['3.2.3.3', noEcpr],
    '3.2.4': ['3.2.4.4', refusing((m) => m.segments.length > 2)],
    '3.2.5': ['3.2.5.2', wrongId],
    '3.2.6': ['3.2.6.1', noActivity('reply')],
    '3.2.7.1': ['3.2.7.4', silentOnDuplicate],
    '3.2.7.5': ['3.2.7.8', forgetful],
    '3.2.7.9': ['3.2.7.12', writing((m) => (m.header.response.code = 'transient-error'), 2)],
    '3.2.8': ['3.2.8.1', acceptsAll],
  },
  'acknowledgement send': {
    '3.3.1.1': ['3.4.4', () => canned(newReferenceSystem())],
    '3.3.1.4': ['3.3.1.5', acceptsAll],
    '3.3.1.8': ['3.3.1.9', refusing(() => true)],
    '3.4.8': ['3.4.8', wrongName],
  },
  'acknowledgement receive': {
    '3.3.1': ['3.3.1.1', invalid],
    '3.3.2': [
      '3.3.2.4',
      () => {
        const reference = newReferenceSystem();
        let sent;
        return async (request) => (request.op === 'produce' ? (sent = await reference(request)) : sent);
      },
    ],
    '3.3.3.1': ['3.3.3.1', sender({ isFinal: () => true })],
    '3.3.3.4': ['3.3.3.4', sender({ resend: (message, { time }) => ({ ...message, timestamp: time }) })],
    '3.3.4': ['3.3.4.1', invalid],
    '3.4.1': [
      '3.4.1',
      () => {
        const reference = newReferenceSystem();
        return (request) =>
          request.op === 'receive'
            ? {
                content: JSON.stringify(acknowledge(messageFrom(request.content).bundle, { code: 'ok' }, freshStamp())),
              }
            : reference(request);
      },
    ],
    '3.4.2': ['3.4.2', invalid],
    '3.4.3': ['3.4.4', () => canned(newReferenceSystem())],
  },
  'hospitalnotification send': {
    '3.3.1': ['3.3.1.2', mishearing(() => ({ requestReport: false }))],
    '3.3.2': ['3.3.2.2', mishearing(() => ({ requestReport: true }))],
    '3.3.4': ['3.3.4.1', mishearing(({ stay }) => ({ stay: { ...stay, type: 'inpatient' } }))],
    '3.3.5': ['3.3.5.2', asksForReport(2)],
    '3.3.6': ['3.3.6.2', writing((m) => (m.content.stay.leave.node.start = m.content.stay.start), 3)],
    '3.3.8.1': ['3.3.8.2', mishearing(({ event }) => event === 'discharge' && { previous: undefined })],
    '3.3.8.4': ['3.3.8.5', writing((m) => (m.focus.status = 'onleave'), 3)],
    '3.3.9.1': ['3.3.9.1', writing((m) => delete m.patient.node.deceasedBoolean)],
    '3.3.9.3': ['3.3.9.4', writing((m) => delete m.patient.node.deceasedBoolean)],
    '3.3.9.5': ['3.3.9.6', asksForReport(3)],
    '3.3.10.1': ['3.3.10.2', asNew],
    '3.3.10.3': ['3.3.10.4', asNew],
    '3.3.11.1': [
      '3.3.11.2',
      mishearing(
        ({ previous, stay }) =>
          previous && { stay: { ...stay, start: messageFrom(previous.content).content.stay.start } },
      ),
    ],
    '3.3.11.3': [
      '3.3.11.4',
      mishearing(({ previous }) => previous && { sender: partiesOf(messageFrom(previous.content)).sender }),
    ],
    '3.3.11.5': ['3.3.11.5', asksForReport(2)],
    '3.3.11.6': ['3.3.11.6', asNew],
    '3.4.2': ['3.4.3', timeOfEntry('leave-start')],
    '3.4.6': ['3.4.6', timeOfEntry('death')],
    '3.4.8': ['3.4.8', wrongName],
  },
  'hospitalnotification receive': {
    '3.3.1.1': ['3.3.1.1', refusing((m) => m.content.requestReport)],
    '3.3.1.3': ['3.3.1.3', forgetful],
    '3.3.2': ['3.3.2.1', refusing((m) => !m.content.requestReport)],
    '3.3.3': ['3.3.3.1', noActivity('admit-emergency')],
    '3.3.4.1': ['3.3.4.1', refusing((m) => m.own.previous)],
    '3.3.5.1': ['3.3.5.1', noEvent('leave-start')],
    '3.3.6.1': ['3.3.6.1', noEvent('leave-end')],
    '3.3.7.1': ['3.3.7.1', noEvent('discharge')],
    '3.3.7.3': ['3.3.7.3', noEvent('discharge')],
    '3.3.8.1': ['3.3.8.1', noEvent('death')],
    '3.3.8.3': ['3.3.8.3', noEvent('death')],
    '3.3.8.5': ['3.3.8.5', noEvent('death')],
    '3.3.9': ['3.3.9.1', wrongId],
    '3.3.10.1': ['3.3.10.1', noActivity('revise')],
    '3.3.10.3': ['3.3.11.3', noActivity('cancel')],
    '3.3.11.1': ['3.3.11.1', noActivity('cancel')],
    '3.4.1': ['3.4.1.3', wrongId],
    '3.4.2.1': ['3.4.2.1', refusing((m) => m.content.episodes[0].system !== systems.lpr3)],
    '3.4.2.2': ['3.4.2.2', refusing((m) => m.content.episodes[0].system === systems.lpr3)],
    '3.4.2.4': ['3.4.2.4', refusing((m) => m.content.episodes.length > 1)],
    '3.4.3': ['3.4.3.3', refusing((m) => m.sendings.length === 2)],
    '3.4.4': ['3.4.4.4', forgetful],
    '3.4.5': ['3.4.5.2', refusing((m) => m.patient.family === 'Ukendt')],
    '3.4.6': ['3.4.6.1', acceptsAll],
    '3.4.7': ['3.4.7.1', noXml],
  },
  'homecareobservation send': {
    '3.3.1': [
      '3.3.1.3',
      writing((m) => m.content.measurements.forEach(({ node }) => delete node.valueQuantity.comparator)),
    ],
    '3.3.2': ['3.3.2.5', mishearing(() => ({ comment: undefined }))],
    '3.3.3': ['3.3.3.4', writing((m) => m.content.measurements.forEach(({ node }) => delete node.note))],
    '3.3.4': ['3.3.4.9', mishearing(() => ({ consentRefused: false }))],
    '3.4.1': ['3.4.1', mishearing(({ patient }) => ({ patient: { ...patient, cpr: '0101010000' } }))],
    '3.4.6': ['3.4.6', writing((m) => (m.header.source.endpoint = 'https://besked.test/fhir'))],
  },
  'conditionlist send': {
    '3.3.1': ['3.3.1.11', providing((d) => (d.diagnoses[0].node.note = [{ text: 'Kun til lægen.' }]), 2)],
    '3.3.2': [
      '3.3.2.3',
      providing(
        (d) =>
          d.diagnoses.forEach(({ node }) => node.code.coding.forEach((coding) => (coding.code += '0'))) ??
          (d.diagnoses[0].node.code.text = 'Andet'),
      ),
    ],
    '3.3.3': [
      '3.3.3.3',
      mishearing(({ diagnoses }) => ({ diagnoses: diagnoses.map((one) => ({ ...one, withheld: undefined })) })),
    ],
    '3.3.6': [
      '3.3.6.1',
      mishearing(({ diagnoses }) => ({ diagnoses: diagnoses.map((one) => ({ ...one, status: 'current' })) })),
    ],
    '3.4.2': ['3.4.2.1', mishearing(({ diagnoses }) => ({ diagnoses: diagnoses.slice(1) }))],
  },
  'conditionlist receive': {
    ...Object.fromEntries(
      ['3.2.1', '3.2.2', '3.2.3', '3.2.4', '3.2.5', '3.3.2', '3.3.3', '3.3.4'].map((number) => [
        number,
        [`${number}.1`, consuming((content) => !content.includes('bodySite'))],
      ]),
    ),
    '3.3.1': ['3.3.1.1', consuming(() => true)],
  },
  'homecareobservation receive': {
    '3.2.1.1': ['3.2.1.1', refusing((m) => m.receiver.requesterInitials)],
    '3.2.1.12': ['3.2.1.12', refusing((m) => m.content.measurements.some(({ quantity }) => quantity.comparator))],
    '1.1.1.1': ['1.1.1.1', refusing((m) => m.content.media.length > 0)],
    '1.1.1.4': ['1.1.1.4', refusing((m) => m.content.media.length > 0)],
    '1.1.2': ['1.1.2.1', refusing((m) => m.content.consentRefused)],
    '1.2.1': ['1.2.1', noEcpr],
    '1.2.5': ['1.2.5', noXml],
  },
};

describe.each(Object.entries(faults))('%s', (protocol, rows) => {
  const [ig, side] = protocol.split(' ');

  it('has a faulty system for each section with a message', () => {
    expect(Object.keys(rows).sort()).toEqual(
      sectionsOf(ig, side)
        .flatMap(({ section }) => (section.acts ? section.number : []))
        .sort(),
    );
  });

  it.each(Object.entries(rows))('fails one in section %s at the right step', async (number, [step, create]) => {
    const { dryRun, result } = await played(sectionsOf(ig, side, [number]), create());
    const failed = dryRun.cases[0].steps.filter(({ kit }) => kit === 'fail');
    expect(
      failed.map((one) => one.number),
      JSON.stringify(failed.map((one) => one.faults)).slice(0, 500),
    ).toEqual([step]);
    expect([result.checks[0].status, result.checks[0].message]).toEqual([
      'fail',
      expect.stringContaining(`Step ${step} failed`),
    ]);
  });
});
