// One program or library to build, as its .mmp file describes it.
import { DLL_UID, EXE_UID } from '../../formats/e32/layout.js';
import type { E32Image } from '../../formats/e32/image.js';
import type { Place } from '../source-text.js';

export type TargetKind = 'exe' | 'dll' | 'lib' | 'none';

/** The parts of the E32 header that the project chooses. */
export type ImageSettings = Pick<
  E32Image,
  | 'uids'
  | 'vendorId'
  | 'capabilities'
  | 'priority'
  | 'stackSize'
  | 'heapSizeMin'
  | 'heapSizeMax'
  | 'moduleVersion'
  | 'compression'
> & { secureId?: number };

export interface ResourceJob {
  source: string;
  /** Without an extension. */
  name: string;
  phoneFolder?: string;
  /** `SC`, or language numbers such as `01`. */
  languages?: string[];
  writes: { header: boolean; resourceFile: boolean };
  uids: number[];
}

export interface BitmapJob {
  name: string;
  phoneFolder?: string;
  writesHeader: boolean;
  /** `depth` is as bmconv spells it: `c12`, `8`. */
  sources: { path: string; depth: string; place: Place }[];
}

export interface Target {
  place: Place;
  /** With its extension. */
  name: string;
  kind: TargetKind;
  image: ImageSettings;
  sources: string[];
  includeFolders: string[];
  macros: string[];
  compilerOptions: string[];
  instructionSet: 'arm' | 'thumb';
  /** By base name, in lower case. */
  libraries: string[];
  staticLibraries: string[];
  /** Where its frozen exports would be listed, whether or not the file exists. */
  defFile?: string;
  /** An export that the kind of target puts at ordinal 1. */
  firstExport?: string;
  allowsDllData: boolean;
  phoneFolder: string;
  languages: string[];
  resources: ResourceJob[];
  bitmaps: BitmapJob[];
}

const FOREGROUND_PRIORITY = 350;

export function defaultImageSettings(kind: TargetKind): ImageSettings {
  return {
    uids: [kind === 'exe' ? EXE_UID : DLL_UID, 0, 0],
    vendorId: 0,
    capabilities: 0,
    priority: FOREGROUND_PRIORITY,
    stackSize: 0x2000,
    heapSizeMin: 0x1000,
    heapSizeMax: 0x100000,
    moduleVersion: 10 << 16,
    compression: 'deflate',
  };
}

export function defaultTarget(name: string, kind: TargetKind, place: Place): Target {
  return {
    place,
    name,
    kind,
    image: defaultImageSettings(kind),
    sources: [],
    includeFolders: [],
    macros: [],
    compilerOptions: [],
    instructionSet: 'thumb',
    libraries: [],
    staticLibraries: [],
    allowsDllData: false,
    phoneFolder: '',
    languages: ['SC'],
    resources: [],
    bitmaps: [],
  };
}
