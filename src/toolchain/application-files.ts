// Makes the .aif and .app files that put a program on the menu of a phone with Symbian 6.
import { readAifResource, writeAif } from '../formats/aif/aif.js';
import { ByteWriter } from '../formats/byte-writer.js';
import { APPLICATION_UID, DLL_UID } from '../formats/e32/layout.js';
import { writeE32 } from '../formats/e32/write.js';
import { InputError, readingFile } from '../formats/input-error.js';
import type { StoredBitmap } from '../formats/mbm/bitmap.js';
import { readResourceFile } from '../formats/rsc/read.js';
import { displayPath } from './project-files.js';
import { defaultImageSettings } from './project/target.js';
import { compileResources, type ResourceOptions } from './resources/compile.js';

const CODE_BASE = 0x10000000;
const RETURN_ZERO = [0xe3a00000, 0xe12fff1e]; // mov r0, #0; bx lr

/** `bitmaps` are each icon and then its mask. */
export function makeAif(scriptPath: string, bitmaps: readonly StoredBitmap[], options: ResourceOptions): Uint8Array {
  const { resourceFile } = compileResources(scriptPath, options);
  return readingFile(displayPath(scriptPath), () => {
    const { iconCount, ...information } = readAifResource(readResourceFile(resourceFile).resources[0]);
    if (iconCount * 2 > bitmaps.length) {
      throw new InputError(
        `num_icons is ${iconCount}, which needs ${iconCount * 2} bitmaps with the masks, but there are ${bitmaps.length}`,
      );
    }
    return writeAif({ ...information, bitmaps: bitmaps.slice(0, iconCount * 2) });
  });
}

/** An application that is only its UID: its one export, `NewApplication`, gives nothing. */
export function makeAppStub(uid: number): Uint8Array {
  const code = new ByteWriter().words([...RETURN_ZERO, CODE_BASE]).finish();
  const exportDirectoryOffset = RETURN_ZERO.length * 4;
  return writeE32({
    ...defaultImageSettings('dll'),
    abi: 'eka1',
    compression: 'none',
    uids: [DLL_UID, APPLICATION_UID, uid],
    isDll: true,
    usesVfp: false,
    secureId: uid,
    codeBase: CODE_BASE,
    dataBase: 0,
    entryPoint: 0,
    code,
    data: new Uint8Array(),
    bssSize: 0,
    exportDirectoryOffset,
    exportCount: 1,
    exceptionDescriptor: undefined,
    codeRelocations: [{ offset: exportDirectoryOffset, target: 'code' }],
    dataRelocations: [],
    imports: [],
  });
}
