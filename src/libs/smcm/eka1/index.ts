// smcm.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { serviceCentreExports } from './service-centres.js';
import { utilityExports } from './utilities.js';

export const library = new Library(serviceCentreExports, utilityExports);
