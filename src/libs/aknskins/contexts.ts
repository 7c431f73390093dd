// Control contexts, by which a control says which of the skin's backgrounds lies behind it.
import {
  CBase,
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  int32,
  type Task,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import type { Rect } from '../../graphics/geometry.js';
import { ObjectProvider } from '../cone/object-provider.js';

export const TAknsItemID = valueStruct({ major: int32, minor: int32 });
export type ItemId = ValueOf<typeof TAknsItemID>;

const CONTEXT_TYPE_ID = 0x10005a29;

export interface Backdrop {
  /** A frame is drawn over the wallpaper. */
  frame?: { id: ItemId; rect: Rect };
}

const backdrops = new HostState<Backdrop>('skin control context');

export class SkinContext extends GuestObject.extend('MAknsControlContext') {
  /** Undefined for a context that the application implements itself. */
  get backdrop(): Backdrop | undefined {
    return backdrops.find(this);
  }
}

/** Our skin has one wallpaper, fixed to the screen, so every kind of background context is the same. */
class BackgroundContext extends CBase.extend('CAknsBasicBackgroundControlContext').extendPrivately(
  'aknskins',
  'CAknsWallpaperContext',
) {
  get backdrop(): Backdrop {
    return backdrops.of(this.asBase(SkinContext));
  }
}

function newL(guest: Guest, backdrop: Backdrop = {}): BackgroundContext {
  const context = guest.createL(BackgroundContext);
  backdrops.set(context.asBase(SkinContext), backdrop);
  return context;
}

/** For a control of ours that has a background context of its own. It is the caller's to delete. */
export function createBackgroundContextL(guest: Guest): { object: CBase; context: SkinContext } {
  const object = newL(guest);
  return { object, context: object.asBase(SkinContext) };
}

export function* contextOf(provider: ObjectProvider | null | undefined): Task<SkinContext | null> {
  return provider ? provider.guest.view(SkinContext, yield* provider.findObject(CONTEXT_TYPE_ID)) : null;
}

const { method, func, inert, declarations } = declareExports({
  CAknsFrameBackgroundControlContext: BackgroundContext,
  CAknsWallpaperContext: BackgroundContext,
  TAknsItemID,
});
export const contextExports = declarations;

func('MAknsControlContext::SupplyMopObject(TTypeUid, MAknsControlContext*)', (id, context) =>
  id === CONTEXT_TYPE_ID ? context : null,
);
method('CAknsWallpaperContext::~CAknsWallpaperContext()', (context) => backdrops.delete(context.asBase(SkinContext)));
method('CAknsWallpaperContext::IsCompatibleWithType(TAknsControlContextType) const', () => true);
inert('CAknsWallpaperContext::UpdateContext()', 0);

const ID = 'TAknsItemID const&';
const BASIC = 'CAknsBasicBackgroundControlContext';
const LIST = 'CAknsListBoxBackgroundControlContext';
const FRAME = 'CAknsFrameBackgroundControlContext';
const LAYERED = 'CAknsLayeredBackgroundControlContext';

func(`${BASIC}::NewL(${ID}, TRect const&, int)`, (_id, _rect, _isAbsolute, guest) => newL(guest));
func(`${LAYERED}::NewL(${ID}, TRect const&, int, int)`, (_id, _rect, _isAbsolute, _layers, guest) => newL(guest));
func(
  `${LIST}::NewL(${ID}, TRect const&, int, ${ID}, TRect const&)`,
  (_id, _rect, _isAbsolute, _tile, _tileRect, guest) => newL(guest),
);
func(`${FRAME}::NewL(${ID}, TRect const&, TRect const&, int)`, (id, rect, _inner, _isAbsolute, guest) =>
  newL(guest, { frame: { id, rect } }),
);
method(
  `${FRAME}::SetFrameRects(TRect const&, TRect const&)`,
  ({ backdrop: { frame } }, rect) => void Object.assign(frame ?? {}, { rect }),
);
method(`${FRAME}::SetFrame(${ID})`, ({ backdrop: { frame } }, id) => void Object.assign(frame ?? {}, { id }));

// These choose among, and move, images that our skin does not have.
for (const signature of [
  `${BASIC}::SetBitmap(${ID})`,
  `${BASIC}::SetRect(TRect const&)`,
  `${BASIC}::SetParentPos(TPoint const&)`,
  `${BASIC}::SetParentContext(MAknsControlContext*)`,
  `${LAYERED}::SetLayerImage(int, ${ID})`,
  `${LAYERED}::SetLayerRect(int, TRect const&)`,
  `${LIST}::SetTiledBitmap(${ID})`,
  `${LIST}::SetTiledRect(TRect const&)`,
  `${LIST}::SetBottomBitmap(${ID})`,
  `${LIST}::SetBottomRect(TRect const&)`,
  `${FRAME}::SetCenter(${ID})`,
  `${FRAME}::SetFramePartRect(TRect const&, TAknsFrameElementIndex)`,
]) {
  inert(signature);
}
