// Steps that deliver short messages and look at those that the phone holds and sends.
import { check, given, stepGroup, type Table, when } from './definition.js';

const ONE_MESSAGE = `
  | folder | number        | text         |
  | inbox  | +442079460001 | Lunch at one |`;

export const messageSteps = stepGroup('Short messages', [
  given(
    'this/these message(s):',
    {
      summary: 'Files the rows without logging them. [Calls and messages](calls-and-messages.md) lists the columns.',
      examples: [`these messages:${ONE_MESSAGE}`],
    },
    ({ phone }, table: Table) => phone.messages.add(table.raw()),
  ),
  when(
    'I receive an SMS from {string} saying {string}',
    {
      summary: 'It arrives unread in the inbox and is logged, and apps are told.',
      examples: ['I receive an SMS from "+442079460001" saying "Lunch at one"'],
    },
    ({ phone }, sender: string, text: string) => phone.messages.receive(sender, text),
  ),
  when(
    'I receive an SMS from {string} saying:',
    {
      summary: 'The same, for several lines.',
      examples: ['I receive an SMS from "+442079460001" saying:\n"""\nLunch at one\nBring the map\n"""'],
    },
    ({ phone }, sender: string, text: string) => phone.messages.receive(sender, text),
  ),
  check(
    'an SMS is sent to {string} saying {string}',
    {
      summary: 'Waits for one with exactly this text to have left the phone.',
      examples: ['an SMS is sent to "+442079460001" saying "On my way"'],
    },
    ({ phone }, to: string, text: string) => phone.messages.expectSent(to, text),
  ),
  check(
    'an SMS is sent to {string}',
    { summary: 'The same, with any text.', examples: ['an SMS is sent to "+442079460001"'] },
    ({ phone }, to: string) => phone.messages.expectSent(to),
  ),
  check(
    'the sent message(s) is:/are:',
    {
      summary: 'Waits for exactly these to have left the phone, oldest first.',
      examples: ['the sent messages are:\n| to            | text      |\n| +442079460001 | On my way |'],
    },
    ({ phone }, table: Table) => phone.messages.expectAllSent(table.raw()),
  ),
  check(
    'no SMS has been sent',
    { summary: 'None so far, and none is on its way. It does not wait.', examples: ['no SMS has been sent'] },
    ({ phone }) => phone.messages.expectNoneSent(),
  ),
  check(
    'the messages are:',
    {
      summary:
        "Waits for exactly these rows in the phone's folders, in any order. Only the columns given are compared.",
      examples: [`the messages are:${ONE_MESSAGE}`],
    },
    ({ phone }, table: Table) => phone.messages.expectExactly(table.raw()),
  ),
  check(
    'the messages include:',
    { summary: 'The same, and there may be others.', examples: [`the messages include:${ONE_MESSAGE}`] },
    ({ phone }, table: Table) => phone.messages.expectToInclude(table.raw()),
  ),
  check(
    'there are no messages',
    { summary: 'Waits for every folder to be empty.', examples: ['there are no messages'] },
    ({ phone }) => phone.messages.expectExactly([]),
  ),
]);
