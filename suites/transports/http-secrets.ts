/** Headers that describe the exchange, and whose values appear in honest answers. */
const publicHeaders = new Set(['accept', 'accept-language', 'content-type', 'prefer', 'user-agent']);
/** Masking anything shorter would hide ordinary words and numbers. */
const shortestSecret = 4;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A header's whole value, and the parts that a server might quote alone: a token, a cookie, a password. */
function partsOf(value: string): string[] {
  const [, scheme, token = value] = /^([A-Za-z]+) +(\S.*)$/.exec(value) ?? [];
  const cookies = token.split(';').map((pair) => pair.slice(pair.indexOf('=') + 1).trim());
  const login = scheme?.toLowerCase() === 'basic' ? Buffer.from(token, 'base64').toString() : '';
  return [value, token, ...cookies, login, login.slice(login.indexOf(':') + 1)];
}

/** The value of the header that carries an address's user name and password, if it has them. */
export function basicLogin({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return `Basic ${Buffer.from(decoded(`${username}:${password}`)).toString('base64')}`;
}

/** Masks the secrets of an address, its headers and its proxy. The text keeps its length, so lines and columns hold. */
export function redactorOf(url: URL, headers: Record<string, string>, proxy?: URL): (text: string) => string {
  const values = Object.entries(headers).filter(([name]) => !publicHeaders.has(name.toLowerCase()));
  const query = [...url.searchParams].filter(([name]) => !name.startsWith('_'));
  const logins = [url, proxy].flatMap((address) => (address && basicLogin(address)) ?? []);
  const secrets = [...[...values, ...query].map(([, value]) => value), ...logins]
    .flatMap(partsOf)
    .filter((secret) => secret.length >= shortestSecret)
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret)])
    .sort((a, b) => b.length - a.length);
  return (text) => secrets.reduce((masked, secret) => masked.replaceAll(secret, '*'.repeat(secret.length)), text);
}
