// mediaclientaudiostream.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { Library } from '../../../abi/index.js';
import { library as shared } from '../index.js';

const { sameAs, borrowed } = borrowFrom(shared);

sameAs(
  'CMdaAudioOutputStream::SetPriority(int, TMdaPriorityPreference)',
  'CMdaAudioOutputStream::SetPriority(int, int)',
);

export const library = new Library(borrowed);
