// CAknInfoPopupNoteController: shows a tip after a delay, and takes it down again.
import { CBase, declareExports, GuestObject, HostState, int32 } from '../../abi/index.js';
import { heightOf, type Point, rectAt, rectOf, widthOf } from '../../graphics/geometry.js';
import type { Timer } from '../../kernel/clock.js';
import { Tip } from '../../ui/popups/tip.js';
import { WidgetWindow } from '../../ui/widget-window.js';
import { coeEnvOf } from '../cone/env.js';
import { currentLook } from '../cone/widget-control.js';
import { aligned } from '../egul/alignment.js';

const EHRightVTop = 0x02;
const IN_FRONT_OF_DIALOGS = 1;
const MICROSECONDS_PER_MILLISECOND = 1000;
const TipEvent = { Shown: 0, Hidden: 1 } as const;

class TipObserver extends GuestObject.extend('MAknInfoPopupNoteObserver') {}

interface TipState {
  text: string;
  /** In milliseconds. A duration of 0 is for ever. */
  delay: number;
  duration: number;
  anchor?: { readonly point: Point; readonly alignment: number };
  observers: TipObserver[];
  timer?: Timer;
  shown?: WidgetWindow;
}

const states = new HostState<TipState>('CAknInfoPopupNoteController');

class Controller extends CBase.extend('CAknInfoPopupNoteController') {
  get tip(): TipState {
    return states.of(this);
  }

  after(milliseconds: number, call: () => void): void {
    this.tip.timer?.cancel();
    this.tip.timer = this.guest.kernel.clock.after(milliseconds * MICROSECONDS_PER_MILLISECOND, call);
  }

  /** It is kept on the screen. Without a position, it goes at the top right of the main pane. */
  show(): void {
    const { tip, guest } = this;
    const look = currentLook(guest);
    const { group } = coeEnvOf(guest).rootWindow;
    const report = this.reporter();
    this.after(tip.delay, () => {
      const widget = Object.assign(new Tip(look), { text: tip.text });
      const { point = { x: look.mainPane.right, y: look.mainPane.top }, alignment = EHRightVTop } = tip.anchor ?? {};
      const rect = aligned(alignment, rectAt(point.x, point.y, 0, 0), widget.size);
      const x = Math.max(0, Math.min(rect.left, look.screen.width - widthOf(rect)));
      widget.place(rectOf(widget.size, { x, y: Math.max(0, Math.min(rect.top, look.screen.height - heightOf(rect))) }));
      tip.shown?.close();
      tip.shown = new WidgetWindow(group, widget);
      tip.shown.window.update({ isTranslucent: true });
      tip.shown.window.setOrdinalPosition(0, IN_FRONT_OF_DIALOGS);
      report(TipEvent.Shown);
      if (tip.duration > 0)
        tip.timer = guest.kernel.clock.after(tip.duration * MICROSECONDS_PER_MILLISECOND, () => hide(tip, report));
    });
  }

  /** Observers are told from the application's scheduler. */
  reporter(): (event: number) => void {
    const { tip } = this;
    const { notifications } = coeEnvOf(this.guest).state;
    return (event) => {
      for (const observer of tip.observers) {
        notifications?.post(() =>
          tip.observers.includes(observer) ? observer.callVirtual('HandleInfoPopupNoteEvent', this, event) : undefined,
        );
      }
    };
  }
}

function hide(tip: TipState, report?: (event: number) => void): void {
  tip.timer?.cancel();
  if (tip.shown) report?.(TipEvent.Hidden);
  tip.shown?.close();
  tip.shown = undefined;
}

const { method, func, declarations } = declareExports({
  CAknInfoPopupNoteController: Controller,
  MAknInfoPopupNoteObserver: TipObserver,
  TGulAlignmentValue: int32,
});
export const infoPopupExports = declarations;

const NAME = 'CAknInfoPopupNoteController';

func(`${NAME}::NewL()`, (guest) => {
  const controller = guest.createL(Controller);
  states.set(controller, { text: '', delay: 1000, duration: 10_000, observers: [] });
  return controller;
});
method(`${NAME}::~${NAME}()`, ({ tip }) => hide(Object.assign(tip, { observers: [] })));
method(`${NAME}::ShowInfoPopupNote()`, (controller) => controller.show());
method(`${NAME}::HideInfoPopupNote()`, (controller) => hide(controller.tip, controller.reporter()));
method(`${NAME}::SetTextL(TDesC16 const&)`, ({ tip }, { text }) => void (tip.text = text));
method(`${NAME}::SetTimeDelayBeforeShow(int)`, ({ tip }, delay) => void (tip.delay = delay));
method(`${NAME}::SetTimePopupInView(int)`, ({ tip }, duration) => void (tip.duration = duration));
method(`${NAME}::RestoreDefaultPosition()`, ({ tip }) => void (tip.anchor = undefined));
method(
  `${NAME}::SetPositionAndAlignment(TPoint const&, TGulAlignmentValue const&)`,
  ({ tip }, point, alignment) => void (tip.anchor = { point, alignment }),
);
method(
  `${NAME}::SetPositionByHighlight(TRect const&)`,
  ({ tip }, { right: x, bottom: y }) => void (tip.anchor = { point: { x, y }, alignment: EHRightVTop }),
);
method(
  `${NAME}::AddObserverL(MAknInfoPopupNoteObserver const&)`,
  ({ tip }, observer) => void tip.observers.push(observer),
);
method(`${NAME}::RemoveObserver(MAknInfoPopupNoteObserver const&)`, ({ tip }, { address }) => {
  tip.observers = tip.observers.filter((observer) => observer.address !== address);
});
