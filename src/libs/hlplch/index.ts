// hlplch.dll: opens the Help application, which our phones do not have.
import { declareExports, type Guest, type GuestObject, Library, type Task } from '../../abi/index.js';
import { displayOf } from '../../services/display/instance.js';
import { showGlobalNote } from '../../ui/global-popup.js';

function* launchHelpL(guest: Guest, contexts: GuestObject | null = null): Task {
  yield* guest.delete(contexts);
  showGlobalNote(displayOf(guest.kernel), 'information', 'Help is not installed');
}

const { func, declarations } = declareExports();

func('HlpLauncher::LaunchHelpApplicationL(RWsSession&)', (_session, guest) => launchHelpL(guest));
func('HlpLauncher::LaunchHelpApplicationL(RWsSession&, TUid)', (_session, _uid, guest) => launchHelpL(guest));
func('HlpLauncher::LaunchHelpApplicationL(RWsSession&, CArrayFix<TCoeHelpContext>*)', (_session, contexts, guest) =>
  launchHelpL(guest, contexts),
);

export const library = new Library(declarations);
