import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { replaceText } from '../../../generators/breakers/written.js';
import { exchanges } from '../../../generators/messaging/threads.js';
import { sampleThread } from '../../../test-support/messages.js';
import { publishedMessages } from '../../../test-support/published-files.js';
import { describePublished } from '../../../test-support/published.js';
import { messageReleases } from '../../catalogue/releases.js';
import { readMessage } from './message.js';

const nameOf = (person) => person && [...(person.given ?? []), person.family].join(' ');
const ids = ({ sor, gln, name }) => ({ sor, gln, name });
const unit = (party) => party && (party.careTeam ?? nameOf(party.professional));

/** All of a reading that does not say where things stand. */
function reading(bundle) {
  const { headerId, sender, receivers, patient, response, own, content } = readMessage(bundle);
  const places = ['node', 'practitioner'];
  const said = { headerId, sender, receivers, patient, response, activity: own.activity, content };
  return JSON.parse(JSON.stringify(said, (key, value) => (places.includes(key) ? undefined : value)));
}

const says = {
  carecommunication(order, { content, segments }) {
    const text = segments.findLast((segment) => segment.text !== undefined);
    expect([content.categories, content.topics[0], content.priority]).toEqual([
      [order.category],
      order.topic,
      order.priority,
    ]);
    expect(text).toMatchObject({
      text: order.text,
      author: { name: nameOf(order.author), phones: [order.author.phone] },
    });
    expect(text.author.roles).toContain(order.author.role.code ?? order.author.role.text);
    const added = segments.filter(({ attachment, time }) => attachment && time === text.time);
    expect(added.map(({ attachment }) => [attachment.title, attachment.data])).toEqual(
      (order.attachments ?? []).map(({ title, data }) => [title, data]),
    );
    expect(content.specificSender?.name).toBe(unit(order.specificSender));
    if (order.specificRecipient) expect(content.specificRecipient.name).toBe(unit(order.specificRecipient));
    if (order.episodesOfCare)
      expect(content.episodes.map(({ value }) => value)).toEqual(order.episodesOfCare.map(({ id }) => id));
  },
  hospitalnotification({ stay, requestReport = false }, { content }) {
    const { start, end, leave } = stay;
    expect(content).toMatchObject({
      requestReport,
      stay: { start, end, leave, class: stay.type === 'inpatient' ? 'IMP' : 'EMER' },
    });
    expect(content.episodes.map(({ value }) => value)).toEqual(stay.episodesOfCare.map(({ id }) => id));
  },
  homecareobservation(
    { author, comment, consentRefused = false, measurements, attachments = [], sender, receiver },
    message,
  ) {
    const { content } = message;
    expect(message).toMatchObject({ sender, receiver });
    expect(content).toMatchObject({ author: { name: nameOf(author) }, comment, consentRefused });
    expect(content.measurements).toMatchObject(
      measurements.map(({ codes, time, quantity = {}, text }) => ({
        codes: codes.map(({ code }) => code),
        time,
        quantity,
        text,
      })),
    );
    expect(content.media.map((media) => media.content.data)).toEqual(attachments.map(({ data }) => data));
  },
  acknowledgement: ({ code }, { response }) => expect(response.code).toBe(code),
};

describe.each(messageReleases)('a message of $id', (release) => {
  const last = exchanges(release).map((thread) => thread.at(-1));
  const forAll = (check) =>
    fc.assert(
      fc.property(last, (built) => void check(built)),
      { seed: 1, numRuns: 40 },
    );

  it('reads as its order', () => {
    forAll(({ order, message: bundle }) => {
      const message = readMessage(bundle);
      const { sender, receiver, patient } = order;
      expect(message).toMatchObject({
        standard: { name: order.standard },
        sender: ids(sender),
        receiver: ids(receiver),
      });
      expect(message.copyReceivers).toMatchObject(order.cc ?? []);
      expect(message.patient?.identifier.value).toBe(patient?.cpr ?? patient?.ecpr.value);
      expect(message.patient?.name).toBe(nameOf(patient));
      says[order.standard](order, message);
    });
  });

  it('reads the same in any order of entries', () => {
    forAll(({ message }) =>
      expect(reading({ ...message, entry: message.entry.toReversed() })).toEqual(reading(message)),
    );
  });
});

it.each(['modify', 'retract'])('takes the latest sending as its own when "%s" keeps the header\'s id', (action) => {
  const [first, second] = sampleThread('homecareobservation', { actions: ['new', action] }, 1);
  replaceText(second, readMessage(second).headerId, readMessage(first).headerId);
  for (const entry of [second.entry, second.entry.toReversed()]) {
    expect(readMessage({ ...second, entry }).own.activity).toBe(
      action === 'modify' ? 'modified-message' : 'retract-message',
    );
  }
});

it('follows a reference by its id only when it is lenient', () => {
  const [bundle] = sampleThread(
    'carecommunication',
    { actions: ['new'], references: 'relative', sender: { gln: '9520000000004' } },
    1,
  );
  for (const entry of bundle.entry) entry.fullUrl = `urn:uuid:${entry.resource.id}`;
  expect([false, true].map((lenient) => readMessage(bundle, { lenient }).sender.gln)).toEqual([
    undefined,
    '9520000000004',
  ]);
});

it.each([
  undefined,
  { resourceType: 'Patient' },
  { resourceType: 'Bundle', entry: [{ resource: { resourceType: 'Patient' } }] },
])('finds no message in %j', (resource) => {
  expect(readMessage(resource)).toBeUndefined();
});

describePublished("MedCom's own messages", () => {
  it.each([
    'carecommunication@5.0.2',
    'carecommunication@4.0.3',
    'carecommunication@2.1.0',
    'acknowledgement@2.0.3',
    'hospitalnotification@3.0.2',
    'homecareobservation@1.2.1',
  ])('of %s are read whole', (ig) => {
    const bundles = publishedMessages(ig)
      .map(({ text }) => JSON.parse(text))
      .filter((bundle) => readMessage(bundle).event !== 'empty-message');
    expect(bundles).not.toEqual([]);
    for (const bundle of bundles) {
      const { standard, sender, receiver, patient, own, content, segments, response } = readMessage(bundle);
      const party = { sor: expect.stringMatching(/^\d+$/), gln: expect.stringMatching(/^\d{13}$/) };
      expect({ guide: standard.name, sender, receiver }).toMatchObject({
        guide: ig.split('@')[0],
        sender: party,
        receiver: party,
      });
      expect(own.activity).toBeDefined();
      if (response.code) continue;
      expect([patient.identifier.value, patient.name]).not.toContain(undefined);
      expect(content.stay?.start ?? content.measurements ?? segments[0].time).toBeDefined();
      for (const { text, author } of segments.filter(({ attachment }) => !attachment)) {
        expect([text, author.name, author.roles[0], author.phones[0]]).not.toContain(undefined);
      }
    }
  });
});
