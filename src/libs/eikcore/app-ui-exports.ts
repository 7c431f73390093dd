// CEikAppUi's exports.
import { declareExports, Des16, inherited, type Task, temporaryDescriptor } from '../../abi/index.js';
import { rectOf } from '../../graphics/geometry.js';
import { settingsOf } from '../../services/settings.js';
import { SwitchMessage, SystemEvent, TaskStatus } from '../../services/display/task-name.js';
import { ApaDocument, unusedFileName } from '../apparc/application.js';
import { CommandLine } from '../apparc/command-line.js';
import { Command } from '../apparc/launch.js';
import { Control } from '../cone/control.js';
import { doNothing, reservedSlots } from '../cone/defaults.js';
import { coeEnvOf } from '../cone/env.js';
import { required } from '../cone/panics.js';
import { ResourceChange } from '../cone/resource-changes.js';
import { WsEvent } from '../ws32/event.js';
import { EikAppUi } from './app-ui.js';
import { EEikCmdCanceled } from './commands.js';
import { EikDocument } from './document.js';
import { ErrorResponse } from './error-reports.js';

const [EMessageHandled, EMessageNotHandled] = [0, 1];
const MAX_FILE_NAME_LENGTH = 256;

export function handleSystemEvent(appUi: EikAppUi, event: WsEvent): void {
  const [kind] = event.get().data ?? [];
  const isSystem = (appUi.eikonEnv.taskName.value.status & TaskStatus.System) !== 0;
  if (kind === SystemEvent.BroughtToForeground) appUi.views.resume();
  if (kind === SystemEvent.SecureShutdown || (kind === SystemEvent.Shutdown && !isSystem)) appUi.runShutter();
}

export function* prepareToExit({ state }: EikAppUi): Task {
  if (state.views) yield* state.views.deactivate();
}

function documentOf({ document }: EikAppUi): EikDocument {
  return required(document, 'the application UI has no document').as(EikDocument);
}

const { method, inert, declarations } = declareExports({
  CApaCommandLine: CommandLine,
  CCoeControl: Control,
  CEikAppUi: EikAppUi,
  CEikDocument: ApaDocument,
  TWsEvent: WsEvent,
});

method('CEikAppUi::CEikAppUi()', (appUi, guest) => void (appUi.env = coeEnvOf(guest)));
method('CEikAppUi::ConstructL()', (appUi) => appUi.baseConstructL(0));
method('CEikAppUi::BaseConstructL(int)', (appUi, flags) => appUi.baseConstructL(flags));
method('CEikAppUi::ReadAppInfoResourceL(int)', (appUi, offset) => appUi.readAppInfoL(offset));

method('CEikAppUi::~CEikAppUi()', function* (appUi) {
  appUi.coeEnv.state.observers.Message.remove(appUi.messageObserver);
  if (appUi.document) documentOf(appUi).appUi = null;
  yield* appUi.closeShutter();
});

method('CEikAppUi::Application() const', (appUi) => appUi.application);
method('CEikAppUi::Document() const', (appUi) => appUi.document);
method('CEikAppUi::SetDocument(CEikDocument*)', (appUi, document) => void (appUi.document = document));
method('CEikAppUi::SetDocChanged()', (appUi) => void (documentOf(appUi).hasChanged = true));
method('CEikAppUi::SaveL()', (appUi) => documentOf(appUi).callVirtual('SaveL()'));

method('CEikAppUi::SaveAnyChangesL()', function* (appUi) {
  const document = documentOf(appUi);
  if (yield* document.callVirtual('HasChanged')) yield* document.callVirtual('SaveL()');
});

