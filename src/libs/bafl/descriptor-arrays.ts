// Arrays of text: CDesCArray, which owns a copy of each, CPtrCArray, which points at them, and the interface of both.
import {
  constantSpan,
  declareExports,
  Des16,
  Des8,
  GuestObject,
  newHeapDescriptorL,
  readValue,
  writeValue,
  cbasePanic,
} from '../../abi/index.js';
import type { Descriptor, DescriptorClass, Guest, Ref, Span, Task } from '../../abi/index.js';
import { KErrAlreadyExists } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { binarySearch, FIND_ANY, FIND_LAST } from '../euser/collections/ordering.js';
import { comparison } from '../euser/text/comparisons.js';

const EArrayFixInvalidGranularity = 18;
const POINTER_SIZE = 4;
const CYCLES_PER_COMPARISON = 60;

/** `TKeyCmpText` has three of each kind: for the build's width, for 8 bits and for 16. */
const ECmpFolded = 3;
const ECmpCollated = 6;

/** An `MDesC16Array` or `MDesC8Array`, whoever implements it. */
export class TextSource extends GuestObject.extend('MDesC16Array') {
  count(): Task<number> {
    return this.callVirtual('MdcaCount');
  }

  span(index: number): Task<Span> {
    return this.callVirtualFor(constantSpan, 'MdcaPoint', index);
  }

  /** Of an `MDesC16Array`. */
  *text(index: number): Task<string> {
    const { pointer, length } = yield* this.span(index);
    return Buffer.from(this.guest.memory.readable(pointer, length * 2)).toString('utf16le');
  }

  *texts(): Task<string[]> {
    const texts: string[] = [];
    for (let index = 0, count = yield* this.count(); index < count; index++) texts.push(yield* this.text(index));
    return texts;
  }
}

/** A `CDesC16Array`. */
export class TextArray extends FixedArray.extend('CDesC16ArrayFlat') {
  get width(): DescriptorClass {
    return Des16;
  }

  /** The array as an `MDesCArray`, which is at another address. */
  get source(): TextSource {
    return this.as(TextArray).asBase(TextSource);
  }

  get texts(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.element(index).text);
  }

  element(index: number): Descriptor {
    return new this.width(this.guest, this.guest.memory.readU32(this.at(index)));
  }

  *insertTextL(index: number, text: string): Task {
    const { address } = newHeapDescriptorL(this.guest, this.width, text);
    const { count } = this;
    try {
      yield* this.insertWordL(index, address);
    } finally {
      if (this.count === count) this.guest.heap.free(address);
    }
  }

  appendL(text: string): Task {
    return this.insertTextL(this.count, text);
  }

  deleteTexts(index: number, count: number): void {
    for (let each = index; each < index + count; each++) this.guest.heap.free(this.element(each).address);
    this.delete(index, count);
  }

  clear(): void {
    this.deleteTexts(0, this.count);
  }

  compare(kind: number, one: string, other: string): number {
    const suffix = kind === ECmpFolded ? 'F' : kind === ECmpCollated ? 'C' : '';
    return comparison(suffix, this.width.prototype.unitSize).compare(one, other);
  }

  search(text: string, kind: number, mode: number): Task<{ found: boolean; index: number }> {
    return binarySearch(this.count, mode, (index) => this.compare(kind, text, this.element(index).text));
  }
}

class NarrowTextArray extends TextArray.extend('CDesC8ArrayFlat') {
  override get width(): DescriptorClass {
    return Des8;
  }
}

/** A `CDesC16ArrayFlat`, or with `Des8` a `CDesC8ArrayFlat`, for the caller to delete. */
export function* newTextArrayL(
  guest: Guest,
  texts: readonly string[],
  width: DescriptorClass = Des16,
): Task<TextArray> {
  const array = guest.createL(width === Des8 ? NarrowTextArray : TextArray);
  guest.cleanup.push(array.constructFlat(POINTER_SIZE, Math.max(1, texts.length)));
  for (const text of texts) yield* array.appendL(text);
  return guest.cleanup.popped(array);
}

const { method, declarations } = declareExports({
  CDesC16Array: TextArray,
  CDesC16ArrayFlat: TextArray,
  CDesC16ArraySeg: TextArray,
  CDesC8Array: NarrowTextArray,
  CDesC8ArrayFlat: NarrowTextArray,
  CDesC8ArraySeg: NarrowTextArray,
  CPtrC16Array: FixedArray,
  CPtrC8Array: FixedArray,
  MDesC16Array: TextSource,
  MDesC8Array: TextSource,
});
export const descriptorArrayExports = declarations;

function checkGranularity(granularity: number): number {
  if (granularity <= 0) throw cbasePanic(EArrayFixInvalidGranularity, `an array with a granularity of ${granularity}`);
  return granularity;
}

