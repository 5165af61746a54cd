const part = /\\.|\[\^?(?:\\.|[^\]\\])*\]|\$/gs;
const asciiSpace = String.raw` \t\n\v\f\r`;
const endOfInput = String.raw`(?=(?:\r\n|[\n\r\x85\u2028\u2029])?$)`;
const outsideClass: Record<string, string> = {
  $: endOfInput,
  '\\s': `[${asciiSpace}]`,
  '\\S': `[^${asciiSpace}]`,
  '\\A': '^',
  '\\Z': endOfInput,
  '\\z': '$',
};

function translate(piece: string): string {
  if (!piece.startsWith('[')) return outsideClass[piece] ?? piece;
  return piece.replace(/\\./gs, (escape) => (escape === '\\s' ? asciiSpace : escape));
}

/**
 * A pattern as HL7's validator reads it: "." takes line breaks, `\s` is ASCII, and "$" also stands before a last line
 * break. It is `undefined` for what only Java can run.
 */
export function javaRegex(pattern: string): RegExp | undefined {
  const [, flags = '', body = ''] = /^(?:\(\?([is]+)\))?(.*)$/s.exec(pattern) ?? [];
  if (/\\[QGRhHX]|\[[^\]]*&&/.test(body.replaceAll('\\\\', ''))) return undefined;
  try {
    return new RegExp(
      body.replace(part, translate),
      `s${flags.includes('i') ? 'i' : ''}${/\\p\{/i.test(body) ? 'u' : ''}`,
    );
  } catch {
    return undefined;
  }
}
