// Joins one phone's kernel to the system libraries, and starts processes and threads the way their code expects.
import { SP } from '../cpu/cpu.js';
import { type AbiName, abiOf, type ExportLists, exportListsOf, isNewerExport } from '../formats/ordinal-table.js';
import { KErrNoMemory } from '../kernel/errors.js';
import type { Kernel } from '../kernel/kernel.js';
import { type ExecutableFile, type ImportSource, Loader, LoadError } from '../kernel/loader.js';
import type { Process } from '../kernel/process.js';
import type { Thread } from '../kernel/thread.js';
import { APP_RUN, enterOldExecutable } from './eka1/thread-start.js';
import { GuestProgram } from './guest-program.js';
import { Guest } from './guest.js';
import { classifyImport } from './imports.js';
import { type Layouts, layoutsFor } from './layouts.js';
import type { Libraries } from './libraries.js';
import { SystemArea } from './system-area.js';
import { SystemClasses } from './system-classes.js';
import type { Task } from './task.js';
import { ThreadCreateInfo, type ThreadStart } from './thread-create-info.js';

const KModuleEntryReasonProcessInit = 0;
const KModuleEntryReasonThreadInit = 1;
const ENTRY_REASON_REGISTER = 4;

/** Every thread starts at its executable's entry point, whose code sets up the heap and then calls its function. */
function* enterExecutable(guest: Guest, start: ThreadStart): Task<number> {
  const info = guest.temporaryObject(ThreadCreateInfo);
  info.describe(start);
  const isFirst = guest.thread === guest.process.mainThread;
  guest.registers[ENTRY_REASON_REGISTER] = isFirst ? KModuleEntryReasonProcessInit : KModuleEntryReasonThreadInit;
  guest.registers[SP] = info.address;
  yield* guest.enter(guest.process.images[0].entryPoint);
  return guest.registers[0];
}

export class Runtime {
  readonly exportLists: ExportLists;
  readonly abi: AbiName;
  readonly layouts: Layouts;
  readonly area: SystemArea;
  readonly classes: SystemClasses;
  readonly loader: Loader;

  constructor(
    readonly kernel: Kernel,
    readonly libraries: Libraries,
    /** Finds an EXE or DLL on the phone's drives, by path or by bare name. */
    readonly findExecutable: ImportSource['findExecutable'],
  ) {
    this.exportLists = exportListsOf(kernel.hardware.platform.symbian);
    this.abi = abiOf(this.exportLists);
    this.layouts = layoutsFor(this.abi);
    this.area = new SystemArea(kernel);
    this.classes = new SystemClasses(kernel.memory, this.layouts, this.area);
    this.loader = new Loader(kernel, {
      abi: this.abi,
      findExecutable,
      systemExport: (dll, ordinal) =>
        isNewerExport(this.exportLists, dll, ordinal) ? 0 : this.systemExport(dll, ordinal),
    });
  }

  systemExport(dll: string, ordinal: number): number {
    const imported = classifyImport(this.exportLists, dll, ordinal);
    switch (imported.kind) {
      case 'function':
        return this.area.stubFor(imported.target);
      case 'vtable':
        return this.classes.vtableAddress(imported.className, dll);
      case 'typeinfo':
        return this.classes.typeInfoAddress(imported.className, imported.mangledName);
    }
  }

  /** The address of a system function, for the guest to call later. */
  functionAddress(dll: string, name: string): number {
    return this.area.stubFor({ dll, name });
  }

  /** Loads a program. Its main thread is suspended. Throws a `LoadError`. */
  createProcess(file: ExecutableFile, commandLine: string, leastStackSize = 0): Process {
    const process = this.loader.createProcess(file, commandLine);
    const { header } = process.images[0];
    const { stackSize, heapSizeMin, heapSizeMax } = header.isDll ? APP_RUN : header;
    if (!this.createThread(process, 'Main', Math.max(stackSize, leastStackSize), { heapSizeMin, heapSizeMax })) {
      process.end({ type: 'kill', reason: KErrNoMemory });
      throw new LoadError(KErrNoMemory, `${file.path}: there is no room for its stack of ${stackSize} bytes`);
    }
    return process;
  }

  /** A suspended thread of guest code. Undefined if there is no room for its stack. */
  createThread(process: Process, name: string, stackSize: number, start: ThreadStart): Thread | undefined {
    const enter = this.abi === 'eka1' ? enterOldExecutable : enterExecutable;
    return this.createHostThread(process, name, stackSize, (guest) => enter(guest, start));
  }

  /** A suspended thread that starts in host code. It ends with the reason that `main` returns. */
  createHostThread(
    process: Process,
    name: string,
    stackSize: number,
    main: (guest: Guest) => Task<number>,
  ): Thread | undefined {
    return process.createThread(name, stackSize, (thread) => new GuestProgram(new Guest(this, thread), main));
  }
}
