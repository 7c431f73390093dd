// msgs.dll: the client of the message server.
import { Library } from '../../abi/index.js';
import { baseMtmExports } from './base-mtm.js';
import { changeExports } from './changes.js';
import { contextExports } from './context.js';
import { entryValueExports } from './entry-values.js';
import { operationExports } from './operations.js';
import { registryExports } from './registry.js';
import { sessionExports } from './session.js';
import { storeExports } from './store.js';

export const library = new Library(
  baseMtmExports,
  changeExports,
  contextExports,
  entryValueExports,
  operationExports,
  registryExports,
  sessionExports,
  storeExports,
);
