// StringLoader: reads a text resource and fills in its placeholders.
import { declareExports, Des16, type Descriptor, type Guest, newHeapDescriptorL, type Task } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import { TextSource } from '../bafl/descriptor-arrays.js';
import { CoeEnv, coeEnvOf } from '../cone/env.js';
import { pushed } from '../cone/resource-exports.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { fillNumbered, fillPosition, fillUnnumbered, type Substitute } from './placeholders.js';

const EKeyStringNotFound = 1;
const ANY_POSITION = -1;

function format(target: Descriptor, source: Descriptor, position: number, value: Substitute): void {
  const { text } = source;
  const filled = position === ANY_POSITION ? fillUnnumbered(text, value) : fillPosition(text, position, value);
  if (filled === text) throw new Panic('StringLoader', EKeyStringNotFound, `"${text}" has no placeholder for ${value}`);
  target.setText(filled);
}

function numbersIn({ words }: FixedArray): number[] {
  return words.map((word) => word | 0);
}

const { func, declarations } = declareExports({
  CCoeEnv: CoeEnv,
  'CArrayFix<int>': FixedArray,
  MDesC16Array: TextSource,
});
export const stringLoaderExports = declarations;

func('StringLoader::Format(TDes16&, TDesC16 const&, int, int)', (target, source, position, value) =>
  format(target, source, position, value),
);
func('StringLoader::Format(TDes16&, TDesC16 const&, int, TDesC16 const&)', (target, source, position, { text }) =>
  format(target, source, position, text),
);
func('StringLoader::Load(TDes16&, int, CCoeEnv*)', (target, id, env, guest) =>
  target.setText((env ?? coeEnvOf(guest)).resources.text(id)),
);

for (const form of ['LoadL', 'LoadLC'] as const) {
  const load = (guest: Guest, env: CoeEnv | null, id: number, fill: (template: string) => string): Descriptor => {
    const buffer = newHeapDescriptorL(guest, Des16, fill((env ?? coeEnvOf(guest)).resources.text(id)));
    return form === 'LoadLC' ? pushed(buffer) : buffer;
  };
  const loadNumbered = function* (
    guest: Guest,
    env: CoeEnv | null,
    id: number,
    strings?: TextSource,
    numbers?: FixedArray,
  ): Task<Descriptor> {
    const texts = strings ? yield* strings.texts() : [];
    return load(guest, env, id, (template) => fillNumbered(template, texts, numbers ? numbersIn(numbers) : []));
  };
  const name = `StringLoader::${form}` as const;
  func(`${name}(int, CCoeEnv*)`, (id, env, guest) => load(guest, env, id, String));
  func(`${name}(int, int, CCoeEnv*)`, (id, value, env, guest) =>
    load(guest, env, id, (template) => fillUnnumbered(template, value)),
  );
  func(`${name}(int, TDesC16 const&, CCoeEnv*)`, (id, { text }, env, guest) =>
    load(guest, env, id, (template) => fillUnnumbered(template, text)),
  );
  func(`${name}(int, TDesC16 const&, int, CCoeEnv*)`, (id, { text }, value, env, guest) =>
    load(guest, env, id, (template) => fillUnnumbered(template, text, value)),
  );
  func(`${name}(int, CArrayFix<int> const&, CCoeEnv*)`, (id, numbers, env, guest) =>
    loadNumbered(guest, env, id, undefined, numbers),
  );
  func(`${name}(int, MDesC16Array const&, CCoeEnv*)`, (id, strings, env, guest) =>
    loadNumbered(guest, env, id, strings),
  );
  func(`${name}(int, MDesC16Array const&, CArrayFix<int> const&, CCoeEnv*)`, (id, strings, numbers, env, guest) =>
    loadNumbered(guest, env, id, strings, numbers),
  );
}
