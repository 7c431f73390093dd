// MBtreeKey and TBtreeKey: where the key is in an entry of a B-tree, and how two keys compare.
import {
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  int16,
  int32,
  int64,
  int8,
  readValue,
  uint16,
  uint32,
  uint8,
  type ValueType,
} from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import { comparison } from '../euser/text/comparisons.js';

const EInvalidKeyComparison = 13;
const ECmpNormal8 = 1;
/** The nine kinds of `TKeyCmpText` come first for a fixed length, and again for a text that starts with its length. */
const TEXT_KINDS = 9;
/** By `TKeyCmpNumeric`, which follows those. A plain `TInt` or `TUint` is not allowed. */
const NUMBERS: readonly (ValueType<number> | ValueType<bigint> | undefined)[] = [
  int8,
  int16,
  int32,
  undefined,
  uint8,
  uint16,
  uint32,
  undefined,
  int64,
];

export class TreeKey extends GuestObject.extend('MBtreeKey') {}

export class StandardKey extends TreeKey.extend('TBtreeKey', {
  offset: ['iKeyOffset', int32],
  kind: ['iCmpType', int32],
  length: ['iKeyLength', int32],
}) {
  construct(offset: number, kind: number, length = 0): void {
    Object.assign(this, { offset, kind, length });
    this.guest.runtime.classes.installVtables(StandardKey.className, this.address);
    if (!this.numberType && (this.unitSize === 0 || kind >= 2 * TEXT_KINDS))
      throw new Panic('STORE-B-tree', EInvalidKeyComparison, 'a key must say how wide its text or number is');
  }

  constructBinary(length: number): void {
    this.construct(0, ECmpNormal8, length);
  }

  get numberType(): (typeof NUMBERS)[number] {
    return NUMBERS[this.kind - 2 * TEXT_KINDS];
  }

  get unitSize(): number {
    return this.kind % 3;
  }

  /** The bytes of the key at an address, and how many of them are its length. */
  extent(address: number): { size: number; prefix: number } {
    const { numberType, unitSize } = this;
    if (numberType || this.kind < TEXT_KINDS) return { size: numberType?.size ?? this.length * unitSize, prefix: 0 };
    return {
      size: (readValue(this.guest.memory, unitSize === 1 ? uint8 : uint16, address) + 1) * unitSize,
      prefix: unitSize,
    };
  }
}

const { method, declarations } = declareExports({ TBtreeKey: StandardKey });
export const treeKeyExports = declarations;

method('MBtreeKey::Key(void const*) const', (_key: GuestObject, entry: number) => entry);
method('TBtreeKey::Key(void const*) const', ({ offset }: StandardKey, entry: number) => entry + offset);
method('TBtreeKey::TBtreeKey()', (key: StandardKey) => key.construct(0, TEXT_KINDS + ECmpNormal8));
method('TBtreeKey::TBtreeKey(int)', (key: StandardKey, length: number) => key.constructBinary(length));
method('TBtreeKey::TBtreeKey(int, TKeyCmpNumeric)', (key: StandardKey, offset: number, kind: number) =>
  key.construct(offset, kind),
);
method('TBtreeKey::TBtreeKey(int, TKeyCmpText)', (key: StandardKey, offset: number, kind: number) =>
  key.construct(offset, TEXT_KINDS + kind),
);
method(
  'TBtreeKey::TBtreeKey(int, TKeyCmpText, int)',
  (key: StandardKey, offset: number, kind: number, length: number) => key.construct(offset, kind, length),
);

method(
  'TBtreeKey::Between(void const*, void const*, TBuf8<255>&) const',
  (key: StandardKey, left: number, _right: number, pivot: Descriptor, { memory }: Guest) =>
    pivot.setBytes(memory.readable(left, key.extent(left).size)),
);

method(
  'TBtreeKey::Compare(void const*, void const*) const',
  (key: StandardKey, left: number, right: number, { memory }: Guest) => {
    const { numberType, unitSize, kind } = key;
    if (numberType) {
      const [one, other] = [left, right].map((address) => readValue<number | bigint>(memory, numberType, address));
      return Number(one > other) - Number(one < other);
    }
    const [one, other] = [left, right].map((address) => {
      const { size, prefix } = key.extent(address);
      return Buffer.from(memory.readable(address + prefix, size - prefix)).toString(
        unitSize === 1 ? 'latin1' : 'utf16le',
      );
    });
    return comparison((['', 'F', 'C'] as const)[Math.floor((kind % TEXT_KINDS) / 3)], unitSize).compare(one, other);
  },
);
