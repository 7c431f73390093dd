// pbkeng.dll: the S60 phonebook engine, a layer over the contacts model.
import { Library } from '../../abi/index.js';
import { pbkItemExports } from './contact-item.js';
import { engineExports } from './engine-exports.js';
import { fieldInfoExports } from './field-info.js';
import { pbkFieldExports } from './item-field.js';
import { searchingExports } from './searching.js';

export const library = new Library(engineExports, fieldInfoExports, pbkFieldExports, pbkItemExports, searchingExports);
