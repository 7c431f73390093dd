// The review, report and play pages, in a real browser.
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { readResults } from '../testing/results/results.js';
import { UserProject } from './user-project.test-support.js';

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync);
if (!executablePath) process.stderr.write('The browser tests are skipped: there is no chromium on PATH.\n');

const HOSTILE = '<script>alert(1)</script><img src=x>';
const feature = (name) => `Feature: Book
  Scenario: List ${HOSTILE}
    Given I install "phonebook.sis"
    And these contacts:
      | first name |
      | ${name}    |
    When I launch "Phonebook"
    Then the screen matches "list"
    And the control tree matches "list"
`;

describe.skipIf(!executablePath)('in a browser', () => {
  let browser, page, project, problems;
  const until = (read) => expect.poll(read, { timeout: 30_000 });
  const click = (name) => page.getByRole('button', { name, exact: true }).first().click();
  const showing = (text) => page.getByText(text).first().waitFor();

  beforeAll(async () => void (browser = await chromium.launch({ executablePath })));
  afterAll(() => browser.close());

  beforeEach(async () => {
    project = new UserProject();
    project.copy('examples/phonebook/phonebook.sis', 'phonebook.sis');
    page = await browser.newPage();
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('dialog', (dialog) => problems.push(dialog.message()));
  });

  afterEach(async () => {
    const injected = await page.locator('img[src=x], script:not([src])').count();
    await page.close();
    await project.remove();
    expect([problems, injected]).toEqual([[], 0]);
  });

  function changeTheScreen() {
    project.write('features/book.feature', feature('Ada'));
    project.epocuke(['test', '--update-snapshots=missing']);
    project.write('features/book.feature', feature(HOSTILE));
    project.write('snapshots/nokia-n73/old.txt', HOSTILE);
    expect(project.epocuke(['test']).status).toBe(1);
  }

  it('shows a changed screen in review, where approving it makes the suite pass', async () => {
    changeTheScreen();
    const golden = () => project.read('snapshots/nokia-n73/list.png');
    const before = golden();
    await page.goto(await project.serve(['review']));
    await showing(/\d+ pixels differ/);
    expect(await page.getByRole('img').count()).toBe(3);
    await page.keyboard.press('2');
    await page.keyboard.press('ArrowRight');
    expect(await page.getByRole('slider').inputValue()).toBe('55');
    await page.keyboard.press('3');
    await page.keyboard.press('+');
    expect(
      await page.getByAltText('Diff').evaluate((image) => [image.width, getComputedStyle(image).imageRendering]),
    ).toEqual([480, 'pixelated']);

    await page.keyboard.press('a');
    await showing(`+  > "${HOSTILE}"`);
    expect(golden()).not.toEqual(before);
    await page.keyboard.press('k');
    await showing(/\d+ pixels differ/);
    await page.keyboard.press('r');
    await showing('1 line added');
    expect(golden()).toEqual(before);
    await click('Approve');
    await showing('No scenario uses this golden');
    await click('Remove');
    await until(() => project.has('snapshots/nokia-n73/old.txt')).toBe(false);
    await page.getByRole('button', { name: 'list.png' }).click();
    await click('Undo');
    await click('Approve all changed and new');
    await showing('All decided');
    expect(project.epocuke(['test']).status).toBe(0);
  });

  it('writes nothing through a link that leads out of snapshots/', async () => {
    project.write('features/book.feature', feature('Ada'));
    project.epocuke(['test']);
    for (const folder of ['snapshots', 'outside']) mkdirSync(project.path(folder));
    symlinkSync(project.path('outside'), project.path('snapshots/nokia-n73'));
    await page.goto(await project.serve(['review']));
    await showing('There is no golden yet');
    await click('Approve');
    await showing('leads out of snapshots/');
    expect(readdirSync(project.path('outside'))).toEqual([]);
  });

  it('shows each step of a report with its screen, from one file', async () => {
    changeTheScreen();
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(project.path('reports/index.html')).href);
    expect(await page.locator('.changes', { hasText: 'contact added' }).innerText()).toContain(HOSTILE);
    expect(await page.getByRole('img', { name: /^(expected|actual|diff)$/ }).count()).toBe(3);
    const preview = () => page.getByRole('img', { name: 'The screen after this step' }).getAttribute('class');
    const last = await preview();
    await page.getByText('I install').click();
    expect(await preview()).not.toBe(last);
    expect(requests.filter((url) => !url.startsWith('data:'))).toHaveLength(1);
  });

  it('records a scenario in play that replays to the same cycle', async () => {
    await page.goto(await project.serve(['play', 'phonebook.sis']));
    await showing('(no contacts)');
    await page.keyboard.press('F1');
    await page.locator('.row', { hasText: 'Add contact' }).getByRole('button', { name: 'Select' }).click();
    await showing('First name:');
    await page.keyboard.type('<script>');
    await click('LeftSoftkey');
    await click('2');
    await click('2');
    await click('Run the clock');
    await showing(/1[1-9]00 milliseconds pass/);
    await click('Stop the clock');
    await click('LeftSoftkey');
    await click('End');
    await click('Undo');
    await page.keyboard.type('1815');
    await click('LeftSoftkey');
    await page.locator('.row', { hasText: 'Contact saved' }).getByRole('button', { name: 'See' }).click();
    await page.getByPlaceholder('Add any step').fill('Then the screen matches "saved"');
    await page.keyboard.press('Enter');
    await showing('matches "saved"');
    await click('Contacts');
    expect(await page.locator('pre.scrolls').innerText()).toMatch(/<script> b/i);
    await page.getByPlaceholder('Name this scenario').fill('Add one');
    await click('Save');
    await showing('Saved features/add-one.feature');

    const recorded = project.read('features/add-one.feature').toString();
    expect(recorded).toContain('And I choose "Add contact" from the menu\n    And I type "<script>"\n');
    expect(recorded).toContain('And I press "2" 2 times\n');
    expect(project.epocuke(['test']).status).toBe(0);
    const [{ phone }] = readResults(project.path('reports')).scenarios;
    expect(await page.getByRole('status').innerText()).toContain(`${phone.cycles.toLocaleString('en')} cycles`);
  });

  it('opens the trace of a failure at any step', async () => {
    changeTheScreen();
    const [{ notes }] = readResults(project.path('reports')).scenarios;
    await page.goto(await project.serve(['play', notes[0].split(' ').at(-1), '--step', '2']));
    await showing('Not as in snapshots/nokia-n73/list.png');
    expect(await page.locator('.tree').innerText()).not.toContain('Phonebook');
    await page.getByRole('button', { name: 'I launch' }).click();
    await until(() => page.locator('.tree').innerText()).toContain(HOSTILE);
  });
});
