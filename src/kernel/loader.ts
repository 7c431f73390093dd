// Puts E32 images into a process: code and data at addresses of its own, relocated and linked.
import { createHash } from 'node:crypto';
import type { E32Image, Relocation } from '../formats/e32/image.js';
import { APPLICATION_UID } from '../formats/e32/layout.js';
import { readE32 } from '../formats/e32/read.js';
import { InputError } from '../formats/input-error.js';
import type { AbiName } from '../formats/ordinal-table.js';
import { type Area, READ_EXECUTE, READ_WRITE, type Region } from './address-space.js';
import { KErrCorrupt, KErrNoMemory, KErrNotFound, KErrNotSupported, KErrPermissionDenied } from './errors.js';
import { Leave } from './failures.js';
import type { Kernel } from './kernel.js';
import { fileNameOf, Process } from './process.js';
import { capabilityNames, securityOf } from './security.js';

const CACHED_IMAGES = 256;
const GENERATIONS = { eka1: 'Symbian 8 or earlier', eka2: 'Symbian 9' };

export interface ExecutableFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Where imports come from. A DLL on the phone's drives wins over a system one. */
export interface ImportSource {
  readonly abi: AbiName;
  /** `beside` is the path of the executable that needs it. */
  findExecutable(fileName: string, beside?: string): ExecutableFile | undefined;
  /** What is not implemented gets an address too, and fails when it is called. 0 if only later phones have it. */
  systemExport(dll: string, ordinal: number): number;
}

/** An error code for the guest, and its cause for a person. */
export class LoadError extends Leave {
  constructor(
    code: number,
    readonly message: string,
  ) {
    super(code);
  }
}

export class LoadedImage {
  readonly name: string;
  /** The guest DLLs that it imports from. */
  readonly dependencies: LoadedImage[] = [];
  /** Whether its static constructors have run. */
  initialised = false;
  /** How many `RLibrary` objects hold it. */
  openCount = 0;

  constructor(
    readonly path: string,
    readonly header: E32Image,
    readonly code: Region,
    readonly data: Region | undefined,
  ) {
    this.name = fileNameOf(path);
  }

  get entryPoint(): number {
    return this.code.start + this.header.entryPoint;
  }
}

/** Before Symbian 9 an application was a library, `.app`, which the system ran in a process of its own. */
export function isOldApplication({ abi, isDll, uids }: E32Image): boolean {
  return abi === 'eka1' && isDll && uids[1] === APPLICATION_UID;
}

const unpackedImages = new Map<string, E32Image>();

function unpack({ path, bytes }: ExecutableFile): E32Image {
  const key = createHash('sha1').update(bytes).digest('base64');
  let image = unpackedImages.get(key);
  if (!image) {
    try {
      image = readE32(bytes);
    } catch (error) {
      throw error instanceof InputError ? new LoadError(KErrCorrupt, `${path}: ${error.message}`) : error;
    }
    if (unpackedImages.size === CACHED_IMAGES) unpackedImages.clear();
    unpackedImages.set(key, image);
  }
  return image;
}

/** A library runs with its process's capabilities, so it must have been trusted with all of them itself. */
function checkTrust({ kernel, identity, name }: Process, file: ExecutableFile): void {
  const security = securityOf(kernel);
  const missing = capabilityNames(identity.capabilities & ~unpack(file).capabilities);
  if (missing.length === 0 || security.grantsAll) return;
  const refusal = `${fileNameOf(file.path)} lacks ${missing.join(' and ')}, which it needs to be loaded into ${name}`;
  security.refusals.add(refusal);
  throw new LoadError(KErrPermissionDenied, refusal);
}

export class Loader {
  constructor(
    private readonly kernel: Kernel,
    private readonly source: ImportSource,
  ) {}

