// Makes self-signed certificates and PKCS #10 requests, signed with SHA-1 because a phone knows nothing later.
import { createPublicKey, randomBytes, sign, type KeyObject } from 'node:crypto';
import { Attributes, CertificationRequest, CertificationRequestInfo } from '@peculiar/asn1-csr';
import { AsnConvert } from '@peculiar/asn1-schema';
import {
  AlgorithmIdentifier,
  AttributeTypeAndValue,
  AttributeValue,
  Certificate,
  Name,
  RelativeDistinguishedName,
  SubjectPublicKeyInfo,
  TBSCertificate,
  Validity,
} from '@peculiar/asn1-x509';
import { InputError } from '../../formats/input-error.js';
import { signatureAlgorithmOf } from './certificates.js';

const COUNTRY = '2.5.4.6';
const EMAIL = '1.2.840.113549.1.9.1';
const ATTRIBUTES = new Map([
  ['CN', '2.5.4.3'],
  ['OU', '2.5.4.11'],
  ['OR', '2.5.4.10'],
  ['LO', '2.5.4.7'],
  ['ST', '2.5.4.8'],
  ['CO', COUNTRY],
  ['EM', EMAIL],
]);
const DAY_MS = 86_400_000;

function attributeOf(pair: string): AttributeTypeAndValue {
  const [, key = '', text = ''] = /^(\w+)\s*=\s*(.*?)[\s,]*$/.exec(pair) ?? [];
  const type = ATTRIBUTES.get(key.toUpperCase());
  if (!type || !text)
    throw new InputError(`-dname: "${pair}" should be one of ${[...ATTRIBUTES.keys()].join(', ')}, then = and a value`);
  if (type === COUNTRY && !/^[a-z]{2}$/i.test(text))
    throw new InputError(`-dname: CO takes two letters, such as GB, not "${text}"`);
  if (type === EMAIL && /[^ -~]/.test(text)) throw new InputError('-dname: EM takes only ASCII');
  const form = type === EMAIL ? 'ia5String' : /^[a-z0-9 '()+,./:=?-]*$/i.test(text) ? 'printableString' : 'utf8String';
  return new AttributeTypeAndValue({ type, value: new AttributeValue({ [form]: text }) });
}

/** Takes `CN=Ada Lovelace OR=Example Ltd`, in which a value runs up to the next key. */
export function parseName(text: string): Name {
  return new Name(
    text
      .trim()
      .split(/\s+(?=[a-z]{1,2}\s*=)/i)
      .map((pair) => new RelativeDistinguishedName([attributeOf(pair)])),
  );
}

function publicKeyOf(key: KeyObject): SubjectPublicKeyInfo {
  return AsnConvert.parse(createPublicKey(key).export({ type: 'spki', format: 'der' }), SubjectPublicKeyInfo);
}

function algorithmOf(key: KeyObject): AlgorithmIdentifier {
  const parameters = key.asymmetricKeyType === 'rsa' ? null : undefined;
  return new AlgorithmIdentifier({ algorithm: signatureAlgorithmOf(key), parameters });
}

function signatureOver(structure: object, key: KeyObject): ArrayBuffer {
  return new Uint8Array(sign('sha1', Buffer.from(AsnConvert.serialize(structure)), key)).buffer;
}

function pem(label: string, structure: object): string {
  const lines = Buffer.from(AsnConvert.serialize(structure))
    .toString('base64')
    .replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`;
}

export function selfSignedCertificate(name: Name, key: KeyObject, days: number): string {
  const now = Math.floor(Date.now() / 1000) * 1000;
  const tbsCertificate = new TBSCertificate({
    // The leading 1 keeps the number positive and its encoding minimal.
    serialNumber: Uint8Array.of(1, ...randomBytes(8)).buffer,
    signature: algorithmOf(key),
    issuer: name,
    subject: name,
    // From yesterday, because a phone's clock or time zone may be behind.
    validity: new Validity({ notBefore: new Date(now - DAY_MS), notAfter: new Date(now + days * DAY_MS) }),
    subjectPublicKeyInfo: publicKeyOf(key),
  });
  const signatureValue = signatureOver(tbsCertificate, key);
  return pem('CERTIFICATE', new Certificate({ tbsCertificate, signatureAlgorithm: algorithmOf(key), signatureValue }));
}

export function certificateRequest(name: Name, key: KeyObject): string {
  const certificationRequestInfo = new CertificationRequestInfo({
    subject: name,
    subjectPKInfo: publicKeyOf(key),
    attributes: new Attributes(),
  });
  const signature = signatureOver(certificationRequestInfo, key);
  return pem(
    'CERTIFICATE REQUEST',
    new CertificationRequest({ certificationRequestInfo, signatureAlgorithm: algorithmOf(key), signature }),
  );
}
