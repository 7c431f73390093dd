// Starts a Java application from its command-line file.
import { InputError, readingFile } from '../formats/input-error.js';
import { MAIN_METHOD } from '../formats/java/class-file.js';
import { slashedName } from '../formats/java/descriptors.js';
import { type Jar, manifestAttribute } from '../formats/java/jar.js';
import type { Kernel } from '../kernel/kernel.js';
import { EPriorityForeground } from '../kernel/priorities.js';
import { Process } from '../kernel/process.js';
import type { FileSystem } from '../services/files/file-system.js';
import { fileSystemOf } from '../services/files/instance.js';
import { folderOf } from '../services/files/paths.js';
import { applicationsOf } from '../services/installer/instance.js';
import { commandFileOf, commandText, EXTENSIONS_FOLDER } from '../services/installer/java-applications.js';
import { ClassLoader } from './class-loader.js';
import { cachedJar, openClassPath } from './class-path.js';
import { type JavaCommand, parseCommand, splitWords } from './command-line.js';
import { Jvm } from './jvm.js';
import { APPLET, mainClassesOf } from './main-classes.js';
import { JavaError } from './objects.js';
import { systemProperties } from './properties.js';
import { startMainThread } from './thread-life.js';

/** Symbian 6 has no platform security. */
const ALL_CAPABILITIES = 0xf_ffff;

function extensions(files: FileSystem): string[] {
  return files.drives
    .map(({ letter }) => `${letter}:${EXTENSIONS_FOLDER}`)
    .filter((folder) => files.find(folder)?.isFolder)
    .flatMap((folder) => files.list(folder).map(({ path }) => path))
    .filter((path) => /\.(?:jar|zip)$/i.test(path));
}

function jarsAmong(files: FileSystem, paths: readonly string[]): Jar[] {
  return paths.filter((path) => files.find(path)?.isFolder === false).map((path) => cachedJar(files.readFile(path)));
}

/** The main class, then its arguments. */
function wordsOf(files: FileSystem, { jar, words, classPath }: JavaCommand): readonly string[] {
  if (jar !== undefined) {
    const [declared] = jarsAmong(files, [jar]).map((each) => manifestAttribute(each, 'Main-Class'));
    if (declared === undefined) throw new InputError(`${jar} is missing, or its manifest has no Main-Class`);
    return [declared, ...words];
  }
  if (words.length > 0) return words;
  const candidates = jarsAmong(files, classPath).flatMap(mainClassesOf).join(', ');
  throw new InputError(`it names no main class. Give one as the first argument${candidates && `: ${candidates}`}`);
}

function checkMainClass(classes: ClassLoader, name: string, { classPath }: JavaCommand): void {
  try {
    const javaClass = classes.find(slashedName(name));
    if (!javaClass) throw new InputError(`there is no class ${name} in ${classPath.join(' or ')}`);
    if (!javaClass.findMethod(MAIN_METHOD)?.isStatic && !javaClass.inheritsFrom(APPLET)) {
      throw new InputError(`${name} is not an applet, and has no static main(String[])`);
    }
  } catch (error) {
    if (!(error instanceof JavaError)) throw error;
    // A missing superclass is left for the program to meet, so that it fails as any missing class does.
    if (error.className !== 'java/lang/NoClassDefFoundError') throw new InputError(error.message);
  }
}

/** `path` is that of its .app. `extraWords` go after what its command-line file says. */
export function launchJava(kernel: Kernel, path: string, extraWords: string): Process {
  const files = fileSystemOf(kernel);
  const commandFile = commandFileOf(path);
  return readingFile(commandFile, () => {
    const text = `${commandText(files.readFile(commandFile))} ${extraWords}`;
    const command = parseCommand(splitWords(text), folderOf(path));
    const classes = new ClassLoader(openClassPath(files, [...command.classPath, ...extensions(files)]));
    const [mainClass, ...words] = wordsOf(files, command);
    checkMainClass(classes, mainClass, command);
    const uid =
      applicationsOf(kernel)
        .list()
        .find((each) => each.path === path)?.uid ?? 0;
    const identity = { path, uids: [0, 0, uid] as const, secureId: uid, vendorId: 0 };
    const process = new Process(
      kernel,
      { ...identity, capabilities: ALL_CAPABILITIES, priority: EPriorityForeground },
      text,
    );
    startMainThread(new Jvm(process, classes, systemProperties(kernel, command)), mainClass, words);
    return process;
  });
}
