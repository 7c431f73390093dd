// calinterimapi.dll: the calendar.
import { Library } from '../../abi/index.js';
import { alarmExports } from './alarm.js';
import { categoryExports } from './categories.js';
import { exchangeExports } from './data-exchange.js';
import { entryExports } from './entry-exports.js';
import { entryTimeExports } from './entry-times.js';
import { entryViewExports } from './entry-view.js';
import { instanceExports } from './instance-view.js';
import { notificationExports } from './notifications.js';
import { peopleExports } from './people.js';
import { ruleExports } from './rule.js';
import { sessionExports } from './session.js';
import { timeExports } from './time.js';

export const library = new Library(
  timeExports,
  ruleExports,
  alarmExports,
  peopleExports,
  categoryExports,
  entryExports,
  entryTimeExports,
  sessionExports,
  notificationExports,
  entryViewExports,
  instanceExports,
  exchangeExports,
);
