// avkon.dll: Avkon, the user interface of Series 60.
import { Library } from '../../abi/index.js';
import { applicationExports } from './application/index.js';
import { withoutBaselessOverrides } from './plain-overrides.js';
import { widgetExports } from './widgets.js';
import { utilityExports } from './utilities/index.js';

export const library = new Library(
  withoutBaselessOverrides([applicationExports, utilityExports, widgetExports].flat()),
);
