// estlib.dll as only Symbian 6 and 7 have it: with functions that euser and the compiler's library took over later.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, type Guest, Library } from '../../../abi/index.js';
import { library as euser } from '../../euser/index.js';

const EXIT_FAILURE = 1;

const { func, declarations } = declareExports();
const { sameAs, borrowed } = borrowFrom(euser);

sameAs('memmove(void*, void const*, unsigned int)', 'memmove');
sameAs('memset(void*, int, unsigned int)', 'memset');
func('abort()', (guest: Guest) => guest.exit(EXIT_FAILURE));

export const library = new Library(declarations, borrowed);
