import { expect, it } from 'vitest';
import { Des16, Handle, int32, temporaryDescriptor, TUidType, uint32 } from '../../../abi/index.js';
import { FPSCR } from '../../../cpu/state.js';
import { writeE32 } from '../../../formats/e32/write.js';
import { Session } from '../../../kernel/ipc.js';
import { Process } from '../../../kernel/process.js';
import { fileSystemOf } from '../../../services/files/instance.js';
import { userActivityOf } from '../../../services/user-activity.js';
import { EMPTY_IMAGE } from '../../empty-image.test-support.js';
import { derive } from '../../host-virtuals.test-support.js';
import { runGuest } from '../../test-guest.js';
import { VariableArray } from '../collections/array-views.js';
import { ActiveServer, ServerSession } from './server.js';
import { spawn } from './threads.test-support.js';

function* createChunk(guest, call, ...settings) {
  const [info, chunk] = [guest.stackAlloc(44), guest.temporaryObject(Handle)];
  yield* call('TChunkCreateInfo::TChunkCreateInfo()', info);
  for (const [member, ...values] of settings) yield* call(`TChunkCreateInfo::${member}`, info, ...values);
  const code = yield* call('RChunk::Create(TChunkCreateInfo&)', chunk, info);
  return { chunk, code, base: code === 0 ? yield* call('RChunk::Base() const', chunk) : 0 };
}

it('fills what a chunk commits with its clear byte, and nothing that it had', () =>
  runGuest(function* (guest, call) {
    const { chunk, base } = yield* createChunk(
      guest,
      call,
      ['SetNormal(int, int)', 4096, 8192],
      ['SetClearByte(unsigned char)', 7],
    );
    guest.memory.write32(base, 1);
    yield* call('RChunk::Adjust(int) const', chunk, 8192);
    expect([0, 4, 8188].map((offset) => guest.memory.readU32(base + offset))).toEqual([1, 0x07070707, 0x07070707]);
  }));

it('lets only its creator write to a read-only chunk', () =>
  runGuest(function* (guest, call) {
    const settings = [['SetNormal(int, int)', 4096, 8192], ['SetReadOnly()']];
    expect((yield* createChunk(guest, call, ...settings)).code).toBe(-6);
    const name = temporaryDescriptor(guest, Des16, 'Shared');
    const { chunk: own, base } = yield* createChunk(guest, call, ...settings, ['SetGlobal(TDesC16 const&)', name]);
    guest.memory.write32(base, 5);
    const seen = [];
    const reader = spawn(
      guest,
      function* (other, callThere) {
        const chunk = other.temporaryObject(Handle);
        yield* callThere('RChunk::OpenGlobal(TDesC16 const&, int, TOwnerType)', chunk, 'Shared', 0, 0);
        seen.push(yield* callThere('RChunk::SetRestrictions(unsigned int)', chunk, 0));
        seen.push(other.memory.readU32(base), yield* callThere('RChunk::Adjust(int) const', chunk, 0));
        other.memory.write32(base, 6);
      },
      0,
    );
    yield* guest.sleep(1000);
    expect(yield* call('RChunk::Adjust(int) const', own, 8192)).toBe(0);
    guest.memory.write32(base + 4096, 1);
    expect([seen, reader.exit.category, guest.memory.readU32(base)]).toEqual([[-21, 5, -21], 'KERN-EXEC', 5]);
  }));

it('has cache chunks for those with TCB', async () => {
  const create = (guest, call) => createChunk(guest, call, ['SetCache(int)', 0x4000]);
  expect((await runGuest(create, { capabilities: 0 })).code).toBe(-46);
  await runGuest(function* (guest, call) {
    const { chunk } = yield* create(guest, call);
    yield* call('RChunk::Commit(int, int) const', chunk, 0, 4096);
    expect(yield* call('RChunk::Unlock(int, int)', chunk, 0, 4096)).toBe(0);
    expect(yield* call('RChunk::Lock(int, int)', chunk, 0, 4096)).toBe(0);
    expect(yield* call('RChunk::Lock(int, int)', chunk, 4096, 4096)).toBe(-1);
  });
});

