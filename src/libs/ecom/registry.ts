// The plug-ins on the phone's drives, from their resource files in \resource\plugins.
import { readE32Header } from '../../formats/e32/header.js';
import { InputError } from '../../formats/input-error.js';
import { ResourceReader } from '../../formats/rsc/resource-reader.js';
import type { FileSystem } from '../../services/files/file-system.js';
import { unpackedResources } from '../../services/files/resources.js';

/** The first version of the resource starts with the DLL's UID, and later ones with one of these. */
const [VERSION_2, VERSION_3] = [0x101fb0b9, 0x10009e47];
/** In the third version, whether an implementation's data is bytes or a list of texts. */
const BINARY_RECORD = 2;
const ROM_ONLY = 1;

export interface Implementation {
  readonly interfaceUid: number;
  readonly uid: number;
  readonly version: number;
  readonly displayName: string;
  /** What a resolver matches; alternatives are parted by `||`. */
  readonly dataType: string;
  readonly opaqueData: string;
  /** The path of its DLL. */
  readonly dll: string;
  /** Those of its DLL. */
  readonly capabilities: number;
  readonly isInRom: boolean;
  /** Whether its DLL can give extended interfaces, and the UIDs of those. */
  readonly isExtensible: boolean;
  readonly extensions: readonly number[];
}

function readRegistration(resource: Uint8Array, dll: string, capabilities: number): Implementation[] {
  const reader = new ResourceReader(resource);
  const format = reader.u32();
  const [isExtensible, hasFlags, isInRom] = [
    format === VERSION_3,
    format === VERSION_2 || format === VERSION_3,
    dll[0] === 'Z',
  ];
  if (hasFlags) reader.u32();
  const interfaces = reader.array(() => {
    const interfaceUid = reader.u32();
    return reader.array(() => {
      const isBinary = isExtensible && reader.u8() === BINARY_RECORD;
      const readData = (): string =>
        isBinary
          ? reader.latin1(reader.u16())
          : reader.repeat(isExtensible ? reader.u8() : 1, () => reader.ltext8()).join('');
      const described = {
        uid: reader.u32(),
        version: reader.u8(),
        displayName: reader.ltext(),
        dataType: readData(),
        opaqueData: readData(),
        extensions: isExtensible ? reader.array(() => reader.u32()) : [],
      };
      const isRomOnly = hasFlags && (reader.u8() & ROM_ONLY) !== 0;
      return isRomOnly && !isInRom ? [] : [{ ...described, interfaceUid, dll, capabilities, isInRom, isExtensible }];
    });
  });
  return interfaces.flat(2);
}

/** Of two with the same UID, the higher version. A damaged registration or DLL is passed over, as on a phone. */
export function installedImplementations(files: FileSystem): Implementation[] {
  const byUid = new Map<number, Implementation>();
  for (const { letter } of files.drives) {
    const folder = `${letter}:\\resource\\plugins`;
    for (const { name, path, isFolder } of files.exists(folder) ? files.list(folder) : []) {
      const dll = `${letter}:\\sys\\bin\\${name.replace(/\.r(sc|\d+)$/i, '')}.dll`;
      if (isFolder || !files.exists(dll)) continue;
      try {
        for (const each of readRegistration(
          unpackedResources(files.readFile(path)).resources[0] ?? new Uint8Array(),
          dll,
          readE32Header(files.readFile(dll)).capabilities,
        )) {
          if (each.version > (byUid.get(each.uid)?.version ?? -1)) byUid.set(each.uid, each);
        }
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  return [...byUid.values()];
}
