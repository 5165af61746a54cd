import { BlockList, isIP } from 'node:net';
import { UserError } from '../../io/user-error.js';

export const proxyLoginAdvice = "Give the proxy's login in its variable, as in http://user:password@proxy:8080.";

/** The first that is set, with the lower-case name before the upper-case one. */
function variable(env: NodeJS.ProcessEnv, ...names: string[]): { name: string; value: string } | undefined {
  return names
    .flatMap((name) => [name, name.toUpperCase()])
    .map((name) => ({ name, value: env[name]?.trim() ?? '' }))
    .find(({ value }) => value);
}

function bare(host: string): string {
  return host.replace(/^\[|\]$|^\*?\.|\.$/g, '');
}

function isInRange(address: string, range: string): boolean {
  const family = isIP(address);
  const widest = family === 4 ? 32 : 128;
  const [network = '', bits = String(widest)] = range.split('/');
  if (isIP(network) !== family || !/^\d+$/.test(bits) || Number(bits) > widest) return false;
  const type = family === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, Number(bits), type);
  return list.check(address, type);
}

/** An entry of NO_PROXY is `*`, a domain with all under it, an address, or a range. It may name a port. */
function exempts(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  const host = bare(url.hostname);
  return isIP(host) ? isInRange(host, bare(name)) : `.${host}`.endsWith(`.${bare(name)}`);
}

/** The proxy that the environment names for an address, as curl reads it. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv = process.env): URL | undefined {
  const given = variable(env, `${url.protocol.slice(0, -1)}_proxy`, 'all_proxy');
  const exempted =
    variable(env, 'no_proxy')
      ?.value.toLowerCase()
      .split(/[\s,]+/) ?? [];
  if (!given || exempted.some((entry) => exempts(entry, url))) return undefined;
  const address = given.value.includes('://') ? given.value : `http://${given.value}`;
  const proxy = URL.canParse(address) ? new URL(address) : undefined;
  if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:') return proxy;
  // Its value may hold a password.
  throw new UserError(
    `${given.name} must be the address of an http:// or https:// proxy. To go without it, add ${url.hostname} to NO_PROXY.`,
  );
}
