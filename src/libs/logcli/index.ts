// logcli.dll: the client of the event log, its filters and its views.
import { Library } from '../../abi/index.js';
import { eventTypeExports } from './event-type.js';
import { logClientExports } from './log-client.js';
import { logFilterExports } from './log-filter.js';
import { logViewExports } from './log-view.js';
import { recentViewExports } from './recent-views.js';

export const library = new Library(
  eventTypeExports,
  logClientExports,
  logFilterExports,
  logViewExports,
  recentViewExports,
);
