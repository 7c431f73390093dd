// The import rule of docs/architecture.md: a folder of src/ may import only from the folders below it.
import { posix } from 'node:path';

const LAYERS = [
  'cli',
  'steps',
  'testing',
  'phone',
  'libs',
  'java',
  'ui',
  'services',
  'abi',
  'kernel',
  'cpu',
  'toolchain',
  'graphics',
  'formats',
];

/** These hold the phone's state for every guest ABI, so they must not learn what a guest address is. */
const FREE_OF_GUEST_ADDRESSES = ['ui', 'services'];
const HOLDS_GUEST_ADDRESSES = ['abi', 'cpu'];

const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*'(\.[^']*)'/g;

function layerOf(path: string): string | undefined {
  const [root, folder, ...rest] = path.split('/');
  if (root === 'steps') return root;
  return root === 'src' && rest.length > 0 ? folder : undefined;
}

/** Describes each import of the file at `path` that breaks the rule. */
export function layerViolations(path: string, source: string): string[] {
  const layer = layerOf(path);
  if (layer === undefined) return [];
  if (!LAYERS.includes(layer)) return [`${path}: src/${layer} is not a known layer`];
  return [...source.matchAll(IMPORT)].flatMap(([, specifier]) => {
    const target = layerOf(posix.join(posix.dirname(path), specifier)) ?? '';
    const pointsUp = LAYERS.indexOf(target) < LAYERS.indexOf(layer);
    const seesAddresses = FREE_OF_GUEST_ADDRESSES.includes(layer) && HOLDS_GUEST_ADDRESSES.includes(target);
    return pointsUp || seesAddresses ? [`${path}: ${layer} may not import ${specifier}`] : [];
  });
}
