import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { acknowledger, idsOf, liveRun } from '../../test-support/live-run.js';
import { localServer } from '../../test-support/local-server.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { gistOf } from './http-gist.js';
import { openSystem } from './open.js';

const bundle = '{"resourceType":"Bundle"}';
const receive = { op: 'receive', format: 'json', content: bundle } as const;
const one = { only: idsOf('new/json') };

const answering = (status: number, body: string | Buffer, headers = {}) =>
  localServer((_, response) => response.writeHead(status, headers).end(body));

describe('a failure over HTTP', () => {
  it.each([
    [400, 'Unknown tenant', 'HTTP 400 Bad Request', 'Unknown tenant'],
    [400, Buffer.from('Ukendt afsender på listen', 'latin1'), 'HTTP 400 Bad Request', 'Ukendt afsender'],
    [202, '{"state":"queued"}', 'HTTP 202 Accepted', 'state: queued'],
    [202, '', 'HTTP 202 Accepted', '(No body.)'],
    [415, 'Only XML', 'HTTP 415 Unsupported Media Type', 'Only XML'],
    [200, bundle, 'HTTP 200 OK', 'the message that was judged'],
  ])('shows status %i and the body', async (status, body, label, text) => {
    const { checks } = await liveRun('receiver', { url: await answering(status, body) }, one);
    expect(checks).toMatchObject([
      { status: 'fail', evidence: [{ label: `The server answered ${label}`, text: expect.stringContaining(text) }] },
    ]);
    expect(checks[0]!.fix?.includes('the answer comes later') ?? false).toBe(status === 202);
  });

  it('names the status of an answer that is no FHIR, and saves a whole body', async () => {
    const { checks } = await liveRun('producer', { url: await answering(202, 'Queued') }, one);
    expect(checks).toMatchObject([{ status: 'error', message: expect.stringContaining('HTTP 202'), output: 'Queued' }]);
    const failures = scratchFolder();
    const [check] = (await liveRun('receiver', { url: await answering(400, 'No') }, { ...one, failures })).checks;
    expect(readFileSync(join(dirname(check!.file!), '1-response.txt'), 'utf8')).toBe('HTTP 400 Bad Request\n\nNo');
  });

  const frames = '\n\tat dk.example.Inbox.store(Inbox.java:42)'.repeat(300);
  const trace = `ServletException: it broke${frames}\nCaused by: SQLException: too long${frames}\n\t... 12 more`;

  it.each([
    ['as text', trace],
    ['in JSON', JSON.stringify({ status: 500, trace })],
    ['in an outcome', JSON.stringify({ resourceType: 'OperationOutcome', issue: [{ diagnostics: trace }] })],
    ['in a page', `<!doctype html><html><style>${'h1 {}'.repeat(999)}</style><pre>${trace}</pre></html>`],
  ])('keeps the causes of a stack trace %s', async (_, body) => {
    const { checks } = await liveRun('receiver', { url: await answering(500, body) }, one);
    expect(checks[0]).toMatchObject({ status: 'error', message: expect.stringContaining('HTTP 500') });
    expect(checks[0]!.output).toMatch(/ServletException: it broke\nCaused by: SQLException: too long$/);
  });

  it('keeps both ends of a long body, and masks a secret that JSON has escaped', () => {
    const lines = Array.from({ length: 500 }, (_, index) => `line ${index}`).join('\n');
    expect(gistOf(lines, String)).toMatch(/^line 0\n.*\n…\n.*line 499$/s);
    expect(gistOf('{"token":"a\\u002Bb"}', (text) => text.replace('a+b', '***'))).toBe('token: ***');
  });
});

