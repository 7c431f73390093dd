// Steps that fill the photo album, and look at what apps have done to it.
import { check, given, stepGroup, type Table } from './definition.js';

export const albumSteps = stepGroup('The photo album', [
  given(
    'the picture {phonePath} is in the photo album',
    {
      summary: 'Adds a picture of the project, under its own name. See [the photo album](photo-album.md).',
      examples: ['the picture "fixtures/house.png" is in the photo album'],
    },
    ({ phone }, path: string) => phone.album.add(path),
  ),
  given(
    'the picture {phonePath} is in the photo album as {phonePath}',
    {
      summary: 'The name may start with folders. The picture is converted to the format of its extension.',
      examples: ['the picture "fixtures/house.png" is in the photo album as "Trips/Oslo.jpg"'],
    },
    ({ phone }, path: string, name: string) => phone.album.add(path, name),
  ),
  check(
    'the photo album is:',
    {
      summary: 'Waits for exactly these, in any order. Only the columns given are compared.',
      examples: ['the photo album is:\n| name           | size    |\n| Trips/Oslo.jpg | 640x480 |'],
    },
    ({ phone }, table: Table) => phone.album.expectImages(table.raw()),
  ),
  check(
    'the photo album includes:',
    {
      summary: 'The same, but it may hold others too.',
      examples: ['the photo album includes:\n| name      | format | thumbnail |\n| Photo.jpg | JPEG   | yes       |'],
    },
    ({ phone }, table: Table) => phone.album.expectIncludes(table.raw()),
  ),
  check(
    'the photo album has {int} image(s)',
    { summary: 'Waits for that many, in all its folders.', examples: ['the photo album has 2 images'] },
    ({ phone }, count: number) => phone.album.expectCount(count),
  ),
  check(
    'the photo album is empty',
    { summary: 'Waits for it to hold no image.', examples: ['the photo album is empty'] },
    ({ phone }) => phone.album.expectCount(0),
  ),
  check(
    'the album image {phonePath} matches {string}',
    {
      summary: 'Waits for the image, and compares every pixel with the golden `snapshots/<device>/<name>.png`.',
      examples: ['the album image "Photo.jpg" matches "saved-photo"'],
    },
    async (scenario, image: string, name: string) =>
      scenario.matchImage(name, await scenario.phone.album.pixels(image)),
  ),
]);
