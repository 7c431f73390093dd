// The navigation pane: a stack of decorators, each round a label, a picture, a volume or tabs, of which the top one shows.
import {
  bool32,
  declareExports,
  GuestObject,
  HostState,
  inherited,
  int32,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import type { Point, Rect } from '../../../graphics/geometry.js';
import { NavigationLabel } from '../../../ui/navigation.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { statusModelOf } from '../../eikcoctl/application/status-model.js';
import { constructFromResourceL } from '../../eikcoctl/resource-reading.js';
import { newControlL } from '../../eikcoctl/stock-controls.js';
import { readIcon } from '../../eikcore/resource-structures.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { AknControl } from '../akn-control.js';
import { NaviImage, NaviLabel, navigations } from './navigation-content.js';
import { BARE_NAVIGATION, NaviOverlay, ownNavigationExports } from './own-navigation.js';
import type { OwnedPicture } from './pictures.js';
import { TabGroup, TabObserver } from './tab-group.js';
import { PAINTED_BY_STATUS_PANE } from './title-pane.js';

/** CAknNavigationDecorator::TControlType, which a NAVI_DECORATOR resource also opens with. */
const Kind = { None: 0, Tabs: 1, Label: 2, Image: 3, Hint: 4, Volume: 6 } as const;
const ELeftButton = 1;
const [ENaviControlLayoutNormal, ENaviControlLayoutModeAutomatic] = [0x1, 0x400];

interface ContainerState {
  /** The top one last. Null is the empty pane that `PushDefaultL` adds. */
  stack: (Decorator | null)[];
  /** The one that the status pane's resource described, until the application asks for it and so takes it over. */
  fromResource?: Decorator;
  /** Made for the first control of the application's own. */
  overlay?: NaviOverlay;
}

const containers = new HostState<ContainerState>('CAknNavigationControlContainer');
const layouts = new HostState<{ style?: number; mode?: number }>('CAknNavigationDecorator');

class DecoratorObserver extends GuestObject.extend('MAknNaviDecoratorObserver') {}

export class Decorator extends AknControl.extend('CAknNavigationDecorator', {
  decorated: ['iDecoratedControl', pointerTo(() => Control)],
  container: ['iContainer', pointerTo(() => Control)],
  observer: ['iNaviDecoratorObserver', pointerTo(() => DecoratorObserver)],
  showsArrows: ['iNaviArrowsVisible', bool32],
  isLeftDimmed: ['iNaviArrowLeftDimmed', bool32],
  isRightDimmed: ['iNaviArrowRightDimmed', bool32],
  kind: ['iControlType', int32],
}) {
  get pane(): NaviContainer | undefined {
    return this.container?.isAlive ? this.container.as(NaviContainer) : undefined;
  }

  /** What it decorates, if the application wrote that and it has no window to show itself in. */
  get ownControl(): Control | null {
    const { decorated } = this;
    return decorated?.isAlive && !navigations.find(decorated) && !decorated.ownsWindow ? decorated : null;
  }

  *tapL(point: Point, pane: Rect): Task {
    const { decorated, observer, showsArrows } = this;
    const navigation = decorated && navigations.find(decorated);
    const isRight = 2 * point.x >= pane.left + pane.right;
    if (navigation?.onTap) yield* navigation.onTap(point, pane);
    else if (observer && showsArrows && !(isRight ? this.isRightDimmed : this.isLeftDimmed)) {
      yield* observer.callVirtual('HandleNaviDecoratorEventL', isRight);
    }
  }
}

export class NaviContainer extends AknControl.extend('CAknNavigationControlContainer') {
  get held(): ContainerState {
    return containers.find(this) ?? containers.set(this, { stack: [] });
  }

  get top(): Decorator | null {
    return this.held.stack.at(-1) ?? null;
  }

  /** One that is on the stack already moves to the top. */
  push(decorator: Decorator | null): void {
    this.remove(decorator);
    this.held.stack.push(decorator);
    this.show();
  }

  /** Before a decorator from the application goes on the stack. */
  *prepareL(decorator: Decorator): Task {
    const [own, model] = [decorator.ownControl, statusModelOf(this)];
    if (!own || !model) return;
    const { guest, held } = this;
    held.overlay ??= guest.cleanup.popped(guest.cleanup.push(guest.createL(NaviOverlay)).constructL(model));
    if (!own.win) yield* own.callVirtual('SetContainerWindowL', this);
    yield* held.overlay.layOutL(own, model);
  }

  remove(decorator: Decorator | null): void {
    this.held.stack = this.held.stack.filter((each) => each?.address !== decorator?.address);
    this.show();
  }

  show(): void {
    const { top } = this;
    const own = top?.ownControl ?? null;
    const navigation = own ? BARE_NAVIGATION : top?.decorated ? navigations.find(top.decorated)?.content : undefined;
    this.held.overlay?.show(own);
    if (top && navigation instanceof NavigationLabel) {
      navigation.isHint = top.kind === Kind.Hint;
      navigation.arrows = { left: top.showsArrows && !top.isLeftDimmed, right: top.showsArrows && !top.isRightDimmed };
    }
    statusModelOf(this)?.update({ navigation, onTap: top ? (point, pane) => top.tapL(point, pane) : undefined });
  }

  /** It takes `control` over, even if it leaves. `fill` gives the control its contents. */
  *decorateL<Held extends Control>(
    control: Held,
    kind: number,
    fill?: (control: Held) => Task | void,
  ): Task<Decorator> {
    const { guest } = this;
    guest.cleanup.push(control);
    const decorator = Object.assign(guest.createL(Decorator).construct(), {
      decorated: control,
      container: this,
      kind,
    });
    guest.cleanup.pop();
    guest.cleanup.push(decorator);
    yield* decorator.setContainerWindowL(this);
    yield* control.callVirtual('SetContainerWindowL', decorator);
    yield* fill?.(control) ?? [];
    return guest.cleanup.popped(decorator);
  }

  tabsL(reader?: GuestResourceReader, observer: TabObserver | null = null): Task<Decorator> {
    const group = Object.assign(this.guest.createL(TabGroup).construct(), { observer });
    return this.decorateL(group, Kind.Tabs, () => reader && group.readL(reader));
  }

  labelL(kind: number, text: string): Task<Decorator> {
    return this.decorateL(Object.assign(this.guest.createL(NaviLabel).construct(), { text }), kind);
  }

  /** It shows until it is deleted. */
  *pushHintL(text: string): Task<Decorator> {
    const decorator = yield* this.labelL(Kind.Hint, text);
    this.push(decorator);
    return decorator;
  }

  imageL(change: (picture: OwnedPicture) => Task): Task<Decorator> {
    return this.decorateL(this.guest.createL(NaviImage).construct(), Kind.Image, ({ picture }) => change(picture));
  }

  /** From the structure that follows the type in a NAVI_DECORATOR. */
  *readL(kind: number, reader: GuestResourceReader): Task<Decorator | null> {
    if (kind === Kind.None) return null;
    if (kind === Kind.Tabs) return yield* this.tabsL(reader);
    if (kind === Kind.Image) return yield* this.imageL((picture) => picture.loadL(reader.read(readIcon)));
    return yield* this.labelL(
      kind,
      reader.read((fields) => fields.ltext()),
    );
  }
}

function readDecoratorL(pane: NaviContainer, reader: GuestResourceReader): Task<Decorator | null> {
  return pane.readL(
    reader.read((fields) => fields.i16()),
    reader,
  );
}

const { method, func, inert, declarations } = declareExports({
  CAknNavigationControlContainer: NaviContainer,
  CAknNavigationDecorator: Decorator,
  CCoeControl: Control,
  CFbsBitmap: FbsBitmap,
  MAknNaviDecoratorObserver: DecoratorObserver,
  MAknTabObserver: TabObserver,
  TResourceReader: GuestResourceReader,
});

const PANE = 'CAknNavigationControlContainer';
const DECORATOR = 'CAknNavigationDecorator';

method(`${PANE}::${PANE}()`, (pane) => pane.construct());
method(`${PANE}::ConstructL()`, (pane) => pane.show());
method(`${PANE}::~${PANE}()`, function* ({ held }, guest) {
  yield* guest.delete(held.fromResource);
  yield* guest.delete(held.overlay);
});
method(`${PANE}::ConstructNavigationDecoratorFromResourceL(TResourceReader&)`, readDecoratorL);

method(`${PANE}::ConstructFromResourceL(TResourceReader&)`, function* (pane, reader) {
  const decorator = yield* readDecoratorL(pane, reader);
  if (decorator) pane.push((pane.held.fromResource = decorator));
});

method(`${PANE}::ResourceDecorator()`, ({ held }) => {
  const { fromResource = null } = held;
  held.fromResource = undefined;
  return fromResource;
});

method(`${PANE}::CreateTabGroupL()`, (pane) => pane.tabsL());
method(`${PANE}::CreateTabGroupL(MAknTabObserver*)`, (pane, observer) => pane.tabsL(undefined, observer));
method(`${PANE}::CreateTabGroupL(TResourceReader&)`, (pane, reader) => pane.tabsL(reader));
method(`${PANE}::CreateTabGroupL(TResourceReader&, MAknTabObserver*)`, (pane, reader, observer) =>
  pane.tabsL(reader, observer),
);
method(`${PANE}::CreateNavigationLabelL(TDesC16 const&)`, (pane, { text }) => pane.labelL(Kind.Label, text));
method(`${PANE}::CreateNavigationLabelL(TResourceReader&)`, (pane, reader) => pane.readL(Kind.Label, reader));
method(`${PANE}::CreateMessageLabelL(TDesC16 const&)`, (pane, { text }) => pane.labelL(Kind.Hint, text));
method(`${PANE}::CreateMessageLabelL(TResourceReader&)`, (pane, reader) => pane.readL(Kind.Hint, reader));
method(`${PANE}::CreateNavigationImageL(TResourceReader&)`, (pane, reader) => pane.readL(Kind.Image, reader));
method(`${PANE}::CreateNavigationImageL(CFbsBitmap const*, CFbsBitmap const*)`, (pane, bitmap, mask) =>
  pane.imageL((picture) => picture.adopt(bitmap, mask)),
);
method(`${PANE}::CreateVolumeIndicatorL(int)`, function* (pane, resourceId, guest) {
  const volume = yield* newControlL(guest, 'CAknVolumeControl');
  return yield* pane.decorateL(volume, Kind.Volume, () => constructFromResourceL(volume, resourceId));
});
method(`${PANE}::PushL(${DECORATOR}&)`, function* (pane, decorator) {
  yield* pane.prepareL(decorator);
  pane.push(decorator);
});
method(`${PANE}::PushDefaultL(int)`, (pane) => pane.push(null));
method(`${PANE}::Pop()`, (pane) => pane.remove(pane.top));
method(`${PANE}::Pop(${DECORATOR}*)`, (pane, decorator) => pane.remove(decorator));
method(`${PANE}::Top()`, (pane) => pane.top);
method(`${PANE}::Top(int) const`, (pane) => pane.top);
// Our navigation pane has one width.
inert(`${PANE}::SetPreferredNaviDecoratorLayoutStyle(int)`);

method(`${PANE}::ReplaceL(${DECORATOR}&, ${DECORATOR}&)`, function* (pane, old, replacement) {
  yield* pane.prepareL(replacement);
  const index = pane.held.stack.findIndex((each) => each?.address === old.address);
  if (index >= 0) pane.held.stack[index] = replacement;
  pane.show();
  return index;
});

func(`${DECORATOR}::NewL(${PANE}*, CCoeControl*, ${DECORATOR}::TControlType)`, (container, decorated, kind, guest) =>
  Object.assign(guest.createL(Decorator).construct(), { container, decorated, kind }),
);

method(`${DECORATOR}::~${DECORATOR}()`, function* (decorator, guest) {
  const { pane } = decorator;
  if (pane?.held.fromResource?.address === decorator.address) pane.held.fromResource = undefined;
  pane?.remove(decorator);
  yield* guest.delete(decorator.decorated);
});

method(`${DECORATOR}::DecoratedControl()`, (decorator) => decorator.decorated);
method(`${DECORATOR}::ControlType() const`, (decorator) => decorator.kind);
method(`${DECORATOR}::SetControlType(${DECORATOR}::TControlType)`, (decorator, kind) => void (decorator.kind = kind));
method(
  `${DECORATOR}::SetNaviDecoratorObserver(MAknNaviDecoratorObserver*)`,
  (decorator, observer) => void (decorator.observer = observer),
);
method(`${DECORATOR}::ScrollButtonVisible() const`, (decorator) => decorator.showsArrows);

method(`${DECORATOR}::MakeScrollButtonVisible(int)`, (decorator, on) => {
  decorator.showsArrows = on !== 0;
  decorator.pane?.show();
});

method(`${DECORATOR}::SetScrollButtonDimmed(${DECORATOR}::TScrollButton, int)`, (decorator, button, on) => {
  decorator[button === ELeftButton ? 'isLeftDimmed' : 'isRightDimmed'] = on !== 0;
  decorator.pane?.show();
});

method(`${DECORATOR}::IsScrollButtonDimmed(${DECORATOR}::TScrollButton) const`, (decorator, button) =>
  button === ELeftButton ? decorator.isLeftDimmed : decorator.isRightDimmed,
);

// Our status pane has one width for its contents.
method(
  `${DECORATOR}::NaviControlLayoutStyleSupported(${DECORATOR}::TAknNaviControlLayoutStyle)`,
  (_decorator, style) => style === ENaviControlLayoutNormal,
);
method(
  `${DECORATOR}::NaviControlLayoutStyle()`,
  (decorator) => layouts.find(decorator)?.style ?? ENaviControlLayoutNormal,
);
method(
  `${DECORATOR}::NaviControlLayoutMode()`,
  (decorator) => layouts.find(decorator)?.mode ?? ENaviControlLayoutModeAutomatic,
);
method(`${DECORATOR}::SetNaviControlLayoutStyle(${DECORATOR}::TAknNaviControlLayoutStyle)`, (decorator, style) => {
  layouts.set(decorator, { ...layouts.find(decorator), style });
});
method(`${DECORATOR}::SetNaviControlLayoutMode(${DECORATOR}::TAknNaviControlLayoutMode)`, (decorator, mode) => {
  layouts.set(decorator, { ...layouts.find(decorator), mode });
});

const CONTROL_EVENT = 'HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)';

export const navigationPaneExports = [
  ...declarations,
  ...ownNavigationExports,
  ...doNothing(PANE, CONTROL_EVENT),
  ...doNothing(DECORATOR, CONTROL_EVENT, 'ConstructL()'),
  ...inherited(PANE, ...PAINTED_BY_STATUS_PANE, 'MopSupplyObject(TTypeUid)'),
  ...inherited(DECORATOR, ...PAINTED_BY_STATUS_PANE),
];
