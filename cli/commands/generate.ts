import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { listOf } from '../../fhir/wording.js';
import { timeText } from '../../generators/building/stamp.js';
import type { Case } from '../../generators/corpus/case.js';
import { generateCases } from '../../generators/corpus/generate.js';
import { orderedMessage } from '../../generators/fixtures/ordered.js';
import { ownCases } from '../../generators/fixtures/own-cases.js';
import { type OwnMessage, readOwnMessage } from '../../generators/fixtures/own-message.js';
import type { CaseRequest, LeftOut } from '../../generators/fixtures/request.js';
import { checkOptions, instanceChecks, messageChecks } from '../../generators/refusals.js';
import type { MessageOptions } from '../../generators/standards.js';
import { UserError } from '../../io/user-error.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import { findProfile, newestRelease, patchReleases } from '../../profiles/catalogue/releases.js';
import { findRule } from '../../profiles/catalogue/rules.js';
import { inert } from '../../reports/text.js';
import { addChoiceOptions, choiceNames, choicesOf, flagOf } from '../options/choices.js';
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
import { tellLeftOut } from '../output/left-out.js';
import { print, warn } from '../output/terminal.js';

interface GenerateFlags extends PinOptions, MessageOptions, CaseRequest {
  out: string;
  profile?: string;
  ig?: string;
  from?: string;
  order?: string;
  time?: string;
  thread?: boolean;
}

const pinNames = ['patientCpr', 'senderSor', 'senderGln', 'receiverSor', 'receiverGln'];

function timeOfSending(text: string): string {
  if (text === 'now') return timeText(Math.floor(Date.now() / 1000));
  const [, day] = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  if (day && Number.isFinite(Date.parse(text)) && new Date(day).toJSON().startsWith(day)) return text;
  throw new InvalidArgumentError('Give "now", or a time with seconds and a zone, such as 2026-01-05T09:12:00+01:00.');
}

/** Refuses each flag that would have no effect. What the config file says is for all commands, and is let be. */
function checkFlags({ from, order, vary, break: rule }: GenerateFlags, command: Command): void {
  function refuse(names: string[], why: string): void {
    const name = names.find((own) => command.getOptionValueSource(own) === 'cli');
    if (name) throw new UserError(`The option ${flagOf(name)} ${why}.`);
  }
  const ofContent = [...choiceNames, ...pinNames, 'thread'];
  const isPlain = vary === undefined && rule === undefined;
  if (order === undefined) {
    refuse(['time'], 'needs --order');
    if (from !== undefined) refuse(ofContent, 'does not apply with --from, which takes the message as it is');
  } else {
    const ofOrder = [...ofContent.filter((name) => name !== 'references'), 'profile'];
    refuse(ofOrder, 'does not apply with --order, which says all that the message holds');
    if (isPlain) refuse(['count'], 'does not apply with --order, which builds one message');
  }
  if (!isPlain) refuse(['thread'], 'does not apply with --break or --vary');
  if (vary === undefined || vary === 'all') refuse(['size'], 'needs --vary with the name of one variation');
}

/** A written rule may have become a published one. Unless the patch was named, the last one with the rule will do. */
function patchWithRule(release: Release, { ig = '', break: rule }: GenerateFlags): Release {
  if (rule === undefined || ig.endsWith(release.version)) return release;
  return patchReleases(release).find((patch) => findRule(rule, patch)) ?? release;
}

type CaseMaker = (request: CaseRequest) => Iterable<Case>;

function randomCases(asked: Release | undefined, options: GenerateFlags): CaseMaker {
  const name = options.profile ?? (asked && wholeOf(asked)?.profile);
  if (name === undefined) {
    throw new UserError(
      'Say what to generate, such as --profile MedComCorePatient, --ig carecommunication@5.0.2, --from FILE or --order FILE.',
    );
  }
  const { release, profile } = findProfile(name, patchWithRule(findProfile(name, asked).release, options));
  const choices: MessageOptions = { style: 'realistic', ...choicesOf(options) };
  const pins = pinsOf(options);
  if (release.document && (options.receiverSor ?? options.receiverGln) !== undefined)
    throw new UserError('A document has no receiver, so --receiver-sor and --receiver-gln do not apply.');
  checkOptions({ ...choices, patient: pins.patient }, instanceChecks(release, profile), profile.name, flagOf);
  return (request) => generateCases(release, { ...request, ...pins, profile, choices, thread: options.thread });
}

