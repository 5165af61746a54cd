/** A stretch of a note's text in one style. A line break is `\n` in it. */
export interface TextRun {
  text: string;
  /** Sorted. */
  styles: TextStyle[];
}

/** What MedCom lets a note use, beside line breaks. */
export type TextStyle = 'bold' | 'italic' | 'monospace' | 'underline';

const styleOfTag = new Map<string, TextStyle>([
  ...['b', 'strong'].map((tag) => [tag, 'bold'] as const),
  ...['i', 'em'].map((tag) => [tag, 'italic'] as const),
  ...['u', 'ins'].map((tag) => [tag, 'underline'] as const),
  ...['tt', 'code', 'pre', 'samp', 'kbd'].map((tag) => [tag, 'monospace'] as const),
]);

const styleSheets: [RegExp, TextStyle][] = [
  [/font-weight\s*:\s*(?:bold|[6-9]00)/i, 'bold'],
  [/font-style\s*:\s*italic/i, 'italic'],
  [/text-decoration[^;]{0,40}underline/i, 'underline'],
  [/(?:font-family|face)[^;]{0,200}(?:monospace|courier)/i, 'monospace'],
];

const blockTags = /^(?:p|div|pre|li|tr|h[1-6])$/;
const unseenTags = /^(?:script|style|title)$/;
const voidTags = /^(?:br|hr|img|meta|link)$/;

/** HTML's names for the characters from U+00A0 to U+00FF, in order. */
const latin1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute
  micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil
  Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute
  Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute
  icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;
const others = `amp& lt< gt> quot" apos' ndash– mdash— lsquo‘ rsquo’ ldquo“ rdquo” hellip… euro€ trade™ le≤ ge≥ mu\u03bc Omega\u03a9`;

let entities: Map<string, string> | undefined;

function decoded(text: string): string {
  entities ??= new Map([
    ...latin1.split(/\s+/).map((name, index) => [name, String.fromCodePoint(0xa0 + index)] as const),
    ...others.split(' ').map((pair) => [pair.slice(0, -1), pair.slice(-1)] as const),
  ]);
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|(\w{1,8}));/gi, (whole, number?: string, name: string = '') => {
    if (number === undefined) return entities?.get(name) ?? whole;
    return Number(`0${number}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${number}`)) : whole;
  });
}

type Token = string | { tag: string; attributes: string; isEnd: boolean };

/** As in a browser, a `<` that starts no tag is text. */
function* tokensOf(html: string): Generator<Token> {
  let from = 0;
  for (const match of html.matchAll(/<!--[^]*?(?:-->|$)|<[!?][^<>]*>|<(\/?)([a-z][\w:-]*)(?=[\s/>])([^<>]*)>/gi)) {
    const [whole, slash, tag, attributes = ''] = match;
    yield html.slice(from, match.index);
    if (tag) yield { tag: tag.toLowerCase(), attributes, isEnd: slash === '/' };
    from = match.index + whole.length;
  }
  yield html.slice(from);
}

export function tagsIn(html: string): string[] {
  return [...new Set([...tokensOf(html)].flatMap((token) => (typeof token === 'string' ? [] : token.tag)))];
}

/** Deeper than any note. It keeps the cost linear. */
const deepest = 100;

/** What a reader sees of a note: its words, lines and styles, however they are marked up. */
export function runsOf(html: string): TextRun[] {
  const runs: TextRun[] = [];
  const open: { tag: string; styles: TextStyle[] }[] = [];
  // White space counts only between two words, and a line break outranks a space.
  let gap = '';
  function write(words: string): void {
    const styles = [...new Set(open.flatMap((element) => element.styles))].sort();
    const last = runs.at(-1);
    if (last?.styles.join() === styles.join()) last.text += gap + words;
    else {
      if (last) last.text += gap;
      runs.push({ text: words, styles });
    }
    gap = '';
  }
  for (const token of tokensOf(html)) {
    if (typeof token === 'string') {
      if (open.some(({ tag }) => unseenTags.test(tag))) continue;
      const keepsLines = open.some(({ tag }) => tag === 'pre');
      for (const part of token.match(/[ \t\r\n]|[^ \t\r\n]+/g) ?? []) {
        if (part === '\n' && keepsLines) gap = `${gap.replace(' ', '')}\n`;
        else if (/^[ \t\r\n]/.test(part)) gap ||= ' ';
        else write(decoded(part));
      }
      continue;
    }
    const { tag, attributes, isEnd } = token;
    if (tag === 'br' && !isEnd) gap = `${gap.replace(' ', '')}\n`;
    else if (blockTags.test(tag) && !gap.includes('\n')) gap = '\n';
    const at = isEnd ? open.findLastIndex((element) => element.tag === tag) : -1;
    if (at >= 0) open.splice(at, 1);
    if (isEnd || voidTags.test(tag) || attributes.endsWith('/') || open.length === deepest) continue;
    const styled = styleSheets.flatMap(([sign, style]) => (sign.test(attributes) ? style : []));
    open.push({ tag, styles: [...styled, ...[styleOfTag.get(tag) ?? []].flat()] });
  }
  return runs;
}

export function textOfRuns(runs: TextRun[]): string {
  return runs.map(({ text }) => text).join('');
}

/** The text without blank lines, which one system writes as a paragraph and another as two line breaks. */
export function linesOf(runs: TextRun[]): string {
  return textOfRuns(runs)
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n\s*/g, '\n');
}

/** Where two notes with the same words first differ in style. */
export function styleDifference(
  first: TextRun[],
  second: TextRun[],
): { from: string; expected: string; found: string } | undefined {
  const [ours = [], theirs = []] = [first, second].map((runs) =>
    runs.flatMap(({ text, styles }) =>
      [...text.normalize().matchAll(/\S/gu)].map(({ index, input }) => ({ index, input, styles })),
    ),
  );
  const at = ours.findIndex(({ styles }, position) => styles.join() !== theirs[position]?.styles.join());
  const own = ours[at];
  return (
    own && {
      from: own.input.slice(own.index, own.index + 30),
      expected: own.styles.join(' and '),
      found: theirs[at]?.styles.join(' and ') ?? '',
    }
  );
}
