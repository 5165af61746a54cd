import { objects } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import { fhirNamespace } from '../../fhir/xml/text.js';
import { family, r4Page, type Variation } from './variation.js';

const json = family({
  kind: 'spelling',
  format: 'json',
  source: r4Page('json.html'),
  hint: 'Read JSON with a parser, and never by searching its text or by counting on an order of properties.',
});

const xml = family({
  kind: 'spelling',
  format: 'xml',
  source: r4Page('xml.html'),
  hint: 'Read XML with a parser that knows namespaces, and pass over comments and white space between elements.',
});

function withKeys(arrange: (keys: string[]) => string[]): Partial<Variation> {
  function rearrange(node: FhirObject): void {
    for (const key of arrange(Object.keys(node))) {
      const value = node[key];
      delete node[key];
      node[key] = value;
      objects(value).forEach(rearrange);
    }
  }
  return { change: ({ message }) => rearrange(message.bundle) };
}

function escaped(characters: RegExp, digits: (hex: string) => string = String): Partial<Variation> {
  const escape = (unit: string): string => `\\u${digits(unit.charCodeAt(0).toString(16).padStart(4, '0'))}`;
  // An escape that is already there is matched whole, so that its last character is not taken for a new one.
  const pattern = new RegExp(`\\\\.|${characters.source}`, 'g');
  const inString = (text: string): string =>
    text.replace(pattern, (found) =>
      found === '\\"' && characters.test('"') ? escape('"') : found.length > 1 ? found : escape(found),
    );
  return {
    spell: (text) => text.replace(/"([^"\\]*(?:\\.[^"\\]*)*)"/g, (_, content: string) => `"${inString(content)}"`),
  };
}

/** In a narrative, white space is content and the namespace is another, so most spellings leave it alone. */
function outsideNarratives(change: (xml: string) => string): Partial<Variation> {
  const narrative = /(<div xmlns=.[^]*?<\/div>(?=\s*(?:<!--[^>]*>\s*)?<\/(?:f:)?text\s*>))/;
  return {
    spell: (text) =>
      text
        .split(narrative)
        .map((part, index) => (index % 2 ? part : change(part)))
        .join(''),
  };
}

function declared(declaration: string): Partial<Variation> {
  return { spell: (text) => text.replace(/^<\?xml[^>]*>\s*/, declaration) };
}

const withMark = { spell: (text: string): string => `\ufeff${text}` };
const withCrlf = {
  spell: (text: string): string =>
    text.replace(/\n( *)/g, (_, indent: string) => `\r\n${'\t'.repeat(indent.length / 2)}`),
};

export const spellings: Variation[] = [
  json('json-compact', 'The JSON is one line without spaces.', {
    spell: (text) => text.replace(/\n *("\w+":) |\n */g, '$1'),
  }),
  json('json-crlf', 'The JSON has Windows line ends and tabs.', withCrlf),
  json('json-spaced', 'The JSON starts with white space, and has a space before each colon.', {
    spell: (text) => `\n  ${text.replace(/^(\s*"\w+"):/gm, '$1 :')}`,
  }),
  json(
    'json-type-last',
    'Each "resourceType" is the last property.',
    withKeys((keys) => keys.toSorted((a, b) => Number(a === 'resourceType') - Number(b === 'resourceType'))),
  ),
  json(
    'json-sorted',
    'The properties are in alphabetical order.',
    withKeys((keys) => keys.toSorted()),
  ),
  json(
    'json-reversed',
    'The properties are in reverse order.',
    withKeys((keys) => keys.toReversed()),
  ),
  json('json-ascii', 'Every letter outside ASCII is a \\u escape.', escaped(/[\u0080-\uffff]/)),
  json(
    'json-html-safe',
    'Quotes, <, >, &, + and letters outside ASCII are \\u escapes, as .NET writes them.',
    escaped(/["<>&'+\u0080-\uffff]/, (hex) => hex.toUpperCase()),
  ),
  json('json-escaped-slashes', 'Each / is written \\/.', {
    spell: (text) => text.replace(/\\.|\//g, (found) => (found === '/' ? '\\/' : found)),
  }),
  json('json-byte-order-mark', 'The JSON starts with a byte order mark.', {
    ...withMark,
    source: 'https://www.rfc-editor.org/rfc/rfc8259#section-8.1',
    mayBeRefused: 'RFC 8259 lets a parser take the mark for an error.',
  }),

  xml(
    'xml-compact',
    'The XML has no white space between its elements.',
    outsideNarratives((text) => text.replace(/(^|>)\s+(?=<|$)/g, '$1')),
  ),
  xml('xml-crlf', 'The XML has Windows line ends and tabs.', outsideNarratives(withCrlf.spell)),
  xml('xml-no-declaration', 'The XML has no declaration, and starts with a line break.', {
    ...declared('\n'),
    mayBeRefused: "HL7's validator demands a declaration that names UTF-8, though XML does not.",
  }),
  xml(
    'xml-other-declaration',
    'The declaration has single quotes, "utf-8" and "standalone".',
    declared("<?xml version='1.0' encoding='utf-8' standalone='yes' ?>\n"),
  ),
  xml('xml-byte-order-mark', 'The XML starts with a byte order mark.', withMark),
  xml(
    'xml-prefix',
    "FHIR's namespace has a prefix, as in <f:Bundle>.",
    outsideNarratives((text) =>
      text.replace(/<(\/?)(?=\w+[\s/>])/g, '<$1f:').replace(/ xmlns=(?=.http:\/\/hl7)/g, ' xmlns:f='),
    ),
  ),
  xml(
    'xml-namespace-again',
    'Each resource declares the namespace anew.',
    outsideNarratives((text) => text.replace(/<([A-Z]\w+)>/g, `<$1 xmlns="${fhirNamespace}">`)),
  ),
  xml('xml-unused-namespaces', 'The root first declares namespaces that it does not use.', {
    spell: (text) =>
      text.replace(
        /<((?:f:)?Bundle) /,
        '<$1 xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" ',
      ),
  }),
  xml(
    'xml-single-quotes',
    'Attributes have single quotes.',
    outsideNarratives((text) =>
      text.replace(
        /="([^"]*)"/g,
        (_, value: string) => `='${value.replaceAll("'", '&apos;').replaceAll('&quot;', '"')}'`,
      ),
    ),
  ),
  xml(
    'xml-end-tags',
    'Empty elements have end tags.',
    outsideNarratives((text) => text.replace(/<([\w:]+)( [^<]*?)\/>(?=\s*(?:<|$))/g, '<$1$2></$1>')),
  ),
  xml(
    'xml-spaced-tags',
    'Tags have line breaks and spaces inside them.',
    outsideNarratives((text) => text.replace(/(<[\w:]+) (value|url)=/g, '$1\n $2 = ').replace(/"\/>/g, '" />')),
  ),
  xml(
    'xml-comments',
    'Comments stand before the root and between the elements.',
    outsideNarratives((text) =>
      text.replace(/(?=<(?:f:)?(?:[A-Z]\w+|id|entry|payload|family|extension)[\s>])/g, '<!-- <id value="0"/> -->'),
    ),
  ),

  xml(
    'xml-character-references',
    'Letters outside ASCII, and line breaks in values, are decimal character references.',
    {
      spell: (text) =>
        text.replace(/[^\0-\x7f\ufeff]/gu, (letter) => `&#${letter.codePointAt(0)};`).replaceAll('&#xA;', '&#10;'),
    },
  ),
  xml('xml-hex-references', 'Letters outside ASCII, <, > and & are hexadecimal character references.', {
    spell: (text) =>
      text
        .replace(/[^\0-\x7f\ufeff]/gu, (letter) => `&#x${letter.codePointAt(0)?.toString(16)};`)
        .replaceAll('&amp;', '&#x26;')
        .replaceAll('&lt;', '&#x3c;')
        .replaceAll('&gt;', '&#x3e;'),
  }),
  xml(
    'xml-bare-greater-than',
    'A > in a value is not escaped.',
    outsideNarratives((text) => text.replaceAll('&gt;', '>')),
  ),
];
