// Stack traces, and what becomes of an exception that nothing catches.
import type { Exit } from '../../kernel/exit.js';
import { type JavaObject, type JavaThread, natives, textOf } from '../api.js';
import { backtraceOf, type JavaFrame, visibleFrames } from '../call-stack.js';
import { bytesOf } from '../heap.js';
import { arrayOf } from '../objects.js';

interface Throwable extends JavaObject {
  detailMessage: JavaObject | null;
  host: readonly JavaFrame[] | undefined;
}

const MISSING_MEMBER = /^java\/lang\/(?:NoClassDefFound|NoSuchMethod|NoSuchField)Error$/;
const PLATFORM_PACKAGES = /^(?:javax?|sun|com\.sun|com\.symbian)\./;
/** The status with which a desktop JVM exits. */
const UNCAUGHT_REASON = 1;
const UNKNOWN_LINE = -1;
const NATIVE_LINE = -2;

/** `cause` is the first of the chain that has led to `exception`. Its trace shows where the trouble began. */
export function reportUncaught(exception: Throwable, cause: Throwable, detail: string, thread: JavaThread): void {
  const message = cause.detailMessage ? textOf(cause.detailMessage) : '';
  const isOurs = MISSING_MEMBER.test(cause.javaClass.name) && PLATFORM_PACKAGES.test(message);
  const exit: Exit = {
    type: isOurs ? 'unimplemented' : 'panic',
    reason: UNCAUGHT_REASON,
    exception: exception.javaClass.javaName,
    detail,
    backtrace: backtraceOf(cause.host ?? []),
  };
  thread.failure = exit;
  thread.kernel.failures.push({ thread: thread.kernelThread, exit });
}

export const throwableNatives = natives('java/lang/Throwable', {
  'fillInStackTrace()': (throwable: Throwable, thread: JavaThread) => {
    const isMakingIt = ({ method: { info, owner } }: JavaFrame): boolean =>
      info.name === 'fillInStackTrace' || (info.name === '<init>' && throwable.javaClass.isA(owner));
    const trace = thread.trace();
    throwable.host = trace.slice(trace.findIndex((frame) => !isMakingIt(frame)));
    thread.heap.claim(thread, bytesOf(throwable));
    return throwable;
  },
  'getStackTrace()': ({ host = [] }: Throwable, { vm }: JavaThread) => {
    const arrayClass = vm.classes.load('[Ljava/lang/StackTraceElement;');
    const elements = visibleFrames(host).map(({ method, pc }) => {
      const { owner, info } = method;
      return Object.assign(arrayClass.component!.allocate(), {
        className: vm.newString(owner.javaName),
        methodName: vm.newString(info.name),
        fileName: owner.file.sourceFile === undefined ? null : vm.newString(owner.file.sourceFile),
        lineNumber: info.code ? (method.lineAt(pc) ?? UNKNOWN_LINE) : NATIVE_LINE,
      });
    });
    return arrayOf(arrayClass, elements);
  },
});
