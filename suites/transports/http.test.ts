import { describe, expect, it } from 'vitest';
import { localServer } from '../../test-support/local-server.js';
import { openSystem } from './open.js';

const bundle = '{"resourceType":"Bundle"}';
const outcome = (severity: string) => JSON.stringify({ resourceType: 'OperationOutcome', issue: [{ severity }] });
const receive = { op: 'receive', format: 'json', content: bundle } as const;
const validate = { op: 'validate', ig: 'x@1', profile: 'urn:p', format: 'xml', content: '<Patient/>' } as const;

async function answering(status: number, body: string, options = {}) {
  return openSystem({ url: await localServer((_, response) => response.writeHead(status).end(body)) }, options);
}

describe('HTTP', () => {
  it.each([
    [receive, '/fhir/', '/fhir/$process-message', 'application/fhir+json; charset=utf-8'],
    [receive, '/$process-message?a=b', '/$process-message?a=b', 'application/fhir+json; charset=utf-8'],
    [validate, '', '/Patient/$validate?profile=urn%3Ap', 'application/fhir+xml; charset=utf-8'],
  ])('posts $op to the operation', async (request, base, path, type) => {
    const seen: unknown[] = [];
    const url = await localServer(({ url, headers }, response) => {
      seen.push(url, headers['content-type'], headers['x-key']);
      response.end(outcome('warning'));
    });
    await openSystem({ url: url + base, headers: { 'x-key': 'k' } }).ask(request);
    expect(seen).toEqual([path, type, 'k']);
  });

  it.each([
    [receive, 422, bundle, { content: bundle }],
    [receive, 400, outcome('error'), { content: null }],
    [receive, 200, outcome('information'), { content: null }],
    [receive, 415, '', { unsupported: true }],
    [validate, 200, outcome('warning'), { valid: true }],
    [validate, 200, outcome('fatal'), { valid: false }],
    [validate, 412, outcome('warning'), { valid: false }],
  ])('reads the answer to $op', async (request, status, body, reply) => {
    expect(await (await answering(status, body)).ask(request)).toMatchObject(reply);
  });

  it.each([
    [validate, 500, outcome('error'), 'HTTP 500'],
    [validate, 404, outcome('error'), 'HTTP 404'],
    [validate, 200, bundle, 'not an OperationOutcome'],
    [receive, 401, '', 'Give credentials'],
    [receive, 200, 'x'.repeat(2000), 'passed the limit'],
  ])('takes no verdict from a breakdown', async (request, status, body, message) => {
    await expect((await answering(status, body, { maxReplyBytes: 1000 })).ask(request)).rejects.toThrow(message);
  });

  it('gives up on a body that never ends', async () => {
    const url = await localServer((_, response) => response.write('{'));
    await expect(openSystem({ url }, { timeoutSeconds: 0.1 }).ask(receive)).rejects.toThrow('no answer within');
  });

  it('follows a redirect only within the origin', async () => {
    let visits = 0;
    const elsewhere = await localServer((_, response) => response.end(String(++visits)));
    const url = await localServer(({ url }, response) => {
      if (url === '/moved') response.end(bundle);
      else response.writeHead(307, { location: url?.startsWith('/near') ? '/moved' : elsewhere }).end();
    });
    expect(await openSystem({ url: `${url}/near` }).ask(receive)).toEqual({ content: bundle });
    await expect(openSystem({ url }).ask(receive)).rejects.toThrow(`redirects to ${elsewhere}`);
    expect(visits).toBe(0);
  });

  it('refuses a bad address or header without quoting it', () => {
    expect(() => openSystem({ url: 'localhost:8080' })).toThrow('must be an address that starts with http');
    expect(() => openSystem({ url: 'http://127.0.0.1', headers: { a: 'top\nsecret' } })).toThrow(/^Header 1 has a/);
  });
});
