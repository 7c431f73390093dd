// tzclient.dll: time zones.
import { Library } from '../../abi/index.js';
import { timeZoneExports } from './time-zones.js';

export const library = new Library(timeZoneExports);
