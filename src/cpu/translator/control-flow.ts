// Translates a region's graph into the body of a function: its blocks, branches, calls and looks at the cycle limit.
import { SKIPPED_CYCLES } from '../cores.js';
import type { Instruction } from '../decoder/instruction.js';
import { endCertainty } from './access.js';
import { emitEffect, emitInstruction, type ConstantReader } from './instructions.js';
import { LOCAL, RUNTIME, STOP_REASON } from './layout.js';
import { Join, Path, solveLiveness } from './path.js';
import type { Edge, Node } from './region.js';
import type { Shape } from './structure.js';
import {
  BLOCK,
  branch,
  branchTable,
  call,
  END,
  get,
  i32,
  i64,
  IF,
  int,
  long,
  LOOP,
  returns,
  select,
  set,
  tailCall,
  UNREACHABLE,
  when,
  type Code,
} from './wasm.js';

/** Deeper guest calls unwind the host's stack and start again from its bottom. */
const MAX_DEPTH = 400;
/** An indirect jump with more known targets than this goes through a table. */
const MAX_COMPARED_TARGETS = 3;

/** 2^32 over the golden ratio, the usual multiplier for hashing. */
const GOLDEN_RATIO = 0x9e37_79b1;

const LOCATION = get(LOCAL.location);
const BUDGET = get(LOCAL.budget);
const DEPTH = get(LOCAL.depth);

export interface Linkage {
  /** The index of the function to call for a location: its region if that is known, or else the dispatcher. */
  functionAt(location: number): number;
  readonly readConstant: ConstantReader;
}

export function emitRegion(entry: Node, shapes: ReadonlyMap<Node, Shape>, linkage: Linkage): Code {
  return new RegionEmitter(shapes, linkage).emit(entry);
}

class RegionEmitter {
  /** The open constructs, innermost last: the node that a branch to each arrives at, if any. */
  private readonly labels: (Node | undefined)[] = [];
  private readonly joins = new Map<Node, Join>();

  constructor(
    private readonly shapes: ReadonlyMap<Node, Shape>,
    private readonly linkage: Linkage,
  ) {}

  emit(entry: Node): Code {
    const path = new Path();
    path.emit(when(i32.gtU(DEPTH, int(MAX_DEPTH)), returns(int(entry.block.location), BUDGET)));
    this.enter(path, entry);
    solveLiveness([...this.joins.values()].reverse());
    return [path.code, UNREACHABLE];
  }

  private joinAt(node: Node): Join {
    const join = this.joins.get(node) ?? new Join();
    this.joins.set(node, join);
    return join;
  }

  private nest(path: Path, opener: Code, label: Node | undefined, emitContent: () => void): void {
    path.emit(opener);
    this.labels.push(label);
    emitContent();
    this.labels.pop();
    path.emit(END);
  }

  /** Emits a side of a branch, which must not run off its end. */
  private branchOff(path: Path, test: Code, emitSide: (side: Path) => void): void {
    const side = path.fork();
    this.nest(path, [test, IF], undefined, () => {
      emitSide(side);
      path.emit(side.code);
    });
  }

  private follow(path: Path, from: Node, { location, node }: Edge): void {
    if (node === undefined) {
      path.flush();
      return path.emit(tailCall(this.linkage.functionAt(location), int(location), BUDGET, DEPTH));
    }
    const { order, isMerge } = this.shapes.get(node)!;
    if (!isMerge && order > this.shapes.get(from)!.order) return this.enter(path, node);
    path.arriveAt(this.joinAt(node));
    path.emit(branch(this.labels.length - 1 - this.labels.lastIndexOf(node)));
  }

  /** Emits a node in the place of the one forward edge that reaches it. */
  private enter(path: Path, node: Node): void {
    if (!this.shapes.get(node)!.isLoopHeader) return this.emitWithMerges(path, node);
    path.arriveAt(this.joinAt(node));
    path.emit(this.fromJoin(node));
  }

  private fromJoin(node: Node): Code {
    const path = new Path(this.joinAt(node));
    if (this.shapes.get(node)!.isLoopHeader) this.nest(path, LOOP, node, () => this.emitWithMerges(path, node));
    else this.emitWithMerges(path, node);
    return path.code;
  }

  /** Each merge that the node dominates follows the end of a block around the node. */
  private emitWithMerges(path: Path, node: Node): void {
    const { merges } = this.shapes.get(node)!;
    for (const merge of merges.toReversed()) {
      path.emit(BLOCK);
      this.labels.push(merge);
    }
    this.emitNode(path, node);
    for (const merge of merges) {
      this.labels.pop();
      path.emit(END, this.fromJoin(merge));
    }
  }

  private emitNode(path: Path, node: Node): void {
    const { instructions, last } = node.block;
    for (const instruction of instructions) {
      if (instruction.flow === 'next') emitInstruction(path, instruction, this.linkage.readConstant);
    }
    path.instruction = last;
    if (node.fallThrough === undefined) return this.emitEnding(path, node);
    if (node.ending !== 'none') {
      endCertainty(path);
      this.branchOff(path, path.flags.passes(last.condition), (taken) => this.emitEnding(taken, node));
      path.charge(SKIPPED_CYCLES, 1);
    }
    this.follow(path, node, node.fallThrough);
  }

