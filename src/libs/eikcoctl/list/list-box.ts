// CEikListBox and its CListBoxView. The highlight and the marks are in the view's fields; the geometry is the widget's.
import { CBase, Des16, GuestObject, HostState, int32, pointerTo, type Task, TRect, TSize } from '../../../abi/index.js';
import { heightOf, type Rect } from '../../../graphics/geometry.js';
import { Panic } from '../../../kernel/failures.js';
import { LIST_STYLES, type ListStyle } from '../../../ui/lists/list-styles.js';
import { type ListItems, ListView } from '../../../ui/lists/list-view.js';
import type { WidgetDescription } from '../../../services/display/widget-description.js';
import type { ScrollBar } from '../../../ui/scroll-bar.js';
import { Control } from '../../cone/control.js';
import { Observers } from '../../cone/observers.js';
import { currentLook } from '../../cone/widget-control.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { WindowGc } from '../../ws32/window-gc.js';
import { WsWindow } from '../../ws32/window.js';
import { ScrollBarFrame } from '../scroll-bar-frame.js';
import { attachWidget, redraw, widgetOf } from '../shown-widget.js';
import { ItemFlag } from './data.js';
import { DrawerFlag, ItemDrawer, TextDrawer } from './drawer.js';
import { ListModel, peekTexts } from './model.js';

export const ListFlag = {
  MultipleSelection: 0x1,
  IncrementalMatching: 0x4,
  Popout: 0x8,
  KeepModel: 0x40,
  ScrollBarSizeExcluded: 0x80,
  OwnWindow: 0x200,
  NoFirstLetterMatching: 0x400,
  EnterMarks: 0x2000,
  ShiftEnterMarks: 0x4000,
  Viewer: 0x8000,
} as const;

export const ViewFlag = {
  Emphasised: 0x2,
  Dimmed: 0x4,
  HasMatcherCursor: 0x8,
  DisableRedraw: 0x10,
  PaintedSelection: 0x20,
} as const;

export const ListEvent = {
  EnterKeyPressed: 0,
  ItemClicked: 1,
  ItemDoubleClicked: 2,
  EditingStarted: 4,
  EditingStopped: 5,
  PenDownOnItem: 6,
  ItemDragged: 7,
} as const;

const PANICS = { noView: 3, badCurrentIndex: 5, badHeight: 10 } as const;

export function listPanic(reason: keyof typeof PANICS, detail: string): Panic {
  return new Panic('EIKON-LISTBOX', PANICS[reason], detail);
}

const NONE = -1;

export class ListObserver extends GuestObject.extend('MEikListBoxObserver') {}

export const owners = new HostState<ListBox>('CListBoxView');
/** A view that lays its items out as a grid says how, each time that the list is brought up to date. */
export const arrangers = new HostState<() => void>('CListBoxView');

export class ListBoxView extends CBase.extend('CListBoxView', {
  viewFlags: ['iFlags', int32],
  drawer: ['iItemDrawer', pointerTo(() => ItemDrawer)],
  model: ['iModel', pointerTo(() => ListModel)],
  dataWidth: ['iDataWidth', int32],
  sidewaysOffset: ['iHScrollOffset', int32],
  top: ['iTopItemIndex', int32],
  bottom: ['iBottomItemIndex', int32],
  current: ['iCurrentItemIndex', int32],
  itemHeight: ['iItemHeight', int32],
  win: ['iWin', pointerTo(() => WsWindow)],
  gc: ['iGc', pointerTo(() => WindowGc)],
  viewRect: ['iViewRect', TRect],
  emptyText: ['iListEmptyText', pointerTo(() => Des16)],
  marks: ['iSelectionIndexes', pointerTo(() => FixedArray)],
}) {
  get owner(): ListBox {
    return owners.of(this);
  }

  setViewFlag(flag: number, isOn: number): void {
    this.viewFlags = isOn ? this.viewFlags | flag : this.viewFlags & ~flag;
  }
}

