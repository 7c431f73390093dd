// CContactIdArray. Its inline members reach into a real CArrayFixFlat.
import { CBase, declareExports, type Guest, int32, pointerTo } from '../../abi/index.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { constructedL, destroy, pushed } from './ownership.js';
import { WordArray } from './word-array.js';

export class IdArray extends CBase.extend('CContactIdArray', { array: ['iIds', pointerTo(() => WordArray)] }) {
  static newL(guest: Guest, ids: readonly number[] = []): IdArray {
    return constructedL(guest.createL(IdArray), (self) => {
      self.array = WordArray.newL(guest);
      self.list.appendWordsL(ids);
    });
  }

  get list(): WordArray {
    return this.array!;
  }

  get ids(): number[] {
    return this.list.words;
  }

  replaceL(ids: readonly number[]): void {
    this.list.delete(0, this.list.count);
    this.list.appendWordsL(ids);
  }

  release(): void {
    destroy(this.array);
  }
}

const { method, func, declarations } = declareExports({
  CContactIdArray: IdArray,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const idArrayExports = declarations;

func('CContactIdArray::NewL()', (guest) => IdArray.newL(guest));
func('CContactIdArray::NewLC()', (guest) => pushed(IdArray.newL(guest)));
func('CContactIdArray::NewL(CContactIdArray const*)', (other, guest) => IdArray.newL(guest, other?.ids));
func('CContactIdArray::NewLC(CContactIdArray const*)', (other, guest) => pushed(IdArray.newL(guest, other?.ids)));
method('CContactIdArray::~CContactIdArray()', (array) => array.release());
method('CContactIdArray::AddL(long)', ({ list }, id) => list.appendWordsL([id]));
method('CContactIdArray::Find(long) const', ({ ids }, id) => ids.indexOf(id));
method('CContactIdArray::ReverseOrder()', (array) => array.replaceL(array.ids.reverse()));

method('CContactIdArray::MoveL(int, int)', ({ list }, from, to) => {
  const id = list.wordAt(from);
  list.delete(from);
  list.insertWordsL(to === list.count + 1 ? list.count : to, [id]);
});

method('CContactIdArray::ExternalizeL(RWriteStream&) const', ({ ids }, stream) =>
  stream.writeL(new Uint8Array(Int32Array.from([ids.length, ...ids]).buffer)),
);

method('CContactIdArray::InternalizeL(RReadStream&)', function* ({ list }, stream) {
  for (let left = yield* stream.readValueL(int32); left > 0; left--)
    list.appendWordsL([yield* stream.readValueL(int32)]);
});
