// apparc.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { Library } from '../../../abi/index.js';
import { reservedSlots } from '../../cone/defaults.js';
import { library as shared } from '../index.js';

const { sameAs, borrowed } = borrowFrom(shared);

sameAs('CApaCommandLine::LibraryName() const', 'CApaCommandLine::ExecutableName() const');
sameAs('CApaCommandLine::SetLibraryNameL(TDesC16 const&)', 'CApaCommandLine::SetExecutableNameL(TDesC16 const&)');

export const library = new Library(
  borrowed,
  reservedSlots('CApaApplication::Reserved_', 1),
  reservedSlots('CApaDocument::Reserved_', 1),
);
