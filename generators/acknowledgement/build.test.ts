import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDocument, writeResource } from '../../fhir/document.js';
import { entryResources, objects } from '../../fhir/select.js';
import { isObject } from '../../fhir/value.js';
import { builtInRelease, messageReleases } from '../../profiles/catalogue/releases.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import { sample } from '../arbitraries/basics.js';
import { partiesOf } from '../messaging/previous.js';
import { message } from '../messaging/threads.js';
import { acknowledge } from './build.js';

const stamp = { seed: 'answer', time: '2026-03-01T12:00:00+01:00' };
const letter = sample(message(builtInRelease('carecommunication'), { detail: 'full' }), 1);

function findingsOf(acknowledgement) {
  return validateContent(writeResource(acknowledgement, 'xml'), { strict: true }).findings.map(
    ({ rule, path }) => `${rule} at ${path}`,
  );
}

it.each(['ok', 'transient-error', 'fatal-error'])('answers %s to the sender', (code) => {
  const answer = acknowledge(letter, { code }, stamp);
  expect(findingsOf(answer)).toEqual([]);
  expect(readMessage(answer).header.response).toMatchObject({ identifier: readMessage(letter).header.id, code });
  expect(partiesOf(readMessage(answer))).toEqual({
    sender: partiesOf(readMessage(letter)).receiver,
    receiver: partiesOf(readMessage(letter)).sender,
  });
  expect(entryResources(answer, 'OperationOutcome')).toHaveLength(code === 'ok' ? 0 : 1);
});

it("puts a code that is not on MedCom's list into the text", () => {
  const issues = [{ code: 'MSG_Datatype_Wrong' }, { code: 'E42', text: 'Nej\u0000' }];
  const [outcome] = entryResources(acknowledge(letter, { code: 'fatal-error', issues }, stamp), 'OperationOutcome');
  expect(objects(outcome, 'issue', 'details')).toEqual([
    { coding: [{ system: expect.any(String), code: 'MSG_Datatype_Wrong' }] },
    { text: 'E42: Nej' },
  ]);
});

it.each([{}, { entry: 7 }, { entry: [{ resource: { resourceType: 'MessageHeader', id: 'no spaces' } }] }])(
  'cannot answer %j',
  (rest) => {
    expect(acknowledge({ resourceType: 'Bundle', ...rest }, { code: 'fatal-error' }, stamp)).toBeUndefined();
  },
);

function placesIn(value) {
  if (!isObject(value) && !Array.isArray(value)) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

it('gives a valid answer to a message that is damaged anywhere', () => {
  const messages = fc.oneof(
    ...messageReleases.filter(({ guide }) => guide !== 'acknowledgement').map((one) => message(one)),
  );
  const junk = fc.constantFrom(
    undefined,
    null,
    '',
    ' ',
    7,
    [],
    {},
    'a b\u0001',
    '2023-02-30T10:00:00Z',
    'urn:uuid:X',
    'http://example.org/MessageHeader/1',
  );
  const damage = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 40, size: 'max' });
  const property = fc.property(messages, damage, (whole, changes) => {
    const places = placesIn(whole);
    for (const [index, value] of changes) {
      const [holder, key] = places[index % places.length];
      holder[key] = value;
    }
    const { resource } = readDocument(writeResource(whole, 'json'));
    const answer = resource && acknowledge(resource, { code: 'fatal-error' }, { ...stamp, references: 'absolute' });
    fc.pre(answer !== undefined);
    expect(findingsOf(answer)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200), endOnFailure: true });
});
