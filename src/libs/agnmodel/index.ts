// agnmodel.dll: the agenda model, which is the calendar's API on Symbian 6 and 7.
import { Library } from '../../abi/index.js';
import { alarmExports } from './alarm.js';
import { archiveExports } from './archives.js';
import { basicEntryExports } from './basic-entry.js';
import { connectivityExports } from './connectivity.js';
import { dateExports } from './dates.js';
import { entryDateExports } from './entry-dates.js';
import { entryStreamExports } from './entry-streams.js';
import { entryExports } from './entry.js';
import { filterExports } from './filters.js';
import { idExports } from './ids.js';
import { indexEntryExports } from './index-entries.js';
import { instanceListExports } from './instance-lists.js';
import { instanceExports } from './instances.js';
import { modelEntryExports } from './model-entries.js';
import { modelExports } from './model.js';
import { peopleExports } from './people.js';
import { repeatDefinitionExports } from './repeat-definition.js';
import { ruleExports } from './repeat-rules.js';
import { serverExports } from './server.js';
import { symbolListExports } from './symbol-list.js';
import { synchronisingExports } from './synchronising.js';
import { tidyingExports } from './tidying.js';
import { todoListExports } from './todo-lists.js';
import { vcalendarExports } from './vcalendar.js';

export const library = new Library(
  alarmExports,
  archiveExports,
  basicEntryExports,
  connectivityExports,
  dateExports,
  entryDateExports,
  entryStreamExports,
  entryExports,
  filterExports,
  idExports,
  indexEntryExports,
  instanceListExports,
  instanceExports,
  modelEntryExports,
  modelExports,
  peopleExports,
  repeatDefinitionExports,
  ruleExports,
  serverExports,
  symbolListExports,
  synchronisingExports,
  tidyingExports,
  todoListExports,
  vcalendarExports,
);
