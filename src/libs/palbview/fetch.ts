// The pop-ups in which the user picks an image or a picture message from the photo album.
import { declareExports, type Guest, type Task } from '../../abi/index.js';
import { formatDateTime } from '../../formats/symbian-time.js';
import { counted } from '../../formats/wording.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { centered, EMPTY_RECT, type Size } from '../../graphics/geometry.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import {
  type Album,
  albumOf,
  CARD_ROOT,
  isImage,
  isPicture,
  isWithin,
  PICTURE_MESSAGE,
} from '../../services/album/album.js';
import type { Entry } from '../../services/files/entries.js';
import { asFolder, folderOf, withoutExtension } from '../../services/files/paths.js';
import { homeTime } from '../../services/settings.js';
import type { Icon } from '../../ui/canvas.js';
import { PictureGrid } from '../avkon/lists/grid-styles.js';
import { awaitChoiceLD, chooseFromL, PopupList, setTextsL } from '../avkon/lists/popup-list.js';
import { chooseMemoryL, memorySettingsFrom } from '../commondialogs/memories.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { errorOf } from '../efsrv/failures.js';
import { bitmapIcon } from '../egul/icon.js';
import { ImageData } from './image-data.js';
import { loadFramesL, thumbnailL } from './pictures.js';

const PHONE_MEMORY = 0;
/** A picture's name is not drawn, but a scenario can choose by it. */
const NAME_COLUMN = 2;

/** A file that cannot be decoded is listed all the same. */
function iconOf(loadL: () => Bitmap, room?: Size): Icon {
  let icon: Icon = 'file';
  errorOf(() => {
    const paint = bitmapIcon({ bitmap: loadL() }, null);
    icon = (painter, rect) => paint(painter, room ? centered(room, rect) : rect);
  });
  return icon;
}

function imagesAndFolders(album: Album, folder: string): Entry[] {
  const isLeftOut = (path: string): boolean =>
    [album.pictureFolder, `${CARD_ROOT}System\\`].some((each) => isWithin(asFolder(path), each));
  return album.list(folder).filter(({ isFolder, path }) => (isFolder ? !isLeftOut(path) : isImage(path)));
}

function describe({ kernel }: Guest, { isFolder, name, path, modified }: Entry): string {
  if (isFolder) return `${name}\t${counted(albumOf(kernel).filesUnder(path).length, 'image')}`;
  const time = formatDateTime(modified + homeTime(kernel) - kernel.clock.now);
  return `${withoutExtension(name)}\t${time.replace(/:\d\d$/, '')}`;
}

function* browseL(guest: Guest, root: string): Task<Entry | undefined> {
  for (let folder = root; ;) {
    const entries = imagesAndFolders(albumOf(guest.kernel), folder);
    const index = yield* chooseFromL(guest, {
      listClass: 'CAknDoubleLargeGraphicPopupMenuStyleListBox',
      title: 'Select image:',
      emptyText: 'No Photos',
      texts: entries.map((entry, at) => `${at}\t${describe(guest, entry)}`),
      icons: entries.map(({ isFolder, path }) => (isFolder ? 'folder' : iconOf(() => thumbnailL(guest, path)))),
      softkeys: softkeysResource(folder === root ? 'SELECT_CANCEL' : 'SELECT_BACK'),
      labels: ['Open'],
    });
    if (index === undefined && folder === root) return undefined;
    if (index === undefined) folder = folderOf(folder.slice(0, -1));
    else if (entries[index].isFolder) folder += asFolder(entries[index].name);
    else return entries[index];
  }
}

function* chooseImageL(guest: Guest): Task<Entry | undefined> {
  const { files, root } = albumOf(guest.kernel);
  const memory = files.exists(CARD_ROOT) ? yield* chooseMemoryL(guest, memorySettingsFrom(guest, 0)) : PHONE_MEMORY;
  return memory === undefined ? undefined : yield* browseL(guest, memory === PHONE_MEMORY ? root : CARD_ROOT);
}

function* choosePictureL(guest: Guest, title: string): Task<Entry | undefined> {
  const album = albumOf(guest.kernel);
  const entries = album.list(album.pictureFolder).filter(({ isFolder, name }) => !isFolder && isPicture(name));
  const grid = guest.cleanup.push(Object.assign(guest.createL(PictureGrid).construct(), { isPopup: true }));
  const popup = guest.cleanup.push(guest.createL(PopupList).construct());
  yield* popup.constructL(grid, softkeysResource('SELECT_CANCEL'));
  yield* grid.constructL(popup);
  yield* popup.setTitleL(title);
  grid.list.emptyText = 'No Pictures';
  const cells = grid.textDrawer!.dataL;
  cells.changeCell(NAME_COLUMN, { isGraphic: false, place: EMPTY_RECT });
  cells.data.skinIcons = entries.map(({ path }) => iconOf(() => loadFramesL(guest, path)[0].bitmap, PICTURE_MESSAGE));
  const texts = entries.map(({ name }, at) => `${at}\t\t${withoutExtension(name)}`);
  yield* setTextsL(grid, texts);
  const index = yield* awaitChoiceLD(popup);
  return index === undefined ? undefined : entries[index];
}

function* fetchL(data: ImageData | null, choice: Task<Entry | undefined>): Task<boolean> {
  if (!data) throw new Leave(KErrArgument);
  const chosen = yield* choice;
  if (chosen) data.pointAtL(chosen.path);
  return chosen !== undefined;
}

const { func, declarations } = declareExports({ CPAlbImageData: ImageData });
export const fetchExports = declarations;

func('CPAlbImageFetchPopupList::RunL(CPAlbImageData*)', (data, guest) => fetchL(data, chooseImageL(guest)));
func('CPAlbPictureFetchPopupList::RunL(CPAlbImageData*)', (data, guest) =>
  fetchL(data, choosePictureL(guest, 'Select picture:')),
);
func('CPAlbPictureFetchPopupList::RunL(CPAlbImageData*, TDesC16 const&)', (data, title, guest) =>
  fetchL(data, choosePictureL(guest, title.text)),
);
