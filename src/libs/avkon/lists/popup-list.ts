// CAknPopupList: shows the application's own list box in a pop-up, and waits for a choice.
import {
  completeObject,
  declareExports,
  type Guest,
  HostState,
  inherited,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { EventType } from '../../../services/display/events.js';
import type { Icon } from '../../../ui/canvas.js';
import { Key } from '../../../ui/keys.js';
import { describePopup } from '../../../ui/popups/popup.js';
import { TextArray } from '../../bafl/descriptor-arrays.js';
import { StackPriority } from '../../cone/control-stack.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { softkeysResource } from '../../cone/system-resources/softkeys.js';
import { createSoftkeysL, SoftkeyContainer, type SoftkeyLabels } from '../../eikcoctl/application/softkeys.js';
import { TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { ListBox, ListEvent, ListFlag, ListObserver } from '../../eikcoctl/list/list-box.js';
import { drawPopupFrame, layOutPopup, makePopupWindow } from '../../eikcoctl/popup-window.js';
import { lodgeL, MOP_SUPPLY, redraw, USUAL_OVERRIDES } from '../../eikcoctl/shown-widget.js';
import { newControlL } from '../../eikcoctl/stock-controls.js';
import { Softkey } from '../../eikcore/commands.js';
import { CommandObserver } from '../../eikcore/observers.js';
import { SchedulerWait } from '../../euser/active/scheduler-wait.js';
import { HeadingPane } from '../dialogs/heading-pane.js';
import { FilteredModel } from './filter.js';
import { PopupLayout } from './popup-layouts.js';
import { SearchField, SearchStyle } from './search-field.js';
import { offerKeyToFindL, processMarkCommandL } from './services.js';

const ACCEPTING: readonly number[] = [Softkey.Select, Softkey.Yes, Softkey.Ok, Softkey.Done];
const REFUSING: readonly number[] = [Softkey.Exit, Softkey.Close, Softkey.No, Softkey.Cancel, Softkey.Back];
const FIND_LENGTH = 40;

const states = new HostState<{
  isAccepted: boolean;
  find?: SearchField;
  /** For one that nobody waits for. It is called in place of closing. */
  onExit?: (accepts: boolean) => void;
}>('CAknPopupList');

export class PopupList extends Control.extend('CAknPopupList', {
  listBoxOrNull: ['iListBox', pointerTo(() => ListBox)],
  softkeys: ['iPopoutCba', pointerTo(() => SoftkeyContainer)],
  title: ['iTitle', pointerTo(() => HeadingPane)],
  wait: ['iWait', SchedulerWait],
  layout: ['iLayout', PopupLayout],
}) {
  override construct(): this {
    states.set(this, { isAccepted: false });
    return super.construct();
  }

  get listBox(): ListBox {
    return required(this.listBoxOrNull, 'the pop-up list has no list box');
  }

  get parts(): Control[] {
    return [this.title, this.listBoxOrNull, states.of(this).find].filter(
      (part): part is NonNullable<typeof part> => !!part?.isAlive,
    );
  }

  *constructL(listBox: ListBox | null, softkeysId: number): Task {
    this.listBoxOrNull = listBox;
    this.createWindowL();
    makePopupWindow(this);
    this.state.combine = (parts) => [describePopup('query', this.rect, parts)];
    this.softkeys = yield* createSoftkeysL(this.coeEnv, this.as(PopupList).asBase(CommandObserver), softkeysId);
  }

  *setTitleL(text: string): Task {
    this.title ??= yield* lodgeL(this.guest.createL(HeadingPane).construct(), this);
    yield* this.title.setTextL(text);
  }

  *layOut(): Task {
    yield* this.listBox.sync();
    yield* layOutPopup(this, this.parts);
    this.layout.record(this, this.listBox, this.title);
    redraw(this);
  }

  *showL(): Task {
    const { listBox } = this;
    listBox.moveIntoPopupL();
    listBox.observer = this.as(PopupList).asBase(ListObserver);
    yield* this.layOut();
    this.window.setOrdinalPosition(0);
    this.softkeys?.softkeys.bringToFront();
    yield* this.coeEnv.ui.addToStackL(this, StackPriority.Dialog);
    yield* this.activateL();
  }

  /** Shows it without waiting. It stays until it is deleted. */
  openL(onExit: (accepts: boolean) => void): Task {
    states.of(this).onExit = onExit;
    return this.showL();
  }

  /** Returns whether the user accepted it. */
  *executeLD(): Task<boolean> {
    const { guest, wait } = this;
    const state = states.of(this);
    yield* guest.cleanup.push(this).showL();
    guest.cleanup.pop();
    yield* wait.start();
    if (states.find(this) === state) yield* guest.delete(this);
    return state.isAccepted;
  }

  /** It is deleted only when `ExecuteLD` returns, because its list box may still be handling the key. */
  *attemptExitL(accepts: boolean): Task {
    const state = states.of(this);
    state.isAccepted = accepts && this.listBox.listState.count > 0;
    if (accepts && !state.isAccepted) return;
    if (state.onExit) state.onExit(accepts);
    else yield* this.close();
  }

  *close(): Task {
    if (this.coeEnv.appUi) yield* this.coeEnv.appUi.removeFromStack(this);
    if (this.wait.isStarted) this.wait.stop();
  }
}

export interface Choices {
  readonly texts: readonly string[];
  readonly index?: number;
  readonly title?: string;
  /** With these, each text starts with the index of its icon and a tab. */
  readonly icons?: readonly Icon[];
  readonly softkeys?: number;
  readonly labels?: SoftkeyLabels;
  /** The class of list box, for one with more to an item than a line and a small icon. */
  readonly listClass?: string;
  readonly emptyText?: string;
}

/** A pop-up list of the system's own, not yet shown. Its list box and then it are left on the cleanup stack. */
export function* createChoicesLC(guest: Guest, choices: Choices): Task<PopupList> {
  const { texts, index = 0, title, icons, softkeys, labels = [], emptyText } = choices;
  const listClass = choices.listClass ?? `CAknSingle${icons ? 'Graphic' : ''}PopupMenuStyleListBox`;
  const listBox = guest.cleanup.push(yield* newControlL(guest, listClass)).as(TextListBox);
  const popup = guest.cleanup.push(guest.createL(PopupList).construct());
  yield* popup.constructL(listBox, softkeys ?? softkeysResource('OK_CANCEL'));
  popup.softkeys?.softkeys.relabel(labels);
  yield* fillListL(listBox, popup, texts, icons);
  if (emptyText) listBox.list.emptyText = emptyText;
  if (index in texts) yield* listBox.setCurrentIndex(index);
  if (title) yield* popup.setTitleL(title);
  return popup;
}

/** Returns the index that the user chose, if any. */
export function* chooseFromL(guest: Guest, choices: Choices): Task<number | undefined> {
  return yield* awaitChoiceLD(yield* createChoicesLC(guest, choices));
}

/** Takes the pop-up and its list box off the cleanup stack, and deletes both. */
export function* awaitChoiceLD(popup: PopupList): Task<number | undefined> {
  const { guest, listBox } = popup;
  const isAccepted = yield* guest.cleanup.popped(popup).executeLD();
  const chosen = isAccepted ? yield* listBox.currentIndex() : undefined;
  yield* guest.cleanup.popAndDestroy();
  return chosen;
}

/** For a list box whose model has an array of its own. */
export function* setTextsL(listBox: ListBox, texts: readonly string[]): Task {
  const array = new TextArray(listBox.guest, completeObject(listBox.model!.textModel.source).address);
  array.clear();
  for (const text of texts) yield* array.appendL(text);
  yield* listBox.itemsChanged();
}

/** Constructs a list box that the system shows for its own purposes. */
export function* fillListL(
  listBox: TextListBox,
  parent: Control | null,
  texts: readonly string[],
  icons?: readonly Icon[],
  flags = 0,
): Task {
  yield* listBox.callVirtual('ConstructL', parent, flags);
  listBox.textDrawer!.dataL.data.skinIcons = icons;
  listBox.moveIntoPopupL();
  yield* setTextsL(listBox, texts);
}

const { method, func, declarations } = declareExports({ CAknPopupList: PopupList, CEikListBox: ListBox });

func(
  'CAknPopupList::NewL(CEikListBox*, int, AknPopupLayouts::TAknPopupLayouts)',
  function* (listBox, softkeys, _layout, guest) {
    const popup = guest.cleanup.push(guest.createL(PopupList).construct());
    yield* popup.constructL(listBox, softkeys);
    return guest.cleanup.popped(popup);
  },
);
method('CAknPopupList::CAknPopupList()', (popup) => popup.construct());
method('CAknPopupList::ConstructL(CEikListBox*, int, AknPopupLayouts::TAknPopupLayouts)', (popup, listBox, softkeys) =>
  popup.constructL(listBox, softkeys),
);
method('CAknPopupList::~CAknPopupList()', function* (popup, guest) {
  yield* popup.close();
  const { listBoxOrNull: listBox, title, softkeys } = popup;
  // The list box outlives the window that it was drawn in.
  if (listBox?.isAlive && listBox.win?.address === popup.win?.address) listBox.setFlag('isActivated', false);
  for (const owned of [title, states.of(popup).find, softkeys]) yield* guest.delete(owned);
});

method('CAknPopupList::ExecuteLD()', (popup) => popup.executeLD());
method('CAknPopupList::AttemptExitL(int)', (popup, accepts) => popup.attemptExitL(accepts !== 0));
method('CAknPopupList::CancelPopup()', (popup) => popup.callVirtual('AttemptExitL', false));
method('CAknPopupList::CloseState()', (popup) => popup.callVirtual('AttemptExitL', false));
method('CAknPopupList::SetTitleL(TDesC16 const&)', (popup, text) => popup.setTitleL(text.text));
method('CAknPopupList::SetMaximumHeight(int)', ({ listBox, layout }, rows) => {
  listBox.list.maxPopupRows = layout.mostRows = rows;
});
method('CAknPopupList::SetupWindowLayout(AknPopupLayouts::TAknPopupLayouts)', (popup) => popup.layOut());
method('CAknPopupList::ButtonGroupContainer()', (popup) => popup.softkeys);
method('CAknPopupList::FindBox() const', (popup) => states.of(popup).find);
for (const constness of ['', ' const'] as const) {
  method(`CAknPopupList::Heading()${constness}`, (popup: PopupList) => popup.title);
  method(`CAknPopupList::Layout()${constness}`, (popup: PopupList) => popup.layout);
  method(`CAknPopupList::ListBox()${constness}`, (popup: PopupList) => popup.listBoxOrNull);
}

for (const member of ['EnableFind', 'EnableAdaptiveFind'] as const) {
  method(`CAknPopupList::${member}(int)`, function* (popup, isOn, guest) {
    const state = states.of(popup);
    yield* guest.delete(state.find);
    state.find = undefined;
    if (isOn) state.find = yield* SearchField.createL(popup, SearchStyle.PopupWindow, FIND_LENGTH);
    yield* FilteredModel.of(popup.listBox).createFilterL(popup.listBox, state.find ?? null);
    return true;
  });
}

method('CAknPopupList::ProcessCommandL(int)', (popup, command) => {
  const exits = ACCEPTING.includes(command) || REFUSING.includes(command);
  return exits
    ? popup.callVirtual('AttemptExitL', ACCEPTING.includes(command))
    : processMarkCommandL(command, popup.listBox);
});
method(
  'CAknPopupList::HandleListBoxEventL(CEikListBox*, MEikListBoxObserver::TListBoxEvent)',
  (popup, listBox, event) =>
    listBox?.address === popup.listBox.address && choosesItem(listBox, event)
      ? popup.callVirtual('AttemptExitL', true)
      : undefined,
);
method('CAknPopupList::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (popup, key, type) {
  if (type === EventType.Key && key.code === Key.Escape) yield* popup.callVirtual('AttemptExitL', false);
  else if (!(yield* offerKeyToFindL(key, type, states.of(popup).find)))
    yield* popup.listBox.callVirtual('OfferKeyEventL', key, type);
  return true;
});

/** In a pop-up, one tap chooses, unless taps mark. */
export function choosesItem({ listFlags }: ListBox, event: number): boolean {
  const isTap = event === ListEvent.ItemClicked || event === ListEvent.ItemDoubleClicked;
  return event === ListEvent.EnterKeyPressed || (isTap && !(listFlags & ListFlag.MultipleSelection));
}

method('CAknPopupList::Draw(TRect const&) const', drawPopupFrame);
method('CAknPopupList::CountComponentControls() const', (popup) => popup.parts.length);
method('CAknPopupList::ComponentControl(int) const', (popup, index) => popup.parts[index]);
method('CAknPopupList::CountFadedComponents()', () => 2);
method('CAknPopupList::FadedComponent(int)', (popup, index) => (index === 0 ? popup : popup.softkeys));
method('CAknPopupList::FadeBehindPopup(int)', ({ window }, fades) => window.update({ fadesBehind: fades !== 0 }));
method('CAknPopupList::HandleResourceChange(int)', (popup, type) =>
  type === ResourceChange.Layout ? popup.layOut() : undefined,
);

export const popupListExports = [
  declarations,
  doNothing('CAknPopupList', 'HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)'),
  inherited('CAknPopupList', ...USUAL_OVERRIDES, MOP_SUPPLY, 'MinimumSize()', 'FocusChanged(TDrawNow)'),
].flat();
