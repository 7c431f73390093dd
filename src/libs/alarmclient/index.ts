// alarmclient.dll: apps' way to the alarm server.
import { Library } from '../../abi/index.js';
import { alarmExports } from './alarms.js';
import { queueExports } from './queue.js';
import { sessionExports } from './session.js';

export const library = new Library(sessionExports, alarmExports, queueExports);
