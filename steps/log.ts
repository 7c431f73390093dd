// Steps that fill the event log and look at it.
import { check, given, stepGroup, type Table, when } from './definition.js';

const MISSED_CALL = `
  | direction | number        |
  | missed    | +442079460001 |`;

export const logSteps = stepGroup('The event log', [
  given(
    'this/these log event(s):',
    {
      summary:
        'Logs the rows in order of `time`, or else from top to bottom. [Contacts and the event log](contacts-and-log.md) lists the columns.',
      examples: [
        `these log events:
          | type | direction | number        | duration | time             |
          | call | outgoing  | +442079460001 | 75       | 2007-06-14 18:05 |`,
      ],
    },
    ({ phone }, table: Table) => phone.log.add(table.raw()),
  ),
  given(
    'the log events in {phonePath}',
    { summary: 'The same, from a CSV file.', examples: ['the log events in "fixtures/calls.csv"'] },
    ({ phone }, path: string) => phone.log.import(path),
  ),
  when(
    'the latest log event is changed to:',
    {
      summary: 'Sets these columns, as another app would.',
      examples: ['the latest log event is changed to:\n| duration |\n| 90       |'],
    },
    ({ phone }, table: Table) => phone.log.changeLatest(table.raw()),
  ),
  when(
    'the latest log event is deleted',
    { summary: 'Deletes it, as another app would.', examples: ['the latest log event is deleted'] },
    ({ phone }) => phone.log.deleteLatest(),
  ),
  when(
    'the event log is cleared',
    { summary: 'Deletes every event.', examples: ['the event log is cleared'] },
    ({ phone }) => phone.log.clear(),
  ),
  check(
    'the event log is:',
    {
      summary: 'Waits for exactly these rows, newest first. Only the columns given are compared.',
      examples: [`the event log is:${MISSED_CALL}`],
    },
    ({ phone }, table: Table) => phone.log.expectExactly(table.raw()),
  ),
  check(
    'the event log includes:',
    {
      summary: 'The same, in any order, and there may be others.',
      examples: [`the event log includes:${MISSED_CALL}`],
    },
    ({ phone }, table: Table) => phone.log.expectToInclude(table.raw()),
  ),
  check(
    'there is/are {int} log event(s)',
    { summary: 'Waits for that many.', examples: ['there are 3 log events'] },
    ({ phone }, count: number) => phone.log.expectCount(count),
  ),
  check(
    'the event log is empty',
    { summary: 'Waits for no events.', examples: ['the event log is empty'] },
    ({ phone }) => phone.log.expectCount(0),
  ),
  ...(['missed', 'incoming', 'outgoing'] as const).map((list) =>
    check(
      `the recent ${list} call(s) is:/are:`,
      {
        summary: `Waits for the list of ${list} calls, which has the latest with each party, newest first.`,
        examples: [`the recent ${list} calls are:\n| number        |\n| +442079460001 |`],
      },
      ({ phone }, table: Table) => phone.log.expectRecent(list, table.raw()),
    ),
  ),
  check(
    'the event log has not changed',
    {
      summary: 'Compares with how the last step that changed it left it. It does not wait.',
      examples: ['the event log has not changed'],
    },
    ({ phone }) => phone.log.expectUnchanged(),
  ),
  check(
    'the event log matches {string}',
    {
      summary: 'Compares the whole log, as text, with the golden `snapshots/<device>/<name>.txt`. It does not wait.',
      examples: ['the event log matches "after-call"'],
    },
    (scenario, name: string) => scenario.matchText(name, scenario.phone.log.snapshot()),
  ),
  check(
    'the app received this/these log notification(s):',
    {
      summary: "Waits for apps' log observers to have been told exactly this, in this order.",
      examples: [
        `the app received these log notifications:
          | event       | number        |
          | event added | +442079460001 |`,
      ],
    },
    ({ phone }, table: Table) => phone.log.expectNotifications(table.raw()),
  ),
  check(
    'the app received no log notifications',
    { summary: 'None so far.', examples: ['the app received no log notifications'] },
    ({ phone }) => phone.log.expectNotifications([]),
  ),
]);
