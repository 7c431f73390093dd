// The telephone's own screen, which comes in front of the apps for as long as there is a call.
import { heightOf, rectOf } from '../graphics/geometry.js';
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';
import type { Client } from '../services/display/client.js';
import { EventType } from '../services/display/events.js';
import { displayOf } from '../services/display/instance.js';
import { EKeyNo, EKeyYes } from '../services/display/keys.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import { WindowGroup } from '../services/display/window-group.js';
import { type Call, type Calls, callsOf, type CallState } from '../services/telephony/calls.js';
import { partyName } from '../services/telephony/parties.js';
import type { Canvas } from './canvas.js';
import { Key } from './keys.js';
import { lookOf } from './look.js';
import { COLORS } from './skin/colors.js';
import { SoftkeyBar } from './softkey-bar.js';
import { StatusPane } from './status-pane.js';
import { WidgetWindow } from './widget-window.js';
import { Widget } from './widget.js';

const TITLE = 'Telephone';

const WORDING: Partial<Record<CallState, { status: string; left: string; right: string }>> = {
  ringing: { status: 'Incoming call', left: 'Answer', right: 'Reject' },
  dialling: { status: 'Calling', left: '', right: 'End call' },
  connected: { status: 'Call in progress', left: 'Hold', right: 'End call' },
  held: { status: 'On hold', left: 'Unhold', right: 'End call' },
};

/** It shows no timer, so that a golden of it does not depend on how long a scenario took. */
class CallView extends Widget {
  override rect = rectOf(this.look.screen);
  party = '';
  status = '';
  readonly softkeys = new SoftkeyBar(this.look);
  private readonly statusPane = Object.assign(new StatusPane(this.look), { title: TITLE });

  paint(canvas: Canvas): void {
    const { mainPane, lineHeight } = this.look;
    this.statusPane.paint(canvas);
    canvas.wallpaper(mainPane);
    const middle = mainPane.top + Math.round(heightOf(mainPane) * 0.45);
    const above = { ...mainPane, top: middle - 2 * lineHeight, bottom: middle };
    const below = { ...mainPane, top: middle, bottom: middle + 2 * lineHeight };
    canvas.text(this.party, above, { font: 'title', color: COLORS.text, align: 'center' });
    canvas.text(this.status, below, { font: 'secondary', color: COLORS.secondaryText, align: 'center' });
    this.softkeys.paint(canvas);
  }

  describe(): WidgetDescription[] {
    const call = { kind: 'call', rect: this.rect, heading: this.party, text: this.status } as const;
    // Elsewhere a title would change the state hashes in stored traces.
    const title = this.look.commandButtonsWidth ? this.statusPane.describe() : [];
    return [call, ...title, ...this.softkeys.describe()];
  }
}

class CallScreen {
  private readonly calls: Calls;
  private shown?: { client: Client; group: WindowGroup; window: WidgetWindow<CallView> };

  constructor(private readonly kernel: Kernel) {
    this.calls = callsOf(kernel);
    this.calls.listeners.add(() => this.update());
  }

  private update(): void {
    const call = this.calls.foremost;
    if (!call) {
      this.shown?.client.close();
      this.shown = undefined;
      return;
    }
    const wording = WORDING[call.state];
    if (!wording) return;
    const { group, window } = (this.shown ??= this.open());
    window.widget.party = partyName(this.kernel, call.number) || 'Private number';
    window.widget.status = wording.status;
    window.widget.softkeys.labels = { left: wording.left, right: wording.right };
    window.refresh();
    if (call.connectedAt === undefined) group.setOrdinalPosition(0);
  }

  private open(): NonNullable<CallScreen['shown']> {
    const display = displayOf(this.kernel);
    const client = display.connect();
    const group = new WindowGroup(client);
    const view = new CallView(lookOf(display));
    const window = new WidgetWindow(group, view, {
      onTap: (point) => point.y >= view.softkeys.rect.top && this.press(view.softkeys.keyAt(point)),
    });
    const takeEvents = (): void => {
      while (!group.isClosed && client.hasEvents) {
        const { type, key } = client.takeEvent();
        if (type === EventType.Key && key) this.press(key.code);
      }
      if (!group.isClosed) client.whenEvent(takeEvents);
    };
    takeEvents();
    return { client, group, window };
  }

  private press(code: number): void {
    const call = this.calls.foremost;
    if (!call) return;
    if (code === EKeyNo || code === Key.RightSoftkey) this.calls.end(call, 'hung up here');
    else if (code === EKeyYes || code === Key.LeftSoftkey) this.advance(call);
  }

  private advance(call: Call): void {
    if (call.state === 'ringing') this.calls.connect(call);
    else if (call.state === 'connected') this.calls.holdConnected();
    else if (call.state === 'held') this.calls.resume(call);
  }
}

const screenOf = lazyState((kernel: Kernel) => new CallScreen(kernel));

/** The phone's calls, for whoever is about to start one: the screen follows them from then on. */
export function callsWithScreen(kernel: Kernel): Calls {
  screenOf(kernel);
  return callsOf(kernel);
}
