// The features show these checks passing. Here each must fail.
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CheckFailure } from '../phone/check-failure.js';
import { Phone } from '../phone/phone.js';
import * as checks from './widget-checks.js';

const phone = new Phone();

beforeAll(async () => {
  await phone.install('examples/scoreboard/scoreboard.sis');
  await phone.launch('Scoreboard');
  await phone.pressSoftkey('Options');
});

afterAll(() => phone.close());

it.each<[string, () => Promise<void>]>([
  ['part of the title', () => checks.checkText(phone, 'title', 'Score')],
  ['a note that is not there', () => checks.checkText(phone, 'note', 'Saved')],
  ['the other tab', () => checks.checkActiveTab(phone, 'Away')],
  ['softkeys that the menu covers', () => checks.checkSoftkeys(phone, 'Options', 'Exit')],
  ['menu items out of order', () => checks.checkItems(phone, 'menu', [['Exit'], ['Landscape'], ['Add']])],
  ['too few menu items', () => checks.checkItems(phone, 'menu', [['Add']])],
  ['an empty list where there is none', () => checks.checkItemCount(phone, 0)],
  ['an item that is not highlighted', () => checks.checkHighlighted(phone, 'Exit')],
  ['a field where there is no form', () => checks.checkField(phone, 'Name', '')],
  ['a control of another class', () => checks.checkControl(phone, 'CEikEdwin', false)],
  ['the background for the app in front', () => checks.checkForeground(phone, 'Scoreboard', false)],
  ['the background for an app that is not open', () => checks.checkForeground(phone, 'Clock', false)],
])('refuses %s', async (_name, check) => {
  await expect(check()).rejects.toThrow(CheckFailure);
});
