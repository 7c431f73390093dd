// mediaclientaudio.dll as only Symbian 6 and 7 have it.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { Library } from '../../../abi/index.js';
import { library as shared } from '../index.js';
import { recorderExports } from './recorder.js';

const { sameAs, borrowed } = borrowFrom(shared);

const PLAYER = 'MMdaAudioPlayerCallback&, int, TMdaPriorityPreference, CMdaServer*';
sameAs(
  `CMdaAudioPlayerUtility::NewDesPlayerL(TDes8&, ${PLAYER})`,
  `CMdaAudioPlayerUtility::NewDesPlayerL(TDesC8 const&, ${PLAYER})`,
);
sameAs('CMdaAudioToneUtility::SetPriority(int, TMdaPriorityPreference)', 'CMdaAudioToneUtility::SetPriority(int, int)');

export const library = new Library(borrowed, recorderExports);
