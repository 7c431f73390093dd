// Tells a file's type from its first bytes or its extension, as a phone's recognizers do.
import { extensionOf } from '../../services/files/paths.js';
import { nativeType } from '../apmime/data-type.js';

const CERTAIN = 0x7fff_ffff;
const POSSIBLE = 0;
const KUidAppDllDoc = 0x10003a12;
const UIDS_SIZE = 12;

/** Each type with its extensions and, if it has one, the way that its files start. */
const TYPES: readonly (readonly [type: string, extensions: string, start?: string])[] = [
  ['image/jpeg', 'jpg jpeg', '\xff\xd8\xff'],
  ['image/png', 'png', '\x89PNG'],
  ['image/gif', 'gif', 'GIF8'],
  ['image/x-bmp', 'bmp', 'BM'],
  ['image/svg+xml', 'svg'],
  ['image/x-epoc-mbm', 'mbm'],
  ['audio/amr', 'amr', '#!AMR'],
  ['audio/midi', 'mid midi', 'MThd'],
  ['audio/mpeg', 'mp3', 'ID3'],
  ['audio/wav', 'wav'],
  ['video/3gpp', '3gp'],
  ['video/mp4', 'mp4'],
  ['application/java-archive', 'jar'],
  ['application/pdf', 'pdf', '%PDF'],
  ['application/zip', 'zip'],
  ['x-epoc/x-sisx-app', 'sis sisx', '\x7a\x1a\x20\x10'],
  ['text/x-vCard', 'vcf', 'BEGIN:VCARD'],
  ['text/x-vCalendar', 'vcs', 'BEGIN:VCALENDAR'],
  ['text/html', 'htm html'],
  ['text/xml', 'xml'],
  ['text/plain', 'txt'],
];

export const KNOWN_TYPES = TYPES.map(([type]) => type);
export const RECOGNITION_BYTES = 256;

/** With their dots, the usual one first. */
export function extensionsOf(type: string): string[] {
  const [, extensions] = TYPES.find(([known]) => known.toLowerCase() === type.toLowerCase()) ?? [];
  return extensions?.split(' ').map((extension) => `.${extension}`) ?? [];
}

export function recognize(name: string, data: Uint8Array): { type: string; confidence: number } | undefined {
  const bytes = Buffer.from(data.subarray(0, RECOGNITION_BYTES));
  const isDocument = bytes.length >= UIDS_SIZE && bytes.readUInt32LE(4) === KUidAppDllDoc;
  if (isDocument) return { type: nativeType(bytes.readUInt32LE(8)), confidence: CERTAIN };
  const byContent = TYPES.find(([, , start]) => start !== undefined && bytes.toString('latin1').startsWith(start));
  const extension = extensionOf(name).slice(1).toLowerCase();
  const [type] = byContent ?? TYPES.find(([, extensions]) => extensions.split(' ').includes(extension)) ?? [];
  return type === undefined ? undefined : { type, confidence: byContent ? CERTAIN : POSSIBLE };
}
