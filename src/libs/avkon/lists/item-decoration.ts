// CAknListBoxLayoutDecorator and CListBoxNumbers: two ways of adding columns to the texts of a list.
import { CBase, completeObject, declareExports, Des16, HostState, newHeapDescriptorL } from '../../../abi/index.js';
import { type Guest, pointerTo, type Task } from '../../../abi/index.js';
import { TextArray, TextSource } from '../../bafl/descriptor-arrays.js';
import { required } from '../../cone/panics.js';
import { ListBox } from '../../eikcoctl/list/list-box.js';
import { withPlainOverrides } from '../plain-overrides.js';

interface Decoration {
  array: TextSource | null;
  Leading: string;
  Trailing: string;
  isActive: boolean;
  /** The text that it gave last. */
  buffer?: Des16;
}

const decorations = new HostState<Decoration>('CAknListBoxLayoutDecorator');

class Decorator extends CBase.extend('CAknListBoxLayoutDecorator') {
  static createL(guest: Guest): Decorator {
    const decorator = guest.createL(Decorator);
    decorations.set(decorator, { array: null, Leading: '', Trailing: '', isActive: false });
    return decorator;
  }

  get decoration(): Decoration {
    return decorations.of(this);
  }

  get source(): TextSource {
    return required(this.decoration.array, 'the decorator has no array');
  }
}

class Numbers extends CBase.extend('CListBoxNumbers', { listBox: ['iListBox', pointerTo(() => ListBox)] }) {}

/** Each item's number takes the place of its first column. */
function* renumberL({ guest, listBox }: Numbers): Task {
  const { source } = required(listBox?.model ?? null, 'there is no list to number').textModel;
  const array = new TextArray(guest, completeObject(source).address);
  for (const [index, text] of array.texts.entries()) {
    yield* array.insertTextL(index, text.replace(/^[^\t]*/, String(index + 1)));
    array.deleteTexts(index + 1, 1);
  }
}

const { method, func, declarations } = declareExports({
  CAknListBoxLayoutDecorator: Decorator,
  CEikTextListBox: ListBox,
  CListBoxNumbers: Numbers,
  MDesC16Array: TextSource,
});

func('CAknListBoxLayoutDecorator::NewL()', (guest) => Decorator.createL(guest));
func('CAknListBoxLayoutDecorator::NewLC()', (guest) => guest.cleanup.push(Decorator.createL(guest)));
method('CAknListBoxLayoutDecorator::~CAknListBoxLayoutDecorator()', ({ decoration }, guest) =>
  guest.heap.free(decoration.buffer?.address ?? 0),
);
method('CAknListBoxLayoutDecorator::Array() const', ({ decoration }) => decoration.array);
method('CAknListBoxLayoutDecorator::SetArray(MDesC16Array const*)', ({ decoration }, array) => {
  decoration.array = array;
});
method('CAknListBoxLayoutDecorator::SetActive(int)', ({ decoration }, is) => void (decoration.isActive = is !== 0));
for (const end of ['Leading', 'Trailing'] as const) {
  method(`CAknListBoxLayoutDecorator::Set${end}DecorationTextL(TDesC16 const&)`, ({ decoration }, { text }) => {
    decoration[end] = text;
  });
}
method('CAknListBoxLayoutDecorator::MdcaCount() const', ({ source }) => source.count());
method('CAknListBoxLayoutDecorator::MdcaPoint(int) const -> TPtrC16', function* ({ decoration, source }, index, guest) {
  if (!decoration.isActive) return yield* source.span(index);
  const buffer = newHeapDescriptorL(
    guest,
    Des16,
    decoration.Leading + (yield* source.text(index)) + decoration.Trailing,
  );
  guest.heap.free(decoration.buffer?.address ?? 0);
  decoration.buffer = buffer;
  return { pointer: buffer.pointer, length: buffer.length };
});
// It checks nothing in a release build.
method('CAknListBoxLayoutDecorator::__DbgTestInvariant() const', () => {});

method('CListBoxNumbers::CListBoxNumbers(CEikTextListBox*)', (numbers, listBox) => void (numbers.listBox = listBox));
method('CListBoxNumbers::ConstructL()', renumberL);
method('CListBoxNumbers::UpdateL()', renumberL);

export const itemDecorationExports = withPlainOverrides(declarations, 'CAknListBoxLayoutDecorator');
