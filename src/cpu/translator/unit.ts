// One WebAssembly module: the region at a hot block and those of the functions that it calls.
import type { Block } from '../block.js';
import type { CodeCache } from '../code-cache.js';
import { EXECUTE, PAGE_SHIFT, READ, type Memory } from '../memory.js';
import { emitRegion, type Linkage } from './control-flow.js';
import { LOCAL_TYPES, RUNTIME } from './layout.js';
import { instantiate, REGION_TYPE, type ImportedFunction } from './module.js';
import { edgesOf, findRegion, type Region } from './region.js';
import { findStructure } from './structure.js';

const MAX_INSTRUCTIONS = 2000;

/** A way into translated code. */
export interface Translation {
  readonly unit: Unit;
  readonly region: WebAssembly.ExportValue;
}

export class Unit {
  private readonly blocks = new Set<Block>();
  /** Words of literal pools that the code holds as constants, by address. */
  private readonly constants = new Map<number, number>();
  /** The units that this one calls directly. They are all older, so there are no cycles. */
  private readonly dependencies = new Set<Unit>();
  private checkedAt = -1;
  private matched = false;

  constructor(
    private readonly memory: Memory,
    private readonly code: CodeCache,
  ) {}

  /** Whether memory still holds everything that the unit was translated from. */
  isCurrent(): boolean {
    if (this.checkedAt !== this.code.epoch) {
      this.checkedAt = this.code.epoch;
      this.matched = this.matchesMemory();
    }
    return this.matched;
  }

  /** Gives a translation to the entry, and to each callee that the unit takes in. */
  translate(entry: Block, runtimeImports: readonly ImportedFunction[]): void {
    const regions = this.findRegions(entry);
    const imports = [...runtimeImports];
    const indexes = new Map<number, number>();
    const structures = regions.map(({ nodes }) => findStructure(nodes[0]));
    const entries = regions.map(({ nodes }) => nodes[0].block);
    for (const location of exitsOf(regions)) {
      const translation = this.code.find(location)?.currentTranslation();
      if (translation === undefined) continue;
      this.dependencies.add(translation.unit);
      indexes.set(location, imports.push({ type: REGION_TYPE, value: translation.region }) - 1);
    }
    entries.forEach(({ location }, index) => indexes.set(location, imports.length + index));

    const linkage: Linkage = {
      functionAt: (location) => indexes.get(location) ?? RUNTIME.dispatch,
      readConstant: (address) => this.readConstant(address),
    };
    const functions = regions.map(({ nodes }, index) => {
      return { type: REGION_TYPE, locals: LOCAL_TYPES, body: emitRegion(nodes[0], structures[index], linkage) };
    });
    const compiled = instantiate({ memory: this.memory.wasm, imports, functions });
    entries.forEach((block, index) => block.addTranslation({ unit: this, region: compiled[index] }));
    for (const block of this.blocks) block.isCovered = true;
    this.code.countTranslated(regions.reduce((sum, region) => sum + region.instructionCount, 0));
  }

  private findRegions(root: Block): Region[] {
    const regions: Region[] = [];
    const entries = new Set([root]);
    let size = 0;
    for (const entry of entries) {
      if (size > MAX_INSTRUCTIONS) break;
      const region = findRegion(entry, {
        blockAt: (location) => this.code.blockAt(location),
        // A way back into the middle of translated code need only last until it meets that code.
        isBoundary: (block) => entry.isCovered && block.currentTranslation() !== undefined,
      });
      regions.push(region);
      size += region.instructionCount;
      for (const { block, callees } of region.nodes) {
        this.blocks.add(block);
        for (const callee of callees.map((location) => this.code.find(location))) {
          if (callee?.isWarm && callee.currentTranslation() === undefined) entries.add(callee);
        }
      }
    }
    return regions;
  }

  private constantAt(address: number): number | undefined {
    const isReadOnlyCode = this.memory.permissions[address >>> PAGE_SHIFT] === (READ | EXECUTE);
    return isReadOnlyCode && address % 4 === 0 ? this.memory.rawView.getInt32(address, true) : undefined;
  }

  private readConstant(address: number): number | undefined {
    const value = this.constantAt(address);
    if (value === undefined) return undefined;
    this.constants.set(address, value);
    this.code.watch(address, 4);
    return value;
  }

  private matchesMemory(): boolean {
    for (const block of this.blocks) if (!this.code.isCurrent(block)) return false;
    for (const [address, value] of this.constants) if (this.constantAt(address) !== value) return false;
    for (const unit of this.dependencies) if (!unit.isCurrent()) return false;
    return true;
  }
}

/** The locations that the regions call or jump out to. */
function exitsOf(regions: readonly Region[]): Set<number> {
  const exits = new Set<number>();
  for (const node of regions.flatMap(({ nodes }) => nodes)) {
    for (const callee of node.callees) exits.add(callee);
    for (const edge of edgesOf(node)) if (edge.node === undefined) exits.add(edge.location);
  }
  return exits;
}
