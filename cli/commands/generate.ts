import type { Command } from 'commander';
import type { Format } from '../../fhir/document.js';
import { generateCases } from '../../generators/corpus/generate.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { findProfile, patchReleases } from '../../profiles/catalogue/releases.js';
import { findRule } from '../../profiles/catalogue/rules.js';
import { inert } from '../../reports/text.js';
import {
  addExamples,
  chosenRelease,
  formatOption,
  igOption,
  profileOption,
  seedOption,
  wholeNumber,
} from '../options/common.js';
import { useConfig } from '../options/config.js';
import { addPinOptions, type PinOptions, pinsOf } from '../options/pins.js';
import { writeAndTell } from '../output/cases.js';
import { print } from '../output/terminal.js';

interface GenerateFlags extends PinOptions {
  out: string;
  profile?: string;
  ig?: string;
  count: number;
  seed: number;
  break?: string;
  format?: Format;
  envelope?: boolean;
}

/** A written rule may have become a published one. Unless the patch was named, the last one with the rule will do. */
function patchWithRule(release: Release, { ig = '', break: rule }: GenerateFlags): Release {
  if (rule === undefined || ig.endsWith(release.version)) return release;
  return patchReleases(release).find((patch) => findRule(rule, patch)) ?? release;
}

async function generate(options: GenerateFlags): Promise<void> {
  const asked = await chosenRelease(options.ig);
  const name = options.profile ?? asked?.message?.profile;
  if (name === undefined) {
    throw new UserError('Say what to generate, such as --profile MedComCorePatient or --ig carecommunication@5.0.2.');
  }
  const { release, profile } = findProfile(name, patchWithRule(findProfile(name, asked).release, options));
  const { count, seed, format, envelope } = options;
  const settings = { profile, count, seed, format, envelope, break: options.break, ...pinsOf(options) };
  const cases = await writeAndTell(options.out, ({ update }) =>
    generateCases(release, { ...settings, onProgress: update }),
  );
  if (cases.some(({ message }) => !message)) {
    print(inert(`Only a whole message shows its release, so validate these with --ig ${options.ig ?? release.id}.`));
  }
}

export function configure(command: Command): void {
  command
    .description('Writes random instances of a profile, valid or broken, and a manifest with their verdicts.')
    .addOption(profileOption())
    .requiredOption('--out <dir>', 'the folder to write to')
    .addOption(igOption())
    .option('--count <n>', 'how many, and with --break how many for each rule', wholeNumber(1), 1)
    .addOption(seedOption().default(1))
    .option('--break <rule>', 'break this rule, or with "all" each rule that such an instance can break')
    .addOption(formatOption('JSON by default'))
    .option('--envelope', 'wrap each message in a VANSEnvelope')
    .action(generate);
  addExamples(useConfig(addPinOptions(command)), {
    'generate --profile MedComCareCommunicationMessage --count 20 --out messages': 'Twenty valid messages.',
    'generate --profile MedComCorePatient --break all --format xml --out patients': 'A broken patient for each rule.',
    'generate --ig hospitalnotification --envelope --receiver-gln 9520000000011 --out inbox':
      "The release's message, wrapped and addressed to your test system.",
  });
}
