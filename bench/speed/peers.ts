import type * as Kit from '../../index.js';
import type { AdapterReply, ValidateRequest } from '../../suites/protocol.js';
import { openSystem } from '../../suites/transports/open.js';
import { publishedPackage } from '../../test-support/published-files.js';
import { askFhirJs } from '../peers/fhir-js.js';
import { builtHapiCommand, hapiTimeoutSeconds, whyNoHapi } from '../peers/hapi.js';
import { askMedplum } from '../peers/medplum.js';
import { built, type Figure, median, milliseconds, timeInTurns } from './measure.js';
import { protocolMessages } from './messages.js';

const ig = 'carecommunication@5.0.2';
/** The JVM is warm when this many rounds in a row have not beaten its best by 2%. */
const steadyRounds = 15;

/** A validator that gives up at a false alarm has not done the work that is timed. */
function expectValid(name: string, reply: AdapterReply<ValidateRequest>): void {
  if (!('valid' in reply && reply.valid)) throw new Error(`${name} does not accept a test-protocol message.`);
}

function against(name: string, theirs: number, ours: number, count: number, atLeast?: number): Figure {
  const detail = `${milliseconds(theirs / count)} against ${milliseconds(ours / count)} a message`;
  return { measure: `warm: ${name}, against the kit`, value: theirs / ours, atLeast, detail };
}

/** Its times include the pipe to its process, which is about a hundredth of them. */
async function againstHapi(requests: ValidateRequest[], kit: () => void): Promise<Figure> {
  const name = "HL7's validator";
  const hapi = openSystem({ command: builtHapiCommand() }, { timeoutSeconds: hapiTimeoutSeconds });
  const round = async (): Promise<number> => {
    const start = performance.now();
    for (const request of requests) expectValid(name, await hapi.ask(request));
    return performance.now() - start;
  };
  try {
    for (let best = Infinity, steady = 0; steady < steadyRounds; steady++) {
      const time = await round();
      if (time < best * 0.98) [best, steady] = [time, -1];
    }
    const [theirs, ours] = [[], []] as [number[], number[]];
    while (theirs.length < 7) {
      theirs.push(await round());
      ours.push(...timeInTurns(21, kit));
    }
    return against(name, median(theirs), median(ours), requests.length, 100);
  } finally {
    await hapi.close();
  }
}

/** Each starts from a message's text, in a process that has loaded its definitions and has run for a while. */
export async function measurePeers(): Promise<Figure[]> {
  const validate = (await built<typeof Kit>('index')).createValidator({ ig });
  const requests = protocolMessages().map((content): ValidateRequest => ({
    op: 'validate',
    ig,
    format: 'json',
    content,
  }));
  const jobOf = (name: string, ask: typeof askMedplum) => (): void =>
    requests.forEach((request) => expectValid(name, ask(request)));
  const kit = jobOf('The kit', ({ content }) => validate(content));
  const parse = (): void => requests.forEach(({ content }) => JSON.parse(content));
  const peers = [jobOf('Medplum', askMedplum), jobOf('fhir', askFhirJs)] as const;
  timeInTurns(200, kit, parse);
  timeInTurns(10, ...peers);
  const [ours, plain, medplum, fhirJs] = timeInTurns(21, kit, parse, ...peers);

  const { length: count } = requests;
  const detail = `${milliseconds(ours / count)} against ${milliseconds(plain / count)} a message`;
  const noHapi = whyNoHapi();
  if (noHapi) console.error(`${noHapi} It is left out.`);
  return [
    { measure: 'warm: the kit, against `JSON.parse`', value: ours / plain, detail },
    ...(noHapi ? [] : [await againstHapi(requests, kit)]),
    against('@medplum/core', medplum, ours, count, 30),
    against('`fhir`', fhirJs, ours, count),
  ];
}

/** Both warm. The package's invariants are run as FHIRPath, where a built-in release has predicates. */
export async function measureLoaded(): Promise<Figure[]> {
  const { createValidator } = await built<typeof Kit>('index');
  const messages = protocolMessages();
  const jobOf = (name: string): (() => void) => {
    const validate = createValidator({ ig: name });
    return () => messages.forEach((content) => expectValid(name, validate(content)));
  };
  const jobs = [jobOf(ig), jobOf(publishedPackage(ig))] as const;
  timeInTurns(100, ...jobs);
  const [builtIn, loaded] = timeInTurns(41, ...jobs);
  const detail = `${milliseconds(loaded / messages.length)} against ${milliseconds(builtIn / messages.length)} a message`;
  return [
    { measure: 'a release from its package, against the same built in', value: loaded / builtIn, atMost: 2, detail },
  ];
}