method('CEikAppUi::ApplicationLanguageL() const', (_appUi, { kernel }) => settingsOf(kernel).language);
method('CEikAppUi::ApplicationRect() const -> TRect', ({ coeEnv }) => rectOf(coeEnv.display.size));
method('CEikAppUi::ClientRect() const -> TRect', ({ furniture }) => furniture.clientRect());
method('CEikAppUi::Exit()', (appUi) => appUi.exit());
method('CEikAppUi::PrepareToExit()', prepareToExit);
method('CEikAppUi::StopDisplayingMenuBar()', ({ furniture }) => furniture.menuBar?.stopDisplaying());
method('CEikAppUi::SetEmphasis(CCoeControl*, int)', (appUi, menu, on) => appUi.setEmphasis(menu, on !== 0));
method('CEikAppUi::HandleSystemEventL(TWsEvent const&)', handleSystemEvent);
method('CEikAppUi::HandleResourceChangeL(int)', ({ furniture }, type) => furniture.handleResourceChange(type));
method('CEikAppUi::ReportResourceChangedToAppL(int)', (appUi, type) => appUi.reportResourceChangeL(type));
method('CEikAppUi::HandleError(int, SExtendedError const&, TDes16&, TDes16&)', () => ErrorResponse.NotHandled);
method('CEikAppUi::MopNext()', ({ furniture }) => furniture.factory);
method('CEikAppUi::MopSupplyObject(TTypeUid)', () => null);
method('CEikAppUi::ValidFileType(TUid) const', () => false);
method('CEikAppUi::FadeWhenInBackground()', () => false);
// Series 60 has no hot keys.
inert('CEikAppUi::CreateHotKeyControlL(int)');

method('CEikAppUi::ProcessCommandL(int)', function* (appUi, command) {
  yield* appUi.callVirtual('StopDisplayingMenuBar');
  if (command !== EEikCmdCanceled) yield* appUi.callVirtual('HandleCommandL', command);
});

method('CEikAppUi::SetFadedL(int)', function* (appUi, on) {
  yield* appUi.reportResourceChangeL(on ? ResourceChange.FadeAllWindows : ResourceChange.UnfadeWindows);
  appUi.coeEnv.rootWindow.group.setFaded(on !== 0);
});

method('CEikAppUi::ProcessCommandParametersL(CApaCommandLine&)', function* (appUi, line, guest) {
  const name = temporaryDescriptor(guest, Des16, line.get('DocumentName'), MAX_FILE_NAME_LENGTH);
  const member = 'ProcessCommandParametersL(TApaCommand, TBuf<256>&, TDesC8 const&)';
  const exists = yield* appUi.callVirtual(member, line.command, name, line.get('TailEnd'));
  line.setL('DocumentName', name.text);
  return exists;
});

method(
  'CEikAppUi::ProcessCommandParametersL(TApaCommand, TBuf<256>&, TDesC8 const&)',
  function* ({ application, coeEnv }, _command, name) {
    if (application) yield* application.callVirtual('GetDefaultDocumentFileName', name);
    return name.length > 0 && coeEnv.fs.client.exists(name.text);
  },
);

method('CEikAppUi::ProcessCommandParametersL(TApaCommand, TBuf<256>&)', ({ coeEnv: { fs } }, command, name) => {
  if (command === Command.Create) name.setText(unusedFileName(fs, name.text));
  return name.length > 0 && fs.client.exists(name.text);
});

method('CEikAppUi::HandleMessageL(unsigned long, TUid, TDesC8 const&)', (appUi, _group, uid, { text }) => {
  if (uid !== SwitchMessage.OpenFile && uid !== SwitchMessage.CreateFile) return EMessageNotHandled;
  appUi.afterClosingDialogs(() => appUi.callVirtual('ProcessMessageL', uid, text));
  return EMessageHandled;
});

method('CEikAppUi::ProcessMessageL(TUid, TDesC8 const&)', function* (appUi, uid, { bytes }) {
  const name = Buffer.from(bytes).toString('utf16le');
  if (uid === SwitchMessage.OpenFile) yield* appUi.callVirtual('OpenFileL', name);
  if (uid === SwitchMessage.CreateFile) yield* appUi.callVirtual('CreateFileL', name);
});

export const appUiExports = [
  ...declarations,
  ...doNothing(
    'CEikAppUi',
    'HandleCommandL(int)',
    'HandleModelChangeL()',
    'OpenFileL(TDesC16 const&)',
    'CreateFileL(TDesC16 const&)',
    'HandleSideBarMenuL(int, TPoint const&, int, CEikHotKeyTable const*)',
  ),
  ...inherited(
    'CEikAppUi',
    'HandleWsEventL(TWsEvent const&, CCoeControl*)',
    'HandleForegroundEventL(int)',
    'HandleScreenDeviceChangedL()',
    'HandleApplicationSpecificEventL(int, TWsEvent const&)',
  ),
  ...reservedSlots('CEikAppUi::Reserved_', 3, 4),
];
