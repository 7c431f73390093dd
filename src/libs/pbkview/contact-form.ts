// The contact editor's form: a line for each field. Each key's effect goes straight into the application's contact.
import type { Task } from '../../abi/index.js';
import { daysInMonth, fromCalendar, NULL_TIME, toCalendar } from '../../formats/symbian-time.js';
import { type FieldValue, isFull } from '../../services/contacts/contact.js';
import { FieldEditor, NumberField } from '../../ui/editors/field-editor.js';
import { TextEditor } from '../../ui/editors/text-editor.js';
import type { KeyPress } from '../../ui/keys.js';
import { LIST_STYLES } from '../../ui/lists/list-styles.js';
import { textItems } from '../../ui/lists/list-view.js';
import type { Look } from '../../ui/look.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { Softkey } from '../eikcore/commands.js';
import type { PbkItem } from '../pbkeng/contact-item.js';
import type { Engine } from '../pbkeng/engine.js';
import { canBeAdded, EditMode, isEditable } from '../pbkeng/field-traits.js';
import { displayText, type PbkField } from '../pbkeng/item-field.js';
import type { DialogRun, Modal } from './modal.js';
import { Page } from './page.js';
import { chooseL, confirmL, menuL, steer } from './prompts.js';

export interface Editing {
  readonly engine: Engine;
  readonly contact: PbkItem;
  readonly isNew: boolean;
  /** An index into the contact's fields, or -1. */
  readonly focus: number;
  isEdited: boolean;
  /** Without this the menu has no Exit. It says whether the form may close. */
  mayExit?: () => Task<boolean>;
}

function dateEditor(look: Look, value: FieldValue): FieldEditor {
  const fields = [new NumberField(1, 31, 2, '/'), new NumberField(1, 12, 2, '/'), new NumberField(1, 9999, 4)];
  const isSet = typeof value === 'bigint' && value !== NULL_TIME;
  const { day, month, year } = isSet ? toCalendar(value) : { day: 1, month: 1, year: 2000 };
  [day, month, year].forEach((part, index) => (fields[index].value = part));
  return Object.assign(new FieldEditor(look), { fields, variant: 'date' });
}

function editorFor(look: Look, { traits, value }: PbkField): TextEditor | FieldEditor {
  if (traits.editMode === EditMode.date) return dateEditor(look, value);
  const editor = new TextEditor(look);
  editor.buffer.insert(displayText(value));
  editor.buffer.maxLength = traits.maxLength;
  editor.input.kind = traits.editMode === EditMode.numeric ? 'phone' : 'text';
  editor.input.mode = traits.editMode === EditMode.latin ? 'abc' : 'Abc';
  return editor;
}

function valueIn(editor: TextEditor | FieldEditor): FieldValue {
  if (editor instanceof TextEditor) return editor.buffer.text;
  const [day, month, year] = editor.fields.map(({ value }) => value);
  return fromCalendar({ year, month, day: Math.min(day, daysInMonth(year, month)) });
}

class ContactForm {
  private editor: TextEditor | FieldEditor | undefined;

  constructor(
    readonly page: Page,
    private readonly editing: Editing,
  ) {
    const { contact, focus } = editing;
    this.page.list.emptyText = '(no details)';
    this.focusOn(contact.fields[focus]);
  }

  private get lines(): PbkField[] {
    return this.editing.contact.fields.filter(({ traits }) => isEditable(traits));
  }

  private get current(): PbkField | undefined {
    return this.lines.at(this.page.list.scroller.current);
  }

  /** Whether it ended with Exit. */
  *converse(modal: Modal): Task<boolean> {
    for (;;) {
      const input = yield* modal.next();
      if (input.kind === 'escape' || (input.kind === 'command' && input.command === Softkey.Done)) return false;
      const { list } = this.page;
      const before = list.scroller.current;
      if (input.kind === 'key' && this.typeL(input.key)) continue;
      if ((input.kind === 'command' || steer(list, input)) && (yield* this.offerOptionsL(modal.run))) return true;
      if (list.scroller.current !== before) this.focusOn(this.current);
    }
  }

  private typeL(key: KeyPress): boolean {
    const { editor, current } = this;
    const before = editor?.displayText;
    if (!current || !editor?.handleKey(key)) return false;
    if (editor.displayText === before) return true;
    current.field.storage.storeL(valueIn(editor));
    this.editing.isEdited = true;
    this.showLines();
    return true;
  }

  /** Whether to exit. */
  private *offerOptionsL(run: DialogRun): Task<boolean> {
    const { current, editing } = this;
    const options = ['Add detail', ...(current ? ['Delete detail'] : []), ...(editing.mayExit ? ['Exit'] : [])];
    const option = yield* menuL(run, options);
    if (option === 'Add detail') yield* this.addDetailL(run);
    if (option === 'Delete detail' && current) yield* this.deleteDetailL(run, current);
    return option === 'Exit' && (yield* editing.mayExit!());
  }

  private *addDetailL(run: DialogRun): Task {
    const { engine, contact } = this.editing;
    const infos = engine.infos.all.filter((info) => canBeAdded(info.traits) && contact.canAccept(info));
    const index = yield* chooseL(run, { heading: 'Add detail', items: infos.map(({ traits }) => traits.kind.label) });
    if (index !== undefined) this.focusOn(contact.unusedFieldL(infos[index]));
  }

  private *deleteDetailL(run: DialogRun, { field, value }: PbkField): Task {
    const { contact } = this.editing;
    if (isFull(value) && !(yield* confirmL(run, `Delete ${field.read().label}?`))) return;
    contact.removeField(contact.indexOf(field));
    this.editing.isEdited = true;
    this.showLines();
    this.focusOn(this.current);
  }

  private focusOn(target: PbkField | null | undefined): void {
    const { page } = this;
    this.showLines();
    page.list.scroller.moveTo(
      Math.max(
        0,
        this.lines.findIndex(({ address }) => address === target?.address),
      ),
    );
    const { current } = this;
    const look = { framed: true, focused: true, font: page.look.font('secondary') };
    page.editor = this.editor = current && Object.assign(editorFor(page.look, current), look);
  }

  private showLines(): void {
    const { heading, list } = this.page;
    const { contact, isNew } = this.editing;
    heading.text = contact.title || (isNew ? 'New contact' : 'Contact');
    list.items = textItems(this.lines.map(({ field, value }) => `\t${field.read().label}\t${displayText(value)}`));
    list.refresh();
  }
}

/** Whether the user left it by Exit. */
export function* fillInL(run: DialogRun, editing: Editing): Task<boolean> {
  const form = new ContactForm(yield* Page.create(run.guest, LIST_STYLES.double), editing);
  return yield* run.showL(form.page, softkeysResource('OPTIONS_DONE'), (modal) => form.converse(modal), false);
}
