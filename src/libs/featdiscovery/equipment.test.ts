import { expect, it } from 'vitest';
import { CBase, Des16, Des8, Handle, temporaryDescriptor } from '../../abi/index.js';
import { orientationOf } from '../../services/display/orientation.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';

const KFeatureIdPenSupport = 410;
const ORIENTATION_CHANNEL = 0x10205088;

it.each([true, false])('has the pen feature only with a touch screen: %s', (touch) =>
  runGuest(
    function* (_guest, call) {
      for (const name of ['CFeatureDiscovery::IsFeatureSupportedL(int)', 'FeatureManager::FeatureSupported(int)'])
        expect(yield* call(name, KFeatureIdPenSupport)).toBe(Number(touch));
    },
    { hardware: { touch } },
  ),
);

it('opens no sensor channel on the 3rd Edition', () =>
  expect(
    runGuest(function* (guest, call) {
      const info = guest.stackAlloc(84);
      yield* call('TSensrvChannelInfo::TSensrvChannelInfo()', info);
      expect(yield* call('TSensrvChannelInfo::IsComplete() const', info)).toBe(0);
      const channel = yield* call('CSensrvChannel::NewL(TSensrvChannelInfo const&)', info);
      yield* new (CBase.extend('CSensrvChannel'))(guest, channel).callVirtual('OpenChannelL');
    }),
  ).rejects.toThrow('Leave -1'));

it('reports how a 5th Edition phone is held, and then each change', () =>
  runGuest(
    function* (guest, call) {
      const { observer, until } = yield* observe(guest, call, 'MSensrvDataListener');
      const [wanted, list] = [guest.stackAlloc(84), guest.stackAlloc(24)];
      yield* call('TSensrvChannelInfo::TSensrvChannelInfo()', wanted);
      guest.memory.write32(wanted + 12, ORIENTATION_CHANNEL);
      yield* call('RArrayBase::RArrayBase(int)', list, 84);
      const finder = new (CBase.extend('CSensrvChannelFinder'))(guest, yield* call('CSensrvChannelFinder::NewL()'));
      yield* finder.callVirtual('FindChannelsL', list, wanted);
      const found = yield* call('RArrayBase::At(int) const', list, 0);
      const channel = new (CBase.extend('CSensrvChannel'))(
        guest,
        yield* call('CSensrvChannel::NewL(TSensrvChannelInfo const&)', found),
      );
      yield* channel.callVirtual('OpenChannelL');
      yield* channel.callVirtual('StartDataListeningL', observer, 1, 1, 0);
      const item = temporaryDescriptor(guest, Des8, '', 16);
      for (const expected of [1, 4]) {
        yield* until('DataReceived');
        expect(yield* channel.callVirtual('GetData', item)).toBe(0);
        expect(item.bytes[8]).toBe(expected);
        orientationOf(guest.kernel).hold('landscape');
      }
      yield* guest.delete(channel);
    },
    {
      hardware: { platform: { name: '', symbian: { major: 9, minor: 4 }, series60: { major: 5, minor: 0 }, uids: [] } },
    },
  ));

it('deletes a target of media keys with its selector', () =>
  runGuest(function* (guest, call) {
    const before = yield* call('User::CountAllocCells()');
    const selector = yield* call('CRemConInterfaceSelector::NewL()');
    yield* call('CRemConCoreApiTarget::NewL(CRemConInterfaceSelector&, MRemConCoreApiTargetObserver&)', selector, 0);
    yield* call('CRemConInterfaceSelector::OpenTargetL()', selector);
    yield* guest.delete(new CBase(guest, selector));
    expect(yield* call('User::CountAllocCells()')).toBe(before);
  }));

it('lists one theme, which is the one in use', () =>
  runGuest(function* (guest, call) {
    const session = guest.temporaryObject(Handle);
    yield* call('RAknsSrvSession::Connect(MAknsSkinChangeObserver*, int)', session, null, 0);
    const list = yield* call('RAknsSrvSession::EnumerateSkinPackagesL(TAknSkinSrvSkinPackageLocation)', session, 4);
    const { words } = new FixedArray(guest, list);
    const [id, listed, inUse] = [guest.stackAlloc(8), ...[0, 1].map(() => temporaryDescriptor(guest, Des16, '', 23))];
    yield* call('CAknsSrvSkinInformationPkg::PID() const', id, words[0]);
    yield* call('TAknsPkgID::CopyToDes(TDes16&) const', id, listed);
    yield* call(
      'CRepository::Get(unsigned long, TDes16&)',
      yield* call('CRepository::NewL(TUid)', 0x101f876f),
      2,
      inUse,
    );
    expect([words.length, listed.text, inUse.text]).toEqual([1, '270501049 0', '270501049 0']);
  }));
