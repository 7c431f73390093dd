// A flat CArray that our own code makes and fills without calling the guest: ids, UIDs and pointers.
import type { Guest, GuestObject, ViewClass } from '../../abi/index.js';
import { checkIndex, FixedArray } from '../euser/collections/array-views.js';
import { FlatBuffer } from '../euser/collections/buffer-storage.js';

const WORD = 4;

export class WordArray extends FixedArray {
  static newL(guest: Guest, recordLength = WORD): WordArray {
    return guest.createL(WordArray).constructFlat(recordLength);
  }

  /** For an array that is part of another object. */
  constructEmbedded(recordLength = WORD): void {
    this.guest.runtime.classes.installVtables(FixedArray.className, this.address);
    this.constructFlat(recordLength);
  }

  wordAt(index: number): number {
    return this.guest.memory.readI32(this.at(index));
  }

  /** The elements of an array of pointers. */
  objects<View extends GuestObject>(view: ViewClass<View>): View[] {
    return this.words.map((address) => new view(this.guest, address >>> 0));
  }

  /** `words` holds a whole number of elements. */
  insertWordsL(index: number, words: readonly number[]): void {
    checkIndex(this, index, true);
    if (words.length === 0) return;
    this.buffer ??= this.guest.createL(FlatBuffer).construct(this.recordLength * this.granularity);
    this.buffer.insertL(index * this.recordLength, new Uint8Array(Int32Array.from(words).buffer));
    this.count += (words.length * WORD) / this.recordLength;
  }

  appendWordsL(words: readonly number[]): void {
    this.insertWordsL(this.count, words);
  }

  /** Frees the elements' storage. */
  release(): void {
    const { buffer, guest } = this;
    if (buffer) [buffer.as(FlatBuffer).cell, buffer.address].forEach((cell) => guest.heap.free(cell));
    this.buffer = null;
    this.count = 0;
  }
}
