import { expect, it } from 'vitest';
import { CBase, GuestObject } from '../../../abi/index.js';
import { runWithKit } from '../../../phone/app-kit.test-support.js';
import { coeEnvOf } from '../../cone/env.js';
import { GuestFont } from '../../gdi/font.js';
import { avkonColor } from './palette.js';

it("plays the application's own sounds and Avkon's tones, but no key click", async () => {
  const [OWN, WARNING, CLICK] = [1, 1004, 1002];
  const { phone } = await runWithKit(function* (kit, call) {
    const sounds = yield* kit.object('CAknKeySoundSystem::NewL(int)', 0);
    const list = kit.resource(1, 0x1234, 0x5678, OWN, 0, [0], '', 440, [250_000], 0, 0, 9);
    yield* call('CAknKeySoundSystem::AddAppSoundInfoListL(int)', sounds, list);
    for (const id of [OWN, WARNING, CLICK]) yield* call('CAknKeySoundSystem::PlaySound(int)', sounds, id);
  });
  expect(phone.signals).toMatchObject([{ name: 'tone 440 Hz', durationMs: 250 }, { name: 'warning tone' }]);
});

it('keeps the old fonts at their heights in pixels', async () => {
  const { result } = await runWithKit(function* (kit) {
    const heights = [];
    for (const name of ['LatinPlain12()', 'LatinBold19()'])
      heights.push((yield* kit.object(name)).as(GuestFont).font.spec.size);
    return heights;
  });
  expect(result).toEqual([12, 19]);
});

it("gives a colour of Avkon's palette", async () => {
  const { result } = await runWithKit((_kit, call) => call('CAknEnv::AvkonColor(int)', 35));
  expect(result >>> 0).toBe(avkonColor(35) >>> 0);
});

it("passes an event to the monitor's observers", async () => {
  const calls = [];
  await runWithKit(function* (kit, call) {
    const monitor = yield* kit.object('CAknAppUiBase::EventMonitor() const', coeEnvOf(kit.guest).ui);
    yield* call(
      'CAknWsEventMonitor::AddObserverL(MAknWsEventObserver*)',
      monitor,
      kit.observer('MAknWsEventObserver', calls),
    );
    yield* monitor.as(CBase.extend('CAknWsEventMonitor')).callVirtual('HandleWsEventL', kit.buffer(''), null);
  });
  expect(calls).toHaveLength(1);
});

it('locks the keys, and says so', async () => {
  const { result, phone } = await runWithKit(function* ({ guest }, call) {
    const lock = guest.stackAlloc(16);
    yield* call('RAknKeylock2::Connect()', lock);
    yield* call('RAknKeyLock::EnableKeyLock()', lock);
    return yield* call('RAknKeyLock::IsKeyLockEnabled()', lock);
  });
  expect([result, phone.shows('Keypad locked')]).toEqual([1, true]);
});

it('remembers the state of an editing indicator', async () => {
  const { result } = await runWithKit(function* ({ guest }, call) {
    const indicator = GuestObject.extend('MAknEditingStateIndicator');
    const address = yield* call('CAknEnv::EditingStateIndicator()', yield* call('CAknEnv::Static()'));
    const container = yield* new indicator(guest, address).callVirtual('IndicatorContainer');
    yield* call('CAknIndicatorContainer::SetIndicatorState(TUid, int, int)', container, 7, 1, 0);
    const stateOf = (uid) => call('CAknIndicatorContainer::IndicatorState(TUid)', container, uid);
    return [yield* stateOf(7), yield* stateOf(8)];
  });
  expect(result).toEqual([1, 0]);
});
