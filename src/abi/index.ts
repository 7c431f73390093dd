// What the system libraries use of the ABI layer.
export { destruct } from './binding.js';
export { cbasePanic } from './cleanup-stack.js';
export {
  type CallBack,
  TCallBack,
  TKeyEvent,
  TListItemProperties,
  TObjectId,
  TPoint,
  TRect,
  TRgb,
  TSize,
  TTime,
  TUidType,
  TVersion,
} from './common-types.js';
export { type Declaration, declareExports, inherited } from './declarations.js';
export { constantSpan, type Span, textBuffer, type WritableSpan, writableSpan } from './descriptor-values.js';
export * from './descriptor.js';
export { CBase, GuestObject, pointerTo, Ref, type ViewClass } from './guest-object.js';
export { Guest, leaveIfNull } from './guest.js';
export { Handle } from './handle.js';
export { HostState } from './host-state.js';
export { Library } from './libraries.js';
export { LongJump } from './long-jump.js';
export { allocate, allocateZeroed, reallocate, release } from './own-allocator.js';
export { RequestStatus } from './request-status.js';
export { completeObject } from './rtti.js';
export { andThen, completed, type Task, waitForHost } from './task.js';
export { trap } from './trap.js';
export * from './value-types.js';
export { VarArgs } from './var-args.js';
