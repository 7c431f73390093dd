// CErrorUI: tells the user about an error code.
import { CBase, declareExports, type Guest, pointerTo } from '../../abi/index.js';
import { displayOf } from '../../services/display/instance.js';
import { showGlobalNote } from '../../ui/global-popup.js';
import { createResolverLC, isSilentError } from '../commonengine/text-resolver.js';
import { errorText } from '../eikcore/error-texts.js';

class ErrorUi extends CBase.extend('CErrorUI', { resolver: ['iTextResolver', pointerTo(() => CBase)] }) {}

/** Returns whether there was anything to say. */
function show({ guest }: ErrorUi, error: number): boolean {
  if (isSilentError(error)) return false;
  showGlobalNote(displayOf(guest.kernel), 'error', errorText(error));
  return true;
}

function newLC(guest: Guest): ErrorUi {
  const ui = guest.cleanup.push(guest.createL(ErrorUi));
  ui.resolver = guest.cleanup.popped(createResolverLC(guest));
  return ui;
}

const { method, func, declarations } = declareExports({ CErrorUI: ErrorUi });
export const errorUiExports = declarations;

func('CErrorUI::NewL()', (guest) => guest.cleanup.popped(newLC(guest)));
func('CErrorUI::NewL(CCoeEnv&)', (_env, guest) => guest.cleanup.popped(newLC(guest)));
func('CErrorUI::NewLC()', newLC);
func('CErrorUI::NewLC(CCoeEnv&)', (_env, guest) => newLC(guest));
method('CErrorUI::~CErrorUI()', ({ resolver }, guest) => guest.delete(resolver));
method('CErrorUI::ShowGlobalErrorNoteL(int, CTextResolver::TErrorContext)', show);
method('CErrorUI::ShowGlobalErrorQueryL(int, CTextResolver::TErrorContext)', show);
