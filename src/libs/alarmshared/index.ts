// alarmshared.dll: the record that the alarm server and its clients exchange.
import { Library } from '../../abi/index.js';
import { sharedAlarmExports } from './shared-alarm.js';

export const library = new Library(sharedAlarmExports);
