import { describe, expect, it } from 'vitest';
import { clinic, fileOf, fulfil, home, judged, letterOrder, patient } from '../../test-support/judging.js';
import { cases, episodesOfCare, link, missing, set, should, third } from '../../test-support/slips.js';

const v5 = 'carecommunication@5.0.2';

describe('any message', () => {
  const ecpr = (type, system) => ({ patient: { family: 'Berg', ecpr: { type, value: '0101901AB0', system } } });
  const register = (system) => (m) => (m.one('Patient').identifier[0].system = system);
  const named = (...name) => set('Patient', { name });
  const targeting = (target) => (m) => (m.own.target = [target(m.header.id, m.bundle.entry[0].fullUrl)]);

  cases('a letter', v5, () => letterOrder, [
    [
      {},
      (m) => (m.header.eventCoding.code = 'empty-message'),
      'order/standard MessageHeader.eventCoding: The event is empty-message, but the order is for carecommunication.',
    ],
    [
      {},
      (m) => delete m.header.eventCoding,
      'order/standard MessageHeader.eventCoding: The event is missing, but the order is for carecommunication.',
    ],
    [
      {},
      { sender: { ...home, sor: third.sor } },
      should('order/parties Organization.identifier', "The sender's SOR id", third.sor, home.sor),
    ],
    [
      {},
      { receiver: { ...clinic, gln: third.gln } },
      should('order/parties Organization.identifier', "The receiver's GLN", third.gln, clinic.gln),
    ],
    [
      {},
      (m) => delete m.header.destination,
      missing('order/parties MessageHeader', "The receiver's SOR id", clinic.sor),
      missing('order/parties MessageHeader', "The receiver's GLN", clinic.gln),
    ],
    [
      {},
      { patient: { ...patient, cpr: '0202900000' } },
      should('order/patient Patient.identifier', "The patient's number", '0202900000', patient.cpr),
    ],
    [
      {},
      register('urn:a'),
      should(
        'order/patient Patient.identifier',
        "The system of the patient's number",
        'urn:a',
        'urn:oid:1.2.208.176.1.2',
      ),
    ],
    [
      {},
      (m) => {
        m.one('Patient').identifier.push({ ...m.one('Patient').identifier[0], value: '1' });
        register('urn:a')(m);
      },
      expect.stringContaining("The system of the patient's number"),
    ],
    [ecpr('d-ecpr'), register('urn:a')],
    [
      ecpr('d-ecpr', 'urn:oid:1.2.208.176.1.6.1.3'),
      register('urn:a'),
      expect.stringContaining("The system of the patient's number"),
    ],
    [{}, named({ family: 'Kaldenavn' }, { use: 'official', family: 'Berg' })],
    [{}, named({ text: 'Berg' })],
    [
      {},
      named({ given: ['Ida'], family: 'Berg' }),
      should('order/patient Patient.name', "The patient's name", 'Ida Berg', 'Ida Marie Berg'),
    ],
    [
      {},
      set('Patient', { deceasedDateTime: '2024' }),
      'order/patient Patient.deceasedBoolean: The patient is alive, but is marked as deceased.',
    ],
    [{}, set('Patient', { deceasedBoolean: false })],
    [{ patient: { ...patient, deceased: true } }, { patient }],
    [{}, (m) => m.remove(m.one('Patient'), m.one('Communication'))],
    [
      {},
      (m) => (m.own.activity.coding[0].code = 'reply-message'),
      should('order/activity Provenance.activity', 'The activity', 'reply-message', 'new-message'),
    ],
    [{}, targeting((_, fullUrl) => ({ reference: `${fullUrl}/_history/12` }))],
    [{}, targeting((id) => ({ identifier: { value: `urn:uuid:${id}` } }))],
    [
      {},
      (m) => (m.own.target[0].reference = m.bundle.entry[0].fullUrl = m.bundle.entry[0].fullUrl.replace(/[^/]+$/, 'a')),
    ],
    [
      {},
      targeting(() => ({ display: 'a' })),
      'thread/provenance MessageHeader: No Provenance targets this MessageHeader.',
    ],
    [
      {},
      (m) => (m.own.agent[0].who = m.header.destination[0].receiver),
      "order/parties Provenance.agent: The Provenance's agent is the receiver, but it was the sender that acted.",
    ],
    [{}, (m) => m.own.agent.push({ who: m.header.destination[0].receiver })],
    [{}, (m) => (m.own.agent[0].who = m.add({ resourceType: 'Organization', name: 'a' }))],
  ]);
});

