// edbms.dll: DBMS, the relational database.
import { Library } from '../../abi/index.js';
import { columnExports } from './columns.js';
import { databaseExports } from './database.js';
import { definitionExports } from './definitions.js';
import { incrementalExports } from './incremental.js';
import { namedDatabaseExports } from './named-database.js';
import { notifierExports } from './notifier.js';
import { objectExports } from './objects.js';
import { rowSetExports } from './row-set.js';
import { seekKeyExports } from './seek-key.js';

export const library = new Library(
  columnExports,
  databaseExports,
  definitionExports,
  incrementalExports,
  namedDatabaseExports,
  notifierExports,
  objectExports,
  rowSetExports,
  seekKeyExports,
);
