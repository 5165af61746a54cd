import { createPrivateKey, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { certificate, localTlsServer } from '../../test-support/certificates.js';
import { addressOf, localServer } from '../../test-support/local-server.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { proxyFor } from './http-proxy.js';
import { openSystem } from './open.js';
import { AccessError } from './system.js';

const content = '{"resourceType":"Bundle"}';
const receive = { op: 'receive', format: 'json', content } as const;
const authority = certificate('Test CA');
const [server, client] = [certificate('server', authority), certificate('client', authority)];
const stranger = certificate('stranger', certificate('Other CA'));
const mutual = { ca: authority.cert, requestCert: true };

function files() {
  const locked = { type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'test' } as const;
  const contents = {
    ca: authority.cert,
    der: new X509Certificate(authority.cert).raw,
    cert: client.cert,
    key: client.key,
    stranger: stranger.cert + stranger.key,
    locked: createPrivateKey(client.key).export(locked),
  };
  const folder = scratchFolder(contents);
  return (names: Record<string, string>) =>
    Object.fromEntries(Object.entries(names).map(([option, name]) => [option, join(folder, name)]));
}

const secured = (options = {}) => localTlsServer({ ...server, ...options }, (_, response) => response.end(content));
const ask = (url: string, names = {}) => openSystem({ url, ...files()(names) }).ask(receive);

afterEach(() => void vi.unstubAllEnvs());

describe('TLS', () => {
  it('trusts a private CA only when it is given, and says how', async () => {
    const url = await secured();
    await expect(ask(url)).rejects.toThrow(/not trusted.*--ca/);
    await expect(ask(url)).rejects.toThrow(AccessError);
    expect(await ask(url, { ca: 'ca' })).toEqual({ content });
    expect(await ask(url, { ca: 'der' })).toEqual({ content });
  });

  it.each<[string, (pem: string) => string | Buffer]>([
    ['with a byte-order mark and CRLF', (pem) => `\ufeff${pem.replaceAll('\n', '\r\n')}`],
    ['in UTF-16, as PowerShell does', (pem) => Buffer.from(`\ufeff${pem}`, 'utf16le')],
    ['indented, below a comment', (pem) => `Bag Attributes: Læge\n${pem.replace(/^/gm, '  ')}`],
    ['on one line', (pem) => pem.replaceAll('\n', ' ')],
    ['as DER', (pem) => Buffer.from(pem.replace(/-----.*-----/g, ''), 'base64')],
  ])('takes certificates and a key that were saved %s', async (_, save) => {
    const folder = scratchFolder({ ca: save(authority.cert), cert: save(client.cert), key: save(client.key) });
    const [ca, cert, key] = ['ca', 'cert', 'key'].map((name) => join(folder, name));
    expect(await openSystem({ url: await secured(mutual), ca, cert, key }).ask(receive)).toEqual({ content });
  });

  it('says so when the server speaks plain HTTP', async () => {
    const url = await localServer((_, response) => response.end());
    await expect(ask(url.replace('http', 'https'))).rejects.toThrow('does not speak TLS');
  });

  it.each(['TLSv1.2', 'TLSv1.3'])('shows a client certificate in %s', async (maxVersion) => {
    const url = await secured({ ...mutual, maxVersion });
    expect(await ask(url, { ca: 'ca', cert: 'cert', key: 'key' })).toEqual({ content });
    await expect(ask(url, { ca: 'ca' })).rejects.toThrow('give --cert and --key');
    await expect(ask(url, { ca: 'ca', cert: 'stranger', key: 'stranger' })).rejects.toThrow('given with --cert');
  });

  it.each([
    [{ ca: 'missing' }, 'given as --ca: there is no such file'],
    [{ ca: 'key' }, 'holds no certificate'],
    [{ cert: 'cert' }, 'Give both --cert and --key'],
    [{ cert: 'cert', key: 'cert' }, 'holds no private key'],
    [{ cert: 'cert', key: 'stranger' }, 'is not that of the certificate'],
    [{ cert: 'cert', key: 'locked' }, 'has a passphrase'],
  ])('refuses %j', (names, message) => {
    expect(() => openSystem({ url: 'https://127.0.0.1', ...files()(names) })).toThrow(message);
  });

  it("refuses a CA for plain HTTP, and a key's text without quoting it", () => {
    expect(() => openSystem({ url: 'http://127.0.0.1', ca: 'ca' })).toThrow('starts with https://');
    const target = { url: 'https://127.0.0.1', ...files()({ cert: 'cert' }), key: client.key };
    expect(() => openSystem(target)).toThrow(/^--key takes the name of a file, and not its text.$/);
  });
});

describe('a proxy', () => {
  const login = `Basic ${btoa('me:pr0xy-s3cret')}`;

  /** It answers plain requests itself, and tunnels only to `target`. */
  async function proxyTo(target: string) {
    const seen: string[] = [];
    const proxy = createServer(({ method, url, headers }, response) => {
      seen.push(`${method} ${url}`);
      const given = headers['proxy-authorization'];
      if (given === login) response.end(content);
      else response.writeHead(407).end(`Unknown: ${given} ${atob(given?.slice(6) ?? '')}`);
    }).on('connect', ({ url, headers }, socket) => {
      seen.push(`CONNECT ${url}`);
      if (headers['proxy-authorization'] !== login) return void socket.end('HTTP/1.1 407 No\r\n\r\n');
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      const onward = connect(Number(new URL(target).port), '127.0.0.1');
      socket.pipe(onward).pipe(socket);
      for (const end of [socket, onward]) end.on('error', () => {});
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const address = addressOf(proxy);
    return { seen, as: (password: string) => address.replace('//', `//me:${password}@`) };
  }

  it('gets plain HTTP as a request, unless NO_PROXY says otherwise', async () => {
    const url = await localServer((_, response) => response.end());
    const { seen, as } = await proxyTo(url);
    vi.stubEnv('HTTP_PROXY', as('pr0xy-s3cret'));
    expect(await ask(url)).toEqual({ content });
    vi.stubEnv('NO_PROXY', '127.0.0.1');
    expect(await ask(url)).toEqual({ content: null });
    expect(seen).toEqual([`POST ${url}/$process-message`]);
  });

  it('gets HTTPS as a tunnel, with the CA and the client certificate', async () => {
    const url = await secured(mutual);
    const { seen, as } = await proxyTo(url);
    vi.stubEnv('HTTPS_PROXY', as('pr0xy-s3cret'));
    expect(await ask(url, { ca: 'ca', cert: 'cert', key: 'key' })).toEqual({ content });
    expect(seen).toEqual([`CONNECT ${new URL(url).host}`]);
    await expect(ask(url)).rejects.toThrow(/through the proxy.*--ca/);
  });

  it.each(['http', 'https'])('that refuses the login for %s is named, without the password', async (scheme) => {
    const url = await (scheme === 'http' ? localServer((_, response) => response.end()) : secured());
    vi.stubEnv(`${scheme}_proxy`, (await proxyTo(url)).as('wrong-s3cret'));
    const error = await ask(url).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AccessError);
    expect(error.message).toContain('HTTP 407');
    expect(error.message + error.output).not.toMatch(new RegExp(`s3cret|${btoa('me:wrong-s3cret')}`));
  });

  it.each([
    ['http://a.test', { HTTP_PROXY: 'p.test:1' }, 'http://p.test:1'],
    ['http://a.test', { http_proxy: 'http://p.test:1', HTTP_PROXY: 'http://q.test' }, 'http://p.test:1'],
    ['https://a.test', { HTTP_PROXY: 'p.test:1' }, undefined],
    ['https://a.test', { ALL_PROXY: 'https://p.test:1' }, 'https://p.test:1'],
  ])('for %s is chosen from %j', (url, env, origin) => {
    expect(proxyFor(new URL(url), env)?.origin).toBe(origin);
  });

  it.each([
    ['*', 'http://a.test', true],
    ['b.test, A.test', 'http://www.a.test', true],
    ['.a.test', 'http://a.test', true],
    ['a.test', 'http://nota.test', false],
    ['a.test:81', 'http://a.test', false],
    ['a.test:80', 'http://a.test', true],
    ['127.0.0.0/8', 'http://127.1.2.3', true],
    ['127.0.0.0/99,0.0.1', 'http://127.0.0.1', false],
    ['::1', 'http://[::1]:8080', true],
    [',', 'http://a.test', false],
  ])('with NO_PROXY=%s is passed by for %s: %s', (NO_PROXY, url, isDirect) => {
    expect(proxyFor(new URL(url), { HTTP_PROXY: 'p.test:1', NO_PROXY }) === undefined).toBe(isDirect);
  });

  it('that the kit cannot use is refused without its value', () => {
    expect(() => proxyFor(new URL('http://a.test'), { ALL_PROXY: 'socks5://me:s3cret@p.test' })).toThrow(
      /^ALL_PROXY must be the address of an http:\/\/ or https:\/\/ proxy. To go without it, add a.test to NO_PROXY.$/,
    );
  });
});
