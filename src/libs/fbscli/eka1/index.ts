// fbscli.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { Library } from '../../../abi/index.js';
import { library as shared } from '../index.js';

const { sameAs, borrowed } = borrowFrom(shared);

// A font's public functions were themselves virtual.
for (const member of [
  'TypeUid()',
  'HeightInPixels()',
  'AscentInPixels()',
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

export const library = new Library(borrowed);
