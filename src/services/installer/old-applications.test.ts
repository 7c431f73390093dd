import { expect, it } from 'vitest';
import { writeAif } from '../../formats/aif/aif.js';
import { writeResourceFile } from '../../formats/rsc/write.js';
import { makeAppStub } from '../../toolchain/application-files.js';
import { OLD_DRIVES } from '../files/drive.js';
import { FileSystem } from '../files/file-system.js';
import { ApplicationRegistry } from './application-registry.js';

const [ENGLISH, FRENCH, GERMAN, AMERICAN] = [1, 2, 3, 10];
const UID = 0x0e0c0e02;
const STEM = 'C:\\System\\Apps\\Notes\\Notes';

const aif = (captions) =>
  writeAif({
    uid: UID,
    captions,
    bitmaps: [],
    hidden: true,
    embeddability: 0,
    supportsNewFile: false,
    launchesInBackground: false,
    groupName: '',
    dataTypes: [],
  });
const BOTH = [
  { language: ENGLISH, caption: 'Jotter' },
  { language: FRENCH, caption: 'Carnet' },
];

function applicationIn(language, others = {}) {
  const files = new FileSystem(() => 0n, OLD_DRIVES);
  for (const [ending, bytes] of Object.entries({ '.app': makeAppStub(UID), ...others }))
    files.writeFile(STEM + ending, bytes);
  return new ApplicationRegistry(files, () => language, 'eka1').list()[0];
}

it('names an application after its file when nothing describes it, or the description is damaged', () => {
  expect(applicationIn(ENGLISH)).toMatchObject({ path: `${STEM}.app`, uid: UID, caption: 'Notes' });
  expect(applicationIn(ENGLISH, { '.aif': Uint8Array.of(1, 2, 3) }).caption).toBe('Notes');
});

it.each([
  [FRENCH, 'Carnet'],
  [AMERICAN, 'Jotter'],
  [GERMAN, 'Jotter'],
])('takes the caption for language %s from the .aif', (language, caption) => {
  expect(applicationIn(language, { '.aif': aif(BOTH) })).toMatchObject({ caption, registration: { hidden: true } });
});

it("prefers the language's own .aif, and a caption file over both", () => {
  const own = { '.aif': aif(BOTH), '.a03': aif([{ language: GERMAN, caption: 'Notizen' }]) };
  expect(applicationIn(GERMAN, own).caption).toBe('Notizen');
  const resource = Uint8Array.from([2, 0xab, ...Buffer.from('AB', 'utf16le'), 1, 0xab, ...Buffer.from('C', 'utf16le')]);
  const captions = writeResourceFile([{ bytes: resource, texts: [] }], { layout: 'plain' });
  expect(applicationIn(GERMAN, { ...own, '_caption.r03': captions })).toMatchObject({
    caption: 'AB',
    shortCaption: 'C',
  });
});

it('passes over a library that is not an application', () => {
  expect(applicationIn(ENGLISH, { '.app': Uint8Array.of(0, 1, 2, 3) })).toBeUndefined();
});
