// Shows a control of the application's own in the navigation pane. The status pane is painted without running the
// guest, so that control is drawn in a clear window of its own on top.
import { declareExports, HostState, type Task } from '../../../abi/index.js';
import { TRANSPARENT } from '../../../graphics/color.js';
import { rectOf, sizeOf } from '../../../graphics/geometry.js';
import type { NavigationContent } from '../../../ui/navigation.js';
import { Control } from '../../cone/control.js';
import type { StatusModel } from '../../eikcoctl/application/status-model.js';

/** What the status pane itself shows under such a control. */
export const BARE_NAVIGATION: NavigationContent = { paint: () => {}, describe: () => [] };

const contents = new HostState<{ shown: Control | null }>('CAknNaviOverlay');

export class NaviOverlay extends Control.extendPrivately('avkon', 'CAknNaviOverlay') {
  /** Null if the control has been deleted behind its decorator's back. */
  get shown(): Control | null {
    const { shown } = contents.of(this);
    return shown?.isAlive ? shown : null;
  }

  /** The control draws itself by invalidating the status pane, which is its container. */
  constructL({ control }: StatusModel): this {
    contents.set(this.construct(), { shown: null });
    this.createWindowL(control.win!);
    const { window } = this;
    Object.assign(window, { background: TRANSPARENT, ignoresPointer: true });
    window.update({ isTranslucent: true, isVisible: false });
    window.activate();
    this.setFlag('isActivated', true);
    control.window.onInvalidate = () => window.isClosed || window.invalidate();
    return this;
  }

  show(shown: Control | null): void {
    contents.of(this).shown = shown;
    this.window.setVisible(shown !== null);
  }

  /** The window lies over the whole status pane, so that the control has the coordinates that it expects. */
  *layOutL(control: Control, { widget: { rect, navigationRect } }: StatusModel): Task {
    yield* this.setRect(rectOf(sizeOf(rect)));
    yield* control.setRect(navigationRect);
    if (control.win) yield* control.callVirtual('ActivateL');
  }
}

const { method, declarations } = declareExports({ CAknNaviOverlay: NaviOverlay });
export const ownNavigationExports = declarations;

method('CAknNaviOverlay::CountComponentControls() const', ({ shown }) => Number(shown !== null));
method('CAknNaviOverlay::ComponentControl(int) const', ({ shown }) => shown);
