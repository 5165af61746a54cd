// Runs the validator suite on the peers, and prints their scores as a table: `npm run scoreboard [-- --help]`.
import { startProgress } from '../cli/output/terminal.js';
import { packagePath } from '../io/package-root.js';
import { UserError } from '../io/user-error.js';
import type { Tallies } from '../reports/result.js';
import { runSuite } from '../suites/live/run.js';
import { asArgument } from '../suites/live/saved-failure.js';
import type { ValidateRequest } from '../suites/protocol.js';
import type { Target } from '../suites/transports/open.js';
import type { Judge } from './crosscheck/judge.js';
import { hapiTimeoutSeconds, whyNoHapi } from './peers/hapi.js';
import { type PeerOptions, runWithPeerOptions } from './peers/options.js';

type Row = Tallies['byLayer'][number];

function scriptPeer(name: string): Target {
  const words = [process.execPath, packagePath('node_modules/tsx/dist/cli.mjs'), packagePath('bench/peers/adapter.ts')];
  return { command: `${words.map(asArgument).join(' ')} ${name}` };
}

function share(part: number, rest: number): string {
  const whole = part + rest;
  return whole === 0 ? '' : `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;
}

/** JSON alone, which is all that Medplum reads, and no random cases, so that all get the same files. */
async function scoreRow(name: string, target: Target, ig: string[]): Promise<string> {
  const progress = startProgress(name);
  let [done, unanswered] = [0, 0];
  const options = { ig, format: 'json', runs: 0, seed: 1, timeout: hapiTimeoutSeconds } as const;
  const { tallies, incompleteReason } = await runSuite('validator', target, options, ({ status }) => {
    if (status === 'skip' || status === 'error') unanswered++;
    progress.update(++done);
  });
  progress.stop();
  if (incompleteReason) throw new UserError(`${name}: ${incompleteReason}`);
  const cells = (layers: Row['layer'][], cell: (row: Row) => string): string[] =>
    layers.map((layer) => tallies?.byLayer.filter((row) => row.layer === layer).map(cell)[0] ?? '');
  const caught = cells(['fhir', 'profile'], (row) => share(row.caught, row.missed));
  const alarms = cells(['none', 'fhir', 'profile', 'written'], (row) => share(row.falseAlarms, row.accepted));
  return `| ${[name, ...caught, ...alarms, unanswered].join(' | ')} |`;
}

async function scoreboard({ ig, command }: PeerOptions, judge: Judge): Promise<void> {
  const noHapi = command === undefined ? whyNoHapi() : undefined;
  if (noHapi) console.error(`${noHapi} It is left out.`);
  const peers: Record<string, Target> = {
    ...(!noHapi && { "HL7's validator": { adapter: (request) => judge.ask(request as ValidateRequest) } }),
    '@medplum/core': scriptPeer('medplum'),
    '`fhir`': scriptPeer('fhir'),
  };
  const headings = ['caught: `fhir`', 'caught: `profile`', 'false alarms: valid', '`fhir`', '`profile`', '`written`'];
  console.log(`| validator | ${headings.join(' | ')} | no verdict |\n${'|---'.repeat(headings.length + 2)}|`);
  for (const [name, target] of Object.entries(peers)) console.log(await scoreRow(name, target, ig));
  console.log('\nThe kit wrote the corpus and its verdicts, so its own full score is no evidence, and is left out.');
}

await runWithPeerOptions(scoreboard);
