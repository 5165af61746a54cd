import type { Resource } from '../../fhir/value.js';
import { reportMark } from '../../io/output/bookkeeping.js';
import { masked } from '../../reports/mask.js';
import type { Served } from './http/reply.js';

type Source = Pick<Served, 'dryRun' | 'mask'>;

/** One for each TestScript. The built-in protocol has none. */
export function testReportsOf({ dryRun, mask }: Source, base: string): Resource[] {
  const reports = dryRun.cases.flatMap((progress) => progress.round.testReport?.(progress.status, base) ?? []);
  return mask === false ? reports : masked(reports);
}

/** All of them once the server has stopped, marked as a report that a later run may replace. */
export function testReportBundle(source: Source, base: string): Resource {
  const entry = testReportsOf(source, base).map((report) => ({
    fullUrl: `${base}/TestReport/${report.id}`,
    resource: report.status === 'waiting' ? { ...report, status: 'stopped' } : report,
  }));
  return { resourceType: 'Bundle', meta: { source: reportMark }, type: 'collection', entry };
}
