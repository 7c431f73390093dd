import { expect, it } from 'vitest';
import { ON_EKA1, runGuest } from '../../test-guest.js';
import { CommandLine } from '../command-line.js';
import { Command } from '../launch.js';

it.each([
  ['a.app R', { program: 'a.app', command: Command.Run, document: '', tailEnd: '' }],
  [
    '"C:\\My apps\\a.app" O"My notes" -v 2',
    { program: 'C:\\My apps\\a.app', command: Command.Open, document: 'My notes', tailEnd: '-v 2' },
  ],
  ['a.app B quiet', { program: 'a.app', command: Command.Background, document: '', tailEnd: 'quiet' }],
])('reads the command line %s, and writes it again', (text, expected) =>
  runGuest(function* (guest, call) {
    const line = new CommandLine(guest, yield* call('CApaCommandLine::NewL(TDesC16 const&)', text));
    expect({ program: line.get('ExecutableName'), ...line.launch }).toMatchObject(expected);
    yield* call('CApaCommandLine::FullCommandLine() const', line);
    expect(line.get('FullCommandLine')).toBe(text);
  }, ON_EKA1),
);
