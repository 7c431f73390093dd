// form.dll: the text view and layout that an editor has. They cannot be made on their own.
import { Library } from '../../abi/index.js';
import { layoutExports } from './layout.js';
import { textViewExports } from './text-view.js';

export const library = new Library(layoutExports, textViewExports);
