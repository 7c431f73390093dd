import { expect, it } from 'vitest';
import { Des16 } from '../../abi/index.js';
import { runInApp } from '../../phone/app.test-support.js';

function run(kind, suggestion = '') {
  return runInApp(
    function* (guest, call) {
      const name = new Des16(guest, guest.allocL(600));
      name.constructBuffer(256);
      name.setText(suggestion);
      const isChosen = yield* call(
        `AknCommonDialogs::Run${kind}DlgLD(TDes16&, int, MAknFileSelectionObserver*)`,
        name,
        0,
        0,
      );
      return isChosen ? name.text : 'nothing';
    },
    (phone) => phone.files.write('E:/Notes/old.txt', 'text'),
  );
}

async function choose({ phone }, ...items) {
  for (const item of items) await phone.select(item);
}

it('selects a file in a folder of the memory card', async () => {
  const app = await run('Select');
  await choose(app, 'Memory card', 'Notes', 'old.txt');
  expect(app.result).toBe('E:\\Notes\\old.txt');
});

it('goes back a level at a time, and then gives up', async () => {
  const app = await run('Select');
  await choose(app, 'Memory card', 'Notes');
  for (const softkey of ['Back', 'Back', 'Cancel']) await app.phone.pressSoftkey(softkey);
  expect(app.result).toBe('nothing');
});

it('asks again for a name that is not to be replaced', async () => {
  const app = await run('Save', 'old.txt');
  await choose(app, 'Memory card', 'Notes', 'Notes');
  await app.phone.pressSoftkey('OK');
  await app.phone.pressSoftkey('No');
  await app.phone.press('Clear', 'old.txt'.length);
  await app.phone.type('new.txt');
  await app.phone.pressSoftkey('OK');
  expect(app.result).toBe('E:\\Notes\\new.txt');
});
