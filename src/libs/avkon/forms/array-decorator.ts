// TAknDesCArrayDecorator: another array's texts, with one more after them while it is active.
import { bool32, declareExports, Des16, GuestObject, pointerTo } from '../../../abi/index.js';
import { TextSource } from '../../bafl/descriptor-arrays.js';
import { required } from '../../cone/panics.js';

class ArrayDecorator extends GuestObject.extend('TAknDesCArrayDecorator', {
  array: ['iArray', pointerTo(() => TextSource)],
  extra: ['iText', Des16],
  isActive: ['iActive', bool32],
}) {
  get source(): TextSource {
    return required(this.array, 'the decorator has no array: call SetArray first');
  }
}

const { method, declarations } = declareExports({ MDesC16Array: TextSource, TAknDesCArrayDecorator: ArrayDecorator });
export const arrayDecoratorExports = declarations;

method('TAknDesCArrayDecorator::TAknDesCArrayDecorator()', (self) =>
  Object.assign(self, { array: null, isActive: false }).extra.pointAt(0, 0),
);
method('TAknDesCArrayDecorator::~TAknDesCArrayDecorator()', () => {});
method('TAknDesCArrayDecorator::SetArray(MDesC16Array const*)', (self, array) => void (self.array = array));
method('TAknDesCArrayDecorator::SetActive(int)', (self, isActive) => void (self.isActive = isActive !== 0));
method('TAknDesCArrayDecorator::SetDecorationText(TDesC16 const&)', ({ extra }, { pointer, length }) =>
  extra.pointAt(pointer, length),
);
method('TAknDesCArrayDecorator::DecoratedIndex(int&) const', function* ({ source, isActive }, index) {
  index.value = yield* source.count();
  return isActive;
});
method('TAknDesCArrayDecorator::MdcaCount() const', function* ({ source, isActive }) {
  return (yield* source.count()) + Number(isActive);
});
method('TAknDesCArrayDecorator::MdcaPoint(int) const -> TPtrC16', function* ({ source, isActive, extra }, index) {
  return isActive && index === (yield* source.count()) ? extra : yield* source.span(index);
});
