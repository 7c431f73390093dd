// For specs: runs a generator as the main thread of a process, calling system functions through their real ordinals.
import { appendArgument } from '../abi/call-arguments.js';
import type { CallArgument } from '../abi/guest-object.js';
import { type Guest, type Task, trap } from '../abi/index.js';
import { Runtime } from '../abi/runtime.js';
import type { CoreName, Cpu } from '../cpu/cpu.js';
import { createCpu } from '../cpu/create-cpu.js';
import { Memory } from '../cpu/memory.js';
import { parseSignature } from '../formats/cpp-signature.js';
import { type ExportLists, exportListsOf, type OrdinalEntry, ordinalTable } from '../formats/ordinal-table.js';
import type { Hardware } from '../kernel/hardware.js';
import { Kernel } from '../kernel/kernel.js';
import { EPriorityForeground } from '../kernel/priorities.js';
import { Process } from '../kernel/process.js';
import { ALL_CAPABILITIES } from '../kernel/security.js';
import { executableFinderOf } from '../services/files/executables.js';
import { createTrapCleanup } from './euser/cleanup.js';
import { librariesOf } from './index.js';

const HARDWARE: Hardware = {
  name: 'Test phone',
  screen: { width: 240, height: 320 },
  dotsPerInch: 167,
  clockHz: 220_000_000,
  machineUid: 0x200005fb,
  platform: {
    name: 'S60 3rd Edition',
    symbian: { major: 9, minor: 1 },
    series60: { major: 3, minor: 0 },
    uids: [0x101f7961],
  },
  keyboard: 'keypad',
  touch: false,
};

/** For `runGuest`: a phone with the GCC 2.9 ABI and the ordinals of Symbian 7.0s. */
export const ON_EKA1: TestGuestOptions = {
  hardware: {
    screen: { width: 176, height: 208 },
    platform: {
      name: 'Series 60 2nd Edition',
      symbian: { major: 7, minor: 0 },
      series60: { major: 2, minor: 0 },
      uids: [0x101f6f88, 0x101f7960],
    },
    cameras: [{ width: 640, height: 480 }],
  },
};

const STACK_SIZE = 0x1_0000;
const HEAP_SIZE = 0x100_0000;
const ONE_DAY = 86_400_000_000;

const cpus = new Map<CoreName, Cpu>();
const exportsByLists = new Map<ExportLists, Map<string, Export>>();

interface Export {
  readonly dll: string;
  readonly entry: OrdinalEntry;
}

function exportsByName(lists: ExportLists): Map<string, Export> {
  return new Map(
    librariesOf(lists).names.flatMap((dll) =>
      (ordinalTable(lists, dll)?.entries() ?? [])
        // The complete-object constructor and destructor, not the one that also frees.
        .filter(({ symbol }) => !symbol.endsWith('D0Ev'))
        .map((entry) => [entry.name, { dll, entry }] as const),
    ),
  );
}

function findExport({ kernel }: Guest, name: string): Export {
  const lists = exportListsOf(kernel.hardware.platform.symbian);
  const exported = exportsByLists.get(lists) ?? exportsByName(lists);
  exportsByLists.set(lists, exported);
  const found = exported.get(name) ?? exported.get(name.slice(0, name.indexOf('(')));
  if (!found) throw new Error(`No library exports ${name}`);
  return found;
}

/**
 * Calls an export and returns r0. Values beyond the signature's parameters come first: the place for a result, then
 * `this`. A variadic function takes its further arguments as one array of words.
 */
export type CallExport = (signature: string, ...values: CallArgument[]) => Task<number>;

export function exportCaller(guest: Guest): CallExport {
  return (signature, ...values) => {
    const { dll, entry } = findExport(guest, signature);
    const { parameters } = parseSignature(signature);
    const hidden = values.length - parameters.length;
    const words: number[] = [];
    values.forEach((value, index) => {
      const parameter = (parameters[index - hidden] ?? 'void*').replace(/^TRefByValue<(.*)>$/, '$1&');
      if (Array.isArray(value)) words.push(...value);
      else appendArgument(guest, words, parameter, value);
    });
    return guest.call(guest.runtime.systemExport(dll, entry.ordinal), ...words);
  };
}

export interface TestGuestOptions {
  readonly capabilities?: number;
  readonly secureId?: number;
  readonly hardware?: Partial<Hardware>;
  readonly core?: CoreName;
}

/** Rejects with `USER 11: ...`, `Leave -4` or `Unimplemented: ...` if that is how `body` ends. It runs inside a TRAP. */
export async function runGuest<Result>(
  body: (guest: Guest, call: CallExport) => Task<Result>,
  { capabilities = ALL_CAPABILITIES, secureId = 0xe000_0001, hardware, core = 'ARM926' }: TestGuestOptions = {},
): Promise<Result> {
  if (!cpus.has(core)) cpus.set(core, createCpu(new Memory(), { core }));
  const kernel = new Kernel(cpus.get(core)!, { ...HARDWARE, ...hardware });
  const runtime = new Runtime(
    kernel,
    librariesOf(exportListsOf(kernel.hardware.platform.symbian)),
    executableFinderOf(kernel),
  );
  const identity = {
    path: 'C:\\sys\\bin\\test.exe',
    uids: [0x1000007a, 0, secureId] as const,
    secureId,
    vendorId: 0,
    capabilities,
    priority: EPriorityForeground,
  };
  const process = new Process(kernel, identity, '');
  let result: Result;
  const thread = runtime.createHostThread(process, 'Main', STACK_SIZE, function* (guest) {
    guest.thread.heap = process.createHeap(HEAP_SIZE);
    createTrapCleanup(guest);
    const code = yield* trap(guest, function* () {
      result = yield* body(guest, exportCaller(guest));
      // What the body leaves on the cleanup stack is not its spec's concern.
      yield* guest.exit(0);
    });
    return code;
  })!;
  try {
    thread.resume();
    await kernel.advance(ONE_DAY, () => thread.exit !== undefined);
  } catch (error) {
    throw (error as Error).cause ?? error;
  } finally {
    kernel.dispose();
  }
  const { exit } = thread;
  if (!exit) throw new Error(`The thread never ended; it waits for ${thread.waitingFor}`);
  if (exit.type === 'panic') throw new Error(`${exit.category} ${exit.reason}: ${exit.detail}`);
  if (exit.type === 'unimplemented') throw new Error(`Unimplemented: ${exit.detail}`);
  if (exit.reason !== 0) throw new Error(`Leave ${exit.reason}`);
  return result!;
}
