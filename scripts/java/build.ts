// `npm run java [module...]`: compiles the named modules of java/, or those that have changed. Needs JDK 9 to 19.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { MANIFEST, writeJar } from '../../src/formats/java/jar.js';
import { DIGEST_ATTRIBUTE, digestOf, isStale, type JavaModule, javaModules, sourcesOf } from './modules.js';

const JAVAC_OPTIONS = '-source 7 -target 7 -encoding UTF-8 -g:source,lines -nowarn -Xlint:none -XDsuppressNotes';

const modules = javaModules();

function compile(module: JavaModule, paths: readonly string[], folder: string): void {
  const visible = modules.filter(
    (other) => other !== module && other.isLibrary && (other.name === 'core' || !module.isLibrary),
  );
  const bootPath = [folder, ...visible.map(({ jar }) => jar).filter(existsSync)].join(delimiter);
  const options = [...JAVAC_OPTIONS.split(' '), '-bootclasspath', bootPath, '-classpath', folder, '-d', folder];
  const files = paths.map((path) => join(module.folder, path));
  const { status, error } = spawnSync('javac', ['-J-XX:TieredStopAtLevel=1', ...options, ...files], {
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error(error ? 'There is no javac on the PATH.' : `${module.name} did not compile.`);
}

function build(module: JavaModule): void {
  const sources = sourcesOf(module);
  const isCode = (path: string): boolean => path.endsWith('.java');
  const folder = mkdtempSync(join(tmpdir(), 'epocuke-java-'));
  try {
    compile(module, [...sources.keys()].filter(isCode), folder);
    const files = new Map([...sources].filter(([path]) => !isCode(path)));
    for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (path.endsWith('.class')) files.set(path.replaceAll('\\', '/'), readFileSync(join(folder, path)));
    }
    files.set(MANIFEST, Buffer.from(`Manifest-Version: 1.0\n${DIGEST_ATTRIBUTE}: ${digestOf(sources)}\n`));
    writeFileSync(module.jar, writeJar(files));
    console.log(`${module.jar}: ${files.size} files`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

try {
  const names = process.argv.slice(2);
  const unknown = names.find((name) => !modules.some((module) => module.name === name));
  if (unknown !== undefined) throw new Error(`There is no module java/${unknown}.`);
  for (const module of modules) if (names.length > 0 ? names.includes(module.name) : isStale(module)) build(module);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
