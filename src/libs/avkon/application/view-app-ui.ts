// CAknViewAppUi: the UI of an application that has views, of which one shows at a time.
import { declareExports, HostState, inherited, pointerTo, type Task, trap } from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { KLeaveExit } from '../../bafl/scheduler.js';
import { ActivePriority, DeferredCalls } from '../../cone/deferred-calls.js';
import { required } from '../../cone/panics.js';
import { NO_MESSAGE, TVwsViewId, type ViewId, type ViewMessage } from '../../cone/view-manager.js';
import { EEikCmdCanceled, Softkey } from '../../eikcore/commands.js';
import { AknAppUi } from './app-ui.js';
import { AknView } from './view.js';

/** Just ahead of redrawing, so that the new view is the first thing drawn. */
const ACTIVATION_PRIORITY = ActivePriority.Redraw + 10;

interface OwnViews {
  readonly byUid: Map<number, AknView>;
  activations?: DeferredCalls;
}

const states = new HostState<OwnViews>('CAknViewAppUi');

class ViewAppUi extends AknAppUi.extend('CAknViewAppUi', { view: ['iView', pointerTo(() => AknView)] }) {
  get own(): OwnViews {
    return states.find(this) ?? states.set(this, { byUid: new Map() });
  }

  *activateLocalL(uid: number, message: ViewMessage = NO_MESSAGE): Task {
    const app = yield* required(this.application, 'the application UI has no document').uid();
    yield* this.views.activateL({ app, view: uid }, message);
  }

  *addL(view: AknView): Task {
    const { byUid, activations } = this.own;
    const queue = required(activations, 'a view was added before BaseConstructL');
    yield* this.views.registerL(view.asView);
    const uid = yield* view.uid();
    byUid.set(uid, view);
    view.state.disown = () => this.forget(uid, view);
    view.state.queueActivation = (previous, message) => queue.post(() => this.show(view, previous, message));
  }

  *remove(uid: number): Task {
    const view = this.own.byUid.get(uid);
    if (!view) return;
    this.forget(uid, view);
    yield* this.guest.delete(view);
  }

  private forget(uid: number, view: AknView): void {
    view.state.disown = undefined;
    this.own.byUid.delete(uid);
    this.state.views?.deregister(view.asView);
    if (this.view?.address === view.address) this.view = null;
  }

  private has(view: AknView): boolean {
    return [...this.own.byUid.values()].some(({ address }) => address === view.address);
  }

  /** The new view is activated first. The old one goes once its dialogs have closed. */
  private *show(view: AknView, previous: ViewId, { uid, data }: ViewMessage): Task {
    const { guest, view: old } = this;
    const isSame = old?.address === view.address;
    if (!this.has(view) || (isSame && uid === 0 && data === '')) return;
    const error = yield* trap(guest, () =>
      view.callVirtual('AknViewActivatedL', guest.temporary(TVwsViewId, previous), uid, data),
    );
    if (error === KLeaveExit) throw new Leave(error);
    if (error !== KErrNone) return yield* this.recover(view, error);
    this.view = view;
    if (old && !isSame) this.afterClosingDialogs(() => this.retire(old));
  }

  private *retire(old: AknView): Task {
    if (this.has(old) && this.view?.address !== old.address) yield* old.deactivate();
  }

  /** Goes back to the view that was showing. With none to go back to, the application exits. */
  private *recover(failed: AknView, error: number): Task {
    const { view: old, views } = this;
    yield* failed.deactivate();
    yield* this.coeEnv.callVirtual('HandleError', error);
    if (!old) return this.runShutter();
    if (old.address !== failed.address) return yield* this.activateLocalL(yield* old.uid());
    this.view = null;
    if (views.defaultView) yield* views.activateL(views.defaultView);
  }
}

const { method, inert, declarations } = declareExports({ CAknView: AknView, CAknViewAppUi: ViewAppUi });

method('CAknViewAppUi::BaseConstructL(int)', function* (appUi, flags, guest) {
  yield* appUi.constructAvkonL(flags);
  appUi.own.activations = new DeferredCalls(guest, ACTIVATION_PRIORITY);
});

method('CAknViewAppUi::~CAknViewAppUi()', function* (appUi) {
  const { activations, byUid } = appUi.own;
  if (activations) yield* activations.close();
  if (appUi.view) yield* appUi.view.deactivate();
  for (const uid of byUid.keys()) yield* appUi.remove(uid);
});

method('CAknViewAppUi::AddViewL(CAknView*)', (appUi, view) => appUi.addL(required(view, 'a null view was added')));
method('CAknViewAppUi::RemoveView(TUid)', (appUi, uid) => appUi.remove(uid));
method('CAknViewAppUi::View(TUid) const', ({ own }, uid) => own.byUid.get(uid) ?? null);
method('CAknViewAppUi::ActivateLocalViewL(TUid)', (appUi, uid) => appUi.activateLocalL(uid));
method('CAknViewAppUi::ActivateLocalViewL(TUid, TUid, TDesC8 const&)', (appUi, view, uid, { text }) =>
  appUi.activateLocalL(view, { uid, data: text }),
);
method('CAknViewAppUi::FocusedView() const', ({ view }) => view?.uid() ?? 0);
method(
  'CAknViewAppUi::ViewShown(TUid) const',
  ({ view, own }, uid) => view !== null && own.byUid.get(uid)?.address === view.address,
);
method('CAknViewAppUi::SplitViewActive() const', () => false);
// The skin's wallpaper always lies behind the views.
inert('CAknViewAppUi::EnableLocalScreenClearer(int)');

method('CAknViewAppUi::ProcessCommandL(int)', function* (appUi, command) {
  const { view, furniture } = appUi;
  const menuBar = view?.menuBar ?? furniture.menuBar;
  if (menuBar) yield* menuBar.stopDisplaying();
  else if (command === Softkey.Options || command === Softkey.ContextOptions) return;
  if (yield* appUi.processStandardCommandL(command, menuBar)) return;
  if (view) yield* view.callVirtual('ProcessCommandL', command);
  if (command !== EEikCmdCanceled) yield* appUi.callVirtual('HandleCommandL', command);
});

method('CAknViewAppUi::StopDisplayingMenuBar()', function* ({ furniture, view }) {
  for (const menuBar of [furniture.menuBar, view?.menu]) if (menuBar) yield* menuBar.stopDisplaying();
});

method('CAknViewAppUi::HandleForegroundEventL(int)', function* (appUi, on) {
  yield* appUi.handleForegroundEventL(on !== 0);
  if (appUi.view) yield* appUi.view.setForegroundL(on !== 0);
});

method('CAknViewAppUi::HandleStatusPaneSizeChange()', function* ({ own }) {
  for (const view of own.byUid.values()) yield* view.callVirtual('HandleStatusPaneSizeChange');
});

export const viewAppUiExports = [
  ...declarations,
  ...inherited('CAknViewAppUi', 'HandleWsEventL(TWsEvent const&, CCoeControl*)'),
];
