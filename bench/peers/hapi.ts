import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packagePath } from '../../io/package-root.js';
import { UserError } from '../../io/user-error.js';
import { asArgument } from '../../suites/live/saved-failure.js';
import { publishedFolder } from '../../test-support/published-files.js';

const project = packagePath('adapters/hapi');

/** The first request also loads R4 and a release, which a busy machine takes minutes over. */
export const hapiTimeoutSeconds = 600;

/** Why HL7's validator cannot run on this machine, if it cannot. */
export function whyNoHapi(): string | undefined {
  // Through a shell, since Maven is a batch file on Windows.
  const missing = ['java', 'mvn'].find((tool) => spawnSync(`${tool} -version`, { shell: true }).status !== 0);
  return missing && `HL7's validator needs Java 17 and Maven, and "${missing}" does not run here.`;
}

/** Builds adapters/hapi, and gives the command that starts it on a folder of packages. */
export function builtHapiCommand(packages: string = join(publishedFolder, 'packages')): string {
  const reason = whyNoHapi();
  if (reason) throw new UserError(reason);
  const build = `mvn --quiet --file ${asArgument(project)} package`;
  const { status, stdout } = spawnSync(build, { shell: true, encoding: 'utf8' });
  if (status !== 0) throw new UserError(`${build} failed.\n${stdout}`);
  const paths = [join(project, 'target', 'hapi-adapter.jar'), packages];
  return `java -jar ${paths.map(asArgument).join(' ')}`;
}
