import { listOf, quote } from '../../../fhir/wording.js';
import type { Order } from '../../../generators/order.js';
import { inertJson } from '../../../reports/text.js';
import { type CaseStatus, headingOf, Refusal } from '../case.js';
import type { DryRun } from '../dry-run.js';
import { contentPolicy, pageOf } from '../page/page.js';
import type { Progress } from '../progress.js';
import { resultOf } from '../result.js';
import {
  capabilities,
  createBundle,
  readBundle,
  readTestReport,
  searchBundles,
  searchTestReports,
} from './fhir-routes.js';
import type { Call, Reply } from './reply.js';

type NextStep = { what: string } & ({ action: 'fetch'; path: string } | { action: 'send'; ig: string; order: Order });

/** The state of a dry-run, for a program that works through it. See schemas/checklist.schema.json. */
interface Checklist {
  formatVersion: 1;
  current: string;
  next?: NextStep;
  cases: { id: string; title: string; status: CaseStatus; optional: boolean }[];
}

function nextStepOf(progress: Progress): NextStep | undefined {
  const { next } = progress;
  if (!next) return undefined;
  const what = headingOf(next);
  if (next.kind === 'fetch') return { what, action: 'fetch', path: `/fhir/Bundle/${next.message.id}` };
  return { what, action: 'send', ig: progress.case.release.id, order: progress.orderFor(next) };
}

export function checklistOf({ cases, current }: DryRun): Checklist {
  return {
    formatVersion: 1,
    current: current.case.id,
    next: nextStepOf(current),
    cases: cases.map(({ case: { id, title }, status, optionalFeatures }) => ({
      id,
      title,
      status,
      optional: optionalFeatures.length > 0,
    })),
  };
}

type Handler = (call: Call) => Reply | Promise<Reply>;

function page({ site, base }: Call): Reply {
  return { type: 'text/html', body: pageOf(site, base), headers: { 'content-security-policy': contentPolicy } };
}

function checklist({ site }: Call): Reply {
  return { type: 'application/json', body: `${inertJson(checklistOf(site.dryRun))}\n` };
}

function steering(action: 'select' | 'restart'): Handler {
  return (call) => {
    call.site.dryRun[action](call.id);
    return checklist(call);
  };
}

async function report({ site, base, id }: Call): Promise<Reply> {
  const result = resultOf(site.dryRun, base);
  if (id === 'json') return { type: 'application/json', body: await site.render(result, 'json') };
  // The report carries the rest of its policy itself, since it is also saved as a file.
  const headers = { 'content-security-policy': "frame-ancestors 'none'" };
  return { type: 'text/html', body: await site.render(result, 'html'), headers };
}

/** These are public, and docs/dry-run.md lists them. */
const routes: [path: RegExp, handlers: Record<string, Handler>][] = [
  [/^\/$/, { GET: page }],
  [/^\/cases$/, { GET: checklist }],
  [/^\/cases\/(.+)$/, { POST: steering('select'), DELETE: steering('restart') }],
  [/^\/report\.(html|json)$/, { GET: report }],
  [/^\/fhir\/metadata$/, { GET: capabilities }],
  [/^\/fhir\/Bundle$/, { GET: searchBundles, POST: createBundle }],
  [/^\/fhir\/Bundle\/([^/]+)$/, { GET: readBundle }],
  [/^\/fhir\/TestReport$/, { GET: searchTestReports }],
  [/^\/fhir\/TestReport\/([^/]+)$/, { GET: readTestReport }],
];

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw new Refusal(400, `The path has a broken percent-escape: ${quote(part)}.`);
  }
}

/** Doubled and closing slashes are forgiven, since clients join a base and a path in many ways. */
export function route(given: string, call: Omit<Call, 'id'>): Reply | Promise<Reply> {
  const path = `/${given.split('/').filter(Boolean).join('/')}`;
  const { method = '' } = call.request;
  for (const [pattern, handlers] of routes) {
    const [matched, id = ''] = pattern.exec(path) ?? [];
    if (matched === undefined) continue;
    const handler = handlers[method];
    if (handler) return handler({ ...call, id: decoded(id) });
    const methods = Object.keys(handlers);
    if (method === 'OPTIONS') return { status: 204, headers: { allow: methods.join(', ') } };
    throw new Refusal(405, `${quote(path)} takes ${listOf(methods, 'and')}, not ${method}.`, {
      allow: methods.join(', '),
    });
  }
  throw new Refusal(404, `There is nothing at ${quote(path)}. Messages are posted to ${call.base}/Bundle.`);
}
