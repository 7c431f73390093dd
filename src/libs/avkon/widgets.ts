// The widgets of avkon.dll: notes, queries, lists, forms and settings.
import { dataQueryExports } from './dialogs/data-queries.js';
import { aknDialogExports } from './dialogs/dialog.js';
import { extendedQueryExports } from './dialogs/extended-queries.js';
import { headingPaneExports } from './dialogs/heading-pane.js';
import { messageQueryExports } from './dialogs/message-query.js';
import { noteControlExports } from './dialogs/note-control.js';
import { noteDialogExports } from './dialogs/note-dialog.js';
import { progressDialogExports } from './dialogs/progress-dialog.js';
import { queryControlExports } from './dialogs/query-control.js';
import { queryDialogExports } from './dialogs/query-dialog.js';
import { editorExports } from './editors.js';
import { arrayDecoratorExports } from './forms/array-decorator.js';
import { formExports } from './forms/form.js';
import { popupFieldExports } from './forms/popup-field.js';
import { queryValueExports } from './forms/query-value.js';
import { infoPopupExports } from './info-popup.js';
import { filterExports } from './lists/filter.js';
import { colourGridExports } from './lists/colour-grid.js';
import { formattedListExports } from './lists/formatted-list.js';
import { gridExports } from './lists/grid.js';
import { gridStyleExports } from './lists/grid-styles.js';
import { gridViewExports } from './lists/grid-view.js';
import { itemDecorationExports } from './lists/item-decoration.js';
import { listLayoutExports } from './lists/layouts.js';
import { iconArrayExports } from './lists/icon-array.js';
import { listQueryExports } from './lists/list-query.js';
import { popupLayoutExports } from './lists/popup-layouts.js';
import { popupListExports } from './lists/popup-list.js';
import { searchFieldExports } from './lists/search-field.js';
import { selectionDialogExports } from './lists/selection-dialogs.js';
import { listServiceExports } from './lists/services.js';
import { listStyleExports } from './lists/styles.js';
import { choiceItemExports } from './settings/choice-items.js';
import { editorPageExports } from './settings/editor-pages.js';
import { itemListExports } from './settings/item-list.js';
import { settingItemExports } from './settings/item.js';
import { listPageExports } from './settings/list-pages.js';
import { settingPageExports } from './settings/page-exports.js';
import { passwordPageExports } from './settings/password-pages.js';
import { popupPageExports } from './settings/popup-page.js';
import { sliderExports } from './settings/slider.js';
import { valueItemExports } from './settings/value-items.js';

export const widgetExports = [
  aknDialogExports,
  arrayDecoratorExports,
  choiceItemExports,
  dataQueryExports,
  editorExports,
  editorPageExports,
  extendedQueryExports,
  filterExports,
  formExports,
  colourGridExports,
  formattedListExports,
  gridExports,
  gridStyleExports,
  gridViewExports,
  headingPaneExports,
  iconArrayExports,
  infoPopupExports,
  itemDecorationExports,
  itemListExports,
  listLayoutExports,
  listPageExports,
  listQueryExports,
  listServiceExports,
  listStyleExports,
  messageQueryExports,
  noteControlExports,
  noteDialogExports,
  passwordPageExports,
  popupFieldExports,
  popupLayoutExports,
  popupListExports,
  popupPageExports,
  progressDialogExports,
  queryControlExports,
  queryDialogExports,
  queryValueExports,
  searchFieldExports,
  selectionDialogExports,
  settingItemExports,
  settingPageExports,
  sliderExports,
  valueItemExports,
].flat();
