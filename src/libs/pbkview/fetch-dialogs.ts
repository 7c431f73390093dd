// The dialogs that fetch one contact, several contacts, or one detail of a contact.
import {
  CBase,
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  int32,
  pointerTo,
  type Task,
  TKeyEvent,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { NO_CONTACT } from '../../services/contacts/contact.js';
import { EventType, type KeyEvent } from '../../services/display/events.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { IdArray } from '../cntmodel/id-array.js';
import { View } from '../cntmodel/live-view.js';
import { destroy, pushed } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { Softkey } from '../eikcore/commands.js';
import { PbkItem } from '../pbkeng/contact-item.js';
import { Engine } from '../pbkeng/engine.js';
import { PbkField } from '../pbkeng/item-field.js';
import { chooseFieldL } from './address-select.js';
import { dismiss, executeLD, resetWhenDestroyed } from './modal.js';
import { fetchL, type Verdict } from './names-list.js';
import { inform, type KeyAnswer } from './prompts.js';

const TCleanupItem = valueStruct({ operation: uint32, pointer: uint32 });

/** In the order of `MPbkFetchKeyCallback::TResult` and of `TPbkFetchAccepted`. */
const KEY_ANSWERS = [undefined, 'consumed', 'accept', 'cancel'] as const;
const VERDICTS: readonly Verdict[] = ['yes', 'no', 'cancel'];

class KeyCallback extends GuestObject.extend('MPbkFetchKeyCallback') {}
class AcceptCallback extends GuestObject.extend('MPbkFetchDlgAccept') {}
class SelectionCallback extends GuestObject.extend('MPbkFetchDlgSelection') {}

const COMMON_PARAMS = { view: ['iContactView', pointerTo(() => View)], softkeys: ['iCbaId', int32] } as const;

class SingleParams extends GuestObject.extend('CPbkSingleEntryFetchDlg::TParams', {
  ...COMMON_PARAMS,
  engine: ['iPbkEngine', pointerTo(() => Engine)],
  keyCallback: ['iFetchKeyCallback', pointerTo(() => KeyCallback)],
  acceptCallback: ['iFetchDlgAccept', pointerTo(() => AcceptCallback)],
  selected: ['iSelectedEntry', int32],
}) {}

class MultipleParams extends GuestObject.extend('CPbkMultipleEntryFetchDlg::TParams', {
  ...COMMON_PARAMS,
  marked: ['iMarkedEntries', pointerTo(() => IdArray)],
  selection: ['iFetchSelection', pointerTo(() => SelectionCallback)],
}) {}

class ItemParams extends GuestObject.extend('CPbkSingleItemFetchDlg::TParams', {
  ...COMMON_PARAMS,
  fieldIds: ['iFieldIdArray', pointerTo(() => WordArray)],
  contact: ['iContactItem', pointerTo(() => PbkItem)],
  field: ['iContactItemField', pointerTo(() => PbkField)],
}) {}

class SingleFetch extends CBase.extend('CPbkSingleEntryFetchDlg') {}
class MultipleFetch extends CBase.extend('CPbkMultipleEntryFetchDlg') {}
class ItemFetch extends CBase.extend('CPbkSingleItemFetchDlg') {}

const singles = new HostState<SingleParams>('CPbkSingleEntryFetchDlg');
const multiples = new HostState<{ params: MultipleParams; engine: Engine }>('CPbkMultipleEntryFetchDlg');
const itemFetches = new HostState<{ params: ItemParams; engine: Engine }>('CPbkSingleItemFetchDlg');

/** Parameters have no destructor that C++ would call, so ours is their cleanup operation. */
function cleanupItemFor(dialog: string, { guest, address }: GuestObject): ValueOf<typeof TCleanupItem> {
  return { operation: guest.runtime.functionAddress('pbkview', `${dialog}::TParams::~TParams()`), pointer: address };
}

function* askAboutKey(guest: Guest, callback: KeyCallback, event: KeyEvent): Task<KeyAnswer> {
  const copy = guest.temporary(TKeyEvent, event);
  return KEY_ANSWERS[yield* callback.callVirtual('PbkFetchKeyCallbackL', copy, EventType.Key)];
}

const { method, func, declarations } = declareExports({
  TCleanupItem,
  CPbkContactEngine: Engine,
  CPbkSingleEntryFetchDlg: SingleFetch,
  CPbkMultipleEntryFetchDlg: MultipleFetch,
  CPbkSingleItemFetchDlg: ItemFetch,
  'CPbkSingleEntryFetchDlg::TParams': SingleParams,
  'CPbkMultipleEntryFetchDlg::TParams': MultipleParams,
  'CPbkSingleItemFetchDlg::TParams': ItemParams,
});
export const fetchDialogExports = declarations;

for (const name of ['CPbkSingleEntryFetchDlg', 'CPbkMultipleEntryFetchDlg', 'CPbkSingleItemFetchDlg'] as const) {
  method(`${name}::~${name}()` as const, dismiss);
  // Nothing in these dialogs asks for objects.
  method(`${name}::SetMopParent(MObjectProvider*)`, () => {});
}

method('CPbkSingleEntryFetchDlg::TParams::TParams()', (params) => {
  Object.assign(params, { engine: null, view: null, keyCallback: null, acceptCallback: null });
  Object.assign(params, { selected: NO_CONTACT, softkeys: 0 });
});

func('CPbkSingleEntryFetchDlg::NewL(CPbkSingleEntryFetchDlg::TParams&)', (params, guest) => {
  const dialog = guest.createL(SingleFetch);
  singles.set(dialog, params);
  return dialog;
});

method('CPbkSingleEntryFetchDlg::ResetWhenDestroyed(CPbkSingleEntryFetchDlg**)', resetWhenDestroyed);

method('CPbkSingleEntryFetchDlg::ExecuteLD()', (dialog, guest) =>
  executeLD(dialog, function* (run): Task<number> {
    const params = singles.of(dialog);
    const { keyCallback, acceptCallback } = params;
    const engine = params.engine ?? pushed(Engine.newL(guest, '', false, null));
    const ids = yield* fetchL(run, {
      view: params.view?.live ?? engine.allContacts,
      softkeys: params.softkeys,
      focused: params.selected,
      filterKey: keyCallback ? (event) => guest.scoped(askAboutKey(guest, keyCallback, event)) : undefined,
      *approve([id]) {
        return acceptCallback ? VERDICTS[yield* acceptCallback.callVirtual('PbkFetchAcceptedL', id, 0)] : 'yes';
      },
    });
    if (!params.engine) yield* guest.cleanup.popAndDestroy();
    if (ids) params.selected = ids[0];
    return ids ? Softkey.Ok : 0;
  }),
);

method('CPbkMultipleEntryFetchDlg::TParams::TParams()', (params) => {
  Object.assign(params, { view: null, marked: null, softkeys: 0, selection: null });
});
method('CPbkMultipleEntryFetchDlg::TParams::operator TCleanupItem() -> TCleanupItem', (params) =>
  cleanupItemFor('CPbkMultipleEntryFetchDlg', params),
);
method('CPbkMultipleEntryFetchDlg::TParams::~TParams()', (params) => {
  destroy(params.marked);
  params.marked = null;
});

func('CPbkMultipleEntryFetchDlg::NewL(CPbkMultipleEntryFetchDlg::TParams&, CPbkContactEngine&)', (params, engine) => {
  const dialog = engine.guest.createL(MultipleFetch);
  multiples.set(dialog, { params, engine });
  return dialog;
});

method('CPbkMultipleEntryFetchDlg::ExecuteLD()', (dialog, guest) =>
  executeLD(dialog, function* (run): Task<number> {
    const { params, engine } = multiples.of(dialog);
    const { selection } = params;
    const ids = yield* fetchL(run, {
      view: params.view?.live ?? engine.allContacts,
      softkeys: params.softkeys,
      *mayMark(id, count) {
        return !selection || (yield* selection.callVirtual('ContactSelectionAcceptedL', id, count)) !== 0;
      },
    });
    if (ids) params.marked = IdArray.newL(guest, ids);
    return ids ? Softkey.Ok : 0;
  }),
);

method('CPbkSingleItemFetchDlg::TParams::TParams()', (params) => {
  Object.assign(params, { view: null, fieldIds: null, contact: null, field: null, softkeys: 0 });
});
method('CPbkSingleItemFetchDlg::TParams::operator TCleanupItem() -> TCleanupItem', (params) =>
  cleanupItemFor('CPbkSingleItemFetchDlg', params),
);
method('CPbkSingleItemFetchDlg::TParams::~TParams()', function* (params, guest) {
  yield* guest.delete(params.contact);
  Object.assign(params, { contact: null, field: null });
});

func('CPbkSingleItemFetchDlg::NewL(CPbkSingleItemFetchDlg::TParams&, CPbkContactEngine&)', (params, engine) => {
  const dialog = engine.guest.createL(ItemFetch);
  itemFetches.set(dialog, { params, engine });
  return dialog;
});

method('CPbkSingleItemFetchDlg::ExecuteLD()', (dialog, guest) =>
  executeLD(dialog, function* (run): Task<number> {
    const { params, engine } = itemFetches.of(dialog);
    const ids = yield* fetchL(run, {
      view: params.view?.live ?? engine.allContacts,
      softkeys: params.softkeys,
      *approve([id]) {
        const contact = pushed(engine.readL(id));
        const fields = contact.fields.filter(({ traits }) => params.fieldIds?.words.includes(traits.id) ?? true);
        if (fields.length === 0) inform(guest, 'No such detail');
        const heading = contact.title;
        const field = yield* chooseFieldL(run, fields, { heading, softkeys: softkeysResource('SELECT_CANCEL') });
        if (field) Object.assign(params, { contact, field });
        if (field) guest.cleanup.pop();
        else yield* guest.cleanup.popAndDestroy();
        return field ? 'yes' : 'no';
      },
    });
    return ids ? Softkey.Ok : 0;
  }),
);
