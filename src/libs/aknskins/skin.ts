// AknsUtils and the skin instance. Our skin has colours but no images by id, so icons come from the files given.
import { declareExports, type Guest, GuestObject, type Ref, type Task } from '../../abi/index.js';
import { topLeftOf } from '../../graphics/geometry.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { applicationsOf } from '../../services/installer/instance.js';
import { COLORS } from '../../ui/skin/colors.js';
import { ANY_APPLICATION, applicationPicture } from '../aknicon/application-icon.js';
import { namedIconFiles } from '../aknicon/icon-source.js';
import { createIconFromL, createIconL, type Icon, setIconColor, setIconSize } from '../aknicon/icon.js';
import { errorOf } from '../efsrv/failures.js';
import { AknAppUi } from '../avkon/application/app-ui.js';
import { Control } from '../cone/control.js';
import { findCoeEnv } from '../cone/env.js';
import { GulIcon } from '../egul/icon.js';
import { TAknsItemID } from './contexts.js';

/** The colour tables, by minor id. */
const COLOR_TABLES = new Map<number, number>([
  [0x3000, COLORS.accent],
  [0x3200, COLORS.text],
  [0x3300, COLORS.text],
  [0x3400, COLORS.separator],
  [0x3500, COLORS.accent],
  [0x3600, COLORS.selection],
]);

class Skin extends GuestObject.extend('MAknsSkinInstance').extendPrivately('aknskins', 'CAknsAppSkinInstance') {}

/** It is only a vtable, so one outside the heap serves every application. */
const skinOf = lazyState((guest: Guest): number => {
  const model = guest.temporaryObject(Skin);
  guest.runtime.classes.installVtables(Skin.className, model.address);
  return guest.runtime.area.addWords([guest.memory.readI32(model.address)]);
});

const settingsOf = lazyState((_guest: Guest): { isSkinned?: boolean; animatesHighlight?: boolean } => ({}));

function notFound(): never {
  throw new Leave(KErrNotFound);
}

/** Leaves each of the icon's parts on the cleanup stack if `form` ends in C. */
function handOver(form: string, { bitmap, mask }: Icon, bitmapResult: Ref<number>, maskResult?: Ref<number>): void {
  const { cleanup } = bitmap.guest;
  bitmapResult.value = bitmap.address;
  if (maskResult) maskResult.value = mask?.address ?? 0;
  if (!form.endsWith('C')) return;
  cleanup.push(bitmap);
  if (maskResult) cleanup.pushAction(mask?.address ?? 0, () => bitmap.guest.delete(mask));
}

const { method, func, inert, declarations } = declareExports({
  CAknsAppSkinInstance: Skin,
  CCoeControl: Control,
  TAknsItemID,
});
export const skinExports = declarations;

const ITEM = 'MAknsSkinInstance*, TAknsItemID const&';
const PAIR = 'CFbsBitmap*&, CFbsBitmap*&';

func('AknsUtils::SkinInstance()', skinOf);
func(
  'AknsUtils::AvkonSkinEnabled()',
  (guest) => settingsOf(guest).isSkinned ?? findCoeEnv(guest)?.appUi?.as(AknAppUi).isSkinned ?? false,
);
func('AknsUtils::SetAvkonSkinEnabledL(int)', (on, guest) => void (settingsOf(guest).isSkinned = on !== 0));
func('AknsUtils::AvkonHighlightAnimationEnabled()', (guest) => settingsOf(guest).animatesHighlight ?? true);
func(
  'AknsUtils::SetAvkonHighlightAnimationEnabledL(int)',
  (on, guest) => void (settingsOf(guest).animatesHighlight = on !== 0),
);
func('AknsUtils::InitSkinSupportL()', (guest) => void skinOf(guest));

func(`AknsUtils::GetCachedColor(MAknsSkinInstance*, TRgb&, TAknsItemID const&, int)`, (skin, color, { minor }) => {
  const found = skin ? COLOR_TABLES.get(minor) : undefined;
  if (found !== undefined) color.value = found;
  return found === undefined ? KErrNotFound : KErrNone;
});

