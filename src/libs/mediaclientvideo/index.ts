// mediaclientvideo.dll. A recorder can be made, as camera programs do when they start, but no clip can be opened.
import { CBase, declareExports, Library } from '../../abi/index.js';

class Recorder extends CBase.extend('CVideoRecorderUtility') {}

const { func, declarations } = declareExports();

func('CVideoRecorderUtility::NewL(MVideoRecorderUtilityObserver&, int, int)', (_observer, _priority, _wish, guest) =>
  guest.createL(Recorder),
);

export const library = new Library(declarations);
