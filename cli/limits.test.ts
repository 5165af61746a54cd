import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, closeSync, existsSync, openSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { limits } from '../io/limits.js';
import { cliPath, runCli } from '../test-support/command-line.js';
import { scratchFolder } from '../test-support/scratch.js';

const json = (body) => `{"resourceType": "Patient", ${body}}`;
const xml = (body) => `<Patient xmlns="http://hl7.org/fhir">${body}</Patient>`;
const sound = json('"active": true');
const repeated = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join();

/** Runs the command with far less memory and time than reading past a limit would take. */
function capped(folder, ...args) {
  const command = ['--max-old-space-size=400', cliPath, 'validate', ...args, '--reporter', 'json'];
  return spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 100_000,
    killSignal: 'SIGKILL',
    maxBuffer: 1e8,
  });
}

function errorsByFile(folder) {
  const { status, stdout, stderr } = capped(folder, '.');
  expect([status, stderr]).toEqual([1, '']);
  const errorsOf = (findings) =>
    findings.filter(({ severity }) => severity === 'error').map(({ rule, message }) => `${rule}: ${message}`);
  return Object.fromEntries(JSON.parse(stdout).results.map(({ file, findings }) => [file, errorsOf(findings)]));
}

/** A zip whose directory states another unpacked size for each file. */
function zipStating(size, files) {
  const zip = Buffer.from(zipSync(files));
  for (let at = zip.indexOf('PK\x01\x02'); at !== -1; at = zip.indexOf('PK\x01\x02', at + 1))
    zip.writeUInt32LE(size, at + 24);
  return zip;
}

/** Only the end of a zip64, which is where the number of files stands. */
function zipCounting(count) {
  const zip = Buffer.alloc(4 + 56 + 20 + 22);
  zip.write('PK\x03\x04PK\x06\x06');
  zip.writeBigUInt64LE(BigInt(count), 4 + 32);
  zip.write('PK\x06\x07', 60);
  zip.writeBigUInt64LE(4n, 60 + 8);
  zip.write('PK\x05\x06', 80);
  return zip;
}

const refusal = (fact) => [`fhir/limit: ${fact}, so it was not checked.`];

describe('past a limit', () => {
  it('a file is refused, and the others are still checked', () => {
    const folder = scratchFolder({
      'deep.json': json(`"a": ${'['.repeat(1e6)}`),
      'deep.xml': xml('<extension>'.repeat(1e6)),
      'entries.json': `{"resourceType": "Bundle", "entry": [${'{},'.repeat(limits.entries)}{}]}`,
      'entries.xml': `<Bundle xmlns="http://hl7.org/fhir">${'<entry/>'.repeat(limits.entries + 1)}</Bundle>`,
      'large.json': sound,
      'pieces.xml': xml(`<id value="${'\n'.repeat(limits.breaks + 1)}"/>`),
      'sound.json': sound,
      'values.json': json(`"a": [${'0,'.repeat(limits.values)}0]`),
      'values.xml': xml('<a/>'.repeat(limits.values + 1)),
    });
    truncateSync(join(folder, 'large.json'), limits.fileBytes + 1);
    expect(errorsByFile(folder)).toEqual({
      'deep.json': refusal('The file has more than 200 levels of nesting'),
      'deep.xml': refusal('The file has more than 200 levels of nesting'),
      'entries.json': refusal('The file has more than 100,000 entries'),
      'entries.xml': refusal('The file has more than 100,000 entries'),
      'large.json': refusal('The file is larger than 250 MB'),
      'pieces.xml': refusal('The file has more than 10,000,000 line breaks, tabs and the like'),
      'sound.json': [],
      'values.json': refusal('The file has more than 5,000,000 values'),
      'values.xml': refusal('The file has more than 5,000,000 values'),
    });
  });

  it('a zip is refused before it is unpacked, or as soon as it proves larger than it says', () => {
    const one = { 'a.json': Buffer.from(sound) };
    const folder = scratchFolder({
      'all.zip': zipStating(3e9, { ...one, 'b.json': Buffer.from(sound) }),
      'lying.zip': zipStating(100, { 'a.json': Buffer.alloc(1e6) }),
      'many.zip': zipCounting(limits.archiveFiles + 1),
      'one.zip': zipStating(limits.fileBytes + 1, one),
    });
    expect(errorsByFile(folder)).toEqual({
      'all.zip': refusal('The archive unpacks to more than 4000 MB'),
      'lying.zip/a.json': [expect.stringContaining('fhir/unreadable: The file could not be read: too many bytes')],
      'many.zip': refusal('The archive has more than 200,000 files'),
      'one.zip/a.json': refusal('The file is larger than 250 MB'),
    });
  });

  it('a package is refused', () => {
    const part = gzipSync(Buffer.alloc(1e7));
    const folder = scratchFolder({ 'a.json': sound, 'a.tgz': Buffer.concat(Array.from({ length: 1000 }, () => part)) });
    const { status, stderr } = capped(folder, 'a.json', '--ig', 'a.tgz');
    expect([status, stderr]).toEqual([2, expect.stringContaining('a.tgz: it unpacks to more than 500 MB.')]);
  });

  it('findings are cut short', () => {
    const folder = scratchFolder({
      'empty.json': json(`"name": [${repeated(500_000, () => '{}')}]`),
      'repeated.json': json(repeated(100_000, () => '"id": "a"')),
      'unknown.json': json(repeated(100_000, (index) => `"a${index}": 1`)),
    });
    for (const errors of Object.values<string[]>(errorsByFile(folder))) {
      expect([errors.length, errors.at(-1)]).toEqual([
        limits.findingsShown + 1,
        expect.stringMatching(/^fhir\/limit: .*more/),
      ]);
    }
  });
});

