// CAknTabGroup: a row of tabs, usually in the navigation pane.
import { declareExports, GuestObject, HostState, inherited, type Task } from '../../../abi/index.js';
import { contains, type Point, type Rect } from '../../../graphics/geometry.js';
import { KErrArgument } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { EventType, PointerAction } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { type Tab, Tabs } from '../../../ui/navigation.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control, ControlEvent } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { currentLook, paintControl } from '../../cone/widget-control.js';
import { statusModelOf } from '../../eikcoctl/application/status-model.js';
import { readTab, readTabGroup, type Tab as TabResource } from '../../eikcore/resource-structures.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { TPointerEvent } from '../../ws32/event.js';
import { AknControl } from '../akn-control.js';
import { avkonPanic } from '../panics.js';
import { navigations, repaintNavigation } from './navigation-content.js';
import { OwnedPicture } from './pictures.js';

/** How many tabs share the pane at each of the standard widths, EAknTabWidthWith... */
const SLOTS_BY_WIDTH = new Map([
  [107, 1],
  [36, 2],
  [74, 2],
  [22, 3],
  [67, 3],
  [18, 4],
]);

interface OwnTab extends Tab {
  readonly id: number;
  readonly picture: OwnedPicture;
  isDimmed: boolean;
}

const states = new HostState<{ readonly row: Tabs<OwnTab>; observer?: TabObserver | null }>('CAknTabGroup');

export class TabObserver extends GuestObject.extend('MAknTabObserver') {}

export class TabGroup extends AknControl.extend('CAknTabGroup') {
  override construct(): this {
    const { row } = states.set(this, { row: new Tabs() });
    navigations.set(this, { content: row, onTap: (point, pane) => this.tapL(point, pane) });
    super.construct().state.describe = () => row.describe(this.rect);
    return this;
  }

  get row(): Tabs<OwnTab> {
    return states.of(this).row;
  }

  set observer(observer: TabObserver | null) {
    states.of(this).observer = observer;
  }

  indexOf(id: number): number {
    return this.row.tabs.findIndex((tab) => tab.id === id);
  }

  tabAt(index: number): OwnTab {
    const tab = this.row.tabs[index];
    if (!tab) throw avkonPanic('outOfRange', `there is no tab ${index} of ${this.row.tabs.length}`);
    return tab;
  }

  tabForL(id: number): OwnTab {
    if (this.indexOf(id) < 0) throw new Leave(KErrArgument);
    return this.tabAt(this.indexOf(id));
  }

  addTab(id: number): OwnTab {
    const tab = { id, text: '', picture: new OwnedPicture(this.guest), isDimmed: false };
    this.row.tabs.push(tab);
    return tab;
  }

  /** Gives a tab its text, and its picture by way of `changePicture`. */
  *fillL(tab: OwnTab, text: string, changePicture: (picture: OwnedPicture) => Task): Task {
    tab.text = text;
    yield* changePicture(tab.picture);
    tab.icon = tab.picture.icon;
    this.repaint();
  }

  fillFromResourceL(tab: OwnTab, { text, icon }: TabResource): Task {
    return this.fillL(tab, text, (picture) => picture.loadL(icon));
  }

  *readL(reader: GuestResourceReader): Task {
    const { width, active, tabs } = reader.read(readTabGroup);
    this.setWidth(width);
    for (const tab of tabs) yield* this.fillFromResourceL(this.addTab(tab.id), tab);
    if (active in tabs) this.activate(active);
  }

  setWidth(width: number): void {
    this.row.slots = SLOTS_BY_WIDTH.get(width) ?? this.row.slots;
    this.repaint();
  }

  /** A tab that does not exist is ignored. */
  activate(index: number): void {
    if (!(index in this.row.tabs)) return;
    this.row.active = index;
    this.repaint();
  }

  repaint(): void {
    if (statusModelOf(this)) repaintNavigation(this);
    else if (this.isReadyToDraw) this.window.invalidate(this.rect);
  }

  /** Moves to the next tab in that direction that is not dimmed. False if there is none. */
  *stepL(step: number): Task<boolean> {
    const { tabs, active } = this.row;
    let index = active + step;
    while (tabs[index]?.isDimmed) index += step;
    if (index in tabs) yield* this.chooseL(index);
    return index in tabs;
  }

  *tapL({ x, y }: Point, pane: Rect): Task {
    const items = this.row.describe(pane)[0].items ?? [];
    const index = items.findIndex(({ rect }) => rect && contains(rect, x, y));
    if (index < 0) yield* this.stepL(2 * x < pane.left + pane.right ? -1 : 1);
    else if (index !== this.row.active && !this.tabAt(index).isDimmed) yield* this.chooseL(index);
  }

  private *chooseL(index: number): Task {
    const { observer } = states.of(this);
    this.activate(index);
    yield* this.reportEventL(ControlEvent.StateChanged);
    if (observer) yield* observer.callVirtual('TabChangedL', index);
  }
}

function* newLC(parent: Control): Task<TabGroup> {
  const { guest } = parent;
  const group = guest.cleanup.push(guest.createL(TabGroup).construct());
  yield* group.setContainerWindowL(parent);
  return group;
}

