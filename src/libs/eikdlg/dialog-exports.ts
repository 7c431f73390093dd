// CEikDialog's life, running, pages and lines.
import { completed, declareExports, inherited, type Task } from '../../abi/index.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control } from '../cone/control.js';
import { doNothing, reservedSlots } from '../cone/defaults.js';
import { ResourceChange } from '../cone/resource-changes.js';
import { SoftkeyContainer } from '../eikcoctl/application/softkeys.js';
import { withResourceL } from '../eikcoctl/resource-reading.js';
import { COLOR_USE, INTERNAL_STATE, MOP_SUPPLY, USUAL_OVERRIDES } from '../eikcoctl/shown-widget.js';
import { Softkey } from '../eikcore/commands.js';
import { SEikControlInfo } from '../eikcore/control-factory.js';
import { addLineL, addPage, createDialogSoftkeysL, createWindowAndObserverL, finishWindow } from './dialog-building.js';
import { prepareLC, readDialogL, readLineL } from './dialog-building.js';
import { handleControlEventL, offerKeyL, rotateFocusL } from './dialog-input.js';
import { drawDialog, layOutDialog, linesOnShow } from './dialog-layout.js';
import { Dialog, DialogFlag, type Page } from './dialog.js';
import { type Line, LineFlag } from './line.js';

const EAknSoftkeyLowestUserRejectId = 0x1000;
const EAknSoftkeyLowestUserAcceptId = 0x1100;
const REJECTING: readonly number[] = [Softkey.Cancel, Softkey.Back, Softkey.No];

/** `ExecuteLD`, through the two virtual functions that it is made of. */
export function* executeLD(dialog: Dialog, resourceId: number): Task<number> {
  yield* dialog.callVirtual('PrepareLC', resourceId);
  return yield* dialog.callVirtual('RunLD');
}

export function* setEditableL(dialog: Dialog, isEditable: boolean): Task {
  dialog.isEditable = isEditable;
  const lines = linesOnShow(dialog);
  const { current } = dialog.page;
  yield* dialog.setCurrentLine(current && lines.includes(current) ? current : lines.find((line) => line.takesFocus));
}

export function* deleteLine(dialog: Dialog, line: Line): Task {
  const page = dialog.dialog.pages.find(({ lines }) => lines.includes(line))!;
  const index = page.lines.indexOf(line);
  page.lines.splice(index, 1);
  page.shown = page.shown.filter((each) => each !== line);
  if (page.current === line)
    page.current = [...page.lines.slice(index), ...page.lines.toReversed()].find((each) => each.takesFocus);
  yield* dialog.guest.delete(line);
  yield* dialog.focusCurrentLine();
  yield* dialog.update();
}

/** An id of 0 that no page has means the active page. */
function pageWithId(dialog: Dialog, id: number): Page {
  return dialog.dialog.pages.find((page) => page.id === id) ?? dialog.page;
}

/** On a page, it goes after the current line. The caller constructs the control. */
export function* createLineL(
  dialog: Dialog,
  caption: string,
  page: Page,
  id: number,
  type: number,
  returnValue: number,
): Task<Control> {
  const index = page.current ? page.lines.indexOf(page.current) + 1 : page.lines.length;
  const line = Object.assign(yield* addLineL(dialog, page, type, index), { id, returnValue });
  line.setCaptionL(caption);
  return line.content;
}

function* constructSleepingL(dialog: Dialog, resourceId: number): Task {
  dialog.dialogFlags |= DialogFlag.Sleeping;
  createWindowAndObserverL(dialog);
  yield* withResourceL(dialog.coeEnv, resourceId, (source) => readDialogL(dialog, source));
  yield* dialog.setShown(false);
}

function* setLineVisible(dialog: Dialog, id: number, isVisible: number): Task {
  dialog.line(id).setFlag('isInvisible', !isVisible);
  yield* dialog.update();
}

const { method, inert, declarations } = declareExports({
  CCoeControl: Control,
  CEikButtonGroupContainer: SoftkeyContainer,
  CEikDialog: Dialog,
  SEikControlInfo,
  TResourceReader: GuestResourceReader,
});

method('CEikDialog::CEikDialog()', (dialog) => dialog.construct());
method('CEikDialog::~CEikDialog()', function* (dialog, guest) {
  if (!dialog.isConstructed) return;
  yield* dialog.stop();
  const { lines } = dialog;
  dialog.dialog.pages.length = 0;
  dialog.state.combine = undefined;
  for (const owned of [...lines, dialog.softkeyContainer]) yield* guest.delete(owned);
  for (const cleanUp of dialog.dialog.cleanUps) yield* completed(cleanUp());
});