function ownMessage(release: Release | undefined, options: GenerateFlags, command: Command): OwnMessage | undefined {
  const { from, order, profile, seed, time, references } = options;
  if (order === undefined) return from === undefined ? undefined : readOwnMessage(from, { release, profile });
  checkOptions({ references }, messageChecks(newestRelease()), 'an order', flagOf);
  const isUsualRelease = command.getOptionValueSource('ig') === 'config';
  return orderedMessage(order, { from, release, isUsualRelease, seed, time, references });
}

async function generate(options: GenerateFlags, command: Command): Promise<void> {
  checkFlags(options, command);
  const release = await chosenRelease(options.ig);
  const own = ownMessage(release, options, command);
  const casesFor: CaseMaker = own ? (request) => ownCases(own, request) : randomCases(release, options);
  const { count, seed, format, envelope, vary, size } = options;
  const leftOut: LeftOut[] = [];
  const request: CaseRequest = {
    count,
    seed,
    format,
    envelope,
    vary,
    size,
    break: options.break,
    onLeftOut: (one) => leftOut.push(one),
  };
  const cases = await writeAndTell(options.out, function* ({ update, stop }) {
    yield* casesFor({ ...request, onProgress: update });
    stop();
    tellLeftOut(leftOut);
  });
  const [first] = cases;
  if (first && cases.length === 1) print(inert(`The case is ${join(options.out, first.file)}.`));
  if (own && own.faults.length > 0) {
    warn(
      inert(
        `warning: ${own.path} is not valid in ${own.host.release.id}: it breaks ${listOf(own.faults, 'and')}. A receiver may refuse a case for that alone. The manifest has each case's other faults under "alsoBreaks".`,
      ),
    );
  }
  if (own?.isOrdered) {
    for (const { severity, rule, message } of own.host.findings) print(inert(`${severity} ${rule}: ${message}`));
  }
  if (cases.some(({ message }) => !message)) {
    print(inert(`Only a whole message shows its release, so validate these with --ig ${options.ig ?? first?.ig}.`));
  }
}

export function configure(command: Command): void {
  command
    .description(
      'Writes valid, varied or broken cases, random or from your own message, and a manifest with their verdicts.',
    )
    .addOption(profileOption())
    .requiredOption('--out <dir>', 'the folder to write to')
    .addOption(igOption())
    .option('--from <file>', 'start from your own message; with --order, follow it')
    .option('--order <file>', 'build the one message that this order asks for')
    .option('--time <time>', 'with --order: the time of sending, or "now"', timeOfSending)
    .option('--count <n>', 'how many, and with --break or --vary how many of each', wholeNumber(1), 1)
    .addOption(seedOption().default(1))
    .option('--break <rule>', 'break this rule, or with "all" each rule that such an instance can break')
    .option('--vary <name>', 'give it this variation, or with "all" each that every receiver must take')
    .option('--size <n>', "the variation's size, in the unit that explain gives", wholeNumber(1))
    .addOption(formatOption("JSON by default, and with --from the file's own"))
    .option('--envelope', 'wrap each message in a VANSEnvelope')
    .option('--no-envelope', 'do not, even if the file in --from has one')
    .option('--thread', 'also write the messages before each one')
    .action(generate);
  addExamples(useConfig(addPinOptions(addChoiceOptions(command))), {
    'generate --profile MedComCareCommunicationMessage --count 20 --out messages': 'Twenty valid messages.',
    'generate --profile MedComCorePatient --break all --format xml --out patients': 'A broken patient for each rule.',
    'generate --ig hospitalnotification --envelope --receiver-gln 9520000000011 --out inbox':
      "The release's message, wrapped and addressed to your test system.",
    'generate --ig carecommunication --category nursing --actions new,reply --thread --out letters':
      'A letter and its reply.',
    'generate --from mine.xml --break all --vary all --out cases':
      'Your own message, broken and varied in each way that applies.',
    'generate --order reply.json --from mine.xml --out inbox': 'A reply to your message, with your own text and files.',
  });
}
