import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { Phone } from './phone.js';

const HOUSE = 'features/camera/fixtures/house.png';

function phoneOf(device) {
  const phone = new Phone({ device });
  onTestFinished(() => phone.close());
  return phone;
}

it('keeps a picture as it is, in the folder that the generation uses', async () => {
  const phone = phoneOf('Nokia N73');
  await phone.album.add(HOUSE);
  await phone.files.write('C:/Data/Images/broken.jpg', 'text');
  expect(phone.files.read('C:/Data/Images/house.png')).toEqual(readFileSync(HOUSE));
  expect(await phone.album.images()).toEqual([
    { name: 'broken.jpg', format: '', size: '', thumbnail: 'no' },
    { name: 'house.png', format: 'PNG', size: '320x240', thumbnail: 'no' },
  ]);
  await expect(phone.album.expectImages([['name'], ['house.png']])).rejects.toThrow('broken.jpg');
  await expect(phone.album.pixels('hose.png')).rejects.toThrow(/has no "hose.png".*house\.png/s);
});

it.each([
  [HOUSE, 'house.txt', 'would not show "house.txt"'],
  [HOUSE, '../house.png', 'not a valid phone path'],
  ['package.json', 'a.png', 'package.json: not a PNG'],
])('refuses %s as %s', async (path, name, message) => {
  const { album } = phoneOf('Nokia 7650');
  await expect(album.add(path, name)).rejects.toThrow(message);
  expect(album.names).toEqual([]);
});

it('cannot delete the image that a viewer has locked', async () => {
  const phone = phoneOf('Nokia 7650');
  await phone.album.add(HOUSE);
  await phone.install('examples/eka1/photos/photos.sis');
  await phone.launch('Photos');
  await phone.chooseFromMenu('Open image');
  await phone.select('house');
  await expect(phone.files.delete('C:/Nokia/Images/house.png')).rejects.toThrow('in use');
});
