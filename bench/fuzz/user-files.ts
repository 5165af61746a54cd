import { X509Certificate } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { configure as configureRun } from '../../cli/commands/run.js';
import { applyConfig } from '../../cli/options/config-file.js';
import { Baseline } from '../../cli/output/baseline.js';
import type { FhirObject } from '../../fhir/value.js';
import { manifestName, writeCases } from '../../generators/corpus/manifest.js';
import { orderedMessage } from '../../generators/fixtures/ordered.js';
import { readOwnMessage } from '../../generators/fixtures/own-message.js';
import { writeFolder } from '../../io/output/folder.js';
import { packagePath } from '../../io/package-root.js';
import { parseHandWritten, readText } from '../../io/stored/json-file.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { validateContent } from '../../profiles/validate.js';
import { reporterNames } from '../../reports/formats/index.js';
import { mergeResults } from '../../reports/merge.js';
import { renderReport } from '../../reports/render.js';
import type { Result } from '../../reports/result.js';
import { protocolCases } from '../../suites/certification/cases.js';
import { readExamples } from '../../suites/certification/examples.js';
import { DryRun } from '../../suites/dry-run/dry-run.js';
import { evidenceZip } from '../../suites/dry-run/evidence.js';
import { Journal } from '../../suites/dry-run/journal.js';
import { resultOf } from '../../suites/dry-run/result.js';
import { replayFailure } from '../../suites/live/run.js';
import { readFailure } from '../../suites/live/saved-failure.js';
import { readTls } from '../../suites/transports/http-tls.js';
import { viewOf } from '../../suites/view/view.js';
import { certificate } from '../../test-support/certificates.js';
import { encoders } from '../../test-support/encodings.js';
import { fileCheck, finding } from '../../test-support/results.js';
import { editedBytes, editedTree } from './mutations.js';
import { bytesOf, type FuzzContext, type Property, property } from './property.js';

type Target = (context: FuzzContext) => Property;

function sample(name: string): FhirObject {
  return parseHandWritten(readText(packagePath(`compatibility/samples/${name}.json`)), name) as FhirObject;
}

function asSaved(text: string): Buffer[] {
  return [Buffer.from(text), encoders['UTF-16LE'](`\ufeff${text.replaceAll('\n', '\r\n')}`)];
}

function damagedJson(originals: FhirObject[]): fc.Arbitrary<Buffer> {
  const reshaped = editedTree(fc.constantFrom(...originals)).map((tree) => Buffer.from(JSON.stringify(tree)));
  const texts = originals.flatMap((original) => asSaved(JSON.stringify(original, undefined, 2)));
  return fc.oneof({ arbitrary: reshaped, weight: 2 }, editedBytes(bytesOf(texts)));
}

/** A file is either put to its use, or refused with a `UserError`. */
function target(
  name: string,
  inputs: () => fc.Arbitrary<Buffer>,
  use: (path: string, folder: string) => unknown,
): Target {
  return (context) =>
    property(inputs(), context, async (bytes) => {
      const path = join(context.folder, name);
      writeFileSync(path, bytes);
      try {
        await use(path, context.folder);
        return 'used';
      } catch (error) {
        if (error instanceof UserError) return 'refused';
        throw error;
      }
    });
}

function samples(...names: string[]): () => fc.Arbitrary<Buffer> {
  return () => damagedJson(names.map(sample));
}

function useConfig(path: string): void {
  for (const role of ['producer', 'receiver', 'validator']) {
    const command = new Command().command('run');
    configureRun(command);
    command.args = [role];
    applyConfig(path, command);
  }
}

async function useBaseline(path: string): Promise<void> {
  const baseline = new Baseline(path, 'Known');
  const check = fileCheck('0101900000.json', finding());
  baseline.apply(check);
  baseline.apply({ id: 'a', status: 'fail' });
  await baseline.save();
  try {
    if (new Baseline(path).apply(check).known !== undefined) return;
  } catch (cause) {
    throw new Error('The kit spoiled the baseline.', { cause });
  }
  throw new Error('The baseline does not accept what was added to it.');
}

