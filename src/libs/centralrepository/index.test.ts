import { expect, it } from 'vitest';
import { Des16, Des8, int32, RequestStatus, temporaryDescriptor } from '../../abi/index.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { runGuest } from '../test-guest.js';

const KEYSPACE = `\ufeffcenrep
version 1
[DefaultMeta]
0x10
0x10 0x1f 0x20
[PlatSec]
cap_rd=AlwaysPass cap_wr=AlwaysPass
0x10 0x1f cap_wr=WriteDeviceData
[Main]
# volume
1 int 7 5
2 string "Tab\\there" 0
0x10 int 1
`;

function withRepository(body) {
  return runGuest(
    function* (guest, call) {
      fileSystemOf(guest.kernel).writeFile('C:\\private\\10202be9\\e0000001.txt', Buffer.from(KEYSPACE, 'utf16le'));
      const [one, other] = [
        yield* call('CRepository::NewL(TUid)', 0xe0000001),
        yield* call('CRepository::NewL(TUid)', 0xe0000001),
      ];
      const set = (repository, key, value) => call('CRepository::Set(unsigned long, int)', repository, key, value);
      const get = function* (repository, key) {
        const value = guest.temporary(int32, 0);
        return (yield* call('CRepository::Get(unsigned long, int&)', repository, key, value)) || value.value;
      };
      yield* body({ guest, call, one, other, set, get });
    },
    { capabilities: 0 },
  );
}

it("reads a package's keyspace, keeps types and applies its policies", () =>
  withRepository(function* ({ guest, call, one, set, get }) {
    const text = temporaryDescriptor(guest, Des16, '', 20);
    yield* call('CRepository::Get(unsigned long, TDes16&)', one, 2, text);
    expect([text.text, yield* get(one, 1), yield* get(one, 2), yield* get(one, 3)]).toEqual(['Tab\there', 7, -6, -1]);
    expect([yield* set(one, 2, 0), yield* set(one, 0x10, 0), yield* get(one, 0x10)]).toEqual([-6, -46, 1]);
  }));

it('hides a transaction until it commits, and then notifies', () =>
  withRepository(function* ({ guest, call, one, other, set, get }) {
    const status = guest.temporaryObject(RequestStatus);
    yield* call('CRepository::NotifyRequest(unsigned long, TRequestStatus&)', other, 1, status);
    yield* call('CRepository::StartTransaction(CRepository::TTransactionMode)', one, 2);
    yield* set(one, 1, 8);
    expect([yield* get(one, 1), yield* get(other, 1), status.isPending]).toEqual([8, 7, true]);
    expect(yield* call('CRepository::CommitTransaction(unsigned long&)', one, guest.temporary(int32, 0))).toBe(0);
    expect([yield* get(other, 1), status.value]).toEqual([8, 1]);
    yield* call('CRepository::Reset()', one);
    expect(yield* get(other, 1)).toBe(7);
  }));

it('leaves for a repository that is not there', async () => {
  await expect(runGuest((_guest, call) => call('CRepository::NewL(TUid)', 5))).rejects.toThrow('Leave -1');
});

it("gives a key's own meta-data, or that of its range", () =>
  withRepository(function* ({ guest, call, one }) {
    const meta = guest.temporary(int32, 0);
    const metaOf = function* (key) {
      return (yield* call('CRepository::GetMeta(unsigned long, unsigned long&)', one, key, meta)) || meta.value;
    };
    expect([yield* metaOf(1), yield* metaOf(0x10), yield* metaOf(3)]).toEqual([5, 0x20, -1]);
  }));

it('commits a transaction asynchronously', () =>
  withRepository(function* ({ guest, call, one, other, set, get }) {
    const [changed, status] = [temporaryDescriptor(guest, Des8, '', 4), new RequestStatus(guest, guest.stackAlloc(8))];
    yield* call('CRepository::StartTransaction(CRepository::TTransactionMode)', one, 3);
    yield* set(one, 1, 8);
    yield* call('CRepository::CommitTransaction(TDes8&, TRequestStatus&)', one, changed, status);
    yield* guest.waitForRequest(status);
    expect([changed.text, yield* get(other, 1)]).toEqual(['\x01\0\0\0', 8]);
  }));
