// smcm.dll: the client for short messages, their headers and their settings.
import { Library } from '../../abi/index.js';
import { clientExports } from './client.js';
import { headerExports } from './header.js';
import { numberExports } from './numbers.js';
import { settingsExports } from './settings.js';

export const library = new Library(clientExports, headerExports, numberExports, settingsExports);
