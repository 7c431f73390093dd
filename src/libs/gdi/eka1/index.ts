// gdi.dll as only Symbian 6 and 7 have it.
import { declareExports, Library } from '../../../abi/index.js';
import { GuestFont } from '../font.js';

const { method, inert, declarations } = declareExports({ CFont: GuestFont });

method('CFont::DescentInPixels() const', function* (font) {
  return (yield* font.callVirtual('HeightInPixels')) - (yield* font.callVirtual('AscentInPixels'));
});
method('CFont::WidthZeroInPixels() const', (font) => font.callVirtual('CharWidthInPixels', '0'.charCodeAt(0)));
inert('CFont::Reserved()');
inert('CGraphicsContext::Reserved()');

export const library = new Library(declarations);
