import { expect, it } from 'vitest';
import { Des16, Des8, Handle, int32, RequestStatus, temporaryDescriptor } from '../../abi/index.js';
import { runGuest } from '../test-guest.js';

const filled = (signature, size) =>
  runGuest(function* (guest, call) {
    const info = temporaryDescriptor(guest, Des8, '', size);
    yield* call(signature, info);
    return [...new Int32Array(info.bytes.slice().buffer)];
  });

it('describes the machine in either version of the structure', async () => {
  const words = await filled('UserHal::MachineInfo(TDes8&)', 88);
  expect([words.length, words[1], words[2], words[4], words[5], words[17]]).toEqual([22, 0, 1, 240, 320, 220_000]);
  expect(await filled('UserHal::MachineInfo(TDes8&)', 80)).toEqual(words.slice(0, 20));
});

it('gives the size of the screen and no address for it', async () => {
  expect(await filled('UserSvr::ScreenInfo(TDes8&)', 24)).toEqual([0, 0, 0, 0, 240, 320]);
});

it('counts the drives and sockets in a structure of 816 bytes', async () => {
  const words = await filled('UserHal::DriveInfo(TDes8&)', 1000);
  expect([words.length * 4, words[0], words[161]]).toEqual([816, 2, 1]);
});

it('has no device drivers', async () => {
  await expect(
    runGuest(function* (guest, call) {
      const device = guest.temporaryObject(Handle);
      expect(yield* call('User::LoadLogicalDevice(TDesC16 const&)', 'ECOMM')).toBe(-1);
      expect(yield* call('RDevice::Open(TDesC16 const&, TOwnerType)', device, 'Comm', 0)).toBe(-1);
      yield* call('RBusLogicalChannel::DoControl(int)', device, 0);
    }),
  ).rejects.toThrow('KERN-EXEC 0');
});

it('refuses what needs a capability, and what the processor lacks', () =>
  runGuest(
    function* (_guest, call) {
      expect(yield* call('UserHal::SwitchOff()')).toBe(-46);
      expect(yield* call('User::SetUTCTimeSecure(TTime const&)', 0n)).toBe(-46);
      expect(yield* call('UserSvr::ChangeLocale(TDesC16 const&)', '')).toBe(-46);
      expect(yield* call('UserSvr::ChangeLocale(TDesC16 const&)', 'elocl.02')).toBe(-1);
      expect(yield* call('User::SetFloatingPointMode(TFloatingPointMode, TFloatingPointRoundingMode)', 0, 0)).toBe(-5);
    },
    { capabilities: 0 },
  ));

it('counts system constants as ROM, and the stack as not', () =>
  runGuest(function* (guest, call) {
    const answer = guest.temporary(int32, 7);
    yield* call('User::IsRomAddress(int&, void*)', answer, guest.runtime.area.literal('a'));
    expect(answer.value).toBe(1);
    yield* call('User::IsRomAddress(int&, void*)', answer, answer);
    expect(answer.value).toBe(0);
  }));

it('tells of idleness once every thread waits, unless that is cancelled', () =>
  runGuest(function* (guest, call) {
    const [kept, cancelled] = [0, 1].map(() => guest.temporaryObject(RequestStatus));
    for (const status of [kept, cancelled]) yield* call('User::NotifyOnIdle(TRequestStatus&)', status);
    yield* call('User::CancelMiscNotifier(TRequestStatus&)', cancelled);
    expect([kept.isPending, cancelled.value]).toEqual([true, -3]);
    yield* guest.waitForRequest(kept);
    expect(kept.value).toBe(0);
  }));

it('has the messages of the default locale', () =>
  runGuest(function* (guest, call) {
    const text = new Des16(guest, guest.stackAlloc(264));
    yield* call('TLocaleMessageText::TLocaleMessageText(TLocaleMessage)', text, 1);
    expect(text.text).toBe('Stop');
    yield* call('TLocaleMessageText::Set(TLocaleMessage)', text, 20);
    expect(text.text).toBe('Socket(01)');
  }));

