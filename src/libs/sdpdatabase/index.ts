// sdpdatabase.dll: service records and their values.
import { Library } from '../../abi/index.js';
import { databaseExports } from './database.js';
import { patternExports } from './patterns.js';
import { valueExports } from './values.js';

export const library = new Library(databaseExports, patternExports, valueExports);
