import { readDocument, writeResource } from '../../../fhir/document.js';
import { entryResources, objects } from '../../../fhir/select.js';
import type { FhirObject, Resource } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { limits } from '../../../io/limits.js';
import { readMessage } from '../../../profiles/messaging/reading/message.js';
import { outcomeOf } from '../../../reports/formats/operation-outcome.js';
import { masked } from '../../../reports/mask.js';
import { messageFrom } from '../../messaging/inspect.js';
import { Refusal } from '../case.js';
import type { MoveEvent } from '../dry-run.js';
import { receive } from '../exchange.js';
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
        operation: [
          {
            name: 'process-message',
            definition: 'http://hl7.org/fhir/OperationDefinition/MessageHeader-process-message',
          },
        ],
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
  const file = call.site.dryRun.fetchWaiting(call.format);
  const waiting = file && readDocument(file.content).resource;
  return searchReply('Bundle', waiting ? [waiting] : [], call);
}

export function readBundle({ site, id, format }: Call): Reply {
  return { type: `application/fhir+${format}`, body: site.dryRun.read(id, format).content };
}

function findingsReply({ progress, outcome }: MoveEvent, { site, format }: Call, status: number): Reply {
  const { passed, findings, notChecked } = outcome;
  const message = passed ? undefined : failureOf(outcome, `In the case ${progress.case.id}, the message`);
  const check = { id: progress.case.id, status: passed ? 'pass' : 'fail', message, findings, notChecked } as const;
  return resourceReply(outcomeOf(site.mask === false ? check : masked(check)) as Resource, format, status);
}

async function messageBody({ request }: Call): Promise<Uint8Array> {
  const content = await readBody(request, limits.messageBytes);
  if (content.length === 0) throw new Refusal(400, 'The request has no body. Post a message Bundle, in JSON or XML.');
  return content;
}

/** The operation takes the message bare, or as the parameter `content`. */
function withoutParameters(body: Uint8Array): Uint8Array {
  const { resource, format } = readDocument(body);
  const content =
    resource?.resourceType === 'Parameters' && objects(resource.parameter).find(({ name }) => name === 'content');
  const [message] = content ? entryResources({ entry: [content] }) : [];
  return message ? Buffer.from(writeResource(message, format)) : body;
}

/** Answers as a receiver would. Where the case has an answer of its own waiting, that is the one. */
export async function processMessage(call: Call): Promise<Reply> {
  const {
    site: { dryRun },
    format,
  } = call;
  const content = withoutParameters(await messageBody(call));
  const answer = receive(dryRun, content);
  if (answer) return resourceReply(answer, format);
  const message = messageFrom(content);
  if (!message)
    throw new Refusal(400, 'The body is no message. Post a Bundle with a MessageHeader, bare or in an envelope.');
  const isAnswered =
    message.headerId !== undefined &&
    readMessage(dryRun.current.handout?.bundle)?.response.identifier === message.headerId;
  const own = isAnswered && dryRun.fetchWaiting(format);
  return own ? { type: `application/fhir+${format}`, body: own.content } : { status: 204 };
}

export async function createBundle(call: Call): Promise<Reply> {
  const { site, request, base, format } = call;
  const content = await messageBody(call);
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
