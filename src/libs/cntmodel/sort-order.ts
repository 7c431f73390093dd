// RContactViewSortOrder: the field types that a view sorts by, in an RArray that its inline members use.
import { declareExports, GuestObject } from '../../abi/index.js';
import { leaveIfError } from '../../kernel/failures.js';
import { RArray, RecordFields } from '../euser/collections/r-array-views.js';

const UID_SIZE = 4;

export class SortOrder extends GuestObject.extend('RContactViewSortOrder', { fields: ['iFields', RecordFields] }) {
  get array(): RArray {
    return new RArray(this.fields);
  }

  get types(): number[] {
    return this.array.words;
  }

  construct(): void {
    this.array.construct();
    Object.assign(this.fields, { entrySize: UID_SIZE, keyOffset: 0 });
  }

  replaceL(types: readonly number[]): void {
    this.array.reset();
    for (const type of types) leaveIfError(this.array.appendWord(type));
  }

  release(): void {
    this.array.reset();
  }
}

const { method, declarations } = declareExports({ RContactViewSortOrder: SortOrder });
export const sortOrderExports = declarations;

method('RContactViewSortOrder::RContactViewSortOrder()', (order) => order.construct());
method('RContactViewSortOrder::Close()', (order) => order.release());
method('RContactViewSortOrder::CopyL(RContactViewSortOrder const&)', (order, other) => order.replaceL(other.types));
method(
  'RContactViewSortOrder::operator==(RContactViewSortOrder const&) const',
  (order, other) => order.types.join() === other.types.join(),
);
