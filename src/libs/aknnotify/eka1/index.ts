// aknnotify.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { Library } from '../../../abi/index.js';
import { library as shared } from '../index.js';

const { sameAs, borrowed } = borrowFrom(shared);

const MESSAGE =
  '(TRequestStatus&, TDesC16 const&, int, TDesC16 const&, TDesC16 const&, int, int, CAknQueryDialog::TTone)';
sameAs(`CAknGlobalMsgQuery::ShowMsgQuery${MESSAGE}`, `CAknGlobalMsgQuery::ShowMsgQueryL${MESSAGE}`);

export const library = new Library(borrowed);
