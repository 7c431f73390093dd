// `epocuke signsis`: signs a Symbian 9 package, verifies one, or takes its signature off.
import { sign } from 'node:crypto';
import { InputError, readingFile } from '../../formats/input-error.js';
import type { SisPackage } from '../../formats/sis/package.js';
import { readSis } from '../../formats/sis/read.js';
import { addSignature, removeSignature } from '../../formats/sis/write-eka2.js';
import { printable } from '../../formats/wording.js';
import { readHostFile } from '../../formats/host-files.js';
import { displayPath, stemOf, writeOutput } from '../../toolchain/project-files.js';
import { FAILURE, SUCCESS, type ExitStatus } from '../exit-status.js';
import { dayOf, parseCertificates, readCertificates, readPrivateKey, signatureAlgorithmOf } from './certificates.js';
import { checkSignatures, describeSignature } from './signatures.js';
import { hostPath, usageError, warn, Words } from './words.js';

function verify(name: string, contents: SisPackage): ExitStatus {
  const reports = checkSignatures(contents);
  for (const report of reports) console.log(printable(describeSignature(report)));
  const verdict =
    contents.signatures.length === 0
      ? 'is not signed'
      : reports.some(({ problem }) => problem)
        ? 'fails verification'
        : undefined;
  console.log(`${name} ${verdict ?? 'is as it was signed'}.`);
  return verdict ? FAILURE : SUCCESS;
}

function signed(bytes: Uint8Array, certificatePath: string, keyPath: string, password: string | undefined): Uint8Array {
  const chain = readCertificates(certificatePath);
  const key = readPrivateKey(keyPath, password);
  const signer = chain.find((certificate) => certificate.checkPrivateKey(key));
  if (!signer) throw new InputError(`${displayPath(keyPath)} is not the key of ${displayPath(certificatePath)}`);
  if (new Date(signer.validTo) < new Date())
    warn(`the certificate ran out on ${dayOf(signer.validTo)}, so a phone will refuse it`);
  return addSignature(bytes, (data) => ({
    signatures: [{ algorithm: signatureAlgorithmOf(key) ?? '', value: sign('sha1', data, key) }],
    certificates: Buffer.concat(
      [signer, ...chain.filter((certificate) => certificate !== signer)].map(({ raw }) => raw),
    ),
  }));
}

function write(path: string, contents: Uint8Array | string): void {
  writeOutput(hostPath(path), contents);
  console.log(`Wrote ${path}`);
}

export function signsis(typed: readonly string[]): ExitStatus {
  // -s, -v, -cr and -cd ask for what is done anyway: the kind of key is read from the key.
  const flags = {
    '-s': 'switch',
    '-v': 'switch',
    '-cr': 'switch',
    '-cd': 'switch',
    '-o': 'switch',
    '-u': 'switch',
    '-p': 'switch',
  } as const;
  const words = new Words('signsis', typed, flags);
  const [input, output, certificate, key, password] = words.operands;
  const counts = words.has('-u') ? [2] : words.has('-s') ? [4, 5] : [1, 4, 5];
  if (!counts.includes(words.operands.length)) throw usageError('signsis', 'That is not the right number of files.');
  const bytes = readHostFile(displayPath(hostPath(input)));
  const contents = readingFile(input, () => readSis(bytes));
  if (contents.generation !== 'eka2')
    throw new InputError(`${input}: only packages for Symbian 9 can be signed or verified`);
  if (output === undefined) {
    const chains = words.has('-p')
      ? contents.signatures.map(({ certificates }) => parseCertificates(certificates) ?? [])
      : [];
    chains.forEach((chain, index) => write(`${stemOf(input)}-${index + 1}.cer`, chain.join('')));
    return verify(input, contents);
  }
  if ([certificate, key].some((path) => path !== undefined && hostPath(path) === hostPath(output))) {
    throw usageError('signsis', `The package would overwrite ${output}.`);
  }
  const latest = contents.signatures.at(-1);
  if (!words.has('-u')) write(output, signed(bytes, hostPath(certificate), hostPath(key), password));
  else if (latest) write(output, removeSignature(bytes, latest));
  else throw new InputError(`${input} is not signed`);
  return SUCCESS;
}
