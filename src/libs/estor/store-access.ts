// Reading or writing one stream of a store from host code, with the stream closed even on a leave.
import type { Task } from '../../abi/index.js';
import type { Store } from './stores.js';
import { ReadStream, WriteStream } from './streams.js';

export function* readStreamL<T>(store: Store, id: number, read: (stream: ReadStream) => Task<T>): Task<T> {
  const stream = store.guest.temporaryObject(ReadStream);
  yield* store.open(stream, 'DoReadL', id);
  stream.pushL();
  const result = yield* read(stream);
  yield* store.guest.cleanup.popAndDestroy();
  return result;
}

/** Returns the new stream's id. */
export function* writeStreamL(store: Store, write: (stream: WriteStream) => Task): Task<number> {
  const stream = store.guest.temporaryObject(WriteStream);
  const id = yield* store.create(stream);
  stream.pushL();
  yield* write(stream);
  yield* stream.commitL();
  yield* store.guest.cleanup.popAndDestroy();
  return id;
}
