import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { validateContent } from '../../profiles/validate.js';
import { runCli } from '../../test-support/command-line.js';
import { scratchFolder } from '../../test-support/scratch.js';

const read = (folder, file) => readFileSync(join(folder, 'out', file), 'utf8');
const casesIn = (folder) => JSON.parse(read(folder, 'manifest.json')).cases;
const run = (folder, args, env?) => runCli(folder, [...args.split(' '), '--out', 'out'], { env });
const message = '--profile MedComCareCommunicationMessage';

describe('generate', () => {
  it('writes messages that pass --strict, the same bytes in any zone and locale', () => {
    const [first, second] = [scratchFolder(), scratchFolder()];
    const { code, stdout } = run(first, `generate ${message} --count 3 --seed 5`);
    run(second, `generate ${message} --count 3 --seed 5`, { TZ: 'Asia/Tokyo', LANG: 'tr_TR.UTF-8' });
    expect([code, stdout.split('\n')[0]]).toEqual([0, 'Wrote 3 cases of carecommunication@5.0.4 to out: 3 valid.']);
    expect(casesIn(first)).toHaveLength(3);
    for (const { file } of casesIn(first)) {
      expect(read(first, file)).toBe(read(second, file));
      expect(validateContent(read(first, file), { strict: true }).findings).toEqual([]);
    }
  });

  it('breaks a rule in an envelope, with the options laid over the pins of the config', () => {
    const pins = { patient: { cpr: '0101700000' }, receiver: { sor: '123456789012345', gln: '9520000000028' } };
    const folder = scratchFolder({ 'medcom-testkit.config.json': JSON.stringify({ formatVersion: 1, pins }) });
    run(
      folder,
      'generate --ig hospitalnotification --break bdl-1 --format xml --envelope --receiver-gln 9520000000011',
    );
    const [made, ...others] = casesIn(folder);
    const { findings, text, envelope } = validateContent(read(folder, made.file));
    expect([made, others]).toMatchObject([{ rule: 'bdl-1', valid: false, envelope: true, format: 'xml' }, []]);
    expect([findings.map(({ rule }) => rule), envelope !== undefined]).toEqual([['bdl-1'], true]);
    for (const pinned of ['0101700000', '123456789012345', '9520000000011']) expect(text).toContain(pinned);
  });

  it("breaks all of a profile's rules, and keeps an earlier run in the manifest", () => {
    const folder = scratchFolder();
    expect(run(folder, 'generate --profile MedComCorePatient').stdout).toContain('validate these with --ig core@4.0.1');
    run(folder, 'generate --profile MedComCorePatient --break all');
    const rules = casesIn(folder).map(({ rule }) => rule);
    expect(rules[0]).toBeUndefined();
    expect(rules).toEqual(
      expect.arrayContaining(['cpr', 'x-ecpr', 'MedComCorePatient/Patient.name/min', 'fhir/xml-order']),
    );
  });

  it('takes the options of the library, and keeps runs that choose differently apart', () => {
    const folder = scratchFolder();
    run(folder, `generate ${message} --category nursing --actions new,reply --attachments image/png --thread`);
    run(folder, `generate ${message} --category medicine --break medcom-careCommunication-5`);
    const [reply, broken] = casesIn(folder);
    for (const part of ['"nursing"', 'reply-message', 'image/png']) expect(read(folder, reply.file)).toContain(part);
    expect(reply.earlier.map((file) => read(folder, file).includes('reply-message'))).toEqual([false]);
    expect(broken.id).toContain('/medicine/seed1-001/');
  });

  it('varies a generated message, at the size that is asked for', () => {
    const folder = scratchFolder();
    run(folder, `generate ${message} --vary long/text --size 9000 --count 2`);
    expect(casesIn(folder)).toMatchObject([1, 2].map(() => ({ valid: true, variations: ['variation/long/text'] })));
    expect(read(folder, casesIn(folder)[0].file)).toMatch(/"contentString": ".{9000}/);
  });

  it('makes cases from a file and from an order, and names what does not apply', () => {
    const folder = scratchFolder({ 'ok.json': '{ "action": "acknowledge", "code": "ok" }' });
    run(folder, 'generate --ig hospitalnotification --format xml');
    const mine = `out/${casesIn(folder)[0].file}`;
    const { code, stdout } = run(folder, `generate --order ok.json --from ${mine} --vary all`);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/variations do not apply:\n {2}variation\//)]);
    run(folder, `generate --from ${mine} --break bdl-1`);
    expect(casesIn(folder).at(1)).toMatchObject({ ig: 'acknowledgement@2.0.3', valid: true });
    expect(casesIn(folder).at(-1)).toMatchObject({ rule: 'bdl-1', format: 'xml', valid: false });
  });

  it('never overwrites a file that it did not write', () => {
    const folder = scratchFolder({ 'out/manifest.json': '{"mine": true}' });
    const { code, stderr } = run(folder, 'generate --profile MedComCorePatient');
    expect([code, readdirSync(join(folder, 'out')), read(folder, 'manifest.json')]).toEqual([
      2,
      ['manifest.json'],
      '{"mine": true}',
    ]);
    expect(stderr).toContain('manifest.json');
  });

  it.each([
    ['generate', 'Say what to generate'],
    ['generate --profile MedComCorePatent', 'Did you mean "MedComCorePatient"?'],
    ['generate --profile MedComCorePatient --envelope', 'MedComCorePatient is not one'],
    ['generate --profile MedComCorePatient --break obs-6', 'No MedComCorePatient can break obs-6.'],
    [`generate ${message} --sender-gln 123`, 'GLN "123" is not 13 digits'],
    ['generate --ig hospitalnotification --category nursing', '--category does not apply'],
    [`generate ${message} --patient-id xecpr`, 'Did you mean "x-ecpr"?'],
    [`generate ${message} --action retract`, 'does not allow "retract"'],
    [`generate ${message} --vary entry-ordr`, 'Did you mean "entry-order"?'],
    [`generate ${message} --vary entry-order --size 5`, 'has no size'],
    ['generate --profile MedComCorePatient --thread', 'MedComCorePatient is not one'],
    ['generate --from mine.json --style stress', '--style does not apply with --from'],
    ['generate --from mine.json', 'Cannot read mine.json'],
    ['generate --order mine.json --count 2', 'builds one message'],
  ])('refuses "%s", and writes nothing', (args, cause) => {
    const folder = scratchFolder();
    const { code, stderr } = run(folder, args);
    expect([code, existsSync(join(folder, 'out'))]).toEqual([2, false]);
    expect(stderr).toContain(cause);
  });
});

describe('corpus', () => {
  it("writes a release's cases with both manifests", () => {
    const folder = scratchFolder();
    expect(run(folder, 'corpus --ig dk-core@3.4.0 --format json --hl7-manifest').code).toBe(0);
    const cases = casesIn(folder);
    const tests = JSON.parse(read(folder, 'hl7-manifest.json'))['test-cases'];
    expect(cases.filter(({ file, format }) => format !== 'json' || !existsSync(join(folder, 'out', file)))).toEqual([]);
    expect(tests.map((test) => [test.name, (test.profile ?? test)['medcom-testkit'].errorCount === 0])).toEqual(
      cases.map(({ id, valid }) => [id.replaceAll(':', '-'), valid]),
    );
    expect(tests.find(({ name }) => name === 'dk-core@3.4.0/gln-length/json')).toMatchObject({
      file: 'dk-core-3.4.0/broken/gln-length.json',
      version: '4.0',
      module: 'dk-core',
      packages: ['hl7.fhir.dk.core#3.4.0'],
    });
    // As HL7's runner finds what it expects: once without the profile, and once with it.
    for (const test of tests) {
      for (const [mode, { java }] of Object.entries<any>({
        base: test,
        ...(test.profile && { profile: test.profile }),
      })) {
        const file = `outcomes/java/R4.${test.name.replaceAll('/', '-')}-${mode}.json`;
        const outcome = existsSync(join(folder, 'out', file))
          ? JSON.parse(read(folder, file))
          : { resourceType: 'OperationOutcome' };
        expect([outcome, outcome.issue?.length ?? 0]).toEqual([java.outcome, java.errorCount]);
      }
    }
    expect(Object.keys(JSON.parse(read(folder, 'hl7-manifest.json')).versions)).toEqual(['terminology', 'extensions']);
  });
});
