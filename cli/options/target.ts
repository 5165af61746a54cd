import type { Command } from 'commander';
import { UserError } from '../../io/user-error.js';
import { defaultTimeoutSeconds } from '../../suites/live/defaults.js';
import type { SystemRole } from '../../suites/protocol.js';
import type { Target } from '../../suites/transports/open.js';
import { collect, positiveNumber } from './common.js';

export interface TargetOptions {
  command?: string;
  url?: string;
  header?: string[];
  ca?: string;
  cert?: string;
  key?: string;
  inbox?: string;
  outbox?: string;
  timeout?: number;
}

export function addTargetOptions(command: Command): Command {
  const timeoutHelp = `how long to wait for one answer (default: ${defaultTimeoutSeconds})`;
  return command
    .option('--command <command>', 'a command that answers JSON lines; with {file} in it, it is run once a case')
    .option('--url <url>', 'a FHIR endpoint, or the address that takes orders')
    .option('--header <name: value>', 'sent with --url, and kept out of every report (repeatable)', collect)
    .option('--ca <file>', "the certificate of the private CA that has signed the server's")
    .option('--cert <file>', 'a client certificate for --url, in PEM')
    .option('--key <file>', 'the private key of --cert, in PEM')
    .option('--inbox <folder>', 'where a receiver takes its messages from')
    .option('--outbox <folder>', 'where a receiver leaves its Acknowledgements')
    .option('--timeout <seconds>', timeoutHelp, positiveNumber);
}

/** A faulty header is named by its number, since its text may be a secret. */
function headersOf(lines: string[]): Record<string, string> {
  return Object.fromEntries(
    lines.map((line, index) => {
      const [, name, value] = /^\s*([^\s:]+)\s*:(.*)$/s.exec(line) ?? [];
      if (name === undefined || value === undefined) throw new UserError(`Header ${index + 1} must be "Name: value".`);
      return [name.toLowerCase(), value.trim()];
    }),
  );
}

/** The one system that the options name, if they name any. */
export function targetOf(role: SystemRole, options: TargetOptions): Target | undefined {
  const { command, url, header, ca, cert, key, inbox, outbox } = options;
  if ([command, url, inbox ?? outbox].filter((given) => given !== undefined).length > 1) {
    throw new UserError('Give only one of --command, --url and --inbox.');
  }
  if (url !== undefined) return { url, headers: headersOf(header ?? []), ca, cert, key };
  if (header) throw new UserError('--header goes with --url.');
  if ((ca ?? cert ?? key) !== undefined) throw new UserError('--ca, --cert and --key go with --url.');
  if (command !== undefined) return { command };
  if (inbox === undefined && outbox === undefined) return undefined;
  if (role !== 'receiver') throw new UserError('Only a receiver has an inbox and an outbox.');
  if (inbox === undefined || outbox === undefined) throw new UserError('Give both --inbox and --outbox.');
  return { inbox, outbox };
}
