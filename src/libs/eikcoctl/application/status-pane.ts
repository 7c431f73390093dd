// CEikStatusPane: the top of the screen, whose title, context and navigation panes an application may fill.
import { CBase, declareExports, GuestObject, HostState, int32, pointerTo, type Task } from '../../../abi/index.js';
import { contains, EMPTY_RECT, intersects, type Rect, sameRect } from '../../../graphics/geometry.js';
import { KErrNotFound } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { PointerAction } from '../../../services/display/events.js';
import type { StatusPane as StatusWidget } from '../../../ui/status-pane.js';
import { ContextPane } from '../../avkon/application/context-pane.js';
import { NaviContainer } from '../../avkon/application/navigation-pane.js';
import { TitlePane } from '../../avkon/application/title-pane.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import type { CoeEnv } from '../../cone/env.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { openResourceLC } from '../../cone/resource-exports.js';
import { systemFileOf } from '../../cone/system-resources/index.js';
import { readStatusPaneModel } from '../../eikcore/resource-structures.js';
import { implementedBy } from '../../gdi/shared-exports.js';
import { TPointerEvent } from '../../ws32/event.js';
import { R_AVKON_STATUS_PANE_LAYOUT_USUAL, StatusControl, StatusModel, statusModelOf } from './status-model.js';

const NAVIGATION_PANE = 0x100059bd;
/** The panes that an application owns, by UID. */
const OWN_PANES = new Map([
  [0x100059bb, { view: ContextPane, rect: (widget: StatusWidget): Rect => widget.contextRect, isInSmallLayout: false }],
  [0x100059bc, { view: TitlePane, rect: (widget: StatusWidget): Rect => widget.titleRect, isInSmallLayout: false }],
  [
    NAVIGATION_PANE,
    { view: NaviContainer, rect: (widget: StatusWidget): Rect => widget.navigationRect, isInSmallLayout: true },
  ],
]);
/** Signal, battery and indicators. */
const SYSTEM_PANES = [0x100059b9, 0x100059ba, 0x100059be];
const Capability = { Present: 1, AppOwned: 2, InCurrentLayout: 4 };

interface PaneState {
  readonly control: StatusControl;
  /** Each is made when it is first asked for. */
  readonly controls: Map<number, Control>;
  isDimmed?: boolean;
  isFaded?: boolean;
}

const states = new HostState<PaneState>('CEikStatusPane');

export class StatusPaneObserver extends GuestObject.extend('MEikStatusPaneObserver') {}

export class StatusPane extends CBase.extend('CEikStatusPane', {
  flags: ['iFlags', int32],
  observer: ['iObserver', pointerTo(() => StatusPaneObserver)],
}) {
  get state(): PaneState {
    return states.of(this);
  }

  get model(): StatusModel {
    return statusModelOf(this.state.control)!;
  }

  reduce(rect: Rect): Rect {
    const taken = this.model.rect;
    return intersects(rect, taken) ? { ...rect, top: taken.bottom } : rect;
  }

  rectOfL(uid: number): Rect {
    if (!OWN_PANES.has(uid) && !SYSTEM_PANES.includes(uid)) throw new Leave(KErrNotFound);
    return OWN_PANES.get(uid)?.rect(this.model.widget) ?? EMPTY_RECT;
  }

  *controlL(uid: number): Task<Control> {
    const { controls } = this.state;
    const view = OWN_PANES.get(uid)?.view;
    if (!view) throw new Leave(KErrNotFound);
    const known = controls.get(uid);
    if (known) return known;
    const control = this.guest.createL<Control>(view).construct();
    yield* this.placeL(uid, control);
    if (control instanceof TitlePane) control.setDefaultTextL();
    return control;
  }

  /** Undefined if the application has swapped a control of its own into that pane. */
  *navigationPaneL(): Task<NaviContainer | undefined> {
    const control = yield* this.controlL(NAVIGATION_PANE);
    return control instanceof NaviContainer ? control : undefined;
  }

  *placeL(uid: number, control: Control): Task {
    this.state.controls.set(uid, control);
    yield* control.callVirtual('SetContainerWindowL', this.state.control);
    yield* control.setRect(this.rectOfL(uid));
    control.setFlag('isActivated', true);
  }

  /** Tells the observer if that leaves the application more or less room. */
  *change(changes: Parameters<StatusModel['update']>[0]): Task {
    const { model, observer } = this;
    const before = model.rect;
    model.update(changes);
    for (const [uid, control] of this.state.controls) yield* control.setRect(this.rectOfL(uid));
    if (observer && !sameRect(before, model.rect)) yield* observer.callVirtual('HandleStatusPaneSizeChange');
  }
}

