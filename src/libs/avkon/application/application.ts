// CAknApplication and CAknDocument: one instance of each application, and by default no ini file and no document file.
import { GuestObject, declareExports } from '../../../abi/index.js';
import { KErrNotSupported } from '../../../kernel/errors.js';
import { Leave, Unimplemented } from '../../../kernel/failures.js';
import { parseTaskName } from '../../../services/display/task-name.js';
import { KLeaveExit } from '../../bafl/scheduler.js';
import { doNothing } from '../../cone/defaults.js';
import { EikApplication } from '../../eikcore/application.js';
import { EikDocument } from '../../eikcore/document.js';
import { EAknCmdExit } from '../../eikcore/commands.js';
import { eikonEnvOf } from '../../eikcore/eikon-env.js';
import { AknAppUi } from './app-ui.js';

export class ServerExitObserver extends GuestObject.extend('MAknServerAppExitObserver') {}

const { method, declarations } = declareExports({
  MAknServerAppExitObserver: ServerExitObserver,
  CAknApplication: EikApplication,
  CAknDocument: EikDocument,
  CEikApplication: EikApplication,
});

method('CAknApplication::PreDocConstructL()', function* (application, guest) {
  const env = eikonEnvOf(guest);
  const { group } = env.rootWindow;
  const uid = yield* application.uid();
  const running = env.display.groups.find((other) => other !== group && parseTaskName(other.name).uid === uid);
  if (running && !env.appUi) {
    if (env.isForeground) running.setOrdinalPosition(0);
    throw new Leave(KLeaveExit);
  }
  env.taskName.changeL({ uid });
  env.publishTaskName();
  yield* application.prepareL();
});

method('CAknApplication::OpenIniFileLC(RFs&) const', () => {
  throw new Leave(KErrNotSupported);
});

method('CAknApplication::NewAppServerL(CApaAppServer*&)', () => {
  throw new Unimplemented('a server application');
});

// The user who chose Exit in the other application meant this one too.
method('MAknServerAppExitObserver::HandleServerAppExit(int)', (_observer, reason, guest) => {
  if (reason === EAknCmdExit) eikonEnvOf(guest).ui.as(AknAppUi).runShutter();
});

method('CAknDocument::CAknDocument(CEikApplication&)', (document, application) => document.construct(application));
method('CAknDocument::OpenFileL(int, TDesC16 const&, RFs&)', () => null);

export const aknApplicationExports = [...declarations, ...doNothing('CAknDocument', 'OpenFileL(CFileStore*&, RFile&)')];
