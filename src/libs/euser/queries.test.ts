import { expect, it } from 'vitest';
import { CBase, Handle, int32, uint32 } from '../../abi/index.js';
import { Thread } from '../../kernel/thread.js';
import { runGuest } from '../test-guest.js';

it('enforces every capability, and data caging', () =>
  runGuest(function* (guest, call) {
    const process = Object.assign(guest.temporaryObject(Handle), { handle: 0xffff8000 });
    expect(yield* call('PlatSec::IsCapabilityEnforced(TCapability)', 6)).toBe(1);
    expect(yield* call('PlatSec::ConfigSetting(PlatSec::TConfigSetting)', 0)).toBe(1);
    expect(yield* call('PlatSec::EmitDiagnostic()')).toBe(-46);
    expect(yield* call('RProcess::DataCaging(int)', process, -1)).toBe(1);
    expect(yield* call('RHandleBase::Attributes() const', process)).toBe(0xf);
  }));

it('gives the case and category of a TUnicode', () =>
  runGuest(function* (guest, call) {
    const acute = guest.temporary(uint32, 0xe9);
    expect(yield* call('TUnicode::GetUpperCase(TUnicodeDataSet const*) const', acute, null)).toBe(0xc9);
    expect(yield* call('TUnicode::GetCategory(TUnicodeDataSet const*) const', acute, null)).toBe(1);
    expect(yield* call('TUnicode::Fold(int, TUnicodeDataSet const*) const', acute, 2, null)).toBe(0x65);
  }));

it('matches by the first collation method', () =>
  runGuest(function* (_guest, call) {
    expect(yield* call('Mem::GetDefaultMatchingTable()')).toBe(yield* call('Mem::CollationMethodByIndex(int)', 0));
  }));

it('says whether a name is free in a container', () =>
  runGuest(function* (guest, call) {
    const container = yield* call('CObjectCon::NewL()');
    const [first, second] = [0, 1].map(() => guest.createL(CBase.extend('CObject')));
    yield* call('CObject::SetNameL(TDesC16 const*)', first, 'Ada');
    yield* call('CObjectCon::AddL(CObject*)', container, first);
    const check = (object, name) =>
      call('CObjectCon::CheckUniqueFullName(CObject const*, TDesC16 const&) const', container, object, name);
    expect([
      yield* check(second, 'ADA'),
      yield* check(first, 'ADA'),
      yield* check(second, 'Bea'),
      yield* check(second, 'a*'),
    ]).toEqual([-11, 0, 0, -28]);
  }));

it('creates a thread from a TThreadCreateInfo, with the heap of its creator', () =>
  runGuest(function* (guest, call) {
    const [info, handle] = [guest.stackAlloc(64), guest.temporaryObject(Handle)];
    yield* call(
      'TThreadCreateInfo::TThreadCreateInfo(TDesC16 const&, int (*)(void*), int, void*)',
      info,
      guest.runtime.area.literal('Worker'),
      0x8000,
      0x2000,
      0,
    );
    yield* call('TThreadCreateInfo::SetUseHeap(RAllocator const*)', info, null);
    expect(yield* call('RThread::Create(TThreadCreateInfo const&)', handle, info)).toBe(0);
    const { name, stack, heap } = handle.object(Thread);
    expect([name, stack.maxSize, heap === guest.heap]).toEqual(['Worker', 0x2000, true]);
  }));

it('refuses a header that is not that of an executable', () =>
  runGuest(function* (guest, call) {
    expect(
      yield* call('RLibrary::GetInfoFromHeader(TDesC8 const&, TDes8&)', 'not an image', guest.temporary(int32, 0)),
    ).toBe(-20);
  }));
