import { describe, expect, it } from 'vitest';
import { newReceiver, refusal } from '../../adapters/reference.js';
import { writeResource } from '../../fhir/document.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { validateContent } from '../../profiles/validate.js';
import { Examiner } from '../live/attempt.js';
import { settle } from '../live/settings.js';
import { Stage } from '../messaging/scenario.js';
import { expectationOf } from '../receiver/expectation.js';
import { openSystem } from '../transports/open.js';

const release = builtInRelease('carecommunication')!;

function message(change: (resource: (type: string) => any) => unknown = () => {}): string {
  const stage = new Stage(release, 'json', {});
  const bundle: any = buildMessage(release, stage.plain(), stage.stamp());
  change((type) => bundle.entry.find(({ resource }: any) => resource.resourceType === type).resource);
  return writeResource(bundle, 'json');
}

const systems = {
  ok: () => newReceiver(new Map(), () => ({ code: 'ok' })),
  fatal: () => newReceiver(new Map(), () => refusal('No.')),
  transient: () => newReceiver(new Map(), () => ({ code: 'transient-error' })),
  silent: () => () => ({ content: null }),
};

describe('the answers that a receiver may give', () => {
  it.each([
    ['a valid message', message(), ['ok']],
    ['an invalid message', message((resource) => delete resource('Patient').name), ['fatal']],
    ['a message that breaks a written rule', message((resource) => delete resource('Patient').text), ['ok']],
    [
      'a message that only some patch releases take',
      message((resource) => (resource('MessageHeader').definition += '.2')),
      ['ok', 'fatal'],
    ],
    [
      'a message with a broken sender',
      message((resource) => delete resource('MessageHeader').sender),
      ['fatal', 'transient', 'silent'],
    ],
  ])('to %s', async (what, content, allowed) => {
    const deliveries = [
      { content, what, ...expectationOf({ content, ...validateContent(content, { release }) }, release) },
    ];
    const passing = [];
    for (const [name, create] of Object.entries(systems)) {
      const examiner = new Examiner(openSystem({ adapter: create() as any }), settle('receiver', { format: 'json' }));
      const { status } = await examiner.attempt({ suite: 'receiver', format: 'json', deliveries }, release);
      if (status === 'pass') passing.push(name);
    }
    expect(passing).toEqual(allowed);
  });
});

it.each([
  ['its own header', 'fail', () => {}],
  ['another header', 'pass', (resource) => (resource('Provenance').target = [{ reference: 'MessageHeader/other' }])],
])('an answer that copies no Provenance, where that targets %s, gets a %s', async (_, expected, change) => {
  const receiver = systems.ok();
  const adapter = (request) => {
    const answer = JSON.parse(receiver(request).content);
    answer.entry = answer.entry.filter(({ resource }) => resource.activity?.coding[0].code !== 'new-message');
    return { content: JSON.stringify(answer) };
  };
  const examiner = new Examiner(openSystem({ adapter }), settle('receiver', { format: 'json' }));
  const deliveries = [{ content: message(change), what: 'a message', expect: 'accept' }];
  const { status } = await examiner.attempt({ suite: 'receiver', format: 'json', deliveries }, release);
  expect(status).toBe(expected);
});
