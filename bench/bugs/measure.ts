import { newReferenceSystem } from '../../adapters/reference.js';
import { runSuite } from '../../suites/live/run.js';
import type { Adapter } from '../../suites/protocol.js';
import type { Bug, Standard } from './bug.js';
import { exchangeOf, faultySystem, newListener } from './systems.js';

export interface Run {
  role: Bug['role'];
  standard: Standard;
  seed: number;
  /** Whether an error may name a check. */
  verbose: boolean;
}

const firstCandidates = 8;

const isFailure = (status: string): boolean => status === 'fail' || status === 'error';

/** The id of the first check that fails. */
async function firstFailure(
  { role, standard, seed }: Run,
  adapter: Adapter,
  { only, onEnd }: { only?: string[]; onEnd?: (id: string) => void } = {},
): Promise<string | undefined> {
  const stop = new AbortController();
  let failure: string | undefined;
  const options = { ig: standard, seed, signal: stop.signal, ...(only && { only }) };
  try {
    await runSuite(role, { adapter }, options, ({ id, status }) => {
      onEnd?.(id);
      if (!isFailure(status)) return;
      failure ??= id;
      stop.abort();
    });
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  }
  return failure;
}

function accidentIn(bug: Bug, run: Run, error: unknown): Error {
  return new Error(`${bug.name} threw by accident${run.verbose ? `: ${String(error)}` : '. See --verbose.'}`);
}

/** Runs the plain reference, and gives for each receiver bug the checks in which it would have replied otherwise. */
async function candidatesOf(bugs: Bug[], run: Run): Promise<Map<Bug, string[]>> {
  const reference = newReferenceSystem();
  const listeners = bugs.flatMap((bug) => (bug.role === 'receiver' ? [{ bug, listen: newListener(bug) }] : []));
  const candidates = new Map<Bug, string[]>(bugs.map((bug) => [bug, []]));
  const fired = new Set<Bug>();
  let accident: Error | undefined;

  const adapter: Adapter = async (request) => {
    const reply = await reference(request);
    const exchange = request.op === 'receive' && exchangeOf(request, reply);
    if (!exchange) return reply;
    for (const { bug, listen } of listeners) {
      try {
        if (listen(exchange)) fired.add(bug);
      } catch (error) {
        accident ??= accidentIn(bug, run, error);
      }
    }
    return reply;
  };
  const failure = await firstFailure(run, adapter, {
    onEnd(id) {
      for (const bug of fired) candidates.get(bug)?.push(id);
      fired.clear();
    },
  });
  if (accident) throw accident;
  if (failure === undefined) return candidates;
  const check = run.verbose ? failure : 'a check';
  throw new Error(`The plain reference fails ${check} as a ${run.standard} ${run.role}, with seed ${run.seed}.`);
}

async function confirm(bug: Bug, run: Run, candidates: string[]): Promise<string | undefined> {
  async function attempt(only?: string[]): Promise<string | undefined> {
    if (only?.length === 0) return undefined;
    let accident: Error | undefined;
    const adapter = faultySystem(bug, (error) => (accident ??= accidentIn(bug, run, error)));
    const failure = await firstFailure(run, adapter, { only });
    if (accident) throw accident;
    return failure;
  }

  // A receiver that never deviated has had its whole run already: the reference's.
  if (bug.role === 'producer' || (bug.stateful && candidates.length > 0)) return attempt();
  return (await attempt(candidates.slice(0, firstCandidates))) ?? attempt(candidates.slice(firstCandidates));
}

/**
 * Each bug of one role and standard, with the check that catches it in a default run. The check that caught it under
 * an earlier seed is tried first, since a whole run takes long.
 */
export async function* measure(
  bugs: Bug[],
  run: Run,
  earlier: Map<Bug, string | undefined>,
): AsyncGenerator<{ bug: Bug; caughtBy: string | undefined }> {
  const rest: Bug[] = [];
  for (const bug of bugs) {
    const likely = earlier.get(bug);
    const caughtBy =
      likely &&
      (await firstFailure(
        run,
        faultySystem(bug, () => {}),
        { only: [likely] },
      ));
    if (caughtBy) yield { bug, caughtBy };
    else rest.push(bug);
  }
  if (rest.length === 0) return;
  // A producer's bug needs a run of its own, and the tests hold the reference to the producer suite.
  const candidates = run.role === 'receiver' ? await candidatesOf(rest, run) : new Map<Bug, string[]>();
  for (const bug of rest) yield { bug, caughtBy: await confirm(bug, run, candidates.get(bug) ?? []) };
}
