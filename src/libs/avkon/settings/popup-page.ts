// CAknPopupSettingPage and its CAknPopupSettingList: a choice among the values of an MAknQueryValue.
import {
  declareExports,
  Des16,
  type Guest,
  GuestObject,
  HostState,
  inherited,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { LIST_STYLES } from '../../../ui/lists/list-styles.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { doNothing } from '../../cone/defaults.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { ListObserver } from '../../eikcoctl/list/list-box.js';
import { constructFromResourceL } from '../../eikcoctl/resource-reading.js';
import { lodgeL } from '../../eikcoctl/shown-widget.js';
import { QueryMode, QueryValue } from '../forms/query-value.js';
import { choosesItem, fillListL, setTextsL } from '../lists/popup-list.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { RADIO_BUTTONS, withButtons } from './list-pages.js';
import { pageConstructors } from './page-exports.js';
import { type PageOptions, SettingPage, type Subject } from './page.js';

const ALLOWS_OTHER = 0x1;
const OTHER = 'Other';
const MOST_LINES = 6;
const SettingEvent = { RequestAccept: 0, StayOpen: 1, Close: 2 } as const;

class SettingListObserver extends GuestObject.extend('MAknPopupSettingListObserver') {}

const states = new HostState<{ showsButtons: boolean }>('CAknPopupSettingList');

class SettingList extends TextListBox.extend('CAknPopupSettingList', {
  settingFlags: ['iFlags', int32],
  otherText: ['iOtherText', pointerTo(() => Des16)],
  otherPage: ['iNewItemSettingPageResourceId', int32],
  otherEditor: ['iNewItemEditorControlResourceId', int32],
  value: ['iValue', pointerTo(() => QueryValue)],
  settingObserver: ['iPopupSettingListObserver', pointerTo(() => SettingListObserver)],
}) {
  override construct(): this {
    states.set(super.construct(), { showsButtons: true });
    this.setStyle(LIST_STYLES.popupSingleGraphic);
    return this;
  }

  *constructListL(): Task {
    yield* fillListL(this, null, [], RADIO_BUTTONS);
    this.observer = this.as(SettingList).asBase(ListObserver);
    yield* this.showL();
  }

  /** If the user may enter another value, the last item asks for one. */
  *fillL(): Task {
    const { value, otherText } = this;
    if (!value || !this.viewOrNull) return;
    const texts = [...(yield* value.texts()), ...(this.settingFlags & ALLOWS_OTHER ? [otherText?.text ?? OTHER] : [])];
    const { showsButtons } = states.of(this);
    yield* setTextsL(this, showsButtons ? withButtons(texts, yield* value.index()) : texts.map((text) => `\t${text}`));
  }

  /** With the highlight on the current value. */
  *showL(): Task {
    yield* this.fillL();
    const index = this.value ? yield* this.value.index() : -1;
    if (index >= 0 && index < this.listState.count) yield* this.setCurrentIndex(index);
  }

  /** Gives the value the highlighted item. Returns false if that is not one of its own. */
  *storeChoice(): Task<boolean> {
    const index = yield* this.currentIndex();
    if (!this.value || !(index in (yield* this.value.texts()))) return false;
    yield* this.value.choose(index);
    return true;
  }

  /** Returns whether the value has been set, and only then tells the observer of `event`. */
  *selectL(event: number): Task<boolean> {
    const { value, otherPage, otherEditor, settingObserver } = this;
    if (!value || this.listState.count === 0) return false;
    if (!(yield* this.storeChoice())) {
      if (otherPage || otherEditor) yield* value.callVirtual('SetSettingPageResourceIds', otherPage, otherEditor);
      if (!(yield* value.callVirtual('CreateEditorL'))) return false;
    }
    yield* this.showL();
    const index = yield* value.index();
    if (settingObserver) yield* settingObserver.callVirtual('HandlePopupSettingListEventL', this, event, index);
    return true;
  }
}

class PopupPage extends SettingPage.extend('CAknPopupSettingPage', {
  value: ['iQueryValue', pointerTo(() => QueryValue)],
}) {}

const listOf = ({ editor }: SettingPage): SettingList => editor.as(SettingList);

function popupSubject(popupPage: SettingPage, value: QueryValue): Subject {
  popupPage.as(PopupPage).value = value;
  let original: number | undefined;
  return {
    *createEditorL(page) {
      const { guest, controlType, editorResource } = page;
      const list = yield* lodgeL((page.editorOrNull = guest.createL(SettingList).construct()), page);
      Object.assign(list, { value, settingObserver: page.as(PopupPage).asBase(SettingListObserver) });
      yield* value.callVirtual('SetQueryMode', QueryMode.SettingPage);
      original = yield* value.index();
      const hasResource = controlType === ControlType.PopupSettingList && editorResource !== 0;
      yield* hasResource ? constructFromResourceL(list, editorResource) : list.constructListL();
    },
    *store(page) {
      yield* listOf(page).storeChoice();
    },
    *restore() {
      if (original !== undefined) yield* value.choose(original);
    },
    isValid: (page) => listOf(page).listState.count > 0,
    *select(page) {
      page.page.isSelectionAbandoned = !(yield* listOf(page).selectL(SettingEvent.RequestAccept));
    },
  };
}

export function createPopupPageL(guest: Guest, options: PageOptions, value: QueryValue): SettingPage {
  const page = guest.createL(PopupPage);
  return page.constructPage(options, popupSubject(page, value));
}

const { method, declarations } = declareExports({
  CAknPopupSettingList: SettingList,
  CAknPopupSettingPage: PopupPage,
  MAknPopupSettingListObserver: SettingListObserver,
  MAknQueryValue: QueryValue,
  TResourceReader: GuestResourceReader,
});

const [LIST, PAGE] = ['CAknPopupSettingList', 'CAknPopupSettingPage'] as const;

function* createMenuListL(list: SettingList): Task {
  yield* list.showL();
  yield* list.makeVisible(true);
  yield* list.activateL();
}

method(`${LIST}::${LIST}()`, (list) => list.construct());
method(`${LIST}::~${LIST}()`, function* (list, guest) {
  if (list.coeEnv.appUi) yield* list.coeEnv.appUi.removeFromStack(list);
  guest.heap.free(list.otherText?.address ?? 0);
});
method(`${LIST}::ConstructL()`, (list) => list.constructListL());
method(`${LIST}::ConstructFromResourceL(TResourceReader&)`, (list, source, guest) => {
  const other = source.read((reader) => {
    const [settingFlags, , text] = [reader.i16(), reader.i16(), reader.ltext(), reader.ltext()];
    const [otherPage, , otherEditor] = [reader.i32(), reader.i16(), reader.i32()];
    Object.assign(list, { settingFlags, otherPage, otherEditor });
    return text;
  });
  list.otherText = newHeapDescriptorL(guest, Des16, other || OTHER);
  return list.constructListL();
});

method(`${LIST}::SetQueryValueL(MAknQueryValue*)`, (list, value) => Object.assign(list, { value }).showL());
method(`${LIST}::SetAllowsUserDefinedEntry(int)`, (list, allows) => {
  list.settingFlags = (list.settingFlags & ~ALLOWS_OTHER) | (allows ? ALLOWS_OTHER : 0);
  return list.fillL();
});
method(`${LIST}::SetShowIndicators(int)`, (list, shows) => {
  states.of(list).showsButtons = shows !== 0;
  return list.fillL();
});
method(
  `${LIST}::SetPopupSettingListObserver(MAknPopupSettingListObserver*)`,
  (list, observer) => void (list.settingObserver = observer),
);
method(`${LIST}::NumLines() const`, ({ listState }) => Math.min(listState.count, MOST_LINES));
method(`${LIST}::ConfigureMenuListL()`, (list) => list.fillL());
method(`${LIST}::CreateMenuListL()`, createMenuListL);
method(`${LIST}::ActivateMenuListL()`, function* (list) {
  if (!list.value) return;
  yield* createMenuListL(list);
  yield* list.setFocus(true);
});
method(`${LIST}::DestroyMenuList()`, (list) => list.coeEnv.ui.removeFromStack(list));
method(`${LIST}::HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)`, (list, _source, event) =>
  choosesItem(list, event) ? list.selectL(SettingEvent.Close) : undefined,
);

method(`${PAGE}::QueryValue() const`, (page) => page.value);
method(`${PAGE}::ListBoxControl() const`, (page) => page.editorOrNull);
method(`${PAGE}::PopupSettingListBox() const`, (page) => page.editorOrNull);
method(`${PAGE}::UpdateQueryValueL(MAknQueryValue*)`, (page, value) =>
  value ? page.changeSubjectL(popupSubject(page, value)) : undefined,
);
method(
  `${PAGE}::HandlePopupSettingListEventL(CAknPopupSettingList*, MAknPopupSettingListObserver::TAknPopupSettingListEvent, int)`,
  (page, _list, event) => (event === SettingEvent.Close ? page.attemptExitL(true) : page.refreshL()),
);

export const popupPageExports = withPlainOverrides(
  [
    ...declarations,
    ...doNothing(LIST, 'Reserved_1()'),
    ...inherited(PAGE, 'ProcessCommandL(int)'),
    ...pageConstructors(PAGE, 'MAknQueryValue&', popupSubject, { MAknQueryValue: QueryValue }),
  ],
  LIST,
  PAGE,
);
