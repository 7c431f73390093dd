// RCommServ, and the modules that give it ports.
import { declareExports, Handle, int32, textBuffer, valueStruct } from '../../abi/index.js';
import { foldCase } from '../../formats/unicode.js';
import { KErrNone, KErrNotFound, KErrTooBig } from '../../kernel/errors.js';
import { Session } from '../esock/sub-session.js';
import { tell } from '../etel/client.js';

export interface PortModule {
  readonly file: string;
  /** What its ports' names start with. */
  readonly name: string;
  readonly description: string;
  readonly lowUnit: number;
  readonly highUnit: number;
}

export const BLUETOOTH_PORTS = { file: 'BTCOMM', name: 'BTCOMM', description: 'Bluetooth', lowUnit: 0, highUnit: 63 };

const MODULES: readonly PortModule[] = [
  { file: 'ECUART', name: 'COMM', description: 'Built-in serial port', lowUnit: 0, highUnit: 0 },
  { file: 'IRCOMM', name: 'IrCOMM', description: 'Infrared', lowUnit: 0, highUnit: 0 },
  BLUETOOTH_PORTS,
];

export class PortSession extends Session {
  readonly modules = new Set<PortModule>();

  /** By the name of its ports, or of its file. */
  find(text: string): PortModule | undefined {
    return [...this.modules].find(({ name, file }) => [name, file].map(foldCase).includes(foldCase(text)));
  }
}

const { method, func, declarations } = declareExports({
  RCommServ: Handle,
  TSerialInfo: valueStruct({ description: textBuffer(48), name: textBuffer(16), lowUnit: int32, highUnit: int32 }),
});
export const serverExports = declarations;

func('StartC32()', () => KErrNone);

method('RCommServ::RCommServ()', (server) => void (server.handle = 0));
method('RCommServ::Version() const -> TVersion', () => ({ major: 1, minor: 0, build: 605 }));
method('RCommServ::Connect()', (server) => {
  server.open(new PortSession());
  return KErrNone;
});
method('RCommServ::LoadCommModule(TDesC16 const&)', (server, { text }) => {
  const module = MODULES.find(({ file }) => foldCase(file) === foldCase(text.replace(/\.csy$/i, '')));
  if (module) server.object(PortSession).modules.add(module);
  return module ? KErrNone : KErrNotFound;
});
method('RCommServ::UnloadCommModule(TDesC16 const&)', (server, { text }) => {
  const session = server.object(PortSession);
  const module = session.find(text);
  return module && session.modules.delete(module) ? KErrNone : KErrNotFound;
});

method('RCommServ::NumPorts(int&)', (server, count) => tell(count, server.object(PortSession).modules.size));
method('RCommServ::GetPortInfo(TDesC16 const&, TSerialInfo&)', (server, { text }, info) => {
  const module = server.object(PortSession).find(text);
  return module ? tell(info, module) : KErrNotFound;
});
method('RCommServ::GetPortInfo(int, TDes16&, TSerialInfo&)', (server, index, file, info) => {
  const module = [...server.object(PortSession).modules][index];
  if (module) file.setText(module.file);
  return module ? tell(info, module) : KErrTooBig;
});
