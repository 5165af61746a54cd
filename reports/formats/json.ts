import { reportMark } from '../../io/output/bookkeeping.js';
import type { Check, FileResult } from '../result.js';
import { inertJson } from '../text.js';
import { opener, type Reporter, type Setup } from './reporter.js';

function fileResultOf(check: Check): FileResult {
  const { id, ig, releaseReason, profile, known, message, findings = [], notChecked } = check;
  const valid = check.status !== 'fail' && known === undefined;
  const skipped = valid ? message : undefined;
  return { file: id, ig, releaseReason, profile, valid, known, skipped, findings, notChecked };
}

/** One file or check a line, and then what is known only at the end. */
export function createReporter({ suite }: Setup): Reporter {
  const openOr = opener(`{"formatVersion":1,"type":"${reportMark}","${suite ? 'checks' : 'results'}":[`);
  return {
    add: (check) => `${openOr(',')}\n${inertJson(suite ? check : fileResultOf(check))}`,
    finish({ summary, digest, verdict: { verdict, percent } }) {
      const { formatVersion: _formatVersion, views: _views, ...circumstances } = summary;
      const causes = digest.causes.map(({ title, harm, smallest, checks }) => ({
        title,
        harm,
        smallest: smallest.id,
        checks,
      }));
      const closing = {
        ...circumstances,
        verdict,
        ...(suite && { percent, score: digest.score }),
        ...(causes.length > 0 && { causes }),
      };
      return `${openOr()}\n],${inertJson(closing).slice(1)}\n`;
    },
  };
}
