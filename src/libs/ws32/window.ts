// RWindowBase and the kinds of window: redrawn by the program, backed up, or blank.
import { declareExports } from '../../abi/index.js';
import { alphaOf, grayOf, OPAQUE, TRANSPARENT } from '../../graphics/color.js';
import { ORIGIN, rectAt, rectOf, topLeftOf } from '../../graphics/geometry.js';
import type { Point, Rect, Size } from '../../graphics/geometry.js';
import { Region } from '../../graphics/region.js';
import { KErrArgument, KErrNone, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Window } from '../../services/display/window.js';
import { GuestRegion } from '../euser/geometry/region.js';
import { wservPanic } from './connection.js';
import { WsSession } from './session.js';
import { WsNode } from './window-node.js';

const [TCaptureFlagEnabled, TCaptureFlagAllGroups] = [1, 4];
/** For each `TCornerType`, how many pixels each row loses at a corner, from the edge inwards. */
const CORNER_CUTS = [[], [1], [2, 1], [3, 1, 1], [5, 3, 2, 1, 1]];

/** A program redraws only the first kind: the server keeps the second's pixels, and the third is one colour. */
export type WindowKind = 'redrawn' | 'backedUp' | 'blank';

export class WsWindow extends WsNode.extend('RWindowBase') {
  get window(): Window {
    return this.target(Window);
  }

  construct(parent: WsNode, clientHandle: number, kind: WindowKind = 'redrawn'): number {
    const paint = kind === 'blank' ? (): void => {} : undefined;
    const window = new Window(parent.node, { handle: clientHandle, paint, isBackedUp: kind === 'backedUp' });
    this.wsHandle = this.connection.add(window);
    return KErrNone;
  }

  setExtent(position: Point, size: Size): number {
    this.window.setRect(rectOf({ width: Math.max(0, size.width), height: Math.max(0, size.height) }, position));
    return KErrNone;
  }

  setSize(size: Size): number {
    return this.setExtent(topLeftOf(this.window.rect), size);
  }
}

const { method, inert, declarations } = declareExports({
  RWindowBase: WsWindow,
  RDrawableWindow: WsWindow,
  RWindow: WsWindow,
  RBlankWindow: WsWindow,
  RBackedUpWindow: WsWindow,
  RWindowTreeNode: WsNode,
  RWsSession: WsSession,
  TRegion: GuestRegion,
  RRegion: GuestRegion,
});
export const windowExports = declarations;

method('RWindow::RWindow()', (self) => self.attach());
method('RWindow::RWindow(RWsSession&)', (self, session) => self.attach(session));
method('RWindow::Construct(RWindowTreeNode const&, unsigned long)', (self, parent, handle) =>
  self.construct(parent, handle),
);
method('RBlankWindow::RBlankWindow()', (self) => self.attach());
method('RBlankWindow::RBlankWindow(RWsSession&)', (self, session) => self.attach(session));
method('RBlankWindow::Construct(RWindowTreeNode const&, unsigned long)', (self, parent, handle) =>
  self.construct(parent, handle, 'blank'),
);
method('RBackedUpWindow::RBackedUpWindow()', (self) => self.attach());
method('RBackedUpWindow::RBackedUpWindow(RWsSession&)', (self, session) => self.attach(session));
method(
  'RBackedUpWindow::Construct(RWindowTreeNode const&, TDisplayMode, unsigned long)',
  (self, parent, _mode, handle) => self.construct(parent, handle, 'backedUp'),
);

method('RWindowBase::Activate()', ({ window }) => {
  if (window.layout.isActive) throw wservPanic('windowActive', 'the window is already active');
  window.activate();
});
method('RWindowBase::SetVisible(int)', ({ window }, isVisible) => window.setVisible(isVisible !== 0));
method('RWindowBase::Size() const -> TSize', ({ window }) => window.size);
method('RWindowBase::Position() const -> TPoint', ({ window }) => topLeftOf(window.rect));
method('RWindowBase::AbsPosition() const -> TPoint', ({ window }) => topLeftOf(window.screenRect));
method('RWindowBase::InquireOffset(RWindowTreeNode const&) const -> TPoint', ({ window }, { node }) => {
  const other = node instanceof Window ? topLeftOf(node.screenRect) : ORIGIN;
  return { x: window.screenRect.left - other.x, y: window.screenRect.top - other.y };
});
method('RWindowBase::SetPosition(TPoint const&)', (self, position) => self.setExtent(position, self.window.size));
method('RWindowBase::SetSizeErr(TSize const&)', (self, size) => self.setSize(size));
method('RWindowBase::SetExtentErr(TPoint const&, TSize const&)', (self, position, size) =>
  self.setExtent(position, size),
);
for (const owner of ['RWindow', 'RBlankWindow'] as const) {
  method(`${owner}::SetSize(TSize const&)`, (self, size) => self.setSize(size));
  method(`${owner}::SetExtent(TPoint const&, TSize const&)`, (self, position, size) => self.setExtent(position, size));
}
method('RWindowBase::MoveToGroup(int)', ({ window }, id) => {
  const group = window.display.groupById(id);
  if (group?.client !== window.client) return KErrNotFound;
  window.moveUnder(group);
  return KErrNone;
});

