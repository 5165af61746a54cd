import { generateKeyPairSync, type KeyObject, sign, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import { createServer, type ServerOptions } from 'node:https';
import { addressOf } from './local-server.js';

const hex = (digits: string): Buffer => Buffer.from(digits, 'hex');

function der(tag: number, ...parts: Buffer[]): Buffer {
  const { length } = Buffer.concat(parts);
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...size]), ...parts]);
}

const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts);
const named = (name: string): Buffer => sequence(der(0x31, sequence(hex('0603550403'), der(0x0c, Buffer.from(name)))));
const ecdsaWithSha256 = sequence(hex('06082a8648ce3d040302'));
const isAuthority = sequence(hex('0603551d130101ff'), der(0x04, sequence(hex('0101ff'))));
const forLoopback = sequence(hex('0603551d11'), der(0x04, sequence(der(0x87, Buffer.from([127, 0, 0, 1])))));

export interface Identity {
  name: string;
  cert: string;
  key: string;
}

/** A new certificate for 127.0.0.1 or, without an issuer, a new CA. */
export function certificate(name: string, issuer?: Identity): Identity {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const signer: string | KeyObject = issuer?.key ?? privateKey;
  const signed = sequence(
    hex('a003020102020101'),
    ecdsaWithSha256,
    named(issuer?.name ?? name),
    sequence(der(0x17, Buffer.from('200101000000Z')), der(0x18, Buffer.from('99991231235959Z'))),
    named(name),
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(issuer ? forLoopback : isAuthority)),
  );
  const whole = sequence(signed, ecdsaWithSha256, der(0x03, hex('00'), sign('sha256', signed, signer)));
  const key = String(privateKey.export({ type: 'pkcs8', format: 'pem' }));
  return { name, cert: String(new X509Certificate(whole)), key };
}

export async function localTlsServer(options: ServerOptions, listener: RequestListener): Promise<string> {
  const server = createServer(options, listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return addressOf(server, 'https');
}
