// Stops `npm run compat` with an explanation if the third-party programs are not there.
import { corpusProblem, demosProblem } from '../features/support/corpus-files.js';

const problem = corpusProblem();
for (const message of [problem, demosProblem()]) if (message) console.error(message);
process.exitCode = problem ? 2 : 0;
