import { expect, it } from 'vitest';
import { CBase, Des16, Des8, int32, temporaryDescriptor, uint32 } from '../../abi/index.js';
import { checkedUids } from '../../formats/checksums.js';
import { writeResourceFile } from '../../formats/rsc/write.js';
import { Dir } from '../efsrv/dir.js';
import { KEntryAttAllowUid } from '../efsrv/listing.js';
import { Parse } from '../efsrv/parse.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { Active } from '../euser/active/active.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { armFunction, BX_LR, derive } from '../guest-code.test-support.js';
import { newTextArrayL, TextSource } from './descriptor-arrays.js';

function words(guest, ...values) {
  const address = guest.stackAlloc(values.length * 4);
  values.forEach((value, index) => guest.memory.write32(address + index * 4, value));
  return address;
}

it('matches what has been typed against the start of each text', () =>
  withFiles({}, function* ({ guest, call }) {
    const [matcher, index, typed] = [
      guest.stackAlloc(8),
      guest.temporary(int32, 0),
      temporaryDescriptor(guest, Des16, 'b', 3),
    ];
    const names = yield* newTextArrayL(guest, ['Ada', 'Bea', 'Bob']);
    yield* call('RIncrMatcherPtr::RIncrMatcherPtr(TDes16&)', matcher, typed);
    yield* call('RIncrMatcherBase::AppendChar(TChar)', matcher, 0x6f);
    expect(
      yield* call(
        'RIncrMatcherBase::FirstMatchingIndex(int&, MDesC16Array const&, int) const',
        matcher,
        index,
        names.source,
        0,
      ),
    ).toBe(-1);
    yield* call(
      'RIncrMatcherBase::FirstMatchingIndexF(int&, MDesC16Array const&, int) const',
      matcher,
      index,
      names.source,
      0,
    );
    yield* call('RIncrMatcherBase::SetBestMatchF(TDesC16 const&)', matcher, 'Bea');
    expect([index.value, typed.text]).toEqual([2, 'b']);
    yield* guest.delete(names);
  }));

it('walks a range of cells row by row', () =>
  withFiles({}, function* ({ guest, call }) {
    const [range, iterator, seen] = [words(guest, 1, 5, 2, 6), guest.stackAlloc(24), []];
    yield* call('TRangeRef::TIter::TIter(TRangeRef const&)', iterator, range);
    for (
      ;
      yield* call('TRangeRef::Contains(TCellRef const&) const', range, iterator);
      yield* call('TRangeRef::TIter::operator++()', iterator)
    ) {
      seen.push(`${guest.memory.readI32(iterator)},${guest.memory.readI32(iterator + 4)}`);
    }
    expect([seen, yield* call('TRangeRef::NoCells() const', range)]).toEqual([['1,5', '1,6', '2,5', '2,6'], 4]);
  }));

it('gives a folded string the value of its table entry, and frees others with their last user', () =>
  withFiles({}, function* ({ guest, call }) {
    const table = words(
      guest,
      2,
      words(guest, ...['GET', 'Host'].map((text) => guest.runtime.area.literal(text, 'latin1'))),
      0,
    );
    const [pool, host, other] = [guest.temporary(uint32, 0), guest.stackAlloc(8), guest.stackAlloc(8)];
    yield* call('RStringPool::OpenL(TStringTable const&)', pool, table);
    const cells = guest.heap.cells.size;
    yield* call('RStringPool::OpenFStringL(TDesC8 const&) const', host, pool, 'HOST');
    yield* call('RStringPool::OpenStringL(TDesC8 const&) const', other, pool, 'Host');
    expect(new Des8(guest, yield* call('RStringBase::DesC() const', host)).text).toBe('Host');
    for (const [string, index] of [
      [host, 1],
      [other, -1],
    ])
      expect(yield* call('RStringBase::Index(TStringTable const&) const', string, table)).toBe(index);
    yield* call('RStringBase::Close()', other);
    expect(guest.heap.cells.size).toBe(cells);
    yield* call('RStringPool::Close()', pool);
  }));

