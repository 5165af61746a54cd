import type { Format } from '../../../fhir/document.js';
import type { ReaderRuleId } from '../../../fhir/reader-rules.js';
import { fhirNamespace, schemaInstanceNamespace } from '../../../fhir/xml/text.js';
import type { Breaker } from '../breaker.js';
import { replaceValue } from '../edit.js';
import { chooseSpot, damageAt, isFreeText, misstate } from '../spots.js';

type Row = [rule: ReaderRuleId, name: string | undefined, rewrite: (text: string) => string, description: string];

const cutShort = (text: string): string => text.trimEnd().split('\n').slice(0, -2).join('\n');
/** The root's id, which the writers put first, on a line of its own. */
const jsonId = /^ {2}"id": .*,\n/m;
const xmlId = /^ {2}<id value="([^"]*)"\/>\n/m;
const schemaLocation = `xmlns:xsi="${schemaInstanceNamespace}" xsi:schemaLocation="${fhirNamespace} fhir-single.xsd"`;
const xmlRootEnd = /<\/\w+>\n$/;

const rows: Record<Format, Row[]> = {
  json: [
    ['fhir/json-syntax', 'cut-short', cutShort, 'The file ends before its last braces.'],
    [
      'fhir/json-syntax',
      'trailing-comma',
      (text) => text.replace(/\n}\n$/, ',\n}\n'),
      'A comma follows the last property.',
    ],
    ['fhir/json-syntax', 'comment', (text) => text.replace('{\n', '{\n  // Version 2\n'), 'The JSON has a comment.'],
    [
      'fhir/json-repeated-key',
      undefined,
      (text) => text.replace(jsonId, '$&$&'),
      'The root has the property "id" twice.',
    ],
    [
      'fhir/not-fhir',
      'no-type',
      (text) => text.replace(/^ {2}"resourceType": .*\n/m, ''),
      'The root has no resourceType.',
    ],
    [
      'fhir/not-fhir',
      'serialised-twice',
      (text) => `${JSON.stringify(text)}\n`,
      'The resource is inside a JSON string.',
    ],
  ],
  xml: [
    ['fhir/xml-syntax', 'cut-short', cutShort, 'The file ends before its last tags.'],
    [
      'fhir/xml-syntax',
      'ampersand',
      (text) => text.replace(xmlId, '  <id value="a&b"/>\n'),
      'A value has a bare ampersand.',
    ],
    [
      'fhir/xml-dtd',
      undefined,
      (text) => text.replace(/\n<(\w+)/, '\n<!DOCTYPE $1>$&'),
      'The file has a document type declaration.',
    ],
    [
      'fhir/xml-instruction',
      undefined,
      (text) => text.replace('?>\n', '?>\n<?xml-stylesheet href="brev.xsl"?>\n'),
      'The file has a processing instruction.',
    ],
    [
      'fhir/xml-schema-location',
      undefined,
      (text) => text.replace(` xmlns="${fhirNamespace}"`, `$& ${schemaLocation}`),
      'The root names a schema.',
    ],
    [
      'fhir/xml-namespace',
      'none',
      (text) => text.replace(` xmlns="${fhirNamespace}"`, ''),
      'The elements are in no namespace.',
    ],
    [
      'fhir/xml-namespace',
      'https',
      (text) => text.replace('xmlns="http:', 'xmlns="https:'),
      'The namespace starts with https.',
    ],
    [
      'fhir/xml-order',
      undefined,
      (text) => text.replace(xmlId, '').replace(xmlRootEnd, (end) => `${xmlId.exec(text)?.[0] ?? ''}${end}`),
      "The root's id comes last.",
    ],
    [
      'fhir/xml-attribute',
      undefined,
      (text) => text.replace(xmlId, '  <id value="$1" type="uuid"/>\n'),
      'The id has an attribute "type".',
    ],
    [
      'fhir/xml-text',
      undefined,
      (text) => text.replace(xmlId, '  <id>$1</id>\n'),
      "The root's id is text, not a value attribute.",
    ],
    [
      'fhir/xml-structure',
      undefined,
      (text) => text.replace(/<extension url="([^"]*)">/, '<extension><url value="$1"/>'),
      "An extension's url is an element, not an attribute.",
    ],
    [
      'fhir/not-fhir',
      'wrapped',
      (text) => `${text.replace('?>\n', '?>\n<Besked>\n')}</Besked>\n`,
      'The resource is inside an element that is not FHIR.',
    ],
  ],
};

function escapeBeyondLatin1(text: string, format: Format): string {
  return format === 'xml'
    ? text.replace(/[^\0-\xff]/gu, (character) => `&#${character.codePointAt(0)};`)
    : text.replace(/[^\0-\xff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const greeting = 'Hilsen fra Ærø';

export const textBreakers: Breaker[] = [
  ...(['json', 'xml'] as const).flatMap((format) =>
    rows[format].map(([rule, name, rewrite, description]): Breaker => ({
      rule,
      name,
      format,
      apply: () => ({ description, rewrite }),
    })),
  ),
  {
    rule: 'fhir/encoding',
    name: 'latin-1',
    apply(draft) {
      const spot = chooseSpot(draft, isFreeText);
      replaceValue(spot, greeting);
      return {
        ...damageAt(spot, 'has Danish letters, and the file is in Latin-1, not UTF-8'),
        rewrite: (text) => Buffer.from(escapeBeyondLatin1(text, draft.format), 'latin1'),
      };
    },
  },
  {
    rule: 'fhir/encoding',
    name: 'utf-16',
    apply: () => ({
      description: 'The file is in UTF-16, not UTF-8.',
      rewrite: (text) => Buffer.from(`\ufeff${text.replace('encoding="UTF-8"', 'encoding="UTF-16"')}`, 'utf16le'),
    }),
  },
  {
    rule: 'fhir/encoded-twice',
    apply: (draft) =>
      misstate(chooseSpot(draft, isFreeText), Buffer.from('Blåbærgrød').toString('latin1'), 'which was encoded twice'),
  },
  {
    rule: 'fhir/lost-letters',
    apply: (draft) =>
      misstate(chooseSpot(draft, isFreeText), Buffer.from('Blåbærgrød', 'latin1').toString(), 'which has lost letters'),
  },
];
