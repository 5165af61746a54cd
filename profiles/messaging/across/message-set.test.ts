import { describe, expect, it } from 'vitest';
import { readDocument, writeResource } from '../../../fhir/document.js';
import { clone, type Resource } from '../../../fhir/value.js';
import { acknowledge } from '../../../generators/acknowledgement/build.js';
import { sample } from '../../../generators/arbitraries/basics.js';
import { resend } from '../../../generators/messaging/frame.js';
import { thread } from '../../../generators/messaging/threads.js';
import { builtInRelease, messageReleases } from '../../catalogue/releases.js';
import { detectRelease } from '../../detection/detect.js';
import { MessageSet } from './message-set.js';

const careCommunication = builtInRelease('carecommunication')!;
const stamp = (seed: string, day: number = 1) => ({ seed, time: `2099-01-0${day}T12:00:00+01:00` });
const inXml = (message: Resource) => readDocument(writeResource(message, 'xml')).resource!;
const resourceIn = (message: any, type: string) =>
  message.entry.find(({ resource }: any) => resource.resourceType === type).resource;

function findingsIn(files: Record<string, Resource>) {
  const set = new MessageSet();
  for (const [file, resource] of Object.entries(files)) set.add(file, resource, detectRelease(resource).release);
  return [...set.findings()].flatMap(([file, findings]) => findings.map(({ rule, path }) => `${file} ${rule} ${path}`));
}

function letters(seed: number = 1) {
  return sample(thread(careCommunication, { actions: ['new', 'reply'] }), seed);
}

describe('MessageSet', () => {
  it.each(messageReleases)(
    'has nothing to say of threads in $id, with XML copies and resends, newest first',
    (release) => {
      const messages = Array.from({ length: 12 }, (_, seed) => sample(thread(release), seed)).flat();
      const files = messages.flatMap((message, index) => [
        message,
        inXml(message),
        resend(message, stamp(`again ${index}`)),
      ]);
      expect(findingsIn(Object.fromEntries(files.map((file, index) => [`file ${index}`, file]).toReversed()))).toEqual(
        [],
      );
    },
  );

  it('blames the same file in any order', () => {
    const [first, reply] = letters();
    resourceIn(reply, 'Communication').identifier[0].value = 'urn:uuid:11111111-1111-4111-8111-111111111111';
    const entry = (reply.entry as any[]).findIndex(({ resource }) => resource.resourceType === 'Communication');
    const expected = [`reply written/thread-id Bundle.entry[${entry}].resource.identifier[0].value`];
    expect(findingsIn({ first, reply })).toEqual(expected);
    expect(findingsIn({ reply, first })).toEqual(expected);
    expect(findingsIn({ reply })).toEqual([]);
  });

  it("warns of a resend that keeps the Bundle's id", () => {
    const [first] = letters();
    const again = { ...resend(first, stamp('again')), id: first.id };
    expect(findingsIn({ again, first })).toEqual(['again written/bundle-id-reused Bundle.id']);
  });

  it('warns of a resend whose text has changed, and judges a reply by the version that it fits', () => {
    const [first, reply] = letters();
    const again = resend(clone(first), stamp('again'));
    resourceIn(again, 'Communication').payload[0].contentString = 'Noget andet';
    expect(findingsIn({ again, first, reply })).toEqual(['again written/header-id-reused Bundle.entry[0].resource.id']);
  });

  it('lets a corrected HomeCareObservation keep its header id', () => {
    const [first, correction] = sample(
      thread(builtInRelease('homecareobservation')!, { actions: ['new', 'modify'] }),
      1,
    );
    const [oldId, newId] = [first, correction].map((message) => resourceIn(message, 'MessageHeader').id);
    const keeping = JSON.parse(JSON.stringify(correction).replaceAll(newId, oldId));
    expect(findingsIn({ first, keeping })).toEqual([]);
  });

  it.each([
    ['ok', 'ok', []],
    ['transient-error', 'ok', []],
    ['fatal-error', 'ok', ['second written/acknowledgement-changed Bundle.entry[0].resource.response.code']],
  ] as const)('judges the answer %s, and then %s', (firstCode, secondCode, expected) => {
    const [letter] = letters();
    const first = acknowledge(letter, { code: firstCode }, stamp('first', 1))!;
    const second = acknowledge(letter, { code: secondCode }, stamp('second', 2))!;
    expect(findingsIn({ letter, second, first })).toEqual(expected);
  });

  it('warns of an envelope identifier that is used for another message', () => {
    const [first, reply] = letters();
    const set = new MessageSet();
    set.add('first', first, careCommunication, { envelopeId: 'a', messageId: 'x' });
    set.add('duplicate', first, careCommunication, { envelopeId: 'a', messageId: 'x' });
    set.add('reply', reply, careCommunication, { envelopeId: 'A', messageId: 'y' });
    expect([...set.findings()]).toMatchObject([['reply', [{ rule: 'written/envelope-id-reused' }]]]);
  });
});
