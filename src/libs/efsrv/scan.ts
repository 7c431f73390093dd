// CDirScan: walks a tree of folders, a listing at a time.
import {
  CBase,
  declareExports,
  HostState,
  int32,
  pointerTo,
  type Descriptor,
  type Guest,
  type Ref,
  type Span,
} from '../../abi/index.js';
import { KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { Dir } from './dir.js';
import type { FileClient, TypedEntry } from './file-client.js';
import { folderPart, joinName, lastPart } from './file-name.js';
import { foldersOnly, sortEntries, withUidsIfSorting } from './listing.js';
import { Parse } from './parse.js';
import { Fs } from './session.js';

const EScanDownTree = 1;

export interface ScanOptions {
  readonly mask: number;
  readonly sortKey: number;
  /** Whether a folder comes before those inside it. Without either, the scan stays in the first folder. */
  readonly order?: 'down' | 'up';
}

export interface ScannedFolder {
  readonly path: string;
  /** From the folder where the scan began, with a separator at each end. */
  readonly relativePath: string;
  readonly entries: readonly TypedEntry[];
}

/** Each folder is read when it is reached. One that the process may not read is empty, unless it is the first. */
export function* scanFolders(
  client: FileClient,
  pattern: string,
  { mask, sortKey, order }: ScanOptions,
): Generator<ScannedFolder> {
  const parsed = client.parse(pattern);
  const root = folderPart(parsed);
  function* visit(path: string): Generator<ScannedFolder> {
    const list = (name: string, wanted: number): TypedEntry[] => {
      try {
        return sortEntries(client.list(path + name, withUidsIfSorting(wanted, sortKey)), sortKey);
      } catch (thrown) {
        if (path !== root && thrown instanceof Leave && thrown.code === KErrPermissionDenied) return [];
        throw thrown;
      }
    };
    const read = (): ScannedFolder => ({
      path,
      relativePath: path.slice(root.length - 1),
      entries: list(lastPart(parsed), mask),
    });
    const inner = order ? list('', foldersOnly(mask)) : [];
    if (order !== 'up') yield read();
    for (const { name } of inner) yield* visit(`${path}${name}\\`);
    if (order === 'up') yield read();
  }
  yield* visit(root);
}

export class DirScan extends CBase.extend('CDirScan', {
  fs: ['iFs', pointerTo(() => Fs)],
  folder: ['iFullPath', Parse],
  rootLength: ['iAbbreviatedPathPos', int32],
}) {
  static createL(guest: Guest, fs: Fs): DirScan {
    const scan = guest.createL(DirScan);
    scan.fs = fs;
    scan.folder.construct();
    return scan;
  }

  get abbreviatedPath(): Span {
    return abbreviated(this.folder, this.rootLength);
  }

  startL(pattern: string, options: ScanOptions): void {
    const { client } = this.fs!;
    const parsed = client.parse(pattern);
    this.folder.set(folderPart(parsed));
    this.rootLength = folderPart(parsed).length;
    foldersOf.set(this, scanFolders(client, joinName(parsed), options));
  }

  nextL(): Dir | null {
    const next = foldersOf.find(this)?.next();
    if (!next || next.done) return null;
    this.folder.set(next.value.path);
    return Dir.createL(this.guest, next.value.entries);
  }
}

const foldersOf = new HostState<Generator<ScannedFolder>>('CDirScan with a scan under way');

const { method, func, declarations } = declareExports({ CDirScan: DirScan, RFs: Fs });
export const scanExports = declarations;

/** The end of a parsed path, from the separator that closes its first `rootLength` characters. */
export function abbreviated(path: Parse, rootLength: number): Span {
  const { pointer, length } = path.span('drive', 'path');
  const start = Math.max(0, rootLength - 1);
  return { pointer: pointer + start * 2, length: length - start };
}

func('CDirScan::NewL(RFs&)', (fs: Fs, guest: Guest) => DirScan.createL(guest, fs));
func('CDirScan::NewLC(RFs&)', (fs: Fs, guest: Guest) => guest.cleanup.push(DirScan.createL(guest, fs)));
method('CDirScan::~CDirScan()', () => {});
method('CDirScan::FullPath() -> TPtrC16', (scan: DirScan) => scan.folder.span('drive', 'path'));
method('CDirScan::AbbreviatedPath() -> TPtrC16', (scan: DirScan) => scan.abbreviatedPath);

method(
  'CDirScan::SetScanDataL(TDesC16 const&, unsigned int, unsigned int, CDirScan::TScanDirection)',
  (scan: DirScan, pattern: Descriptor, mask: number, sortKey: number, direction: number) =>
    scan.startL(pattern.text, { mask, sortKey, order: direction === EScanDownTree ? 'down' : 'up' }),
);

method('CDirScan::NextL(CDir*&)', (scan: DirScan, result: Ref<number>) => {
  result.value = 0;
  result.value = scan.nextL()?.address ?? 0;
});
