import { expect, it } from 'vitest';
import { InputError } from '../../formats/input-error.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { SymbolTable } from './symbol-table.js';

const GNU = `
.text           0x00008000      0x100
 .text          0x00008000       0x40 C:\\build\\eexe.o
                0x00008000                _E32Startup
                0x00008000                Image$$ER_RO$$Base = .
 .text._ZN4CApp4RunLEv
                0x00008040       0x20 C:\\build\\app.o
                0x00008050                CApp::RunL()
`.replaceAll('\n', '\r\n');

const LLD = `
     VMA      LMA     Size Align Out     In      Symbol
    8000     8000       60     4 .text
    8050     8050       10     2         a.o:(.text._ZN4CApp4RunLEv)
    8050     8050        0     1                 $t.0
    8051     8051       10     1                 CApp::RunL()
`;

const ARMLINK = `
    Symbol Name                              Value     Ov Type        Size  Object(Section)
    _ZN4CApp4RunLEv                          0x00008051   Thumb Code    16  app.o(.text)
    KName                                    0x00008058   Data           4  app.o(.constdata)
`;

const frame = (linkAddress, module = 'App.exe') => ({ kind: 'guest', module, address: 0x30000000, linkAddress });

async function tableOf(text, fileName = 'urel/app.exe.map', module = undefined) {
  const table = new SymbolTable();
  await table.load(fileName, Buffer.from(text), module);
  return table;
}

it.each([
  ['GNU ld', GNU],
  ['lld', LLD],
  ['armlink', ARMLINK],
])('names a function from the map of %s', async (_, text) => {
  expect((await tableOf(text)).format([frame(0x805a)])).toEqual(['at CApp::RunL() (App.exe 0x0000805a)']);
});

it('does not give a static function the name of its neighbour', async () => {
  expect((await tableOf(GNU)).functionName(frame(0x8044))).toBe('app.o');
  expect((await tableOf(LLD)).functionName(frame(0x8060))).toBe('App.exe 0x00008060');
});

it('applies a file only to its own module', async () => {
  expect((await tableOf(LLD)).functionName(frame(0x8050, 'other.dll'))).toBe('other.dll 0x00008050');
  expect((await tableOf(LLD, 'out.map', 'other.dll')).functionName(frame(0x8050, 'other.dll'))).toBe('CApp::RunL()');
});

it('refuses a file with no functions', async () => {
  await expect(tableOf('hello')).rejects.toThrow('urel/app.exe.map: it names no functions');
});

it('reads or refuses any mutation of a map', async () => {
  const random = new SeededRandom(3);
  for (let round = 0; round < 300; round++) {
    const bytes = Buffer.from(random.pick([GNU, LLD, ARMLINK]));
    for (let count = 0; count < 4; count++) bytes[random.below(bytes.length)] = random.next();
    await tableOf(bytes).then(
      (table) => expect(table.functionName(frame(0x805a))).not.toBe(''),
      (error) => expect(error).toBeInstanceOf(InputError),
    );
  }
});

it('demangles the names of a second file as well as those of the first', async () => {
  await tableOf(`${ARMLINK}\n`);
  const table = await tableOf(ARMLINK.replace('4RunL', '4Draw'));
  expect(table.functionName(frame(0x8054))).toBe('CApp::Draw()');
});
