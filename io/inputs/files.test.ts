import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { encoders } from '../../test-support/encodings.js';
import { tarOf } from '../../test-support/sample-package.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { decodeText } from '../text/encoding.js';
import { findInputFiles, readInputs } from './files.js';

const message = (id = 'a') => `{"resourceType":"Bundle","id":"${id}"}`;
const xml = '<Bundle xmlns="http://hl7.org/fhir"><id value="a"/></Bundle>';

/** Each input as its name with its text, or else its kind or the reason. */
async function read(folder, ...paths) {
  const found: string[][] = [];
  for (const file of findInputFiles(paths.length > 0 ? paths.map((path) => join(folder, path)) : [folder])) {
    for await (const input of readInputs(file)) {
      const what = input.kind === 'content' ? decodeText(input.content).text : ((input as any).reason ?? input.kind);
      found.push([relative(folder, input.name).replaceAll('\\', '/'), what]);
    }
  }
  return found;
}

describe('a folder', () => {
  it('gives its files in a fixed order, at any depth, and does not enter those of tools', async () => {
    const folder = scratchFolder({
      'b.json': message(),
      'a på ø/c.xml': xml,
      'B.json': message(),
      'node_modules/x/a.json': message(),
      '.medcom-testkit-files': '{}',
    });
    const names = (await read(folder)).map(([name]) => name);
    expect(names).toEqual(['B.json', 'a på ø/c.xml', 'b.json', 'node_modules']);
  });

  it('follows a link once, and reports one that leads nowhere', async () => {
    const folder = scratchFolder({ 'in/a.json': message() });
    symlinkSync(folder, join(folder, 'in/loop'), 'dir');
    symlinkSync(join(folder, 'gone'), join(folder, 'x.json'));
    expect(await read(folder)).toEqual([
      ['in/a.json', message()],
      ['x.json', 'The path could not be read: there is no such file or folder.'],
    ]);
  });

  it('gives a file once when it is also named, and goes on after a missing path', async () => {
    expect(await read(scratchFolder({ 'a.txt': 'words' }), 'gone', '.', 'a.txt')).toEqual([
      ['gone', 'There is no such file or folder.'],
      ['a.txt', 'words'],
    ]);
  });
});

describe('a file in a folder', () => {
  it.each<[string, string | Buffer]>([
    ['README.md', `Like this:\n${message()}`],
    ['notes.txt', 'Sent on Monday.'],
    ['run.log', `[10:00] sent ${message()}`],
    ['.gitkeep', ''],
    ['._a.json', Buffer.from([0, 5, 0x16, 7, 0, 2])],
    ['scan.pdf', Buffer.from('%PDF-1.4\n\0\xff', 'latin1')],
    ['package.json', '{"name": "x", "dependencies": {}}'],
    ['tsconfig.json', '// ours\n{"compilerOptions": {},}'],
    ['large.json', JSON.stringify({ rows: Array.from({ length: 60_000 }, () => true) })],
    ['postman.json', JSON.stringify({ item: [{ body: { raw: message() } }] })],
    ['manifest.json', '{"formatVersion": 1, "cases": [{"resourceType": "x"}]}'],
    ['outcome.json', '{"resourceType": "OperationOutcome", "meta": {"source": "urn:medcom-testkit:report"}}'],
    ['summary.json', '{"status": "ok", "errors": [], "code": 200}'],
    ['run.log.gz', gzipSync(`[10:00] sent ${message()}`)],
    ['guide.tgz', gzipSync(tarOf({ 'package.json': {} }))],
    ['pom.xml', '<?xml version="1.0"?><project><name>x</name></project>'],
    ['junit.xml', `<testsuites><![CDATA[${xml}]]></testsuites>`],
    ['report.html', `<!doctype html><pre>${xml}</pre>`],
    ['letter.docx', Buffer.from(zipSync({ 'word/document.xml': strToU8('<w/>') }))],
  ])('is a stray: %s', async (name, content) => {
    expect(await read(scratchFolder({ [name]: content }))).toEqual([[name, 'stray']]);
  });

  it.each([
    ['no extension', 'a', message()],
    ['the wrong extension', 'a.json', xml],
    ['the extension of a text', 'a.txt', '{"id": "a", "resourceType": "Patient"}'],
    ['the extension of a log', 'a.log', '{"id": "a", "resourceType": "Bundle"}'],
    ['an envelope', 'a.edi', '<e:VANSEnvelope xmlns:e="urn:oio:medcom:vans-envelope:1.0.4"/>'],
    ['nothing in it', 'a.json', ''],
    ['an empty object', 'a.json', '{}'],
    ['its JSON cut short', 'a.json', '{"resou'],
    ['its XML cut short', 'a.xml', '<?xml version="1.0"?><Bun'],
    ['no resourceType', 'a.json', '{"type": "message", "entry": []}'],
    ['no resourceType and no entries', 'a.json', '{"id": "a", "type": "message", "timestamp": "2025"}'],
    ['names in the wrong case', 'a.json', '{"ResourceType": "Bundle"}'],
    ['an array around it', 'a.json', `[${message()}]`],
    ['a second serialisation', 'a', JSON.stringify(message())],
    ['HTTP headers before it', 'a.txt', `HTTP/1.1 200 OK\n\n${message()}`],
    ['an error page in its place', 'a.xml', '<html><body>500</body></html>'],
    ["ASP.NET's problem in its place", 'a.json', '{"title": "Bad Request", "status": 400}'],
    ["OAuth's error in its place", 'a.json', '{"error": "invalid_token"}'],
    ["a gateway's refusal in its place", 'a.json', '{"message": "Forbidden"}'],
    ['a list of errors in its place', 'a.json', '[{"errorCode": "E1"}]'],
    ['an XML error in its place', 'a.xml', '<Error><Code>AccessDenied</Code></Error>'],
    [
      'a SOAP fault in its place',
      'a.xml',
      '<s:Envelope xmlns:s="urn:s"><s:Body><s:Fault></s:Fault></s:Body></s:Envelope>',
    ],
    ['no namespace', 'a.xml', '<Patient><id value="a"/></Patient>'],
    ['SOAP around it', 'a.xml', `<Envelope><Body>${xml}</Body></Envelope>`],
  ])('is read when it has %s', async (_, name, content) => {
    expect(await read(scratchFolder({ [name]: content }))).toEqual([[name, content]]);
  });
});

