// How a list box's view draws: the background, then each item in view through the application's virtual functions.
import { type Task, TPoint } from '../../../abi/index.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { findBackground } from '../../cone/drawing.js';
import { required } from '../../cone/panics.js';
import type { WindowGc } from '../../ws32/window-gc.js';
import { redraw } from '../shown-widget.js';
import { paintWith } from './data.js';
import { type ListBox, type ListBoxView, ViewFlag } from './list-box.js';

/** A model of the application's own is asked for all its texts only if there are no more than this. */
const MOST_PREFETCHED = 100;

/** Runs `draw` if the list's window is being drawn. At any other time the list is drawn when the application waits. */
export function* whenDrawing({ owner, gc, drawer }: ListBoxView, draw: (gc: WindowGc) => Task | void): Task {
  const window = owner.listState.isForViewAlone ? owner.window : owner.systemGc.window;
  if (!window || (owner.win && window !== owner.window)) return redraw(owner);
  const context = required(gc, 'the view has no graphics context');
  context.state.target = window;
  if (drawer) drawer.gc = context;
  const task = draw(context);
  if (task) yield* task;
}

/** Steps cannot call the model, so what they may ask about is fetched while the application runs. */
function* rememberTexts({ listState: { texts, count }, list, model, textDrawer, guest }: ListBox): Task {
  const { first } = list.scroller;
  const fetchesAll = texts.size === 0 && count <= MOST_PREFETCHED;
  const wanted = fetchesAll ? Array.from({ length: count - first }, (_, offset) => first + offset) : list.shown;
  const source = textDrawer?.model ?? guest.view(TextSource, yield* model!.callVirtual('MatchableTextArray'));
  const known = source instanceof TextSource ? yield* source.count() : count;
  for (const index of wanted) if (source && index < known) texts.set(index, yield* source.text(index));
}

export function* drawList(view: ListBoxView, gc: WindowGc): Task {
  const { owner, drawer } = view;
  const list = yield* owner.sync();
  const { isSkinned = true, drawsBackground = true } = drawer?.listData?.data ?? {};
  list.backColor = isSkinned ? undefined : drawer?.backColor;
  list.hasBackground = drawsBackground && !findBackground(owner);
  gc.settings.clipRect = undefined;
  paintWith(gc, (canvas) => list.paintSurround(canvas));
  if (list.items.count === 0) return void (yield* view.callVirtual('DrawEmptyList', owner.rect));
  yield* rememberTexts(owner);
  if (!drawer) return;
  yield* drawer.callVirtual('SetViewRect', list.viewRect);
  yield* drawer.callVirtual('SetItemCellSize', list.itemSize);
  for (const index of list.shown) yield* view.callVirtual('DrawItem', index);
}

export function* drawItem(view: ListBoxView, gc: WindowGc, index: number): Task {
  const { owner, drawer, viewFlags } = view;
  const { list, marks } = owner;
  if (!drawer || index < list.scroller.first || index >= list.scroller.count) return;
  const at = yield* view.callVirtualFor(TPoint, 'ItemPos', index);
  const isEmphasised = (viewFlags & ViewFlag.Emphasised) !== 0;
  const isDimmed = owner.isDimmed || (viewFlags & ViewFlag.Dimmed) !== 0;
  gc.settings.clipRect = list.grid ? list.rect : list.viewRect;
  yield* drawer.callVirtual(
    'DrawItem',
    index,
    at,
    marks.includes(index),
    index === view.current,
    isEmphasised,
    isDimmed,
  );
  gc.settings.clipRect = undefined;
}

export function drawEmptyText(view: ListBoxView): Task {
  return whenDrawing(view, (gc) => paintWith(gc, (canvas) => view.owner.list.paintEmptyText(canvas)));
}