const { method, func, inert, declarations } = declareExports({
  CAknTabGroup: TabGroup,
  CCoeControl: Control,
  CFbsBitmap: FbsBitmap,
  MAknTabObserver: TabObserver,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method('CAknTabGroup::CAknTabGroup()', (group) => group.construct());
func('CAknTabGroup::NewLC(CCoeControl const&)', newLC);
func('CAknTabGroup::NewL(CCoeControl const&)', function* (parent, guest) {
  return guest.cleanup.popped(yield* newLC(parent));
});

method('CAknTabGroup::~CAknTabGroup()', function* ({ row }) {
  for (const { picture } of row.tabs) yield* picture.adopt();
});

for (const verb of ['Add', 'Replace'] as const) {
  const tabFor = (group: TabGroup, id: number): OwnTab => (verb === 'Add' ? group.addTab(id) : group.tabForL(id));
  method(`CAknTabGroup::${verb}TabL(int, TDesC16 const&)`, (group, id, { text }) =>
    group.fillL(tabFor(group, id), text, (picture) => picture.adopt()),
  );
  method(`CAknTabGroup::${verb}TabL(int, CFbsBitmap const*, CFbsBitmap const*)`, (group, id, bitmap, mask) =>
    group.fillL(tabFor(group, id), '', (picture) => picture.adopt(bitmap, mask)),
  );
  method(
    `CAknTabGroup::${verb}TabL(int, TDesC16 const&, CFbsBitmap const*, CFbsBitmap const*)`,
    (group, id, { text }, bitmap, mask) =>
      group.fillL(tabFor(group, id), text, (picture) => picture.adopt(bitmap, mask)),
  );
  method(`CAknTabGroup::${verb}TabL(TResourceReader&)`, (group, reader) => {
    const tab = reader.read(readTab);
    return group.fillFromResourceL(tabFor(group, tab.id), tab);
  });
}

method('CAknTabGroup::ReplaceTabTextL(int, TDesC16 const&)', (group, id, { text }) => {
  group.tabForL(id).text = text;
  group.repaint();
});

method('CAknTabGroup::DeleteTabL(int)', function* (group, id) {
  const { row } = group;
  yield* group.tabForL(id).picture.adopt();
  const index = group.indexOf(id);
  row.tabs.splice(index, 1);
  row.active = Math.max(0, Math.min(row.active - (index < row.active ? 1 : 0), row.tabs.length - 1));
  group.repaint();
});

method('CAknTabGroup::ActiveTabIndex() const', ({ row }) => (row.tabs.length > 0 ? row.active : -1));
method('CAknTabGroup::ActiveTabId() const', ({ row }) => row.tabs[row.active]?.id ?? -1);
method('CAknTabGroup::SetActiveTabByIndex(int)', (group, index) => group.activate(index));
method('CAknTabGroup::SetActiveTabById(int)', (group, id) => group.activate(group.indexOf(id)));
method('CAknTabGroup::TabCount() const', ({ row }) => row.tabs.length);
method('CAknTabGroup::TabIndexFromId(int) const', (group, id) => group.indexOf(id));
method('CAknTabGroup::TabIdFromIndex(int) const', (group, index) => group.tabAt(index).id);
method('CAknTabGroup::DimTab(int, int)', (group, id, on) => void (group.tabAt(group.indexOf(id)).isDimmed = on !== 0));
method('CAknTabGroup::IsTabDimmed(int) const', (group, id) => group.tabAt(group.indexOf(id)).isDimmed);
method('CAknTabGroup::SetTabFixedWidthL(int)', (group, width) => group.setWidth(width));
method('CAknTabGroup::SetObserver(MAknTabObserver*)', (group, observer) => void (group.observer = observer));
method('CAknTabGroup::HandleNaviDecoratorEventL(int)', (group, event) => group.stepL(event === 0 ? -1 : 1));
method('CAknTabGroup::Draw(TRect const&) const', (group) =>
  paintControl(group, (canvas) => group.row.paint(canvas, group.rect)),
);
// A tab's picture is always drawn in its own colours.
inert('CAknTabGroup::SetTabMultiColorMode(int, int)');

method('CAknTabGroup::MinimumSize() -> TSize', (_group, guest) => {
  const { screen, navigationHeight } = currentLook(guest);
  return { width: screen.width >> 1, height: navigationHeight };
});

method(
  'CAknTabGroup::OfferKeyEventL(TKeyEvent const&, TEventCode)',
  (group, { code }, type) =>
    type === EventType.Key && (code === Key.Left || code === Key.Right) && group.stepL(code === Key.Left ? -1 : 1),
);

method('CAknTabGroup::HandlePointerEventL(TPointerEvent const&)', function* (group, { action, position }) {
  if (action === PointerAction.Up) yield* group.tapL(position, group.rect);
});

export const tabGroupExports = [
  ...declarations,
  ...doNothing(
    'CAknTabGroup',
    'PrepareContext(CWindowGc&) const',
    'HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)',
    'Reserved1()',
    'Reserved2()',
    'Reserved3()',
  ),
  ...inherited(
    'CAknTabGroup',
    'SizeChanged()',
    'FocusChanged(TDrawNow)',
    'CountComponentControls() const',
    'ComponentControl(int) const',
    'HandleResourceChange(int)',
    'ExtensionInterface(TUid)',
    'GetColorUseListL(CArrayFix<TCoeColorUse>&) const',
  ),
];
