// commdb.dll: the settings for modems and access points.
import { Library } from '../../abi/index.js';
import { databaseExports } from './database.js';
import { preferenceExports } from './preferences.js';
import { startPreferenceExports } from './start-preferences.js';
import { tableViewExports } from './table-view.js';

export const library = new Library(databaseExports, preferenceExports, startPreferenceExports, tableViewExports);
