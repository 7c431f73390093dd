// palbeng.dll: the photo album's settings.
import { Library } from '../../abi/index.js';
import { publisherExports } from './publisher.js';
import { settingExports } from './settings.js';

export const library = new Library(settingExports, publisherExports);
