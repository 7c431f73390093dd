// The parts of avkon.dll that frame an application: its UI, views and status pane.
import { aknControlExports } from '../akn-control.js';
import { appUiExports } from './app-ui.js';
import { aknApplicationExports } from './application.js';
import { contextPaneExports } from './context-pane.js';
import { navigationContentExports } from './navigation-content.js';
import { navigationPaneExports } from './navigation-pane.js';
import { tabGroupExports } from './tab-group.js';
import { titlePaneExports } from './title-pane.js';
import { viewAppUiExports } from './view-app-ui.js';
import { viewExports } from './view.js';

export const applicationExports = [
  aknApplicationExports,
  aknControlExports,
  appUiExports,
  contextPaneExports,
  navigationContentExports,
  navigationPaneExports,
  tabGroupExports,
  titlePaneExports,
  viewAppUiExports,
  viewExports,
].flat();
