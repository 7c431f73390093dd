// The resource compiler: a .rss script in, a .rsc file and its .rsg header out.
import { readingFile } from '../../formats/input-error.js';
import { RESOURCE_INDEX_MASK } from '../../formats/rsc/resource-file.js';
import { writeResourceFile, type ResourceFileOptions } from '../../formats/rsc/write.js';
import { displayPath } from '../project-files.js';
import { preprocess, type PreprocessOptions } from '../preprocessor/preprocess.js';
import { describePlace, errorAt } from '../source-text.js';
import { TokenStream } from '../token-stream.js';
import { layOut } from './lay-out.js';
import { parseScript } from './parse.js';
import type { Resource, Script } from './script.js';
import { readResourceSource, type TextOptions } from './values.js';

export interface ResourceOptions extends Omit<PreprocessOptions, 'read'>, TextOptions {
  layout?: ResourceFileOptions['layout'];
  /** These win over the script's own. */
  uid2?: number;
  uid3?: number;
}

export interface CompiledScript {
  resourceFile: Uint8Array;
  header: string;
}

function idsByName(resources: readonly Resource[]): Map<string, number> {
  const ids = new Map<string, number>();
  for (const { name, id } of resources) {
    if (!name) continue;
    const earlier = resources.find((resource) => resource.id === ids.get(name.text.toUpperCase()))?.name;
    if (earlier) throw errorAt(name, `${name.text} is already defined, at ${describePlace(earlier)}`);
    ids.set(name.text.toUpperCase(), id);
  }
  return ids;
}

function headerOf({ resources, offset }: Script): string {
  const spellId = (id: number): string => (offset === 0 ? String(id) : `0x${id.toString(16)}`);
  return resources
    .map(({ name, id, isLocal }) =>
      name && !isLocal ? `#define ${name.text.toUpperCase().padEnd(41)} ${spellId(id)}\n` : '',
    )
    .join('');
}

function readScript(path: string, options: ResourceOptions): Script {
  const tokens = preprocess(path, { ...options, defines: ['_UNICODE', ...options.defines], read: readResourceSource });
  return parseScript(new TokenStream(tokens, { file: path, line: 1 }), options);
}

export function compileResources(path: string, options: ResourceOptions): CompiledScript {
  const script = readScript(path, options);
  if (script.resources.length === 0) throw errorAt({ file: path, line: 1 }, 'the script has no RESOURCE');
  const context = { ids: idsByName(script.resources), constants: script.constants, warn: options.warn };
  const resources = script.resources.map((resource) => layOut(resource, context));
  const uid3 = options.uid3 ?? script.uid3;
  const resourceFile = readingFile(displayPath(path), () =>
    writeResourceFile(resources, {
      layout: options.layout ?? 'compressed',
      uid2: options.uid2 ?? script.uid2,
      uid3: uid3 ?? script.offset / (RESOURCE_INDEX_MASK + 1),
      uid3IsOffset: uid3 === undefined && script.offset !== 0,
    }),
  );
  return { resourceFile, header: headerOf(script) };
}
