// apparc.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { CBase, declareExports, int32, Library } from '../../../abi/index.js';
import { reservedSlots } from '../../cone/defaults.js';
import { ApaApplication } from '../application.js';
import { library as shared } from '../index.js';
import { commandLineExports } from './command-line.js';

const { sameAs, borrowed } = borrowFrom(shared);

sameAs('CApaCommandLine::LibraryName() const', 'CApaCommandLine::ExecutableName() const');
sameAs('CApaCommandLine::SetLibraryNameL(TDesC16 const&)', 'CApaCommandLine::SetExecutableNameL(TDesC16 const&)');

const { method, declarations } = declareExports({
  CApaApplication: ApaApplication,
  'CApaDocument::TCapability': int32,
});

method('CApaApplication::OpenAppInfoFileL() const', function* (application, guest) {
  return guest.cleanup.popped(new CBase(guest, yield* application.callVirtual('OpenAppInfoFileLC')));
});

// One word, with neither the bit for drawing as glass nor that for printing.
method('CApaDocument::TCapability::TCapability()', (capability) => void (capability.value = 0));
method('CApaDocument::Capability() const', () => 0);

export const library = new Library(
  borrowed,
  commandLineExports,
  declarations,
  reservedSlots('CApaApplication::Reserved_', 1),
  reservedSlots('CApaDocument::Reserved_', 1),
);
