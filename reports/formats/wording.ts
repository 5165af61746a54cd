import { type Check, isFailure, isFileCheck, newErrors, type ReportedFinding, type Summary } from '../result.js';
import { counted } from '../text.js';
import type { Digest, RuleGroup } from '../verdict/digest.js';
import type { Overview } from './reporter.js';

const titles = { producer: 'Producer', receiver: 'Receiver', validator: 'Validator', 'dry-run': 'Dry-run' };

export function titleOf({ suite }: Summary): string {
  return `${suite ? titles[suite] : 'Validation'} report`;
}

/** Such as `out/a.json:61:5`. */
export function placeOf({ file, line, column }: ReportedFinding, where: string | undefined): string {
  return [file ?? where, line, line && column].filter((part) => part !== undefined).join(':');
}

/** Such as "31 findings in 12 messages". */
export function spreadOf({ count, checks }: RuleGroup, { unit }: Overview): string {
  return `${counted(count, 'finding')} in ${counted(checks, unit)}`;
}

/** Such as "2 errors, 1 warning". */
export function findingCounts({ findings }: Digest): string {
  const counts = [counted(findings.error, 'error'), counted(findings.warning, 'warning')];
  if (findings.information > 0) counts.push(counted(findings.information, 'remark'));
  if (findings.known > 0) counts.push(counted(findings.known, 'known finding'));
  return counts.join(', ');
}

export function whyRelease({ reason = '', alike }: Digest['releases'][number]): string {
  return alike || reason === '' ? reason : `In the first: ${reason}`;
}

/** The failures that have more to tell than their findings. */
export function failedChecks({ listed }: Digest): Check[] {
  return listed.filter((check) => isFailure(check) && !isFileCheck(check));
}

export function uncheckedCount({ unchecked }: Digest): number {
  return unchecked.reduce((sum, { count }) => sum + count, 0);
}

/** What a reader should know about the run as a whole. */
export function notesOf({ notes = [], strayFiles, shard }: Summary): string[] {
  return [
    ...(shard && shard.count > 1 ? [`This is part ${shard.index} of ${shard.count} of the run.`] : []),
    ...(strayFiles ? [`Skipped ${counted(strayFiles, 'file that is', 'files that are')} not FHIR.`] : []),
    ...notes,
  ];
}

/** Why a check did not pass, in one line. */
export function reasonOf(check: Check): string {
  const { known, message, status } = check;
  if (known !== undefined) return `Known: ${known}`;
  const errors = newErrors(check);
  const rules = [...new Set(errors.map(({ rule }) => rule))];
  return message ?? (errors.length > 0 ? `${counted(errors.length, 'error')}: ${rules.join(', ')}` : status);
}

/** A rule from a loaded package or a stored result could name any address, and only a web page may become a link. */
export function webPage(source: string | undefined): string | undefined {
  return source !== undefined && /^https?:\/\/[^\s<>"`\\]+$/.test(source) ? source : undefined;
}

export const tallyHeadings = ['Caught', 'Missed', 'Accepted', 'False alarms'];