// Every window has the screen's mode, as on phones since Symbian 9.
method('RWindowBase::DisplayMode()', ({ window }) => window.display.mode);
method('RWindowBase::SetRequiredDisplayMode(TDisplayMode)', ({ window }) => window.display.mode);
method('RWindowBase::FadeBehind(int)', ({ window }, fades) => window.update({ fadesBehind: fades !== 0 }));
method(
  'RWindowBase::IsFaded()',
  ({ window }) => window.fadeCount > 0 || window.display.placementOf(window)?.fade !== undefined,
);
method('RWindowBase::IsNonFading()', ({ window }) => window.isNonFading);
method('RWindowBase::SetShape(TRegion const&)', ({ window }, { region }) => {
  window.update({ shape: region });
  return KErrNone;
});
method('RWindowBase::SetCornerType(TCornerType, int)', ({ window }, type, squareCorners) => {
  const cuts = CORNER_CUTS[type] as number[] | undefined;
  if (!cuts) return KErrArgument;
  const { width, height } = window.size;
  // The flags start at bit 16, in the order top left, top right, bottom left, bottom right.
  const holes = [0, 1, 2, 3]
    .filter((corner) => (squareCorners & (0x10000 << corner)) === 0)
    .flatMap((corner) =>
      cuts.map((cut, row) => rectAt(corner & 1 ? width - cut : 0, corner & 2 ? height - 1 - row : row, cut, 1)),
    );
  window.update({ shape: cuts.length > 0 ? Region.of(window.bounds).subtract(Region.of(...holes)) : undefined });
  return KErrNone;
});

method('RWindowBase::PointerFilter(unsigned long, unsigned long)', ({ window }, mask, filter) => {
  window.pointerFilter = (window.pointerFilter & ~mask) | (filter & mask);
});
method('RWindowBase::SetPointerGrab(int)', ({ window }, grabs) => (window.grabsPointer = grabs !== 0));
method('RWindowBase::ClaimPointerGrab(int)', ({ window }, sendsUp) =>
  window.display.pointer.claimGrab(window, sendsUp !== 0),
);
method('RWindowBase::SetPointerCapture(int)', ({ window }, flags) => {
  window.capturesPointer = !(flags & TCaptureFlagEnabled) ? 'none' : flags & TCaptureFlagAllGroups ? 'all' : 'group';
});
method('RWindowBase::RequestPointerRepeatEvent(TTimeIntervalMicroSeconds32, TRect const&)', ({ window }, delay, rect) =>
  window.display.pointer.requestRepeat(window, delay, rect),
);
method('RWindowBase::CancelPointerRepeatEventRequest()', ({ window }) => window.display.pointer.cancelRepeat());

function scroll({ window }: WsWindow, offset: Point, rect: Rect = window.bounds, clip: Rect = window.bounds): void {
  window.scroll(clip, offset, rect);
}

method('RDrawableWindow::Scroll(TPoint const&)', (self, offset) => scroll(self, offset));
method('RDrawableWindow::Scroll(TPoint const&, TRect const&)', (self, offset, rect) => scroll(self, offset, rect));
method('RDrawableWindow::Scroll(TRect const&, TPoint const&)', (self, clip, offset) =>
  scroll(self, offset, undefined, clip),
);
method('RDrawableWindow::Scroll(TRect const&, TPoint const&, TRect const&)', (self, clip, offset, rect) =>
  scroll(self, offset, rect, clip),
);
method('RDrawableWindow::GetDrawRect() -> TRect', ({ window }) => window.redrawRect ?? window.bounds);

function beginRedraw({ window }: WsWindow, rect?: Rect): void {
  if (window.isRedrawing) throw wservPanic('redrawActive', 'BeginRedraw was called twice without EndRedraw');
  window.beginRedraw(rect);
}

method('RWindow::BeginRedraw()', (self) => beginRedraw(self));
method('RWindow::BeginRedraw(TRect const&)', beginRedraw);
method('RWindow::EndRedraw()', ({ window }) => window.endRedraw());
method('RWindow::Invalidate()', ({ window }) => window.invalidate());
method('RWindow::Invalidate(TRect const&)', ({ window }, rect) => window.invalidate(rect));
method('RWindow::ClearRedrawStore()', ({ window }) => window.invalidate());
method('RWindow::IsRedrawStoreEnabled()', () => true);
method('RWindow::GetInvalidRegion(RRegion&)', ({ window }, result) => void (result.region = window.invalid));
method('RWindow::SetBackgroundColor()', ({ window }) => (window.background = undefined));
method('RWindow::SetBackgroundColor(TRgb)', ({ window }, color) => {
  window.background = color;
});
method('RBlankWindow::SetColor()', ({ window }) => {
  window.background = TRANSPARENT;
  window.update({ isTranslucent: true });
  window.invalidate();
});
method('RBlankWindow::SetColor(TRgb)', ({ window }, color) => {
  window.background = color;
  window.update({ isTranslucent: alphaOf(color) !== OPAQUE });
  window.invalidate();
});

method('RWindow::SetTransparencyAlphaChannel()', ({ window }) => {
  window.update({ isTranslucent: true });
  return KErrNone;
});
method('RWindow::SetTransparencyFactor(TRgb const&)', ({ window }, factor) => {
  window.update({ isTranslucent: true, opacity: grayOf(factor) });
  return KErrNone;
});
method('RWindow::SetNonTransparent()', ({ window }) => window.update({ isTranslucent: false, opacity: undefined }));
method('RWindow::SetTransparencyBitmap(CFbsBitmap const&)', () => KErrNotSupported);

// Series 60 draws no shadows, and every window's pixels are always kept.
for (const member of [
  'RWindowBase::SetShadowDisabled(int)',
  'RWindowBase::SetShadowHeight(int)',
  'RWindowBase::EnableBackup(unsigned int)',
  'RWindow::EnableRedrawStore(int)',
  'RWindow::EnableOSB(int)',
  'RWindow::HandleTransparencyUpdate()',
  'RBackedUpWindow::MaintainBackup()',
]) {
  inert(member);
}
