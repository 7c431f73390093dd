// Steps that set up and change the contacts.
import { given, stepGroup, type Table, when } from './definition.js';

export const contactSteps = stepGroup('Setting up contacts', [
  given(
    'this/these contact(s):',
    {
      summary: 'Adds a contact for each row. [Contacts and the event log](contacts-and-log.md) lists the columns.',
      examples: [
        `these contacts:
          | first name | last name | mobile        | groups  |
          | Ada        | Lovelace  | +442079460001 | Friends |`,
      ],
    },
    ({ phone }, table: Table) => phone.contacts.add(table.raw()),
  ),
  given(
    'the contact(s) in {phonePath}',
    {
      summary: "Imports a file of vCards, or CSV with our column names, Outlook's or Google's.",
      examples: ['the contacts in "fixtures/friends.vcf"', 'the contacts in "fixtures/outlook.csv"'],
    },
    async ({ phone }, path: string) => void (await phone.contacts.import(path)),
  ),
  given(
    'the contact(s) in {phonePath}, saved as {string}',
    {
      summary: 'The same, for a file that is neither Unicode nor Western European.',
      examples: ['the contacts in "fixtures/moscow.csv", saved as "windows-1251"'],
    },
    async ({ phone }, path: string, codePage: string) => void (await phone.contacts.import(path, codePage)),
  ),
  given(
    'a contact with these fields:',
    {
      summary: 'Adds one contact from a row for each field. The labels are optional.',
      examples: [
        `a contact with these fields:
          | field      | label | value       |
          | first name |       | Ada         |
          | mobile     | Boat  | 07700900001 |`,
      ],
    },
    ({ phone }, table: Table) => phone.contacts.addWithFields(table.raw()),
  ),
  given(
    '{int} made-up contact(s)',
    { summary: 'Adds names and numbers that are the same on every run.', examples: ['500 made-up contacts'] },
    ({ phone }, count: number) => phone.contacts.addMadeUp(count),
  ),
  given(
    'a group named {string}',
    { summary: 'Creates an empty group, unless it exists.', examples: ['a group named "Family"'] },
    ({ phone }, group: string) => phone.contacts.addToGroup(group),
  ),
  given(
    'speed dial {int} is set to the {string} of {string}',
    {
      summary: 'Assigns a field to a key from 1 to 9.',
      examples: ['speed dial 2 is set to the "mobile" of "Ada Lovelace"'],
    },
    ({ phone }, position: number, column: string, name: string) => phone.contacts.setSpeedDial(position, name, column),
  ),
  given(
    'my own card is {string}',
    { summary: "Marks the contact as that of the phone's owner.", examples: ['my own card is "Ada Lovelace"'] },
    ({ phone }, name: string) => phone.contacts.setOwnCard(name),
  ),
  when(
    'the contact {string} is changed to:',
    {
      summary: 'Sets these fields, as another app would. An empty cell removes its field.',
      examples: [
        `the contact "Ada Lovelace" is changed to:
          | last name | mobile |
          | King      |        |`,
      ],
    },
    ({ phone }, name: string, table: Table) => phone.contacts.change(name, table.raw()),
  ),
  when(
    'the contact {string} is deleted',
    { summary: 'Deletes it, as another app would.', examples: ['the contact "Ada Lovelace" is deleted'] },
    ({ phone }, name: string) => phone.contacts.delete(name),
  ),
  when(
    '{string} is added to the group {string}',
    { summary: 'Creates the group if need be.', examples: ['"Ada Lovelace" is added to the group "Family"'] },
    ({ phone }, name: string, group: string) => phone.contacts.addToGroup(group, name),
  ),
  when(
    '{string} is removed from the group {string}',
    { summary: 'The contact itself stays.', examples: ['"Ada Lovelace" is removed from the group "Family"'] },
    ({ phone }, name: string, group: string) => phone.contacts.removeFromGroup(group, name),
  ),
  when(
    'the group {string} is deleted',
    { summary: 'Its members stay.', examples: ['the group "Family" is deleted'] },
    ({ phone }, group: string) => phone.contacts.deleteGroup(group),
  ),
]);
