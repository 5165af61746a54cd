import { execFile, spawnSync } from 'node:child_process';
import { packagePath } from '../io/package-root.js';

/** The built command, which `npm test` makes first. */
export const cliPath: string = packagePath('dist/cli.cjs');

export interface Ran {
  code: number | null;
  stdout: string;
  stderr: string;
}

export function runCli(cwd: string, args: string[], options: { input?: string; env?: NodeJS.ProcessEnv } = {}): Ran {
  const env = { ...process.env, FORCE_COLOR: undefined, ...options.env };
  const ran = spawnSync(process.execPath, [cliPath, ...args], { cwd, env, input: options.input, encoding: 'utf8' });
  return { code: ran.status, stdout: ran.stdout, stderr: ran.stderr };
}

/** For a test whose own servers must answer meanwhile. */
export function runCliAsync(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<Ran> {
  return new Promise((resolve) => {
    const options = { cwd, env: { ...process.env, FORCE_COLOR: undefined, ...env } };
    const child = execFile(process.execPath, [cliPath, ...args], options, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
}
