// fbscli.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, Library } from '../../../abi/index.js';
import { FbsFont } from '../font.js';
import { library as shared } from '../index.js';

const { sameAs, borrowed } = borrowFrom(shared);

// A font's public functions were themselves virtual.
for (const member of [
  'TypeUid()',
  'HeightInPixels()',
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

// As in the phones' own fonts, a sixth of the height lies below the baseline.
method('CFbsFont::AscentInPixels() const', ({ font: { spec } }) => spec.size - Math.round(spec.size / 6));

export const library = new Library(borrowed, declarations);