it('falls back from a system sound to that of its major type, and then to a file', () =>
  withFiles({}, function* ({ guest, call, fs }) {
    const [info, alarm] = [guest.stackAlloc(548), 0x100048ac];
    const get = () =>
      call(
        'BaSystemSound::GetSound(RFs&, TBaSystemSoundType const&, TBaSystemSoundInfo&)',
        fs,
        words(guest, alarm, 9),
        info,
      );
    expect([yield* get(), new Des16(guest, info + 16).text]).toEqual([-1, 'z:\\system\\SystemSounds\\alarm.wav']);
    yield* call(
      'TBaSystemSoundInfo::TBaSystemSoundInfo(TBaSystemSoundType const&, int, int, int)',
      info,
      words(guest, alarm, 0),
      3,
      5,
      0,
    );
    yield* call('BaSystemSound::SetSoundL(RFs&, TBaSystemSoundInfo const&)', fs, info);
    yield* call('TBaSystemSoundInfo::TBaSystemSoundInfo()', info);
    expect([
      yield* get(),
      yield* call('TBaSystemSoundInfo::SoundCategory() const', info),
      guest.memory.readI32(info + 8),
    ]).toEqual([0, 2, 5]);
  }));

it('sorts the names of plug-ins, with the text for none first', () => {
  const resources = [new Uint8Array(8), Buffer.from('Zither', 'utf16le')].map((bytes) => ({ bytes, texts: [] }));
  const named = writeResourceFile(resources, { layout: 'plain', uid2: 0, uid3: 0, uid3IsOffset: false });
  return withFiles({ 'C:/a.r01': named }, function* ({ guest, call, fs }) {
    const files = words(
      guest,
      ...['C:\\a.rsc', 'C:\\oboe.rsc'].flatMap((name, index) => [guest.runtime.area.literal(name), 0, index + 1, 0]),
    );
    // mov r0, #2, and add r0, r0, r1, lsl #4
    const array = words(guest, files, armFunction(guest, 0xe3a00002, BX_LR), armFunction(guest, 0xe0800201, BX_LR));
    const parameters = yield* call(
      'CBaNamedPlugins::CParameters::NewL(RFs&, TArray<CBaNamedPlugins::TResourceFile> const&)',
      fs,
      array,
    );
    yield* call(
      'CBaNamedPlugins::CParameters::SetTextForNoneL(TDesC16 const&, CBaNamedPlugins::TArrayPosition)',
      parameters,
      'None',
      0,
    );
    const list = yield* call('CBaNamedPlugins::NewL(CBaNamedPlugins::CParameters const&)', parameters);
    expect(yield* new TextSource(guest, list + 4).texts()).toEqual(['None', 'oboe', 'Zither']);
    expect(yield* call('CBaNamedPlugins::IndexOfUid(TUid) const', list, 1)).toBe(2);
    for (const object of [list, parameters]) yield* guest.delete(new CBase(guest, object));
  });
});

it('finds the files of a type on every drive', () =>
  withFiles(
    { 'C:/x/a': checkedUids([1, 2, 3]), 'C:/x/b': checkedUids([1, 9, 3]), 'E:/x/c': checkedUids([7, 2, 3]) },
    function* ({ guest, call, fs }) {
      const [finder, seen] = [guest.heap.allocZeroed(1176), []];
      yield* call('CFindFileByType::CFindFileByType(RFs&)', finder, fs);
      let code = yield* call(
        'CFindFileByType::FindFirst(TDesC16 const&, TDesC16 const&, TUidType const&)',
        finder,
        '*',
        '\\x\\',
        { uid1: 0, uid2: 2, uid3: 0 },
      );
      for (; code === 0; code = yield* call('CFindFileByType::FindNext()', finder))
        seen.push(new Parse(guest, finder + 24).buffer.text);
      expect([seen, code]).toEqual([['C:\\x\\a', 'E:\\x\\c'], -1]);
      yield* guest.delete(new CBase(guest, finder));
    },
  ));