async function useResult(path: string): Promise<void> {
  const result = mergeResults([{ name: path, result: readStored<Result>(path, 'result') }]);
  for (const name of reporterNames) await renderReport(result, name, { verbose: true });
}

/** The system is a function, so that nothing which the file names is run or contacted. */
function useFailure(path: string): Promise<unknown> {
  return replayFailure(
    readFailure(path),
    { adapter: () => ({ valid: true, content: '{"resourceType":"Bundle"}' }) },
    {},
  );
}

/** The kit adds only to a manifest that it has written itself. */
async function useManifest(path: string, folder: string): Promise<void> {
  const out = join(folder, 'out');
  await writeFolder(out, [{ file: manifestName, content: readFileSync(path) }]);
  await writeCases(out, []);
}

async function useState(_: string, folder: string): Promise<void> {
  cpSync(packagePath('compatibility/samples/state/files'), join(folder, 'files'), { recursive: true });
  const journal = await Journal.open(folder, 'send');
  try {
    const cases = protocolCases([selectRelease('carecommunication@5.0.4')], { side: 'send' });
    const dryRun = new DryRun(cases, { seed: 1, only: ['3.3.4'], journal, hasRole: true });
    evidenceZip({ dryRun }, 'da');
    await renderReport(resultOf(dryRun, ''), 'html', {});
  } finally {
    journal.close();
  }
}

function examples(): fc.Arbitrary<Buffer> {
  const zipped = (content: Uint8Array): Buffer => Buffer.from(zipSync({ 'Test/R-Tek-A.json': content }));
  const sound = Buffer.from(JSON.stringify(sample(message)));
  return fc.oneof(damagedJson([sample(message)]).map(zipped), editedBytes(bytesOf([zipped(sound)])));
}

function useShow(path: string): void {
  const validation = validateContent(readFileSync(path));
  viewOf(validation, { language: 'da' });
  if (!validation.resource) throw new UserError('There is nothing to draw.');
}

function orders(): fc.Arbitrary<Buffer> {
  const party = { sor: '123451000016001', gln: '9520000000004', name: 'Lægehuset' };
  const order = {
    standard: 'carecommunication',
    action: 'new',
    sender: party,
    receiver: { ...party, sor: '543211000016008' },
    patient: { cpr: '0101900000', family: 'Testesen', given: ['Åse'] },
    author: { family: 'Sørensen', given: ['Bo'], role: { code: 'sygeplejerske' }, phone: '12345678' },
    category: 'nursing',
    text: 'Ring venligst.',
    attachments: [{ title: 'Plan', contentType: 'application/pdf', data: 'JVBERi0=' }],
  };
  return damagedJson([order]);
}

function certificates(): fc.Arbitrary<Buffer> {
  const { cert, key } = certificate('Test');
  return editedBytes(bytesOf([...asSaved(cert + key), new X509Certificate(cert).raw]));
}

function useCertificates(path: string): void {
  const url = new URL('https://localhost');
  readTls({ url: url.href, ca: path, cert: path, key: path }, url);
}

const message = 'out/carecommunication-5.0.2.MedComCareCommunicationMessage.seed1-001';

/** The files that a user gives the kit, other than those that it judges. */
export const userFileTargets: Record<string, Target> = {
  configs: target('config.json', samples('every-key.config', 'medcom-testkit.config'), useConfig),
  baselines: target('baseline.json', samples('medcom-testkit.baseline'), useBaseline),
  results: target('result.json', samples('folder-result', 'producer-result', 'validator-result'), useResult),
  'saved failures': target(
    'failure.json',
    samples('failures/producer', 'failures/receiver', 'failures/validator'),
    useFailure,
  ),
  manifests: target('manifest.json', samples('out/manifest'), useManifest),
  'order files': target('order.json', orders, (path) => orderedMessage(path, { seed: 1 })),
  '--from files': target('own.json', samples(message), (path) => readOwnMessage(path, {})),
  'dry-run states': target('dry-run.json', samples('state/dry-run'), useState),
  'zips of test examples': target('examples.zip', examples, (path) => readExamples([path])),
  'files to show': target('shown.json', samples(message), useShow),
  certificates: target('identity.pem', certificates, useCertificates),
};