describe('a packed file', () => {
  it('is read if it is a gzip, also of NDJSON and in a zip', async () => {
    const folder = scratchFolder({
      'a.gz': gzipSync(`${message()}\n${message('b')}`),
      'b.zip': zipSync({ 'c.xml.gz': gzipSync(xml) }),
    });
    expect(await read(folder)).toEqual([
      ['a.gz#1', message()],
      ['a.gz#2', message('b')],
      ['b.zip/c.xml.gz', xml],
    ]);
  });

  it.each([
    ['a.json.gz', gzipSync(message()).subarray(0, 20), 'damaged or cut short'],
    ['a.gz.gz', gzipSync(gzipSync(message())), 'packed as gzip'],
    ['a.tgz', gzipSync(tarOf({ 'a.json': { resourceType: 'Patient' } })), 'packed as tar'],
    ['a.7z', Buffer.from('377abcaf271c0004', 'hex'), 'packed as 7z'],
    ['a.json.br', Buffer.from([11, 0, 128]), 'packed as br'],
  ])('is refused as %s', async (name, content, cause) => {
    expect(await read(scratchFolder({ [name]: content }))).toEqual([[name, expect.stringContaining(cause)]]);
  });
});

describe('NDJSON', () => {
  const lines = `${message('æ')}\r\n\r\n${message('b')}\r\n`;
  const expected = [
    ['all#1', `${message('æ')}\r`],
    ['all#3', `${message('b')}\r`],
  ];

  it.each([['UTF-8', Buffer.from], ...Object.entries(encoders)])(
    'gives a document a line in %s',
    async (_, encode: any) => {
      expect(await read(scratchFolder({ all: encode(`\ufeff${lines}`) }))).toEqual(expected);
    },
  );

  it('keeps the other lines when the first is cut short', async () => {
    const found = await read(scratchFolder({ 'a.ndjson': `{"resourceType":"Bun\n${message()}` }));
    expect(found.map(([, text]) => text)).toEqual(['{"resourceType":"Bun', message()]);
  });

  it.each([`{"resourceType":"Bundle","entry":[\n{"fullUrl":"a"}]}`, `{"resourceType":"Bundle","x":\n${message()}}`])(
    'does not take one value for it: %j',
    async (text) => {
      expect(await read(scratchFolder({ 'a.ndjson': text }))).toEqual([['a.ndjson', text]]);
    },
  );

  it('reads a large file in parts, with lines across them', async () => {
    const texts = Array.from({ length: 5 }, (_, index) => message(String(index).repeat(1_500_000)));
    const found = await read(scratchFolder({ 'a.ndjson': texts.join('\n') }));
    expect(found.map(([, text], index) => text === texts[index])).toEqual([true, true, true, true, true]);
  });
});

describe('a zip', () => {
  const zip = (files, level: any = 6) =>
    Buffer.from(
      zipSync(Object.fromEntries(Object.entries<any>(files).map(([name, text]) => [name, Buffer.from(text)])), {
        level,
      }),
    );

  it('is read like a folder, whatever it is called', async () => {
    const files = { 'ø/a.json': message(), 'read me.txt': 'Hello', 'b.ndjson': `${message()}\n${message('b')}` };
    expect(await read(scratchFolder({ all: zip(files) }))).toEqual([
      ['all/ø/a.json', message()],
      ['all/read me.txt', 'stray'],
      ['all/b.ndjson#1', message()],
      ['all/b.ndjson#2', message('b')],
    ]);
  });

  it('names a damaged file and goes on', async () => {
    const archive = zip({ 'a.json': message('first'), 'b.json': message() }, 0);
    archive.write('worst', archive.indexOf('first'));
    expect(await read(scratchFolder({ 'a.zip': archive }))).toEqual([
      ['a.zip/a.json', 'The file could not be read: it is damaged, for its checksum is wrong.'],
      ['a.zip/b.json', message()],
    ]);
  });

  it('names a password, a zip within it, and an end that is missing', async () => {
    const locked = zip({ 'a.json': message() });
    locked[locked.indexOf('PK\x01\x02') + 8] |= 1;
    const folder = scratchFolder({
      'a.zip': locked,
      'b.zip': zip({ 'in.zip': locked }),
      'c.zip': locked.subarray(0, 50),
    });
    expect(await read(folder)).toEqual([
      ['a.zip/a.json', 'The file could not be read: it is protected by a password.'],
      ['b.zip/in.zip', 'The file could not be read: it is a zip within a zip. Unpack the outer one first.'],
      ['c.zip', 'The archive could not be read: it is damaged or cut short.'],
    ]);
  });
});