it('no DTD or entity is processed', () => {
  const doubling = repeated(40, (level) => `<!ENTITY e${level + 1} "&e${level};&e${level};">`).replaceAll(',', '');
  const folder = scratchFolder({
    'note.txt': 'a',
    'outside.xml': `<!DOCTYPE Patient [<!ENTITY e SYSTEM "note.txt">]>${xml('<id value="&e;"/>')}`,
    'doubling.xml': `<?xml version="1.0"?><!DOCTYPE Patient [<!ENTITY e0 "a">${doubling}]>${xml('<id value="&e40;"/>')}`,
  });
  const refused = [expect.stringMatching(/^fhir\/xml-dtd: /)];
  expect(errorsByFile(folder)).toEqual({ 'doubling.xml': refused, 'outside.xml': refused });
});

describe('output that cannot be written ends cleanly', () => {
  it('with the verdict, when the pipe is closed', async () => {
    const cwd = scratchFolder({ 'a.json': json(repeated(900, (index) => `"a${index}": 1`)) });
    const child = spawn(process.execPath, [cliPath, 'validate', 'a.json', '--reporter', 'json'], { cwd });
    child.stdout.destroy();
    const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([code, stderr.join()]).toEqual([1, '']);
  });

  it.runIf(existsSync('/dev/full'))('with exit 2, when standard output is a full disk', () => {
    const full = openSync('/dev/full', 'w');
    const cwd = scratchFolder({ 'a.json': sound });
    const { status, stderr } = spawnSync(process.execPath, [cliPath, 'validate', 'a.json'], {
      cwd,
      stdio: ['ignore', full, 'pipe'],
    });
    closeSync(full);
    expect([status, String(stderr)]).toEqual([2, 'Cannot write to standard output: the disk is full.\n']);
  });

  it.runIf(process.platform !== 'win32')('with no file at all, when the room runs out halfway', () => {
    const cwd = scratchFolder({ 'a.json': sound });
    const command = [process.execPath, cliPath, 'validate', 'a.json', '--reporter', 'html=report.html'];
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', ...command], {
      cwd,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('Cannot write report.html: the file would be too large'),
    ]);
    expect(readdirSync(cwd)).toEqual(['a.json']);
  });

  // Rights do not bind root, and Windows has other ones.
  it.runIf(process.getuid?.())('with exit 2, when the folder may not be written', () => {
    const cwd = scratchFolder({ 'a.json': sound });
    chmodSync(cwd, 0o555);
    const { code, stderr } = runCli(cwd, ['validate', 'a.json', '--reporter', 'json=out.json']);
    chmodSync(cwd, 0o755);
    expect([code, stderr]).toEqual([2, expect.stringContaining('Cannot write out.json: permission is denied.')]);
  });
});
