// What the native methods of the class library are written with. See docs/java-internals.md.
export type { JavaThread } from './java-thread.js';
export type { Jvm } from './jvm.js';
export { type NativeClass, natives } from './native-declarations.js';
export { type JavaArray, JavaError, type JavaObject, textOf } from './objects.js';
export { awaitHost, type JavaTask } from './task.js';
