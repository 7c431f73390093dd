// The resources that register an application and give it a caption (APP_REGISTRATION_INFO, LOCALISABLE_APP_INFO).
import { InputError } from '../input-error.js';
import { findResource, RESOURCE_INDEX_MASK, type ResourceFile } from './resource-file.js';
import { ResourceReader } from './resource-reader.js';

export const APP_REGISTRATION_UID = 0x101f8021;

export interface DataType {
  priority: number;
  mimeType: string;
}

export interface AppRegistration {
  uid: number;
  /** The executable's name, without folder or extension. */
  appFile: string;
  attributes: number;
  /** A path without drive or extension, or empty if the application has no caption of its own. */
  localisableFile: string;
  localisableId: number;
  hidden: boolean;
  embeddability: number;
  supportsNewFile: boolean;
  launchesInBackground: boolean;
  groupName: string;
  screenNumber: number;
  dataTypes: DataType[];
  ownedFiles: string[];
}

export interface CaptionAndIcon {
  caption: string;
  iconCount: number;
  iconFile: string;
}

export interface LocalisableAppInfo extends CaptionAndIcon {
  shortCaption: string;
  views: (CaptionAndIcon & { uid: number; screenMode: number })[];
  groupName: string;
}

/** Each of these structures opens with a reserved LONG and LLINK. */
const RESERVED_BYTES = 8;

function open(file: ResourceFile, id: number, subject: string): ResourceReader {
  const resource = findResource(file, id & RESOURCE_INDEX_MASK);
  if (!resource) throw new InputError(`the resource file has no ${subject} with id 0x${id.toString(16)}`);
  const reader = new ResourceReader(resource);
  reader.skip(RESERVED_BYTES);
  return reader;
}

/** Reads a `_reg.rsc` file. */
export function readAppRegistration(file: ResourceFile): AppRegistration {
  if (file.uids[1] !== APP_REGISTRATION_UID) throw new InputError('this is not an application registration file');
  const reader = open(file, 1, 'APP_REGISTRATION_INFO');
  return {
    uid: file.uids[2],
    appFile: reader.ltext(),
    attributes: reader.u32(),
    localisableFile: reader.ltext(),
    localisableId: reader.u32(),
    hidden: reader.u8() !== 0,
    embeddability: reader.u8(),
    supportsNewFile: reader.u8() !== 0,
    launchesInBackground: reader.u8() !== 0,
    groupName: reader.ltext(),
    screenNumber: reader.u8(),
    dataTypes: reader.array(() => ({ priority: reader.i32(), mimeType: reader.ltext8() })),
    ownedFiles: reader.array(() => reader.ltext()),
  };
}

function readCaptionAndIcon(reader: ResourceReader): CaptionAndIcon {
  reader.skip(RESERVED_BYTES);
  return { caption: reader.ltext(), iconCount: reader.i16(), iconFile: reader.ltext() };
}

/** Reads the resource that a registration's `localisableFile` and `localisableId` name. */
export function readLocalisableAppInfo(file: ResourceFile, id: number): LocalisableAppInfo {
  const reader = open(file, id, 'LOCALISABLE_APP_INFO');
  return {
    shortCaption: reader.ltext(),
    ...readCaptionAndIcon(reader),
    views: reader.array(() => {
      reader.skip(RESERVED_BYTES);
      return { uid: reader.u32(), screenMode: reader.i32(), ...readCaptionAndIcon(reader) };
    }),
    groupName: reader.remaining > 0 ? reader.ltext() : '',
  };
}
