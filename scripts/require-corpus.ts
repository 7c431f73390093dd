// Stops `npm run compat` with an explanation if the third-party programs are not there.
import { corpusProblem } from '../features/support/corpus-files.js';

const problem = corpusProblem();
if (problem) console.error(problem);
process.exitCode = problem ? 2 : 0;
