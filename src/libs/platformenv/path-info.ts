// PathInfo: where S60 keeps pictures, sounds and the like.
import { declareExports, type Descriptor, type Guest, type Task } from '../../abi/index.js';
import { KErrArgument, KErrNotFound } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { foldName } from '../../services/files/paths.js';
import { newTextArrayL, type TextArray } from '../bafl/descriptor-arrays.js';
import { requireDriveLetter } from '../efsrv/drives.js';
import { errorOf } from '../efsrv/failures.js';

/** In the order of `PathInfo::TSystemPaths`. The first three are roots, and most others are relative to any root. */
const PATHS = [
  ['RomRoot', 'Z:\\Data\\'],
  ['PhoneMemoryRoot', 'C:\\Data\\'],
  ['MemoryCardRoot', 'E:\\'],
  ['Games', 'Games\\'],
  ['Installs', 'Installs\\'],
  ['Others', 'Others\\'],
  ['Videos', 'Videos\\'],
  ['Images', 'Images\\'],
  ['GmsPictures', 'Images\\Pictures\\'],
  ['MmsBackgroundImages', 'Images\\Backgrounds\\'],
  ['PresenceLogos', 'Images\\Presence\\'],
  ['Sounds', 'Sounds\\'],
  ['DigitalSounds', 'Sounds\\Digital\\'],
  ['SimpleSounds', 'Sounds\\Simple\\'],
  ['ImagesThumbnail', '_PAlbTN\\'],
  ['MemoryCardContacts', 'E:\\Others\\Contacts\\'],
] as const;

const ROOTS = PATHS.slice(0, 3).map(([, path]): string => path);
const EGsmPicturesPath = 8;
const EImagesThumbnailPath = 14;
const EMemoryCardContactsPath = 15;
const ENotSystemPath = -1;

const { func, declarations } = declareExports({});
export const pathInfoExports = declarations;

const rootOf = (letter: string): string => ROOTS.find((root) => root.startsWith(letter)) ?? `${letter}:\\`;

/** Undefined if that drive has no such path. */
function fullPath(letter: string, kind: number): string | undefined {
  const path = PATHS[kind][1];
  if (kind < ROOTS.length) return path.startsWith(letter) ? path : undefined;
  if (kind === EImagesThumbnailPath || (kind === EMemoryCardContactsPath && letter === 'C')) return undefined;
  return rootOf(letter) + path.replace(/^.:\\/, '');
}

function literalOf(kind: number, guest: Guest): number {
  if (!PATHS[kind]) throw new Panic('PATHINFO', 0, `there is no system path number ${kind}`);
  return guest.runtime.area.literal(PATHS[kind][1]);
}

PATHS.forEach(([name], kind) => func(`PathInfo::${name}Path()`, (guest: Guest) => literalOf(kind, guest)));
func('PathInfo::PicturesPath()', (guest: Guest) => literalOf(EGsmPicturesPath, guest));
func('PathInfo::GetPath(int)', literalOf);

func('PathInfo::GetRootPath(TDes16&, int)', (target: Descriptor, drive: number) => {
  target.setLength(0);
  return errorOf(() => target.setText(rootOf(requireDriveLetter(drive))));
});
func('PathInfo::GetFullPath(TDes16&, int, int)', (target: Descriptor, drive: number, kind: number) => {
  target.setLength(0);
  if (!PATHS[kind]) return KErrArgument;
  return errorOf(() => {
    const path = fullPath(requireDriveLetter(drive), kind);
    if (path === undefined) throw new Leave(KErrNotFound);
    target.setText(path);
  });
});
func('PathInfo::PathType(TDesC16 const&)', ({ text }: Descriptor) => {
  const path = foldName(text);
  if (!/^[A-Z]:\\/.test(path)) return ENotSystemPath;
  if (path.endsWith(foldName(PATHS[EImagesThumbnailPath][1]))) return EImagesThumbnailPath;
  return PATHS.findIndex((_, kind) => foldName(fullPath(path[0], kind) ?? '') === path);
});

function listPathsL(drive: number, guest: Guest): Task<TextArray> {
  const paths = PATHS.flatMap((_, kind) => fullPath(requireDriveLetter(drive), kind) ?? []);
  return newTextArrayL(guest, paths);
}

func('PathInfo::GetListOfPathsL(int)', listPathsL);
func('PathInfo::GetListOfPathsLC(int)', function* (drive: number, guest: Guest) {
  return guest.cleanup.push(yield* listPathsL(drive, guest));
});
