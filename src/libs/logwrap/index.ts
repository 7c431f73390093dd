// logwrap.dll: the log's event class and the base of its clients.
import { Library } from '../../abi/index.js';
import { logActiveExports } from './log-active.js';
import { logEventExports } from './log-event.js';
import { logWrapperExports } from './log-wrapper.js';

export const library = new Library(logActiveExports, logEventExports, logWrapperExports);
