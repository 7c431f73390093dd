// The alert that the phone shows in front of everything while an alarm rings.
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';
import type { Alarm } from '../services/alarms/alarm.js';
import { alarmServerOf } from '../services/alarms/alarm-server.js';
import { displayOf } from '../services/display/instance.js';
import { GlobalPopup } from './global-popup.js';
import { Key } from './keys.js';
import { lookOf } from './look.js';
import { Popup } from './popups/popup.js';

/** Whatever may set an alarm calls this first. Further calls do nothing. */
export const showAlarmAlerts = lazyState((kernel: Kernel) => {
  const server = alarmServerOf(kernel);
  let shown: { readonly alarm: Alarm; readonly popup: GlobalPopup } | undefined;

  function open(alarm: Alarm): GlobalPopup {
    const display = displayOf(kernel);
    return new GlobalPopup(display, Popup.note(lookOf(display), 'information', alarm.message || 'Alarm!'), {
      softkeys: { left: 'Stop', right: 'Snooze' },
      onKey(code) {
        if (code === Key.LeftSoftkey) server.stop(alarm);
        else if (code === Key.RightSoftkey) server.snooze(alarm);
      },
    });
  }

  return server.listeners.add(() => {
    const alarm = server.ringing;
    if (alarm === shown?.alarm) return;
    shown?.popup.close();
    shown = alarm && { alarm, popup: open(alarm) };
  });
});
