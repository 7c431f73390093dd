import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { allFiles } from '../formats/sis/package.js';
import { readSis } from '../formats/sis/read.js';
import { Phone } from './phone.js';

it('installs a bare .app with its resources, and nothing else from its folder', async () => {
  const root = mkdtempSync(join(tmpdir(), 'epocuke-'));
  const phone = new Phone({ device: 'Nokia 7650', root });
  onTestFinished(() => {
    phone.session.close();
    rmSync(root, { recursive: true });
  });
  for (const { target, data } of allFiles(readSis(readFileSync('examples/eka1/widgets/widgets.sis')).items)) {
    writeFileSync(join(root, target.replace(/.*\\/, '').toUpperCase()), data);
  }
  for (const name of ['widgets.map', 'widgets2.rsc']) writeFileSync(join(root, name), 'other');

  const { files } = await phone.install('WIDGETS.APP');
  await phone.launch('widgets');
  expect(
    files.filter((path) => !/^C:\\system\\apps\\WIDGETS\\WIDGETS(_CAPTION)?\.(APP|RSC|AIF|MBM)$/.test(path)),
  ).toEqual([]);
  expect(phone.screenText).toContain('Inbox');
});
