// apmime.dll: the types of data that applications open.
import { Library } from '../../abi/index.js';
import { dataTypeExports } from './data-type.js';

export const library = new Library(dataTypeExports);
