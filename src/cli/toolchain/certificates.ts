// Reads certificates and private keys, in the forms in which makekeys and certificate authorities write them.
import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { InputError } from '../../formats/input-error.js';
import { displayPath, readInput } from '../../toolchain/project-files.js';

/** The object identifiers of SHA-1 with each kind of key: all that a phone can verify. */
const SIGNATURE_ALGORITHMS: Record<string, string> = { rsa: '1.2.840.113549.1.1.5', dsa: '1.2.840.10040.4.3' };

export function signatureAlgorithmOf(key: KeyObject): string | undefined {
  return SIGNATURE_ALGORITHMS[key.asymmetricKeyType ?? ''];
}

/** Takes PEM text or DER, each with any number of certificates. Undefined if it is neither. */
export function parseCertificates(bytes: Uint8Array): X509Certificate[] | undefined {
  const blocks = Buffer.from(bytes)
    .toString('latin1')
    .match(/-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----/g);
  try {
    if (blocks) return blocks.map((block) => new X509Certificate(block));
    const chain = [new X509Certificate(bytes)];
    for (let start = chain[0].raw.length; start < bytes.length; start += chain[chain.length - 1].raw.length) {
      chain.push(new X509Certificate(bytes.subarray(start)));
    }
    return chain;
  } catch {
    return undefined;
  }
}

export function readCertificates(path: string): X509Certificate[] {
  const chain = parseCertificates(readInput(path));
  if (!chain) throw new InputError(`${displayPath(path)}: this is not an X.509 certificate`);
  return chain;
}

function parseKey(bytes: Buffer, password: string | undefined): KeyObject | undefined {
  const forms = [{ format: 'pem' }, { format: 'der', type: 'pkcs1' }, { format: 'der', type: 'pkcs8' }] as const;
  for (const form of forms) {
    try {
      return createPrivateKey({ key: bytes, passphrase: password ?? '', ...form });
    } catch {
      continue;
    }
  }
  return undefined;
}

export function readPrivateKey(path: string, password: string | undefined): KeyObject {
  const bytes = Buffer.from(readInput(path));
  const key = parseKey(bytes, password);
  if (key && signatureAlgorithmOf(key)) return key;
  const locked = password === undefined ? 'this key needs its password' : 'the password is wrong';
  const cause = key
    ? 'a phone takes only RSA and DSA keys'
    : bytes.includes('ENCRYPTED')
      ? locked
      : 'this is not a private key';
  throw new InputError(`${displayPath(path)}: ${cause}`);
}

/** A name as Node gives it, on one line. */
export function oneLine(name: string | undefined): string {
  return name?.replaceAll('\n', ', ') ?? '';
}

export function dayOf(time: string): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? time : date.toISOString().slice(0, 10);
}
