// The parts of eikcoctl.dll that frame an application: its status pane, softkeys and menus.
import { borderedControlExports } from '../bordered-control.js';
import { appUiFactoryExports } from './app-ui-factory.js';
import { hotKeyExports } from './hot-keys.js';
import { menuBarExports } from './menu-bar.js';
import { menuEntryExports } from './menu-entries.js';
import { menuPaneExports } from './menu-pane-exports.js';
import { screenClearerExports } from './screen-clearer.js';
import { softkeyExports } from './softkey-exports.js';
import { statusPaneExports } from './status-pane.js';

export const applicationExports = [
  appUiFactoryExports,
  borderedControlExports,
  hotKeyExports,
  menuBarExports,
  menuEntryExports,
  menuPaneExports,
  screenClearerExports,
  softkeyExports,
  statusPaneExports,
].flat();
