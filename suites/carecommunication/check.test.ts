import { describe, expect, it } from 'vitest';
import { clinic, fileOf, fulfil, home, letterOrder, nurse } from '../../test-support/judging.js';
import {
  cases,
  episodesOfCare,
  link,
  missing,
  set,
  should,
  slips,
  third,
  uuid,
  valueIn,
} from '../../test-support/slips.js';

const [v2, v5] = ['carecommunication@2.1.0', 'carecommunication@5.0.2'];
const colleague = { given: ['Søren'], family: 'Kjær', role: { code: 'laege' }, phone: '20654321' };
const pdf = { title: 'Bilag', contentType: 'application/pdf', data: 'YWJj' };
const payloads = (m) => m.one('Communication').payload;
const file = (m) => payloads(m).find((payload) => payload.contentAttachment);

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
