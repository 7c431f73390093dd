// The plug-ins on the phone's drives, from their resource files in \resource\plugins.
import { InputError } from '../../formats/input-error.js';
import { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { foldCase, matchWildcards } from '../../formats/unicode.js';
import type { FileSystem } from '../../services/files/file-system.js';
import { unpackedResources } from '../../services/files/resources.js';

/** The second version of the resource starts with this, and adds a byte to each implementation. */
const RESOURCE_FORMAT_VERSION_2 = 0x101fb0b9;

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
}

function readRegistration(resource: Uint8Array, dll: string): Implementation[] {
  const reader = new ResourceReader(resource);
  const isVersion2 = reader.u32() === RESOURCE_FORMAT_VERSION_2;
  if (isVersion2) reader.u32();
  const interfaces = reader.array(() => {
    const interfaceUid = reader.u32();
    return reader.array(() => {
      const described = {
        uid: reader.u32(),
        version: reader.u8(),
        displayName: reader.ltext(),
        dataType: reader.ltext8(),
        opaqueData: reader.ltext8(),
      };
      if (isVersion2) reader.u8();
      return { ...described, interfaceUid, dll };
    });
  });
  return interfaces.flat();
}

/** Of two with the same UID, the higher version. A damaged registration is passed over, as on a phone. */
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

/** The default resolver. With wildcards, it is the implementation's data that is the pattern. */
export function handlesDataType({ dataType }: Implementation, wanted: string, allowsWildcards: boolean): boolean {
  return dataType
    .split('||')
    .some((part) => (allowsWildcards ? matchWildcards(wanted, part, foldCase) >= 0 : part === wanted));
}
