import type { FhirObject, Resource } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { limits } from '../../../io/limits.js';
import { outcomeOf } from '../../../reports/formats/operation-outcome.js';
import { masked } from '../../../reports/mask.js';
import { Refusal } from '../case.js';
import type { StepEvent } from '../dry-run.js';
import { failureOf, testReportsOf } from '../result.js';
import { readBody } from './guard.js';
import { type Call, type Reply, resourceReply } from './reply.js';

export function capabilities({ base, format }: Call): Reply {
  const offer = (type: string, ...codes: string[]): FhirObject => ({
    type,
    interaction: codes.map((code) => ({ code })),
  });
  const statement = {
    resourceType: 'CapabilityStatement',
    status: 'active',
    date: new Date().toISOString().slice(0, 10),
    kind: 'instance',
    implementation: { description: 'The certification dry-run of medcom-testkit', url: base },
    fhirVersion: '4.0.1',
    format: ['json', 'xml'],
    rest: [
      {
        mode: 'server',
        resource: [offer('Bundle', 'read', 'search-type', 'create'), offer('TestReport', 'read', 'search-type')],
      },
    ],
  };
  return resourceReply(statement, format);
}

/** The `self` link shows that no search parameter was used. */
function searchReply(type: string, found: Resource[], { base, format }: Call): Reply {
  const entry = found.map((resource) => ({
    fullUrl: `${base}/${type}/${resource.id}`,
    resource,
    search: { mode: 'match' },
  }));
  const link = [{ relation: 'self', url: `${base}/${type}` }];
  const bundle = {
    resourceType: 'Bundle',
    type: 'searchset',
    total: found.length,
    link,
    ...(found.length > 0 && { entry }),
  };
  return resourceReply(bundle, format);
}

export function searchBundles(call: Call): Reply {
  const waiting = call.site.dryRun.fetchWaiting(call.format);
  return searchReply('Bundle', waiting ? [waiting] : [], call);
}

export function readBundle({ site, id, format }: Call): Reply {
  return resourceReply(site.dryRun.read(id, format), format);
}

function findingsReply({ progress, outcome }: StepEvent, { site, format }: Call, status: number): Reply {
  const { passed, findings, notChecked } = outcome;
  const message = passed ? undefined : failureOf(outcome, `In the case ${progress.case.id}, the message`);
  const check = { id: progress.case.id, status: passed ? 'pass' : 'fail', message, findings, notChecked } as const;
  return resourceReply(outcomeOf(site.mask === false ? check : masked(check)) as Resource, format, status);
}

export async function createBundle(call: Call): Promise<Reply> {
  const { site, request, base, format } = call;
  const content = await readBody(request, limits.messageBytes);
  if (content.length === 0) throw new Refusal(400, 'The request has no body. Post a message Bundle, in JSON or XML.');
  const event = site.dryRun.post(content);
  const { passed, posted } = event.outcome;
  if (!passed || !posted) return findingsReply(event, call, posted ? 422 : 400);

  const { id } = posted.bundle;
  const headers = typeof id === 'string' ? { location: `${base}/Bundle/${encodeURIComponent(id)}` } : undefined;
  const wish = /return=(\w+)/.exec(String(request.headers.prefer))?.[1];
  if (wish === 'minimal') return { status: 201, headers };
  return {
    ...(wish === 'OperationOutcome' ? findingsReply(event, call, 201) : resourceReply(posted.bundle, format, 201)),
    headers,
  };
}

export function searchTestReports(call: Call): Reply {
  return searchReply('TestReport', testReportsOf(call.site, call.base), call);
}

export function readTestReport({ site, base, id, format }: Call): Reply {
  const report = testReportsOf(site, base).find((one) => one.id === id);
  if (!report)
    throw new Refusal(404, `There is no TestReport ${quote(id)}. With --scripts, each has the id of its TestScript.`);
  return resourceReply(report, format);
}
