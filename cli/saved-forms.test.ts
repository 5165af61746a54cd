import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { writeResource } from '../fhir/document.js';
import { entryResources } from '../fhir/select.js';
import { clone, isObject } from '../fhir/value.js';
import { sample } from '../generators/arbitraries/basics.js';
import { message } from '../generators/messaging/threads.js';
import { builtInRelease } from '../profiles/catalogue/releases.js';
import { validateContent } from '../profiles/validate.js';
import { runCli } from '../test-support/command-line.js';
import { encoders } from '../test-support/encodings.js';
import { scratchFolder } from '../test-support/scratch.js';

const sound = sample(message(builtInRelease('carecommunication@5.0.2')!), 1);
(entryResources(sound, 'MessageHeader')[0] as any).source.software = 'Lægesystem på Ærø';
const broken = { ...clone(sound), timestamp: 'yesterday' };
const json = (resource) => writeResource(resource, 'json');
const xml = (resource) => writeResource(resource, 'xml');

function reversed(value) {
  if (Array.isArray(value)) return value.map(reversed);
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .map(([name, child]) => [name, reversed(child)])
      .reverse(),
  );
}

/** Gives the FHIR elements one prefix and the narrative's another, both declared on the root. */
function prefixed(text) {
  const withPrefix = (part, prefix) =>
    part.replace(/<(\/?)(?=[a-zA-Z])/g, `<$1${prefix}:`).replace(/ xmlns="[^"]*"/, '');
  const parts = text.split(/(<div .*?<\/div>\n)/s).map((part, index) => withPrefix(part, index % 2 === 0 ? 'f' : 'h'));
  return parts.join('').replace('<f:Bundle', '$& xmlns:f="http://hl7.org/fhir" xmlns:h="http://www.w3.org/1999/xhtml"');
}

const schemaLocation =
  ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://hl7.org/fhir a.xsd"';
const rulesOf = (content) =>
  validateContent(content)
    .findings.map(({ severity, rule }) => `${severity} ${rule}`)
    .sort();

describe('a message has the findings of a clean file', () => {
  it.each<[string, (resource) => string | Buffer, string[]]>([
    ['a byte-order mark in JSON', (r) => Buffer.from(`\ufeff${json(r)}`), []],
    ['a byte-order mark in XML', (r) => Buffer.from(`\ufeff${xml(r)}`), []],
    ['CRLF in JSON', (r) => json(r).replaceAll('\n', '\r\n'), []],
    ['CRLF in XML', (r) => xml(r).replaceAll('\n', '\r\n'), []],
    ['JSON on one line', (r) => JSON.stringify(r), []],
    ['tabs and blank lines in JSON', (r) => `\n\n${JSON.stringify(r, undefined, '\t')}\n\n`, []],
    ['its keys in reverse', (r) => json(reversed(r)), []],
    [
      'escapes, as .NET writes them',
      (r) => json(r).replace(/[^\0-~]|[<>&+']/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`),
      [],
    ],
    ['XML on one line, with no declaration', (r) => xml(r).replace(/^<\?.*?>|\n */g, ''), []],
    ['end tags and single quotes', (r) => xml(r).replace(/<(\w+) value="([^"']*)"\/>/g, "<$1 value = '$2' ></$1>"), []],
    ['namespace prefixes', (r) => prefixed(xml(r)), []],
    ['comments', (r) => xml(r).replace(/<Bundle|<entry>|<Patient>|$/g, '<!-- <a> & -->$&'), []],
    [
      'a schema location',
      (r) => xml(r).replace('<Bundle', `$&${schemaLocation}`),
      ['warning fhir/xml-schema-location'],
    ],
    [
      'text that was encoded twice',
      (r) => json(r).replace('Lægesystem', 'LÃ¦gesystem'),
      ['warning fhir/encoded-twice'],
    ],
    ['a lost letter', (r) => json(r).replace('Lægesystem', 'L\ufffdgesystem'), ['warning fhir/lost-letters']],
    ['an escaped lost letter', (r) => json(r).replace('Lægesystem', 'L\\uFFFDge'), ['warning fhir/lost-letters']],
    ['a lost letter in XML', (r) => xml(r).replace('Lægesystem', 'L&#65533;ge'), ['warning fhir/lost-letters']],
    ['a lost letter, encoded twice', (r) => json(r).replace('Lægesystem', 'Lï¿½ge'), ['warning fhir/lost-letters']],
  ])('with %s', (_, save, more) => {
    expect(rulesOf(save(sound))).toEqual(more);
    expect(rulesOf(save(broken))).toEqual(['error fhir/instant', ...more]);
  });

  it.each(Object.entries(encoders))('in %s, and one that names the encoding', (encoding, encode) => {
    for (const text of [json(broken), xml(broken).replace('UTF-8', encoding)]) {
      const { findings } = validateContent(encode(`\ufeff${text}`));
      expect(findings.map(({ rule }) => rule).sort()).toEqual(['fhir/encoding', 'fhir/instant']);
      expect(findings.map(({ message }) => message).join()).toContain(`encoded in ${encoding}`);
    }
  });
});

describe('the command', () => {
  const verdicts = (stdout) => JSON.parse(stdout).results.map(({ file, valid }) => [file.replaceAll('\\', '/'), valid]);
  const lines = `${JSON.stringify(sound)}\r\n${JSON.stringify(broken)}\r\n`;

  it('reads a folder of files in all forms, and counts its strays', () => {
    const folder = scratchFolder({
      'ud på Ærø/alle.ndjson': lines,
      'ud på Ærø/alle.zip': zipSync({
        'god å.xml': Buffer.from(xml(sound)),
        '../dårlig.json': Buffer.from(json(broken)),
      }),
      'ud på Ærø/forkert.json': xml(sound),
      'ud på Ærø/læs mig.txt': 'Sendt mandag.',
      'ud på Ærø/Thumbs.db': Buffer.alloc(100),
      'ud på Ærø/uden endelse': json(broken),
    });
    const { code, stdout } = runCli(folder, ['validate', 'ud på Ærø', '--reporter', 'json']);
    expect(verdicts(stdout)).toEqual([
      ['ud på Ærø/alle.ndjson#1', true],
      ['ud på Ærø/alle.ndjson#2', false],
      ['ud på Ærø/alle.zip/god å.xml', true],
      ['ud på Ærø/alle.zip/../dårlig.json', false],
      ['ud på Ærø/forkert.json', true],
      ['ud på Ærø/uden endelse', false],
    ]);
    expect([code, JSON.parse(stdout).strayFiles]).toEqual([1, 2]);
  });

  it('reads standard input', () => {
    const { stdout } = runCli(scratchFolder(), ['validate', '-', '--reporter', 'json'], { input: lines });
    expect(verdicts(stdout)).toEqual([
      ['(stdin)#1', true],
      ['(stdin)#2', false],
    ]);
  });

  it('reads a config and a baseline as Windows saves them', () => {
    const saved = (value) =>
      encoders['UTF-16LE'](`\ufeff// vores\r\n${JSON.stringify(value, undefined, '\t').replaceAll('\n', '\r\n')}`);
    const folder = scratchFolder({
      'på.json': json(broken),
      'medcom-testkit.config.json': saved({ formatVersion: 1, baseline: 'kendt på.json' }),
      'kendt på.json': saved({ formatVersion: 1, known: [{ rule: 'fhir/instant', reason: 'Rettes på mandag.' }] }),
    });
    const { code, stdout, stderr } = runCli(folder, ['validate', 'på.json', '--reporter', 'json']);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Rettes på mandag.');
  });
});
