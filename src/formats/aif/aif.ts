// Application information files, which give an application for Symbian 5 to 8 its captions, icons and properties.
import { ByteReader, wordAt } from '../byte-reader.js';
import { checkedUids } from '../checksums.js';
import { InputError } from '../input-error.js';
import { readBitmap, writeBitmap, type StoredBitmap } from '../mbm/bitmap.js';
import { readMbm } from '../mbm/mbm.js';
import type { DataType } from '../rsc/app-info.js';
import { readResourceFile } from '../rsc/read.js';
import { ResourceReader } from '../rsc/resource-reader.js';
import { StreamDecoder, StreamEncoder } from '../stream-coding.js';

export interface AppInformation {
  uid: number;
  /** `language` is a `TLanguage`. */
  captions: { language: number; caption: string }[];
  /** Each icon, then its mask. */
  bitmaps: StoredBitmap[];
  hidden: boolean;
  embeddability: number;
  supportsNewFile: boolean;
  launchesInBackground: boolean;
  groupName: string;
  dataTypes: DataType[];
}

const FILE_STORE_UID = 0x10000037;
const AIF_UID = 0x10003a38;
const RELEASE_5_AIF_UID = 0x1000006a;
/** Symbian 7 added a layout that is a resource file followed by a bitmap file. */
const RESOURCE_AIF_UID = 0x101fb032;
const UID_BYTES = 16;
const LATEST_VERSION = 3;

/** Reads an `AIF_DATA` resource, which is also what aiftool compiles a script to. */
export function readAifResource(resource: Uint8Array): Omit<AppInformation, 'bitmaps'> & { iconCount: number } {
  const reader = new ResourceReader(resource);
  return {
    uid: reader.u32(),
    iconCount: reader.u16(),
    captions: reader.array(() => ({ language: reader.u16(), caption: reader.ltext() })),
    hidden: reader.u8() !== 0,
    embeddability: reader.u8(),
    supportsNewFile: reader.u8() !== 0,
    launchesInBackground: reader.u8() !== 0,
    groupName: reader.ltext(),
    dataTypes: reader.array(() => ({ priority: reader.i16(), mimeType: reader.ltext8() })),
  };
}

function readResourceLayout(bytes: Uint8Array): AppInformation {
  const file = new ByteReader(bytes, 'the AIF file').seek(UID_BYTES);
  const [resource = new Uint8Array()] = readResourceFile(file.bytes(file.u32())).resources;
  const { iconCount, ...information } = readAifResource(resource);
  file.align(4);
  const mbm = iconCount > 0 ? readMbm(file.rest()) : undefined;
  const bitmaps = Array.from({ length: iconCount * 2 }, (_, index) => mbm?.bitmap(index) ?? []).flat();
  return { ...information, bitmaps };
}

function readStoreLayout(bytes: Uint8Array): AppInformation {
  const at = (offset: number): StreamDecoder => new StreamDecoder(bytes, 'the AIF file').seek(offset);
  const root = at(at(UID_BYTES).u32());
  /** A table whose entries each point at a stream, and have one number of their own. */
  const table = <T>(read: (stream: StreamDecoder, number: number) => T): T[] =>
    root.repeat(root.cardinality(), () => read(at(root.u32()), root.i16()));
  const captions = table((stream, language) => ({ language, caption: stream.descriptor() }));
  const bitmaps = table((stream) => [readBitmap(stream), readBitmap(stream)]).flat();
  const version = root.u32();
  const [embeddability, newFile, hidden] = root.repeat(3, () => root.u32());
  return {
    uid: wordAt(bytes, 8),
    captions,
    bitmaps,
    embeddability,
    supportsNewFile: newFile !== 0,
    hidden: hidden !== 0,
    launchesInBackground: version >= 2 && root.u32() !== 0,
    groupName: version >= 3 ? root.descriptor() : '',
    dataTypes:
      root.remaining > 4 && root.u32() > 0
        ? table((stream, priority) => ({ priority, mimeType: stream.descriptor() }))
        : [],
  };
}

export function readAif(bytes: Uint8Array): AppInformation {
  if (wordAt(bytes, 0) === RESOURCE_AIF_UID) return readResourceLayout(bytes);
  if (wordAt(bytes, 0) === FILE_STORE_UID && [AIF_UID, RELEASE_5_AIF_UID].includes(wordAt(bytes, 4)))
    return readStoreLayout(bytes);
  throw new InputError('this is not an application information file');
}

/** Writes the layout of Symbian 6, which later versions read too. */
export function writeAif(information: AppInformation): Uint8Array {
  const { bitmaps } = information;
  const file = new StreamEncoder().bytes(checkedUids([FILE_STORE_UID, AIF_UID, information.uid])).u32(0);
  const root = new StreamEncoder();
  const table = <T>(entries: readonly T[], write: (entry: T) => number): void => {
    root.cardinality(entries.length);
    for (const entry of entries) root.u32(file.length).u16(write(entry));
  };
  table(information.captions, ({ language, caption }) => {
    file.descriptor16(caption);
    return language;
  });
  const icons = bitmaps.flatMap((icon, index) => (index % 2 === 0 ? [[icon, bitmaps[index + 1]]] : []));
  table(icons, (pair) => {
    for (const bitmap of pair) writeBitmap(file, bitmap);
    return pair[0].width;
  });
  const { embeddability, supportsNewFile, hidden, launchesInBackground } = information;
  root.words([LATEST_VERSION, embeddability, supportsNewFile, hidden, launchesInBackground].map(Number));
  root.descriptor16(information.groupName).u32(LATEST_VERSION);
  table(information.dataTypes, ({ mimeType, priority }) => {
    file.descriptor8(Buffer.from(mimeType, 'latin1')).u32(0);
    return priority;
  });
  const [views, ownedFiles] = [0, 0];
  root.cardinality(views).cardinality(ownedFiles);
  return file.patchU32(UID_BYTES, file.length).bytes(root.finish()).finish();
}
