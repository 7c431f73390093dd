// Imported before a project's own steps when any of them is TypeScript, in every worker.
import { createRequire } from 'node:module';
import { register as registerForRequire } from 'tsx/cjs/api';
import { register as registerForImport } from 'tsx/esm/api';

registerForImport();

// In a CommonJS project, TypeScript steps `require` epocuke. Node gives them the modules that are already loaded,
// whereas tsx would compile a second copy, which would define every step again.
const { extensions } = createRequire(import.meta.url);
const loadJavaScript = extensions['.js'];
registerForRequire();
extensions['.js'] = loadJavaScript;