describe('an Acknowledgement', () => {
  const answer = () => ({
    standard: 'acknowledgement',
    action: 'acknowledge',
    sender: clinic,
    receiver: home,
    code: 'ok',
    previous: fileOf(fulfil(v5, letterOrder)),
  });
  const refusing = (...issues) => ({ code: 'fatal-error', issues });

  cases('an answer', 'acknowledgement@2.0.3', answer, [
    [{}, refusing({ text: 'a' }), should('answer/code MessageHeader.response.code', 'The code', 'fatal-error', 'ok')],
    [
      {},
      (m) => (m.header.response.identifier = 'a'),
      should('answer/identifier MessageHeader.response.identifier', 'The id that is answered', 'a', '…'),
    ],
    [
      {},
      (m) => m.remove(...m.earlier),
      'answer/provenance Provenance: No Provenance targets the MessageHeader of the message that is answered.',
    ],
    [
      {},
      (m) => m.remove(...m.all('Provenance')),
      'answer/provenance Bundle: No Provenance targets the MessageHeader of the message that is answered.',
    ],
    [
      {},
      (m) => m.remove(m.own),
      'answer/provenance Provenance: No Provenance targets the MessageHeader of the Acknowledgement.',
    ],
    [{}, (m) => m.add(m.own), 'answer/provenance Provenance: There are 3 Provenances, not two.'],
    [
      refusing({ text: 'a' }),
      (m) => m.remove(m.one('OperationOutcome')),
      'answer/outcome MessageHeader.response: The code is fatal-error, but there is no OperationOutcome.',
    ],
    [refusing({ text: 'x\ny' }), set('OperationOutcome', { issue: [{ diagnostics: 'Fejl: x\r\ny.' }] })],
    [
      refusing({ code: 'MSG_Datatype_Wrong' }),
      set('OperationOutcome', { issue: [{ details: { coding: [{ code: 'MSG_Datatype_Wrong' }] } }] }),
    ],
    [
      refusing({ text: 'x' }),
      set('OperationOutcome', { issue: [{ details: { text: 'y' } }] }),
      should('answer/outcome OperationOutcome.issue', 'The issue', 'y', 'x'),
    ],
  ]);
});

describe('a trial', () => {
  const trial = (...steps) => ({ suite: 'producer', format: 'json', steps });
  const sound = ({ order }) => fileOf(fulfil(v5, order));
  const reply = { order: { ...letterOrder, action: 'reply' }, follows: true };
  const unsupported = { unsupported: true };
  const refused = 'The system answered "unsupported" to an order that needs only required features.';

  it.each([
    [trial(), sound, 'skip', undefined, 0],
    [trial({ order: letterOrder }, reply), sound, 'pass', undefined, 2],
    [
      trial({ order: letterOrder }),
      ({ order }) => sound({ order: { ...order, text: 'a' } }),
      'fail',
      'The message has 1 error.',
      1,
    ],
    [
      trial({ order: letterOrder }, reply),
      ({ order }) => sound({ order: { ...order, text: 'a' } }),
      'fail',
      'Message 1 of 2 has 1 error.',
      1,
    ],
    [
      trial({ order: { ...letterOrder, episodesOfCare, attachments: [link] } }),
      () => unsupported,
      'skip',
      'Optional, and not supported: links or episodes of care.',
      1,
    ],
    [
      trial({ order: letterOrder }),
      (request) => (request.format === 'xml' ? sound(request) : unsupported),
      'skip',
      'The system writes this only as XML.',
      2,
    ],
    [trial({ order: letterOrder }), () => unsupported, 'fail', refused, 2],
    [
      trial({ order: letterOrder }, { order: { ...letterOrder, text: 'a' } }),
      (request) => (request.order.text === 'a' ? unsupported : sound(request)),
      'fail',
      refused,
      2,
    ],
  ])('%#', async (own, adapter, status, message, requests) => {
    const attempt = await judged(v5, own, adapter);
    expect([attempt.status, attempt.message, attempt.exchanges.length]).toEqual([status, message, requests]);
  });

  it('fails each id that is used again, and the wrong format', async () => {
    const same = sound({ order: letterOrder });
    const again = await judged(v5, trial({ order: letterOrder }, { order: letterOrder }), () => same);
    expect(again.findings.map(({ rule, message }) => `${rule} ${message.split(' ')[1]}`)).toEqual(
      ['Bundle', 'MessageHeader', 'thread', 'segment'].map((what) => `thread/new-ids ${what}`),
    );
    const { findings } = await judged(v5, { ...trial({ order: letterOrder }), format: 'xml' }, () => same);
    expect(findings).toMatchObject([
      { rule: 'order/format', path: 'Bundle', line: 1, message: 'The format is "json", but should be "xml".' },
    ]);
  });
});
