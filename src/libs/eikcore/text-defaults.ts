// CEikonEnv's format layers, on which editors base their text.
import { declareExports, type Guest } from '../../abi/index.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { CharLayer, createLayerL, type FormatLayer, ParaLayer } from '../etext/layers.js';
import { EikonEnv } from './eikon-env.js';

const LAYERS = { Char: CharLayer, Para: ParaLayer, SingleLinePara: ParaLayer };

/** Each is made when it is first asked for, and belongs to the environment. */
const systemLayersOf = lazyState((_guest: Guest) => new Map<string, FormatLayer>());

const { method, func, declarations } = declareExports({ CEikonEnv: EikonEnv });
export const textDefaultExports = declarations;

for (const name of Object.keys(LAYERS) as (keyof typeof LAYERS)[]) {
  func(`CEikonEnv::NewDefault${name}FormatLayerL()`, (guest) => createLayerL(guest, LAYERS[name]));
  method(`CEikonEnv::System${name}FormatLayerL()`, (env, guest) => {
    const layers = systemLayersOf(guest);
    if (!layers.has(name)) layers.set(name, env.own(createLayerL(guest, LAYERS[name])));
    return layers.get(name);
  });
}
