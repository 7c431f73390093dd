// Makes a fresh clone ready for `npm start` and `npm test`. It is plain JavaScript because nothing is installed yet.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const versionIn = (folder) => existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version;
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

const { packages } = read('package-lock.json');
const wanted = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
const folders = wanted.map((name) => `node_modules/${name}`);
const isInstalled = folders.every((folder) => versionIn(folder) === packages[folder].version);

if (!isInstalled) execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
execSync('npm run --silent build', { stdio: 'inherit' });
