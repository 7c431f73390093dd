// For an application that builds a pop-up of its own: AknPopupLayouts places it in our skin, and TAknPopupFader fades behind it.
import {
  declareExports,
  type Guest,
  GuestObject,
  int32,
  pointerTo,
  type Task,
  TPoint,
  TRect,
} from '../../../abi/index.js';
import { EMPTY_RECT, heightOf, ORIGIN, type Rect, rectOf, shrunk, sizeOf } from '../../../graphics/geometry.js';
import { Canvas } from '../../../ui/canvas.js';
import { LIST_STYLES, type ListStyle } from '../../../ui/lists/list-styles.js';
import type { Look } from '../../../ui/look.js';
import { paintPopupFrame, popupMargin, popupRect } from '../../../ui/popups/frame.js';
import { Heading } from '../../../ui/popups/parts.js';
import { Control } from '../../cone/control.js';
import { required } from '../../cone/panics.js';
import { currentLook } from '../../cone/widget-control.js';
import { ListBox } from '../../eikcoctl/list/list-box.js';
import { layOutPopup } from '../../eikcoctl/popup-window.js';
import { WindowGc } from '../../ws32/window-gc.js';

/** `TAknPopupLayoutsNodeList`. */
const NodeId = { List: 0x5555, Heading: 0x5556, WindowOwner: 0x5557, Message: 0x5558, Find: 0x5559 } as const;

/** The window's rectangle is on the screen, and the others are within the window. */
export class PopupLayout extends GuestObject.extend('TAknPopupWindowLayoutDef', {
  list: ['iListRect.iRect', TRect],
  heading: ['iHeadingRect.iRect', TRect],
  cover: ['iCover.iRect', TRect],
  outerShadow: ['iSecond.iRect', TRect],
  innerShadow: ['iFirst.iRect', TRect],
  outline: ['iOutline.iRect', TRect],
  inside: ['iInside.iRect', TRect],
  firstRule: ['iVertLineExt1.iRect', TRect],
  secondRule: ['iVertLineExt2.iRect', TRect],
  window: ['iWindowRect', TRect],
  listOffset: ['iPopupMenuWindowOffset', TPoint],
  mostRows: ['iMaximumHeight', int32],
}) {
  get look(): Look {
    return currentLook(this.guest);
  }

  get bounds(): Rect {
    return rectOf(sizeOf(this.window));
  }

  get headingHeight(): number {
    return Object.assign(new Heading(this.look), { text: ' ' }).heightFor();
  }

  placeFrame(): void {
    const { bounds: cover, look } = this;
    const outline = shrunk(cover, look.gap);
    const inside = shrunk(cover, popupMargin(look));
    Object.assign(this, { cover, outerShadow: cover, innerShadow: shrunk(cover, look.gap >> 1), outline, inside });
  }

  clearRules(): void {
    Object.assign(this, { firstRule: EMPTY_RECT, secondRule: EMPTY_RECT });
  }

  growUpwards(height: number): void {
    this.window = { ...this.window, top: this.window.top - height };
    this.placeFrame();
  }

  /** Takes down where a pop-up's controls have been put. */
  record(popup: Control, list: Control, heading: Control | null): void {
    const { position, size } = popup;
    Object.assign(this, { window: rectOf(size, position), list: list.rect, heading: heading?.rect ?? EMPTY_RECT });
    this.listOffset = { x: 0, y: heightOf(this.heading) };
    this.placeFrame();
  }
}

class LayoutNode extends GuestObject.extend('TAknPopupLayoutsNode', {
  next: ['iNext', pointerTo(() => GuestObject)],
  id: ['iId', int32],
  control: ['iControl', pointerTo(() => Control)],
}) {}

class FadedComponent extends GuestObject.extend('MAknFadedComponent') {}

type Part = keyof typeof NodeId;

function* layOutL(layout: PopupLayout, partOf: (part: Part) => Control | null): Task {
  const popup = required(partOf('WindowOwner'), 'the pop-up has no control that owns its window');
  const listBox = required(partOf('List'), 'the pop-up has no list box').as(ListBox);
  listBox.moveIntoPopupL();
  if (layout.mostRows > 0) listBox.list.maxPopupRows = layout.mostRows;
  yield* listBox.sync();
  const parts = (['Heading', 'Message', 'List', 'Find'] as const).flatMap((part) => partOf(part) ?? []);
  yield* layOutPopup(popup, parts);
  layout.record(popup, listBox, partOf('Heading'));
}

const { method, func, declarations } = declareExports({
  CAknPopupHeadingPane: Control,
  CCoeControl: Control,
  CEikListBox: Control,
  CWindowGc: WindowGc,
  MAknFadedComponent: FadedComponent,
  TAknPopupLayoutsNode: LayoutNode,
  TAknPopupWindowLayoutDef: PopupLayout,
});
export const popupLayoutExports = declarations;

const DEF = 'TAknPopupWindowLayoutDef';
const KIND = 'AknPopupLayouts::TAknPopupLayouts';

method(`${DEF}::${DEF}()`, ({ address }, { memory, layouts }) => memory.fill(address, layouts.of(DEF).size, 0));

