import { describe, expect, it } from 'vitest';
import { writeResource } from '../../../fhir/document.js';
import { acknowledge } from '../../../generators/acknowledgement/build.js';
import { wrapInEnvelope } from '../../../generators/messaging/envelope.js';
import { resend } from '../../../generators/messaging/frame.js';
import { isStray } from '../../../io/inputs/stray.js';
import { fulfil, letterOrder } from '../../../test-support/judging.js';
import { newestRelease } from '../../catalogue/releases.js';
import { validateContent } from '../../validate.js';
import { MessageSet } from '../across/message-set.js';

const letter = fulfil('carecommunication', letterOrder).bundle;
const text = writeResource(letter, 'json');
const wrap = (bundle, content = writeResource(bundle, 'json'), guide = 'carecommunication') =>
  wrapInEnvelope(bundle, content, 'json', newestRelease(guide));
const found = (content) =>
  validateContent(content, { strict: true }).findings.map(({ rule, message }) => `${rule}: ${message}`);

describe('an envelope', () => {
  const danish = (encoding) =>
    wrap(letter)
      .replace('UTF-8', encoding)
      .replace('</Transport>', '<ServiceTag name="a">Ærø</ServiceTag></Transport>');

  it.each([
    ['ISO-8859-1', Buffer.from(danish('ISO-8859-1'), 'latin1'), true],
    ['windows-1252', Buffer.from(danish('windows-1252'), 'latin1'), true],
    ['UTF-16', Buffer.from(`\ufeff${danish('UTF-16')}`, 'utf16le'), true],
    ['UTF-8, but is in Latin-1,', Buffer.from(danish('UTF-8'), 'latin1'), false],
    ['UTF-16, but is in UTF-8,', Buffer.from(danish('UTF-16')), false],
  ])('that declares %s has the right verdict', (_, bytes, valid) => expect(validateContent(bytes).valid).toBe(valid));

  it('must still hold UTF-8', () => {
    const content = wrap(letter, Buffer.from(text.replace('Ring', 'Ræng'), 'latin1')).replace('UTF-8', 'ISO-8859-1');
    expect(found(content)).toContainEqual(expect.stringMatching(/^fhir\/encoding/));
  });

  it.each([
    ['EDIFACT', "UNA:+.? 'UNB+UNOC:3+Sår"],
    ['EDIFACT', "UNB+UNOC:3+1'"],
    ['OIOXML', '<?xml version="1.0" encoding="ISO-8859-1"?>\n<m:Emessage xmlns:m="urn:a">Sår</m:Emessage>'],
  ])('names the %s that it holds', (format, content) => {
    expect(found(wrap(letter, Buffer.from(content, 'latin1')))).toEqual([
      `fhir/not-fhir: The envelope holds an ${format} letter, not a FHIR message.`,
    ]);
  });

  it("of the kit's has two new identifiers for other content", () => {
    const idsOf = (content) => wrap(letter, content).match(/(?<=Identifier>)[\w-]{36}/g);
    expect(new Set([...idsOf(text), ...idsOf(`${text} `)]).size).toBe(4);
  });
});

describe("EHMI's envelope", () => {
  const sbdh = (data) =>
    `<StandardBusinessDocument xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader"><StandardBusinessDocumentHeader/>${data}</StandardBusinessDocument>`;
  const holding = (content) =>
    sbdh(`<BinaryContent mimeType="fhir/json">${Buffer.from(content).toString('base64')}</BinaryContent>`);

  it('has its message checked, and its header listed as not checked', () => {
    const { valid, notChecked } = validateContent(holding(text));
    expect([valid, notChecked[0].reason]).toEqual([true, expect.stringContaining('EHMI')]);
    expect(validateContent(holding(text.replace('"family"', '"familie"'))).valid).toBe(false);
  });

  it('is refused without a message', () => expect(found(sbdh(''))).toEqual([expect.stringContaining('EHMI')]));
  it('is never skipped in a folder', () => expect(isStray('a.xml', Buffer.from(holding(text)))).toBe(false));
});

describe('in a folder', () => {
  const answer = acknowledge(letter, { code: 'ok' }, { seed: 'a', time: '2025-12-01T00:00:00Z' });
  function rulesOf(...files) {
    const set = new MessageSet();
    files.forEach((file, index) => {
      const { resource, release, envelope } = validateContent(typeof file === 'string' ? file : JSON.stringify(file));
      set.add(String(index), resource, release, envelope);
    });
    return [...set.findings().values()].flat().map(({ rule }) => rule);
  }
  const twice = (envelope) => [envelope, envelope.replace(/(?<=<EnvelopeIdentifier>)\w{8}/, '00000000')];

  it('an Acknowledgement in a second envelope needs a new Bundle', () =>
    expect(rulesOf(...twice(wrap(answer, undefined, 'acknowledgement')))).toEqual(['written/bundle-id-reused']));
  it('a message may be retried in a second envelope', () => expect(rulesOf(...twice(wrap(letter)))).toEqual([]));

  it('an Acknowledgement may quote any sending of its message, and no other', () => {
    const again = resend(letter, { seed: 'b', time: '2025-11-30T00:00:00Z' });
    expect(rulesOf(letter, again, answer)).toEqual([]);
    expect(rulesOf(again, answer)).toEqual(['written/acknowledgement-quote']);
  });
});
