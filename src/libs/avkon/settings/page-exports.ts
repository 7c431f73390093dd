// The functions of CAknSettingPage, and the two constructors that every page has.
import { completed, type Declaration, declareExports, type Descriptor, type Task } from '../../../abi/index.js';
import { EventType } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { ControlEvent } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { coeEnvOf } from '../../cone/env.js';
import { ResourceChange } from '../../cone/resource-changes.js';
import { paintControl } from '../../cone/widget-control.js';
import { EikLabel } from '../../eikcoctl/label.js';
import { EikAppUi } from '../../eikcore/app-ui.js';
import { Softkey } from '../../eikcore/commands.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { NO_NUMBER, PageEvent, PageObserver, type PageOptions, readPage, SettingPage, type Subject } from './page.js';

const ACCEPTING: readonly number[] = [Softkey.Ok, Softkey.Select, Softkey.Done];

/**
 * Both constructors of a page. Their parameters end with `tail`, and `subjectOf` gets the page and those. A page with no
 * subject has the editor that its resource names.
 */
export function pageConstructors<Tail extends unknown[]>(
  className: string,
  tail = '',
  subjectOf?: (page: SettingPage, ...tail: Tail) => Subject | undefined,
  types = {},
): Declaration[] {
  const { method, declarations } = declareExports({ ...types, [className]: SettingPage });
  const declare = (head: string, run: (page: SettingPage, ...values: never[]) => unknown): void =>
    (method as (signature: string, run: unknown) => void)(
      `${className}::${className}(${head}${tail && ', '}${tail})`,
      run,
    );
  const construct = (page: SettingPage, options: PageOptions, rest: unknown[]): SettingPage =>
    page.constructPage(options, subjectOf?.(page, ...(rest as Tail)));
  declare('int', (page, resourceId: number, ...rest: unknown[]) => construct(page, { resourceId }, rest));
  declare(
    'TDesC16 const*, int, int, int, int',
    (
      page,
      title: Descriptor | null,
      number: number,
      controlType: number,
      editorResource: number,
      resourceId: number,
      ...rest: unknown[]
    ) => construct(page, { title: title?.text, number, controlType, editorResource, resourceId }, rest),
  );
  return [...declarations];
}

function titleLabelL({ guest, frame }: SettingPage): EikLabel {
  const label = guest.cleanup.push(guest.createL(EikLabel).construct());
  label.setTextL(frame.title);
  return guest.cleanup.popped(label);
}

function pressSelectL(page: SettingPage): Task<number> {
  return page.page.subject.selectsMany
    ? page.callVirtual('SelectCurrentItemL')
    : page.callVirtual('ProcessCommandL', Softkey.Select);
}

const { method, func, declarations } = declareExports({
  CAknSettingPage: SettingPage,
  MAknSettingPageObserver: PageObserver,
  TResourceReader: GuestResourceReader,
});

method('CAknSettingPage::~CAknSettingPage()', function* (page, guest) {
  yield* page.close();
  for (const owned of [page.editorOrNull, page.titleLabel, page.page.shadowLabel, page.menuBar, page.softkeys])
    yield* guest.delete(owned);
});
method('CAknSettingPage::ConstructL()', (page) => page.constructL());
method('CAknSettingPage::BaseConstructL()', (page) => page.constructL());
method('CAknSettingPage::ConstructFromResourceL(int)', (page, id) => page.constructL(page.readResource(id)));
method('CAknSettingPage::ConstructFromResourceL(TResourceReader&)', (page, source) =>
  page.constructL(
    source.read((reader) => {
      const resource = readPage(reader);
      reader.i32(); // The extension.
      return resource;
    }),
  ),
);
func('CAknSettingPage::GetEditorResourceInfoL(int, int&, int&)', (id, type, editor, guest) => {
  const { controlType, editorResource } = coeEnvOf(guest).resources.parse(id, readPage);
  [type.value, editor.value] = [controlType, editorResource];
});
method('CAknSettingPage::ResetFlags()', (page) => page.resetFlags());
method('CAknSettingPage::IsBaseConstructed()', ({ win }) => win !== null);
method('CAknSettingPage::ExecuteLD(CAknSettingPage::TAknSettingPageUpdateMode)', (page, mode) => page.executeLD(mode));
method('CAknSettingPage::AttemptExitL(int)', (page, accepts) => page.attemptExitL(accepts !== 0));
method('CAknSettingPage::DismissL(int)', (page, accepts) => page.dismissL(accepts !== 0));
method('CAknSettingPage::OkToExitL(int)', () => true);
method('CAknSettingPage::PostDisplayCheckL()', () => true);
method('CAknSettingPage::Waiting()', ({ wait }) => wait.isStarted);

method('CAknSettingPage::AcceptSettingL()', (page) => page.page.subject.store(page));
method('CAknSettingPage::RestoreOriginalSettingL()', ({ page }) => page.subject.restore());
method('CAknSettingPage::UpdateSettingL()', function* (page) {
  if (page.page.isValid && page.editorOrNull) yield* completed(page.page.subject.store(page));
  yield* page.reportL(PageEvent.Changed);
});
method(
  'CAknSettingPage::CheckAndSetDataValidity()',
  (page) => void (page.page.isValid = page.page.subject.isValid?.(page) ?? true),
);
method('CAknSettingPage::SetDataValidity(int)', ({ page }, isValid) => void (page.isValid = isValid !== 0));
method('CAknSettingPage::DataValidity() const', ({ page }) => page.isValid);
method('CAknSettingPage::UpdateCbaL()', ({ softkeys, page, validSoftkeys, invalidSoftkeys }) =>
  softkeys?.softkeys.setCommandSet(page.isValid && page.isEditable ? validSoftkeys : invalidSoftkeys),
);

