import { listOf, quote } from '../../fhir/wording.js';
import { numeral } from '../../reports/text.js';
import { Refusal } from './case.js';
import type { DryRun } from './dry-run.js';
import { type Progress, type StepResult, type Tick, tickResults } from './progress.js';

export const tickLimits = { noteCharacters: 10_000, screenshotBytes: 10_000_000, screenshots: 20 } as const;

/** MedCom takes these two. A file is known by its bytes, whatever it is called. */
const signatures = { png: '89504e470d0a1a0a', jpg: 'ffd8ff' };

/** `path` is a case's id, a `/` and the step's number. */
export function stepAt(dryRun: DryRun, path: string): { progress: Progress; step: StepResult } {
  const cut = path.lastIndexOf('/');
  const progress = dryRun.find(path.slice(0, Math.max(0, cut)));
  const step = progress.steps.find(({ number }) => number === path.slice(cut + 1));
  if (!step) throw new Refusal(404, `The case ${progress.case.id} has no step ${quote(path.slice(cut + 1))}.`);
  return { progress, step };
}

function resultIn(given: unknown, { needsPerson, number }: StepResult): Tick['result'] {
  if (given === null) return undefined;
  const result = tickResults.find((one) => one === given);
  if (!result) throw new Refusal(400, `"result" is ${listOf([...tickResults, 'null'], 'or')}.`);
  if (!needsPerson)
    throw new Refusal(
      409,
      `The kit checks step ${number}, so it cannot be ticked. It can have a note and screenshots.`,
    );
  return result;
}

/** Changes the result or the note, and leaves what is not given. */
export function tickStep(dryRun: DryRun, path: string, { result, note, ...others }: Record<string, unknown>): void {
  const { progress, step } = stepAt(dryRun, path);
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new Refusal(400, `A step takes "result" and "note", not ${quote(unknown)}.`);
  if (note !== undefined && (typeof note !== 'string' || note.length > tickLimits.noteCharacters)) {
    throw new Refusal(400, `A note is a text of at most ${numeral(tickLimits.noteCharacters)} characters.`);
  }
  const { tick } = step;
  dryRun.tick(progress, [
    [
      step.number,
      { ...tick, result: result === undefined ? tick.result : resultIn(result, step), note: note ?? tick.note },
    ],
  ]);
}

/** Says of every step of an optional section that it is not relevant. */
export function waive(dryRun: DryRun, id: string): void {
  const progress = dryRun.find(id);
  if (!progress.case.section?.isOptional)
    throw new Refusal(409, `${progress.case.id} is no optional section of a protocol.`);
  dryRun.tick(
    progress,
    progress.steps.map(({ number, tick }) => [number, { ...tick, result: 'not-relevant' }]),
  );
}

export function addScreenshot(dryRun: DryRun, path: string, content: Uint8Array): void {
  const {
    progress,
    step: { number, tick },
  } = stepAt(dryRun, path);
  const start = Buffer.from(content.subarray(0, 8)).toString('hex');
  const [ending] = Object.entries(signatures).find(([, signature]) => start.startsWith(signature)) ?? [];
  if (!ending) throw new Refusal(415, 'A screenshot is a PNG or JPEG file.');
  if (tick.screenshots.length >= tickLimits.screenshots)
    throw new Refusal(409, `A step has at most ${tickLimits.screenshots} screenshots.`);
  const screenshots = [...new Set([...tick.screenshots, dryRun.journal.put(content, ending)])];
  dryRun.tick(progress, [[number, { ...tick, screenshots }]]);
}

/** `path` is that of a step, a `/` and the screenshot's name. Only a name that the step lists is ever opened. */
export function screenshotAt(dryRun: DryRun, path: string): ReturnType<typeof stepAt> & { name: string } {
  const cut = path.lastIndexOf('/');
  const { progress, step } = stepAt(dryRun, path.slice(0, Math.max(0, cut)));
  const name = step.tick.screenshots.find((one) => one === path.slice(cut + 1));
  if (!name) throw new Refusal(404, `Step ${step.number} has no such screenshot.`);
  return { progress, step, name };
}

export function removeScreenshot(dryRun: DryRun, path: string): void {
  const {
    progress,
    step: { number, tick },
    name,
  } = screenshotAt(dryRun, path);
  dryRun.tick(progress, [[number, { ...tick, screenshots: tick.screenshots.filter((one) => one !== name) }]]);
  dryRun.journal.dropIfUnused(name);
}
