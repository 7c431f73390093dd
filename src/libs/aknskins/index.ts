// aknskins.dll: the skin, for applications that draw their own controls.
import { Library } from '../../abi/index.js';
import { contextExports } from './contexts.js';
import { drawingExports } from './drawing.js';
import { skinExports } from './skin.js';

export const library = new Library(contextExports, drawingExports, skinExports);
