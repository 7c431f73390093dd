// CAknStylusPopUpMenu: the menu of a long tap. It is shown as a pop-up list, wherever the tap was.
import { CBase, declareExports, type Guest, HostState, type Task } from '../../abi/index.js';
import { KErrCancel } from '../../kernel/errors.js';
import { createChoicesLC, type PopupList } from '../avkon/lists/popup-list.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { MenuObserver } from '../eikcore/observers.js';
import { DelayedCall } from '../euser/active/delayed-call.js';

interface Item {
  readonly text: string;
  readonly command: number;
  isDimmed?: boolean;
}

interface MenuState {
  readonly observer: MenuObserver | null;
  /** The list is deleted from here, once it has finished with the key or tap that ended it. */
  readonly ending: DelayedCall;
  items: Item[];
  popup?: PopupList;
}

const states = new HostState<MenuState>('CAknStylusPopUpMenu');

class StylusMenu extends CBase.extend('CAknStylusPopUpMenu') {
  *show(): Task {
    const { guest } = this;
    const state = states.of(this);
    const shown = state.items.filter(({ isDimmed }) => !isDimmed);
    if (state.popup || shown.length === 0) return;
    const texts = shown.map(({ text }) => text);
    const popup = yield* createChoicesLC(guest, { texts, softkeys: softkeysResource('SELECT_CANCEL') });
    guest.cleanup.pop(2);
    state.popup = popup;
    yield* popup.openL((accepts) => state.ending.after(0, () => this.finishL(popup, accepts ? shown : [])));
  }

  *hide(): Task {
    const state = states.find(this);
    if (!state?.popup) return;
    const { popup } = state;
    const { listBox } = popup;
    state.popup = undefined;
    yield* this.guest.delete(popup);
    yield* this.guest.delete(listBox);
  }

  private *finishL(popup: PopupList, choices: readonly Item[]): Task {
    const chosen: Item | undefined = choices[yield* popup.listBox.currentIndex()];
    yield* this.hide();
    yield* states.of(this).observer?.callVirtual('ProcessCommandL', chosen?.command ?? KErrCancel) ?? [];
  }
}

function createLC(observer: MenuObserver | null, guest: Guest): StylusMenu {
  const menu = guest.cleanup.push(guest.createL(StylusMenu));
  states.set(menu, { observer, ending: new DelayedCall(guest), items: [] });
  return menu;
}

const { method, func, inert, declarations } = declareExports({
  CAknStylusPopUpMenu: StylusMenu,
  MEikMenuObserver: MenuObserver,
  TResourceReader: GuestResourceReader,
});
export const stylusMenuExports = declarations;

const MENU = 'CAknStylusPopUpMenu';
const PLACE = 'MEikMenuObserver*, TPoint const&';

func(`${MENU}::NewL(${PLACE})`, (observer, _point, guest) => guest.cleanup.popped(createLC(observer, guest)));
func(`${MENU}::NewL(${PLACE}, CAknPreviewPopUpController*)`, (observer, _point, _preview, guest) =>
  guest.cleanup.popped(createLC(observer, guest)),
);
func(`${MENU}::NewLC(${PLACE}, CAknPreviewPopUpController*)`, (observer, _point, _preview, guest) =>
  createLC(observer, guest),
);
method(`${MENU}::~${MENU}()`, function* (menu) {
  yield* menu.hide();
  yield* states.find(menu)?.ending.destroy() ?? [];
});

method(`${MENU}::ConstructFromResourceL(TResourceReader&)`, (menu, source) =>
  source.read((reader) => {
    const readItem = (): Item => {
      const [text, command] = [reader.ltext(), reader.i32(), reader.i32()];
      return { text, command };
    };
    states.of(menu).items.push(...reader.array(readItem));
    reader.i32();
  }),
);
method(`${MENU}::AddMenuItemL(TDesC16 const&, int)`, (menu, { text }, command) => {
  states.of(menu).items.push({ text, command });
});
method(`${MENU}::RemoveMenuItem(int)`, (menu, command) => {
  const state = states.of(menu);
  state.items = state.items.filter((item) => item.command !== command);
});
method(`${MENU}::SetItemDimmed(int, int)`, (menu, command, isDimmed) => {
  for (const item of states.of(menu).items) if (item.command === command) item.isDimmed = isDimmed !== 0;
});
method(`${MENU}::ShowMenu()`, (menu) => menu.show());
inert(`${MENU}::SetPosition(TPoint const&)`);
inert(`${MENU}::SetPosition(TPoint const&, ${MENU}::TPositionType)`);