describe('Retry-After', () => {
  const date = 'Sun, 06 Nov 1994 08:49:37 GMT';

  it.each([
    [429, { 'retry-after': '0' }],
    [503, { 'retry-after': '1' }],
    [503, { 'retry-after': date }],
  ])('is followed after %i with %j', async (status, headers) => {
    const acknowledge = acknowledger();
    let tries = 0;
    const url = await localServer(async (request, response) =>
      ++tries === 1 ? response.writeHead(status, headers).end() : response.end(await acknowledge(request)),
    );
    const { statuses, notes } = await liveRun('receiver', { url }, one);
    expect([statuses, tries]).toEqual([['pass'], 2]);
    expect(notes?.join()).toContain('waited and sent again');
  });

  it.each([
    [{ 'retry-after': '0' }, 'gave up after 10 tries'],
    [{ 'retry-after': '3600' }, 'asks for 3600 s more'],
    [{ 'retry-after': 'Sun Nov  6 08:51:37 1994', date }, 'asks for 120 s more'],
    [{ 'retry-after': '-1' }, /^The server answered HTTP 503 Service Unavailable.$/],
  ])('is given up with %j', async (headers, message) => {
    const asked = openSystem({ url: await answering(503, 'Busy', headers) }).ask(receive);
    await expect(asked).rejects.toThrow(message);
    await expect(asked).rejects.toMatchObject({ output: 'Busy' });
  });
});

describe('a compressed reply', () => {
  it.each([
    ['gzip', gzipSync(bundle)],
    ['deflate', deflateSync(bundle)],
    ['deflate', deflateRawSync(bundle)],
    ['br', brotliCompressSync(bundle)],
    ['gzip, BR', brotliCompressSync(gzipSync(bundle))],
  ])('is read as %s', async (encoding, body) => {
    const url = await answering(200, body, { 'content-encoding': encoding });
    expect(await openSystem({ url }).ask(receive)).toEqual({ content: bundle });
  });

  it.each([
    ['gzip', gzipSync(' '.repeat(100_000)), 'passed the limit'],
    ['gzip', bundle, 'cannot be unpacked'],
    ['zstd', bundle, 'has the Content-Encoding "zstd"'],
  ])('is refused when it is bad %s', async (encoding, body, message) => {
    const url = await answering(200, body, { 'content-encoding': encoding });
    await expect(openSystem({ url }, { maxReplyBytes: 1000 }).ask(receive)).rejects.toThrow(message);
  });
});

describe('a wrapped answer', () => {
  it.each([200, 422, 500])("is read from the adapter's reply with status %i", async (status) => {
    const reply = { content: bundle, understood: { topic: 'x' } };
    expect(await openSystem({ url: await answering(status, JSON.stringify(reply)) }).ask(receive)).toEqual(reply);
  });

  it('is read from an envelope with status 422', async () => {
    const content = `<VANSEnvelope xmlns="urn:oio:medcom:vans-envelope:1.0.4"><Message><Data>${btoa(bundle)}</Data></Message></VANSEnvelope>`;
    expect(await openSystem({ url: await answering(422, content) }).ask(receive)).toEqual({ content });
  });
});

describe('refused access', () => {
  it.each([401, 403])('with %i stops a run at once, and is neither shrunk nor saved', async (status) => {
    const acknowledge = acknowledger();
    let requests = 0;
    const url = await localServer(async (request, response) =>
      ++requests > 2 ? response.writeHead(status).end('Token expired') : response.end(await acknowledge(request)),
    );
    const result = await liveRun('receiver', { url }, { only: idsOf('new/json', 'random'), failures: scratchFolder() });
    expect(result).toMatchObject({ incomplete: true, incompleteReason: expect.stringContaining(`HTTP ${status}`) });
    expect([result.statuses, requests]).toEqual([['pass', 'error'], 3]);
    expect(result.checks[1]).toMatchObject({ output: 'Token expired' });
    expect(result.checks[1]!.replay).toBeUndefined();
  });
});

it("sends an address's login, and a header in place of the kit's own", async () => {
  const url = await localServer(({ headers }, response) =>
    response.end(JSON.stringify({ content: `${headers.authorization} ${headers.accept}` })),
  );
  const system = openSystem({ url: url.replace('//', '//me:p%40ss@'), headers: { Accept: 'a/b' } });
  expect(await system.ask(receive)).toEqual({ content: `Basic ${btoa('me:p@ss')} a/b` });
});
