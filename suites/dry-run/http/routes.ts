import { randomUUID } from 'node:crypto';
import { listOf, quote } from '../../../fhir/wording.js';
import type { AnyOrder } from '../../../generators/order.js';
import { inertJson } from '../../../reports/text.js';
import { inLanguage, type Language } from '../../../reports/words.js';
import { parseObject } from '../../transports/reply.js';
import { type CaseStatus, headingOf, Refusal } from '../case.js';
import type { DryRun } from '../dry-run.js';
import { evidenceZip, stepTable } from '../evidence.js';
import { contentPolicy, pageOf } from '../page/page.js';
import type { Progress, StepResult, Tick } from '../progress.js';
import { resultOf } from '../result.js';
import { addScreenshot, removeScreenshot, screenshotAt, tickLimits, tickStep, waive } from '../ticks.js';
import {
  capabilities,
  createBundle,
  processMessage,
  readBundle,
  readTestReport,
  searchBundles,
  searchTestReports,
} from './fhir-routes.js';
import { readBody } from './guard.js';
import type { Call, Reply } from './reply.js';

type NextStep = { what: string } & (
  { action: 'fetch'; path: string } | { action: 'send'; ig: string; order: AnyOrder }
);

type ListedStep = Pick<StepResult, 'number' | 'by' | 'kit' | 'state'> &
  Partial<Omit<Tick, 'result'>> & { text: string; person?: Tick['result'] };

/** The state of a dry-run, for a program that works through it. See schemas/checklist.schema.json. */
interface Checklist {
  formatVersion: 1;
  current: string;
  next?: NextStep;
  cases: {
    id: string;
    title: string;
    status: CaseStatus;
    optional: boolean;
    steps: string[];
    stepResults: ListedStep[];
  }[];
}

function nextStepOf(progress: Progress, language: Language): NextStep | undefined {
  const { next, handout, order } = progress;
  if (next && handout)
    return {
      what: inLanguage(next.heading, language),
      action: 'fetch',
      path: `/fhir/Bundle/${encodeURIComponent(String(handout.bundle.id))}`,
    };
  if (next?.kind !== 'send' || !order) return undefined;
  const what = inLanguage(next.isUnordered ? next.heading : headingOf(order), language);
  return { what, action: 'send', ig: (next.release ?? progress.case.release).id, order };
}

function listedStep({ number, text, by, kit, state, tick }: StepResult, language: Language): ListedStep {
  const { result: person, note, screenshots } = tick;
  return {
    number,
    text: text[language],
    by,
    kit,
    person,
    state,
    ...(note && { note }),
    ...(screenshots.length > 0 && { screenshots }),
  };
}

export function checklistOf({ cases, current }: DryRun, language: Language = 'en'): Checklist {
  return {
    formatVersion: 1,
    current: current.case.id,
    next: nextStepOf(current, language),
    cases: cases.map(({ case: { id, title }, status, round, steps }) => ({
      id,
      title: inLanguage(title, language),
      status,
      optional: round.optional.length > 0,
      steps: steps.map(({ number }) => number),
      stepResults: steps.map((step) => listedStep(step, language)),
    })),
  };
}

type Handler = (call: Call) => Reply | Promise<Reply>;

/** Tells this server's revisions from those of the one before it. */
const startId = randomUUID();

function page({ site, base, request, language }: Call): Reply {
  site.dryRun.attend();
  const etag = `"${startId}-${site.dryRun.revision}-${language}"`;
  if (request.headers['if-none-match'] === etag) return { status: 304, headers: { etag } };
  return {
    type: 'text/html',
    body: pageOf(site, base, language),
    headers: { etag, 'content-security-policy': contentPolicy },
  };
}

function checklist({ site, language }: Call): Reply {
  return { type: 'application/json', body: `${inertJson(checklistOf(site.dryRun, language))}\n` };
}

/** Makes a change, and answers with the checklist as it then is. */
function changing(change: (dryRun: DryRun, id: string, call: Call) => void | Promise<void>): Handler {
  return async (call) => {
    await change(call.site.dryRun, call.id, call);
    return checklist(call);
  };
}

const tick = changing(async (dryRun, id, { request }) => {
  // A character may be written as an escape of six.
  const given = parseObject(Buffer.from(await readBody(request, 7 * tickLimits.noteCharacters)).toString());
  if (!given) throw new Refusal(400, 'Post a JSON object with "result", "note" or both.');
  tickStep(dryRun, id, given);
});

const deliver = changing((dryRun, id, { site: { folders } }) => {
  if (!folders || !dryRun.find(id).handout) throw new Refusal(409, 'There is no message to put in an inbox.');
  dryRun.select(id);
  folders.deliver();
});

const upload = changing(async (dryRun, id, { request }) =>
  addScreenshot(dryRun, id, await readBody(request, tickLimits.screenshotBytes)),
);

function screenshot({ site: { dryRun }, id }: Call): Reply {
  const { name } = screenshotAt(dryRun, id);
  return { type: name.endsWith('.png') ? 'image/png' : 'image/jpeg', body: dryRun.journal.get(name) };
}

/** It carries the rest of its policy itself, since it is also saved as a file. */
const ownPolicy = { 'content-security-policy': "frame-ancestors 'none'" };

function steps({ site, language }: Call): Reply {
  return { type: 'text/html', body: stepTable(site, language), headers: ownPolicy };
}

function evidence({ site, language }: Call): Reply {
  return {
    type: 'application/zip',
    body: evidenceZip(site, language),
    headers: { 'content-disposition': 'attachment; filename="medcom-evidence.zip"' },
  };
}

async function report({ site, base, id }: Call): Promise<Reply> {
  const result = resultOf(site.dryRun, base, site.mask);
  if (id === 'json') return { type: 'application/json', body: await site.render(result, 'json') };
  return { type: 'text/html', body: await site.render(result, 'html'), headers: ownPolicy };
}

/** These are public, and docs/dry-run.md lists them. */
const routes: [path: RegExp, handlers: Record<string, Handler>][] = [
  [/^\/$/, { GET: page }],
  [/^\/cases$/, { GET: checklist }],
  [
    /^\/cases\/(.+)$/,
    { POST: changing((dryRun, id) => dryRun.select(id)), DELETE: changing((dryRun, id) => dryRun.restart(id)) },
  ],
  [/^\/steps\/(.+)$/, { POST: tick }],
  [/^\/screenshots\/(.+)$/, { GET: screenshot, POST: upload, DELETE: changing(removeScreenshot) }],
  [/^\/waivers\/(.+)$/, { POST: changing(waive) }],
  [/^\/deliveries\/(.+)$/, { POST: deliver }],
  [/^\/steps\.html$/, { GET: steps }],
  [/^\/evidence\.zip$/, { GET: evidence }],
  [/^\/fhir\/(?:MessageHeader\/)?(?:\$|%24)process-message$/, { POST: processMessage }],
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
