// Where the native methods of each class are. A module is imported when one of its methods is first called.
import type { NativeClass } from '../native-declarations.js';

type Module = () => Promise<{ default: readonly NativeClass[] }>;

/** By the start of a class's name. The first that fits counts. */
const MODULES: readonly (readonly [prefix: string, Module])[] = [
  ['java/lang/Character', () => import('./character.js')],
  ['java/lang/Transcendental', () => import('./transcendental.js')],
  ['epocuke/awt/', () => import('../awt/index.js')],
  ['epocuke/phone/', () => import('../javaphone/index.js')],
  ['java/util/zip/', () => import('./archives.js')],
  ['', () => import('./core.js')],
];

export async function loadNatives(className: string): Promise<readonly NativeClass[]> {
  const [, load] = MODULES.find(([prefix]) => className.startsWith(prefix))!;
  return (await load()).default;
}