/** `resourceId` is a STATUS_PANE_APP_MODEL or 0. Many applications give one of Avkon's layouts instead. */
export function* createStatusPaneL(
  env: CoeEnv,
  defaults: StatusModel['defaults'],
  resourceId: number,
): Task<StatusPane> {
  const { guest } = env;
  const pane = guest.cleanup.push(guest.createL(StatusPane));
  const { control } = states.set(pane, { control: guest.createL(StatusControl).construct(), controls: new Map() });
  const model = new StatusModel(control, defaults);
  const isLayout = resourceId === 0 || systemFileOf(resourceId) !== undefined;
  const { layout, panes } = isLayout
    ? { layout: resourceId, panes: [] }
    : env.resources.parse(resourceId, readStatusPaneModel);
  model.update({ layout: layout || R_AVKON_STATUS_PANE_LAYOUT_USUAL });
  for (const { uid, resource } of panes) {
    if (!OWN_PANES.has(uid) || resource === 0 || systemFileOf(resource)) continue;
    const paneControl = yield* pane.controlL(uid);
    yield* paneControl.callVirtual('ConstructFromResourceL', openResourceLC(env, resource));
    yield* guest.cleanup.popAndDestroy();
  }
  return guest.cleanup.popped(pane);
}

const TYPES = {
  CCoeControl: Control,
  CEikStatusPaneBase: StatusPane,
  CEikStatusPane: StatusPane,
  CEikStatusPaneContainer: StatusControl,
  TPointerEvent,
};
const { method, inert, declarations } = declareExports(TYPES);
/** The virtuals that CEikStatusPane overrides. */
const both = declareExports(TYPES);

method('CEikStatusPane::~CEikStatusPane()', function* (pane, guest) {
  const state = states.find(pane);
  for (const control of [...(state?.controls.values() ?? []), state?.control]) yield* guest.delete(control);
});

both.method('CEikStatusPaneBase::MakeVisible(int)', (pane, on) => pane.change({ isVisible: on !== 0 }));
both.method('CEikStatusPaneBase::SetDimmed(int)', ({ state }, on) => void (state.isDimmed = on !== 0));
both.method('CEikStatusPaneBase::OkToChangeStatusPaneNow()', () => true);
both.method('CEikStatusPaneBase::HandleResourceChange(int)', (pane, type) =>
  type === ResourceChange.Layout ? pane.change({}) : undefined,
);

both.method('CEikStatusPaneBase::SetFaded(int)', ({ state }, on) => {
  if (!state.isFaded !== !on) state.control.window.setFaded((state.isFaded = on !== 0));
});

method('CEikStatusPaneBase::SwitchLayoutL(int)', (pane, layout) => pane.change({ layout }));
method('CEikStatusPaneBase::CurrentLayoutResId() const', ({ model }) => model.layout);
method('CEikStatusPaneBase::IsVisible() const', ({ model }) => model.isVisible);
method('CEikStatusPaneBase::IsDimmed() const', ({ state }) => state.isDimmed ?? false);
method('CEikStatusPaneBase::IsFaded() const', ({ state }) => state.isFaded ?? false);
method('CEikStatusPaneBase::IsTransparent() const', () => false);
method('CEikStatusPaneBase::SetFlags(int)', (pane, flags) => void (pane.flags = flags));
method('CEikStatusPaneBase::Flags() const', (pane) => pane.flags);
method('CEikStatusPaneBase::DrawNow()', ({ model }) => model.update());
method('CEikStatusPane::ApplyCurrentSettingsL()', ({ model }) => model.update());
method('CEikStatusPaneBase::ReduceRect(TRect&) const', (pane, rect) => void (rect.value = pane.reduce(rect.value)));
method('CEikStatusPaneBase::PaneRectL(TUid) const -> TRect', (pane, uid) => pane.rectOfL(uid));
method('CEikStatusPaneBase::ControlL(TUid) const', (pane, uid) => pane.controlL(uid));

method('CEikStatusPaneBase::ContainerControlL(TUid) const', (pane, uid) => {
  pane.rectOfL(uid);
  return pane.state.control;
});

method('CEikStatusPaneBase::SwapControlL(TUid, CCoeControl*)', function* (pane, uid, control) {
  const previous = yield* pane.controlL(uid);
  if (control) yield* pane.placeL(uid, control);
  return previous;
});

method('CEikStatusPaneBase::PaneCapabilities(TUid) const', ({ model: { style } }, uid) => {
  const own = OWN_PANES.get(uid);
  if (!own && !SYSTEM_PANES.includes(uid)) return 0;
  const isShown = style === 'usual' || (style === 'small' && own?.isInSmallLayout);
  return Capability.Present | (own ? Capability.AppOwned : 0) | (isShown ? Capability.InCurrentLayout : 0);
});

method('CEikStatusPaneContainer::HandlePointerEventL(TPointerEvent const&)', function* (control, { action, position }) {
  const { onTap, onTitleTap, widget } = statusModelOf(control)!;
  const { navigationRect, titleRect } = widget;
  if (action !== PointerAction.Up) return;
  if (onTap && contains(navigationRect, position.x, position.y)) yield* onTap(position, navigationRect);
  else if (onTitleTap && contains(titleRect, position.x, position.y)) yield* onTitleTap();
});

// Nothing flickers here while the layout changes.
inert('CEikStatusPaneBase::DisableClearer(int)');

export const statusPaneExports = [
  ...declarations,
  ...both.declarations,
  ...implementedBy('CEikStatusPane', both.declarations),
  ...doNothing('CEikStatusPane', 'PrepareForAppExit()'),
];
