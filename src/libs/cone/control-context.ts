// Control contexts, which set up the graphics context before each of a group of controls draws.
import { CBase, declareExports, GuestObject, int32, pointerTo, type Task, TRgb } from '../../abi/index.js';
import { WindowGc } from '../ws32/window-gc.js';
import { WsWindow } from '../ws32/window.js';
import { ControlContext } from './control.js';
import { doNothing, plainInterface } from './defaults.js';

const EPatternedBrush = 2;
const OPAQUE_WHITE = 0xffff_ffff;

const BRUSH_FIELDS = {
  style: ['iBrushStyle', int32],
  color: ['iBrushColor', TRgb],
  bitmap: ['iBitmap', pointerTo(() => GuestObject)],
} as const;

class BrushContext extends GuestObject.extend('MCoeControlBrushContext', BRUSH_FIELDS) {}
class BrushAndPen extends CBase.extend('CCoeBrushAndPenContext', { ...BRUSH_FIELDS, pen: ['iPenColor', TRgb] }) {}

function* prepareBrush({ style, color, bitmap }: BrushContext | BrushAndPen, gc: WindowGc): Task {
  if (bitmap) yield* gc.callVirtual('UseBrushPattern', bitmap);
  else yield* gc.callVirtual('SetBrushColor', color);
  yield* gc.callVirtual('SetBrushStyle', bitmap ? EPatternedBrush : style);
}

const { method, func, declarations } = declareExports({
  MCoeControlContext: ControlContext,
  MCoeControlBrushContext: BrushContext,
  CCoeBrushAndPenContext: BrushAndPen,
  CWindowGc: WindowGc,
  RDrawableWindow: WsWindow,
});

method('MCoeControlContext::ActivateContext(CWindowGc&, RDrawableWindow&) const', (context, gc, win) => {
  gc.activate(win.window);
  return context.callVirtual('PrepareContext', gc);
});

method('MCoeControlContext::ResetContext(CWindowGc&) const', (context, gc) => {
  gc.reset();
  return context.callVirtual('PrepareContext', gc);
});

method('MCoeControlBrushContext::MCoeControlBrushContext()', (context) => void (context.color = OPAQUE_WHITE));
method('MCoeControlBrushContext::PrepareContext(CWindowGc&) const', prepareBrush);

func('CCoeBrushAndPenContext::NewL()', (guest) =>
  Object.assign(guest.createL(BrushAndPen), { color: OPAQUE_WHITE, pen: OPAQUE_WHITE }),
);

method('CCoeBrushAndPenContext::PrepareContext(CWindowGc&) const', function* (context, gc) {
  yield* prepareBrush(context, gc);
  if (!context.bitmap) yield* gc.callVirtual('SetPenColor', context.pen);
});

method('CCoeBrushAndPenContext::SetBrushStyle(CGraphicsContext::TBrushStyle)', (self, style) => {
  self.style = style;
});
method('CCoeBrushAndPenContext::SetBrushColor(TRgb)', (self, color) => void (self.color = color));
method('CCoeBrushAndPenContext::SetBrushBitmap(CFbsBitmap const&)', (self, bitmap) => void (self.bitmap = bitmap));
method('CCoeBrushAndPenContext::SetPenColor(TRgb)', (self, color) => void (self.pen = color));
method('CCoeBrushAndPenContext::BrushStyle() const', (self) => self.style);
method('CCoeBrushAndPenContext::BrushColor() const -> TRgb', (self) => self.color);
method('CCoeBrushAndPenContext::BrushBitmap() const', (self) => self.bitmap);
method('CCoeBrushAndPenContext::PenColor() const -> TRgb', (self) => self.pen);

export const controlContextExports = [
  ...declarations,
  ...plainInterface('MCoeControlContext'),
  ...doNothing('MCoeControlContext', 'PrepareContext(CWindowGc&) const'),
];
