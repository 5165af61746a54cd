import { type FhirPackage, readPackage } from '../../fhir/package/package.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { builtInRelease, messageReleases } from '../../profiles/catalogue/releases.js';
import { packageName } from '../../profiles/codes/urls.js';
import { inLanguage } from '../../reports/words.js';
import { packageExamples } from '../certification/examples.js';
import type { ProtocolCase } from '../dry-run/case.js';
import { scriptCase, type ScriptOptions } from './script-case.js';
import { readScript, type Script, testExchanges } from './script.js';

/** The release that the package depends on: one of those given, or else the built-in one of the same major version. */
function releaseFor(scripts: FhirPackage, given: Release[]): Release {
  const guide = messageReleases.find((release) => scripts.dependencies.has(packageName(release.guide)))?.guide;
  const version = scripts.dependencies.get(packageName(guide ?? ''));
  const major = /^\d+/.exec(version ?? '')?.[0];
  const builtIn = guide === undefined ? undefined : builtInRelease(major ? `${guide}@${major}` : guide);
  const release = given.find((one) => (guide ?? one.guide) === one.guide) ?? builtIn;
  if (release) return release;
  const need = guide ? `is for ${guide}@${version}, which is not built in` : 'depends on no MedCom standard';
  throw new UserError(`${scripts.path} ${need}. Name the release with --ig.`);
}

function groupOf(script: Script, { id }: Release): string {
  return `${id}: ${testExchanges(script).some(({ type }) => type === 'create') ? 'send' : 'receive'}`;
}

/** The TestScripts in package files or folders, those that send first. */
export function packageCases(paths: string[], given: Release[], options: ScriptOptions = {}): ProtocolCase[] {
  const cases = paths.flatMap((path) => {
    const scripts = readPackage(path);
    const resources = scripts.resources('TestScript');
    if (resources.length === 0)
      throw new UserError(`${path} holds no TestScript. The names of MedCom's packages of them end in "testscripts".`);
    const release = releaseFor(scripts, given);
    const examples = [...(options.examples ?? []), ...packageExamples(scripts)];
    return resources
      .map((resource, index) => readScript(resource, `script-${index + 1}`))
      .map((script) => scriptCase(script, release, groupOf(script, release), { ...options, examples }))
      .sort((first, second) => inLanguage(second.group, 'en').localeCompare(inLanguage(first.group, 'en'), 'en'));
  });
  const doubled = cases.find(({ id }, index) => cases.findIndex((other) => other.id === id) !== index);
  if (doubled) throw new UserError(`Two TestScripts have the id ${doubled.id}. Serve their packages one at a time.`);
  return cases;
}
