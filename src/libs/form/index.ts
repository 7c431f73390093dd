// form.dll: text views and layouts, an editor's or a program's own.
import { Library } from '../../abi/index.js';
import { freeViewExports } from './free-view.js';
import { layoutExports } from './layout.js';
import { textViewExports } from './text-view.js';

export const library = new Library(freeViewExports, layoutExports, textViewExports);
