// RDebug: lines for the phone's debug port.
import { declareExports, type Descriptor, type Guest, readZeroTerminated, type VarArgs } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { formatText } from './text/format-directives.js';

const { func, declarations } = declareExports();
export const debugExports = declarations;

const MAX_LINE_LENGTH = 0x100;

function print(guest: Guest, text: string): number {
  // A phone needs this much of the caller's stack for the line, and what earlier calls left there does not survive.
  guest.stackAlloc(MAX_LINE_LENGTH * 2);
  guest.kernel.debugLog.push(text.slice(0, MAX_LINE_LENGTH).replace(/[\r\n]+$/, ''));
  return KErrNone;
}

func('RDebug::Print(TRefByValue<TDesC16 const>, ...)', (format: Descriptor, values: VarArgs, guest: Guest) =>
  print(guest, formatText(format.text, values, 2)),
);
func('RDebug::Printf(char const*, ...)', (format: number, values: VarArgs, guest: Guest) =>
  print(guest, formatText(readZeroTerminated(guest, format, 1), values, 1)),
);
func('RDebug::RawPrint(TDesC16 const&)', (text: Descriptor, guest: Guest) => print(guest, text.text));
func('RDebug::RawPrint(TDesC8 const&)', (text: Descriptor, guest: Guest) => print(guest, text.text));
