// Builds a dialog's window, softkeys, pages and lines, from a DIALOG resource or one by one.
import { declareExports, HostState, type Task, uint32 } from '../../abi/index.js';
import { Unimplemented } from '../../kernel/failures.js';
import type { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control } from '../cone/control.js';
import { createSoftkeysL } from '../eikcoctl/application/softkeys.js';
import { isNonFocusing } from '../eikcoctl/control-types.js';
import { newStockControlL } from '../eikcoctl/stock-controls.js';
import { makePopupWindow } from '../eikcoctl/popup-window.js';
import { constructFromResourceL, withResourceL } from '../eikcoctl/resource-reading.js';
import { lodgeL } from '../eikcoctl/shown-widget.js';
import { EEikControlIsNonFocusing, SEikControlInfo } from '../eikcore/control-factory.js';
import { CommandObserver } from '../eikcore/observers.js';
import { readIcon } from '../eikcore/resource-structures.js';
import { describeDialog } from './dialog-layout.js';
import { type Dialog, DialogFlag, FormFlag, type Page } from './dialog.js';
import { Line } from './line.js';

/** In place of a line's type or a count of lines, it says that a link to them follows. */
const INDIRECT = -1;

class ButtonObserver extends CommandObserver.extendPrivately('eikdlg', 'CEikDialogButtonCommandObserver') {}

const observedDialogs = new HostState<Dialog>('dialog');

const { method, declarations } = declareExports({ CEikDialogButtonCommandObserver: ButtonObserver });
export const dialogBuildingExports = declarations;

method('CEikDialogButtonCommandObserver::ProcessCommandL(int)', (observer, command) =>
  observedDialogs.of(observer).tryExitL(command),
);

export function createWindowAndObserverL(dialog: Dialog): void {
  const { guest } = dialog;
  dialog.createWindowL();
  dialog.state.combine = (parts) => describeDialog(dialog, parts);
  const observer = (dialog.commandObserver = guest.createL(ButtonObserver));
  observedDialogs.set(observer, dialog);
  dialog.dialog.cleanUps.push(() => {
    observedDialogs.delete(observer);
    guest.heap.free(observer.address);
  });
}

export function* createDialogSoftkeysL(dialog: Dialog, resourceId: number): Task {
  dialog.softkeyContainer = yield* createSoftkeysL(dialog.coeEnv, dialog.commandObserver, resourceId);
}

export function addPage(dialog: Dialog, id = 0, text = ''): Page {
  const page = { id, text, lines: [], shown: [] };
  dialog.dialog.pages.push(page);
  return page;
}

/** Once it is known whether the dialog is a pop-up. */
export function finishWindow(dialog: Dialog): void {
  if (dialog.isPopup) makePopupWindow(dialog, !(dialog.dialogFlags & DialogFlag.NoBackgroundFade));
}

/** `ReadResourceLC`. */
export function* prepareLC(dialog: Dialog, resourceId: number): Task {
  dialog.guest.cleanup.push(dialog);
  createWindowAndObserverL(dialog);
  yield* constructFromResourceL(dialog, resourceId);
}

/** The line's control has yet to be constructed. */
export function* addLineL(dialog: Dialog, page: Page, type: number, index = page.lines.length): Task<Line> {
  const { guest } = dialog;
  const line = guest.createL(Line).construct();
  page.lines.splice(index, 0, line);
  const { formFlags } = page;
  Object.assign(line, { type, isFormControl: formFlags !== undefined });
  Object.assign(line.field, { inForm: line.isFormControl, captionAbove: !!((formFlags ?? 0) & FormFlag.DoubleSpaced) });
  yield* lodgeL(line, dialog);
  line.control = yield* newStockControlL(guest, type);
  line.setFlag('isNonFocusing', isNonFocusing(type));
  if (!line.control) {
    const { control, flags } = yield* dialog.callVirtualFor(SEikControlInfo, 'CreateCustomControlL', type);
    line.control = guest.view(Control, control);
    line.setFlag('isNonFocusing', flags & EEikControlIsNonFocusing);
  }
  if (!line.control) throw new Unimplemented(`the control of type ${type} in a dialog`);
  yield* lodgeL(line.control, line);
  line.control.state.observer = line.state.observer = dialog.controlObserver;
  return line;
}

export function* readLineL(dialog: Dialog, page: Page, source: GuestResourceReader, index?: number): Task {
  const type = source.read((reader) => reader.i16());
  if (type === INDIRECT) {
    const id = source.read((reader) => reader.i32());
    return yield* withResourceL(dialog.coeEnv, id, (linked) => readLineL(dialog, page, linked, index));
  }
  const line = yield* addLineL(dialog, page, type, index);
  yield* line.readL(source, !!((page.formFlags ?? 0) & FormFlag.ShowBitmaps));
}

function* readLinesL(dialog: Dialog, page: Page, source: GuestResourceReader): Task {
  const count = source.read((reader) => reader.i16());
  if (count === INDIRECT)
    yield* readLinkedL(
      dialog,
      page,
      source.read((reader) => reader.i32()),
      false,
    );
  for (let index = 0; index < count; index++) yield* readLineL(dialog, page, source);
}

function* readLinkedL(dialog: Dialog, page: Page, id: number, isForm: boolean): Task {
  if (id === 0) return;
  yield* withResourceL(dialog.coeEnv, id, (source) => {
    if (isForm) page.formFlags = source.read((reader) => reader.i16());
    return readLinesL(dialog, page, source);
  });
}

function* readPagesL(dialog: Dialog, id: number): Task {
  const pages = dialog.coeEnv.resources.parse(id, (reader) =>
    reader.array(() => {
      const [pageId, text, , lines, form] = [
        reader.i16(),
        reader.ltext(),
        readIcon(reader),
        reader.i32(),
        reader.i32(),
        reader.i16(),
      ] as const;
      return { pageId, text, lines, form };
    }),
  );
  for (const { pageId, text, lines, form } of pages) {
    yield* readLinkedL(dialog, addPage(dialog, pageId, text), form || lines, form !== 0);
  }
}

export function* readDialogL(dialog: Dialog, source: GuestResourceReader): Task {
  const [flags, title, pages, buttons] = source.read(
    (reader) => [reader.i32(), reader.ltext(), reader.i32(), reader.i32()] as const,
  );
  dialog.dialogFlags |= flags;
  dialog.dialog.title = title;
  yield* createDialogSoftkeysL(dialog, buttons);
  if (pages !== 0) yield* readPagesL(dialog, pages);
  else {
    const page = addPage(dialog);
    yield* readLinesL(dialog, page, source);
    const form = source.read((reader) => (reader.remaining >= uint32.size ? reader.i32() : 0));
    yield* readLinkedL(dialog, page, form, true);
  }
  finishWindow(dialog);
}
