// Chooses the blocks of one WebAssembly function: those that have run and that its entry reaches, with small callees.
import type { Block } from '../block.js';
import { LR, PC, SP } from '../cpu.js';
import { ALWAYS } from '../decoder/instruction.js';

const MAX_INSTRUCTIONS = 700;
const MAX_INLINED_INSTRUCTIONS = 48;
/** An indirect call that has been seen to reach more functions than this is not specialised. */
const MAX_KNOWN_CALLEES = 8;
const NOT_INLINED = 0;

export interface Edge {
  readonly location: number;
  /** Missing when the edge leaves the region. */
  node?: Node;
}

export interface Node {
  readonly block: Block;
  /** What the block's last instruction does if its condition passes. */
  readonly ending: 'none' | 'stop' | 'jump' | 'call' | 'return';
  /** Where it is known to go without a WebAssembly call. */
  readonly targets: Edge[];
  /** The functions that it is known to call. */
  readonly callees: number[];
  afterCall?: Edge;
  fallThrough?: Edge;
}

export interface Region {
  readonly nodes: readonly Node[];
  readonly instructionCount: number;
}

export interface BlockSource {
  /** Undefined if the location is not executable. */
  blockAt(location: number): Block | undefined;
  /** Whether the region should leave for the block instead of holding a copy. */
  isBoundary(block: Block): boolean;
}

export function edgesOf({ targets, afterCall, fallThrough }: Node): Edge[] {
  return [...targets, afterCall, fallThrough].filter((edge) => edge !== undefined);
}

/** Calls and returns are told from jumps by idiom. A wrong guess costs only speed. */
function endingOf({ instructions, last }: Block): Node['ending'] {
  if (last.flow === 'next') return 'none';
  if (last.flow === 'stop') return 'stop';
  if (last.isShortcut) return 'return';
  const previous = instructions.at(-2);
  if (last.links || (previous?.operation === 'mov' && previous.rd === LR && previous.rm === PC)) return 'call';
  if (last.operation === 'ldm' || (last.operation === 'ldr' && last.rn === SP)) return 'return';
  if (last.operation !== 'bx' && last.operation !== 'mov') return 'jump';
  const wasPopped = instructions
    .slice(-3)
    .some(({ operation, rn, list }) => operation === 'ldm' && rn === SP && list.includes(last.rm));
  return last.rm === LR || wasPopped ? 'return' : 'jump';
}

function knownTargets({ last, seenTargets }: Block): readonly number[] {
  return last.flow === 'direct' ? [last.immediate] : seenTargets;
}

function fallsThrough({ last }: Block): boolean {
  return last.flow === 'next' || last.condition !== ALWAYS;
}

function isSmallLeaf(entry: number, source: BlockSource): boolean {
  const locations = new Set([entry]);
  let size = 0;
  for (const location of locations) {
    const block = source.blockAt(location);
    if (block === undefined || endingOf(block) === 'call') return false;
    size += block.instructions.length;
    if (size > MAX_INLINED_INSTRUCTIONS) return false;
    if (fallsThrough(block)) locations.add(block.last.next);
    if (endingOf(block) === 'jump') {
      if (knownTargets(block).length === 0) return false;
      for (const target of knownTargets(block)) locations.add(target);
    }
  }
  return true;
}

export function findRegion(entry: Block, source: BlockSource): Region {
  return new Explorer(source).explore(entry);
}

interface Pending {
  readonly edge: Edge;
  readonly block: Block;
  /** Where the inlined function that holds the block returns to. */
  readonly returnsTo: number;
}

class Explorer {
  private readonly nodes = new Map<string, Node>();
  private readonly queue: Pending[] = [];
  private instructionCount = 0;

  constructor(private readonly source: BlockSource) {}

  explore(entry: Block): Region {
    this.add(entry, NOT_INLINED);
    for (const { edge, block, returnsTo } of this.queue) {
      edge.node = this.nodes.get(`${block.location} ${returnsTo}`);
      // A way out of an inlined function would lose its caller, so those are always whole.
      if (!edge.node && (returnsTo !== NOT_INLINED || this.admits(block))) edge.node = this.add(block, returnsTo);
    }
    return { nodes: [...this.nodes.values()], instructionCount: this.instructionCount };
  }

  private admits(block: Block): boolean {
    return block.isWarm && this.instructionCount <= MAX_INSTRUCTIONS && !this.source.isBoundary(block);
  }

  private edgeTo(location: number, returnsTo: number): Edge {
    const edge = { location };
    const block = this.source.blockAt(location);
    if (block) this.queue.push({ edge, block, returnsTo });
    return edge;
  }

  private add(block: Block, returnsTo: number): Node {
    const node: Node = { block, ending: endingOf(block), targets: [], callees: [] };
    this.nodes.set(`${block.location} ${returnsTo}`, node);
    this.instructionCount += block.instructions.length;
    if (fallsThrough(block)) node.fallThrough = this.edgeTo(block.last.next, returnsTo);
    if (node.ending === 'jump')
      node.targets.push(...knownTargets(block).map((target) => this.edgeTo(target, returnsTo)));
    if (node.ending === 'return' && returnsTo !== NOT_INLINED) node.targets.push(this.edgeTo(returnsTo, NOT_INLINED));
    if (node.ending === 'call') this.addCall(node);
    return node;
  }

  private addCall(node: Node): void {
    const { last, isWarm } = node.block;
    const callees = knownTargets(node.block);
    for (const callee of callees.length > MAX_KNOWN_CALLEES ? [] : callees) {
      const inlines = isWarm && this.instructionCount < MAX_INSTRUCTIONS && isSmallLeaf(callee, this.source);
      if (inlines) node.targets.push(this.edgeTo(callee, last.next));
      else node.callees.push(callee);
    }
    if (last.flow !== 'direct' || node.callees.length > 0) node.afterCall = this.edgeTo(last.next, NOT_INLINED);
  }
}