function construct(array: TextArray, createBuffer: number, granularity: number): void {
  array.constructFlat(POINTER_SIZE, checkGranularity(granularity)).createBuffer = createBuffer;
}

function constructing(buffer: 'CBufFlat' | 'CBufSeg'): (array: TextArray, granularity: number, guest: Guest) => void {
  return (array, granularity, guest) =>
    construct(array, guest.runtime.functionAddress('euser', `${buffer}::NewL(int)`), granularity);
}

function sort(array: TextArray, kind: number, guest: Guest): void {
  const elements = array.words.map((address, index) => ({ address, text: array.element(index).text }));
  elements.sort((one, other) => {
    guest.charge(CYCLES_PER_COMPARISON);
    return array.compare(kind, one.text, other.text);
  });
  elements.forEach(({ address }, index) => guest.memory.write32(array.at(index), address));
}

/** Both kinds of find return zero if the text is there. */
function find(array: TextArray, { text }: Descriptor, position: Ref<number>, kind: number, guest: Guest): number {
  const index = array.texts.findIndex((each) => array.compare(kind, each, text) === 0);
  position.value = index < 0 ? array.count : index;
  guest.charge(position.value * CYCLES_PER_COMPARISON);
  return Number(index < 0);
}

function* findInOrder(array: TextArray, { text }: Descriptor, position: Ref<number>, kind: number): Task<number> {
  const { found, index } = yield* array.search(text, kind, FIND_ANY);
  position.value = index;
  return Number(!found);
}

function insertingInOrder(
  allowsDuplicates: boolean,
): (array: TextArray, text: Descriptor, kind: number) => Task<number> {
  return function* (array, { text }, kind) {
    const { found, index } = yield* array.search(text, kind, FIND_LAST);
    if (found && !allowsDuplicates) throw new Leave(KErrAlreadyExists);
    yield* array.insertTextL(index, text);
    return index;
  };
}

function* copySpans(array: FixedArray, source: TextSource, guest: Guest): Task {
  array.reset();
  for (let index = 0, count = yield* source.count(); index < count; index++) {
    const span = yield* source.span(index);
    writeValue(guest.memory, constantSpan, yield* array.expandL(index), span);
  }
}

for (const bits of ['8', '16'] as const) {
  const owner = `CDesC${bits}Array` as const;
  const pointers = `CPtrC${bits}Array` as const;
  method(`${owner}::${owner}(CBufBase* (*)(int), int)`, construct);
  method(`${owner}::~${owner}()`, (array: TextArray) => array.clear());
  method(`${owner}Flat::${owner}Flat(int)`, constructing('CBufFlat'));
  method(`${owner}Flat::~${owner}Flat()`, () => {});
  method(`${owner}Seg::${owner}Seg(int)`, constructing('CBufSeg'));
  method(`${owner}Seg::~${owner}Seg()`, () => {});
  method(`${owner}::Reset()`, (array: TextArray) => array.clear());
  method(`${owner}::Delete(int)`, (array: TextArray, index: number) => array.deleteTexts(index, 1));
  method(`${owner}::Delete(int, int)`, (array: TextArray, index: number, count: number) =>
    array.deleteTexts(index, count),
  );
  method(`${owner}::AppendL(TDesC${bits} const&)`, (array: TextArray, { text }: Descriptor) => array.appendL(text));
  method(`${owner}::InsertL(int, TDesC${bits} const&)`, (array: TextArray, index: number, { text }: Descriptor) =>
    array.insertTextL(index, text),
  );
  method(`${owner}::InsertIsqL(TDesC${bits} const&, TKeyCmpText)`, insertingInOrder(false));
  method(`${owner}::InsertIsqAllowDuplicatesL(TDesC${bits} const&, TKeyCmpText)`, insertingInOrder(true));
  method(`${owner}::Sort(TKeyCmpText)`, sort);
  method(`${owner}::Find(TDesC${bits} const&, int&, TKeyCmpText) const`, find);
  method(`${owner}::FindIsq(TDesC${bits} const&, int&, TKeyCmpText) const`, findInOrder);
  method(`${owner}::MdcaCount() const`, (array: TextArray) => array.count);
  method(`${owner}::MdcaPoint(int) const -> TPtrC16`, (array: TextArray, index: number) => array.element(index));

  method(`${pointers}::${pointers}(int)`, (array: FixedArray, granularity: number) =>
    array.constructFlat(constantSpan.size, checkGranularity(granularity)),
  );
  method(`${pointers}::~${pointers}()`, () => {});
  method(`${pointers}::CopyL(MDesC${bits}Array const&)`, copySpans);
  method(`${pointers}::MdcaCount() const`, (array: FixedArray) => array.count);
  method(`${pointers}::MdcaPoint(int) const -> TPtrC16`, (array: FixedArray, index: number, guest: Guest) =>
    readValue(guest.memory, constantSpan, array.at(index)),
  );
}