export interface ListState {
  count: number;
  /** The texts that the model has given since it last changed. */
  readonly texts: Map<number, string>;
  /** One of Avkon's styles, if its class has one. */
  style?: ListStyle;
  /** What the application has changed of that. */
  restyle?: (style: ListStyle) => ListStyle;
  inPopup: boolean;
  /** It is no control of the application's, and only serves a view. */
  isForViewAlone?: boolean;
  /** The ends of the run of items that is being marked. */
  run?: { readonly anchor: number; readonly end: number };
  matcherPosition?: number;
  didMatch?: boolean;
  /** Of the last key. */
  modifiers?: number;
  itemsInLine?: number;
  /** Below the view, where no whole row fits. */
  spareHeight: number;
  readonly observers: Readonly<Record<'ItemChange' | 'Selection', Observers>>;
  /** The item that the stylus went down on, and whether it was the current one before that. */
  press?: { readonly index: number; readonly y: number; readonly wasCurrent: boolean; isDrag: boolean };
  /** The scroll bar as it was when the stylus went down on it. */
  barPress?: { readonly bar: ScrollBar; readonly y: number };
}

const states = new HostState<ListState>('CEikListBox');

export class ListBox extends Control.extend('CEikListBox', {
  listFlags: ['iListBoxFlags', int32],
  viewOrNull: ['iView', pointerTo(() => ListBoxView)],
  drawer: ['iItemDrawer', pointerTo(() => ItemDrawer)],
  model: ['iModel', pointerTo(() => ListModel)],
  itemHeight: ['iItemHeight', int32],
  scrollBarFrame: ['iSBFrame', pointerTo(() => ScrollBarFrame)],
  keepsScrollBarFrame: ['iSBFrameOwned', int32],
  requiredRows: ['iRequiredHeightInNumOfItems', int32],
  launchingButton: ['iLaunchingButton', pointerTo(() => Control)],
  observer: ['iListBoxObserver', pointerTo(() => ListObserver)],
}) {
  override construct(): this {
    super.construct();
    const observers = { ItemChange: new Observers(), Selection: new Observers() };
    const state = states.set(this, { count: 0, texts: new Map(), inPopup: false, spareHeight: 0, observers });
    attachWidget(this, new ListView(currentLook(this.guest), LIST_STYLES.plain, this.itemsFrom(state)));
    this.state.describe = () => this.describe();
    return this;
  }

  get listState(): ListState {
    return states.of(this);
  }

  get list(): ListView {
    return widgetOf(this);
  }

  get view(): ListBoxView {
    if (!this.viewOrNull) throw listPanic('noView', 'the list box has not been constructed: call ConstructL first');
    return this.viewOrNull;
  }

  get textDrawer(): TextDrawer | undefined {
    return TextDrawer.from(this.drawer);
  }

  get marks(): number[] {
    return this.viewOrNull?.marks?.words ?? [];
  }

  setStyle(style: ListStyle): void {
    this.listState.style = style;
    this.refreshStyle();
  }

  /** A list in a pop-up has the pop-up's rows and background, and a scroll bar whether it asked for one or not. */
  moveIntoPopupL(): void {
    this.listState.inPopup = true;
    (this.scrollBarFrame ??= ScrollBarFrame.createL(this)).showsVertical = true;
    this.refreshStyle();
  }

  *createViewL(): Task {
    if (this.viewOrNull) return;
    const { guest, model, drawer, coeEnv, win, listFlags } = this;
    const view = (this.viewOrNull = new ListBoxView(guest, yield* this.callVirtual('MakeViewClassInstanceL')));
    owners.set(view, this.as(ListBox));
    yield* view.callVirtual(
      'ConstructL',
      model,
      drawer,
      coeEnv.screen,
      coeEnv.rootWindow,
      win,
      this.rect,
      this.itemHeight,
    );
    if (!drawer) return;
    if (listFlags & ListFlag.MultipleSelection) drawer.drawsMarks = true;
    if (listFlags & ListFlag.Viewer) drawer.drawerFlags |= DrawerFlag.DisableHighlight;
    const { height } = yield* drawer.callVirtualFor(TSize, 'MinimumCellSize');
    if (!this.listState.style && height > 0) this.list.fixedRowHeight ??= height;
    yield* this.sync();
  }

  /** Asks the model how many items there are, and brings the widget and the view into line with it and each other. */
  *sync(): Task<ListView> {
    const { view, listState, list } = this;
    const cells = this.model ? yield* this.model.count() : 0;
    this.refreshStyle();
    arrangers.find(view)?.();
    const count = cells > list.scroller.first ? cells : 0;
    if (count !== listState.count) listState.texts.clear();
    listState.count = count;
    Object.assign(list, {
      hasScrollBar: this.scrollBarFrame?.showsVertical ?? false,
      highlights: !(this.listFlags & ListFlag.Viewer),
    });
    list.loops = list.highlights;
    Object.assign(list.scroller, { current: view.current, top: view.top });
    list.refresh();
    if (heightOf(list.rect) === 0) list.scroller.top = 0;
    this.store();
    return list;
  }

  /** After the widget has moved its highlight. */
  store(): void {
    const { scroller, rowHeight: itemHeight, viewRect, itemSize } = this.list;
    const { drawer } = this;
    Object.assign(this.view, {
      current: scroller.current,
      top: scroller.top,
      bottom: scroller.end - 1,
      itemHeight,
      viewRect,
    });
    this.itemHeight = itemHeight;
    if (drawer) drawer.cellSize = itemSize;
    if (drawer?.listData) drawer.listData.data.itemSize = itemSize;
  }

  /** After any change to how it is laid out. */
  *refresh(): Task {
    if (this.viewOrNull) yield* this.sync();
    redraw(this);
  }

  setArea(area: Rect): Task {
    this.list.area = area;
    return this.refresh();
  }

  /** The model's items have changed. */
  *itemsChanged(): Task {
    this.listState.texts.clear();
    yield* this.sync();
    redraw(this);
  }

  /** -1 if the list is empty. */
  *currentIndex(): Task<number> {
    const { current } = this.view;
    return this.model && current < (yield* this.model.count()) ? current : NONE;
  }

  *setCurrentIndex(index: number): Task {
    const count = this.model ? yield* this.model.count() : 0;
    // Programs for Symbian 6 and 7 go to the item before the one that they deleted, even if it was the only one.
    if (count === 0 && index === NONE && this.guest.abi === 'eka1') return;
    if (index !== 0 && (index < 0 || index >= count))
      throw listPanic('badCurrentIndex', `item ${index} in a list of ${count}`);
    this.view.current = index;
    yield* this.sync();
    redraw(this);
  }

  *setMarks(indexes: readonly number[]): Task {
    const marks = this.view.marks!;
    marks.reset();
    if (indexes.length > 0) yield* marks.insertL(0, new Uint8Array(Int32Array.from(indexes).buffer));
    redraw(this);
  }

  *mark(index: number, isMarked = !this.marks.includes(index)): Task {
    const { flags = 0 } = this.drawer ? yield* this.drawer.propertiesOf(index) : {};
    if (isMarked && (this.marks.includes(index) || flags & ItemFlag.SelectionHidden)) return;
    yield* this.setMarks(isMarked ? [...this.marks, index] : this.marks.filter((each) => each !== index));
  }

  *reportListEventL(event: number): Task {
    yield* this.callVirtual('ReportListBoxEventL', event);
  }

  private refreshStyle(): void {
    const { style: usual, restyle, inPopup } = this.listState;
    const style = usual && restyle ? restyle(usual) : usual;
    const drawer = this.textDrawer;
    if (drawer && style) drawer.dataL.data.style = style;
    if (drawer?.listData) drawer.listData.data.control ??= this;
    const shown = style ?? drawer?.listData?.style ?? LIST_STYLES.plain;
    this.list.style = inPopup ? { ...shown, inPopup } : shown;
    // In a list where Select marks, a marked item's first icon becomes icon 0: the ticked box.
    if (drawer && drawer.markColumn < 0 && this.listFlags & ListFlag.EnterMarks && shown.columns[0] === 'icon')
      drawer.markWithFirstIcon(0);
  }

  private itemsFrom(state: ListState, texts?: readonly string[]): ListItems {
    const marks = new Set(texts && this.marks);
    return {
      get count() {
        return state.count;
      },
      rowAt: (index) => ({
        columns: (texts?.[index] ?? state.texts.get(index) ?? '').split('\t'),
        iconFor: () => undefined,
      }),
      isMarked: (index) => marks.has(index),
    };
  }

  /** Applications often pass keys to a list without giving it the focus, so it always counts as having it. */
  private describe(): WidgetDescription[] {
    const { list, listState, model } = this;
    const peeked = listState.count > listState.texts.size && model ? peekTexts(model) : undefined;
    list.items = this.itemsFrom(listState, peeked ?? []);
    list.focused = true;
    return list.describe();
  }
}
