// The applet viewer's native methods: reading a page, and finding the classes that it names.
import { InputError } from '../../formats/input-error.js';
import { decodeUserText } from '../../formats/user-text.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { awaitHost, type JavaArray, JavaError, type JavaTask, type JavaThread, natives } from '../api.js';
import { cachedJar, folderSource, jarSource } from '../class-path.js';
import { resultConverter, unsignedBytes } from '../conversions.js';
import { arrayOf } from '../objects.js';

const STRINGS = '[Ljava/lang/String;';

export const appletViewer = natives('epocuke/awt/AppletViewer', {
  *'appletsIn(byte[])'(html: Int8Array, { vm }: JavaThread): JavaTask<JavaArray> {
    const { appletsIn } = yield* awaitHost(import('./applet-page.js'));
    const toJava = resultConverter(STRINGS);
    const applets = appletsIn(decodeUserText(unsignedBytes(html))).map((pairs) => toJava(pairs, vm) as JavaArray);
    return arrayOf(vm.classes.load(`[${STRINGS}`), applets);
  },
});

export const appletTag = natives('epocuke/awt/AppletTag', {
  'searchFolder(String)': (path: string, { vm, kernel }: JavaThread) =>
    vm.classes.prepend(folderSource(fileSystemOf(kernel), path)),

  'searchResources(String)'(prefix: string, { vm: { classes } }: JavaThread) {
    const { ownSources } = classes;
    const find = (name: string): Uint8Array | undefined =>
      ownSources.map((source) => source.find(prefix + name)).find((bytes) => bytes !== undefined);
    if (prefix !== '') classes.prepend({ name: prefix, isLibrary: false, find });
  },

  'searchArchive(String, byte[])'(name: string, bytes: Int8Array, { vm }: JavaThread) {
    try {
      vm.classes.prepend(jarSource(name, cachedJar(unsignedBytes(bytes)), false));
    } catch (error) {
      throw error instanceof InputError ? new JavaError('java/io/IOException', `${name}: ${error.message}`) : error;
    }
  },
});
