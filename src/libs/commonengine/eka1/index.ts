// commonengine.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, Library } from '../../../abi/index.js';
import { library as shared } from '../index.js';

const { sameAs, borrowed } = borrowFrom(shared);

for (const more of ['', 'int&, unsigned int&, ']) {
  const parameters = `(int, ${more}CTextResolver::TErrorContext)`;
  for (const member of ['ResolveError', 'ResolveErrorUnlimited'])
    sameAs(`CTextResolver::${member}${parameters}`, `CTextResolver::ResolveErrorString${parameters}`);
}

for (const start of ['IsValidPhoneNumber(TDesC16 const&', 'ParsePhoneNumber(TDes16&'])
  sameAs(`CommonPhoneParser::${start}, CommonPhoneParser::TPhoneNumberType)`, `CommonPhoneParser::${start}, int)`);

const { inert, declarations } = declareExports();

// The texts are not in a file here.
inert('CTextResolver::LoadCommonTextsL()');

export const library = new Library(borrowed, declarations);
