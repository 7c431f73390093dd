import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { refusedMutations } from '../../formats/mutations.test-support.js';
import { readAppRegistration, readLocalisableAppInfo } from '../../formats/rsc/app-info.js';
import { readResourceFile } from '../../formats/rsc/read.js';
import { projectOf } from '../project.test-support.js';
import { bundledSdk } from '../project/sdk.js';
import { compileResources } from './compile.js';

const OPTIONS = { includeFolders: bundledSdk().includeFolders, defines: [], warn: () => {} };

function compile(script: string | Uint8Array, options = {}) {
  const { resourceFile, header } = compileResources(projectOf({ 'app.rss': script })('app.rss'), {
    ...OPTIONS,
    ...options,
  });
  return { file: readResourceFile(resourceFile), header };
}

function bytesOf(members: string, values = '', before = '') {
  const { file } = compile(`${before}\nSTRUCT S { ${members} }\nRESOURCE S r_self { ${values} }`);
  return Buffer.from(file.resources[0]).toString('hex');
}

test.each([
  ['BYTE a = 1; WORD b = -2; LONG c;', 'c = 0x11223344;', '01 feff 44332211'],
  ['DOUBLE a = -1.5;', '', '000000000000f8bf'],
  ["BYTE a = 'A'; BYTE b = 2 * 1 | 2; BYTE c = (7 - 1) / 2;", '', '41 06 03'],
  ['LTEXT a = "A"; LTEXT b; BUF c = "B" <0x20ac>;', '', '01ab4100 00 ab4200ac20'],
  ['TEXT a = "A"; TEXT8 b = "B"; LTEXT8 c = "\\t\\\\"; BUF8 d = "D";', '', '41000000 4200 02095c 44'],
  [
    'BYTE a[]; LEN BYTE BYTE b[]; BYTE c[3] = { 7, 8, 9 };',
    'a = { 1, 2 }; b = { 3 }; c = { 4 };',
    '02000102 0103 040809',
  ],
  ['LLINK a; LINK b; SRLINK c; STRUCT unset;', 'a = r_self; b = R_SELF;', '01000000 0100 01000000'],
])('%s %s', (members, values, hex) => {
  expect(bytesOf(members, values)).toBe(hex.replaceAll(' ', ''));
});

test('a struct with a length type has its size, padding included, in front of it', () => {
  const inner = 'STRUCT INNER BYTE { BYTE flag = 9; LTEXT text; }';
  expect(bytesOf('STRUCT items[];', 'items = { INNER { text = "A"; }, INNER { } };', inner)).toBe(
    '0200' + '050901ab4100' + '020900',
  );
});

test('enumerators count on, and rls items stand for texts and numbers', () => {
  const before =
    'enum TKind { EOne = 5, ETwo, EThree = ETwo + 4, };\nrls_string<5> multi STRING_a "a"\nrls_long NUMBER_b 3';
  expect(bytesOf('BYTE a[3]; BUF8 b;', 'a = { ETwo, EThree, NUMBER_b }; b = STRING_a "b";', before)).toBe('060a036162');
});

test('NAME gives ids their offset, and the header leaves out local resources', () => {
  const { file, header } = compile(
    'NAME AVKO\nSTRUCT S { LLINK a; }\nRESOURCE S { a = r_later; }\nLOCAL RESOURCE S r_own { }\nRESOURCE S r_later { }',
  );
  const offset = ((1 * 27 + 22) * 27 + 11) * 27 + 15;
  expect(header).toMatch(new RegExp(`^#define R_LATER +0x${offset.toString(16)}003\n$`));
  expect(file.uids[2]).toBe(offset);
  expect(Buffer.from(file.resources[0]).readUInt32LE()).toBe(offset * 0x1000 + 3);
});

const textScript = (first: string, text: string) => `${first}\r\nSTRUCT S { BUF a; }\r\nRESOURCE S { a = "${text}"; }`;

