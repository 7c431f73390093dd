// The widgets of avkon.dll: notes, queries, lists, forms and settings.
import { dataQueryExports } from './dialogs/data-queries.js';
import { aknDialogExports } from './dialogs/dialog.js';
import { headingPaneExports } from './dialogs/heading-pane.js';
import { messageQueryExports } from './dialogs/message-query.js';
import { noteControlExports } from './dialogs/note-control.js';
import { noteDialogExports } from './dialogs/note-dialog.js';
import { progressDialogExports } from './dialogs/progress-dialog.js';
import { queryControlExports } from './dialogs/query-control.js';
import { queryDialogExports } from './dialogs/query-dialog.js';
import { editorExports } from './editors.js';
import { filterExports } from './lists/filter.js';
import { formattedListExports } from './lists/formatted-list.js';
import { iconArrayExports } from './lists/icon-array.js';
import { listQueryExports } from './lists/list-query.js';
import { popupListExports } from './lists/popup-list.js';
import { searchFieldExports } from './lists/search-field.js';
import { selectionDialogExports } from './lists/selection-dialogs.js';
import { listServiceExports } from './lists/services.js';
import { listStyleExports } from './lists/styles.js';

export const widgetExports = [
  aknDialogExports,
  dataQueryExports,
  editorExports,
  filterExports,
  formattedListExports,
  headingPaneExports,
  iconArrayExports,
  listQueryExports,
  listServiceExports,
  listStyleExports,
  messageQueryExports,
  noteControlExports,
  noteDialogExports,
  popupListExports,
  progressDialogExports,
  queryControlExports,
  queryDialogExports,
  searchFieldExports,
  selectionDialogExports,
].flat();
