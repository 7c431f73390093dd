// CEikListBoxTextEditor: edits an item's text in its place, and the functions of CEikListBox that start and stop it.
import { completeObject, constantSpan, declareExports, GuestObject, HostState } from '../../../abi/index.js';
import { inherited, type Task } from '../../../abi/index.js';
import { WHITE } from '../../../graphics/color.js';
import type { Rect } from '../../../graphics/geometry.js';
import { Panic } from '../../../kernel/failures.js';
import { EventType } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { TextArray, TextSource } from '../../bafl/descriptor-arrays.js';
import { StackFlag, StackPriority } from '../../cone/control-stack.js';
import { Control } from '../../cone/control.js';
import { required } from '../../cone/panics.js';
import { GuestFont } from '../../gdi/font.js';
import { Edwin, EdwinFlag } from '../edwin/edwin.js';
import { INTERNAL_STATE, redraw, USUAL_OVERRIDES } from '../shown-widget.js';
import { ListBox, ListEvent } from './list-box.js';
import { ListModel, textOfSpan } from './model.js';

const FocusLostTo = { ExternalControl: 0, InternalEditor: 1 } as const;
/** If an item has two of these, only what is between them is edited, and it keeps its length. */
const FIELD_MARK = '\n';

export class ItemEditor extends GuestObject.extend('MEikListBoxEditor') {}
class EditorObserver extends GuestObject.extend('MListBoxEditorObserver') {}

interface EditorState {
  readonly model: ListModel | null;
  index: number;
  edwin?: Edwin;
  container?: Control;
  font?: GuestFont;
  observer?: EditorObserver | null;
}

const states = new HostState<EditorState>('CEikListBoxTextEditor');
/** By list box. */
const editors = new HostState<ItemEditor>('list box with an item editor');
const focusReasons = new HostState<number>('CEikListBox');

function fieldOf(text: string): string | undefined {
  const [, field, tail] = text.split(FIELD_MARK);
  if (field !== undefined && tail === undefined) throw new Panic('TUiklbed', 0, 'the field to edit has no end mark');
  if (field === '') throw new Panic('TUiklbed', 1, 'the field to edit is empty');
  return field;
}

export class TextItemEditor extends Control.extend('CEikListBoxTextEditor') {
  constructEditor(model: ListModel | null): this {
    states.set(this, { model, index: 0 });
    return this.construct();
  }

  get editorState(): EditorState {
    return states.of(this);
  }

  get model(): ListModel {
    return required(this.editorState.model, 'the item editor has no model');
  }

  *startL(container: Control, rect: Rect, index: number, maxLength: number): Task {
    const { editorState: state, guest } = this;
    if (state.edwin) return;
    Object.assign(state, { index, container });
    const text = textOfSpan(this, yield* this.callVirtualFor(constantSpan, 'ItemText'));
    const field = fieldOf(text);
    const edwin = (state.edwin = guest.createL(Edwin).construct());
    edwin.constructL(EdwinFlag.NoWrap | EdwinFlag.NoLineOrParaBreaks, 0, field?.length ?? maxLength, 1);
    edwin.createWindowL(required(container.win, 'the list has no window'));
    edwin.edwinState.background = WHITE;
    if (state.font) edwin.editor.font = state.font.font;
    edwin.setText(field ?? text);
    yield* edwin.setRect(rect);
    yield* edwin.setFocus(true);
    yield* edwin.activateL();
    edwin.selectAutomatically();
    yield* this.coeEnv.ui.addToStackL(this, StackPriority.Dialog, StackFlag.RefusesFocus);
  }

  *stop(): Task {
    const { editorState: state, coeEnv, guest } = this;
    if (coeEnv.appUi) yield* coeEnv.appUi.removeFromStack(this);
    yield* guest.delete(state.edwin);
    state.edwin = undefined;
  }

  /** Replaces the item with what `merge` makes of it and the edited text. An empty text leaves it as it is. */
  *updateModelL(merge: (item: string, edited: string) => string): Task<boolean> {
    const { edwin, index, container } = this.editorState;
    if (!edwin) return false;
    const { text } = edwin.plainText;
    const source = new TextSource(this.guest, yield* this.model.callVirtual('MatchableTextArray'));
    const array = new TextArray(this.guest, completeObject(source).address);
    if (text === '') return true;
    yield* array.insertTextL(index, merge(array.element(index).text, text));
    array.deleteTexts(index + 1, 1);
    if (container?.isAlive) redraw(container);
    return true;
  }
}

export function* setItemEditor(listBox: ListBox, editor: ItemEditor | null): Task {
  const old = editors.find(listBox);
  if (editor) editors.set(listBox, editor);
  else editors.delete(listBox);
  if (old) yield* old.callVirtual('Release');
}