test.each([
  ['Windows-1252', Buffer.from(textScript('', '\xe9\x80'), 'latin1'), {}, 'é€'],
  ['declared UTF-8', Buffer.from(textScript('CHARACTER_SET UTF8', 'é中')), {}, 'é中'],
  ['undeclared UTF-8', Buffer.from(textScript('', 'é中')), {}, 'é中'],
  ['UTF-8 with a mark', Buffer.from(textScript('\ufeff', 'é中')), {}, 'é中'],
  ['UTF-16', Buffer.from(textScript('\ufeff', 'é中'), 'utf16le'), {}, 'é中'],
  ['a named code page', Buffer.from(textScript('', '\xc4\xe0'), 'latin1'), { codePage: 'windows-1251' }, 'Да'],
])('text in %s', (_, script, options, expected) => {
  expect(Buffer.from(compile(script, options).file.resources[0]).toString('utf16le')).toBe(expected);
});

test('our headers give a registration and a caption that the installer can read', () => {
  const { file } = compile(`#include <AppInfo.rh>
    UID2 KUidAppRegistrationResourceFile UID3 0xE0001234
    RESOURCE APP_REGISTRATION_INFO { app_file = "app"; hidden = KAppIsHidden; datatype_list = { DATATYPE { priority = -1; type = "text/plain"; } }; }
    RESOURCE LOCALISABLE_APP_INFO { short_caption = "Short"; caption_and_icon = CAPTION_AND_ICON_INFO { caption = "Long"; }; }`);
  expect(readAppRegistration(file)).toMatchObject({
    uid: 0xe0001234,
    appFile: 'app',
    hidden: true,
    dataTypes: [{ priority: -1, mimeType: 'text/plain' }],
  });
  expect(readLocalisableAppInfo(file, 2)).toMatchObject({ shortCaption: 'Short', caption: 'Long' });
});

test('an undefined name is used as a text, with a warning', () => {
  const warnings: string[] = [];
  compile('STRUCT S { BUF a; }\nRESOURCE S { a = qtn_gone; }', { warn: (warning: string) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringContaining('app.rss:2: qtn_gone is not defined')]);
});

test.each([
  ['RESOURCE T { }', 'there is no STRUCT T'],
  ['RESOURCE S { colour = 1; }', 'S has no member colour; it has small, name, list'],
  ['RESOURCE S { small = 256; }', 'small is 256, which does not fit in a BYTE'],
  ['RESOURCE S { small = EGone; }', 'EGone is not defined'],
  ['RESOURCE S { small = "text"; }', 'small takes a number'],
  ['RESOURCE S { name = "abcd"; }', 'name has 4 characters, and may have 3'],
  ['RESOURCE S { list = 1; }', 'list is an array'],
  ['RESOURCE S { small = 1 name = "a"; }', 'expected ";", but found "name"'],
  ['RESOURCE S r_a { } RESOURCE S r_a { }', 'r_a is already defined'],
  ['NAME TOOLONG', 'NAME takes one to four letters'],
])('%s is refused at its line', (line, cause) => {
  expect(() => compile(`STRUCT S { BYTE small; LTEXT name(3); WORD list[]; }\n${line}`)).toThrow(`app.rss:2: ${cause}`);
});

test('damage is an InputError or harmless', () => {
  const script = `NAME AB enum { EA = 1 | 2 }; rls_string T "x" <0x41>
    STRUCT I BYTE { LTEXT t(9) = T; } STRUCT S { LEN BYTE STRUCT l[]; WORD w[2]; LLINK k; }
    RESOURCE S r { l = { I { t = "a"; }, I { } }; w = { EA, -(3) }; k = r; }`;
  const path = projectOf({})('app.rss');
  const read = (bytes: Uint8Array) => (writeFileSync(path, bytes), compileResources(path, OPTIONS));
  expect(refusedMutations(Buffer.from(script), read)).toBeGreaterThan(1000);
});
