// `epocuke makekeys`: makes a private key with a self-signed certificate, or a request for a certificate, or shows one.
import { generateKeyPairSync, type KeyObject, type X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { InputError } from '../../formats/input-error.js';
import { printable } from '../../formats/wording.js';
import { displayPath, readInput, writeOutput, writeSecret } from '../../toolchain/project-files.js';
import { SUCCESS, type ExitStatus } from '../exit-status.js';
import { dayOf, oneLine, readCertificates, readPrivateKey } from './certificates.js';
import { hostPath, usageError, Words } from './words.js';
import { certificateRequest, parseName, selfSignedCertificate } from './x509.js';

const FLAGS = {
  '-cert': 'switch',
  '-req': 'switch',
  '-view': 'switch',
  '-v': 'switch',
  '-len': 'value',
  '-password': 'value',
  '-dname': 'value',
  '-expdays': 'value',
} as const;
const FILE_COUNTS = { '-cert': 2, '-req': 3, '-view': 1 } as const;

type KeyWords = Words<keyof typeof FLAGS>;

function numberOf(words: KeyWords, flag: '-len' | '-expdays', fallback: number, least: number, most: number): number {
  const value = Number(words.value(flag) ?? fallback);
  if (!Number.isInteger(value) || value < least || value > most)
    throw new InputError(`${flag} takes a number from ${least} to ${most}`);
  return value;
}

function describe({
  subject,
  issuer,
  validFrom,
  validTo,
  serialNumber,
  publicKey,
  fingerprint,
}: X509Certificate): string {
  return printable(
    [
      `Subject:     ${oneLine(subject)}`,
      `Issuer:      ${oneLine(issuer)}`,
      `Valid:       from ${dayOf(validFrom)} to ${dayOf(validTo)}`,
      `Serial:      ${serialNumber}`,
      `Key:         ${publicKey.asymmetricKeyType?.toUpperCase()}, ${publicKey.asymmetricKeyDetails?.modulusLength} bits`,
      `Fingerprint: ${fingerprint} (SHA-1)`,
    ].join('\n'),
  );
}

function view(path: string): void {
  console.log(readCertificates(path).map(describe).join('\n\n'));
}

/** Arguments in the wrong order must not cost anyone their key. */
function refuseToOverwriteKey(output: string, keyPath: string): void {
  if (output === keyPath || (existsSync(output) && Buffer.from(readInput(output)).includes('PRIVATE KEY'))) {
    throw new InputError(`${displayPath(output)} is for a private key, and will not be overwritten`);
  }
}

function keyAt(path: string, words: KeyWords): KeyObject {
  const password = words.value('-password');
  const modulusLength = numberOf(words, '-len', 1024, 512, 4096);
  if (existsSync(path)) {
    const key = readPrivateKey(path, password);
    console.log(`Using the key that is already in ${displayPath(path)}`);
    return key;
  }
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength });
  // Triple DES is what the SDKs' signsis can read.
  const protection = password ? { cipher: 'des-ede3-cbc', passphrase: password } : {};
  writeSecret(path, privateKey.export({ type: 'pkcs1', format: 'pem', ...protection }).toString());
  console.log(`Wrote ${displayPath(path)}, a ${modulusLength}-bit RSA key${password ? '' : ' with no password'}`);
  return privateKey;
}

export function makekeys(typed: readonly string[]): ExitStatus {
  const words = new Words('makekeys', typed, FLAGS);
  const [mode, ...others] = (['-cert', '-req', '-view'] as const).filter((flag) => words.has(flag));
  if (!mode || others.length > 0) throw usageError('makekeys', 'Give one of -cert, -req and -view.');
  if (words.operands.length !== FILE_COUNTS[mode])
    throw usageError('makekeys', `That is not the right number of files for ${mode}.`);
  const paths = words.operands.map(hostPath);
  if (mode === '-view') {
    view(paths[0]);
    return SUCCESS;
  }
  const [keyPath, certificatePath, output = certificatePath] = paths;
  const dname = words.value('-dname');
  if (dname === undefined) throw usageError('makekeys', `${mode} needs -dname.`);
  const name = parseName(dname);
  refuseToOverwriteKey(output, keyPath);
  if (mode === '-cert') {
    const days = numberOf(words, '-expdays', 365, 1, 36500);
    writeOutput(output, selfSignedCertificate(name, keyAt(keyPath, words), days));
  } else {
    const key = readPrivateKey(keyPath, words.value('-password'));
    if (!readCertificates(certificatePath)[0].checkPrivateKey(key)) {
      throw new InputError(`${displayPath(keyPath)} is not the key of ${displayPath(certificatePath)}`);
    }
    writeOutput(output, certificateRequest(name, key));
  }
  console.log(`Wrote ${displayPath(output)}`);
  if (words.has('-v')) view(certificatePath);
  return SUCCESS;
}
