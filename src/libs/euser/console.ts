// Console, CConsoleBase, and the text console that Console::NewL gives.
import {
  CBase,
  declareExports,
  type Descriptor,
  type Guest,
  HostState,
  RequestStatus,
  type Task,
  TPoint,
  type VarArgs,
  waitForHost,
} from '../../abi/index.js';
import type { Point, Size } from '../../graphics/geometry.js';
import { KErrNone } from '../../kernel/errors.js';
import { noExtension } from './base.js';
import type { ConsoleWindow } from './console-window.js';
import { formatText } from './text/format-directives.js';

const MAX_PRINTF_LENGTH = 0x100;

export class ConsoleBase extends CBase.extend('CConsoleBase') {
  write(text: string): Task<number> {
    return this.callVirtual('Write', text);
  }

  cursor(): Task<Point> {
    return this.callVirtualFor(TPoint, 'CursorPos');
  }

  *getKey(): Task<number> {
    const status = this.guest.temporaryObject(RequestStatus);
    yield* this.callVirtual('Read', status);
    yield* this.guest.waitForRequest(status);
    return yield* this.callVirtual('KeyCode');
  }
}

const windows = new HostState<{ window: ConsoleWindow; handle: number }>('console');

class TextConsole extends ConsoleBase.extendPrivately('euser', 'CTextConsole') {
  get window(): ConsoleWindow {
    return windows.of(this).window;
  }
}

/** `Console::NewL`. The console always fills the screen, as on a phone. */
export function* newConsoleL(guest: Guest, title: string): Task<ConsoleBase> {
  // Programs without a console do not pay for loading the widgets.
  const { ConsoleWindow } = yield* waitForHost(import('./console-window.js'));
  const console = guest.createL(TextConsole);
  const window = new ConsoleWindow(guest.kernel, title);
  windows.set(console, { window, handle: guest.thread.openHandle(window) });
  return console;
}

const { method, func, declarations } = declareExports({ CConsoleBase: ConsoleBase, CTextConsole: TextConsole });
export const consoleExports = declarations;

func('Console::NewL(TDesC16 const&, TSize)', (title: Descriptor, _size: Size, guest: Guest) =>
  newConsoleL(guest, title.text),
);

method('CConsoleBase::CConsoleBase()', () => {});
method('CConsoleBase::~CConsoleBase()', () => {});
method('CConsoleBase::Extension_(unsigned int, void*&, void*)', noExtension);
method('CColorConsoleBase::Extension_(unsigned int, void*&, void*)', noExtension);
method('CConsoleBase::Getch()', (console: ConsoleBase) => console.getKey());
method('CConsoleBase::SetPos(int, int)', (console: ConsoleBase, x: number, y: number) =>
  console.callVirtual('SetCursorPosAbs', { x, y }),
);

method(
  'CConsoleBase::Printf(TRefByValue<TDesC16 const>, ...)',
  (console: ConsoleBase, format: Descriptor, values: VarArgs) =>
    console.write(formatText(format.text, values, 2).slice(0, MAX_PRINTF_LENGTH)),
);

method('CConsoleBase::SetPos(int)', function* (console: ConsoleBase, x: number) {
  yield* console.callVirtual('SetCursorPosAbs', { ...(yield* console.cursor()), x });
});

for (const [name, axis] of [
  ['WhereX', 'x'],
  ['WhereY', 'y'],
] as const) {
  method(`CConsoleBase::${name}() const`, function* (console: ConsoleBase) {
    return (yield* console.cursor())[axis];
  });
}

method('CTextConsole::~CTextConsole()', (console: TextConsole, guest: Guest) =>
  guest.thread.closeHandle(windows.of(console).handle),
);
method('CTextConsole::Write(TDesC16 const&)', ({ window, guest }: TextConsole, { text }: Descriptor) => {
  window.write(text);
  guest.charge(text.length * 4);
});
method('CTextConsole::Read(TRequestStatus&)', ({ window }: TextConsole, status: RequestStatus) =>
  window.read(status.begin()),
);
method('CTextConsole::ReadCancel()', ({ window }: TextConsole) => window.cancelRead());
method('CTextConsole::KeyCode() const', ({ window }: TextConsole) => window.lastKey?.code ?? 0);
method('CTextConsole::KeyModifiers() const', ({ window }: TextConsole) => window.lastKey?.modifiers ?? 0);
method('CTextConsole::CursorPos() const -> TPoint', ({ window }: TextConsole) => window.screen.cursor);
method('CTextConsole::ScreenSize() const -> TSize', ({ window }: TextConsole) => window.screen.size);
method(
  'CTextConsole::SetCursorPosAbs(TPoint const&)',
  ({ window }: TextConsole, point: Point) => void (window.edit().cursor = point),
);
method(
  'CTextConsole::SetCursorHeight(int)',
  ({ window }: TextConsole, percent: number) => void (window.edit().cursorVisible = percent > 0),
);
method(
  'CTextConsole::SetTitle(TDesC16 const&)',
  ({ window }: TextConsole, title: Descriptor) => void (window.edit().title = title.text),
);
method('CTextConsole::ClearScreen()', ({ window }: TextConsole) => window.edit().clear());
method('CTextConsole::ClearToEndOfLine()', ({ window }: TextConsole) => window.edit().clearToEndOfLine());

method('CTextConsole::SetCursorPosRel(TPoint const&)', ({ window }: TextConsole, by: Point) => {
  const { x, y } = window.screen.cursor;
  window.edit().cursor = { x: x + by.x, y: y + by.y };
});

method('CTextConsole::Create(TDesC16 const&, TSize)', ({ window }: TextConsole, title: Descriptor) => {
  window.edit().title = title.text;
  return KErrNone;
});
