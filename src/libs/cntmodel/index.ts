// cntmodel.dll: the contacts database, its items and fields, and its sorted views.
import { Library } from '../../abi/index.js';
import { appViewExports } from './app-views.js';
import { changeNotifierExports } from './change-notifier.js';
import { contentTypeExports } from './content-type.js';
import { databaseFileExports } from './database-files.js';
import { databaseFindingExports } from './database-finding.js';
import { databaseGroupExports } from './database-groups.js';
import { databaseItemExports } from './database-items.js';
import { databaseSortingExports } from './database-sorting.js';
import { databaseVCardExports } from './database-vcards.js';
import { fieldSetStoreExports } from './field-set-stores.js';
import { fieldSetExports } from './field-set.js';
import { fieldStorageExports } from './field-storage.js';
import { filterExports } from './filter.js';
import { idArrayExports } from './id-array.js';
import { itemFieldExports } from './item-field.js';
import { itemExports } from './item.js';
import { sortOrderExports } from './sort-order.js';
import { sortedViewExports } from './sorted-views.js';
import { textDefinitionExports } from './text-definition.js';
import { viewBaseExports } from './view-base.js';
import { viewContactExports } from './view-contact.js';
import { viewDefinitionExports } from './view-definitions.js';

export const library = new Library(
  appViewExports,
  changeNotifierExports,
  contentTypeExports,
  databaseFileExports,
  databaseFindingExports,
  databaseGroupExports,
  databaseItemExports,
  databaseSortingExports,
  databaseVCardExports,
  fieldSetExports,
  fieldSetStoreExports,
  fieldStorageExports,
  filterExports,
  idArrayExports,
  itemExports,
  itemFieldExports,
  sortedViewExports,
  sortOrderExports,
  textDefinitionExports,
  viewBaseExports,
  viewContactExports,
  viewDefinitionExports,
);