  /** The process has its images, and no thread yet. */
  createProcess(file: ExecutableFile, commandLine: string): Process {
    const header = unpack(file);
    if (header.isDll && !isOldApplication(header))
      throw new LoadError(KErrNotSupported, `${file.path}: it is a library, not a program`);
    const { uids, secureId, vendorId, capabilities, priority } = header;
    const identity = { path: file.path, uids, secureId, vendorId, capabilities, priority };
    const process = new Process(this.kernel, identity, commandLine);
    try {
      this.load(process, file);
    } catch (error) {
      process.end({ type: 'kill', reason: error instanceof Leave ? error.code : KErrCorrupt });
      throw error;
    }
    return process;
  }

  /** Loads an image and the DLLs that it needs, unless the process has it already. A failure leaves nothing behind. */
  load(process: Process, file: ExecutableFile): LoadedImage {
    const path = file.path.toLowerCase();
    const loaded = process.images.find((image) => image.path.toLowerCase() === path);
    if (loaded) return loaded;
    const imageCount = process.images.length;
    try {
      checkTrust(process, file);
      const image = this.place(process, file);
      this.link(process, image);
      return image;
    } catch (error) {
      for (const image of process.images.slice(imageCount)) this.unload(process, image);
      throw error;
    }
  }

  unload(process: Process, image: LoadedImage): void {
    process.images.splice(process.images.indexOf(image), 1);
    process.unreserve(image.code);
    if (image.data) process.unreserve(image.data);
  }

  /** 0 if the image has no such export. */
  exportAddress({ header, code }: LoadedImage, ordinal: number): number {
    if (ordinal < 1 || ordinal > header.exportCount) return 0;
    return this.kernel.memory.rawView.getUint32(code.start + header.exportDirectoryOffset + (ordinal - 1) * 4, true);
  }

  private place(process: Process, file: ExecutableFile): LoadedImage {
    const header = unpack(file);
    if (header.abi !== this.source.abi) {
      throw new LoadError(KErrNotSupported, `${file.path}: it was built for ${GENERATIONS[header.abi]}`);
    }
    const section = (area: Area, permission: number, bytes: Uint8Array, size: number): Region => {
      const region = process.reserve(area, size, permission);
      if (!region) throw new LoadError(KErrNoMemory, `${file.path}: there is no room for its ${size} bytes of ${area}`);
      region.commit(size);
      this.kernel.memory.rawBytes.set(bytes, region.start);
      return region;
    };
    const dataSize = header.data.length + header.bssSize;
    const code = section('code', READ_EXECUTE, header.code, header.code.length);
    const data = dataSize > 0 ? section('data', READ_WRITE, header.data, dataSize) : undefined;
    const image = new LoadedImage(file.path, header, code, data);
    this.relocate(image, code, header.codeRelocations);
    if (data) this.relocate(image, data, header.dataRelocations);
    process.images.push(image);
    return image;
  }

  private relocate({ header, code, data }: LoadedImage, section: Region, relocations: Relocation[]): void {
    const { rawView } = this.kernel.memory;
    const distance = { code: code.start - header.codeBase, data: (data?.start ?? 0) - header.dataBase };
    for (const { offset, target } of relocations) {
      const address = section.start + offset;
      rawView.setInt32(address, rawView.getInt32(address, true) + distance[target], true);
    }
  }

  private link(process: Process, image: LoadedImage): void {
    for (const { dll, entries } of image.header.imports) {
      const file = this.source.findExecutable(dll, image.path);
      const library = file && this.load(process, file);
      if (library) image.dependencies.push(library);
      for (const { offset, ordinal, addend } of entries) {
        const address = library ? this.exportAddress(library, ordinal) : this.source.systemExport(dll, ordinal);
        if (address === 0) {
          const advice = library ? '' : ' on this phone; the program needs Series 60 2nd Edition';
          throw new LoadError(KErrNotFound, `${image.path}: ${dll} has no export ${ordinal}${advice}`);
        }
        this.kernel.memory.rawView.setInt32(image.code.start + offset, address + addend, true);
      }
    }
    this.kernel.cpu.invalidate(image.code.start, image.code.size);
  }
}
