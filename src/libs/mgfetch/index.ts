// mgfetch.dll: the user picks a picture, a sound or a video from the gallery.
import { declareExports, type Guest, GuestObject, Library } from '../../abi/index.js';
import { KEntryAttHidden, KEntryAttSystem } from '../../services/files/entries.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { fileNameOf } from '../../services/files/paths.js';
import { typeOfFile } from '../apgrfx/application-list.js';
import { chooseFromL } from '../avkon/lists/popup-list.js';
import { TextArray } from '../bafl/descriptor-arrays.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';

/** The bits of `TMediaFileType` that ask for each kind. */
const KINDS = [
  { bits: 0x01, type: 'image/', title: 'Select image' },
  { bits: 0x02, type: 'video/', title: 'Select video clip' },
  { bits: 0x44, type: 'audio/', title: 'Select sound clip' },
];
const USERS_FILES = /^(C:\\Data\\|E:\\(?!(sys|private|resource|system)\\))/i;

function galleryFiles(guest: Guest, kinds: typeof KINDS): string[] {
  const files = fileSystemOf(guest.kernel);
  return files.drives
    .filter(({ present }) => present)
    .flatMap(({ letter }) => [...files.walk(`${letter}:\\`)])
    .filter(({ path, attributes }) => USERS_FILES.test(path) && !(attributes & (KEntryAttHidden | KEntryAttSystem)))
    .filter(({ path, isFolder }) => !isFolder && kinds.some(({ type }) => typeOfFile(guest, path).startsWith(type)))
    .map(({ path }) => path);
}

const { func, declarations } = declareExports({
  CDesC16Array: TextArray,
  MMGFetchVerifier: GuestObject.extend('MMGFetchVerifier'),
});

func(
  'MGFetch::RunL(CDesC16Array&, TMediaFileType, int, MMGFetchVerifier*)',
  function* (chosen, wanted, _allowsSeveral, verifier, guest) {
    const kinds = KINDS.filter(({ bits }) => bits & wanted);
    const paths = galleryFiles(guest, kinds);
    const title = kinds.length === 1 ? kinds[0].title : 'Select file';
    const softkeys = softkeysResource('SELECT_CANCEL');
    for (let index: number | undefined = 0; ;) {
      index = yield* chooseFromL(guest, { texts: paths.map(fileNameOf), index, title, softkeys });
      if (index === undefined || !(index in paths)) return false;
      yield* chosen.appendL(paths[index]);
      if (!verifier || (yield* verifier.callVirtual('VerifySelectionL', chosen.source))) return true;
      chosen.deleteTexts(chosen.count - 1, 1);
    }
  },
);

export const library = new Library(declarations);
