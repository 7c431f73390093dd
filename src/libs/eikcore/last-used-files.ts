// CEikProcess's record, in the application's ini file, of the documents last opened and created.
import { declareExports, type Task, trap } from '../../abi/index.js';
import { required } from '../cone/panics.js';
import { DictionaryFile } from '../estor/dictionaries.js';
import { readDescriptorL, writeDescriptorL } from '../estor/externalize.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { EikProcess } from './eikon-env.js';

/** By TLastUsedFile. */
const STREAM_UIDS = [0x100000fb, 0x100000fc];

function* openIniFileLC({ mainDocument, fs, guest }: EikProcess): Task<DictionaryFile | null> {
  const application = required(mainDocument?.application, 'the process has no main document');
  return guest.view(DictionaryFile, yield* application.callVirtual('OpenIniFileLC', fs));
}

const { method, declarations } = declareExports({ CEikProcess: EikProcess });
export const lastUsedFileExports = declarations;

method(
  'CEikProcess::SetLastUsedFileL(CEikProcess::TLastUsedFile, TDesC16 const&) const',
  function* (process, which, { text }, guest) {
    const file = yield* openIniFileLC(process);
    if (!file) return;
    const stream = guest.temporaryObject(WriteStream);
    stream.openL(() => file.store.assign(STREAM_UIDS[which]));
    stream.pushL();
    yield* writeDescriptorL(stream, text);
    yield* stream.commitL();
    yield* guest.cleanup.popAndDestroy();
    file.store.commit();
    yield* guest.cleanup.popAndDestroy();
  },
);

// Whatever goes wrong, the answer is that there is none.
method('CEikProcess::LastUsedFileL(CEikProcess::TLastUsedFile) const -> TBuf<256>', function* (process, which, guest) {
  let name = '';
  yield* trap(guest, function* () {
    const file = yield* openIniFileLC(process);
    if (!file) return;
    const stream = guest.temporaryObject(ReadStream);
    stream.openL(() => file.store.read(STREAM_UIDS[which]));
    stream.pushL();
    name = yield* readDescriptorL(stream);
    yield* guest.cleanup.popAndDestroy(2);
  });
  return name;
});
