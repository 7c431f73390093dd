// Takes the pictures of the review, report and play pages for docs/images/. Give it the path of a Chromium.
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { UserProject } from '../src/cli/user-project.test-support.js';

const FEATURES = ['contacts', 'calls'].map((name) => `features/phonebook/${name}.feature`);
const PACKAGE = 'examples/phonebook/phonebook.sis';

const project = new UserProject();
const browser = await chromium.launch({ executablePath: process.argv[2] });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  const save = (name: string): Promise<Buffer> => page.screenshot({ path: `docs/images/${name}.png` });
  for (const path of [...FEATURES, PACKAGE]) project.copy(path, path);
  project.epocuke(['test', '--update-snapshots=missing']);
  const changed = project.read(FEATURES[0]).toString().replaceAll('+12025550143', '+12025550199');
  project.write(FEATURES[0], changed.replace('"first-name-query"', '"name-query"'));
  project.epocuke(['test']);

  await page.goto(pathToFileURL(project.path('reports/index.html')).href);
  await page.getByText('Log a call', { exact: true }).click();
  await save('report');

  await page.setViewportSize({ width: 1180, height: 580 });
  await page.goto(await project.serve(['review']));
  await page.getByText(/pixels differ/).waitFor();
  await save('review');

  await page.setViewportSize({ width: 1280, height: 760 });
  await page.goto(await project.serve(['play', PACKAGE]));
  await page.getByText('(no contacts)').waitFor();
  await page.keyboard.press('F1');
  const row = (text: string): ReturnType<typeof page.locator> => page.locator('.row', { hasText: text });
  await row('Add contact').getByRole('button', { name: 'Select' }).click();
  for (const answer of ['Ada', 'Lovelace', '+442079460001']) {
    await page.keyboard.type(answer);
    await page.keyboard.press('F1');
  }
  await row('Contact saved').getByRole('button', { name: 'See' }).click();
  await page.getByText('I see "Contact saved"').waitFor();
  await row('Contact saved').hover();
  await save('play');
} finally {
  await browser.close();
  await project.remove();
}
