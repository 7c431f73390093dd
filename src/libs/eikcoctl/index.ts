// eikcoctl.dll: the core controls.
import { Library } from '../../abi/index.js';
import { applicationExports } from './application/index.js';
import { stylusMenuExports } from './stylus-menu.js';
import { widgetExports } from './widgets.js';

export const library = new Library(applicationExports, stylusMenuExports, widgetExports);
