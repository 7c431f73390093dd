// eikcore.dll: Uikon, the framework that starts an application and routes its commands.
import { Library } from '../../abi/index.js';
import { appUiExports } from './app-ui-exports.js';
import { applicationExports } from './application.js';
import { controlFactoryExports } from './control-factory.js';
import { documentExports } from './document.js';
import { envExports } from './env-exports.js';
import { errorReportExports } from './error-reports.js';
import { lastUsedFileExports } from './last-used-files.js';
import { messageBoxExports } from './message-box.js';
import { observerExports } from './observers.js';
import { startExports } from './start.js';
import { statusMessageExports } from './status-messages.js';
import { textDefaultExports } from './text-defaults.js';

export const library = new Library(
  appUiExports,
  applicationExports,
  controlFactoryExports,
  documentExports,
  envExports,
  errorReportExports,
  messageBoxExports,
  observerExports,
  startExports,
  statusMessageExports,
  lastUsedFileExports,
  textDefaultExports,
);
