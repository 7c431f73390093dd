// The JavaScript function that stands for a method. It holds nothing of any one phone, and no text of the program.
//
// In its source, `t` is the thread, `this` the JavaMethod, `d` the depth of its frame and `r` is runtime.ts.
import { ACC_STATIC, ACC_SYNCHRONIZED, type MemberReference, type MethodInfo } from '../../formats/java/class-file.js';
import { SEGMENT_DEPTH } from '../call-stack.js';
import type { JavaMethod } from '../java-method.js';
import type { JavaThread } from '../java-thread.js';
import type { JavaValue } from '../objects.js';
import * as runtime from './runtime.js';

/** About what an interpreter on an ARM9 takes. See docs/java.md. */
export const BYTECODE_CYCLES = 8;
export const NATIVE_CALL_CYCLES = 40;

/** Something that an instruction names, and that each JVM must look up for itself. */
export type PlainSite =
  | { readonly kind: 'string' | 'class' | 'array class' | 'class object'; readonly target: string }
  | { readonly kind: 'field' | 'virtual' | 'special'; readonly target: MemberReference };

/** One whose class must be initialised first. */
export type InitialisingSite =
  | { readonly kind: 'new'; readonly target: string }
  | { readonly kind: 'static field' | 'static method'; readonly target: MemberReference };

export type Site = PlainSite | InitialisingSite;

export type MethodBody = (this: JavaMethod, thread: JavaThread, ...values: JavaValue[]) => unknown;

export interface Translation {
  readonly run: MethodBody;
  /** Whether it is an ordinary function. Otherwise it is a generator. */
  readonly isPlain: boolean;
  readonly sites: readonly Site[];
}

export interface Parts {
  readonly parameters: readonly string[];
  readonly variables?: readonly string[];
  /** If it has a frame, it sets `t.depth` back to `d` before it returns. */
  readonly body: string;
  readonly yields: boolean;
  /** A method that can neither throw nor yield never shows in a stack trace, so it needs none. */
  readonly hasFrame: boolean;
  readonly sites?: readonly Site[];
  /** Further names for the body to use. */
  readonly scope?: Readonly<Record<string, unknown>>;
}

/** A method with more variables than this takes so much of the host's stack that it starts a segment of its own. */
const MANY_VARIABLES = 256;

function locked(body: string, { flags }: MethodInfo, self: string): string {
  const object = flags & ACC_STATIC ? 't.vm.mirrorOf(this.owner)' : self;
  const enter = `const lock=r.monitorOf(${object});if(!lock.tryEnter(t))yield*lock.enter(t);`;
  return `${enter}try{${body}}finally{lock.exit(t)}`;
}

export function assemble(method: MethodInfo, parts: Parts): Translation {
  const { parameters, variables = [], sites = [] } = parts;
  const isSynchronized = (method.flags & ACC_SYNCHRONIZED) !== 0;
  const isPlain = !parts.yields && !isSynchronized;
  const room = parameters.length + variables.length > MANY_VARIABLES ? SEGMENT_DEPTH : 1;
  const source = [
    `return function${isPlain ? '' : '*'}(${['t', ...parameters]}){const d=t.depth,p=t.pcs,k=this.links;`,
    isPlain ? '' : `if(d+${room}>t.segmentEnd)return yield*t.callInNewSegment(this,[${parameters}]);`,
    parts.hasFrame ? 't.depth=d+1;t.methods[d]=this;p[d]=0;' : '',
    variables.length > 0 ? `let ${variables};` : '',
    isSynchronized ? locked(parts.body, method, parameters[0]) : parts.body,
    '}',
  ].join('\n');
  const scope = { r: runtime, ...parts.scope };
  const run = new Function(...Object.keys(scope), `'use strict';${source}`)(...Object.values(scope)) as MethodBody;
  return { run, isPlain, sites };
}
