// EikStart::RunApplication: from an application's factory function to its event loop, and out again.
import { CBase, declareExports, type Guest, inherited, type Task, trap } from '../../abi/index.js';
import { KErrCorrupt, KErrEof, KErrNoMemory, KErrNone } from '../../kernel/errors.js';
import { leaveIfError } from '../../kernel/failures.js';
import { TaskStatus } from '../../services/display/task-name.js';
import { GroupName } from '../apgrfx/window-group-name.js';
import { type ApplicationFactory, TApaApplicationFactory } from '../apparc/application.js';
import { CommandLine } from '../apparc/command-line.js';
import { Command, launchOf } from '../apparc/launch.js';
import { KLeaveExit, KLeaveWithoutAlert } from '../bafl/scheduler.js';
import { reservedSlots } from '../cone/defaults.js';
import { beginEnv, constructEnvL, destroyContents, execute } from '../cone/env-life.js';
import { currentLook } from '../cone/widget-control.js';
import { ColorList } from '../egul/color-list.js';
import { findFurniture, Furniture } from '../eikcoctl/application/app-ui-factory.js';
import { FileStore } from '../estor/file-stores.js';
import { rendezvous } from '../euser/kernel/lifetime.js';
import { EikDocument, updateTaskNameL } from './document.js';
import { EikonEnv, EikProcess } from './eikon-env.js';

const R_AVKON_STATUS_PANE = 0x8cc0031;
const EEikResourceSignatureValue = 4;
const IN_BACKGROUND: readonly number[] = [Command.Background, Command.BackgroundAndWithoutViews];
const WITHOUT_VIEWS: readonly number[] = [Command.RunWithoutViews, Command.BackgroundAndWithoutViews];

class AvkonEnv extends CBase.extend('CAknEnv') {}

function* constructL(env: EikonEnv, takesFocus: boolean = true): Task {
  const { guest } = env;
  yield* constructEnvL(env, takesFocus);
  env.groupName = env.own(guest.cleanup.popped(GroupName.createLC(guest)));
  env.colors = env.own(ColorList.createL(guest));
  env.extension = env.own(guest.createL(AvkonEnv));
  env.nudgeCharacters = '-+';
  env.statusPaneResource = R_AVKON_STATUS_PANE;
  env.editorHeight = currentLook(guest).lineHeight;
  new Furniture(env);
}

/** A document that has been damaged is replaced by a new one, and the user is told. */
function* openDocumentL(env: EikonEnv, document: EikDocument, name: string, exists: boolean): Task {
  const { guest, fs, process } = env;
  const open = function* (opensExisting: boolean): Task {
    const store = guest.view(
      FileStore,
      yield* document.callVirtual('OpenFileL(int, TDesC16 const&, RFs&)', opensExisting, name, fs),
    );
    document.editStore = process!.mainStore = store;
  };
  const error = yield* trap(guest, () => open(exists));
  if (!exists || (error !== KErrCorrupt && error !== KErrEof)) return void leaveIfError(error);
  fs.client.delete(name);
  yield* open(false);
  yield* env.callVirtual('HandleError', error);
}

function* constructApplicationL(env: EikonEnv, factory: ApplicationFactory, commandLine?: CommandLine): Task {
  const { guest } = env;
  const command = commandLine?.command ?? launchOf(guest.process).value.command;
  const isInFront = !IN_BACKGROUND.includes(command);
  yield* constructL(env, isInFront);
  if (!isInFront) {
    env.rootWindow.group.setOrdinalPosition(-1);
    env.rootWindow.group.acceptsFocus = true;
  }
  const process = (env.process = guest.createL(EikProcess).construct(env.fs));
  const document = (process.mainDocument = (yield* process.addDocumentL(factory)).as(EikDocument));
  yield* updateTaskNameL(env);
  const appUi = yield* document.prepareToEditL();
  appUi.state.views?.initialize(yield* document.application!.uid());
  appUi.state.views?.start(isInFront && !WITHOUT_VIEWS.includes(command));

  const line = commandLine ?? CommandLine.currentLC(guest);
  const exists = yield* appUi.callVirtual('ProcessCommandParametersL(CApaCommandLine&)', line);
  const name = line.get('DocumentName');
  if (!commandLine) yield* guest.cleanup.popAndDestroy();
  process.setDocumentNameL(name);
  yield* updateTaskNameL(env);
  if (name !== '') {
    yield* openDocumentL(env, document, name, exists !== 0);
    yield* appUi.callVirtual('HandleModelChangeL');
  }
  if (yield* appUi.callVirtual('FrameworkCallsRendezvous')) rendezvous(guest.process, KErrNone);
  env.setTaskStatus(TaskStatus.Ready, true);
}

function* runApplication(factory: ApplicationFactory, guest: Guest): Task<number> {
  const env = guest.create(EikonEnv);
  if (!env) return KErrNoMemory;
  beginEnv(env);
  let error = env.state.constructorError || (yield* trap(guest, () => constructApplicationL(env, factory)));
  if (error === KErrNone) yield* execute(env);
  else if (error === KLeaveExit || error === KLeaveWithoutAlert) error = KErrNone;
  else yield* trap(guest, () => env.callVirtual('HandleError', error));
  yield* env.callVirtual('DestroyEnvironment');
  return error;
}

const { method, func, declarations } = declareExports({
  CApaCommandLine: CommandLine,
  CEikonEnv: EikonEnv,
  CEikProcess: EikProcess,
  TApaApplicationFactory,
});

func('EikStart::RunApplication(TApaApplicationFactory)', runApplication);
func('EikStart::RunApplication(TApaApplicationFactory, TDesC16 const*)', (factory, _commandLine, guest) =>
  runApplication(factory, guest),
);
method('CEikonEnv::CEikonEnv()', beginEnv);
method('CEikonEnv::~CEikonEnv()', () => {});
method('CEikonEnv::ConstructL()', (env) => constructL(env));
method('CEikonEnv::ConstructL(int)', (env, takesFocus) => constructL(env, takesFocus !== 0));
method('CEikonEnv::ConstructL(int, int)', (env, takesFocus) => constructL(env, takesFocus !== 0));
method(
  'CEikonEnv::ConstructAppFromCommandLineL(TApaApplicationFactory const&, CApaCommandLine const&)',
  (env, factory, line) => constructApplicationL(env, factory, line),
);
method('CEikonEnv::UpdateTaskNameL()', updateTaskNameL);
method('CEikonEnv::ResourceFileVersionNumber() const', () => EEikResourceSignatureValue);

method('CEikonEnv::DestroyEnvironment()', function* (env, guest) {
  env.eikon.messages?.close();
  yield* destroyContents(env, function* () {
    yield* findFurniture(guest)?.destroy() ?? [];
    yield* guest.delete(env.process);
    env.process = null;
  });
  yield* guest.delete(env);
});

export const startExports = [
  ...declarations,
  ...inherited('CEikonEnv', 'InitSystemFontsL()', 'DestroyScreen()'),
  ...reservedSlots('CEikonEnv::Reserved_', 1, 2),
  ...reservedSlots('CEikonEnv::CEikonEnv_Reserved_', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10),
];