method('CEikDialog::ExecuteLD(int)', executeLD);
method('CEikDialog::PrepareLC(int)', prepareLC);
method('CEikDialog::ReadResourceLC(int)', prepareLC);
method('CEikDialog::ConstructFromResourceL(TResourceReader&)', readDialogL);
method('CEikDialog::RunLD()', (dialog) => dialog.runL());
method('CEikDialog::TryExitL(int)', (dialog, button) => dialog.tryExitL(button));
method('CEikDialog::OkToExitL(int)', () => true);
method('CEikDialog::MappedCommandId(int)', (_dialog, button) => {
  const isUsersOwn = button >= EAknSoftkeyLowestUserRejectId && button < EAknSoftkeyLowestUserAcceptId;
  return isUsersOwn || REJECTING.includes(button) ? Softkey.Cancel : button;
});

method('CEikDialog::ConstructAutoDialogLC(int, int)', function* (dialog, flags, buttons, guest) {
  guest.cleanup.push(dialog).dialogFlags = flags;
  createWindowAndObserverL(dialog);
  yield* createDialogSoftkeysL(dialog, buttons);
  addPage(dialog);
  finishWindow(dialog);
});

method('CEikDialog::ConstructSleepingDialogL(int)', constructSleepingL);
method('CEikDialog::ConstructSleepingAlertDialogL(int)', constructSleepingL);
method('CEikDialog::ExitSleepingDialog()', (dialog) => dialog.putToSleep());
method('CEikDialog::RouseSleepingDialog()', function* (dialog) {
  yield* dialog.putToSleep();
  yield* dialog.setShown(true);
  return yield* dialog.runL();
});

method('CEikDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', offerKeyL);
method('CEikDialog::HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)', handleControlEventL);
method('CEikDialog::FocusChanged(TDrawNow)', (dialog) => dialog.focusCurrentLine());
method('CEikDialog::RotateFocusByL(int)', rotateFocusL);
method('CEikDialog::TryChangeFocusToL(int)', (dialog, id) => dialog.changeFocusL(dialog.line(id)));
method('CEikDialog::PrepareForFocusTransitionL()', ({ page }) =>
  page.current?.content.callVirtual('PrepareForFocusLossL'),
);
method('CEikDialog::SetInitialCurrentLine()', (dialog) => setEditableL(dialog, dialog.isEditable));
method('CEikDialog::SetEditableL(int)', (dialog, isEditable) => setEditableL(dialog, isEditable !== 0));
method('CEikDialog::IsEditable() const', (dialog) => dialog.isEditable);
method('CEikDialog::IdOfFocusControl() const', ({ page }) => page.current?.id ?? 0);
method('CEikDialog::CurrentLine() const', ({ page }) => page.current);

method('CEikDialog::Layout()', (dialog) => dialog.layOut());
method('CEikDialog::UpdatePageL(int)', (dialog) => dialog.update());
method('CEikDialog::SetSizeAndPosition(TSize const&)', layOutDialog);
method('CEikDialog::PreferredSize(TSize const&) const -> TSize', (dialog) => dialog.size);
method('CEikDialog::Draw(TRect const&) const', drawDialog);
method(
  'CEikDialog::CountComponentControls() const',
  ({ dialog }) => dialog.pages[dialog.activePage]?.shown.length ?? 0,
);
method('CEikDialog::ComponentControl(int) const', ({ page }, index) => page.shown[index]);
method('CEikDialog::MakeVisible(int)', (dialog, isVisible) => dialog.makeVisible(isVisible !== 0));
method('CEikDialog::HandleResourceChange(int)', function* (dialog, type) {
  yield* dialog.handleResourceChange(type);
  if (type === ResourceChange.Layout) yield* dialog.update();
});

method('CEikDialog::DialogFlags()', (dialog) => dialog.dialogFlags);
method('CEikDialog::SetTitleL(TDesC16 const&)', ({ dialog }, title) => void (dialog.title = title.text));
method('CEikDialog::SetTitleL(int)', ({ dialog, coeEnv }, id) => void (dialog.title = coeEnv.resources.text(id)));
method('CEikDialog::ButtonGroupContainer() const', (dialog) => dialog.softkeyContainer);
method('CEikDialog::ButtonCommandObserver() const', (dialog) => dialog.commandObserver);
method('CEikDialog::MakePanelButtonVisible(int, int)', ({ softkeys }, command, isVisible) => {
  if (softkeys.positionOf(command) >= 0) softkeys.setVisibleAt(softkeys.positionOf(command), isVisible !== 0);
});
method('CEikDialog::SwapButtonGroupContainer(CEikButtonGroupContainer*)', (dialog, container) => {
  const previous = dialog.softkeyContainer;
  dialog.softkeyContainer = container;
  return previous;
});

