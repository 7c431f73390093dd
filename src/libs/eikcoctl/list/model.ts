// What a list box shows: MListBoxModel, and CTextListBoxModel over an array of texts.
import {
  CBase,
  completeObject,
  constantSpan,
  declareExports,
  GuestObject,
  HostState,
  int32,
} from '../../../abi/index.js';
import { pointerTo, type Span, type Task } from '../../../abi/index.js';
import { newTextArrayL, TextArray, TextSource } from '../../bafl/descriptor-arrays.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';

const ELbmOwnsItemArray = 0;
export const ELbmDoesNotOwnItemArray = 1;

export function textOfSpan({ guest }: GuestObject, { pointer, length }: Span): string {
  return Buffer.from(guest.memory.readable(pointer, length * 2)).toString('utf16le');
}

/** An `MListBoxModel`. Only an `MTextListBoxModel` has texts. */
export class ListModel extends GuestObject.extend('MTextListBoxModel') {
  count(): Task<number> {
    return this.callVirtual('NumberOfItems');
  }

  span(index: number): Task<Span> {
    return this.callVirtualFor(constantSpan, 'ItemText', index);
  }

  *text(index: number): Task<string> {
    return textOfSpan(this, yield* this.span(index));
  }

  /** The `CTextListBoxModel` that it is part of, on the caller's word. */
  get textModel(): TextModel {
    return new TextModel(
      this.guest,
      this.address - this.guest.layouts.baseOffset('CTextListBoxModel', 'MTextListBoxModel')!,
    );
  }
}

/** The items that a find pane lets through, by their indexes in the whole array. */
export const shownIndexes = new HostState<readonly number[]>('filtered model');

const SYSTEM_MODELS = ['CTextListBoxModel', 'CAknFilteredTextListBoxModel'];
const SYSTEM_ARRAYS = ['CDesC16ArrayFlat', 'CDesC16ArraySeg'];

export class TextModel extends CBase.extend('CTextListBoxModel', {
  array: ['iItemTextArray', pointerTo(() => TextSource)],
  ownership: ['iItemArrayOwnershipType', int32],
}) {
  get listModel(): ListModel {
    return this.as(TextModel).asBase(ListModel);
  }

  get source(): TextSource {
    return required(this.array, 'the list box model has no array of texts');
  }

  /** With no array, it makes an empty one of its own. */
  *constructL(array: TextSource | null = null, ownership = ELbmOwnsItemArray): Task {
    this.array = array ?? (yield* newTextArrayL(this.guest, [])).source;
    this.ownership = array ? ownership : ELbmOwnsItemArray;
  }

  *setArray(array: TextSource | null): Task {
    if (this.ownership === ELbmOwnsItemArray && array?.address !== this.array?.address)
      yield* this.guest.delete(this.array);
    this.array = array;
  }
}

/** A model's texts, read with no guest code run. That can be done only if it and its array are the system's own. */
export function peekTexts(model: ListModel): string[] | undefined {
  const { guest, textModel } = model;
  const isOneOf = (object: GuestObject | null, names: string[]): boolean =>
    names.includes((object && completeObject(object).type?.name) ?? '');
  if (!isOneOf(model, SYSTEM_MODELS) || !isOneOf(textModel.array, SYSTEM_ARRAYS)) return undefined;
  const { texts } = new TextArray(guest, completeObject(textModel.source).address);
  return shownIndexes.find(textModel)?.map((index) => texts[index] ?? '') ?? texts;
}

const { method, inert, declarations } = declareExports({ CTextListBoxModel: TextModel, MDesC16Array: TextSource });

method('CTextListBoxModel::CTextListBoxModel()', () => {});
method('CTextListBoxModel::~CTextListBoxModel()', (model) => model.setArray(null));
method('CTextListBoxModel::ConstructL(MDesC16Array*, TListBoxModelItemArrayOwnership)', (model, array, ownership) =>
  model.constructL(array, ownership),
);
method('CTextListBoxModel::SetItemTextArray(MDesC16Array*)', (model, array) => model.setArray(array));
method(
  'CTextListBoxModel::SetOwnershipType(TListBoxModelItemArrayOwnership)',
  (model, ownership) => void (model.ownership = ownership),
);
method('CTextListBoxModel::ItemArrayOwnershipType() const', (model) => model.ownership);
method('CTextListBoxModel::ItemTextArray() const', (model) => model.array);
method('CTextListBoxModel::MatchableTextArray() const', (model) => model.array);
method('CTextListBoxModel::NumberOfItems() const', ({ array }) => array?.count() ?? 0);
method('CTextListBoxModel::ItemText(int) const -> TPtrC16', ({ source }, index) => source.span(index));

for (const name of ['MListBoxModel', 'MTextListBoxModel', 'CTextListBoxModel'])
  inert(`${name}::MListBoxModel_Reserved()`);

export const modelExports = [
  declarations,
  doNothing('MListBoxModel', '~MListBoxModel()'),
  doNothing('MTextListBoxModel', '~MTextListBoxModel()'),
].flat();
