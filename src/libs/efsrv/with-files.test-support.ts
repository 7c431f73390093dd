// For specs: a guest thread with a file server session, and some files on its drives.
import { Des16, Des8, temporaryDescriptor, type Descriptor, type Guest, type Task } from '../../abi/index.js';
import type { FileSystem } from '../../services/files/file-system.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { runGuest, type CallExport, type TestGuestOptions } from '../test-guest.js';
import { Fs } from './session.js';

export interface FileTest {
  readonly guest: Guest;
  readonly call: CallExport;
  readonly fs: Fs;
  readonly files: FileSystem;
  /** Undefined if there is no such file. */
  contents(path: string): string | undefined;
  /** The files below a folder, by their paths from it, sorted. */
  tree(folder: string): string[];
  buffer(maxLength: number): Descriptor;
  buffer8(maxLength: number): Descriptor;
  /** Calls an export that returns a `TPtrC16`. */
  text(signature: string, ...values: Parameters<CallExport>[1][]): Task<string>;
}

/** Fails if `body` leaves anything on the heap. A path that ends in `/` is a folder. */
export function withFiles<Result>(
  initial: Record<string, string | Uint8Array>,
  body: (test: FileTest) => Task<Result>,
  options?: TestGuestOptions,
): Promise<Result> {
  return runGuest(function* (guest, call) {
    const files = fileSystemOf(guest.kernel);
    for (const [path, data] of Object.entries(initial)) {
      if (path.endsWith('/')) files.makeDirectories(path);
      else files.writeFile(path, typeof data === 'string' ? new Uint8Array(Buffer.from(data, 'latin1')) : data);
    }
    const fs = guest.temporaryObject(Fs);
    yield* call('RFs::Connect(int)', fs, -1);
    const cellsBefore = guest.heap.cells.size;
    const result = yield* body({
      guest,
      call,
      fs,
      files,
      contents: (path) => (files.exists(path) ? Buffer.from(files.readFile(path)).toString('latin1') : undefined),
      tree: (folder) =>
        files
          .walk(folder)
          .map(({ path, isFolder }) => path.slice(folder.length).replaceAll('\\', '/') + (isFolder ? '/' : ''))
          .sort(),
      buffer: (maxLength) => temporaryDescriptor(guest, Des16, '', maxLength),
      buffer8: (maxLength) => temporaryDescriptor(guest, Des8, '', maxLength),
      *text(signature, ...values) {
        const place = new Des16(guest, guest.stackAlloc(8));
        yield* call(signature, place, ...values);
        return place.text;
      },
    });
    if (guest.heap.cells.size !== cellsBefore) throw new Error(`${guest.heap.cells.size - cellsBefore} cells leaked`);
    return result;
  }, options);
}
