// CHWRMLight: the lights of the display and keypad, which are on until a program says otherwise.
import { CBase, declareExports, type Guest, GuestObject, HostState } from '../../abi/index.js';
import { KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { recordSignal } from '../../services/signals.js';
import { DelayedCall } from '../euser/active/delayed-call.js';

const EPrimaryDisplayAndKeyboard = 3;
const ESystemTarget = 0x8000_0000 | 0;
/** By their `TLightStatus`. */
const [ON, OFF, BLINKING] = [1, 2, 3];
const NAMES = ['', 'on', 'off', 'blinking'];

class Observer extends GuestObject.extend('MHWRMLightObserver') {}

interface Lamp {
  /** What it goes back to when a timed change has ended. */
  lasting: number;
  timed?: { readonly status: number; readonly endsAt: number };
  readonly observer: Observer | null;
  readonly callback?: DelayedCall;
}

const lamps = new HostState<Lamp>('CHWRMLight');

/** The display and the keypad are one light here. */
class Light extends CBase.extend('CHWRMLight') {
  get remaining(): number {
    return Math.max(0, (lamps.of(this).timed?.endsAt ?? 0) - this.guest.kernel.clock.microsecondsSinceBoot);
  }

  get status(): number {
    const { lasting, timed } = lamps.of(this);
    return timed && this.remaining > 0 ? timed.status : lasting;
  }

  /** A duration of 0 is for ever. */
  setL(status: number, target: number, milliseconds = 0): void {
    if (milliseconds < 0) throw new Leave(KErrArgument);
    if (target === 0 || (target & ~(EPrimaryDisplayAndKeyboard | ESystemTarget)) !== 0)
      throw new Leave(KErrNotSupported);
    const { kernel } = this.guest;
    const lamp = lamps.of(this);
    lamp.timed = { status, endsAt: kernel.clock.microsecondsSinceBoot + milliseconds * 1000 };
    if (milliseconds === 0) lamp.lasting = status;
    recordSignal(kernel, 'light', NAMES[status], milliseconds * 1000 || Infinity);
    this.reportAfter(0);
  }

  private reportAfter(microseconds: number): void {
    const { callback, observer } = lamps.of(this);
    callback?.after(microseconds, () => {
      if (this.remaining > 0) this.reportAfter(this.remaining);
      return observer?.callVirtual('LightStatusChanged', EPrimaryDisplayAndKeyboard, this.status);
    });
  }
}

function createL(observer: Observer | null, staysPushed: boolean, guest: Guest): Light {
  const light = guest.createL(Light);
  guest.cleanup.push(light);
  lamps.set(light, { lasting: ON, observer, callback: observer ? new DelayedCall(guest) : undefined });
  if (!staysPushed) guest.cleanup.pop();
  return light;
}

const { method, func, inert, declarations } = declareExports({ CHWRMLight: Light, MHWRMLightObserver: Observer });
export const lightExports = declarations;

for (const suffix of ['L', 'LC'] as const) {
  func(`CHWRMLight::New${suffix}()`, (guest) => createL(null, suffix === 'LC', guest));
  func(`CHWRMLight::New${suffix}(MHWRMLightObserver*)`, (observer, guest) => createL(observer, suffix === 'LC', guest));
}
method('CHWRMLight::~CHWRMLight()', (light) => lamps.find(light)?.callback?.destroy());
for (const [member, status] of [
  ['LightOnL', ON],
  ['LightOffL', OFF],
  ['LightBlinkL', BLINKING],
] as const) {
  method(`CHWRMLight::${member}(int)`, (light, target) => light.setL(status, target));
  method(`CHWRMLight::${member}(int, int)`, (light, target, duration) => light.setL(status, target, duration));
}
method('CHWRMLight::LightOnL(int, int, int, int)', (light, target, duration) => light.setL(ON, target, duration));
method('CHWRMLight::LightOffL(int, int, int)', (light, target, duration) => light.setL(OFF, target, duration));
method('CHWRMLight::LightBlinkL(int, int, int, int, int)', (light, target, duration) =>
  light.setL(BLINKING, target, duration),
);
method('CHWRMLight::LightStatus(int) const', (light) => light.status);
method('CHWRMLight::SupportedTargets() const', () => EPrimaryDisplayAndKeyboard);
// Programs never compete for the lights.
for (const member of ['ReserveLightL(int)', 'ReserveLightL(int, int, int)', 'ReleaseLight(int)'])
  inert(`CHWRMLight::${member}`);
