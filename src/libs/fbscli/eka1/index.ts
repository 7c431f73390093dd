// fbscli.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, Library } from '../../../abi/index.js';
import { bitmapFontOf } from '../../gdi/bitmap-fonts.js';
import { designAscent } from '../../gdi/font.js';
import { FbsFont } from '../font.js';
import { library as shared } from '../index.js';

const { sameAs, borrowed } = borrowFrom(shared);

// A font's public functions were themselves virtual.
for (const member of [
  'TypeUid()',
  'BaselineOffsetInPixels()',
  'CharWidthInPixels(TChar)',
  'TextCount(TDesC16 const&, int)',
  'TextCount(TDesC16 const&, int, int&)',
  'MaxCharWidthInPixels()',
  'MaxNormalCharWidthInPixels()',
  'FontSpecInTwips()',
  'GetCharacterData(unsigned int, TOpenFontCharMetrics&, unsigned char const*&, TSize&)',
]) {
  sameAs(`CFbsFont::${member} const`, `CFbsFont::Do${member} const`);
}

const { method, declarations } = declareExports({ CFbsFont: FbsFont });

method('CFbsFont::HeightInPixels() const', ({ font }) => bitmapFontOf(font)?.height ?? font.spec.size);
method('CFbsFont::AscentInPixels() const', ({ font }) => bitmapFontOf(font)?.ascent ?? designAscent(font));

export const library = new Library(borrowed, declarations);
