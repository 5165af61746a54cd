import type { AddressInfo } from 'node:net';
import { Argument, Command, Option } from 'commander';
import { faultySystems } from './faulty/index.js';
import { type HostedRole, memoryIn, serveFile, serveFolders, serveHttp, serveLines } from './hosts.js';
import { newReferenceSystem } from './reference.js';

interface Options {
  fault?: string;
  file?: string;
  state?: string;
  port?: string;
  inbox?: string;
  outbox?: string;
}

async function serve(role: HostedRole, { fault, file, state, port, inbox, outbox }: Options): Promise<void> {
  const faulty = faultySystems.find(({ name }) => name === fault);
  const adapter = faulty?.create() ?? newReferenceSystem(state === undefined ? undefined : memoryIn(state));
  if (file !== undefined) return serveFile(adapter, role === 'consumer' ? role : (faulty?.role ?? role), file);
  if (inbox !== undefined && outbox !== undefined) return serveFolders(adapter, inbox, outbox);
  if (inbox ?? outbox) throw new Error('Give both --inbox and --outbox.');
  if (port === undefined) return serveLines(adapter);
  const server = await serveHttp(adapter, Number(port));
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
}

const faults = faultySystems.map(({ name, role, bug }) => `  ${name.padEnd(30)} ${role.padEnd(10)} ${bug}`);

await new Command('adapter.js')
  .description('The reference systems. With no option: a long-lived command that plays every role.')
  .addArgument(
    new Argument('[role]', 'what --file is given to')
      .choices(['producer', 'receiver', 'consumer', 'validator'])
      .default('validator'),
  )
  .addOption(
    new Option('--fault <name>', 'play a faulty system').choices(faultySystems.map(({ name }) => name)).hideHelp(),
  )
  .option('--file <file>', 'answer one file, and end')
  .option('--state <folder>', 'where the receiver remembers ids between runs')
  .option('--port <n>', 'listen on 127.0.0.1; 0 takes a free port')
  .option('--inbox <folder>', 'take messages from this folder')
  .option('--outbox <folder>', 'leave Acknowledgements in this folder')
  .addHelpText('after', `\n--fault <name> plays a system with one bug:\n${faults.join('\n')}`)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(serve)
  .parseAsync()
  .catch((error: Error) => {
    console.error(`error: ${error.message}`);
    // Not 1, which from a validator means "invalid".
    process.exitCode = 2;
  });
