import { expect, it } from 'vitest';
import { KErrDiskFull, KErrInUse } from '../../kernel/errors.js';
import { OLD_DRIVES } from '../files/drive.js';
import { KEntryAttReadOnly } from '../files/entries.js';
import { FileSystem } from '../files/file-system.js';
import { Album, thumbnailPathOf } from './album.js';
import { freeName } from './names.js';

const LONG = 'x'.repeat(50);
const ROOT = 'C:\\Nokia\\Images\\';

it.each([
  ['a.jpg', ['b.jpg', 'a(01).jpg'], 'a.jpg'],
  ['a.jpg', ['A.JPG'], 'a(01).jpg'],
  ['a.jpg', ['a.jpg', 'a(03).jpg', 'a(07).png', 'ab(09).jpg'], 'a(04).jpg'],
  ['a(99)', ['a(99)'], 'a(100)'],
  [`${LONG}.jpg`, [`${LONG.slice(0, 36)}.jpg`], `${LONG.slice(0, 32)}(01).jpg`],
])('finds a free name for %s among %j', (wanted, taken, free) => expect(freeName(wanted, taken)).toBe(free));

function albumWith(...paths) {
  const clock = { now: 0n };
  const files = new FileSystem(() => clock.now, OLD_DRIVES);
  for (const path of paths) files.writeFile(path, Uint8Array.of(1, 2, 3));
  return { album: new Album(files, ROOT), files, clock };
}

it('moves a file from the memory card, unless there is no room for it', () => {
  const { album, files } = albumWith('E:\\a.jpg');
  const move = () => album.store('E:\\a.jpg', ROOT, { moves: true, replaces: false });
  files.setFreeSpace('C', 0);
  expect(move).toThrow(expect.objectContaining({ code: KErrDiskFull }));
  expect([album.filesUnder(), files.exists('E:\\a.jpg')]).toEqual([[], true]);
  files.setFreeSpace('C', 4096);
  expect([move(), files.exists('E:\\a.jpg')]).toEqual([`${ROOT}a.jpg`, false]);
});

it.each([true, false])('keeps a file that is stored over itself (moving: %s)', (moves) => {
  const { album } = albumWith(`${ROOT}a.jpg`);
  expect(album.read(album.store(`${ROOT}A.jpg`, ROOT, { moves, replaces: true }))).toHaveLength(3);
});

it('deletes an image that is read-only, but not one that is open', () => {
  const [path, thumbnail] = [`${ROOT}a.jpg`, thumbnailPathOf(`${ROOT}a.jpg`)];
  const { album, files } = albumWith(path, thumbnail);
  const file = files.open(path, 0);
  expect(() => album.delete(path)).toThrow(expect.objectContaining({ code: KErrInUse }));
  expect(files.exists(thumbnail)).toBe(true);
  file.close();
  files.update(path, { set: KEntryAttReadOnly });
  album.delete(path);
  expect([files.exists(path), files.exists(thumbnail)]).toEqual([false, false]);
});

it('wants a new thumbnail once the image has changed', () => {
  const path = `${ROOT}a.jpg`;
  const { album, clock } = albumWith(path, thumbnailPathOf(path));
  expect(album.needsThumbnail(path)).toBe(false);
  clock.now += 10_000_000n;
  album.write(path, Uint8Array.of(4));
  expect(album.needsThumbnail(path)).toBe(true);
});
