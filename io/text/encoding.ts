import { isUtf8 } from 'node:buffer';

type Encoding = 'UTF-8' | 'damaged UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE' | 'Windows-1252';

/** Told by the byte-order mark or, since JSON and XML start with ASCII, by where the zero bytes are. */
export function wideEncodingOf(bytes: Uint8Array): Encoding | undefined {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  const markedLittle = a === 0xff && b === 0xfe;
  if (c === 0 && d === 0 && (markedLittle || (a !== 0 && b === 0))) return 'UTF-32LE';
  if (a === 0 && b === 0 && d && (c === 0 || c === 0xfe)) return 'UTF-32BE';
  if (markedLittle || (a !== 0 && b === 0 && d === 0)) return 'UTF-16LE';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0)) return 'UTF-16BE';
  return undefined;
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const units = Buffer.allocUnsafe(bytes.length);
  let length = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    if (point <= 0xffff) length = units.writeUInt16LE(point, length);
    else length += units.write(point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point), length, 'utf16le');
  }
  return units.toString('utf16le', 0, length);
}

function decodeAs(bytes: Buffer, encoding: Encoding): string {
  if (encoding.startsWith('UTF-32')) return decodeUtf32(bytes, encoding === 'UTF-32LE');
  // Streaming avoids a shortcut in Node 20 and 22 that reads Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

export function withoutByteOrderMark(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, '') : text;
}

/** Reads text however it was saved, and says how that was. */
export function decodeText(content: Uint8Array): { text: string; encoding: Encoding } {
  const bytes = Buffer.isBuffer(content)
    ? content
    : Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: withoutByteOrderMark(decodeAs(bytes, wide)), encoding: wide };

  // Left in, the mark would make V8 keep the whole text in two bytes a character.
  const body = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  const text = withoutByteOrderMark(body.toString('utf8'));
  if (isUtf8(body)) return { text, encoding: 'UTF-8' };
  const hasSoundSequences = /[\u0080-\ufffc]/.test(text);
  if (hasSoundSequences) return { text, encoding: 'damaged UTF-8' };
  return { text: decodeAs(body, 'Windows-1252'), encoding: 'Windows-1252' };
}
