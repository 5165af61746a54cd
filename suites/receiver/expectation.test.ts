import { expect, it } from 'vitest';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { specimens } from '../../test-support/specimen.js';
import { expectationOf } from './expectation.js';

const letter = { ig: 'carecommunication', actions: ['new'] };
const unchanged = () => {};

it.each([
  ['a valid message', letter, unchanged, { valid: true }, 'accept'],
  ['an Acknowledgement', { ig: 'acknowledgement' }, unchanged, { valid: true }, 'silence'],
  ['a broken Acknowledgement', { ig: 'acknowledgement' }, (m) => delete m.header.source, { valid: false }, 'silence'],
  ['a message that breaks a written rule', letter, (m) => delete m.header.text, { valid: true }, 'accept'],
  ['a case of a rule across messages', letter, unchanged, { valid: true, rule: 'written/bundle-id-reused' }, 'either'],
  ['a broken message', letter, (m) => delete m.header.source, { valid: false }, 'reject'],
])('of %s', (_, options, edit, labels, expected) => {
  const [message] = specimens(options).slice(-1);
  edit(message);
  expect(expectationOf({ content: JSON.stringify(message.bundle), ...labels }, selectRelease(message.ig))).toBe(
    expected,
  );
});
