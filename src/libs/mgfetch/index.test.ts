import { expect, it } from 'vitest';
import { runWithKit } from '../../phone/app-kit.test-support.js';
import { newTextArrayL } from '../bafl/descriptor-arrays.js';

const EAudioFile = 4;

it("offers the user's files of the wanted kind, and gives the path of the chosen one", async () => {
  const app = await runWithKit(
    function* ({ guest }, call) {
      const chosen = yield* newTextArrayL(guest, []);
      const run = 'MGFetch::RunL(CDesC16Array&, TMediaFileType, int, MMGFetchVerifier*)';
      return [yield* call(run, chosen, EAudioFile, 0, null), chosen.texts];
    },
    async ({ files }) => {
      for (const path of ['C:/Data/a.mp3', 'E:/Music/b.mp3', 'C:/Data/c.jpg', 'E:/private/d.mp3'])
        await files.write(path, 'sound');
    },
  );
  expect(['a.mp3', 'b.mp3', 'c.jpg', 'd.mp3'].map((name) => app.phone.shows(name))).toEqual([true, true, false, false]);
  await app.phone.select('b.mp3');
  expect(app.result).toEqual([1, ['E:\\Music\\b.mp3']]);
});
