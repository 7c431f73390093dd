// EikDll: starting programs and documents.
import { declareExports, type Guest } from '../../../abi/index.js';
import type { Process } from '../../../kernel/process.js';
import { handlerOf, typeOfFile } from '../../apgrfx/application-list.js';
import { CommandLine } from '../../apparc/command-line.js';
import { Command, startApplicationL, startExecutableL } from '../../apparc/launch.js';

function threadIdOf({ mainThread }: Process): bigint {
  return BigInt(mainThread?.id ?? 0);
}

function startAppL(line: CommandLine, guest: Guest): bigint {
  return threadIdOf(startExecutableL(guest, line.get('ExecutableName'), line.launch));
}

const { method, func, declarations } = declareExports({ CApaCommandLine: CommandLine });
export const launchExports = declarations;

func('EikDll::StartExeL(TDesC16 const&) -> TThreadId', ({ text }, guest) =>
  threadIdOf(startExecutableL(guest, text, {})),
);
func('EikDll::StartAppL(CApaCommandLine const&) -> TThreadId', startAppL);
method('CEikonEnv::StartAppL(CApaCommandLine const&) -> TThreadId', (_env, line, guest) => startAppL(line, guest));

func('EikDll::StartDocL(TDesC16 const&)', ({ text }, guest) => {
  startApplicationL(guest, handlerOf(guest, typeOfFile(guest, text)), { command: Command.Open, document: text });
});
