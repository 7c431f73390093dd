// CApaCommandLine as one string: the program, a letter for the command joined to the document, and the tail end.
import { declareExports, type Descriptor, type Guest, type Task, trap } from '../../../abi/index.js';
import { CommandLine } from '../command-line.js';
import { Command } from '../launch.js';

/** By TApaCommand. */
const LETTERS = 'OCRBVW';
/** Each name is in quotes if it has a space. */
const FULL_LINE = /^\s*(?:"([^"]*)"|(\S*))(?: (\S)(?:"([^"]*)"|(\S*))(?: (.*))?)?/s;

function quoted(name: string): string {
  return name.includes(' ') ? `"${name}"` : name;
}

function fullLineOf(line: CommandLine): string {
  const { command, document, tailEnd } = line.launch;
  const parts = [quoted(line.get('ExecutableName')), (LETTERS[command] ?? 'R') + quoted(document), tailEnd];
  return parts.join(' ').trimEnd();
}

function parseL(line: CommandLine, text: string): CommandLine {
  const [, quotedProgram, program, letter = 'R', quotedDocument, document = '', tailEnd = ''] = FULL_LINE.exec(text)!;
  line.setL('ExecutableName', quotedProgram ?? program);
  line.setL('DocumentName', quotedDocument ?? document);
  line.setL('TailEnd', tailEnd);
  return Object.assign(line, { command: LETTERS.includes(letter) ? LETTERS.indexOf(letter) : Command.Run });
}

/** The string is the command line's from here on. */
function* adopt(line: CommandLine, buffer: Descriptor | null, guest: Guest): Task {
  yield* trap(guest, () => void parseL(line, buffer?.text ?? ''));
  guest.heap.free(buffer?.address ?? 0);
}

const { method, func, inert, declarations } = declareExports({ CApaCommandLine: CommandLine });
export const commandLineExports = declarations;

func('CApaCommandLine::NewLC(TDesC16 const&)', ({ text }, guest) => parseL(CommandLine.createLC(guest), text));
func('CApaCommandLine::NewL(TDesC16 const&)', ({ text }, guest) =>
  guest.cleanup.popped(parseL(CommandLine.createLC(guest), text)),
);
method('CApaCommandLine::SetFullCommandLineL(TDesC16 const&)', (line, { text }) => void parseL(line, text));
method('CApaCommandLine::SetFullCommandLine(HBufC16*)', adopt);

method('CApaCommandLine::FullCommandLine() const -> TPtrC16', function* (line, guest) {
  const text = fullLineOf(line);
  if (text !== line.get('FullCommandLine')) yield* trap(guest, () => line.setL('FullCommandLine', text));
  return line.span('FullCommandLine');
});

// Each part has a buffer of its own, which is as long as it needs to be.
inert('CApaCommandLine::SetReserveLengthL(int)');
