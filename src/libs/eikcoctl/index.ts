// eikcoctl.dll: the core controls.
import { Library } from '../../abi/index.js';
import { applicationExports } from './application/index.js';

export const library = new Library(applicationExports);
