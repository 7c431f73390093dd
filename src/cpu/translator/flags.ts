// The condition flags during translation: not values, but a note of how to compute each if something asks.
//
// Memory holds the same note: the operands of the last addition or subtraction, and the result and carry of later
// logical operations. That takes three stores, and lets every exit recover the exact flags.
import { ALL_FLAGS, C, N, V, Z } from '../conditions.js';
import { callHelper, FIELD, fieldAddress, LOCAL, RUNTIME, storeField } from './layout.js';
import { get, i32, int, set, type Code } from './wasm.js';

/** `packed` has the four flags in `left`. */
export const STORED_BASES = ['packed', 'sub', 'add'] as const;
export type StoredBase = (typeof STORED_BASES)[number];
/** The bytes of `FIELD.flagSources`. */
export const SOURCE_BYTE = { base: 0, hasResult: 1, hasCarry: 2 };

const EACH_FLAG = [N, Z, C, V];
const LEFT = get(LOCAL.left);
const RIGHT = get(LOCAL.right);
const RESULT = get(LOCAL.result);

/** By condition. MI, PL, VS and VC have no comparison of their own. */
// prettier-ignore
const COMPARISONS = [
  i32.eq, i32.ne, i32.geU, i32.ltU, undefined, undefined, undefined, undefined,
  i32.gtU, i32.leU, i32.geS, i32.ltS, i32.gtS, i32.leS,
];

function bitOf(flag: number): number {
  return 31 - Math.clz32(flag);
}

function resultFlag(flag: number, result: Code): Code {
  return flag === N ? i32.ltS(result, int(0)) : i32.eqz(result);
}

function baseFlag(base: StoredBase, flag: number): Code {
  if (base === 'packed') return i32.and(i32.shrU(LEFT, int(bitOf(flag))), int(1));
  const result = i32[base](LEFT, RIGHT);
  if (flag === C) return base === 'sub' ? i32.geU(LEFT, RIGHT) : i32.ltU(result, LEFT);
  if (flag !== V) return resultFlag(flag, result);
  return i32.shrU(i32.and(i32.xor(LEFT, result), i32.xor(RIGHT, base === 'sub' ? LEFT : result)), int(31));
}

/** The four flags that a stored base gives, packed. */
export function packedBase(base: StoredBase): Code {
  return EACH_FLAG.map((flag) => i32.shl(baseFlag(base, flag), int(bitOf(flag)))).reduce(i32.or);
}

export class Flags {
  private hasResult = false;
  private hasCarry = false;
  private dirtyBase = false;
  private dirtyResult = false;
  private dirtyCarry = false;

  /** `locals` has a local for each flag; `memory` has nothing but the note in memory. */
  constructor(
    private base: StoredBase | 'locals' | 'memory',
    private readonly code: Code[],
    private readonly onLocalRead: (flag: number) => void,
  ) {}

  copyFor(code: Code[], onLocalRead: (flag: number) => void): Flags {
    const copy = new Flags(this.base, code, onLocalRead);
    copy.hasResult = this.hasResult;
    copy.hasCarry = this.hasCarry;
    copy.dirtyBase = this.dirtyBase;
    copy.dirtyResult = this.dirtyResult;
    copy.dirtyCarry = this.dirtyCarry;
    return copy;
  }

  /** The flags that are in their own locals now. */
  get inLocals(): number {
    return this.base === 'locals' ? ALL_FLAGS & ~this.overridden : 0;
  }

  private get overridden(): number {
    return (this.hasResult ? N | Z : 0) | (this.hasCarry ? C : 0);
  }

  /** Returns the sum or difference. */
  setArithmetic(base: 'add' | 'sub', left: Code, right: Code): Code {
    this.code.push(set(LOCAL.right, right));
    this.setBase(base, left);
    return i32[base](LEFT, RIGHT);
  }

  setPacked(flags: Code): void {
    this.setBase('packed', flags);
  }

