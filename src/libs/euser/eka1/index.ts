// euser.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { compilerHelperExports } from './compiler-helpers.js';
import { driverExports } from './drivers.js';
import { int64Exports } from './int64.js';
import { languageExports } from './language.js';
import { memoryExports } from './memory.js';
import { messageExports } from './message.js';
import { objectExports } from './objects.js';
import { serverExports } from './server.js';
import { sessionExports } from './session.js';
import { textExports } from './text.js';
import { threadExports } from './threads.js';

export const library = new Library(
  compilerHelperExports,
  driverExports,
  int64Exports,
  languageExports,
  memoryExports,
  messageExports,
  objectExports,
  serverExports,
  sessionExports,
  textExports,
  threadExports,
);
