// Prints what each program of a uifw-tests package comes to, as JSON. It is a process of its own, to use a second core.
import type { Finding } from './survey.js';
import { runSuite, suitePrograms } from './uifw-suite.js';

const [sis] = process.argv.slice(2);
const findings: Record<string, Finding> = {};
for (const program of await suitePrograms(sis)) findings[program] = await runSuite(sis, program);
console.log(JSON.stringify(findings));
