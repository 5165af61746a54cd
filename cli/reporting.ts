import { UserError } from '../io/user-error.js';
import type { Release } from '../profiles/catalogue/release.js';
import { Broadcast } from '../reports/broadcast.js';
import type { Digest } from '../reports/digest.js';
import type { Check, Rule, SuiteName, Summary } from '../reports/result.js';
import { counted, inert, shortened } from '../reports/text.js';
import type { Baseline } from './baseline.js';
import type { ReportOptions } from './options.js';
import { openOutlets } from './outlets.js';
import { print, warn } from './print.js';
import { kitVersion } from './version.js';

export interface Reporting {
  add(check: Check): void;
  /** Writes the reports, and gives the exit code. */
  finish(summary: Summary): Promise<number>;
}

export interface ReportDefaults {
  /** The HTML file that a run writes when no reporter is chosen. */
  html?: string | false;
  /** The release to look rules up in first, which may be a loaded one. */
  release?: Release;
}

const baselineFileName = 'medcom-testkit.baseline.json';

async function openBaseline({ baseline, updateBaseline }: ReportOptions): Promise<Baseline | undefined> {
  if (baseline === undefined && updateBaseline === undefined) return undefined;
  const { Baseline } = await import('./baseline.js');
  return new Baseline(baseline ?? baselineFileName, updateBaseline);
}

/** Only a whole run can tell that an entry is no longer needed. */
function staleNotes(baseline: Baseline | undefined, { shard, incomplete }: Summary): string[] {
  const unused = shard || incomplete ? [] : (baseline?.unused() ?? []);
  const names = shortened([...new Set(unused)].join(', '), 200);
  return unused.length > 0
    ? [`${counted(unused.length, 'baseline entry', 'baseline entries')} matched nothing: ${names}.`]
    : [];
}

function saveBaseline(baseline: Baseline, { baseline: path }: ReportOptions): string {
  baseline.save();
  const added = `Added ${counted(baseline.added.length, 'entry', 'entries')} to ${path ?? baselineFileName}.`;
  return path === undefined ? `${added} Name it with --baseline, or in the config, from now on.` : added;
}

/** Opens the reports before the work starts, so that a wrong path costs no time. `suite` is absent for `validate`. */
export async function startRun(
  suite: SuiteName | undefined,
  options: ReportOptions,
  { html = suite ? 'medcom-report.html' : false, release }: ReportDefaults = {},
): Promise<Reporting> {
  if (suite === undefined && options.minScore !== undefined) {
    throw new UserError('"validate" gives no score, so --min-score has nothing to check. Use "medcom-testkit PATH".');
  }
  const baseline = await openBaseline(options);
  const outlets = await openOutlets(suite, options, html);
  const broadcast = new Broadcast(outlets, options.mask);
  const tell = outlets.some(({ name, file }) => name === 'terminal' && file === undefined) ? print : warn;
  const findRules = async (digest: Digest): Promise<Rule[]> =>
    (await import('./cited-rules.js')).citedRules(digest, release);
  return {
    add: (check) => broadcast.add(baseline ? baseline.apply(check) : check),
    async finish(summary) {
      const notes = [...new Set([...(summary.notes ?? []), ...staleNotes(baseline, summary)])];
      const whole = {
        kitVersion: kitVersion(),
        strict: options.strict,
        ...summary,
        ...(notes.length > 0 && { notes }),
      };
      const { exitCode } = await broadcast.finish(whole, { minScore: options.minScore, findRules });
      for (const { output, file = '' } of outlets) {
        output?.commit();
        if (output) tell(`Report: ${inert(file)}`);
      }
      if (baseline && options.updateBaseline !== undefined) tell(inert(saveBaseline(baseline, options)));
      return exitCode;
    },
  };
}
