// Imported before a project's own steps when any of them is TypeScript, in every worker.
import { register as registerForRequire } from 'tsx/cjs/api';
import { register as registerForImport } from 'tsx/esm/api';

registerForImport();
registerForRequire();
