import { describe, expect, it } from 'vitest';
import { encoders } from '../../test-support/encodings.js';
import { decodeText } from './encoding.js';

const text = '{"name": "Søren Ærø – på"}';

describe('decodeText', () => {
  it.each(Object.entries(encoders))('reads %s with and without a mark', (encoding, encode) => {
    expect(decodeText(encode(text))).toEqual({ text, encoding });
    expect(decodeText(encode(`\ufeff${text}`))).toEqual({ text, encoding });
  });

  it.each(['', '\ufeff', '\ufeff\ufeff'])('reads UTF-8 after %j', (mark) => {
    expect(decodeText(Buffer.from(`${mark}${text}😀`))).toEqual({ text: `${text}😀`, encoding: 'UTF-8' });
  });

  it('keeps the sound part of a file that mixes encodings', () => {
    const mixed = Buffer.concat([Buffer.from('"æ'), Buffer.from('ø"', 'latin1')]);
    expect(decodeText(mixed)).toEqual({ text: '"æ\ufffd"', encoding: 'damaged UTF-8' });
  });
});
