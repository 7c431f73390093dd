// CAknView: one screen of an application, with a menu and softkeys of its own.
import {
  CBase,
  declareExports,
  GuestObject,
  HostState,
  int32,
  pointerTo,
  type Task,
  trap,
} from '../../../abi/index.js';
import type { Rect } from '../../../graphics/geometry.js';
import { StackFlag, StackPriority } from '../../cone/control-stack.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { CoeEnv, coeEnvOf } from '../../cone/env.js';
import { ObjectProvider } from '../../cone/object-provider.js';
import { required } from '../../cone/panics.js';
import { STAY_IN_VIEW, TVwsViewIdAndMessage } from '../../cone/view-exports.js';
import { TVwsViewId, View, type ViewId, type ViewMessage } from '../../cone/view-manager.js';
import { supplyFurniture } from '../../eikcoctl/application/app-ui-factory.js';
import { createMenuBarL, MenuBar } from '../../eikcoctl/application/menu-bar.js';
import { createSoftkeysL, SoftkeyContainer } from '../../eikcoctl/application/softkeys.js';
import { EEikCmdCanceled } from '../../eikcore/commands.js';
import { MenuObserver } from '../../eikcore/observers.js';
import { readViewInfo } from '../../eikcore/resource-structures.js';
import { AknAppUi } from './app-ui.js';

interface ViewState {
  isForeground?: boolean;
  showsToolbar?: boolean;
  /** Set by the application UI that it has been added to. */
  queueActivation?: (previous: ViewId, message: ViewMessage) => void;
  /** Makes that application UI forget it. */
  disown?: () => void;
}

const states = new HostState<ViewState>('CAknView');

export class AknView extends CBase.extend('CAknView', {
  env: ['iCoeEnv', pointerTo(() => CoeEnv)],
  owner: ['iAppUi', pointerTo(() => GuestObject)],
  menuResource: ['iViewInfo.iMenu', int32],
  softkeysResource: ['iViewInfo.iCba', int32],
  menu: ['iMenu', pointerTo(() => MenuBar)],
  softkeys: ['iCba', pointerTo(() => SoftkeyContainer)],
}) {
  get state(): ViewState {
    return states.find(this) ?? states.set(this, {});
  }

  get appUi(): AknAppUi {
    return required(this.owner, 'the view was made before its application UI').as(AknAppUi);
  }

  get asView(): View {
    return this.asBase(View);
  }

  get menuBar(): MenuBar | null {
    return this.menu ?? this.appUi.furniture.menuBar;
  }

  *uid(): Task<number> {
    return (yield* this.callVirtual('Id')) >>> 0;
  }

  *furnishL(isShown: boolean): Task {
    const { appUi, menuResource, softkeysResource } = this;
    const observer = this.asBase(MenuObserver);
    const view = yield* this.uid();
    if (!this.menu && menuResource !== 0) {
      this.menu = createMenuBarL(observer, menuResource);
      yield* appUi.addToStackL(this.menu, StackPriority.Menu, StackFlag.RefusesFocus, view);
    }
    if (!this.softkeys && softkeysResource !== 0)
      this.softkeys = yield* createSoftkeysL(appUi.coeEnv, observer, softkeysResource, { view });
    if (!this.softkeys) return;
    yield* this.softkeys.callVirtual('MakeVisible', isShown);
    if (isShown) this.softkeys.softkeys.bringToFront();
  }

  *setForegroundL(isForeground: boolean): Task {
    if (isForeground === !!this.state.isForeground) return;
    this.state.isForeground = isForeground;
    yield* this.callVirtual('HandleForegroundEventL', isForeground);
  }

  *deactivate(): Task {
    yield* trap(this.guest, () => this.setForegroundL(false));
    yield* this.callVirtual('DoDeactivate');
    if (this.softkeys) yield* this.softkeys.callVirtual('MakeVisible', false);
  }

  *clientRect(): Task<Rect> {
    const rect = yield* this.appUi.furniture.clientRect();
    return this.softkeys?.softkeys.reduce(rect) ?? rect;
  }
}

const { method, declarations } = declareExports({
  CAknView: AknView,
  CCoeControl: Control,
  TVwsViewId,
  TVwsViewIdAndMessage,
});

