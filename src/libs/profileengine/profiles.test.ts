import { expect, it } from 'vitest';
import { Des16, GuestObject } from '../../abi/index.js';
import { findRepository } from '../../services/repository/repositories.js';
import { radioOf } from '../../services/telephony/radio.js';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';

const [MEETING, OUTDOOR, OFFLINE] = [2, 3, 5];
const as = (guest, name, address) => new (GuestObject.extend(name))(guest, address);

it('activates a profile, publishes it, and tells an observer', () =>
  runGuest(function* (guest, call) {
    const { observer, until } = yield* observe(guest, call, 'MProfileChangeObserver');
    const handler = yield* call('CProfileChangeNotifyHandler::NewL(MProfileChangeObserver*)', observer);
    const engine = as(guest, 'MProfileEngine', yield* call('CreateProfileEngineL()'));
    yield* engine.callVirtual('SetActiveProfileL', MEETING);
    expect((yield* until('HandleActiveProfileEventL')).slice(0, 2)).toEqual([0, MEETING]);
    expect(findRepository(guest.kernel, 0x101f8798)!.settings.get(0x7e000002)!.value).toBe(3);

    const profile = as(guest, 'MProfile', yield* engine.callVirtual('ActiveProfileL'));
    const name = as(guest, 'MProfileName', yield* profile.callVirtual('ProfileName'));
    const tones = as(guest, 'MProfileTones', yield* profile.callVirtual('ProfileTones'));
    expect(new Des16(guest, yield* name.callVirtual('Name')).text).toBe('Meeting');
    expect(guest.memory.readU32(yield* tones.callVirtual('ToneSettings'))).toBe(3);

    yield* guest.delete(new GuestObject(guest, handler));
    yield* engine.callVirtual('SetActiveProfileL', OFFLINE);
    expect(radioOf(guest.kernel).state.network).toBe('offline');
  }));

it('keeps a change to a profile only once it is committed, and frees what it hands out', () =>
  runGuest(function* (guest, call) {
    const { observer, until } = yield* observe(guest, call, 'MProEngProfileObserver');
    const handler = as(guest, 'MProEngNotifyHandler', yield* call('ProEngFactory::NewNotifyHandlerL()'));
    yield* handler.callVirtual('RequestProfileNotificationsL', observer, OUTDOOR);
    const engine = as(guest, 'MProEngEngine', yield* call('ProEngFactory::NewEngineL()'));
    function* findByName(text) {
      const names = as(guest, 'MProEngProfileNameArray', yield* engine.callVirtual('ProfileNameArrayLC'));
      const index = yield* names.callVirtual('FindByName', text);
      yield* guest.cleanup.popAndDestroy();
      return index;
    }

    const before = yield* call('User::CountAllocCells()');
    const profile = as(guest, 'MProEngProfile', yield* engine.callVirtual('ProfileL', OUTDOOR));
    const name = as(guest, 'MProEngProfileName', yield* profile.callVirtual('ProfileName'));
    const settings = as(guest, 'MProEngToneSettings', yield* profile.callVirtual('ToneSettings'));
    expect(yield* name.callVirtual('SetNameL', 'Silent')).toBe(-11);
    expect(yield* name.callVirtual('SetNameL', 'Beach')).toBe(0);
    expect(yield* settings.callVirtual('SetRingingVolume', 11)).toBe(-6);
    expect(yield* findByName('Beach')).toBe(-1);
    yield* profile.callVirtual('CommitChangeL');
    yield* profile.callVirtual('Release');
    expect(yield* findByName('Beach')).toBe(OUTDOOR);
    expect(yield* call('User::CountAllocCells()')).toBe(before);
    expect((yield* until('HandleProfileModifiedL'))[0]).toBe(OUTDOOR);
  }));

it('has no seventh profile', () =>
  expect(
    runGuest(function* (guest, call) {
      yield* as(guest, 'MProEngEngine', yield* call('ProEngFactory::NewEngineL()')).callVirtual('SetActiveProfileL', 6);
    }),
  ).rejects.toThrow('Leave -1'));