for (const form of ['L', 'LC'] as const) {
  func(
    `AknsUtils::CreateIcon${form}(${ITEM}, CFbsBitmap*&, TDesC16 const&, int)`,
    (_skin, _id, bitmap, { text }, index, guest) => handOver(form, createIconL(guest, text, index), bitmap),
  );
  func(
    `AknsUtils::CreateIcon${form}(${ITEM}, ${PAIR}, TDesC16 const&, int, int)`,
    (_skin, _id, bitmap, mask, { text }, index, maskIndex, guest) =>
      handOver(form, createIconL(guest, text, index, maskIndex), bitmap, mask),
  );
  const colored =
    `AknsUtils::CreateColorIcon${form}(${ITEM}, TAknsItemID const&, int, ${PAIR}, TDesC16 const&, int, int, TRgb` as const;
  const create = (guest: Guest, file: string, index: number, maskIndex: number, color: number): Icon => {
    const icon = createIconL(guest, file, index, maskIndex);
    setIconColor(icon.bitmap, color);
    return icon;
  };
  func(`${colored})`, (_skin, _id, table, _entry, bitmap, mask, { text }, index, maskIndex, color, guest) =>
    handOver(form, create(guest, text, index, maskIndex, COLOR_TABLES.get(table.minor) ?? color), bitmap, mask),
  );
  func(
    `${colored}, TSize const&, TScaleMode)`,
    function* (_skin, _id, table, _entry, bitmap, mask, { text }, index, maskIndex, color, size, mode, guest): Task {
      const icon = create(guest, text, index, maskIndex, COLOR_TABLES.get(table.minor) ?? color);
      yield* setIconSize(icon.bitmap, size, mode);
      handOver(form, icon, bitmap, mask);
    },
  );
}

func(
  `AknsUtils::CreateAppIconLC(MAknsSkinInstance*, TUid, TAknsAppIconType, ${PAIR})`,
  (_skin, uid, _type, bitmap, mask, guest) => {
    if (!applicationsOf(guest.kernel).byUid(uid)) notFound();
    handOver(
      'LC',
      createIconFromL(guest, true, () => applicationPicture(guest, uid)),
      bitmap,
      mask,
    );
  },
);

/** The major ids of the items that every phone's skin has: its own, Avkon's and those of built-in applications. */
const SYSTEM_ITEMS = [0x10005a26, 0x100056c6, 0x100056cf, 0x10005901, 0x101f84b7, 0x101f84b8, 0x101f8553, 0x101f86e3];

/** The file is only a fallback, and may be one of the ROM's. Without it, a system item comes from our own skin. */
function iconFileFor(guest: Guest, major: number, file: string): string {
  const isMissing = (): boolean =>
    (['mbm', 'mif'] as const).every((kind) => errorOf(() => void namedIconFiles(guest, file)(kind)) < 0);
  return SYSTEM_ITEMS.includes(major) && isMissing() ? '' : file;
}

function gulIconL(guest: Guest, file: string, index: number, maskIndex: number): GulIcon {
  const icon = guest.cleanup.push(GulIcon.createL(guest));
  return guest.cleanup.popped(Object.assign(icon, createIconL(guest, file, index, maskIndex)));
}

func(`AknsUtils::CreateGulIconL(${ITEM}, TDesC16 const&, int, int)`, (_skin, id, { text }, index, maskIndex, guest) =>
  gulIconL(guest, iconFileFor(guest, id.major, text), index, maskIndex),
);
// With no file to fall back on, programs count on the phone's own items being there.
func(`AknsUtils::CreateGulIconL(${ITEM}, int)`, (_skin, { major }, _needsMask, guest) =>
  SYSTEM_ITEMS.includes(major) ? gulIconL(guest, '', ANY_APPLICATION, 0) : notFound(),
);

func(`AknsUtils::GetCachedBitmap(${ITEM})`, () => null);
func(
  `AknsUtils::GetCachedMaskedBitmap(${ITEM}, ${PAIR})`,
  (_skin, _id, bitmap, mask) => void (bitmap.value = mask.value = 0),
);
func(`AknsUtils::CreateBitmapL(${ITEM})`, notFound);
func(`AknsUtils::CreateMaskedBitmapL(${ITEM})`, notFound);
func(`AknsUtils::BooleanPropertyL(${ITEM})`, notFound);

// A control's place on the screen is always known, so there is no list of them to keep.
inert('AknsUtils::RegisterControlPosition(CCoeControl const*)');
inert('AknsUtils::RegisterControlPosition(CCoeControl const*, TPoint const&)');
inert('AknsUtils::DeregisterControlPosition(CCoeControl const*)');

func('AknsUtils::GetControlPosition(CCoeControl const*, TPoint&)', (control, position) => {
  if (control?.win) position.value = topLeftOf(control.screenRect);
  return control?.win ? KErrNone : KErrNotFound;
});

for (const member of ['GetCachedItemData', 'CreateUncachedItemDataL'] as const) {
  method(`CAknsAppSkinInstance::${member}(TAknsItemID const&)`, () => null);
  method(`CAknsAppSkinInstance::${member}(TAknsItemID const&, TAknsItemType)`, () => null);
}

method('CAknsAppSkinInstance::IsUpdateInProgress()', () => false);
inert('CAknsAppSkinInstance::SetChangeEventsEnabled(int)');
