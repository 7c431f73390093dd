// remconinterfacebase.dll: a program's place among the targets of media keys. The phone has none, so no command comes.
import { CBase, declareExports, type GuestObject, HostState, Library } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';

const ERemConIfSelTargetSessionAlreadyExists = 1;
const ERemConIfSelTardyInterfaceRegistration = 5;

const states = new HostState<{ readonly interfaces: GuestObject[]; isOpen: boolean }>('CRemConInterfaceSelector');

export class Selector extends CBase.extend('CRemConInterfaceSelector') {
  /** It takes the interface over. */
  registerL<View extends GuestObject>(create: () => View): View {
    const { interfaces, isOpen } = states.of(this);
    if (isOpen) throw new Panic('RemConIfSel', ERemConIfSelTardyInterfaceRegistration, 'an interface came too late');
    const created = create();
    interfaces.push(created);
    return created;
  }

  openTarget(): void {
    const state = states.of(this);
    if (state.isOpen) throw new Panic('RemConIfSel', ERemConIfSelTargetSessionAlreadyExists, 'it is already open');
    state.isOpen = true;
  }
}

const { method, func, inert, declarations } = declareExports({ CRemConInterfaceSelector: Selector });
const SELECTOR = 'CRemConInterfaceSelector';

func(`${SELECTOR}::NewL()`, (guest) => {
  const selector = guest.createL(Selector);
  states.set(selector, { interfaces: [], isOpen: false });
  return selector;
});
method(`${SELECTOR}::~${SELECTOR}()`, function* (selector, guest) {
  for (const each of states.of(selector).interfaces) yield* guest.delete(each);
});
method(`${SELECTOR}::OpenTargetL()`, (selector) => selector.openTarget());
method(`${SELECTOR}::OpenTargetL(TPlayerType, TPlayerSubType, TDesC8 const&)`, (selector) => selector.openTarget());
method(`${SELECTOR}::TargetOpened() const`, (selector) => states.of(selector).isOpen);
inert(`${SELECTOR}::RegisterErrorObserver(MRemConErrorObserver*)`);

export const library = new Library(declarations);
