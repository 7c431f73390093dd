import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { InputError } from '../formats/input-error.js';
import { SeededRandom } from '../formats/seeded-random.js';
import { decodeTrace, encodeTrace } from './trace.js';

const trace = {
  title: 'A scenario',
  device: 'Nokia N73',
  steps: [{ text: 'When I press "Up"', inputCount: 3 }],
  inputs: [
    ['writeFile', 'C:/a', Uint8Array.of(1, 2, 3)],
    ['setClock', 63_304_329_600_000_001n],
    ['loadSymbols', 'a.map', new Uint8Array(0), undefined],
  ],
  cycles: 7,
  stateHash: 'abc',
};

const zipOf = (index) => zipSync({ 'trace.json': strToU8(JSON.stringify(index)) });

it('keeps bytes, big numbers and omitted arguments', () => {
  expect(decodeTrace(encodeTrace(trace))).toEqual(trace);
});

it('names the version of a trace that it cannot read', () => {
  expect(() => decodeTrace(zipOf({ version: 2 }))).toThrow('a trace of version 2, and this epocuke reads version 1');
});

it('refuses an input that is not an action', () => {
  expect(() => decodeTrace(zipOf({ ...trace, version: 1, inputs: [['constructor']] }))).toThrow('lacks');
});

it('reads or refuses any mutation of a trace', () => {
  const random = new SeededRandom(4);
  const intact = encodeTrace(trace);
  for (let round = 0; round < 500; round++) {
    const bytes = intact.slice();
    bytes[random.below(bytes.length)] = random.next();
    try {
      expect(decodeTrace(bytes).inputs).toBeInstanceOf(Array);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  }
});
