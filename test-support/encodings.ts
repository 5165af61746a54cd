function utf32(text: string): Buffer {
  return Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0) as number).buffer);
}

/** The ways in which tools save a text, by the name that a finding gives each. */
export const encoders = {
  'UTF-16LE': (text: string): Buffer => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text: string): Buffer => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text: string): Buffer => utf32(text).swap32(),
  'Windows-1252': (text: string): Buffer =>
    Buffer.from(
      text
        .replace('\ufeff', '')
        .replaceAll('–', '\x96')
        .replace(/[^\0-\xff]/gu, '?'),
      'latin1',
    ),
};
