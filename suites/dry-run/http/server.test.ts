import { once } from 'node:events';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { readDocument } from '../../../fhir/document.js';
import { limits } from '../../../io/limits.js';
import { schemaFault } from '../../../io/stored/schema.js';
import { validateContent } from '../../../profiles/validate.js';
import { casesNamed, serve } from '../../../test-support/dry-run.js';
import { readBody } from './guard.js';

const letters = (...names) => casesNamed('carecommunication', names);

/** `fetch` would not send every header. */
async function call({ origin }, method, path, headers = {}, body = undefined) {
  const sent = request(origin, { method, path, headers, agent: false });
  const [response] = await once(sent.end(body), 'response');
  const content = await text(response);
  sent.destroy();
  return { status: response.statusCode, headers: response.headers, content, ...readDocument(content) };
}

function errorsIn(content) {
  return validateContent(content).findings.filter(({ severity }) => severity === 'error');
}

describe.each(['json', 'xml'])('the FHIR endpoint in %s', (format) => {
  const accept = { accept: `application/fhir+${format}` };

  it('hands out the precondition, takes the reply, and serves it back', async () => {
    const served = await serve(letters('reply'));
    const { next } = await (await fetch(`${served.origin}/cases`)).json();
    const fetched = await call(served, 'GET', next.path, accept);
    expect(fetched).toMatchObject({
      status: 200,
      format,
      headers: { 'content-type': `application/fhir+${format}; charset=utf-8` },
    });
    expect(errorsIn(fetched.content)).toEqual([]);

    const content = served.nextMessage(format);
    const created = await call(served, 'POST', '/fhir/Bundle', { 'content-type': accept.accept }, content);
    expect(created).toMatchObject({ status: 201, content });
    expect((await call(served, 'GET', `${new URL(created.headers.location).pathname}?_format=${format}`)).content).toBe(
      content,
    );
    expect(served.dryRun.current.status).toBe('pass');
  });

  it('answers a faulty message with its findings, masked, in a valid OperationOutcome', async () => {
    const served = await serve(letters('new'));
    const refused = await call(
      served,
      'POST',
      '/fhir/Bundle',
      accept,
      served.nextMessage(format, { text: 'CPR 0101701234' }),
    );
    expect(refused).toMatchObject({ status: 422, format, resource: { resourceType: 'OperationOutcome' } });
    expect(refused.content).toContain('CPR 010170xxxx');
    expect(errorsIn(refused.content)).toEqual([]);
  });

  it.each(['/fhir/metadata', '/fhir/Bundle', '/fhir/TestReport', '/nowhere'])('gives valid R4 at %s', async (path) => {
    const answer = await call(await serve(letters('new')), 'GET', path, accept);
    expect(answer.format).toBe(format);
    expect(errorsIn(answer.content)).toEqual([]);
  });
});

it('gives a search the waiting message once', async () => {
  const served = await serve(letters('reply'));
  const search = async () => (await call(served, 'GET', '/fhir//Bundle/?message.destination-uri=x')).resource;
  expect(await search()).toMatchObject({ type: 'searchset', total: 1, entry: [{ resource: { type: 'message' } }] });
  expect((await search()).total).toBe(0);
});

it.each([
  ['return=minimal', undefined],
  ['return=OperationOutcome', 'OperationOutcome'],
])('heeds Prefer: %s', async (prefer, type) => {
  const served = await serve(letters('new'));
  const { status, resource } = await call(served, 'POST', '/fhir/Bundle', { prefer }, served.nextMessage());
  expect([status, resource?.resourceType]).toEqual([201, type]);
});

it('lets a program choose a case, start it again, and read the result', async () => {
  const served = await serve(letters('new', 'reply'));
  const steer = async (method) =>
    JSON.parse((await call(served, method, '/cases/carecommunication@5.0.2/reply')).content);
  const chosen = await steer('POST');
  await call(served, 'GET', chosen.next.path);
  const started = await steer('POST');
  const again = await steer('DELETE');
  expect([chosen, started, again].map(({ cases, next }) => [cases[1].status, next.action])).toEqual([
    ['todo', 'fetch'],
    ['started', 'send'],
    ['todo', 'fetch'],
  ]);
  expect(again.next.path).not.toBe(chosen.next.path);
  expect([chosen, started].map((checklist) => schemaFault(checklist, 'checklist'))).toEqual([undefined, undefined]);

  const result = await (await fetch(`${served.origin}/report.json`)).json();
  expect(schemaFault(result, 'result')).toBeUndefined();
  expect(result).toMatchObject({ suite: 'dry-run', incomplete: true, score: { passed: 0, skipped: 2 } });
});

