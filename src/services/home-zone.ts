// The time zone that the phone is in. It moves the phone's clock when summer time starts and ends.
import { fixedZone, nextChangeover, offsetMinutesAt, type TimeZone } from '../formats/time-zone.js';
import type { Timer } from '../kernel/clock.js';
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';
import { settingsOf } from './settings.js';

class HomeZone {
  private chosen?: TimeZone;
  private appliedSeconds = 0;
  private timer?: Timer;

  constructor(private readonly kernel: Kernel) {
    kernel.clock.onTimeChange(() => this.follow());
  }

  /** Without a name if none was chosen, or if an app has since set an offset of its own. */
  get zone(): TimeZone {
    const { utcOffsetSeconds } = settingsOf(this.kernel);
    return (utcOffsetSeconds === this.appliedSeconds && this.chosen) || fixedZone(Math.trunc(utcOffsetSeconds / 60));
  }

  /** The phone's clock moves to the same moment in the new zone. */
  choose(zone: TimeZone): void {
    const universalTime = this.kernel.clock.now;
    this.chosen = zone;
    settingsOf(this.kernel).utcOffsetSeconds = this.appliedSeconds = offsetMinutesAt(zone, universalTime) * 60;
    this.kernel.clock.setTime(universalTime);
  }

  private follow(): void {
    const { zone } = this;
    const { clock } = this.kernel;
    this.timer?.cancel();
    if (zone !== this.chosen) return;
    if (offsetMinutesAt(zone, clock.now) * 60 !== this.appliedSeconds) return this.choose(zone);
    const next = nextChangeover(zone, clock.now);
    if (next !== undefined) this.timer = clock.after(Number(next - clock.now), () => this.follow());
  }
}

export const homeZoneOf = lazyState((kernel: Kernel) => new HomeZone(kernel));