  /** Sets N and Z. Returns the result. */
  setResult(result: Code): Code {
    this.code.push(set(LOCAL.result, result));
    this.hasResult = this.dirtyResult = true;
    return RESULT;
  }

  setCarry(carry: Code): void {
    this.code.push(set(LOCAL.carry, carry));
    this.hasCarry = this.dirtyCarry = true;
  }

  /** 0 or 1. */
  read(flag: number): Code {
    if (flag & this.overridden) return flag === C ? get(LOCAL.carry) : resultFlag(flag, RESULT);
    if (this.base === 'locals') {
      this.onLocalRead(flag);
      return get(LOCAL.flags + bitOf(flag));
    }
    if (this.base === 'memory') {
      this.code.push(set(LOCAL.left, callHelper(RUNTIME.packedFlags)));
      this.base = 'packed';
    }
    return baseFlag(this.base, flag);
  }

  readPacked(): Code {
    return EACH_FLAG.map((flag) => i32.shl(this.read(flag), int(bitOf(flag)))).reduce(i32.or);
  }

  passes(condition: number): Code {
    const comparison = this.base === 'sub' && this.overridden === 0 ? COMPARISONS[condition] : undefined;
    if (comparison) return comparison(LEFT, RIGHT);
    const test = this.evenCondition(condition >> 1);
    return condition & 1 ? i32.eqz(test) : test;
  }

  /** Puts the wanted flags in their own locals. The others must not be read again. */
  moveToLocals(wanted: number): void {
    for (const flag of EACH_FLAG) {
      if (flag & wanted & ~this.inLocals) this.code.push(set(LOCAL.flags + bitOf(flag), this.read(flag)));
    }
    this.forget('locals');
  }

  /** Call it only when the note in memory is up to date. */
  forget(base: 'locals' | 'memory'): void {
    this.base = base;
    this.hasResult = this.hasCarry = false;
  }

  /** The code that brings the note in memory up to date. */
  stores(): Code {
    const stores: Code[] = [];
    if (this.dirtyResult) stores.push(storeField(FIELD.result, RESULT));
    if (this.dirtyCarry) stores.push(storeField(FIELD.carry, get(LOCAL.carry)));
    const sources = fieldAddress(FIELD.flagSources);
    if (this.dirtyBase) {
      stores.push(storeField(FIELD.left, LEFT), this.base === 'packed' ? [] : storeField(FIELD.right, RIGHT));
      const overrides =
        (Number(this.hasResult) << (8 * SOURCE_BYTE.hasResult)) | (Number(this.hasCarry) << (8 * SOURCE_BYTE.hasCarry));
      stores.push(i32.store(sources, int(STORED_BASES.indexOf(this.base as StoredBase) | overrides)));
    } else if (this.dirtyResult && this.dirtyCarry) {
      stores.push(i32.store16(sources, int(0x0101), SOURCE_BYTE.hasResult));
    } else if (this.dirtyResult || this.dirtyCarry) {
      stores.push(i32.store8(sources, int(1), this.dirtyResult ? SOURCE_BYTE.hasResult : SOURCE_BYTE.hasCarry));
    }
    return stores;
  }

  flush(): void {
    this.code.push(this.stores());
    this.dirtyBase = this.dirtyResult = this.dirtyCarry = false;
  }

  private setBase(base: StoredBase, left: Code): void {
    this.code.push(set(LOCAL.left, left));
    this.base = base;
    this.dirtyBase = true;
    this.hasResult = this.hasCarry = this.dirtyResult = this.dirtyCarry = false;
  }

  /** EQ, CS, MI, VS, HI, GE and GT. */
  private evenCondition(index: number): Code {
    if (index < 4) return this.read([Z, C, N, V][index]);
    if (index === 4) return i32.gtU(this.read(C), this.read(Z));
    const signsAgree = i32.eq(this.read(N), this.read(V));
    return index === 5 ? signsAgree : i32.gtU(signsAgree, this.read(Z));
  }
}