method('CEikDialog::Line(int) const', (dialog, id) => dialog.line(id));
method('CEikDialog::Control(int) const', (dialog, id) => dialog.line(id).control);
method('CEikDialog::ControlOrNull(int) const', (dialog, id) => dialog.findLine(id)?.control);
method('CEikDialog::ControlCaption(int) const', (dialog, id) => dialog.line(id).label);
method('CEikDialog::SetControlCaptionL(int, TDesC16 const&)', (dialog, id, caption) =>
  dialog.line(id).setCaptionL(caption.text),
);
method('CEikDialog::SetControlCaptionL(int, int)', (dialog, id, text) =>
  dialog.line(id).setCaptionL(dialog.coeEnv.resources.text(text)),
);
method('CEikDialog::GetFirstLineOnFirstPageOrNull()', (dialog) => dialog.lines.at(0) ?? null);
method(
  'CEikDialog::GetLineByLineAndPageIndex(int, int) const',
  ({ dialog }, line, page) => dialog.pages[page]?.lines[line],
);
method('CEikDialog::FindLineIndex(CCoeControl const&) const', ({ page }, control) =>
  page.lines.findIndex((line) => line.control?.address === control.address),
);
method('CEikDialog::SetLineNonFocusing(int)', (dialog, id) => dialog.line(id).setFlag('isNonFocusing', true));
method('CEikDialog::MakeLineVisible(int, int)', setLineVisible);
method('CEikDialog::MakeWholeLineVisible(int, int)', setLineVisible);
method('CEikDialog::SetLineDimmedNow(int, int)', function* (dialog, id, isDimmed) {
  yield* dialog.line(id).callVirtual('SetDimmed', isDimmed);
  yield* dialog.update();
});
method('CEikDialog::SwitchLineLatency(int, int)', (dialog, hidden, shown) => {
  dialog.line(hidden).setLineFlag(LineFlag.Latent, true);
  dialog.line(shown).setLineFlag(LineFlag.Latent, false);
  return dialog.update();
});
method('CEikDialog::DeleteLine(int, int)', (dialog, id) => deleteLine(dialog, dialog.line(id)));
method('CEikDialog::InsertLineL(int, int, int)', function* (dialog, index, resourceId, pageId) {
  const page = pageWithId(dialog, pageId);
  yield* withResourceL(dialog.coeEnv, resourceId, (source) => readLineL(dialog, page, source, index));
  yield* dialog.update();
});
method('CEikDialog::CreateLineByTypeL(TDesC16 const&, int, int, void*)', (dialog, caption, id, type, result) =>
  createLineL(dialog, caption.text, dialog.page, id, type, result),
);
method(
  'CEikDialog::CreateLineByTypeL(TDesC16 const&, int, int, int, void*)',
  (dialog, caption, pageId, id, type, result) =>
    createLineL(dialog, caption.text, pageWithId(dialog, pageId), id, type, result),
);
method('CEikDialog::AdjustAllIdsOnPage(int, int)', (dialog, pageId, change) => {
  for (const line of pageWithId(dialog, pageId).lines) line.id += change;
});
method('CEikDialog::CreateCustomControlL(int) -> SEikControlInfo', () => ({ control: 0, trailerTextId: 0, flags: 0 }));
method('CEikDialog::ConvertCustomControlTypeToBaseControlType(int) const', () => 0);

method('CEikDialog::GetNumberOfPages() const', ({ dialog }) => dialog.pages.length);
method('CEikDialog::GetNumberOfLinesOnPage(int) const', ({ dialog }, page) => dialog.pages[page]?.lines.length ?? 0);
method('CEikDialog::ActivePageId() const', ({ page }) => page.id);
method('CEikDialog::ActivePageIndex() const', ({ dialog }) => dialog.activePage);
method('CEikDialog::ActivateFirstPageL() const', (dialog) =>
  dialog.dialog.activePage === 0 ? undefined : dialog.showPageL(0),
);
method('CEikDialog::FormFlagsFromActivePage()', ({ page }) => page.formFlags ?? 0);
method('CEikDialog::SetPageDimmedNow(int, int)', (dialog, id, is) => void (pageWithId(dialog, id).isDimmed = is !== 0));

method('CEikDialog::BorderStyle()', () => 0);
method('CEikDialog::CountFadedComponents()', () => 2);
method('CEikDialog::FadedComponent(int)', (dialog, index) => (index === 0 ? dialog.softkeyContainer : dialog));
// These are for an animation, a second display or a packing that the skin does not have.
for (const member of [
  'SlideDialog()',
  'PublishDialogL(int, TUid)',
  'SetPageDensePacking(int, int)',
  'ResetLineMinimumSizes()',
  'SetMultilineQuery(int)',
]) {
  inert(`CEikDialog::${member}`);
}

export const dialogExports = [
  declarations,
  doNothing('CEikDialog', 'PreLayoutDynInitL()', 'PostLayoutDynInitL()', 'LineChangedL(int)', 'PageChangedL(int)'),
  doNothing(
    'CEikDialog',
    'HandleControlStateChangeL(int)',
    'HandleInteractionRefused(int)',
    'HandleDialogPageEventL(int)',
  ),
  doNothing('CEikDialog', 'PrepareContext(CWindowGc&) const', 'GetCustomAutoValue(void*, int, CCoeControl const*)'),
  inherited('CEikDialog', ...USUAL_OVERRIDES, COLOR_USE, INTERNAL_STATE, MOP_SUPPLY, 'Reserved_2()'),
  inherited('CEikDialog', 'SizeChanged()', 'MinimumSize()', 'InputCapabilities() const'),
  reservedSlots('CEikDialog::CEikDialog_Reserved_', 1, 2),
].flat();
