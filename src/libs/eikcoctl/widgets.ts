// The widgets of eikcoctl.dll: labels, images, buttons, the text editor and list boxes.
import { buttonBaseExports } from './button-base.js';
import { buttonLookExports } from './button-looks.js';
import { buttonExports } from './button.js';
import { edwinExports } from './edwin/edwin-exports.js';
import { edwinTextExports } from './edwin/edwin-text.js';
import { imageExports } from './image.js';
import { labelExports } from './label.js';
import { dataExports } from './list/data-exports.js';
import { drawerExports } from './list/drawer-exports.js';
import { itemEditorExports } from './list/item-editor.js';
import { listBoxExports } from './list/list-box-exports.js';
import { listGeometryExports } from './list/list-geometry.js';
import { matchingExports } from './list/matching.js';
import { modelExports } from './list/model.js';
import { snakingExports } from './list/snaking.js';
import { viewExports } from './list/view-exports.js';
import { scrollBarExports } from './scroll-bar-frame.js';

export const widgetExports = [
  buttonBaseExports,
  buttonExports,
  buttonLookExports,
  dataExports,
  drawerExports,
  edwinExports,
  edwinTextExports,
  imageExports,
  itemEditorExports,
  labelExports,
  listBoxExports,
  listGeometryExports,
  matchingExports,
  modelExports,
  scrollBarExports,
  snakingExports,
  viewExports,
].flat();
