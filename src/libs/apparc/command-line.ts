// CApaCommandLine: what an application is asked to do when it starts.
import {
  CBase,
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  type Guest,
  Handle,
  HostState,
  int32,
  newHeapDescriptorL,
  type Span,
  trap,
  uint32,
} from '../../abi/index.js';
import { KErrNoMemory } from '../../kernel/errors.js';
import { Process } from '../../kernel/process.js';
import { createTrapCleanup } from '../euser/cleanup.js';
import { Command, type Launch, launchOf } from './launch.js';

const TEXTS = { DocumentName: Des16, ExecutableName: Des16, TailEnd: Des8, OpaqueData: Des8, FullCommandLine: Des16 };
type TextName = keyof typeof TEXTS;

/** They are on the guest's heap, because callers get pointers into them. */
const texts = new HostState<Map<TextName, Descriptor>>('CApaCommandLine');

export class CommandLine extends CBase.extend('CApaCommandLine', {
  command: ['iCommand', int32],
  server: ['iServerDifferentiator', uint32],
  screen: ['iDefaultScreenNumber', int32],
  parentGroup: ['iParentWindowGroupID', int32],
}) {
  static createLC(guest: Guest): CommandLine {
    const line = Object.assign(guest.createL(CommandLine), { command: Command.Run, screen: -1 });
    texts.set(line, new Map());
    return guest.cleanup.push(line);
  }

  /** That of the calling process. */
  static currentLC(guest: Guest): CommandLine {
    const { command, document, tailEnd, opaqueData } = launchOf(guest.process).value;
    const line = Object.assign(CommandLine.createLC(guest), { command });
    line.setL('ExecutableName', guest.process.identity.path);
    line.setL('DocumentName', document);
    line.setL('TailEnd', tailEnd);
    line.setL('OpaqueData', opaqueData);
    return line;
  }

  get launch(): Launch {
    const { command } = this;
    return {
      command,
      document: this.get('DocumentName'),
      tailEnd: this.get('TailEnd'),
      opaqueData: this.get('OpaqueData'),
    };
  }

  get(name: TextName): string {
    return texts.of(this).get(name)?.text ?? '';
  }

  span(name: TextName): Span {
    const { pointer = 0, length = 0 } = texts.of(this).get(name) ?? {};
    return { pointer, length };
  }

  setL(name: TextName, text: string): void {
    const held = texts.of(this);
    const previous = held.get(name);
    if (text === '') held.delete(name);
    else held.set(name, newHeapDescriptorL(this.guest, TEXTS[name], text));
    this.guest.heap.free(previous?.address ?? 0);
  }
}

const { method, func, declarations } = declareExports({ CApaCommandLine: CommandLine });
export const commandLineExports = declarations;

func('CApaCommandLine::NewLC()', CommandLine.createLC);
func('CApaCommandLine::NewL()', (guest) => guest.cleanup.popped(CommandLine.createLC(guest)));

method('CApaCommandLine::~CApaCommandLine()', (line, guest) => {
  for (const { address } of texts.of(line).values()) guest.heap.free(address);
});

func('CApaCommandLine::GetCommandLineFromProcessEnvironment(CApaCommandLine*&)', function* (result, guest) {
  // It is called before the program has a cleanup stack.
  const own = guest.cleanupStack ? null : createTrapCleanup(guest);
  result.value = 0;
  const code = guest.cleanupStack
    ? yield* trap(guest, () => void (result.value = guest.cleanup.popped(CommandLine.currentLC(guest)).address))
    : KErrNoMemory;
  yield* guest.delete(own);
  return code;
});

for (const name of ['DocumentName', 'ExecutableName'] as const) {
  method(`CApaCommandLine::${name}() const -> TPtrC16`, (line) => line.span(name));
  method(`CApaCommandLine::Set${name}L(TDesC16 const&)`, (line, { text }) => line.setL(name, text));
}

for (const name of ['TailEnd', 'OpaqueData'] as const) {
  method(`CApaCommandLine::${name}() const -> TPtrC8`, (line) => line.span(name));
  method(`CApaCommandLine::Set${name}L(TDesC8 const&)`, (line, { text }) => line.setL(name, text));
}

method('CApaCommandLine::Command() const', (line) => line.command);
method('CApaCommandLine::SetCommandL(TApaCommand)', (line, command) => void (line.command = command));
method('CApaCommandLine::ServerRequired() const', (line) => line.server);
method('CApaCommandLine::SetServerRequiredL(unsigned int)', (line, server) => void (line.server = server));
method('CApaCommandLine::SetServerNotRequiredL()', (line) => void (line.server = 0));
method('CApaCommandLine::DefaultScreen() const', (line) => Math.max(0, line.screen));
method('CApaCommandLine::IsDefaultScreenSet() const', (line) => line.screen >= 0);
method('CApaCommandLine::SetDefaultScreenL(int)', (line, screen) => void (line.screen = screen));
method('CApaCommandLine::ParentWindowGroupID() const', (line) => line.parentGroup);
method('CApaCommandLine::SetParentWindowGroupID(int)', (line, id) => void (line.parentGroup = id));

method('CApaCommandLine::SetProcessEnvironmentL(RProcess&) const', (line, process) => {
  launchOf(process.as(Handle).object(Process)).value = line.launch;
});
