import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { createSecureContext, rootCertificates, type SecureContext } from 'node:tls';
import { causeOf, codeOf, readWithinLimit } from '../../io/file-system.js';
import { decodeText } from '../../io/text/encoding.js';
import { UserError } from '../../io/user-error.js';
import type { HttpTarget } from './system.js';

export interface Tls {
  server?: SecureContext;
  /** What a proxy's own certificate may be signed by. */
  proxyCa?: string[];
  hasClientCertificate?: boolean;
}

function read(flag: string, path: string): Buffer {
  try {
    return readWithinLimit(path);
  } catch (error) {
    // In the library, the key itself is easily given in place of its file.
    if (path.includes('-----BEGIN')) throw new UserError(`${flag} takes the name of a file, and not its text.`);
    throw new UserError(`Cannot read ${path}, given as ${flag}: ${causeOf(error)}.`);
  }
}

/** The PEM blocks of one kind, in whatever encoding, line ends and indentation they were saved. */
function pemBlocks(bytes: Buffer, label: string): string[] {
  const block = new RegExp(`-----BEGIN (${label})-----([^-]*)-----END \\1-----`, 'g');
  return [...decodeText(bytes).text.matchAll(block)].map(([, name, body = '']) => {
    const lines = body.replace(/\\[nr]|\s/g, '').replace(/.{1,64}/g, '$&\n');
    return `-----BEGIN ${name}-----\n${lines}-----END ${name}-----\n`;
  });
}

function refuse(flag: string, path: string, what: string): UserError {
  const advice = /\.(?:pfx|p12|p7b)$/i.test(path)
    ? ' Convert it to PEM, as with "openssl pkcs12" or "openssl pkcs7".'
    : '';
  return new UserError(`${path}, given as ${flag}, holds no ${what} in PEM or DER.${advice}`);
}

/** Windows exports a certificate as DER. */
function certificatesIn(flag: string, path: string): X509Certificate[] {
  const bytes = read(flag, path);
  const blocks = pemBlocks(bytes, 'CERTIFICATE');
  try {
    return (blocks.length > 0 ? blocks : [bytes]).map((block) => new X509Certificate(block));
  } catch {
    throw refuse(flag, path, 'certificate');
  }
}

function keyIn(path: string): KeyObject {
  const bytes = read('--key', path);
  if (decodeText(bytes).text.includes('ENCRYPTED'))
    throw new UserError(`The key in ${path} has a passphrase. Give a copy without one.`);
  const asDer = (['pkcs8', 'pkcs1', 'sec1'] as const).map((type) => ({ key: bytes, format: 'der' as const, type }));
  for (const form of [...pemBlocks(bytes, '(?:[A-Z]+ )?PRIVATE KEY'), ...asDer]) {
    try {
      return createPrivateKey(form);
    } catch {
      // It may be in the next form.
    }
  }
  throw refuse('--key', path, 'private key');
}

function identityOf(cert: string, key: string): { cert: string; key: string | Buffer } {
  const chain = certificatesIn('--cert', cert);
  const own = keyIn(key);
  if (!chain[0]?.checkPrivateKey(own))
    throw new UserError(`The key in ${key} is not that of the certificate in ${cert}.`);
  return { cert: chain.join(''), key: own.export({ type: 'pkcs8', format: 'pem' }) };
}

/** Reads and checks the files before anything is sent. */
export function readTls({ ca, cert, key }: HttpTarget, url: URL): Tls {
  if ((ca ?? cert ?? key) === undefined) return {};
  if (url.protocol !== 'https:')
    throw new UserError('--ca, --cert and --key go with a --url that starts with https://.');
  if ((cert === undefined) !== (key === undefined)) throw new UserError('Give both --cert and --key.');
  const trusted = ca === undefined ? undefined : certificatesIn('--ca', ca).map(String);
  const identity = cert === undefined || key === undefined ? undefined : identityOf(cert, key);
  try {
    return {
      server: createSecureContext({ ca: trusted, ...identity }),
      proxyCa: trusted && [...rootCertificates, ...trusted],
      hasClientCertificate: identity !== undefined,
    };
  } catch (error) {
    throw new UserError(`The certificate in ${cert ?? ca} cannot be used: ${causeOf(error)}.`);
  }
}

const unknownIssuer = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED|CERT_SIGNATURE_FAILURE/;
const refusedClient = /ALERT_(.*CERTIFICATE|UNKNOWN_CA|ACCESS_DENIED|HANDSHAKE_FAILURE)/;
const unfitCertificate = /^CERT_|ALTNAME_INVALID/;

/** Why a connection failed and what to do, if one side does not trust the other. */
export function distrustIn(error: unknown, { hasClientCertificate }: Tls): string | undefined {
  const code = codeOf(error) ?? '';
  if (unknownIssuer.test(code))
    return `its certificate is not trusted (${causeOf(error)}). For a private CA, give its certificate with --ca.`;
  if (unfitCertificate.test(code)) return `its certificate is not valid (${causeOf(error).replace(/[:\s]+$/, '')}).`;
  if (!refusedClient.test(code)) return undefined;
  return `the server refused the TLS handshake (${code}). ${clientAdvice({ hasClientCertificate })}`;
}

export function clientAdvice({ hasClientCertificate }: Tls): string {
  return hasClientCertificate
    ? 'Check that it trusts the certificate given with --cert.'
    : 'If it demands a client certificate, give --cert and --key.';
}
