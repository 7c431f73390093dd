// xmlframework.dll: the SAX parser.
import { Library } from '../../abi/index.js';
import { nameExports } from './names.js';
import { parserExports } from './parser.js';

export const library = new Library(nameExports, parserExports);
