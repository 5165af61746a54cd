import { describe, expect, it } from 'vitest';
import { validate } from '../../index.js';
import { publishedMessages } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { specimens } from '../../test-support/specimen.js';

const patches = ['5.0.2', '5.0.3', '5.0.4'];
const url = 'http://medcomfhir.dk/ig/messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition';

function letter(change) {
  const [message] = specimens({ ig: 'carecommunication@5.0.2', detail: 'full', actions: ['new'] });
  change(message);
  return JSON.stringify(message.bundle);
}

const breaking = (rule, content) =>
  patches.filter((patch) =>
    validate(content, { ig: `carecommunication@${patch}` }).findings.some((found) => found.rule === rule),
  );

it.each([
  [`${url}|5.0`, []],
  [`${url}|5.12`, []],
  [url, ['5.0.3', '5.0.4']],
  [`${url}|5.0.2`, ['5.0.3', '5.0.4']],
  [`${url}|5.123`, ['5.0.3', '5.0.4']],
  [`${url}|4.0`, ['5.0.3', '5.0.4']],
  [`${url}X|5.0`, ['5.0.3', '5.0.4']],
  ['http://other.test/definition|5.0', ['5.0.3', '5.0.4']],
  ['http://other.test/definition', patches],
])('the definition %s is refused by %j', (definition, refusing) => {
  const content = letter(({ header }) => (header.definition = definition));
  expect(breaking('medcom-carecommunication-definition-url', content)).toEqual(refusing);
});

it.each([
  ['one that is referred to', () => {}, []],
  ['none, and no reference', (m) => [m.remove(m.one('Encounter')), delete m.one('Communication').encounter], []],
  ['one that is not referred to', (m) => delete m.one('Communication').encounter, ['5.0.4']],
  ['a second', (m) => m.add(m.one('Encounter')), ['5.0.4']],
  [
    'one without an id',
    (m) => {
      const encounter = m.one('Encounter');
      const entry = m.bundle.entry.find(({ resource }) => resource === encounter);
      m.one('Communication').encounter.reference = entry.fullUrl = `urn:uuid:${encounter.id}`;
      delete encounter.id;
    },
    ['5.0.4'],
  ],
  [
    'none, and a text for one',
    (m) => [m.remove(m.one('Encounter')), (m.one('Communication').encounter = { display: 'Ophold' })],
    patches,
  ],
])('of Encounters, %s is refused in the right patches', (_, change, refusing) => {
  expect(breaking('medcom-careCommunication-15', letter(change))).toEqual(refusing);
});

it.each([
  ['', '5.0.4'],
  ['|5.0', '5.0.4'],
  ['|5.0.0', '5.0.2'],
  ['|5.0.2', '5.0.2'],
  ['|5.0.3', '5.0.3'],
  ['|5.0.9', '5.0.4'],
])('takes a message whose profile ends in "%s" for %s', (ending, patch) => {
  const content = letter(({ bundle }) => (bundle.meta.profile[0] += ending));
  expect(validate(content).ig).toBe(`carecommunication@${patch}`);
});

describe('what the test protocols demand', () => {
  const ig = 'carecommunication';
  const ecpr = { use: 'temp', system: 'urn:oid:1.2.208.176.1.6.1.1', value: '0101501XX0' };

  it('lets a reply keep an eCPR beside a CPR number, but not a new message', () => {
    const thread = specimens({ ig, actions: ['new', 'reply'] });
    for (const message of thread) message.one('Patient').identifier.push(ecpr);
    expect(thread.map((message) => message.findings('written/ecpr-with-cpr').length)).toEqual([1, 0]);
  });

  it('lets a forward hold only the chosen segments and their Provenances', () => {
    const forward = specimens({ ig, actions: ['new', 'reply', 'forward'] }).at(-1);
    forward.remove(forward.earlier.find(({ activity }) => activity.coding[0].code === 'new-message'));
    forward.one('Communication').payload.shift();
    expect(validate(JSON.stringify(forward.bundle), { strict: true }).findings).toEqual([]);
  });
});

describePublished("MedCom's messages of 5.0", () => {
  it.each(['carecommunication@5.0.2', 'carecommunicationtestscripts@5.0.0'])('in %s are valid in each patch', (id) => {
    const messages = publishedMessages(id);
    const invalid = patches.flatMap((patch) =>
      messages
        .filter(({ text }) => !validate(text, { ig: `carecommunication@${patch}` }).valid)
        .map(({ name }) => `${patch} ${name}`),
    );
    expect(messages.length).toBeGreaterThanOrEqual(8);
    expect(invalid).toEqual([]);
  });
});
