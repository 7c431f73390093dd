// apparc.dll: the application architecture: applications, their documents and command lines.
import { Library } from '../../abi/index.js';
import { appInfoExports } from './app-info.js';
import { applicationExports } from './application.js';
import { commandLineExports } from './command-line.js';
import { documentStoreExports } from './document-store.js';

export const library = new Library(appInfoExports, applicationExports, commandLineExports, documentStoreExports);
