// ealwl.dll: the alarm server's client on Symbian 6 and 7.
import { Library } from '../../abi/index.js';
import { alarmExports } from './alarms.js';
import { sessionExports } from './session.js';

export const library = new Library(alarmExports, sessionExports);
