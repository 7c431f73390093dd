// CHWRMVibra: the vibration motor, which the phone's profile always allows.
import { CBase, declareExports, type Guest, GuestObject, HostState } from '../../abi/index.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { recordSignal } from '../../services/signals.js';
import { DelayedCall } from '../euser/active/delayed-call.js';

const EVibraModeON = 1;
const [EVibraStatusStopped, EVibraStatusOn] = [2, 3];
const FULL_INTENSITY = 100;
const PULSE_MILLISECONDS = 20;

class Observer extends GuestObject.extend('MHWRMVibraObserver') {}

interface Motor {
  /** In microseconds since the phone was switched on. */
  stopsAt: number;
  readonly observer: Observer | null;
  readonly callback?: DelayedCall;
}

const motors = new HostState<Motor>('CHWRMVibra');

class Vibra extends CBase.extend('CHWRMVibra') {
  get remaining(): number {
    return Math.max(0, motors.of(this).stopsAt - this.guest.kernel.clock.microsecondsSinceBoot);
  }

  get status(): number {
    return this.remaining > 0 ? EVibraStatusOn : EVibraStatusStopped;
  }

  /** A duration of 0 is for ever, and an intensity of 0 stops it. */
  startL(milliseconds: number, intensity = FULL_INTENSITY): void {
    if (milliseconds < 0 || Math.abs(intensity) > FULL_INTENSITY) throw new Leave(KErrArgument);
    const { kernel } = this.guest;
    const length = intensity === 0 ? 0 : milliseconds * 1000 || Infinity;
    if (length > 0) recordSignal(kernel, 'vibration', `${Math.abs(intensity)}%`, length);
    motors.of(this).stopsAt = kernel.clock.microsecondsSinceBoot + length;
    this.reportAfter(0);
  }

  reportAfter(microseconds: number): void {
    const { callback, observer } = motors.of(this);
    callback?.after(microseconds, () => {
      if (this.remaining > 0) this.reportAfter(this.remaining);
      return observer?.callVirtual('VibraStatusChanged', this.status);
    });
  }
}

function createL(observer: Observer | null, staysPushed: boolean, guest: Guest): Vibra {
  const vibra = guest.createL(Vibra);
  guest.cleanup.push(vibra);
  motors.set(vibra, { stopsAt: 0, observer, callback: observer ? new DelayedCall(guest) : undefined });
  if (!staysPushed) guest.cleanup.pop();
  return vibra;
}

const { method, func, inert, declarations } = declareExports({ CHWRMVibra: Vibra, MHWRMVibraObserver: Observer });
export const vibraExports = declarations;

for (const suffix of ['L', 'LC'] as const) {
  func(`CHWRMVibra::New${suffix}()`, (guest) => createL(null, suffix === 'LC', guest));
  func(`CHWRMVibra::New${suffix}(MHWRMVibraObserver*)`, (observer, guest) => createL(observer, suffix === 'LC', guest));
}
method('CHWRMVibra::~CHWRMVibra()', (vibra) => motors.find(vibra)?.callback?.destroy());
method('CHWRMVibra::StartVibraL(int)', (vibra, duration) => vibra.startL(duration));
method('CHWRMVibra::StartVibraL(int, int)', (vibra, duration, intensity) => vibra.startL(duration, intensity));
method('CHWRMVibra::StopVibraL()', (vibra) => vibra.startL(0, 0));
method('CHWRMVibra::PulseVibraL()', (vibra) => vibra.startL(PULSE_MILLISECONDS));
method('CHWRMVibra::PulseVibraL(int)', (vibra, intensity) => vibra.startL(PULSE_MILLISECONDS, intensity));
method('CHWRMVibra::PulseVibraL(int, int)', (vibra, intensity, duration) => vibra.startL(duration, intensity));
method('CHWRMVibra::VibraStatus() const', (vibra) => vibra.status);
method('CHWRMVibra::VibraSettings() const', () => EVibraModeON);
method('CHWRMVibra::VibraFeedbackSettings() const', () => EVibraModeON);
// Programs never compete for the motor, and its settings never change.
for (const member of [
  'ReserveVibraL()',
  'ReserveVibraL(int, int)',
  'ReleaseVibra()',
  'SetFeedbackObserver(MHWRMVibraFeedbackObserver*)',
]) {
  inert(`CHWRMVibra::${member}`);
}
