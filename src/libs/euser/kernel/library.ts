// RLibrary: loading a DLL while the program runs.
import { finaliseImage, initialiseImage } from '../../../abi/image-life.js';
import { declareExports, type Descriptor, type Guest, Handle, type Ref, type Task } from '../../../abi/index.js';
import { readE32Header } from '../../../formats/e32/header.js';
import { Flag } from '../../../formats/e32/layout.js';
import { InputError } from '../../../formats/input-error.js';
import { dllBaseName, ordinalTable } from '../../../formats/ordinal-table.js';
import { KErrCorrupt, KErrNone, KErrNotFound, KErrNotSupported } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { KernelObject } from '../../../kernel/handles.js';
import type { LoadedImage } from '../../../kernel/loader.js';
import { EOwnerThread } from '../../../kernel/thread.js';
import { fileNameOf } from '../../../services/files/paths.js';
import { fillPackage } from '../hal.js';
import { openOn } from './opening.js';
import { ANY_UIDS, hasUids, loading, type UidType } from './process.js';

const EBadLookupOrdinal = 116;
const KDynamicLibraryUid = 0x1000_0079;

/** A system DLL has a name and no image. */
export class OpenLibrary extends KernelObject {
  readonly kind = 'library';

  constructor(
    name: string,
    readonly image?: LoadedImage,
  ) {
    super();
    this.name = name;
    if (image) image.openCount++;
  }

  /** 0 if there is no such export. */
  lookUp({ runtime }: Guest, ordinal: number): number {
    if (this.image) return runtime.loader.exportAddress(this.image, ordinal);
    return ordinalTable(runtime.exportLists, this.name)?.at(ordinal) ? runtime.systemExport(this.name, ordinal) : 0;
  }

  protected override destroy(): void {
    if (this.image) this.image.openCount--;
  }
}

/** Destroys the static data of each DLL that nothing holds any more, newest first, and unloads it. */
export function* unloadUnused(guest: Guest): Task {
  const { process, runtime } = guest;
  const needed = new Set(process.images.filter((image, index) => index === 0 || image.openCount > 0));
  for (const image of needed) for (const dependency of image.dependencies) needed.add(dependency);
  const unused = process.images.filter((image) => !needed.has(image));
  for (const image of unused) yield* finaliseImage(guest, image);
  for (const image of unused) runtime.loader.unload(process, image);
}

/** The library with its static constructors run, or an error code. */
export function* loadLibrary(guest: Guest, name: string, uids = ANY_UIDS): Task<OpenLibrary | number> {
  const { process, runtime } = guest;
  const image = loading(guest, name, '.dll', (file) => runtime.loader.load(process, file));
  const dll = dllBaseName(fileNameOf(name));
  if (image === KErrNotFound && ordinalTable(runtime.exportLists, dll)) return new OpenLibrary(`${dll}.dll`);
  if (typeof image === 'number') return image;
  if (!image.header.isDll || !hasUids(image.header.uids, uids)) {
    yield* unloadUnused(guest);
    return KErrNotSupported;
  }
  const library = new OpenLibrary(image.name, image);
  yield* initialiseImage(guest, image);
  return library;
}

function* load(handle: Handle, name: Descriptor, uids?: UidType): Task<number> {
  return openOn(handle, yield* loadLibrary(handle.guest, name.text, uids), EOwnerThread);
}

const { method, func, declarations } = declareExports({ RLibrary: Handle });
export const libraryExports = declarations;

// Code runs only from \sys\bin, so a search path changes nothing.
for (const member of ['Load', 'LoadRomLibrary'] as const) {
  method(`RLibrary::${member}(TDesC16 const&, TDesC16 const&)`, (handle: Handle, name: Descriptor) =>
    load(handle, name),
  );
}
method('RLibrary::Load(TDesC16 const&, TUidType const&)', (handle: Handle, name: Descriptor, uids: UidType) =>
  load(handle, name, uids),
);
for (const version of ['', ', unsigned long'] as const) {
  method(
    `RLibrary::Load(TDesC16 const&, TDesC16 const&, TUidType const&${version})`,
    (handle: Handle, name: Descriptor, _path: Descriptor, uids: UidType) => load(handle, name, uids),
  );
}

method('RLibrary::Close()', (handle: Handle, guest: Guest) => {
  handle.close();
  return unloadUnused(guest);
});

method('RLibrary::Lookup(int) const', (handle: Handle, ordinal: number, guest: Guest) => {
  if (ordinal < 0) throw new Panic('USER', EBadLookupOrdinal, `a look-up of ordinal ${ordinal}`);
  return handle.object(OpenLibrary).lookUp(guest, ordinal);
});

method('RLibrary::FileName() const -> TBuf<256>', (handle: Handle) => {
  const { image, name } = handle.object(OpenLibrary);
  return image?.path ?? `Z:\\sys\\bin\\${name}`;
});

method('RLibrary::Type() const -> TUidType', (handle: Handle) => {
  const [uid1, uid2, uid3] = handle.object(OpenLibrary).image?.header.uids ?? [KDynamicLibraryUid, 0, 0];
  return { uid1, uid2, uid3 };
});

method('RLibrary::GetRamSizes(int&, int&)', (handle: Handle, code: Ref<number>, constants: Ref<number>) => {
  // A system DLL would be in ROM, and constants are part of the code.
  code.value = handle.object(OpenLibrary).image?.header.code.length ?? 0;
  constants.value = 0;
  return KErrNone;
});

/** Fills in a `TInfo`, or a `TInfoV2` as far as its floating-point type. */
function describeImage(bytes: Uint8Array, info: Descriptor): number {
  try {
    const { moduleVersion, uids, secureId, vendorId, capabilities, flags } = readE32Header(bytes);
    const usesVfp = (flags & Flag.FloatMask) !== 0;
    const words = Uint32Array.of(moduleVersion, ...uids, secureId, vendorId, capabilities, 0, Number(usesVfp), 0);
    return fillPackage(info, new Uint8Array(words.buffer));
  } catch (error) {
    if (error instanceof InputError) return KErrCorrupt;
    throw error;
  }
}

func('RLibrary::GetInfo(TDesC16 const&, TDes8&)', (name: Descriptor, info: Descriptor, guest: Guest) =>
  loading(guest, name.text, '.dll', ({ bytes }) => describeImage(bytes, info)),
);
func('RLibrary::GetInfoFromHeader(TDesC8 const&, TDes8&)', ({ bytes }: Descriptor, info: Descriptor) =>
  describeImage(bytes.slice(), info),
);

/** A DLL's handle to itself is an address in its code. */
func('UserSvr::DllFileName(int, TDes16&)', (address: number, name: Descriptor, { process }: Guest) =>
  name.setText(process.imageAt(address >>> 0)?.path ?? ''),
);

func('UserSvr::ExceptionDescriptor(unsigned long)', (address: number, { process }: Guest) => {
  const image = process.imageAt(address);
  return image?.header.exceptionDescriptor === undefined ? 0 : image.code.start + image.header.exceptionDescriptor;
});
