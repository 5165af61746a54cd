import { expect, it } from 'vitest';
import { writeResource } from '../../fhir/document.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { validateContent } from '../../profiles/validate.js';
import { specimens } from '../../test-support/specimen.js';
import { expectationOf } from './expectation.js';

const letter = { ig: 'carecommunication', actions: ['new'] };
const unchanged = () => {};
const unknownExtension = (m) =>
  (m.one('Patient').extension = [{ url: 'https://journal.test/StructureDefinition/a', valueString: 'a' }]);
const noSource = (m) => delete m.header.source;

it.each([
  ['a valid message', letter, unchanged, 'accept'],
  ['an Acknowledgement', { ig: 'acknowledgement' }, unchanged, 'silence'],
  ['a broken Acknowledgement', { ig: 'acknowledgement' }, noSource, 'silence'],
  ['a message that breaks a written rule', letter, (m) => delete m.header.text, 'accept'],
  ['a case of a rule across messages', letter, unchanged, 'either', 'written/bundle-id-reused'],
  ['a broken message', letter, noSource, 'reject'],
  ['an error that validators differ on', letter, unknownExtension, 'either'],
  [
    'a warning that validators differ on',
    letter,
    (m) => m.one('Patient').meta.profile.push('https://journal.test/a'),
    'either',
  ],
  [
    'an absent target of a type that its element forbids',
    letter,
    (m) => (m.one('Patient').generalPractitioner = [{ reference: 'https://journal.test/fhir/Device/a' }]),
    'either',
  ],
  ['such an error beside a sure one', letter, (m) => [unknownExtension(m), noSource(m)], 'reject'],
])('of %s', (_, options, edit, expected, rule) => {
  const [message] = specimens(options).slice(-1);
  edit(message);
  const [content, release] = [JSON.stringify(message.bundle), selectRelease(message.ig)];
  const { expect: found, because } = expectationOf(
    { content, rule, ...validateContent(content, { release }) },
    release,
  );
  expect([found, because !== undefined]).toEqual([expected, expected === 'either']);
});

it('lets a receiver refuse XML that names a schema', () => {
  const [message] = specimens(letter).slice(-1);
  const named = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b"';
  const content = writeResource(message.bundle, 'xml').replace('<Bundle', `$& ${named}`);
  const release = selectRelease(message.ig);
  expect(expectationOf({ content, ...validateContent(content, { release }) }, release).expect).toBe('either');
});