method('CAknSettingPage::ProcessCommandL(int)', function* (page, command) {
  yield* page.callVirtual('HideMenu');
  if (command === Softkey.Options) yield* page.callVirtual('DisplayMenuL');
  else if (command === Softkey.Cancel || command === Softkey.Back) yield* page.attemptExitL(false);
  else if (command === Softkey.Mark || command === Softkey.Unmark) yield* page.callVirtual('SelectCurrentItemL');
  else if (ACCEPTING.includes(command) && page.page.isEditable) yield* page.acceptL();
});
method('CAknSettingPage::SelectCurrentItemL()', (page) => page.page.subject.select?.(page));
method('CAknSettingPage::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (page, key, type) {
  const code = type === EventType.Key ? key.code : undefined;
  if (code === Key.Escape) yield* page.callVirtual('ProcessCommandL', Softkey.Cancel);
  else if (!page.page.isEditable) return true;
  else if (code !== Key.Select) yield* page.editor.callVirtual('OfferKeyEventL', key, type);
  else yield* pressSelectL(page);
  return true;
});
method('CAknSettingPage::HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)', (page, _control, event) =>
  event === ControlEvent.StateChanged ? page.changedL() : undefined,
);

method('CAknSettingPage::DisplayMenuL()', ({ menuBar }) => menuBar?.displayL());
method('CAknSettingPage::HideMenu()', ({ menuBar }) => (menuBar?.isDisplayed ? menuBar.stopDisplaying() : undefined));
method('CAknSettingPage::MenuShowing() const', ({ menuBar }) => menuBar?.isDisplayed ?? false);
method('CAknSettingPage::SetEmphasis(CCoeControl*, int)', ({ menuBar, coeEnv }, _menu, isOn) =>
  coeEnv.ui.as(EikAppUi).setEmphasis(menuBar, isOn !== 0),
);

for (const member of ['Draw', 'BaseDraw'] as const) {
  method(`CAknSettingPage::${member}(TRect const&) const`, (page: SettingPage) =>
    paintControl(page, (canvas) => page.frame.paint(canvas)),
  );
}
method('CAknSettingPage::CountComponentControls() const', (page) => (page.editorOrNull ? 1 : 0));
method('CAknSettingPage::ComponentControl(int) const', (page) => page.editorOrNull);
method('CAknSettingPage::FocusChanged(TDrawNow)', (page) => page.editorOrNull?.setFocus(page.isFocused));
method('CAknSettingPage::SetFocusToEditor()', (page) => page.editor.setFocus(true));
method('CAknSettingPage::SizeChanged()', (page) => page.placeEditor());
method('CAknSettingPage::StandardSettingPageLayout()', (page) => page.placeEditor());
method('CAknSettingPage::HandleResourceChange(int)', (page, type) =>
  type === ResourceChange.Layout ? page.layOut() : undefined,
);

method('CAknSettingPage::SetSettingTextL(TDesC16 const&)', (page, { text }) => page.setTitleL(text));
method('CAknSettingPage::TextLabel() const', (page) => (page.titleLabel ??= titleLabelL(page)));
method('CAknSettingPage::ShadowText() const', (page) => (page.page.shadowLabel ??= titleLabelL(page)));
method('CAknSettingPage::SetSettingNumberL(int)', (page, number) => page.setNumber(number));
method('CAknSettingPage::SettingNumber() const', ({ frame }) => frame.number ?? NO_NUMBER);
method('CAknSettingPage::IsNumbered() const', ({ frame }) => frame.number !== undefined);
method('CAknSettingPage::SetNumbered(int)', (page, isOn) => {
  page.page.isUnnumbered = !isOn;
  page.setNumber(page.frame.number ?? NO_NUMBER);
});
method('CAknSettingPage::SetSettingId(int)', (page, id) => void (page.settingId = id));
method('CAknSettingPage::SettingId() const', (page) => page.settingId);
method('CAknSettingPage::SetEditState(int)', (page, isOn) => {
  page.page.isEditable = isOn !== 0;
  return page.softkeys ? page.callVirtual('UpdateCbaL') : undefined;
});
method('CAknSettingPage::IsEditable() const', ({ page }) => page.isEditable);
method(
  'CAknSettingPage::SetSettingPageObserver(MAknSettingPageObserver*)',
  (page, observer) => void (page.pageObserver = observer),
);
method('CAknSettingPage::SettingPageResourceId()', (page) => page.resourceId);
method('CAknSettingPage::DefaultCbaResourceId() const', (page) => page.validSoftkeys);
method('CAknSettingPage::InvalidDataCbaResourceId() const', (page) => page.invalidSoftkeys);
method('CAknSettingPage::EditorControl() const', (page) => page.editorOrNull);
method('CAknSettingPage::Cba() const', (page) => page.softkeys);

export const settingPageExports = withPlainOverrides(
  [
    ...declarations,
    ...pageConstructors('CAknSettingPage'),
    ...doNothing('CAknSettingPage', 'DynamicInitL()', 'DynInitMenuPaneL(int, CEikMenuPane*)'),
  ],
  'CAknSettingPage',
);