describe('a request that is refused changes nothing', () => {
  it.each(
    [
      ['another Host', 'GET', '/fhir/Bundle', { host: 'other.test' }, 403, '--allow-host'],
      ['a Host that starts like loopback', 'GET', '/', { host: 'localhost.other.test' }, 403, '--allow-host'],
      ['another Origin', 'GET', '/fhir/Bundle', { origin: 'http://other.test' }, 403, '--allow-origin'],
      ['another port as Origin', 'DELETE', '/cases/x', { origin: 'http://127.0.0.1:1' }, 403, '--allow-origin'],
      ['a null Origin', 'POST', '/fhir/Bundle', { origin: 'null' }, 403, '--allow-origin'],
      ["another site's image", 'GET', '/fhir/Bundle', { 'sec-fetch-site': 'cross-site' }, 403, 'another site'],
      [
        'too large a body',
        'POST',
        '/fhir/Bundle',
        { 'content-length': limits.messageBytes + 1 },
        413,
        'limit of 150 MB',
      ],
      ['a form', 'POST', '/fhir/Bundle', { 'content-type': 'multipart/form-data' }, 415, 'not as a form'],
      ['compression', 'POST', '/fhir/Bundle', { 'content-encoding': 'gzip' }, 415, 'without compression'],
      ['no body', 'POST', '/fhir/Bundle', {}, 400, 'no body'],
      ['a post before the fetch', 'POST', '/fhir/Bundle', {}, 409, 'next step is to fetch Bundle/', '{}'],
      ['an unknown Bundle', 'GET', '/fhir/Bundle/x', {}, 404, 'no Bundle "x"'],
      ['an unknown case', 'POST', '/cases/carecommunication@5.0.2/repl', {}, 404, 'Did you mean'],
      ['a broken escape', 'POST', '/cases/%zz', {}, 400, 'percent-escape'],
      ['another method', 'PUT', '/fhir/Bundle/x', {}, 405, 'takes GET, not PUT'],
      ['another path', 'POST', '/fhir/$validate', {}, 404, 'Messages are posted to'],
    ].map(([what, method, path, headers, status, said, body]) => ({ what, method, path, headers, status, said, body })),
  )('$what', async ({ method, path, headers, status, said, body }) => {
    const served = await serve(letters('reply'));
    const answer = await call(served, method, path, headers, body);
    expect([answer.status, answer.resource.issue[0].details.text]).toEqual([status, expect.stringContaining(said)]);
    expect(served.dryRun.current.status).toBe('todo');
  });
});

it('refuses a body that passes the limit without saying its length', async () => {
  const body = Object.assign(Readable.from([Buffer.alloc(600), Buffer.alloc(600)]), { headers: {} });
  await expect(readBody(body, 1000)).rejects.toMatchObject({ status: 413 });
});

it.each(['not FHIR', '{"resourceType":"Patient"}', '<!DOCTYPE a><a/>'])('fails a step on %s', async (body) => {
  const served = await serve(letters('new'));
  expect((await served.post(body)).status).toBe(400);
  expect(served.dryRun.current.status).toBe('fail');
});

it('answers the names and origins that it is told to, and a link to the page', async () => {
  const served = await serve(letters('new'), { hosts: ['kit.test'], origins: ['http://app.test'] });
  expect(served.origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
  for (const host of ['KIT.test:80', 'localhost:9', '[::1]:9'])
    expect((await call(served, 'GET', '/cases', { host })).status).toBe(200);
  expect(
    (await call(served, 'GET', '/', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' })).status,
  ).toBe(200);
  expect(await call(served, 'OPTIONS', '/fhir/Bundle', { origin: 'http://app.test' })).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-origin': 'http://app.test' },
  });
});

it('says when its port is taken', async () => {
  const port = Number(new URL((await serve(letters('new'))).origin).port);
  await expect(serve(letters('new'), { port })).rejects.toThrow(/it is in use. Choose another with --port/);
});
