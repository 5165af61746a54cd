// Asks HL7's validator for its verdict on each case of test-support/engine-cases: `npm run engine-cases`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeResource } from '../fhir/document.js';
import { engineCases, guideFiles } from '../test-support/engine-cases/index.js';
import { tgzOf } from '../test-support/sample-package.js';
import { Judge } from './crosscheck/judge.js';
import { builtHapiCommand } from './peers/hapi.js';

const folder = mkdtempSync(join(tmpdir(), 'medcom-engine-cases-'));
const files = guideFiles();
const { name, version } = files['package.json'] as { name: string; version: string };
writeFileSync(join(folder, `${name}-${version}.tgz`), tgzOf(files));
const judge = new Judge({ command: builtHapiCommand(folder) });

const cases = Object.values(engineCases).flat();
let problems = 0;
for (const { title, resource, errors, unlikeHl7 } of cases) {
  const answer = await judge.ask({
    ig: `${name}#${version}`,
    format: 'json',
    content: writeResource(resource, 'json'),
  });
  const agrees = 'valid' in answer && answer.valid === (errors.length === 0);
  if (agrees === (unlikeHl7 === undefined)) continue;
  problems++;
  const issues = 'valid' in answer ? answer.issues.filter(({ severity }) => severity !== 'warning') : [];
  const verdict = 'valid' in answer ? `calls it ${answer.valid ? 'valid' : 'invalid'}` : 'gives no verdict';
  console.log([`${title}: HL7's validator ${verdict}.`, ...issues.map(({ message }) => message)].join('\n  '));
}
await judge.close();
rmSync(folder, { recursive: true });

const differing = cases.filter(({ unlikeHl7 }) => unlikeHl7 !== undefined).length;
console.log(`${cases.length} cases, of which ${differing} are known to differ. Unexpected answers: ${problems}.`);
if (problems > 0) process.exitCode = 1;
