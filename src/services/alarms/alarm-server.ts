// The alarm server: one queue for the calendar's alarms and those of apps, driven by virtual time.
import { dayOfWeek, MICROSECONDS_PER_DAY, type SymbianTime } from '../../formats/symbian-time.js';
import { compareTimes, minutes } from '../../formats/time-zone.js';
import type { Timer } from '../../kernel/clock.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { homeTime, utcOffset } from '../settings.js';
import { recordSignal } from '../signals.js';
import { type Alarm, AlarmEvent, AlarmRepeat, AlarmState, AlarmTrait, isRepeating, type RungAlarm } from './alarm.js';

const SNOOZE = minutes(5);
const SATURDAY = 5;

export class AlarmServer {
  /** Every alarm that has gone off, oldest first. */
  readonly rung: RungAlarm[] = [];
  readonly listeners = new Set<(event: number, id: number) => void>();
  isSoundOn = true;
  /** Universal time. */
  silentUntil = 0n;
  private readonly alarms = new Map<number, Alarm>();
  /** In the order in which they went off. */
  private readonly alerts = new Set<Alarm>();
  private lastId = 0;
  private timer?: Timer;
  private timerDue?: SymbianTime;
  private knownOffset: bigint;

  constructor(private readonly kernel: Kernel) {
    this.knownOffset = utcOffset(kernel);
    kernel.clock.onTimeChange(() => this.followClock());
  }

  /** Soonest first. */
  all(): Alarm[] {
    return [...this.alarms.values()].sort((one, other) => compareTimes(one.due, other.due) || one.id - other.id);
  }

  /** Those that have yet to go off, soonest first. */
  pending(): Alarm[] {
    return this.all().filter(isPending);
  }

  /** The one that the user is to answer: the latest to go off. */
  get ringing(): Alarm | undefined {
    return [...this.alerts].at(-1);
  }

  find(id: number | undefined): Alarm | undefined {
    return id === undefined ? undefined : this.alarms.get(id);
  }

  add(given: Partial<Alarm> & Pick<Alarm, 'due'>): Alarm {
    const alarm: Alarm = {
      originallyDue: given.due,
      repeat: AlarmRepeat.once,
      traits: AlarmTrait.isUniversal,
      category: 0,
      message: '',
      sound: '',
      isForWholeDay: false,
      clientFlags: 0,
      clientNumbers: [0, 0],
      owner: 0,
      ...given,
      id: ++this.lastId,
      state: AlarmState.queued,
      isEnabled: true,
    };
    if (alarm.repeat !== AlarmRepeat.once) alarm.due = this.nextRepeat(alarm);
    this.alarms.set(alarm.id, alarm);
    this.changed(AlarmEvent.added, alarm);
    return alarm;
  }

  delete(id: number | undefined): void {
    const alarm = this.find(id);
    if (!alarm) return;
    this.alarms.delete(alarm.id);
    this.alerts.delete(alarm);
    alarm.onDeleted?.();
    this.changed(AlarmEvent.deleted, alarm);
  }

  /** False for an alarm that cannot be enabled, because its one time has passed. */
  setEnabled(alarm: Alarm, isEnabled: boolean): boolean {
    if (alarm.isEnabled === isEnabled) return true;
    if (isEnabled && alarm.repeat !== AlarmRepeat.once) alarm.due = this.nextRepeat(alarm);
    if (isEnabled && alarm.due < this.kernel.clock.now) return false;
    this.alerts.delete(alarm);
    Object.assign(alarm, { isEnabled, state: AlarmState.queued });
    this.changed(AlarmEvent.status, alarm);
    return true;
  }

  stop(alarm: Alarm): void {
    if (alarm.isDroppedOnceStopped) return this.delete(alarm.id);
    this.alerts.delete(alarm);
    alarm.isEnabled = isRepeating(alarm);
    alarm.state = alarm.isEnabled ? AlarmState.queued : AlarmState.stopped;
    this.changed(AlarmEvent.state, alarm);
  }

  snooze(alarm: Alarm): void {
    this.alerts.delete(alarm);
    Object.assign(alarm, { state: AlarmState.snoozed, due: this.kernel.clock.now + SNOOZE });
    this.changed(AlarmEvent.state, alarm);
  }

  /** To be called after a change to an alarm or a setting. */
  changed(event: number, alarm?: Alarm): void {
    // A timer that turns out to be early does no harm, so only an alarm that is sooner still needs a new one.
    if (alarm && this.alarms.has(alarm.id) && isPending(alarm) && alarm.due < (this.timerDue ?? alarm.due + 1n))
      this.wakeAt(alarm.due);
    for (const listener of this.listeners) listener(event, alarm?.id ?? 0);
  }

  private wakeAt(due: SymbianTime | undefined): void {
    const { clock } = this.kernel;
    this.timer?.cancel();
    this.timerDue = due;
    if (due !== undefined) this.timer = clock.after(Number(due - clock.now), () => this.ringDue());
  }

  private ringDue(): void {
    for (const alarm of this.pending()) {
      if (alarm.due <= this.kernel.clock.now && this.alarms.has(alarm.id)) this.ring(alarm);
    }
    this.wakeAt(this.pending()[0]?.due);
  }

  private ring(alarm: Alarm): void {
    const { kernel } = this;
    const { onDue } = alarm;
    const showsAlert = !(alarm.traits & AlarmTrait.showsNoAlert);
    this.rung.push({ message: alarm.message, time: homeTime(kernel) });
    Object.assign(alarm, { state: AlarmState.ringing, onDue: undefined, onDeleted: undefined });
    if (isRepeating(alarm)) alarm.due = this.nextRepeat(alarm);
    this.alerts.delete(alarm);
    if (showsAlert) this.alerts.add(alarm);
    if (showsAlert && this.isSoundOn && this.silentUntil <= kernel.clock.now)
      recordSignal(kernel, 'sound', alarm.sound || 'alarm');
    onDue?.();
    this.changed(AlarmEvent.due, alarm);
    if (!showsAlert) this.stop(alarm);
  }

  /** The first time after now that has the alarm's time of day, on a day that suits it. */
  private nextRepeat({ originallyDue, repeat }: Alarm): SymbianTime {
    const { now } = this.kernel.clock;
    const step = MICROSECONDS_PER_DAY * (repeat === AlarmRepeat.weekly ? 7n : 1n);
    let due = now + ((((originallyDue - now - 1n) % step) + step) % step) + 1n;
    while (repeat === AlarmRepeat.workdays && dayOfWeek(due + this.knownOffset) >= SATURDAY) due += step;
    return due;
  }

  private followClock(): void {
    const shift = this.knownOffset - (this.knownOffset = utcOffset(this.kernel));
    for (const alarm of this.all()) {
      if (!(alarm.traits & AlarmTrait.isUniversal)) {
        alarm.originallyDue += shift;
        if (alarm.state !== AlarmState.snoozed) alarm.due += shift;
      }
      if (isRepeating(alarm) && alarm.state !== AlarmState.snoozed) alarm.due = this.nextRepeat(alarm);
      if (alarm.due < this.kernel.clock.now && alarm.traits & AlarmTrait.isDroppedIfSkipped) this.delete(alarm.id);
    }
    this.wakeAt(this.pending()[0]?.due);
    this.changed(AlarmEvent.clockChanged);
  }
}

function isPending(alarm: Alarm): boolean {
  return alarm.isEnabled && (alarm.state !== AlarmState.ringing || isRepeating(alarm));
}

export const alarmServerOf = lazyState((kernel: Kernel) => new AlarmServer(kernel));
