// The telephone under JTAPI. The numbers are those of epocuke.phone.calls.Line.
import type { Kernel } from '../../kernel/kernel.js';
import { type Call, callsOf } from '../../services/telephony/calls.js';
import { isTelephoneNumber } from '../../services/telephony/parties.js';
import { radioOf } from '../../services/telephony/radio.js';
import { callsWithScreen } from '../../ui/call-screen.js';
import { type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import { announce, untilExit, waitFor } from './waiting.js';

const Report = { inService: 0, outOfService: 1, dialling: 2, ringing: 3, connected: 4, ended: 5, busy: 6, cutOff: 7 };
const NOT_A_NUMBER = -1;
const NO_ROOM = -2;

/** All that a call has been through. JTAPI's core knows nothing of holding. */
function reportsOf({ direction, connectedAt, ending }: Call): number[] {
  const end = ending === 'busy' ? Report.busy : ending === 'no coverage' ? Report.cutOff : Report.ended;
  return [
    direction === 'incoming' ? Report.ringing : Report.dialling,
    ...(connectedAt === undefined ? [] : [Report.connected]),
    ...(ending === undefined ? [] : [end]),
  ];
}

class Watcher {
  readonly reports: [kind: number, call: number][] = [];
  readonly listeners = new Set<() => void>();
  readonly close: () => void;
  isSignalled = false;
  private readonly kernel: Kernel;
  private readonly reportCounts = new WeakMap<Call, number>();
  private hadService?: boolean;

  constructor(thread: JavaThread) {
    this.kernel = thread.kernel;
    const sources = [callsOf(this.kernel).listeners, radioOf(this.kernel).listeners];
    const update = (): void => this.update();
    for (const listeners of sources) listeners.add(update);
    this.close = untilExit(thread, () => {
      for (const listeners of sources) listeners.delete(update);
    });
    update();
  }

  private update(): void {
    const { hasService } = radioOf(this.kernel);
    if (hasService !== this.hadService) this.reports.push([hasService ? Report.inService : Report.outOfService, 0]);
    this.hadService = hasService;
    const { current, history } = callsOf(this.kernel);
    for (const call of current) {
      const reports = reportsOf(call);
      for (const kind of reports.slice(this.reportCounts.get(call))) this.reports.push([kind, history.indexOf(call)]);
      this.reportCounts.set(call, reports.length);
    }
    announce(this.listeners);
  }
}

interface Line extends JavaObject {
  host: Watcher;
}

export const line = natives('epocuke/phone/calls/Line', {
  'open()': (self: Line, thread: JavaThread) => void (self.host = new Watcher(thread)),
  'close()': ({ host }: Line) => host.close(),

  'takeReport(int[])'({ host }: Line, into: Int32Array): boolean {
    const report = host.reports.shift();
    if (report) into.set(report);
    return report !== undefined;
  },

  *'await()'({ host }: Line, thread: JavaThread): JavaTask {
    yield* waitFor(
      thread,
      { what: 'a call', listeners: host.listeners },
      () => host.isSignalled || host.reports.length > 0,
    );
    host.isSignalled = false;
  },

  'signal()'({ host }: Line): void {
    host.isSignalled = true;
    announce(host.listeners);
  },

  'serialNumber()': ({ kernel }: JavaThread) => radioOf(kernel).state.imei,
  'numberOf(int)': (id: number, { kernel }: JavaThread) => callsOf(kernel).history[id].number,

  'dial(String)'(number: string, { kernel }: JavaThread): number {
    if (!isTelephoneNumber(number)) return NOT_A_NUMBER;
    const calls = callsWithScreen(kernel);
    return calls.hasRoom ? calls.history.indexOf(calls.dial(number)) : NO_ROOM;
  },

  'answer(int)'(id: number, { kernel }: JavaThread): void {
    const calls = callsOf(kernel);
    if (calls.history[id].state === 'ringing') calls.connect(calls.history[id]);
  },

  'hangUp(int)'(id: number, { kernel }: JavaThread): void {
    const calls = callsOf(kernel);
    if (calls.history[id].state !== 'ended') calls.end(calls.history[id], 'hung up here');
  },
});