func(`AknPopupLayouts::HandleSizeChanged(${DEF}&, ${KIND}, TAknPopupLayoutsNode*)`, (layout, _kind, first) => {
  const controls = new Map<number, Control | null>();
  for (let node = first; node && !controls.has(node.id); node = node.next?.as(LayoutNode) ?? null)
    controls.set(node.id, node.control);
  return layOutL(layout, (part) => controls.get(NodeId[part]) ?? null);
});
func(
  `AknPopupLayouts::HandleSizeChanged(${DEF}&, ${KIND}, CAknPopupHeadingPane*, CEikListBox*, CCoeControl*)`,
  (layout, _kind, Heading, List, WindowOwner) =>
    layOutL(layout, (part) => ({ Heading, List, WindowOwner, Message: null, Find: null })[part]),
);
func(
  `AknPopupLayouts::HandleSizeAndPositionOfComponents(${DEF} const&, CCoeControl*, CAknPopupHeadingPane*)`,
  function* (layout, content, heading) {
    yield* required(content, 'the pop-up has no contents').setRect(layout.list);
    if (heading) yield* heading.setRect(layout.heading);
  },
);
func(
  `AknPopupLayouts::HandleDraw(CEikonEnv*, CWindowGc&, ${DEF} const&, CEikListBox*, CAknPopupHeadingPane*)`,
  (_env, gc, { look, bounds }) => gc.draw((painter) => paintPopupFrame(new Canvas(painter, look), bounds)),
);

/** For each style of row, the function that finds the window and the one that shares it out. */
const ROW_STYLES: readonly (readonly [calculate: string, setUp: string, style: ListStyle])[] = [
  ['PopupMenu', 'MenuPopup', LIST_STYLES.popupSingle],
  ['PopupMenuGraphic', 'PopupMenuGraphic', LIST_STYLES.popupSingleGraphic],
  ['PopupMenuGraphicHeading', 'PopupMenuGraphicHeading', LIST_STYLES.popupSingleGraphicHeading],
  ['PopupMenuDouble', 'PopupMenuDouble', LIST_STYLES.popupDouble],
  ['PopupMenuDoubleLargeGraphic', 'ImageSelectionMenuPopup', LIST_STYLES.popupDoubleLarge],
  ['PopupSNoteGroup', 'PopupSNoteGroup', LIST_STYLES.popupSingle],
];

for (const [calculate, setUp, style] of ROW_STYLES) {
  const heightFor = (rows: number, guest: Guest): number =>
    Math.max(1, rows) * Math.round(style.height * currentLook(guest).popupRowHeight);
  func(`AknPopupLayouts::Calc${calculate as ''}Window(${DEF}&, TRect, int)`, (layout, client, rows, guest) => {
    const window = popupRect(layout.look, heightFor(rows, guest));
    layout.window = { ...window, top: client.bottom - heightOf(window), bottom: client.bottom };
    layout.listOffset = ORIGIN;
  });
  func(`AknPopupLayouts::Setup${setUp as ''}Window(${DEF}&, int, int)`, (layout, rows, hasHeading, guest) => {
    const inside = shrunk(layout.bounds, popupMargin(layout.look));
    const top = inside.top + (hasHeading ? layout.headingHeight : 0);
    layout.heading = { ...inside, bottom: top };
    layout.list = { ...inside, top, bottom: top + heightFor(rows, guest) };
    layout.clearRules();
  });
}

func(`AknPopupLayouts::ModifyWindowGraphicForHeading(${DEF}&)`, (layout) => {
  layout.growUpwards(layout.headingHeight);
  layout.listOffset = { x: 0, y: layout.headingHeight };
});
func(`AknPopupLayouts::ModifyWindowGraphicForMessageBox(${DEF}&, int)`, (layout, lines) =>
  layout.growUpwards(lines * layout.look.lineHeight),
);
func(`AknPopupLayouts::MenuPopupWindowGraphics(${DEF}&)`, (layout) => layout.placeFrame());
func(`AknPopupLayouts::SetupDefaults(${DEF}&)`, (layout) => layout.clearRules());
func(`AknPopupLayouts::WindowRect(${DEF}&) -> TRect`, (layout) => layout.window);
func(`AknPopupLayouts::MenuRect(${DEF}&) -> TRect`, (layout) => layout.bounds);
func('AknPopupLayouts::CheckRange(int&, int, int)', (number, minimum, maximum) => {
  number.value = Math.max(minimum, Math.min(number.value, maximum));
});

method('MAknFadedComponent::CountFadedComponents()', () => 0);
method('MAknFadedComponent::FadedComponent(int)', () => null);
method(
  'TAknPopupFader::FadeBehindPopup(MAknFadedComponent*, CCoeControl*, int)',
  function* (_fader, popup, _parent, fades, guest) {
    const component = required(popup, 'there is no pop-up to fade behind');
    const windows = [];
    for (let index = yield* component.callVirtual('CountFadedComponents'); index-- > 0;) {
      const control = guest.view(Control, yield* component.callVirtual('FadedComponent', index));
      if (control?.win) windows.push(control.window);
    }
    // Only the rearmost fades what is behind it, so that none of the pop-up's own windows is faded.
    const rearmost = Math.max(...windows.map(({ ordinalPosition }) => ordinalPosition));
    for (const window of windows) window.update({ fadesBehind: fades !== 0 && window.ordinalPosition === rearmost });
  },
);