function* installScheduler(guest, call) {
  const scheduler = guest.stackAlloc(64);
  yield* call('CActiveScheduler::CActiveScheduler()', scheduler);
  yield* call('CActiveScheduler::Install(CActiveScheduler*)', scheduler);
  return () => call('CActiveScheduler::RunIfReady(int&, int)', guest.temporary(int32, 0), -100);
}

it('tells an observer that a backup has started', () =>
  withFiles({}, function* ({ guest, call }) {
    const runIfReady = yield* installScheduler(guest, call);
    const session = yield* call('CBaBackupSessionWrapper::NewL()');
    // It keeps the operation: ldr r1, [r1, #4]; str r1, [r0, #4]
    const observer = derive(guest, guest.stackAlloc(8), 0, armFunction(guest, 0xe5911004, 0xe5801004, BX_LR));
    yield* call(
      'CBaBackupSessionWrapper::RegisterBackupOperationObserverL(MBackupOperationObserver&)',
      session,
      observer,
    );
    yield* call(
      'CBaBackupSessionWrapper::NotifyBackupOperationL(TBackupOperationAttributes const&)',
      session,
      words(guest, 0, 1),
    );
    yield* runIfReady();
    expect([
      guest.memory.readI32(observer + 4),
      yield* call('CBaBackupSessionWrapper::IsBackupOperationRunning() const', session),
    ]).toEqual([1, 1]);
    yield* guest.delete(new CBase(guest, session));
  }));

it('calls back with the changes in the environment', () =>
  withFiles({}, function* ({ guest, call }) {
    const runIfReady = yield* installScheduler(guest, call);
    const count = guest.temporary(int32, 0);
    const callBack = {
      function: guest.runtime.functionAddress('euser', 'User::LockedInc(int&)'),
      argument: count.address,
    };
    const notifier = new Active(
      guest,
      yield* call('CEnvironmentChangeNotifier::NewL(int, TCallBack const&)', 0, callBack),
    );
    yield* call('CEnvironmentChangeNotifier::Start()', notifier);
    expect([yield* runIfReady(), yield* runIfReady()]).toEqual([1, 0]);
    guest.kernel.clock.setTime(guest.kernel.clock.now + 1n);
    expect([yield* runIfReady(), count.value]).toEqual([1, 2]);
    yield* guest.delete(notifier);
  }));

it('puts the files whose UID is in a table first, in its order', () =>
  withFiles(
    { 'C:/x/a': checkedUids([1, 1, 1]), 'C:/x/b': checkedUids([1, 1, 2]), 'C:/x/c': checkedUids([1, 1, 3]) },
    function* ({ guest, call, fs }) {
      const [dir, table] = [
        Dir.createL(guest, fs.client.list('C:\\x\\*', KEntryAttAllowUid)),
        guest.createL(FixedArray),
      ];
      yield* call('CBaflFileSortTable::CBaflFileSortTable()', table);
      for (const uid of [3, 2]) yield* table.insertWordL(table.count, uid);
      yield* call('BaflUtils::SortByTable(CDir&, CBaflFileSortTable*)', dir, table);
      expect(dir.entries.map(({ name }) => name)).toEqual(['c', 'b', 'a']);
      for (const object of [dir, table]) yield* guest.delete(object);
    },
  ));

it.each([
  [1, [1]],
  [51, [51, 2, 24, 11, 21]],
  [29, [29, 30, 31]],
  [158, [158, 1, 20, 10, 129, 157, 47, 159, 160, 161, 230, 23, 48, 46]],
])('lists the languages that are equivalent to %i', (language, expected) =>
  withFiles({}, function* ({ guest, call }) {
    const list = guest.stackAlloc(68);
    yield* call('BaflUtils::GetEquivalentLanguageList(TLanguage, TLanguage (&) [17])', language, list);
    const words = Array.from({ length: expected.length + 1 }, (_, index) => guest.memory.readU32(list + index * 4));
    expect(words).toEqual([...expected, 0xffff]);
  }),
);
