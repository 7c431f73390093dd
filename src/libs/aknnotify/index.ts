// aknnotify.dll: notes and queries that the phone shows in front of every application.
import { Library } from '../../abi/index.js';
import { noteExports } from './note.js';
import { queryExports } from './queries.js';

export const library = new Library(noteExports, queryExports);
