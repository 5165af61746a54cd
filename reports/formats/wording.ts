import type { Cause } from '../causes/causes.js';
import { type Check, newErrors, type ReportedFinding, type Summary } from '../result.js';
import { counted, shortened } from '../text.js';
import type { Digest, RuleGroup } from '../verdict/digest.js';
import type { Overview } from './reporter.js';

const titles = {
  producer: 'Producer',
  receiver: 'Receiver',
  validator: 'Validator',
  sender: 'Sender',
  'dry-run': 'Dry-run',
};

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

/** Such as "and 41 more checks with this cause". Empty for a cause with one check. */
export function othersOf({ checks }: Cause): string {
  return checks.length > 1 ? `and ${counted(checks.length - 1, 'more check')} with this cause` : '';
}

export function alsoBrokenIn({ alsoBroken }: Cause): string | undefined {
  return alsoBroken.length > 0
    ? `Others of these checks also break ${shortened(alsoBroken.join(', '), 300)}.`
    : undefined;
}

/** Such as "A valid case is refused with variation/entry-order: 42 checks". */
export function causeLine({ title, checks }: Cause): string {
  return `${title}: ${counted(checks.length, 'check')}`;
}

/** Absent unless the grouping has made the list shorter. */
export function causeCount({ causes }: Digest): string | undefined {
  const failures = causes.reduce((sum, { checks }) => sum + checks.length, 0);
  if (failures === causes.length) return undefined;
  return `The ${counted(failures, 'check')} that did not pass seem to have ${counted(causes.length, 'cause')}.`;
}

/** Its errors are told with the causes of the checks that have them. */
export function isToldByCause({ severity, known, examples }: RuleGroup): boolean {
  return severity === 'error' && !known && examples.every(({ inCheck }) => inCheck);
}

export function uncheckedCount({ unchecked }: Digest): number {
  return unchecked.reduce((sum, { count }) => sum + count, 0);
}

const straysNamed = 5;

function strayNote({ strayFiles = 0, strayNames = [] }: Summary): string {
  const skipped = `Skipped ${counted(strayFiles, 'file that is', 'files that are')} not FHIR.`;
  const names = strayNames.slice(0, straysNamed);
  if (names.length === 0) return skipped;
  const more = strayFiles > names.length ? ' and more, which --verbose and the JSON report name' : '';
  return `${skipped} ${strayFiles === 1 ? 'It is' : 'They are'} ${names.join(', ')}${more}.`;
}

/** What a reader should know about the run as a whole. */
export function notesOf(summary: Summary): string[] {
  const { notes = [], strayFiles, shard } = summary;
  return [
    ...(shard && shard.count > 1 ? [`This is part ${shard.index} of ${shard.count} of the run.`] : []),
    ...(strayFiles ? [strayNote(summary)] : []),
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
