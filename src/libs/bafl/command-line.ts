// CCommandLineArguments: the process's command line, split into words.
import { CBase, declareExports, Des16, HostState, newHeapDescriptorL, uint32, cbasePanic } from '../../abi/index.js';
import type { Guest, Span } from '../../abi/index.js';

const EArrayIndexOutOfRange = 21;

class Arguments extends CBase.extend('CCommandLineArguments', { cell: ['iCommandLine', uint32] }) {}

const spansOf = new HostState<Span[]>('CCommandLineArguments');

/** Quotes hold a word together, and two of them inside stand for one. */
export function splitCommandLine(line: string): string[] {
  return [...line.matchAll(/"((?:[^"]|"")*)"?|[^ ]+/g)].map(([word, quoted]) => quoted?.replaceAll('""', '"') ?? word);
}

const { method, func, declarations } = declareExports({ CCommandLineArguments: Arguments });
export const commandLineExports = declarations;

function newLC(guest: Guest): Arguments {
  const { identity, commandLine } = guest.process;
  const words = [identity.path, ...splitCommandLine(commandLine)];
  const created = guest.cleanup.push(guest.createL(Arguments));
  const buffer = newHeapDescriptorL(guest, Des16, words.join(''));
  created.cell = buffer.address;
  spansOf.set(
    created,
    words.map(({ length }, index) => ({ pointer: buffer.pointer + words.slice(0, index).join('').length * 2, length })),
  );
  return created;
}

func('CCommandLineArguments::NewLC()', newLC);
func('CCommandLineArguments::NewL()', (guest: Guest) => guest.cleanup.popped(newLC(guest)));
method('CCommandLineArguments::~CCommandLineArguments()', (list: Arguments, guest: Guest) =>
  guest.heap.free(list.cell),
);
method('CCommandLineArguments::Count() const', (list: Arguments) => spansOf.of(list).length);
method('CCommandLineArguments::Arg(int) const -> TPtrC16', (list: Arguments, index: number) => {
  const span: Span | undefined = spansOf.of(list)[Math.max(0, index)];
  if (!span) throw cbasePanic(EArrayIndexOutOfRange, `there is no argument ${index}`);
  return span;
});
