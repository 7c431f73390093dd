// AknsDrawUtils: draws the skin's wallpaper and frames for an application's own controls.
import { declareExports } from '../../abi/index.js';
import { ORIGIN, type Point, type Rect, rectOf, sizeOf, topLeftOf } from '../../graphics/geometry.js';
import { Region } from '../../graphics/region.js';
import { Window } from '../../services/display/window.js';
import { Canvas } from '../../ui/canvas.js';
import { paintPopupFrame } from '../../ui/popups/frame.js';
import { Control } from '../cone/control.js';
import { ObjectProvider } from '../cone/object-provider.js';
import { currentLook } from '../cone/widget-control.js';
import { Context } from '../gdi/context.js';
import { contextOf, type ItemId, SkinContext, TAknsItemID } from './contexts.js';

/** The minor ids of the highlight of a list and of a grid. Any other frame is drawn as a pop-up's. */
const HIGHLIGHTS = [0x1400, 0x1410];

function paintFrame(canvas: Canvas, { minor }: ItemId, rect: Rect): void {
  if (HIGHLIGHTS.includes(minor)) canvas.highlight(rect);
  else paintPopupFrame(canvas, rect);
}

function onCanvas(gc: Context, paint: (canvas: Canvas) => void, origin?: Point): true {
  const { target } = gc.state;
  const windowOrigin = target instanceof Window ? topLeftOf(target.screenRect) : ORIGIN;
  gc.draw((painter) => paint(new Canvas(painter, currentLook(gc.guest), origin ?? windowOrigin)));
  return true;
}

/** Whether the skin was drawn. With no context, the area gets the brush instead. */
function drawBackground(context: SkinContext | null, gc: Context, rects: readonly Rect[], origin?: Point): boolean {
  const frame = context?.backdrop?.frame;
  for (const rect of rects) {
    if (!context) gc.draw((painter) => painter.fillRect(rect, painter.brush.color));
    else
      onCanvas(
        gc,
        (canvas) =>
          canvas.clipped(rect, () => {
            canvas.wallpaper(rect);
            if (frame) paintFrame(canvas, frame.id, frame.rect);
          }),
        origin,
      );
  }
  return context !== null;
}

const between = (outer: Rect, inner: Rect): readonly Rect[] => Region.of(outer).subtract(inner).rects;

const { func, declarations } = declareExports({
  CBitmapContext: Context,
  CCoeControl: Control,
  CFbsBitGc: Context,
  CWindowGc: Context,
  MAknsControlContext: SkinContext,
  MObjectProvider: ObjectProvider,
  TAknsItemID,
});
export const drawingExports = declarations;

const SKIN = 'MAknsSkinInstance*';
const FROM = `${SKIN}, MAknsControlContext*`;
const ID = 'TAknsItemID const&';

func('AknsDrawUtils::ControlContext(MObjectProvider const*)', contextOf);
func('AknsDrawUtils::ControlContextOfParent(CCoeControl const*)', (control) => contextOf(control?.mopParent));
func(`AknsDrawUtils::HasBitmapBackground(${FROM})`, (_skin, context) => context !== null);
func(`AknsDrawUtils::IsListSeperatorLines(${SKIN})`, () => false);
func(`AknsDrawUtils::PrepareFrame(${SKIN}, TRect const&, TRect const&, ${ID}, ${ID})`, () => true);
func(`AknsDrawUtils::Background(${FROM}, CWindowGc&, TRect const&)`, (_skin, context, gc, rect) =>
  drawBackground(context, gc, [rect]),
);
func(
  `AknsDrawUtils::BackgroundBetweenRects(${FROM}, CWindowGc&, TRect const&, TRect const&)`,
  (_skin, context, gc, outer, inner) => drawBackground(context, gc, between(outer, inner)),
);

const plain = (_skin: unknown, context: SkinContext | null, _control: unknown, gc: Context, rect: Rect): boolean =>
  drawBackground(context, gc, [rect]);
func(`AknsDrawUtils::Background(${FROM}, CCoeControl const*, CWindowGc&, TRect const&)`, plain);
func(`AknsDrawUtils::Background(${FROM}, CCoeControl const*, CWindowGc&, TRect const&, int)`, plain);

const hollow = (
  _skin: unknown,
  context: SkinContext | null,
  _control: unknown,
  gc: Context,
  outer: Rect,
  inner: Rect,
): boolean => drawBackground(context, gc, between(outer, inner));
func(
  `AknsDrawUtils::BackgroundBetweenRects(${FROM}, CCoeControl const*, CWindowGc&, TRect const&, TRect const&)`,
  hollow,
);
func(
  `AknsDrawUtils::BackgroundBetweenRects(${FROM}, CCoeControl const*, CWindowGc&, TRect const&, TRect const&, int)`,
  hollow,
);

func(
  `AknsDrawUtils::DrawBackground(${FROM}, CCoeControl const*, CBitmapContext&, TPoint const&, TRect const&, int)`,
  (_skin, context, control, gc, at, rect) => {
    const { left, top } = control?.win ? control.window.screenRect : { left: 0, top: 0 };
    const origin = { x: left + rect.left - at.x, y: top + rect.top - at.y };
    return drawBackground(context, gc, [rectOf(sizeOf(rect), at)], origin);
  },
);

const frame = (_skin: unknown, gc: Context, outer: Rect, _inner: Rect, id: ItemId): boolean =>
  onCanvas(gc, (canvas) => paintFrame(canvas, id, outer));
func(`AknsDrawUtils::DrawFrame(${SKIN}, CWindowGc&, TRect const&, TRect const&, ${ID}, ${ID})`, frame);
func(`AknsDrawUtils::DrawFrame(${SKIN}, CFbsBitGc&, TRect const&, TRect const&, ${ID}, ${ID})`, frame);
func(`AknsDrawUtils::DrawFrame(${SKIN}, CFbsBitGc&, TRect const&, TRect const&, ${ID}, ${ID}, int)`, frame);
// The skin has no single images, and says so, so that the caller draws its own.
func(`AknsDrawUtils::DrawFramePart(${SKIN}, CWindowGc&, TRect const&, ${ID}, TAknsFrameElementIndex)`, () => false);