method('CAknView::CAknView()', (view, guest) =>
  Object.assign(view, { env: coeEnvOf(guest), owner: coeEnvOf(guest).appUi }),
);

method('CAknView::~CAknView()', function* ({ env, menu, softkeys, state }, guest) {
  // Some programs for Symbian 6 and 7 delete a view that they have handed over.
  if (guest.abi === 'eka1') state.disown?.();
  if (env?.appUi) yield* env.appUi.removeFromStack(menu);
  yield* guest.delete(menu);
  yield* guest.delete(softkeys);
});

method('CAknView::BaseConstructL(int)', (view, id, guest) => {
  if (id === 0) return;
  const { menuBar, softkeys } = coeEnvOf(guest).resources.parse(id, (reader) => readViewInfo(reader, guest.abi));
  Object.assign(view, { menuResource: menuBar, softkeysResource: softkeys });
});

method('CAknView::ViewId() const -> TVwsViewId', function* (view) {
  const application = required(view.appUi.application, 'the application UI has no document');
  return { app: yield* application.uid(), view: yield* view.uid() };
});

method('CAknView::ViewActivatedL(TVwsViewId const&, TUid, TDesC8 const&)', ({ state }, previous, uid, { text }) =>
  state.queueActivation?.(previous, { uid, data: text }),
);

method(
  'CAknView::AknViewActivatedL(TVwsViewId const&, TUid, TDesC8 const&)',
  function* (view, previous, uid, message, guest) {
    yield* view.furnishL(true);
    yield* view.callVirtual('DoActivateL', guest.temporary(TVwsViewId, previous), uid, message);
    yield* view.setForegroundL(true);
  },
);

method('CAknView::ProcessCommandL(int)', function* (view, command) {
  if (view.menu) yield* view.menu.stopDisplaying();
  const isStandard = yield* view.appUi.processStandardCommandL(command, view.menuBar);
  if (!isStandard && command !== EEikCmdCanceled) yield* view.callVirtual('HandleCommandL', command);
});

method('CAknView::ActivateViewL(TVwsViewId const&)', ({ appUi }, id) => appUi.views.activateL(id));
method('CAknView::ActivateViewL(TVwsViewId const&, TUid, TDesC8 const&)', ({ appUi }, id, uid, { text }) =>
  appUi.views.activateL(id, { uid, data: text }),
);
method('CAknView::ConstructMenuAndCbaEarlyL()', (view) => view.furnishL(false));
method('CAknView::ViewScreenDeviceChangedL() -> TVwsViewIdAndMessage', () => STAY_IN_VIEW);
method('CAknView::AppUi() const', (view) => view.owner);
method('CAknView::StatusPane() const', ({ appUi }) => appUi.furniture.statusPane);
method('CAknView::Cba() const', ({ softkeys, appUi }) => softkeys ?? appUi.furniture.softkeys);
method('CAknView::MenuBar() const', (view) => view.menuBar);
method('CAknView::ClientRect() const -> TRect', (view) => view.clientRect());
method('CAknView::IsForeground() const', ({ state }) => !!state.isForeground);
method('CAknView::StopDisplayingMenuBar()', ({ menu }) => menu?.stopDisplaying());
method('CAknView::SetEmphasis(CCoeControl*, int)', ({ appUi }, menu, on) => appUi.setEmphasis(menu, on !== 0));
method('CAknView::MopSupplyObject(TTypeUid)', ({ softkeys, menu }, id) => supplyFurniture(id, softkeys, menu));
method('CAknView::MopNext()', ({ appUi }) => appUi.asBase(ObjectProvider));
method('CAknView::Toolbar() const', () => null);
method('CAknView::ShowToolbarOnViewActivation(int)', ({ state }, on) => void (state.showsToolbar = on !== 0));
method('CAknView::ToolbarShownOnViewActivation() const', ({ state }) => !!state.showsToolbar);

export const viewExports = [
  ...declarations,
  ...doNothing(
    'CAknView',
    'HandleCommandL(int)',
    'HandleForegroundEventL(int)',
    'HandleStatusPaneSizeChange()',
    'HandleViewRectChange()',
    'Redraw() const',
    'ViewDeactivated()',
    'StopDisplayingToolbar()',
    'Reserved_MtsmObject()',
    'Reserved_MtsmPosition()',
  ),
];
