// flogger.dll: text logs under C:\Logs.
import { Library } from '../../abi/index.js';
import { fileLoggerExports } from './file-logger.js';

export const library = new Library(fileLoggerExports);
