import { expect, it } from 'vitest';
import { heightOf } from '../graphics/geometry.js';
import { SCREENS, testLook, textsPaintedBy } from './look.test-support.js';
import { NavigationLabel, Tabs } from './navigation.js';
import { SoftkeyBar } from './softkey-bar.js';
import { StatusPane } from './status-pane.js';

it('leaves the main pane where a 240x320 phone has it', () => {
  expect(testLook().mainPane).toEqual({ left: 0, top: 58, right: 240, bottom: 293 });
});

it.each(SCREENS)('fits an ordinary title, text and softkeys on a $width x $height screen', (screen) => {
  const look = testLook(screen);
  const pane = Object.assign(new StatusPane(look), { title: 'Phonebook', navigation: new NavigationLabel('3 of 20') });
  const bar = Object.assign(new SoftkeyBar(look), { labels: { left: 'Options', right: 'Cancel' } });
  expect([...textsPaintedBy(pane), ...textsPaintedBy(bar)]).toEqual(['3 of 20', 'Phonebook', 'Options', 'Cancel']);
});

it('breaks a long title in two, and describes it whole', () => {
  const pane = Object.assign(new StatusPane(testLook()), { title: 'Global confirmation note example' });
  expect(textsPaintedBy(pane)).toEqual(['Global confirmation note', 'example']);
  expect(pane.describe()).toMatchObject([{ kind: 'title', text: pane.title }]);
});

it('has no title when it is only as high as the navigation pane', () => {
  const pane = Object.assign(new StatusPane(testLook()), { title: 'Hidden' });
  pane.place({ ...pane.rect, bottom: heightOf(pane.navigationRect) });
  expect([...textsPaintedBy(pane), ...pane.describe()]).toEqual([]);
});

it('scrolls tabs to keep the active one in view', () => {
  const tabs = Object.assign(new Tabs(), { active: 2 });
  tabs.tabs.push({ text: 'One' }, { text: 'Two' }, { text: 'Three' });
  expect(textsPaintedBy(Object.assign(new StatusPane(testLook()), { navigation: tabs }))).toEqual(['Two', 'Three']);
});
