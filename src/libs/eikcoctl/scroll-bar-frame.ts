// CEikScrollBarFrame and its vertical bar. A list or an editor draws its own bar and keeps a frame only for its settings.
import {
  CBase,
  declareExports,
  HostState,
  inherited,
  int32,
  type Task,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { heightOf, type Rect, sizeOf, topLeftOf } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { paintScrollBar, scrollBarWidth } from '../../ui/scroll-bar.js';
import { describeWindowOf } from '../cone/control-tree.js';
import { Control } from '../cone/control.js';
import { doNothing } from '../cone/defaults.js';
import { required } from '../cone/panics.js';
import { currentLook, paintControl } from '../cone/widget-control.js';
import { TRANSPARENT } from '../../graphics/color.js';
import { TMargins } from '../egul/border.js';
import { redraw, USUAL_OVERRIDES } from './shown-widget.js';

const TEikScrollBarModel = valueStruct({ total: int32, shown: int32, first: int32 });
type Model = ValueOf<typeof TEikScrollBarModel>;
const NO_MODEL: Model = { total: 0, shown: 0, first: 0 };

export const TEikScrollBarFrameLayout = valueStruct({
  inclusiveMargin: TMargins,
  clientMargin: TMargins,
  width: int32,
  height: int32,
  mode: int32,
});
const NO_MARGINS = { left: 0, right: 0, top: 0, bottom: 0 };

const EOff = 0;
const EVertical = 0;
const EDoubleSpan = 2;

/** It has a window of its own, over the right edge of the control that it belongs to. */
export class ScrollBar extends Control.extend('CAknDoubleSpanScrollBar', { model: ['iModel', TEikScrollBarModel] }) {
  setModel(model: Model): void {
    this.model = model;
    redraw(this);
  }
}

class DrawnScrollBar extends ScrollBar.extendPrivately('eikcoctl', 'CDrawnScrollBar') {}

interface FrameState {
  readonly owner: Control;
  visibility: { readonly horizontal: number; readonly vertical: number };
  bar?: ScrollBar;
  /** Takes its arrows away. */
  withdraw?: () => void;
}

const states = new HostState<FrameState>('CEikScrollBarFrame');

export class ScrollBarFrame extends CBase.extend('CEikScrollBarFrame') {
  static createL(owner: Control): ScrollBarFrame {
    return owner.guest.createL(ScrollBarFrame).construct(owner);
  }

  construct(owner: Control): this {
    states.set(this, { owner, visibility: { horizontal: EOff, vertical: EOff } });
    return this;
  }

  get showsVertical(): boolean {
    return states.of(this).visibility.vertical !== EOff;
  }

  set showsVertical(shows: boolean) {
    states.of(this).visibility = { horizontal: EOff, vertical: Number(shows) };
  }

  /** It stays hidden until the frame is tiled. */
  barL(): ScrollBar {
    const state = states.of(this);
    return (state.bar ??= this.guest.createL(DrawnScrollBar).construct());
  }

  /** Shows the bar along the right of `area`, and returns what that leaves. */
  *tileL(model: Model, area: Rect = states.of(this).owner.rect): Task<Rect> {
    const { owner } = states.of(this);
    const bar = this.barL();
    if (currentLook(this.guest).isClassic) {
      this.showArrows(bar, model);
      return area;
    }
    const place = { ...area, left: area.right - scrollBarWidth(currentLook(this.guest)) };
    if (!bar.win && owner.win) {
      bar.createWindowL(owner.win);
      bar.window.background = TRANSPARENT;
      bar.window.update({ isTranslucent: true });
    }
    if (!bar.win || heightOf(place) <= 0) return area;
    yield* bar.setExtent(topLeftOf(place), sizeOf(place));
    yield* bar.makeVisible(this.showsVertical);
    yield* bar.activateL();
    bar.setModel(model);
    return this.showsVertical && model.total > model.shown ? { ...area, right: place.left } : area;
  }

  /** The arrows between the softkeys follow what the owner's window says of its scrolling. */
  private showArrows(bar: ScrollBar, model: Model): void {
    const state = states.of(this);
    const { owner } = state;
    bar.model = model;
    if (state.withdraw || !owner.win) return;
    bar.state.describe = () => {
      const scroll = { ...bar.model, shown: Math.max(1, bar.model.shown) };
      const isShown = owner.isAlive && owner.isVisible && this.showsVertical && scroll.total > scroll.shown;
      return isShown ? [{ kind: 'scrollbar', rect: owner.rect, scroll }] : [];
    };
    const [{ describers }, describe] = [owner.window, (): WidgetDescription[] => describeWindowOf(bar)];
    describers.add(describe);
    state.withdraw = () => describers.delete(describe);
  }
}

const { method, inert, declarations } = declareExports({
  CCoeControl: Control,
  CEikScrollBar: ScrollBar,
  CAknDoubleSpanScrollBar: ScrollBar,
  CDrawnScrollBar: DrawnScrollBar,
  CEikScrollBarFrame: ScrollBarFrame,
  TAknDoubleSpanScrollBarModel: TEikScrollBarModel,
  TEikScrollBarFrameLayout,
  TEikScrollBarModel,
});

const lastPosition = ({ total, shown }: Model): number => Math.max(0, total - shown);
const bounded = (model: Model): Model => ({ ...model, first: Math.max(0, Math.min(model.first, lastPosition(model))) });
const moveThumb = (bar: ScrollBar | undefined, first: number): void => bar?.setModel({ ...bar.model, first });

method(
  'TEikScrollBarModel::TEikScrollBarModel(int, int, int)',
  (model, total, shown, first) => void (model.value = bounded({ total, shown, first })),
);
method('TEikScrollBarModel::CheckBounds()', (model) => void (model.value = bounded(model.value)));
method('TEikScrollBarModel::MaxThumbPos() const', lastPosition);
method('TEikScrollBarModel::ScrollBarUseful() const', (model) => lastPosition(model) > 0);

method('TAknDoubleSpanScrollBarModel::TAknDoubleSpanScrollBarModel()', (model) => void (model.value = NO_MODEL));
method(
  'TAknDoubleSpanScrollBarModel::TAknDoubleSpanScrollBarModel(TEikScrollBarModel const&)',
  (model, other) => void (model.value = other),
);
for (const [name, member] of [
  ['ScrollSpan', 'total'],
  ['WindowSize', 'shown'],
  ['FocusPosition', 'first'],
] as const) {
  method(
    `TAknDoubleSpanScrollBarModel::Set${name}(int)`,
    (model, value) => void (model.value = { ...model.value, [member]: value }),
  );
  method(`TAknDoubleSpanScrollBarModel::${name}() const`, (model) => model[member]);
}
// The second span, which marks the place within one tall field, is not drawn.
inert('TAknDoubleSpanScrollBarModel::SetFieldSize(int)');
inert('TAknDoubleSpanScrollBarModel::SetFieldPosition(int)');

method('TEikScrollBarFrameLayout::TEikScrollBarFrameLayout()', (layout) => {
  layout.value = { inclusiveMargin: NO_MARGINS, clientMargin: NO_MARGINS, width: 1, height: 1, mode: 0 };
});

method('CEikScrollBar::CEikScrollBar()', (bar) => bar.construct());
method(
  'CEikScrollBar::ConstructL(MEikScrollBarObserver*, CCoeControl const*, CEikScrollBar::TOrientation, int, int)',
  (bar, _observer, parent, orientation, length, _flags, guest) => {
    const breadth = scrollBarWidth(currentLook(guest));
    bar.size = orientation === EVertical ? { width: breadth, height: length } : { width: length, height: breadth };
    return parent ? bar.setContainerWindowL(parent) : undefined;
  },
);
method('CEikScrollBar::~CEikScrollBar()', () => {});
method('CEikScrollBar::SetModel(TEikScrollBarModel const*)', (bar, model) => bar.setModel(model?.value ?? NO_MODEL));
method('CEikScrollBar::SetModelL(TEikScrollBarModel const*)', (bar, model) => bar.setModel(model?.value ?? NO_MODEL));
method('CEikScrollBar::SetModelThumbPosition(int)', moveThumb);
method('CEikScrollBar::SetFocusPosToThumbPos(int)', moveThumb);
method('CEikScrollBar::ThumbPosition() const', (bar) => bar.model.first);
method('CEikScrollBar::ScrollBarBreadth() const', (_bar, guest) => scrollBarWidth(currentLook(guest)));
method('CEikScrollBar::MakeVisible(int)', (bar, isVisible) => (bar.win ? bar.makeVisible(isVisible !== 0) : undefined));
method('CAknDoubleSpanScrollBar::SetFixedLayoutRect(TRect)', (bar, rect) => bar.setRect(rect));

method('CDrawnScrollBar::Draw(TRect const&) const', (bar) =>
  paintControl(bar, (canvas) => paintScrollBar(canvas, bar.rect, bar.model)),
);

method('CEikScrollBarFrame::CEikScrollBarFrame(CCoeControl*, MEikScrollBarObserver*, int)', (frame, owner) =>
  frame.construct(required(owner, 'a scroll bar frame needs a control')),
);
method('CEikScrollBarFrame::~CEikScrollBarFrame()', (frame, guest) => {
  const { bar, withdraw } = states.of(frame);
  withdraw?.();
  return guest.delete(bar);
});

method(
  'CEikScrollBarFrame::SetScrollBarVisibilityL(CEikScrollBarFrame::TScrollBarVisibility, CEikScrollBarFrame::TScrollBarVisibility)',
  (frame, horizontal, vertical) => {
    const state = Object.assign(states.of(frame), { visibility: { horizontal, vertical } });
    redraw(state.owner);
    return state.bar?.win ? state.bar.makeVisible(frame.showsVertical) : undefined;
  },
);
method('CEikScrollBarFrame::ScrollBarVisibility(CEikScrollBar::TOrientation) const', (frame, orientation) => {
  const { horizontal, vertical } = states.of(frame).visibility;
  return orientation === EVertical ? vertical : horizontal;
});
method(
  'CEikScrollBarFrame::ScrollBarExists(CEikScrollBar::TOrientation) const',
  (frame, orientation) => orientation === EVertical && frame.showsVertical,
);
method('CEikScrollBarFrame::ScrollBarBreadth(CEikScrollBar::TOrientation) const', (frame, orientation, guest) =>
  orientation === EVertical && frame.showsVertical ? scrollBarWidth(currentLook(guest)) : 0,
);
method('CEikScrollBarFrame::TypeOfVScrollBar() const', () => EDoubleSpan);
method('CEikScrollBarFrame::VerticalScrollBar() const', (frame) => frame.barL());
method('CEikScrollBarFrame::GetScrollBarHandle(CEikScrollBar::TOrientation) const', (frame, orientation) =>
  orientation === EVertical ? frame.barL() : null,
);
method('CEikScrollBarFrame::CreateDoubleSpanScrollBarsL(int, int)', (frame) => void frame.barL());
method('CEikScrollBarFrame::CreateDoubleSpanScrollBarsL(int, int, int, int)', (frame) => void frame.barL());
// The bar draws itself, so its owner need not list it.
method('CEikScrollBarFrame::CountComponentControls() const', () => 0);
method('CEikScrollBarFrame::ComponentControl(int) const', () => null);

method('CEikScrollBarFrame::MoveVertThumbTo(int)', (frame, first) => moveThumb(states.of(frame).bar, first));
method('CEikScrollBarFrame::SetVFocusPosToThumbPos(int)', (frame, first) => moveThumb(states.of(frame).bar, first));
method('CEikScrollBarFrame::MoveThumbsBy(int, int)', (frame, _across, down) => {
  const { bar } = states.of(frame);
  moveThumb(bar, (bar?.model.first ?? 0) + down);
});
method('CEikScrollBarFrame::DrawScrollBarsNow() const', (frame) =>
  redraw(states.of(frame).bar ?? states.of(frame).owner),
);

function* tile(frame: ScrollBarFrame, model: { value: Model } | null, area?: { value: Rect }): Task {
  yield* frame.tileL(model?.value ?? NO_MODEL, area?.value);
}

method('CEikScrollBarFrame::Tile(TEikScrollBarModel*)', (frame, model) => tile(frame, model));
method('CEikScrollBarFrame::Tile(TEikScrollBarModel*, TRect&)', tile);
method('CEikScrollBarFrame::Tile(TEikScrollBarModel*, TEikScrollBarModel*)', (frame, _horizontal, model) =>
  tile(frame, model),
);
method(
  'CEikScrollBarFrame::TileL(TEikScrollBarModel*, TEikScrollBarModel*, TRect&, TRect&, TEikScrollBarFrameLayout const&)',
  function* (frame, _horizontal, model, client, inclusive) {
    const before = client.value;
    client.value = yield* frame.tileL(model?.value ?? NO_MODEL, inclusive.value);
    return client.value.right !== before.right;
  },
);

// There is one kind of bar, it is vertical, and it cannot be dragged.
for (const member of [
  'SetTypeOfVScrollBar(CEikScrollBarFrame::TScrollBarType)',
  'SetTypeOfHScrollBar(CEikScrollBarFrame::TScrollBarType)',
  'SetScrollBarFrameObserver(MEikScrollBarObserver*)',
  'SetAdjustsVerticalModel(int)',
  'SetAdjustsHorizontalModel(int)',
  'MoveHorizThumbTo(int)',
  'DrawBackground(int, int)',
]) {
  inert(`CEikScrollBarFrame::${member}`);
}

const BAR_OVERRIDES = [
  ...USUAL_OVERRIDES,
  'SizeChanged()',
  'CountComponentControls() const',
  'ComponentControl(int) const',
];

export const scrollBarExports = [
  declarations,
  doNothing('CAknDoubleSpanScrollBar', '~CAknDoubleSpanScrollBar()'),
  inherited('CEikScrollBar', ...BAR_OVERRIDES, 'Reserved_2()'),
  inherited('CAknDoubleSpanScrollBar', ...BAR_OVERRIDES, 'MakeVisible(int)'),
].flat();
