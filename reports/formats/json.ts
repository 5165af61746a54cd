import { reportMark } from '../../io/output/bookkeeping.js';
import type { Check, FileResult } from '../result.js';
import { inertJson } from '../text.js';
import type { Reporter, Setup } from './reporter.js';

function fileResultOf(check: Check): FileResult {
  const { id, ig, releaseReason, profile, known, message, findings = [], notChecked } = check;
  const valid = check.status !== 'fail' && known === undefined;
  return {
    file: id,
    ig,
    releaseReason,
    profile,
    valid,
    known,
    skipped: valid ? message : undefined,
    findings,
    notChecked,
  };
}

/** One file or check a line, and then what is known only at the end. */
export function createReporter({ suite }: Setup): Reporter {
  const opening = `{"formatVersion":1,"type":"${reportMark}","${suite ? 'checks' : 'results'}":[`;
  let started = false;
  return {
    add(check) {
      const before = started ? ',' : opening;
      started = true;
      return `${before}\n${inertJson(suite ? check : fileResultOf(check))}`;
    },
    finish({ summary, digest, verdict: { verdict, percent } }) {
      const { formatVersion: _formatVersion, ...circumstances } = summary;
      const closing = { ...circumstances, verdict, ...(suite && { percent, score: digest.score }) };
      return `${started ? '' : opening}\n],${inertJson(closing).slice(1)}\n`;
    },
  };
}
