import { describe, expect, it } from 'vitest';
import { clinic, fileOf, fulfil, home, judged, letterOrder, nurse, patient } from '../../test-support/judging.js';

const [v2, v5] = ['carecommunication@2.1.0', 'carecommunication@5.0.2'];
const uuid = '5d0f7c1e-8a34-4b6f-9c52-7e1a3b9d4f60';
const episodesOfCare = [{ type: 'local', id: uuid }];
const third = { sor: '123456000016001', gln: '5790000209354' };
const colleague = { given: ['Søren'], family: 'Kjær', role: { code: 'laege' }, phone: '20654321' };
const pdf = { title: 'Bilag', contentType: 'application/pdf', data: 'YWJj' };
const link = { title: 'Link', url: 'https://a.test/a' };
const valueIn = (node, name) => node.extension.find((extension) => extension[name])[name];
const payloads = (m) => m.one('Communication').payload;
const file = (m) => payloads(m).find((payload) => payload.contentAttachment);
const set = (type, change) => (m) => Object.assign(m.one(type), change);
const should = (place, what, found, wanted) => `${place}: ${what} is "${found}", but should be "${wanted}".`;
const missing = (place, what, wanted) => `${place}: ${what} is missing. It should be "${wanted}".`;

/** The suite's own findings, when a system carries out `order` with a slip: other values, or a change afterwards. */
async function slips(ig, order, slip) {
  const message = fulfil(ig, { ...order, ...(typeof slip === 'function' ? {} : slip) });
  if (typeof slip === 'function') slip(message, order.previous && JSON.parse(order.previous.content));
  const { findings } = await judged(ig, { suite: 'producer', format: 'json', steps: [{ order }] }, () =>
    fileOf(message),
  );
  return findings
    .filter(({ rule }) => /^(?:order|thread|answer)\//.test(rule))
    .map((finding) => `${finding.rule} ${message.lineOf(finding)}`);
}

function cases(title, ig, order, rows) {
  it.each(rows)(`${title} %#: %j, written with %j`, async (ordered, slip, ...expected) => {
    expect(await slips(ig, { ...order(), ...ordered }, slip)).toEqual(expected);
  });
}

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

describe('a CareCommunication', () => {
  const text = 'order/text Communication.payload[0].contentString';
  const author = 'order/author Communication.payload[0].extension';
  const inFile = 'order/attachments Communication.payload[1].contentAttachment';
  const referral = { category: 'regarding-referral' };
  const words = 'et to tre fire fem seks syv otte ni ti elleve tolv';
  const [created, team] = ['2025-10-01T08:30:00+02:00', { careTeam: 'Nord' }];
  const filed = (...attachments) => ({ attachments });

  cases('new', v5, () => letterOrder, [
    [
      {},
      { category: 'training' },
      should('order/subject Communication.category', 'The category', 'training', 'nursing'),
    ],
    [{ topic: 'a' }, { topic: 'b' }, should('order/subject Communication.topic', 'The topic', 'b', 'a')],
    [{ topic: 'a' }, set('Communication', { topic: { coding: [{ display: 'a' }] } })],
    [
      { ...referral, priority: 'asap' },
      { priority: 'routine' },
      should('order/subject Communication.priority', 'The priority', 'routine', 'asap'),
    ],
    [referral, { priority: 'routine' }],
    [
      referral,
      { priority: 'asap' },
      'order/subject Communication.priority: The priority is "asap", but there should be none.',
    ],
    [{ text: 'på\nb' }, (m) => (payloads(m)[0].contentString = ' pa\u030a\r\nb\n')],
    [{ text: 'a\nb' }, { text: 'a<br/>b' }, should(text, 'The text', 'a<br/>b', 'a\\nb')],
    [
      { text: `${words} a` },
      { text: `${words} b` },
      should(text, 'The text', '…seks syv otte ni ti elleve tolv b', '…seks syv otte ni ti elleve tolv a'),
    ],
    [{ text: `a ${words}` }, { text: `b ${words}` }, should(text, 'The text', `b ${words}`, `a ${words}`)],
    [
      {},
      set('Communication', { payload: undefined }),
      missing('order/text Communication.payload', 'The text', 'Ring til os.'),
    ],
    [
      {},
      (m) => payloads(m).push({ contentString: 'b' }),
      'order/text Communication.payload[1].contentString: The text "b" was not ordered.',
    ],
    [
      {},
      { author: colleague },
      should(author, "The author's name", 'Søren Kjær', 'Mette Holm'),
      should(author, "The author's role", 'laege', 'sygeplejerske'),
      should(author, "The author's phone number", '20654321', '20123456'),
    ],
    [
      { author: { ...nurse, role: { text: 'Vikar' } } },
      (m) => (m.one('PractitionerRole').code = [{ coding: [{ display: 'Vikar' }] }]),
    ],
    [{ author: { ...nurse, given: undefined, role: { text: 'Vikar' } } }, {}],
    [
      {},
      (m) => Object.assign(valueIn(payloads(m)[0], 'valueReference'), m.header.sender),
      missing(author, "The author's name", 'Mette Holm'),
    ],
    [filed(pdf, link), filed(link, pdf)],
    [filed(pdf), filed(), 'order/attachments Communication.payload: The attachment "Bilag" is missing.'],
    [filed(pdf), filed(link, pdf), 'order/attachments Communication.payload: The attachment "Link" was not ordered.'],
    [
      filed(pdf),
      filed({ ...pdf, title: 'a', contentType: 'image/png' }),
      should(inFile, 'The title of the attachment "Bilag"', 'a', 'Bilag'),
      should(inFile, 'The type of the attachment "Bilag"', 'image/png', 'application/pdf'),
    ],
    [
      filed(pdf),
      filed({ ...pdf, data: 'YQ==' }),
      `${inFile}: The 1 bytes of the attachment "Bilag" are not the 3 bytes of the file.`,
    ],
    [
      filed(pdf),
      (m) => delete file(m).contentAttachment.data,
      `${inFile}: The data of the attachment "Bilag" is missing.`,
    ],
    [
      filed(pdf, link),
      filed({ ...link, url: 'urn:a' }, pdf),
      should(inFile, 'The link of the attachment "Link"', 'urn:a', link.url),
    ],
    [
      filed({ ...pdf, title: 'a' }),
      filed(link, pdf),
      expect.stringContaining('payload[2].contentAttachment: The title'),
      expect.stringContaining('"Link" was not ordered'),
    ],
    [
      filed({ ...pdf, title: 'a' }, pdf),
      filed(pdf),
      'order/attachments Communication.payload: The attachment "a" is missing.',
    ],
    ...[
      ['2025-10-01T06:30:00.999Z', true],
      ['2025-10-01T06:30:01Z', false],
      ['2025-10-01T06:29:59Z', false],
      ['2025-10-01T06:30:00', false],
    ].map(([creation, isSame]) => [
      filed({ ...pdf, created }),
      (m) => Object.assign(file(m).contentAttachment, { creation }),
      ...(isSame ? [] : [should(inFile, 'The creation time of the attachment "Bilag"', creation, created)]),
    ]),
    [
      filed({ ...pdf, author: nurse }),
      filed({ ...pdf, author: { ...nurse, family: 'Lund' } }),
      should(inFile, "The attachment's author's name", 'Mette Lund', 'Mette Holm'),
    ],
    [
      { specificSender: team },
      { specificSender: { careTeam: 'Syd' } },
      should('order/specific-parties CareTeam', "The specific sender's name", 'Syd', 'Nord'),
    ],
    [
      { specificRecipient: { professional: nurse } },
      { specificRecipient: undefined },
      missing('order/specific-parties Communication', "The specific recipient's name", 'Mette Holm'),
    ],
    [
      { episodesOfCare },
      (m) => (m.one('Encounter').episodeOfCare[0].identifier.value = `urn:uuid:${uuid.toUpperCase()}`),
    ],
    [
      { episodesOfCare },
      { episodesOfCare: undefined },
      missing('order/episode Communication.encounter', 'The episode of care', '…'),
    ],
  ]);

  cases('in version 2', v2, () => letterOrder, [
    [{ text: `a\nb\n<&>"'&x;` }, { text: 'a<br/>b<br />\n&lt;&amp;&gt;&quot;&apos;&x;' }],
    [{ text: 'a&amp;' }, {}],
    [{}, { text: 'a' }, should(text, 'The text', 'a', 'Ring til os.')],
    [{ cc: [third] }, (m) => m.header.destination.reverse()],
    [
      { cc: [third] },
      { cc: undefined },
      missing('order/parties MessageHeader.destination', "A copy receiver's GLN", third.gln),
    ],
  ]);

  const incoming = (change, ig = v5) =>
    fileOf(fulfil(ig, { ...letterOrder, sender: clinic, receiver: home, text: 'Hej', author: colleague, ...change }));
  const after = (action, change, ig) => ({ action, previous: incoming(change, ig) });
  const find = (bundle, type) => bundle.entry.find(({ resource }) => resource.resourceType === type).resource;
  const old = 'thread/segments Communication.payload[0]';
  const oldFile = 'thread/attachment-data Communication.payload[1].contentAttachment';
  const inOld = (name, change) => (m) =>
    Object.assign(
      payloads(m)[0].extension.find((extension) => extension[name]),
      { [name]: change },
    );
  const attached = (change) => (m) => Object.assign(file(m).contentAttachment, change);
  const unsigned = (payload) =>
    (payload.extension = payload.extension.filter((extension) => !extension.valueReference));
  const keepingThread = (m, previous) =>
    (m.one('Communication').identifier = find(previous, 'Communication').identifier);

  it.each([
    [
      'reply',
      {},
      {},
      (m) => payloads(m).shift(),
      'thread/segments Communication.payload: The earlier segment "Hej" is missing.',
    ],
    ['reply', {}, {}, (m) => (payloads(m)[0].contentString = 'Nej'), should(old, 'An earlier text', 'Nej', 'Hej')],
    [
      'reply',
      {},
      {},
      inOld('valueIdentifier', { value: 'a' }),
      should(old, "An earlier segment's identifier", 'a', 'urn:uuid:…'),
    ],
    [
      'reply',
      {},
      {},
      inOld('valueDateTime', '2020-01-01T00:00:00Z'),
      expect.stringContaining(`${old}: An earlier segment's time is "2020-01-01T00:00:00Z"`),
    ],
    [
      'reply',
      {},
      {},
      (m) => inOld('valueDateTime', new Date(valueIn(payloads(m)[0], 'valueDateTime')).toISOString())(m),
    ],
    ['reply', {}, {}, (m) => unsigned(payloads(m)[0]), missing(old, "An earlier segment's author", 'Søren Kjær')],
    ['forward', {}, {}, (m) => unsigned(payloads(m)[0]), missing(old, "An earlier segment's author", 'Søren Kjær')],
    ['reply', {}, {}, inOld('valueContactPoint', { system: 'phone' })],
    [
      'reply',
      {},
      {},
      inOld('valueContactPoint', { value: '1' }),
      should(old, "An earlier author's phone number", '1', '20654321'),
    ],
    ['reply', {}, {}, (m) => (m.at(valueIn(payloads(m)[0], 'valueReference')).code = [{ text: 'laege' }])],
    ['reply', {}, { text: 'Hej' }, (m) => payloads(m).reverse()],
    [
      'reply',
      {},
      {},
      (m) =>
        (payloads(m)
          .reverse()[0]
          .extension.find((one) => one.valueIdentifier).valueIdentifier = valueIn(payloads(m)[1], 'valueIdentifier')),
      'thread/new-ids Communication.payload[0].extension: The segment id urn:uuid:… is that of an earlier segment.',
    ],
    [
      'reply',
      filed(pdf),
      {},
      attached({ title: 'a' }),
      should('thread/segments Communication.payload[1]', 'An earlier title', 'a', 'Bilag'),
    ],
    ['reply', filed(pdf), {}, attached({ contentType: undefined })],
    [
      'reply',
      filed(pdf),
      {},
      attached({ data: pdf.data }),
      `${oldFile}: The reply repeats the data of the earlier attachment "Bilag".`,
    ],
    [
      'reply',
      filed(link),
      {},
      attached(link),
      `${oldFile}: The reply repeats the link of the earlier attachment "Link".`,
    ],
    [
      'forward',
      filed(pdf),
      {},
      attached({ data: undefined }),
      `${oldFile}: The data of the earlier attachment "Bilag" is missing.`,
    ],
    [
      'forward',
      filed(link),
      {},
      attached({ url: undefined }),
      missing(oldFile, 'The link of the earlier attachment "Link"', link.url),
    ],
    ['forward', filed({ ...pdf, author: nurse }), {}, (m) => unsigned(file(m))],
    [
      'reply',
      filed({ ...pdf, author: nurse }),
      {},
      (m) => unsigned(file(m)),
      missing('thread/segments Communication.payload[1]', "An earlier segment's author", 'Mette Holm'),
    ],
    [
      'reply',
      {},
      {},
      set('Communication', { identifier: [{ value: 'a' }] }),
      should('thread/identifier Communication.identifier', 'The thread identifier', 'a', 'urn:uuid:…'),
    ],
    [
      'forward',
      {},
      {},
      keepingThread,
      'thread/identifier Communication.identifier: The forward has the thread identifier of the message that it forwards.',
    ],
    [
      'reply',
      { specificSender: team },
      {},
      set('Communication', { recipient: undefined }),
      missing('thread/recipient Communication.recipient', 'The specific recipient', 'Nord'),
    ],
    [
      'reply',
      { specificSender: { professional: nurse } },
      {},
      set('Communication', { recipient: undefined }),
      missing('thread/recipient Communication.recipient', 'The specific recipient', 'Mette Holm'),
    ],
    ['reply', { specificSender: team }, { specificRecipient: { careTeam: 'Syd' } }, {}],
    [
      'reply',
      { specificSender: team, sender: home, receiver: clinic },
      {},
      set('Communication', { recipient: undefined }),
    ],
    [
      'reply',
      { episodesOfCare },
      {},
      set('Communication', { encounter: undefined }),
      missing('thread/episode Communication.encounter', 'The episode of care', '…'),
    ],
    [
      'reply',
      { episodesOfCare },
      { episodesOfCare: [{ type: 'local', id: uuid.replace('5', '6') }] },
      (m) => (m.one('Encounter').episodeOfCare = [{ identifier: { value: uuid.replace('5', '6') } }]),
    ],
    ['reply', {}, referral, { priority: 'asap' }],
    [
      'reply',
      {},
      {},
      (m, previous) => (m.bundle.id = previous.id),
      'thread/new-ids Bundle.id: The Bundle id … has been used before.',
    ],
    [
      'reply',
      {},
      {},
      (m) => (m.own.entity = m.own.entity.filter(({ role }) => role === 'source')),
      'thread/provenance Provenance.entity: No entity refers to the previous MessageHeader, ….',
    ],
    [
      'reply',
      {},
      {},
      (m) => m.remove(...m.earlier),
      'thread/provenance Provenance.entity: The message keeps 0 of the 1 earlier Provenances.',
    ],
    [
      'reply',
      {},
      {},
      (m) => (m.earlier[0].target = [{ reference: 'urn:a' }]),
      'thread/provenance Provenance.entity: No Provenance targets the earlier MessageHeader ….',
    ],
    [
      'reply',
      {},
      {},
      (m, previous) => (m.earlier[0].target = [{ reference: `${previous.entry[0].fullUrl}/_history/1` }]),
    ],
  ])('%#: a %s to %j', async (action, earlier, ordered, slip, ...expected) => {
    expect(await slips(v5, { ...letterOrder, ...after(action, earlier), ...ordered }, slip)).toEqual(expected);
  });

  it.each([
    ['reply', filed(pdf), {}, attached({ data: pdf.data })],
    ['modify', {}, {}, (m) => (m.one('Communication').payload = payloads(m).slice(-1))],
    ['retract', {}, { specificSender: team, episodesOfCare }, { specificSender: undefined, episodesOfCare: undefined }],
    [
      'retract',
      {},
      {},
      (m) => {
        payloads(m).push({ contentString: 'Hej' });
        m.header.focus.reverse();
      },
    ],
  ])('version 2 allows this %s', async (action, earlier, ordered, slip) => {
    expect(
      await slips(
        v2,
        { ...letterOrder, ...after(action, { ...earlier, sender: home, receiver: clinic }, v2), ...ordered },
        slip,
      ),
    ).toEqual([]);
  });

  const legacy = { action: 'reply', previousLegacy: { format: 'edifact', locationNumber: clinic.gln, letterId: 'B1' } };
  const letterId = (value) => (m) => (m.own.entity.find(({ role }) => role !== 'source').what.identifier.value = value);
  cases('a reply to a letter', v5, () => ({ ...letterOrder, ...legacy }), [
    [{}, letterId(`B1#${clinic.gln}`)],
    [
      {},
      letterId('B1#1'),
      should('thread/provenance Provenance.entity', 'The letter that is answered', 'B1#1', `${clinic.gln}#B1`),
    ],
    [
      {},
      letterId('B1'),
      missing('thread/provenance Provenance.entity', 'The letter that is answered', `${clinic.gln}#B1`),
    ],
    [{}, (m) => payloads(m).push({ contentString: 'Hej' })],
  ]);
});

describe('a HospitalNotification', () => {
  const ig = 'hospitalnotification@3.0.2';
  const [start, end, wrong] = ['2025-06-02T08:00:00Z', '2025-06-04T08:00:00Z', '2025-06-03T08:00:00Z'];
  const stays = {
    admission: {},
    'leave-start': { leave: { start } },
    'leave-end': { leave: { start, end } },
    discharge: { end },
    death: { end },
  };
  function notice(course) {
    let order;
    for (const turn of course.split(' ')) {
      const [event, action] = turn === 'retract' ? [order.event, turn] : [turn, 'new'];
      const stay = { type: 'inpatient', episodesOfCare, start, ...(action === 'new' && stays[event]) };
      const previous = order && fileOf(fulfil(ig, order));
      order = {
        standard: 'hospitalnotification',
        action,
        event,
        sender: home,
        receiver: clinic,
        patient: { ...patient, deceased: turn === 'death' },
        stay,
        previous,
      };
    }
    return order;
  }
  const status = (course, allowed) => [
    course,
    set('Encounter', { status: 'planned' }),
    `order/stay Encounter.status: The status is "planned", but should be ${allowed.replace(/\S+/g, '"$&"').replaceAll(' ', ' or ')}.`,
  ];
  const period = (change) => (m) => Object.assign(m.one('Encounter').period, change);
  const leave = (change) => (m) => Object.assign(valueIn(m.one('Encounter'), 'valuePeriod'), change);

  it.each([
    status('admission', 'in-progress'),
    status('admission retract', 'entered-in-error'),
    status('admission leave-start', 'onleave'),
    status('admission leave-start retract', 'in-progress entered-in-error'),
    status('admission leave-start leave-end', 'in-progress'),
    status('admission leave-start leave-end retract', 'onleave entered-in-error'),
    status('admission discharge', 'finished'),
    status('admission discharge retract', 'in-progress onleave entered-in-error'),
    status('admission death', 'finished'),
    status('admission death retract', 'in-progress onleave entered-in-error'),
    status('death', 'finished in-progress'),
    [
      'admission',
      (m) => (m.one('Encounter').class.code = 'EMER'),
      should('order/stay Encounter.class', 'The class', 'EMER', 'IMP'),
    ],
    ['admission', period({ start: wrong }), should('order/stay Encounter.period.start', 'The start', wrong, start)],
    ['admission discharge', period({ end: wrong }), should('order/stay Encounter.period.end', 'The end', wrong, end)],
    ['death', (m) => Object.assign(m.one('Encounter'), { status: 'in-progress', period: { start } })],
    [
      'admission leave-start',
      leave({ start: wrong }),
      should('order/stay Encounter.extension', 'The start of the leave', wrong, start),
    ],
    [
      'admission leave-start leave-end',
      leave({ end: wrong }),
      should('order/stay Encounter.extension', 'The end of the leave', wrong, end),
    ],
    [
      'admission',
      set('Encounter', { episodeOfCare: undefined }),
      missing('order/episode Encounter.episodeOfCare', 'The episode of care', '…'),
    ],
    [
      'admission discharge',
      (m) => (m.own.activity.coding[0].code = 'a'),
      should('order/activity Provenance.activity', 'The activity', 'a', 'discharge-inpatient-home'),
    ],
    [
      'admission death',
      set('Patient', { deceasedBoolean: false }),
      'order/patient Patient.deceasedBoolean: The patient is not marked as deceased.',
    ],
    [
      'admission death retract',
      set('Patient', { deceasedBoolean: true }),
      'order/patient Patient.deceasedBoolean: The death is cancelled, but the patient is deceased.',
    ],
    ['admission', (m) => m.remove(m.one('Encounter'))],
    [
      'admission discharge',
      (m, previous) => (m.own.target[0].reference = `MessageHeader/${(m.header.id = previous.entry[0].resource.id)}`),
      'thread/new-ids MessageHeader.id: The MessageHeader id … has been used before.',
    ],
  ])('%#: %s', async (course, slip, ...expected) => {
    expect(await slips(ig, notice(course), slip)).toEqual(expected);
  });

  cases('an admission', ig, () => notice('admission'), [
    [{}, { requestReport: true }],
    [
      { requestReport: false },
      { requestReport: true },
      should('order/report-request MessageHeader.extension', 'The request for a report of admission', true, false),
    ],
  ]);
});

describe('a HomeCareObservation', () => {
  const ig = 'homecareobservation@1.2.1';
  const time = '2025-06-02T09:24:00Z';
  const code = (text) => ({ system: 'http://npu-terminology.org', code: text });
  const pulse = { codes: [code('NPU21692')], time, quantity: { value: '92', unit: '1/min' } };
  const nitrite = { codes: [code('NPU21578')], time, text: 'Negativ' };
  const coded = { ...pulse, quantity: { ...pulse.quantity, ucum: '/min' } };
  const picture = { title: 'EKG', contentType: 'image/png', data: 'YWJj' };
  const report = {
    standard: 'homecareobservation',
    action: 'new',
    sender: home,
    receiver: clinic,
    patient,
    author: nurse,
    measurements: [pulse],
  };
  const measured = (...measurements) => ({ measurements });
  const at = (child) => `order/measurements Observation.${child}`;

  cases('a report', ig, () => report, [
    [
      {},
      { sender: { ...home, producerId: 'ABC' } },
      should('order/parties MessageHeader', "The sender's producer id", 'ABC', 'KAF'),
    ],
    [
      {},
      { receiver: { ...clinic, providerNumber: '000001' } },
      should('order/parties MessageHeader', "The receiver's provider number", '000001', '061654'),
    ],
    [{ comment: 'a' }, { comment: 'b' }, should('order/text DiagnosticReport.conclusion', 'The comment', 'b', 'a')],
    [
      {},
      { author: { ...nurse, phone: '20654321' } },
      should('order/author DiagnosticReport.performer', "The author's phone number", '20654321', '20123456'),
    ],
    [
      {},
      (m) => {
        m.one('PractitionerRole').telecom = m.one('Practitioner').telecom;
        delete m.one('Practitioner').telecom;
      },
    ],
    [
      {},
      { consentRefused: true },
      'order/consent DiagnosticReport.meta: The report has the security label R, but consent was not refused.',
    ],
    [
      { consentRefused: true },
      { consentRefused: false },
      'order/consent DiagnosticReport.meta: The report lacks the security label R.',
    ],
    [
      measured(pulse, nitrite),
      measured(nitrite),
      'order/measurements DiagnosticReport.result: The measurement NPU21692 is missing.',
    ],
    [
      {},
      measured(nitrite, pulse),
      'order/measurements DiagnosticReport.result: The measurement NPU21578 was not ordered.',
    ],
    [{}, measured({ ...pulse, codes: nitrite.codes }), should(at('code'), 'The code', 'NPU21578', 'NPU21692')],
    [measured({ ...pulse, codes: [code('a'), ...pulse.codes] }), measured(pulse)],
    [{}, set('Observation', { effectiveDateTime: '2025' }), should(at('effectiveDateTime'), 'The time', '2025', time)],
    [measured({ ...pulse, note: 'a' }), measured(pulse), missing(at('note'), 'The note', 'a')],
    [measured(nitrite), measured({ ...nitrite, text: 'a' }), should(at('valueString'), 'The result', 'a', 'Negativ')],
    [
      {},
      measured({ ...pulse, quantity: { value: '92.0', unit: 'a' } }),
      should(at('valueQuantity.value'), 'The value', '92.0', '92'),
      should(at('valueQuantity.unit'), 'The unit', 'a', '1/min'),
    ],
    [measured(coded), set('Observation', { valueQuantity: { value: 92, unit: 'a', code: '/min' } })],
    [
      measured(coded),
      set('Observation', { valueQuantity: { value: 92, unit: 'a', code: 'a' } }),
      should(at('valueQuantity.unit'), 'The unit', 'a', '1/min'),
    ],
    [
      { attachments: [picture] },
      { attachments: undefined },
      'order/attachments DiagnosticReport.media: The attachment "EKG" is missing.',
    ],
    [
      { attachments: [picture] },
      { attachments: [{ ...picture, title: 'a' }] },
      should('order/attachments Media.content', 'The title of the attachment "EKG"', 'a', 'EKG'),
    ],
    [{}, (m) => delete m.header.focus],
  ]);

  cases('a later report', ig, () => ({ ...report, comment: 'a', previous: fileOf(fulfil(ig, report)) }), [
    [{ action: 'retract' }, set('DiagnosticReport', { result: undefined })],
    [{ action: 'modify' }, (m) => m.remove(...m.earlier)],
    [
      { action: 'modify' },
      (m, previous) => {
        const { own } = m;
        own.target[0].reference = `MessageHeader/${(m.header.id = previous.entry[0].resource.id)}`;
        m.bundle.entry.reverse();
      },
    ],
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