it('passes a new session from a master server to its slave', () =>
  runGuest(function* (guest, call) {
    const servedBy = [];
    spawn(
      guest,
      function* (self, callThere) {
        yield* callThere(
          'CActiveScheduler::Install(CActiveScheduler*)',
          yield* callThere('CActiveScheduler::CActiveScheduler()', self.heap.allocZeroed(64)),
        );
        const [master, slave, session] = [
          self.createL(ActiveServer),
          self.createL(ActiveServer),
          self.createL(ServerSession),
        ];
        derive(self, session.address, 'CSession2', {
          ServiceL(_guest, _self, message) {
            servedBy.push(message === slave.message.address);
            slave.message.complete(9);
          },
        });
        for (const server of [master, slave]) {
          yield* callThere('CServer2::CServer2(int, CServer2::TServerType)', server, 0, 0);
          yield* callThere('CServer2::SetMaster(CServer2 const*)', server, master);
          yield* callThere('CServer2::StartL(TDesC16 const&)', server, server === master ? 'Master' : 'Slave');
        }
        derive(self, master.address, 'CServer2', {
          *NewSessionL() {
            yield* callThere('CSession2::SetServer(CServer2 const*)', session, slave);
            return session.address;
          },
        });
        yield* callThere('CActiveScheduler::Start()');
      },
      0,
    );
    yield* guest.sleep(1000);
    const [client, version] = [guest.temporaryObject(Handle), { major: 1, minor: 0, build: 0 }];
    yield* call('RSessionBase::CreateSession(TDesC16 const&, TVersion const&, int)', client, 'Master', version, -1);
    const code = yield* call('RSessionBase::DoSendReceive(int, TIpcArgs const*) const', client, 1, 0);
    expect([code, servedBy, client.object(Session).server.name]).toEqual([9, [true], 'Slave']);
  }));

it('stands by until the user does something', () =>
  runGuest(function* ({ kernel }, call) {
    kernel.clock.after(60_000_000, () => userActivityOf(kernel).reset());
    expect(yield* call('UserHal::SwitchOff()')).toBe(0);
    expect(Math.round(kernel.clock.microsecondsSinceBoot / 1e6)).toBe(60);
  }));

it('sets the floating-point mode on a core with VFP', () =>
  runGuest(
    function* ({ kernel }, call) {
      const seen = [];
      for (const [mode, rounding] of [
        [0, 3],
        [1, 1],
        [2, 0],
        [0, 4],
      ]) {
        const code = yield* call(
          'User::SetFloatingPointMode(TFloatingPointMode, TFloatingPointRoundingMode)',
          mode,
          rounding,
        );
        seen.push([code, (kernel.cpu.saveContext()[FPSCR] >> 22) & 0xf]);
      }
      expect(seen).toEqual([
        [0, 0b1111],
        [0, 0b0001],
        [-6, 0b0001],
        [-6, 0b0001],
      ]);
    },
    { core: 'ARM11' },
  ));

it.each([
  [0x8000, 0x8000],
  [0x1000, 0x2000],
  [-1, -6],
])('gives a process whose header asks for 8 KB, with an override of %i, the result %i', (override, expected) =>
  runGuest(function* (guest, call) {
    const image = { ...EMPTY_IMAGE, uids: [0x1000007a, 0, 1], stackSize: 0x2000, code: new Uint8Array(4) };
    fileSystemOf(guest.kernel).writeFile('C:/sys/bin/child.exe', writeE32(image));
    const [handle, uids] = [guest.temporaryObject(Handle), guest.temporary(TUidType, { uid1: 0, uid2: 0, uid3: 0 })];
    const create =
      'RProcess::CreateWithStackOverride(TDesC16 const&, TDesC16 const&, TUidType const&, int, TOwnerType)';
    const code = yield* call(create, handle, 'child', '', uids, override, 0);
    expect(code || handle.object(Process).mainThread.stack.size).toBe(expected);
  }),
);

it('copies a packed array into a variable one', () =>
  runGuest(function* (guest, call) {
    const [packed, result] = [guest.heap.allocZeroed(32), guest.temporary(uint32, 0)];
    const newBuffer = guest.runtime.functionAddress('euser', 'CBufFlat::NewL(int)');
    yield* call('CArrayPakBase::CArrayPakBase(CBufBase* (*)(int), int)', packed, newBuffer, 8);
    for (const word of [1, 2])
      yield* call('CArrayPakBase::InsertL(int, void const*, int)', packed, 0, guest.temporary(int32, word), 4);
    yield* call('CArrayPakBase::BuildVarArrayL(CArrayVarFlat<void>*&)', packed, result);
    const copy = new VariableArray(guest, result.value);
    expect([copy.count, ...[0, 1].map((index) => guest.memory.readU32(copy.at(index)))]).toEqual([2, 2, 1]);
  }));
