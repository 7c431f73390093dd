// Steps that check what the screen means, whatever it looks like.
import * as checks from '../src/testing/widget-checks.js';
import { check, stepGroup, type Table } from './definition.js';

export const widgetSteps = stepGroup('What the screen means', [
  check(
    'the title is {string}',
    { summary: 'The whole title in the status pane.', examples: ['the title is "Phonebook"'] },
    ({ phone }, text: string) => checks.checkText(phone, 'title', text),
  ),
  check(
    'the navigation pane says {string}',
    { summary: 'The whole text under the title.', examples: ['the navigation pane says "2 of 5"'] },
    ({ phone }, text: string) => checks.checkText(phone, 'navigation', text),
  ),
  check(
    'the {string} tab is active',
    { summary: 'Of the tabs in the navigation pane.', examples: ['the "Calls" tab is active'] },
    ({ phone }, text: string) => checks.checkActiveTab(phone, text),
  ),
  check(
    'the softkeys are {string} and {string}',
    { summary: 'Left, then right. A key with no label is `""`.', examples: ['the softkeys are "Options" and "Exit"'] },
    ({ phone }, left: string, right: string) => checks.checkSoftkeys(phone, left, right),
  ),
  check(
    'the command buttons are {string}, {string}, {string} and {string}',
    {
      summary: 'Those of a communicator, from the top down.',
      examples: ['the command buttons are "Add", "Find", "" and "Close"'],
    },
    ({ phone }, first: string, second: string, third: string, fourth: string) =>
      checks.checkCommandButtons(phone, [first, second, third, fourth]),
  ),
  check(
    'the note says {string}',
    { summary: 'The whole text of the note in front.', examples: ['the note says "Contact saved"'] },
    ({ phone }, text: string) => checks.checkText(phone, 'note', text),
  ),
  check(
    'the menu items are:',
    {
      summary: 'Exactly these, in order, in the open menu or its innermost submenu.',
      examples: [
        `the menu items are:
          | Add contact |
          | Exit        |`,
      ],
    },
    ({ phone }, table: Table) => checks.checkItems(phone, 'menu', table.raw()),
  ),
  check(
    'the list items are:',
    {
      summary:
        "Exactly these, in order, in view or not. One column is compared with each item's main text, and several with all its texts.",
      examples: [
        `the list items are:
          | Ada Lovelace | +442079460001 |
          | Alan Turing  |               |`,
      ],
    },
    ({ phone }, table: Table) => checks.checkItems(phone, 'list', table.raw()),
  ),
  check(
    'the list has {int} item(s)',
    { summary: 'In view or not.', examples: ['the list has 0 items'] },
    ({ phone }, count: number) => checks.checkItemCount(phone, count),
  ),
  check(
    '{string} is highlighted',
    { summary: 'In the list, grid, form or menu that has the focus.', examples: ['"Ada Lovelace" is highlighted'] },
    ({ phone }, text: string) => checks.checkHighlighted(phone, text),
  ),
  check(
    'the field {string} is {string}',
    {
      summary: 'The value under this label, in a form, a list of settings or a Java window.',
      examples: ['the field "Name" is "Ada"'],
    },
    ({ phone }, label: string, value: string) => checks.checkField(phone, label, value),
  ),
  check(
    'the app shows a {string} control',
    { summary: 'A visible control of this C++ class.', examples: ['the app shows a "CGameView" control'] },
    ({ phone }, className: string) => checks.checkControl(phone, className, false),
  ),
  check(
    'a {string} control has the focus',
    { summary: 'The same, and it has the keyboard focus.', examples: ['a "CEikEdwin" control has the focus'] },
    ({ phone }, className: string) => checks.checkControl(phone, className, true),
  ),
]);
