// Backtraces: guest frames by the images' unwind tables, with the system functions in between them by name.
import { LR, PC, SP } from '../cpu/cpu.js';
import { MemoryFault } from '../cpu/memory.js';
import type { StackFrame } from '../kernel/backtrace.js';
import type { SystemFunction } from './binding.js';
import { likelyCallers } from './eka1/callers.js';
import { findUnwindEntry } from './exceptions/unwind-table.js';
import { unwindFrame } from './exceptions/unwind-instructions.js';
import type { Guest } from './guest.js';

const MAX_FRAMES = 64;

/** A call from the guest into the host that has not returned. */
export interface HostFrame {
  /** A thread's own start has none. */
  readonly target?: SystemFunction;
  /** SP and LR as the call left them. */
  readonly stack: number;
  readonly returnAddress: number;
}

function guestFrame(guest: Guest, address: number): StackFrame {
  const image = guest.process.imageAt(address);
  const linkAddress = image ? address - image.code.start + image.header.codeBase : address;
  return { kind: 'guest', module: image?.name ?? '', address, linkAddress };
}

/** False if the frame's caller cannot be found. */
function stepOut(guest: Guest, registers: Uint32Array, address: number): boolean {
  const [stack, counter] = [registers[SP], registers[PC]];
  try {
    const entry = findUnwindEntry(guest, address);
    if (!entry || !unwindFrame(guest.memory, entry, registers)) return false;
  } catch (thrown) {
    if (thrown instanceof MemoryFault) return false;
    throw thrown;
  }
  const isCaller =
    guest.process.imageAt(registers[PC]) !== undefined || registers[PC] === guest.runtime.area.returnAddress;
  return isCaller && (registers[SP] !== stack || registers[PC] !== counter);
}

export function walkStack(guest: Guest, hostFrames: readonly HostFrame[], startsInHost: boolean): StackFrame[] {
  const { area } = guest.runtime;
  const trace: StackFrame[] = [];
  let registers = Uint32Array.from(guest.registers.subarray(0, 16));
  let depth = hostFrames.length;
  let inHost = startsInHost;
  let isInnermost = !startsInHost;
  while (trace.length < MAX_FRAMES) {
    if (inHost || registers[PC] === area.returnAddress) {
      const { target, stack, returnAddress } = hostFrames[--depth];
      if (!target) break;
      trace.push({ kind: 'system', module: `${target.dll}.dll`, name: target.name || `ordinal ${target.ordinal}` });
      registers[SP] = stack;
      registers[PC] = returnAddress;
      inHost = false;
    } else {
      // A return address may already be in the next function, so step back into the call.
      const address = (registers[PC] & ~1) - (isInnermost ? 0 : 2);
      if (!area.stubAt(address)) trace.push(guestFrame(guest, address >>> 0));
      if (guest.abi === 'eka1') {
        const end = depth > 1 ? hostFrames[depth - 1].stack : guest.thread.stack.start + guest.thread.stack.size;
        const leafCaller = isInnermost ? [registers[LR]] : [];
        const callers = likelyCallers(guest, leafCaller, registers[SP], end >>> 0);
        trace.push(...callers.slice(0, MAX_FRAMES).map((caller) => guestFrame(guest, caller)));
        [inHost, isInnermost] = [true, false];
        continue;
      }
      const before = registers.slice();
      inHost = !stepOut(guest, registers, address);
      if (inHost && isInnermost) {
        // A leaf, a prologue or a wild jump: LR is the best guess at the caller.
        registers = before;
        registers[PC] = registers[LR];
        inHost = false;
      }
    }
    isInnermost = false;
  }
  return trace;
}
