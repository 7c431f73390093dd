import { expect, test } from 'vitest';
import { InputError } from '../../formats/input-error.js';
import { refusedMutations } from '../../formats/mutations.test-support.js';
import { allFiles, always, isLanguage } from '../../formats/sis/package.js';
import { readSis } from '../../formats/sis/read.js';
import { writeSis } from '../../formats/sis/write.js';
import { projectOf } from '../project.test-support.js';
import { makePackage } from './make-package.js';
import { parsePkg } from './pkg.js';

const HEADER = '#{"App"},(0xE0001234),1,2,3\n';

function load(name: string): Uint8Array {
  if (name === 'inner.sis') return writeSis(parse(`${HEADER}:"Vendor"\n"i"-"c:\\i"`));
  if (name === 'gone') throw new InputError('cannot find gone');
  return new TextEncoder().encode(name);
}

const parse = (text: string) => parsePkg(text, 'app.pkg', { load, warn: () => {} });

const FULL = `; A comment
&en,FR
#{"App","L""appli"<0xe9>},(0xE0001234),1,2,3,TYPE=SP,SH
%{"Vendor","Vendeur"}
:"Unique"
[0x101F7961],0,0,0,{"S60","S60"}
(0x2000),1,*,*~2,0,0,{"Engine","Moteur"}
!({"Sounds","Sons"})
+(1=2,3=-4)
"app.exe"-"!:\\sys\\bin\\app.exe",FR,RB,RW ; Another
"licence.txt"-"",FT,TA
""-"c:\\app.ini",FN
{"en.rsc" "fr.rsc"}-"!:\\resource\\app.rsc"
@"inner.sis",(0xE0001234)
if option1
  "a"-"!:\\a"
ElseIf (MachineUID = 0x200005FB)
  "b"-"!:\\b"
ELSE
  "c"-"!:\\c"
ENDIF
`;

test('every kind of line', () => {
  const text = (name: string) => ({ data: load(name) });
  expect(parse(FULL)).toMatchObject({
    generation: 'eka2',
    uid: 0xe0001234,
    languages: [1, 2],
    names: ['App', 'L"applié'],
    type: 'patch',
    shutsDownApps: true,
    vendor: 'Unique',
    vendorNames: ['Vendor', 'Vendeur'],
    targetDevices: [{ uid: 0x101f7961 }],
    dependencies: [{ uid: 0x2000, from: { major: 1, minor: -1, build: -1 }, to: { major: 2 } }],
    options: [['Sounds', 'Sons']],
    properties: [
      { key: 1, value: 2 },
      { key: 3, value: -4 },
    ],
    items: [
      { operation: { kind: 'run', onInstall: true, onRemove: true, waits: true } },
      { operation: { kind: 'text', buttons: 'abort-if-no' }, ...text('licence.txt') },
      { operation: { kind: 'null' } },
      {
        branches: [
          { condition: isLanguage(1), items: [text('en.rsc')] },
          { condition: isLanguage(2), items: [text('fr.rsc')] },
        ],
      },
      { package: { vendor: 'Vendor' } },
      {
        branches: [
          { condition: { kind: 'option', number: 1 } },
          { condition: { left: { kind: 'variable', id: 5 } } },
          { condition: always() },
        ],
      },
    ],
  });
});

test.each([
  ['NOT exists("c:\\a")', { kind: 'not', operand: { kind: 'exists', path: 'c:\\a' } }],
  [
    'package(5) AND appprop(5,1) >= 2',
    { operator: 'and', left: { kind: 'installed' }, right: { operator: '>=', left: { kind: 'property' } } },
  ],
  ['version(0xA,>=,1,2,3)', { kind: 'exists', path: '\\sys\\install\\pkgversion\\?0x0000000a,GE,1,2,3' }],
  ['supported_language = 2', { kind: 'exists', path: '\\sys\\install\\supportedlanguage\\?2' }],
  ['DevCap(31) <> 240', { operator: '<>', left: { kind: 'variable', id: 31 } }],
])('the condition %s', (text, condition) => {
  expect(parse(`${HEADER}IF ${text}\nENDIF`).items).toMatchObject([{ branches: [{ condition }] }]);
});

test('the generation follows the syntax and the folders', () => {
  const generationOf = (line: string) => readSis(writeSis(parse(HEADER + line))).generation;
  expect(['"a"-"!:\\system\\apps\\a\\a.app"', '"a"-"!:\\sys\\bin\\a.exe"', ':"Vendor"'].map(generationOf)).toEqual([
    'eka1',
    'eka2',
    'eka2',
  ]);
});

test.each([
  ['"gone"-"!:\\a"', 'cannot find gone'],
  ['"a"-"sys\\a"', '"sys\\a" is not the path of a file on the phone'],
  ['"a"-"!:\\a",XX', 'expected a file option'],
  ['{"a" "b"}-"!:\\a"', 'expected 1 files, one for each language, but found 2'],
  ['"a-"!:\\a"', 'this string is never closed'],
  ['IF Colour = 1', 'expected a variable'],
  ['IF 1', 'expected "ENDIF"'],
  ['ENDIF', 'this ENDIF has no IF'],
  ['@"inner.sis",(1)', 'inner.sis has the UID 0xe0001234, not 0x1'],
  ['@"text",(1)', 'text: this is not a SIS package'],
])('%s is refused at its line', (line, cause) => {
  expect(() => parse(HEADER + line)).toThrow(`app.pkg:2: ${cause}`);
});

test("paths into the author's SDK lead to the build's output", () => {
  const lines = [
    '"C:\\S60\\devices\\S60_3rd\\Epoc32\\release\\ARMV5\\UDEB\\App.exe"-"!:\\sys\\bin\\app.exe"',
    '"$(EPOCROOT)epoc32\\release\\$(PLATFORM)\\$(TARGET)\\app.exe"-"!:\\sys\\bin\\again.exe"',
    '"..\\Data\\Note.TXT"-"!:\\note.txt"',
  ];
  const pkg = Buffer.from(`\ufeff${HEADER}${lines.join('\r\n')}`, 'utf16le');
  const at = projectOf({ 'sis/app.pkg': pkg, 'out/epoc32/release/gcce/urel/app.exe': 'code', 'data/note.txt': 'note' });
  const { items } = readSis(makePackage(at('sis/app.pkg'), { roots: [at('out')], warn: () => {} }));
  expect(allFiles(items).map(({ data }) => Buffer.from(data).toString())).toEqual(['code', 'code', 'note']);
});

test('damage is an InputError or harmless', () => {
  expect(
    refusedMutations(Buffer.from(FULL), (bytes) => writeSis(parse(Buffer.from(bytes).toString())), 800),
  ).toBeGreaterThan(400);
});
