// What the phone shows when no application is running.
import { heightOf, rectOf } from '../graphics/geometry.js';
import type { Display } from '../services/display/display.js';
import { WindowGroup } from '../services/display/window-group.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas } from './canvas.js';
import { lookOf } from './look.js';
import { NavigationLabel } from './navigation.js';
import { COLORS } from './skin/colors.js';
import { SoftkeyBar } from './softkey-bar.js';
import { StatusPane } from './status-pane.js';
import { WidgetWindow } from './widget-window.js';
import { Widget } from './widget.js';

const TITLE = 'Standby';
const MESSAGE = 'No application is running';

/** It has no clock, so that a golden of it does not depend on how long a scenario took. */
export class IdleScreen extends Widget {
  override rect = rectOf(this.look.screen);

  paint(canvas: Canvas): void {
    const { look } = this;
    const { mainPane } = look;
    const statusPane = new StatusPane(look);
    Object.assign(statusPane, { title: TITLE, contextIcon: 'wait', navigation: new NavigationLabel('General') });
    statusPane.showsBattery = true;
    statusPane.paint(canvas);
    canvas.wallpaper(mainPane);
    const top = mainPane.top + Math.round(heightOf(mainPane) * 0.4) - 2 * look.lineHeight;
    const bottom = top + 3 * look.lineHeight;
    canvas.icon('application', { ...mainPane, top, bottom });
    const style = { font: 'secondary', color: COLORS.secondaryText, align: 'center' } as const;
    canvas.text(MESSAGE, { ...mainPane, top: bottom, bottom: bottom + 2 * look.lineHeight }, style);
    new SoftkeyBar(look).paint(canvas);
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'idle', rect: this.rect, heading: TITLE, text: MESSAGE }];
  }
}

/** It takes its turn among the applications, as on a phone, so that one sent to the background goes behind it. */
export function showIdleScreen(display: Display): void {
  const group = new WindowGroup(display.connect());
  group.setOrdinalPosition(-1);
  const window = new WidgetWindow(group, new IdleScreen(lookOf(display)));
  display.layoutListeners.add(() => {
    if (window.widget.look.screen === display.size) return;
    window.widget = new IdleScreen(lookOf(display));
    window.refresh();
  });
}
