// TFindFile: looks for a file on each drive in turn, or along a list of folders.
import { declareExports, GuestObject, HostState, pointerTo, Ref, type Descriptor } from '../../abi/index.js';
import { KErrArgument, KErrNoMemory, KErrNone, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { Dir } from './dir.js';
import { driveAttributes, matchesDriveMask } from './drives.js';
import { clientPanic, errorOf } from './failures.js';
import type { FileClient } from './file-client.js';
import { joinName, lastPart, parseName } from './file-name.js';
import { ESortByName, KEntryAttAllowUid, KEntryAttMaskSupported, sortEntries } from './listing.js';
import { Parse } from './parse.js';
import { Fs } from './session.js';

export class FindFile extends GuestObject.extend('TFindFile', {
  fs: ['iFs', pointerTo(() => Fs)],
  file: ['iFile', Parse],
}) {
  construct(fs: Fs): void {
    this.fs = fs;
    this.file.construct();
    searchOf.set(this, {});
  }
}

/** The mask is kept here because a program built before Symbian 9.3 has no field for it. */
const searchOf = new HostState<{ driveMask?: number; places?: string[] }>('TFindFile');

const { method, declarations } = declareExports({ TFindFile: FindFile, RFs: Fs });
export const findFileExports = declarations;

/** The drive that the names give, else the session's; then the rest from Y to A; then Z. */
function onEachDrive(find: FindFile, client: FileClient, name: string, folder: string): string[] {
  const parsed = client.parse(name, folder);
  const { driveMask } = searchOf.of(find);
  const others = client.files.drives
    .filter((drive) => drive.letter !== parsed.drive[0].toUpperCase())
    .filter((drive) => driveMask === undefined || matchesDriveMask(driveAttributes(drive), driveMask))
    .toReversed()
    .sort((one, other) => Number(one.isReadOnly) - Number(other.isReadOnly));
  return [parsed.drive, ...others.map(({ letter }) => `${letter}:`)].map((drive) => joinName({ ...parsed, drive }));
}

function alongPath(find: FindFile, client: FileClient, name: string, path: string): string[] {
  const bare = lastPart(parseName(name));
  const folders = path.split(';').filter((folder) => folder !== '');
  return [
    name,
    ...folders.flatMap((folder) =>
      folder[1] === ':' ? [joinName(parseName(bare, folder))] : onEachDrive(find, client, bare, folder),
    ),
  ];
}

/** With `listing`, the name may hold wildcards, and the matches are handed over there. */
export function findNext(find: FindFile, listing?: Ref<number>): number {
  const { places } = searchOf.of(find);
  if (!places) throw clientPanic('findNotStarted');
  const { client } = find.fs!;
  if (listing) listing.value = 0;
  for (let place = places.shift(); place !== undefined; place = places.shift()) {
    const name = place;
    let isFound = false;
    const code = errorOf(() => {
      find.file.set(name);
      const entries = listing ? client.list(name, KEntryAttMaskSupported | KEntryAttAllowUid) : [client.entry(name)];
      isFound = entries.length > 0;
      if (listing && isFound) listing.value = Dir.createL(find.guest, sortEntries(entries, ESortByName)).address;
    });
    if (isFound || code === KErrPermissionDenied || code === KErrNoMemory) return code;
  }
  return KErrNotFound;
}

function starting(
  placesFor: typeof alongPath,
): (find: FindFile, name: Descriptor, where: Descriptor | null, listing?: unknown) => number {
  return (find, { text }, where, listing) => {
    if (text === '') return KErrArgument;
    const code = errorOf(() => (searchOf.of(find).places = placesFor(find, find.fs!.client, text, where?.text ?? '')));
    return code || findNext(find, listing instanceof Ref ? listing : undefined);
  };
}

export const findWildByDir = starting(onEachDrive);

method('TFindFile::TFindFile(RFs&)', (find: FindFile, fs: Fs) => find.construct(fs));
method('TFindFile::FindByDir(TDesC16 const&, TDesC16 const&)', starting(onEachDrive));
method('TFindFile::FindWildByDir(TDesC16 const&, TDesC16 const&, CDir*&)', findWildByDir);
method('TFindFile::FindByPath(TDesC16 const&, TDesC16 const*)', starting(alongPath));
method('TFindFile::FindWildByPath(TDesC16 const&, TDesC16 const*, CDir*&)', starting(alongPath));
method('TFindFile::Find()', (find: FindFile) => findNext(find));
method('TFindFile::FindWild(CDir*&)', (find: FindFile, listing: Ref<number>) => findNext(find, listing));
method('TFindFile::SetFindMask(unsigned int)', (find: FindFile, mask: number) => {
  searchOf.of(find).driveMask = mask;
  return KErrNone;
});
