import { Option, program } from 'commander';
import { UserError } from '../../io/user-error.js';
import { builtInReleases, messageReleases } from '../../profiles/catalogue/releases.js';
import { SystemError } from '../../suites/transports/system.js';
import { hasPackage } from '../../test-support/published-files.js';
import { Judge, type JudgeOptions } from '../crosscheck/judge.js';

export interface PeerOptions extends JudgeOptions {
  ig: string[];
}

/** Reads the command line, runs the work, and stops HL7's validator. If that cannot run, the exit code is 2. */
export async function runWithPeerOptions<Options extends PeerOptions>(
  work: (options: Options, judge: Judge) => Promise<void>,
): Promise<void> {
  const igs = messageReleases.filter(hasPackage).map(({ id }) => id);
  const builtIn = [...igs, ...builtInReleases.filter(({ document }) => document).map(({ id }) => id)];
  const options = program
    .addOption(
      new Option('--ig <release...>', 'only these releases').choices(builtIn).default(igs, 'those of messages'),
    )
    .option('--cache <file>', "keep the answers of HL7's validator here, and ask it only what is new")
    .option('--command <command>', "start HL7's validator with this, and not from adapters/hapi")
    .parse()
    .opts<Options>();
  const judge = new Judge(options);
  try {
    await work(options, judge);
  } catch (error) {
    if (!(error instanceof UserError || error instanceof SystemError)) throw error;
    console.error(error instanceof SystemError ? `${error.message}\n${error.output}` : error.message);
    process.exitCode = 2;
  } finally {
    await judge.close();
  }
}