  private emitEnding(path: Path, node: Node): void {
    const { last } = node.block;
    emitEffect(path, last, this.linkage.readConstant);
    path.charge(last.cycles, 1);
    if (last.flow === 'stop') return path.emit(path.stop(int(last.next), STOP_REASON.supervisorCall));

    const isDirect = last.flow === 'direct';
    const target = isDirect ? int(last.immediate) : LOCATION;
    if (!isDirect) path.emit(set(LOCAL.location, locationWritten(last)));
    // Only inlined calls and returns gain from putting off their stores any longer.
    const staysInline = node.targets.length === 1 && node.ending !== 'jump';
    if (last.checksLimit && !staysInline) path.flush();
    if (last.checksLimit) path.emit(when(i64.ltS(path.budget, long(0)), path.stop(target, STOP_REASON.limit)));

    if (isDirect && node.targets.length > 0) return this.follow(path, node, node.targets[0]);
    this.emitKnownTargets(path, node);
    path.flush();
    // An inlined function that returns elsewhere, as the helpers of Thumb switches do, has no frame here to leave.
    if (node.afterCall) this.emitCall(path, node, target, node.afterCall);
    else if (node.ending === 'return' && node.targets.length === 0) path.emit(returns(LOCATION, BUDGET));
    else path.emit(tailCall(RUNTIME.dispatch, LOCATION, BUDGET, DEPTH));
  }

  /** Runs off its end if the location is none of them. */
  private emitKnownTargets(path: Path, node: Node): void {
    const compareWith = (edges: readonly Edge[]): void => {
      for (const edge of edges) {
        this.branchOff(path, i32.eq(LOCATION, int(edge.location)), (side) => this.follow(side, node, edge));
      }
    };
    endCertainty(path);
    if (node.targets.length <= MAX_COMPARED_TARGETS) return compareWith(node.targets);

    const { hash, buckets } = hashTargets(node.targets);
    const used = buckets.filter((bucket) => bucket.length > 0);
    for (let count = 0; count <= used.length; count++) {
      path.emit(BLOCK);
      this.labels.push(undefined);
    }
    path.emit(
      branchTable(
        hash,
        buckets.map((bucket) => (bucket.length > 0 ? used.indexOf(bucket) : used.length)),
      ),
    );
    used.forEach((bucket, index) => {
      this.labels.pop();
      path.emit(END);
      compareWith(bucket);
      path.emit(branch(used.length - 1 - index));
    });
    this.labels.pop();
    path.emit(END);
  }

  private emitCall(path: Path, node: Node, target: Code, afterCall: Edge): void {
    const callTo = (index: number): Code =>
      set(LOCAL.location, set(LOCAL.budget, call(index, target, BUDGET, i32.add(DEPTH, int(1)))));
    if (node.block.last.flow === 'direct') {
      path.emit(callTo(this.linkage.functionAt(node.callees[0])));
    } else {
      // Depth 1 is the block around the `if`.
      const known = node.callees.map((callee) => [
        i32.eq(LOCATION, int(callee)),
        IF,
        callTo(this.linkage.functionAt(callee)),
        branch(1),
        END,
      ]);
      path.emit(BLOCK, known, callTo(RUNTIME.dispatch), END);
    }
    path.emit(when(i32.ne(LOCATION, int(afterCall.location)), returns(LOCATION, BUDGET)));
    path.forgetRegisters();
    path.flags.forget('memory');
    this.follow(path, node, afterCall);
  }
}

/** The location that results from the value that an instruction wrote to PC. */
function locationWritten({ flow, location }: Instruction): Code {
  const inArm = i32.and(LOCATION, int(~3));
  if (flow === 'exchange') return select(i32.and(LOCATION, int(1)), LOCATION, inArm);
  return location & 1 ? i32.or(LOCATION, int(1)) : inArm;
}

/** Spreads the targets over a power of two of buckets, by the multiplier with the fewest collisions. */
function hashTargets(targets: readonly Edge[]): { hash: Code; buckets: Edge[][] } {
  const shift = Math.clz32(targets.length) - 1;
  const bucketOf = (edge: Edge, multiplier: number): number => Math.imul(edge.location, multiplier) >>> shift;
  const spread = (multiplier: number): number => new Set(targets.map((edge) => bucketOf(edge, multiplier))).size;
  const candidates = Array.from({ length: 16 }, (_, index) => Math.imul(GOLDEN_RATIO, 2 * index + 1));
  const multiplier = candidates.reduce((best, candidate) => (spread(candidate) > spread(best) ? candidate : best));
  const buckets = Array.from({ length: 1 << (32 - shift) }, (): Edge[] => []);
  for (const edge of targets) buckets[bucketOf(edge, multiplier)].push(edge);
  return { hash: i32.shrU(i32.mul(LOCATION, int(multiplier)), int(shift)), buckets };
}
