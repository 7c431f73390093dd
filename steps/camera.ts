// Steps that say what the camera sees, and look at what apps did with it.
import { check, given, stepGroup, type Table } from './definition.js';

export const cameraSteps = stepGroup('The camera', [
  given(
    'the camera sees {phonePath}',
    {
      summary: 'A PNG, JPEG, GIF, BMP or MBM picture, in place of the test card. See [the camera](camera.md).',
      examples: ['the camera sees "fixtures/barcode.png"'],
    },
    ({ phone }, path: string) => phone.camera.see(path),
  ),
  given(
    'another app is using the camera',
    {
      summary: 'No app can reserve it, and one that has it loses it.',
      examples: ['another app is using the camera'],
    },
    ({ phone }) => phone.camera.setBusy(true),
  ),
  given(
    'no other app is using the camera',
    { summary: 'It can be reserved again.', examples: ['no other app is using the camera'] },
    ({ phone }) => phone.camera.setBusy(false),
  ),
  given(
    'the phone has no camera',
    { summary: 'As on a Nokia E61.', examples: ['the phone has no camera'] },
    ({ phone }) => phone.camera.remove(),
  ),
  ...(['on', 'off'] as const).flatMap((state) => [
    check(
      `the camera is ${state}`,
      { summary: `Waits for it to be switched ${state}.`, examples: [`the camera is ${state}`] },
      ({ phone }) => phone.camera.expectOn(state === 'on'),
    ),
    check(
      `the camera light is ${state}`,
      {
        summary: 'The flash as a steady light, which burns while video is captured.',
        examples: [`the camera light is ${state}`],
      },
      ({ phone }) => phone.camera.expectLightOn(state === 'on'),
    ),
  ]),
  check(
    '{int} photo(s) has/have been taken',
    { summary: 'Waits for that many.', examples: ['2 photos have been taken'] },
    ({ phone }, count: number) => phone.camera.expectPhotoCount(count),
  ),
  check(
    'this/these photo(s) has/have been taken:',
    {
      summary: 'Waits for exactly these, oldest first. Only the columns given are compared.',
      examples: ['these photos have been taken:\n| size    | format | flash |\n| 640x480 | Exif   | auto  |'],
    },
    ({ phone }, table: Table) => phone.camera.expectPhotos(table.raw()),
  ),
]);
