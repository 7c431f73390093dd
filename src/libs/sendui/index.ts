// sendui.dll: the Send menu. Programs make a CSendUi as they start, so it can be made; sending is not implemented.
import { CBase, declareExports, Library } from '../../abi/index.js';

class SendUi extends CBase.extend('CSendUi') {}

const { method, func, declarations } = declareExports({ CSendUi: SendUi });

func('CSendUi::NewL()', (guest) => guest.createL(SendUi));
func('CSendUi::NewLC()', (guest) => guest.cleanup.push(guest.createL(SendUi)));
method('CSendUi::~CSendUi()', () => {});

export const library = new Library(declarations);