it('keeps the third dimension of a raw event', () =>
  runGuest(function* (guest, call) {
    const [event, point] = [guest.stackAlloc(32), guest.stackAlloc(12)];
    yield* call('TRawEvent::Set(TRawEvent::TType, int, int, int, int, int, int)', event, 24, 1, 2, -3, 4, 5, 6);
    yield* call('TRawEvent::Pos3D() const', point, event);
    yield* call('TPoint3D::operator+=(TPoint3D const&)', point, point);
    expect([0, 4, 8].map((offset) => guest.memory.readI32(point + offset))).toEqual([2, 4, -6]);
    expect(yield* call('TRawEvent::Rotation() const', event)).toBe(6);
  }));

it('gives collation keys that sort as CompareC does', () =>
  runGuest(function* (guest, call) {
    const keys = new Map();
    for (const word of ['b', 'Ab', 'áb', 'ab', 'a']) {
      const text = temporaryDescriptor(guest, Des16, word);
      keys.set(
        new Des8(guest, yield* call('TDesC16::GetCollationKeysL(int, TCollationMethod const*) const', text, 3, null))
          .text,
        word,
      );
    }
    expect([...keys.keys()].sort().map((key) => keys.get(key))).toEqual(['a', 'ab', 'Ab', 'áb', 'b']);
  }));

it('puts a trap handler aside and back', () =>
  runGuest(function* (_guest, call) {
    const handler = yield* call('User::SetTrapHandler(TTrapHandler*)', null);
    expect(yield* call('User::TrapHandler()')).toBe(0);
    yield* call('User::SetTrapHandler(TTrapHandler*)', handler);
    expect([handler !== 0, yield* call('User::TrapHandler()')]).toEqual([true, handler]);
  }));

it('panics for an index outside a TFixedArray', () =>
  expect(runGuest((_guest, call) => call('PanicTFixedArray()'))).rejects.toThrow('USER 133'));

it('lists every attribute of the hardware', () =>
  runGuest(function* (guest, call) {
    const [count, list] = [0, 0].map(() => guest.temporary(int32, 0));
    yield* call('HAL::GetAll(int&, HAL::SEntry*&)', count, list);
    const entry = (attribute) => [0, 4].map((offset) => guest.memory.readI32(list.value + attribute * 8 + offset));
    expect([entry(31), entry(1), count.value > 31]).toEqual([[1, 240], [0, 0], true]);
  }));

it('gives a machine configuration that it takes back', () =>
  runGuest(function* (guest, call) {
    const [configuration, size] = [temporaryDescriptor(guest, Des8, '', 64), guest.temporary(int32, 0)];
    yield* call('User::MachineConfiguration(TDes8&, int&)', configuration, size);
    expect([guest.memory.readU32(configuration.pointer), size.value]).toEqual([0x100000f4, configuration.length]);
    expect(yield* call('User::SetMachineConfiguration(TDesC8 const&)', configuration)).toBe(0);
    expect(yield* call('User::SetMachineConfiguration(TDesC8 const&)', 'other')).toBe(-6);
  }));

it('hashes and compares a pointer itself, not what it points at', () =>
  runGuest(function* (guest, call) {
    const [one, other] = [0, 1].map(() => guest.temporary(int32, temporaryDescriptor(guest, Des16, 'key').address));
    expect(yield* call('DefaultHash::Des16Ptr(TDesC16* const&)', one)).toBe(
      yield* call('DefaultHash::Integer(int const&)', one.value),
    );
    const areSame = (key) => call('DefaultIdentity::Des16Ptr(TDesC16* const&, TDesC16* const&)', one, key);
    expect([yield* areSame(one), yield* areSame(other)]).toEqual([1, 0]);
  }));

it('finds a library only while it is open', () =>
  runGuest(function* (guest, call) {
    const [library, search, name] = [
      guest.temporaryObject(Handle),
      guest.stackAlloc(600),
      temporaryDescriptor(guest, Des16, '', 256),
    ];
    yield* call('TFindHandleBase::TFindHandleBase(TDesC16 const&)', search, 'EST*');
    expect(yield* call('TFindLibrary::Next(TBuf<256>&)', search, name)).toBe(-1);
    yield* call('RLibrary::Load(TDesC16 const&, TDesC16 const&)', library, 'estor.dll', '');
    expect([yield* call('TFindLibrary::Next(TBuf<256>&)', search, name), name.text]).toEqual([0, 'estor.dll']);
  }));
