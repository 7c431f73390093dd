// Steps that look at the contacts, and at what apps were told of them.
import { check, stepGroup, type Table } from './definition.js';

const NAMES = `
  | name         |
  | Ada Lovelace |`;

export const contactCheckSteps = stepGroup('Checking contacts', [
  check(
    'there is/are {int} contact(s)',
    {
      summary: 'Waits for that many. Groups are not counted.',
      examples: ['there are 2 contacts', 'there is 1 contact'],
    },
    ({ phone }, count: number) => phone.contacts.expectCount(count),
  ),
  check('there are no contacts', { summary: 'Waits for none.', examples: ['there are no contacts'] }, ({ phone }) =>
    phone.contacts.expectCount(0),
  ),
  check(
    'the contact(s) is:/are:',
    {
      summary: 'Waits for exactly these rows, in any order. Only the columns given are compared.',
      examples: [
        `the contacts are:
          | first name | mobile        |
          | Ada        | +442079460001 |`,
      ],
    },
    ({ phone }, table: Table) => phone.contacts.expectExactly(table.raw()),
  ),
  check(
    'the contacts include:',
    { summary: 'The same, but there may be others.', examples: [`the contacts include:${NAMES}`] },
    ({ phone }, table: Table) => phone.contacts.expectToInclude(table.raw()),
  ),
  check(
    'there is no contact {string}',
    { summary: 'Waits for nobody to have that name.', examples: ['there is no contact "Alan Turing"'] },
    ({ phone }, name: string) => phone.contacts.expectNoContact(name),
  ),
  check(
    'the contact {string} has these fields:',
    {
      summary: 'Waits for exactly these fields, in any order. Labels are compared if there is a column for them.',
      examples: [
        `the contact "Ada" has these fields:
          | field      | label | value       |
          | first name |       | Ada         |
          | mobile     | Boat  | 07700900001 |`,
      ],
    },
    ({ phone }, name: string, table: Table) => phone.contacts.expectFields(name, table.raw()),
  ),
  check(
    'the group {string} contains:',
    { summary: 'Waits for exactly these members, in any order.', examples: [`the group "Friends" contains:${NAMES}`] },
    ({ phone }, group: string, table: Table) => phone.contacts.expectGroup(group, table.raw()),
  ),
  check(
    'the group {string} is empty',
    { summary: 'Waits for the group to exist with no members.', examples: ['the group "Family" is empty'] },
    ({ phone }, group: string) => phone.contacts.expectGroup(group, []),
  ),
  check(
    'there is no group {string}',
    { summary: 'Waits for it to be gone.', examples: ['there is no group "Family"'] },
    ({ phone }, group: string) => phone.contacts.expectNoGroup(group),
  ),
  check(
    'speed dial {int} calls {string}',
    { summary: 'Waits for the key to have that number.', examples: ['speed dial 2 calls "+442079460001"'] },
    ({ phone }, position: number, number: string) => phone.contacts.expectSpeedDial(position, number),
  ),
  check(
    'speed dial {int} is not assigned',
    { summary: 'Waits for the key to be free.', examples: ['speed dial 3 is not assigned'] },
    ({ phone }, position: number) => phone.contacts.expectSpeedDial(position),
  ),
  check(
    'the contacts sorted by {string} are:',
    {
      summary: 'Waits for exactly these rows in this order. Commas separate the columns to sort by.',
      examples: [`the contacts sorted by "last name, first name" are:${NAMES}`],
    },
    ({ phone }, order: string, table: Table) =>
      phone.contacts.expectSorted(table.raw(), { sortedBy: order.split(',') }),
  ),
  check(
    'contacts {int} to {int} sorted by {string} are:',
    {
      summary: 'The same, for some positions. They count from 1.',
      examples: [`contacts 1 to 1 sorted by "first name" are:${NAMES}`],
    },
    ({ phone }, from: number, to: number, order: string, table: Table) =>
      phone.contacts.expectSorted(table.raw(), { sortedBy: order.split(','), from, to }),
  ),
  check(
    'the contacts from {string} to {string} sorted by {string} are:',
    {
      summary: 'The same, for some letters. Both ends are included.',
      examples: [`the contacts from "K" to "L" sorted by "last name" are:${NAMES}`],
    },
    ({ phone }, from: string, to: string, order: string, table: Table) =>
      phone.contacts.expectSorted(table.raw(), { sortedBy: order.split(','), from, to }),
  ),
  check(
    'the contacts have not changed',
    {
      summary: 'Compares with how the last step that changed them left them. It does not wait.',
      examples: ['the contacts have not changed'],
    },
    ({ phone }) => phone.contacts.expectUnchanged(),
  ),
  check(
    'the contact {string} has not changed',
    { summary: 'The same, for one contact.', examples: ['the contact "Ada Lovelace" has not changed'] },
    ({ phone }, name: string) => phone.contacts.expectUnchanged(name),
  ),
  check(
    'the contacts match {string}',
    {
      summary:
        'Compares the whole database, as text, with the golden `snapshots/<device>/<name>.txt`. It does not wait.',
      examples: ['the contacts match "after-merge"'],
    },
    (scenario, name: string) => scenario.matchText(name, scenario.phone.contacts.snapshot()),
  ),
  check(
    'the app received this/these contact notification(s):',
    {
      summary: "Waits for apps' database observers to have been told exactly this, in this order.",
      examples: [
        `the app received these contact notifications:
          | event         | contact      |
          | contact added | Ada Lovelace |`,
      ],
    },
    ({ phone }, table: Table) => phone.contacts.expectNotifications(table.raw()),
  ),
  check(
    'the app received no contact notifications',
    { summary: 'None so far.', examples: ['the app received no contact notifications'] },
    ({ phone }) => phone.contacts.expectNotifications([]),
  ),
  check(
    'the app received this/these view notification(s):',
    {
      summary: 'The same, for the observers of contact views.',
      examples: [
        `the app received these view notifications:
          | event      | contact      | index |
          | ready      |              |       |
          | item added | Ada Lovelace | 0     |`,
      ],
    },
    ({ phone }, table: Table) => phone.contacts.expectNotifications(table.raw(), 'view'),
  ),
]);
