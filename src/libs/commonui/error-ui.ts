// CErrorUI: tells the user about an error code.
import { CBase, declareExports, type Guest } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { displayOf } from '../../services/display/instance.js';
import { showGlobalNote } from '../../ui/global-popup.js';
import { errorText } from '../eikcore/error-texts.js';

class ErrorUi extends CBase.extend('CErrorUI') {}

/** Returns whether there was anything to say. */
function show({ guest }: ErrorUi, error: number): boolean {
  if (error === KErrNone || error === KErrCancel) return false;
  showGlobalNote(displayOf(guest.kernel), 'error', errorText(error));
  return true;
}

function newLC(guest: Guest): ErrorUi {
  return guest.cleanup.push(guest.createL(ErrorUi));
}

const { method, func, declarations } = declareExports({ CErrorUI: ErrorUi });
export const errorUiExports = declarations;

func('CErrorUI::NewL()', (guest) => guest.createL(ErrorUi));
func('CErrorUI::NewL(CCoeEnv&)', (_env, guest) => guest.createL(ErrorUi));
func('CErrorUI::NewLC()', newLC);
func('CErrorUI::NewLC(CCoeEnv&)', (_env, guest) => newLC(guest));
method('CErrorUI::~CErrorUI()', () => {});
method('CErrorUI::ShowGlobalErrorNoteL(int, CTextResolver::TErrorContext)', show);
method('CErrorUI::ShowGlobalErrorQueryL(int, CTextResolver::TErrorContext)', show);