/** Edits the current item in `rect`, unless one is being edited already. */
export function* startEditingL(listBox: ListBox, create: () => TextItemEditor, rect: Rect, maxLength: number): Task {
  const index = yield* listBox.currentIndex();
  const old = editors.find(listBox);
  if (index < 0 || (old && states.find(new GuestObject(old.guest, completeObject(old).address))?.edwin)) return;
  const editor = create().as(TextItemEditor).asBase(ItemEditor);
  yield* setItemEditor(listBox, editor);
  focusReasons.set(listBox, FocusLostTo.InternalEditor);
  yield* editor.callVirtual('StartEditingL', listBox, rect, index, maxLength);
  focusReasons.set(listBox, FocusLostTo.ExternalControl);
  yield* listBox.reportListEventL(ListEvent.EditingStarted);
}

const { method, inert, declarations } = declareExports({
  CCoeControl: Control,
  CEikListBox: ListBox,
  CEikListBoxTextEditor: TextItemEditor,
  CFont: GuestFont,
  MEikListBoxEditor: ItemEditor,
  MListBoxEditorObserver: EditorObserver,
  MListBoxModel: ListModel,
});

method('CEikListBox::SetItemEditor(MEikListBoxEditor*)', setItemEditor);
method('CEikListBox::ResetItemEditor()', (listBox) => setItemEditor(listBox, null));
method('CEikListBox::ItemEditor()', (listBox) => editors.find(listBox));
method('CEikListBox::EditItemL(int)', (listBox, maxLength, guest) => {
  const create = (): TextItemEditor => guest.createL(TextItemEditor).constructEditor(listBox.model);
  return startEditingL(listBox, create, listBox.list.itemRect(listBox.view.current), maxLength);
});
method('CEikListBox::StopEditingL(int)', function* (listBox, updatesModel) {
  const editor = editors.find(listBox);
  if (!editor) return;
  if (updatesModel) yield* editor.callVirtual('UpdateModelL');
  yield* editor.callVirtual('StopEditingL');
  yield* setItemEditor(listBox, null);
  yield* listBox.itemsChanged();
  yield* listBox.reportListEventL(ListEvent.EditingStopped);
});
method('CEikListBox::ReasonForFocusLostL()', (listBox) => focusReasons.find(listBox) ?? FocusLostTo.ExternalControl);
method(
  'CEikListBox::SetReasonForFocusLostL(CEikListBox::TReasonForFocusLost)',
  (listBox, reason) => void focusReasons.set(listBox, reason),
);

method('CEikListBoxTextEditor::CEikListBoxTextEditor(MListBoxModel*)', (editor, model) =>
  editor.constructEditor(model),
);
method('CEikListBoxTextEditor::~CEikListBoxTextEditor()', (editor) => editor.stop());
method('CEikListBoxTextEditor::Release()', (editor, guest) => guest.delete(editor));
method('CEikListBoxTextEditor::Editor()', ({ editorState }) => editorState.edwin);
method('CEikListBoxTextEditor::ListBoxModel()', ({ editorState }) => editorState.model);
method('CEikListBoxTextEditor::ItemIndex() const', ({ editorState }) => editorState.index);
method('CEikListBoxTextEditor::SetFont(CFont const*)', ({ editorState }, font) => {
  editorState.font = font ?? editorState.font;
});
method(
  'CEikListBoxTextEditor::SetListBoxEditorObserver(MListBoxEditorObserver*)',
  ({ editorState }, observer) => void (editorState.observer = observer),
);
method('CEikListBoxTextEditor::ItemText() -> TPtrC16', ({ model, editorState }) => model.span(editorState.index));
method(
  'CEikListBoxTextEditor::StartEditingL(CCoeControl const&, TRect const&, int, int)',
  (editor, container, rect, index, maxLength) => editor.startL(container, rect, index, maxLength),
);
method('CEikListBoxTextEditor::StopEditingL()', (editor) => editor.stop());
method('CEikListBoxTextEditor::UpdateModelL()', (editor) =>
  editor.updateModelL((item, edited) => {
    const field = fieldOf(item);
    return field === undefined
      ? edited
      : item.split(FIELD_MARK).with(1, edited.padStart(field.length)).join(FIELD_MARK);
  }),
);
method('CEikListBoxTextEditor::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (editor, key, type) {
  const { edwin, observer } = editor.editorState;
  if (!edwin || type !== EventType.Key) return false;
  if (observer && (yield* observer.callVirtual('HandleListBoxEditorEventL', editor.asBase(ItemEditor), key)))
    return true;
  const accepts = key.code === Key.Enter || key.code === Key.Select;
  if (accepts) yield* editor.callVirtual('UpdateModelL');
  if (accepts || key.code === Key.Escape) yield* editor.callVirtual('StopEditingL');
  else yield* edwin.offerKeyL(key, type);
  return true;
});

for (const owner of ['MEikListBoxEditor', 'CEikListBoxTextEditor']) inert(`${owner}::MEikListBoxEditor_Reserved_1()`);

export const itemEditorExports = [
  declarations,
  inherited('CEikListBoxTextEditor', ...USUAL_OVERRIDES, INTERNAL_STATE),
].flat();
