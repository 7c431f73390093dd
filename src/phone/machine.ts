// Wires a CPU, a kernel and the system libraries into one phone. Services appear when something first asks for them.
import { describeImport, type ImportStatus } from '../abi/imports.js';
import { Runtime } from '../abi/runtime.js';
import type { Cpu, EngineName } from '../cpu/cpu.js';
import { createCpu } from '../cpu/create-cpu.js';
import { Memory } from '../cpu/memory.js';
import { InputError } from '../formats/input-error.js';
import { type ExportLists, exportListsOf } from '../formats/ordinal-table.js';
import { Kernel } from '../kernel/kernel.js';
import { LoadError } from '../kernel/loader.js';
import type { Process } from '../kernel/process.js';
import { librariesOf } from '../libs/index.js';
import { executableFinderOf } from '../services/files/executables.js';
import { fileSystemOf } from '../services/files/instance.js';
import type { DeviceProfile } from './devices.js';

/** CPUs of disposed phones, by core and engine. Reusing one keeps its memory and its translated code. */
const spareCpus = new Map<string, Cpu[]>();

export class Machine {
  readonly kernel: Kernel;
  readonly runtime: Runtime;
  /** Where the CPU goes when this phone is disposed. */
  private spares?: Cpu[];

  constructor(
    readonly device: DeviceProfile,
    engine?: EngineName,
  ) {
    const key = `${device.core} ${engine}`;
    this.spares = spareCpus.get(key) ?? [];
    spareCpus.set(key, this.spares);
    const kernel = new Kernel(this.spares.pop() ?? createCpu(new Memory(), { core: device.core, engine }), device);
    this.kernel = kernel;
    this.runtime = new Runtime(kernel, librariesOf(exportListsOf(device.platform.symbian)), executableFinderOf(kernel));
  }

  /** Loads the executable at this phone path and makes it ready. It runs when the kernel next does. */
  start(path: string, commandLine = ''): Process {
    try {
      const process = this.runtime.createProcess(
        { path, bytes: fileSystemOf(this.kernel).readFile(path) },
        commandLine,
      );
      process.mainThread!.resume();
      return process;
    } catch (error) {
      throw error instanceof LoadError ? new InputError(error.message) : error;
    }
  }

  /** Nothing of the kernel, its clock included, may be used afterwards. */
  dispose(): void {
    if (!this.spares) return;
    this.kernel.dispose();
    this.spares.push(this.kernel.cpu);
    this.spares = undefined;
  }
}

export function systemImportStatus(
  lists: ExportLists,
  dll: string,
  ordinal: number,
): Promise<{ name: string; status: ImportStatus }> {
  return describeImport(lists, librariesOf(lists), dll, ordinal);
}
