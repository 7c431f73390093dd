// cntview.dll: views of part of another contact view.
import { Library } from '../../abi/index.js';
import { derivedViewExports } from './derived-views.js';

export const library = new Library(derivedViewExports);
