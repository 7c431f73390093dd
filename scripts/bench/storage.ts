// Measures how the cost of a folder and of a DBMS table grows from 1,000 entries to 10,000, through the guest's exports.
import { Des16, int32, temporaryDescriptor, uint32, valueStruct, type Task } from '../../src/abi/index.js';
import { File } from '../../src/libs/efsrv/file.js';
import { withFiles, type FileTest } from '../../src/libs/efsrv/with-files.test-support.js';
import { Position } from '../../src/services/database/cursor.js';

const SIZES = [1000, 10_000];
const ROUNDS = 3;
const EFileWrite = 0x200;
const ESortByName = 1;
/** It shares no factor with either size, so that every key comes once, out of order. */
const STRIDE = 7919;

type Workload = (test: FileTest, count: number) => Task;

function* eachOf({ guest }: FileTest, count: number, work: (key: number) => Task): Task {
  for (let index = 0; index < count; index++) yield* guest.scoped(work((index * STRIDE) % count));
}

function* folder(test: FileTest, count: number): Task {
  const { guest, call, fs } = test;
  const [file, listing] = [guest.temporaryObject(File), guest.temporary(uint32, 0)];
  yield* eachOf(test, count, function* (key) {
    yield* call('RFile::Create(RFs&, TDesC16 const&, unsigned int)', file, fs, `C:\\Data\\${key}.txt`, EFileWrite);
    yield* call('RFile::Write(TDesC8 const&)', file, 'some text');
    yield* call('RFile::Close()', file);
  });
  yield* call(
    'RFs::GetDir(TDesC16 const&, unsigned int, unsigned int, CDir*&) const',
    fs,
    'C:\\Data\\',
    0,
    ESortByName,
    listing,
  );
  if ((yield* call('CDir::Count() const', listing.value)) !== count) throw new Error('Files are missing');
  yield* guest.delete(guest.view(File, listing.value));
  yield* eachOf(test, count, function* (key) {
    yield* call('RFs::Delete(TDesC16 const&)', fs, `C:\\Data\\${key}.txt`);
  });
}

function* table(test: FileTest, count: number): Task {
  const { guest, call, fs } = test;
  const [database, view] = [guest.stackAlloc(4), guest.stackAlloc(4)];
  const run = (sql: string): Task<number> =>
    call('RDbDatabase::Execute(TDesC16 const&, TDbTextComparison)', database, sql, 0);
  yield* call('RDbNamedDatabase::Create(RFs&, TDesC16 const&, TDesC16 const&)', database, fs, 'C:\\a.db', '');
  yield* run('CREATE TABLE items (id INTEGER, name VARCHAR(20))');
  yield* run('CREATE UNIQUE INDEX byId ON items (id)');
  yield* eachOf(test, count, function* (key) {
    yield* run(`INSERT INTO items VALUES (${key}, 'item')`);
  });
  yield* eachOf(test, count, function* (key) {
    if ((yield* run(`UPDATE items SET name = 'item ${key}' WHERE id = ${key}`)) !== 1)
      throw new Error('A row is missing');
  });
  const sql = temporaryDescriptor(guest, Des16, 'SELECT * FROM items ORDER BY name').address;
  const query = guest.temporary(valueStruct({ sql: uint32, comparison: int32 }), { sql, comparison: 0 });
  yield* call('RDbView::Prepare(RDbDatabase&, TDbQuery const&, RDbRowSet::TAccess)', view, database, query, 0);
  yield* call('RDbView::EvaluateAll()', view);
  while (yield* call('RDbRowSet::GotoL(RDbRowSet::TPosition)', view, Position.Next))
    yield* call('RDbRowSet::GetL()', view);
  yield* call('RDbRowSet::Close()', view);
  yield* call('RDbDatabase::Close()', database);
}

/** The best of several rounds, so that warming up and other load on the host do not count. */
async function measure(workload: Workload, count: number): Promise<{ ms: number; cycles: number }> {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push(
      await withFiles({}, function* (test) {
        const start = process.cpuUsage();
        yield* workload(test, count);
        return { ms: process.cpuUsage(start).user / 1000, cycles: test.guest.kernel.cpu.cycles };
      }),
    );
  }
  return rounds.toSorted((one, other) => one.ms - other.ms)[0];
}

for (const [title, workload] of [
  ['Create, list and delete files in one folder', folder],
  ['Insert, update by index and read rows, committing each', table],
] as const) {
  const large = await measure(workload, SIZES[1]);
  const small = await measure(workload, SIZES[0]);
  console.log(title);
  console.log(`  ${SIZES[0]}: ${small.ms.toFixed(0)} ms, ${SIZES[1]}: ${large.ms.toFixed(0)} ms`);
  console.log(
    `  ${(large.ms / small.ms).toFixed(1)} x the host's processor time, ${(large.cycles / small.cycles).toFixed(1)} x the cycles (target: about 10 x)`,
  );
}
