// eikcoctl.dll as only Symbian 6 and 7 have it.
import { declareExports, Library } from '../../../abi/index.js';
import { StyledFonts } from '../list/data-exports.js';

const { method, declarations } = declareExports({ 'CListBoxData::CFontsWithStyle': StyledFonts });

// A TFontStyle was only its flags, and came back in a register.
method('CListBoxData::CFontsWithStyle::FontStyle()', ({ style }) => style.flags);

export const library = new Library(declarations);
