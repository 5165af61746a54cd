import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Pins } from '../../generators/options.js';
import type { SystemRole } from '../../suites/protocol.js';

export const configFileName = 'medcom-testkit.config.json';

export interface ConfigOptions {
  /** `false` with `--no-config`. */
  config?: string | false;
  pins?: Pins;
}

function configPath({ config }: ConfigOptions): string | undefined {
  if (config === false) return undefined;
  return config ?? (existsSync(configFileName) ? configFileName : undefined);
}

/** Lets the config file fill each option of a command that the user did not give. */
export function useConfig(command: Command): Command {
  return command
    .option('--config <file>', `the config file (default: ${configFileName}, if it is there)`)
    .option('--no-config', 'ignore the config file')
    .hook('preAction', async (_, action) => {
      const path = configPath(action.optsWithGlobals());
      if (path !== undefined) (await import('./config-file.js')).applyConfig(path, action);
    });
}

/** The suites that have a section in the config file. */
export async function configuredSuites(options: ConfigOptions): Promise<SystemRole[]> {
  const path = configPath(options);
  return path === undefined ? [] : (await import('./config-file.js')).rolesIn(path);
}
