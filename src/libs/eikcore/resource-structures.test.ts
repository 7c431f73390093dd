import { expect, it } from 'vitest';
import { ByteWriter } from '../../formats/byte-writer.js';
import { InputError } from '../../formats/input-error.js';
import { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { systemResource } from '../cone/system-resources/index.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import * as structures from './resource-structures.js';

const open = (id) => new ResourceReader(systemResource(id));
const text = (id) => open(id).buf();
const noIcon = (writer) => writer.u8(0).u16(0xffff).u16(0xffff).finish();

it('reads a menu item laid out as the resource compiler does, with padding before its text', () => {
  const bytes = new ByteWriter().u16(1).words([7, 0x1234, 1]).u8(2).u8(0xab).utf16('Go').u8(0).u8(0);
  const reader = new ResourceReader(bytes.u16(0xffff).u16(0xffff).u32(0).u32(0).finish());
  expect(structures.readMenuPane(reader)).toEqual([
    { command: 7, cascade: 0x1234, flags: 1, text: 'Go', extraText: '' },
  ]);
});

it("reads Avkon's softkey, which has a second command, and one that is only a link", () => {
  const button = noIcon(new ByteWriter().u8(10).u16(-6).u16(99).u8(2).utf16('Go'));
  const link = new ResourceReader(new ByteWriter().u8(0x10).u32(5).finish());
  expect(structures.readSoftkey(link, () => new ResourceReader(button))).toEqual({ id: -6, text: 'Go' });
});

it('takes the missing members of a short EIK_APP_INFO as zero', () => {
  const reader = new ResourceReader(new ByteWriter().words([0, 5]).finish());
  expect(structures.readAppInfo(reader)).toEqual({ menuBar: 5, softkeys: 0, statusPane: 0 });
});

it.each([
  ['OPTIONS_EXIT', 0x8cc001a, [3000, 'Options'], [3009, 'Exit']],
  ['EXIT', 0x8cc002a, [0, ''], [3001, 'Exit']],
  ['SELECT_BACK', 0x8cc0021, [-6, 'Select'], [-1, 'Back']],
])('serves R_AVKON_SOFTKEYS_%s', (name, id, left, right) => {
  expect(softkeysResource(name)).toBe(id);
  const { commands } = structures.readSoftkeys(open(id), open);
  expect(commands.slice(0, 2).map((key) => [key.id, key.text])).toEqual([left, right]);
});

it("serves the form's menu bar, which links to its pane", () => {
  const [title] = structures.readMenuBar(open(0x8cc009b));
  expect(structures.readMenuPane(open(title.pane)).map((item) => item.command)).toEqual([950, 951, 952, 953, 954]);
});

it('reads a view with and without the version that Symbian 9 put first', () => {
  const links = new ByteWriter().words([0, 5, 6]).finish();
  const expected = { menuBar: 5, softkeys: 6 };
  expect(structures.readViewInfo(new ResourceReader(links), 'eka1')).toEqual(expected);
  expect(structures.readViewInfo(new ResourceReader(Uint8Array.of(0, ...links)), 'eka2')).toEqual(expected);
});

it('serves texts under the ids that they had before Symbian 9', () => {
  const oldText = (id) => new ResourceReader(systemResource(id, 'eka1')).buf();
  expect([0x8cc00fe, 0x8cc0157, 0xf3b069, 0xf3b070].map(oldText)).toEqual([
    'December',
    'Deleting',
    'The disk is missing',
    'Not enough memory',
  ]);
});

it('serves texts and time formats under their ids', () => {
  expect([0x8cc00f2, 0x8cc00fe, 0x8cc010c, 0x8cc01cb].map(text)).toEqual(['Dec', 'December', 'Sunday', 'Send']);
  expect(text(0x8cc00dc)).toBe('%D%M%*Y%/0%1%/1%2%/2%3%/3');
  expect(text(0x8cc00e6)).toBe('%:0%T%:2%S%:3');
});

it('refuses random bytes with an InputError and nothing worse', () => {
  const random = new SeededRandom(1);
  const readers = Object.entries(structures).filter(([name]) => name.startsWith('read'));
  const noise = () => new ResourceReader(random.bytes(random.below(60)));
  const failures = [];
  for (let round = 0; round < 500; round++) {
    try {
      random.pick(readers)[1](noise(), noise);
    } catch (error) {
      failures.push(error);
    }
  }
  expect(failures.length).toBeGreaterThan(100);
  expect(failures.filter((error) => !(error instanceof InputError))).toEqual([]);
});
