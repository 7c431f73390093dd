// Checks the signatures of a package and of those embedded in it. It does not judge whether a signer is to be trusted.
import { verify, type X509Certificate } from 'node:crypto';
import type { InstallItem, SignatureChain, SisPackage } from '../../formats/sis/package.js';
import { dayOf, oneLine, parseCertificates, signatureAlgorithmOf } from './certificates.js';

export interface SignatureReport {
  /** Set for the signature of an embedded package. */
  readonly package?: string;
  readonly signer: string;
  readonly issuer: string;
  readonly validFrom: string;
  readonly validTo: string;
  /** Absent if the signature holds. */
  readonly problem?: string;
}

function holds(check: () => boolean): boolean {
  try {
    return check();
  } catch {
    return false;
  }
}

/** Early tools left zeros after a DSA signature, which is a DER sequence and so states its own length. */
function withoutPadding(signature: Uint8Array, signer: X509Certificate): Uint8Array {
  return signer.publicKey.asymmetricKeyType === 'dsa' ? signature.subarray(0, 2 + signature[1]) : signature;
}

function problemOf({ signatures, signedData }: SignatureChain, chain: readonly X509Certificate[]): string | undefined {
  const [signer] = chain;
  const isMadeBySigner = ({ algorithm, value }: SignatureChain['signatures'][number]): boolean =>
    algorithm === signatureAlgorithmOf(signer.publicKey) &&
    verify('sha1', signedData, signer.publicKey, withoutPadding(value, signer));
  if (!holds(() => signatures.length > 0 && signatures.every(isMadeBySigner)))
    return 'the package is not what was signed';
  // The last certificate's issuer is a root that only a phone has, unless it is its own.
  const isIssued = (certificate: X509Certificate, index: number): boolean => {
    const issuer = chain[index + 1] ?? (certificate.issuer === certificate.subject ? certificate : undefined);
    return !issuer || certificate.verify(issuer.publicKey);
  };
  return holds(() => chain.every(isIssued)) ? undefined : 'a certificate is not what its issuer signed';
}

function reportOf(signature: SignatureChain): SignatureReport {
  const chain = parseCertificates(signature.certificates);
  if (!chain) return { signer: '', issuer: '', validFrom: '', validTo: '', problem: 'its certificate is damaged' };
  const [{ subject, issuer, validFrom, validTo }] = chain;
  const problem = problemOf(signature, chain);
  return {
    signer: oneLine(subject),
    issuer: oneLine(issuer),
    validFrom: dayOf(validFrom),
    validTo: dayOf(validTo),
    problem,
  };
}

function embeddedIn(items: readonly InstallItem[]): SisPackage[] {
  return items.flatMap((item) => {
    if (item.kind === 'if') return item.branches.flatMap((branch) => embeddedIn(branch.items));
    return item.kind === 'package' ? [item.package, ...embeddedIn(item.package.items)] : [];
  });
}

export function checkSignatures(contents: SisPackage): SignatureReport[] {
  const embedded = embeddedIn(contents.items).flatMap(({ names, signatures }) =>
    signatures.map((signature) => ({ package: names[0] ?? '', ...reportOf(signature) })),
  );
  return [...contents.signatures.map(reportOf), ...embedded];
}

export function describeSignature({
  package: name,
  signer,
  issuer,
  validFrom,
  validTo,
  problem,
}: SignatureReport): string {
  const subject = name === undefined ? 'Signed' : `The embedded ${name} is signed`;
  const details = `${issuer === signer ? 'self-signed' : `issued by ${issuer}`}; valid from ${validFrom} to ${validTo}`;
  return `${subject}${signer && ` by ${signer} (${details})`}${problem ? `. INVALID: ${problem}` : ''}`;
}
