// CCoeAppUi's views.
import {
  constantSpan,
  declareExports,
  GuestObject,
  int32,
  type Ref,
  type Task,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { AppUi } from './app-ui.js';
import { Control } from './control.js';
import { required } from './panics.js';
import { NO_VIEW_ID, TVwsViewId, View, type ViewId } from './view-manager.js';

export const TVwsViewIdAndMessage = valueStruct({ id: TVwsViewId, uid: uint32, length: int32, message: constantSpan });
export const STAY_IN_VIEW = { id: NO_VIEW_ID, uid: 0, length: 0, message: { pointer: 0, length: 0 } };

export class ActivationObserver extends GuestObject.extend('MCoeViewActivationObserver') {}
export class DeactivationObserver extends GuestObject.extend('MCoeViewDeactivationObserver') {}

function report(id: ViewId | undefined, result: Ref<ViewId>): number {
  if (id) result.value = id;
  return id ? KErrNone : KErrNotFound;
}

function* addToViewStackL(appUi: AppUi, view: View, control: Control | null, priority: number, flags: number): Task {
  const added = required(control, 'a null control was added to the control stack');
  yield* appUi.addToStackL(added, priority, flags, (yield* view.id()).view);
}

const { method, inert, declarations } = declareExports({
  CCoeAppUi: AppUi,
  CCoeControl: Control,
  MCoeView: View,
  MCoeViewActivationObserver: ActivationObserver,
  MCoeViewDeactivationObserver: DeactivationObserver,
  TVwsViewId,
  TVwsViewIdAndMessage,
});
export const viewExports = declarations;

method('MCoeView::ViewScreenModeCompatible(int)', () => true);
method('MCoeView::ViewScreenDeviceChangedL() -> TVwsViewIdAndMessage', () => STAY_IN_VIEW);

method('CCoeAppUi::RegisterViewL(MCoeView&)', ({ views }, view) => views.registerL(view));
method('CCoeAppUi::RegisterViewAndAddStackL(MCoeView&)', ({ views }, view) => views.registerL(view));
method('CCoeAppUi::DeregisterView(MCoeView const&)', ({ state }, view) => state.views?.deregister(view));
method('CCoeAppUi::DeregisterViewAndRemoveStack(MCoeView const&)', ({ state }, view) => state.views?.deregister(view));
method('CCoeAppUi::CheckInitializeViewsL(TUid)', ({ views }, appUid) => views.initialize(appUid));
method('CCoeAppUi::RegisterApplicationViewL(TUid)', ({ views }, appUid) => void (views.appUid = appUid));
method('CCoeAppUi::IsViewConstructed(TVwsViewId const&) const', ({ views }, id) => views.isConstructed(id));

method('CCoeAppUi::SetDefaultViewL(MCoeView const&)', function* ({ views }, view) {
  views.defaultView = yield* view.id();
});

method('CCoeAppUi::SetApplicationViewAsDefaultL()', ({ views }) => {
  views.defaultView = { app: views.appUid, view: views.appUid };
});

method('CCoeAppUi::GetActiveViewId(TVwsViewId&) const', ({ state }, result) => report(state.views?.active, result));
method('CCoeAppUi::GetDefaultViewId(TVwsViewId&) const', ({ views }, result) => report(views.defaultView, result));
method('CCoeAppUi::GetTopViewId(TVwsViewId&) const', ({ views }, result) => report(views.top, result));
method('CCoeAppUi::ActivateTopViewL()', ({ views }) => views.resume());
method('CCoeAppUi::ActivateViewL(TVwsViewId const&)', ({ views }, id) => views.activateL(id));

for (const name of ['ActivateViewL', 'CreateActivateViewEventL'] as const) {
  method(`CCoeAppUi::${name}(TVwsViewId const&, TUid, TDesC8 const&)`, ({ views }, id, uid, data) =>
    views.activateL(id, { uid, data: data.text }),
  );
}

method('CCoeAppUi::DeactivateActiveViewL()', ({ views }) => views.deactivate());
method('CCoeAppUi::DeactivateActiveViewIfOwnerMatchL()', ({ views }) => views.deactivate());
method('CCoeAppUi::AddToStackL(MCoeView const&, CCoeControl*, int, int)', addToViewStackL);
method('CCoeAppUi::AddToViewStackL(MCoeView const&, CCoeControl*, int, int)', addToViewStackL);
method('CCoeAppUi::RemoveFromViewStack(MCoeView const&, CCoeControl*)', (appUi, _view, control) =>
  appUi.removeFromStack(control),
);
method(
  'CCoeAppUi::UpdateViewStackedControlFlags(MCoeView const&, CCoeControl*, int, int)',
  (appUi, _view, control, flags, mask) => appUi.updateStackedFlags(control, flags, mask),
);

method('CCoeAppUi::AddViewActivationObserverL(MCoeViewActivationObserver*)', ({ views }, observer) =>
  views.observers.Activation.add(observer),
);
method('CCoeAppUi::RemoveViewActivationObserver(MCoeViewActivationObserver*)', ({ state }, observer) =>
  state.views?.observers.Activation.remove(observer),
);
method('CCoeAppUi::AddViewDeactivationObserverL(MCoeViewDeactivationObserver*)', ({ views }, observer) =>
  views.observers.Deactivation.add(observer),
);
method('CCoeAppUi::RemoveViewDeactivationObserver(MCoeViewDeactivationObserver*)', ({ state }, observer) =>
  state.views?.observers.Deactivation.remove(observer),
);

// The view server blanks the screen in this colour between two views, which is never seen here.
inert('CCoeAppUi::UpdateViewServerBackgroundColor(TRgb const&)');
