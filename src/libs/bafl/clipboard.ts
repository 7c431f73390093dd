// CClipboard: a direct file store that all programs share, whose root is a dictionary of its streams.
import { CBase, declareExports, pointerTo, trap, type Guest, type Ref, type Task } from '../../abi/index.js';
import { KErrCorrupt, KErrNoMemory, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { EFileShareReadersOnly, EFileWrite } from '../../services/files/open-file.js';
import { decodeDictionary, encodeDictionary } from '../../services/stores/stream-dictionary.js';
import { KNullStreamId } from '../../services/stores/stream-store.js';
import { StreamDecoder, StreamEncoder } from '../../formats/stream-coding.js';
import { leavingIfCorrupt } from '../../services/stores/stream-values.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { Dictionary } from '../estor/dictionaries.js';
import { FileStore, fileStoreFromL, KDirectFileStoreLayoutUid } from '../estor/file-stores.js';

const DRIVE = 'D:';
const PATH = `${DRIVE}\\System\\Data\\Clpboard.cbd`;
const KClipboardFileUid = 0x10003a10;
const KClipboardRealTypeUid = 0x100000f9;

class Clipboard extends CBase.extend('CClipboard', {
  store: ['iStore', pointerTo(() => FileStore)],
  dictionary: ['iStreamDictionary', pointerTo(() => Dictionary)],
  fs: ['iFs', pointerTo(() => Fs)],
}) {
  static newLC(fs: Fs): Clipboard {
    const clipboard = fs.guest.cleanup.push(fs.guest.createL(Clipboard));
    clipboard.fs = fs;
    clipboard.dictionary = Dictionary.createL(fs.guest);
    return clipboard;
  }

  /** Returns the new stream's id. */
  add(bytes: Uint8Array): number {
    const { id, buffer } = this.store!.host.create();
    buffer.write(bytes);
    return id;
  }

  /** A stream of a direct store runs to the end of the file. */
  bytesFrom(id: number): Uint8Array {
    const buffer = this.store!.host.read(id);
    return buffer.read(Math.max(0, buffer.medium.size));
  }
}

const { method, func, declarations } = declareExports({ CClipboard: Clipboard, RFs: Fs });
export const clipboardExports = declarations;

/** A clipboard that is missing, busy or damaged reads as empty. */
function* openForReadingLC(fs: Fs, guest: Guest): Task<Clipboard> {
  const clipboard = Clipboard.newLC(fs);
  const code = yield* trap(guest, function* () {
    const file = guest.temporaryObject(File);
    file.openL(fs, PATH, EFileShareReadersOnly);
    const store = (clipboard.store = yield* fileStoreFromL(file));
    if (store.type.uid2 !== KClipboardFileUid) throw new Leave(KErrCorrupt);
    clipboard.dictionary!.reset(decodeDictionary(clipboard.bytesFrom(store.root)));
  });
  if (code === KErrNoMemory) throw new Leave(code);
  return clipboard;
}

func('CClipboard::NewForReadingLC(RFs&)', openForReadingLC);
func('CClipboard::NewForReadingL(RFs&)', function* (fs: Fs, guest: Guest) {
  return guest.cleanup.popped(yield* openForReadingLC(fs, guest));
});

func('CClipboard::NewForWritingLC(RFs&)', (fs: Fs, guest: Guest) => {
  const clipboard = Clipboard.newLC(fs);
  const file = guest.temporaryObject(File);
  fs.client.ensureDirectory(PATH);
  file.openL(fs, PATH, EFileWrite, 'replace');
  guest.cleanup.pushAction(file.address, () => file.close());
  clipboard.store = FileStore.newL(KDirectFileStoreLayoutUid, file);
  guest.cleanup.pop();
  clipboard.store.setTypeL([KDirectFileStoreLayoutUid, KClipboardFileUid, 0]);
  return clipboard;
});

func('CClipboard::ClipboardFileDrive() -> TBuf<2>', () => DRIVE);
func('CClipboard::Clear(RFs&)', ({ client }: Fs) =>
  client.exists(PATH) ? errorOf(() => client.delete(PATH)) : KErrNone,
);

method('CClipboard::~CClipboard()', function* ({ store, dictionary, fs }: Clipboard, guest: Guest) {
  const wasAbandoned = store?.root === KNullStreamId;
  yield* guest.delete(dictionary);
  yield* guest.delete(store);
  if (wasAbandoned) errorOf(() => fs!.client.delete(PATH));
});

method('CClipboard::CommitL()', (clipboard: Clipboard) =>
  clipboard.store!.setRootL(clipboard.add(encodeDictionary(clipboard.dictionary!.entries))),
);
method('CClipboard::CopyToL(double)', (clipboard: Clipboard, value: number) => {
  clipboard.dictionary!.entries.set(KClipboardRealTypeUid, clipboard.add(new StreamEncoder().f64(value).finish()));
});
method('CClipboard::PasteFromL(double&)', (clipboard: Clipboard, value: Ref<number>) => {
  const id = clipboard.dictionary!.entries.get(KClipboardRealTypeUid);
  if (id !== undefined) value.value = leavingIfCorrupt(() => new StreamDecoder(clipboard.bytesFrom(id)).f64());
  return id !== undefined;
});
