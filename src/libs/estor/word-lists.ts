// A list of 32-bit numbers in a stream, after its length: for the libraries whose stream formats are our own.
import { int32, type Task } from '../../abi/index.js';
import type { ReadStream, WriteStream } from './streams.js';

export function* writeWordsL(stream: WriteStream, words: readonly number[]): Task {
  for (const word of [words.length, ...words]) yield* stream.writeValueL(int32, word);
}

export function* readWordsL(stream: ReadStream): Task<number[]> {
  const words: number[] = [];
  for (let left = yield* stream.readValueL(int32); left > 0; left--) words.push(yield* stream.readValueL(int32));
  return words;
}
