// Throwing and catching, and the calls that a guest's own personality routine makes back into the unwinder.
import { runCompactPersonality } from '../../abi/exceptions/compact-personality.js';
import { exceptionsOf, GuestException, ResumedUnwind } from '../../abi/exceptions/exception.js';
import { popRegisters } from '../../abi/exceptions/unwind-instructions.js';
import { uncaughtPanic } from '../../abi/exceptions/unwinder.js';
import { declareExports, type Guest, type GuestObject, type Ref } from '../../abi/index.js';
import { TypeInfo } from '../../abi/rtti.js';
import { SP } from '../../cpu/cpu.js';
import { Panic } from '../../kernel/failures.js';

const { method, func, declarations } = declareExports();
export const exceptionExports = declarations;

const CORE_REGISTERS = 0;
const VFP_REGISTERS = 1;
/** Saved by FSTMX, which adds a word. */
const VFP_EXTENDED = 1;
const DONE = 0;
const NOT_IMPLEMENTED = 1;

method(
  'TCppRTExceptionsGlobals::TCppRTExceptionsGlobals()',
  (_globals: GuestObject, guest: Guest) => void exceptionsOf(guest),
);

func('__cxa_allocate_exception(unsigned int)', (size: number, guest: Guest) => new GuestException(guest, size).object);

func('__cxa_free_exception(void*)', (object: number, guest: Guest) => exceptionsOf(guest).at(object).releaseIfUnused());

func('__cxa_throw(void*, void*, void*)', (object: number, type: number, destructor: number, guest: Guest) => {
  const exception = exceptionsOf(guest).at(object);
  exception.type = new TypeInfo(guest, type);
  exception.destructor = destructor;
  throw exception;
});

func('__cxa_rethrow()', (guest: Guest) => {
  throw exceptionsOf(guest).caught.at(-1) ?? uncaughtPanic();
});

func('__cxa_begin_catch(void*)', (block: number, guest: Guest) => {
  const exceptions = exceptionsOf(guest);
  const exception = exceptions.at(block);
  // GCC's routine starts a cleanup for any landing pad that has one, even if a handler follows in the same pad.
  if (exceptions.inCleanup.at(-1) === exception) exceptions.inCleanup.pop();
  exception.isPropagating = false;
  exception.handlers++;
  exceptions.caught.push(exception);
  return exception.block.handlerObject;
});

func(
  '__cxa_get_exception_ptr(void*)',
  (block: number, guest: Guest) => exceptionsOf(guest).at(block).block.handlerObject,
);

func('__cxa_end_catch()', function* (guest: Guest) {
  const exception = exceptionsOf(guest).caught.pop();
  if (!exception) throw uncaughtPanic();
  exception.handlers--;
  yield* exception.releaseIfUnused();
});

func('__cxa_begin_cleanup(void*)', (block: number, guest: Guest) => {
  const exceptions = exceptionsOf(guest);
  exceptions.inCleanup.push(exceptions.at(block));
  return true;
});

func('__cxa_end_cleanup()', (guest: Guest) => {
  const exception = exceptionsOf(guest).inCleanup.pop();
  throw exception ? new ResumedUnwind(exception) : uncaughtPanic();
});

func(
  '__cxa_type_match(void*, void*, bool, void*&)',
  (block: number, type: number, _isReference: number, matched: Ref<number>, guest: Guest) => {
    const match = exceptionsOf(guest).at(block).match(new TypeInfo(guest, type));
    if (match) matched.value = match.value;
    return !match ? 0 : match.isPointer ? 2 : 1;
  },
);

func('__cxa_current_exception_type()', (guest: Guest) => exceptionsOf(guest).caught.at(-1)?.type?.address ?? 0);

func('std::uncaught_exception()', (guest: Guest) =>
  [...exceptionsOf(guest).live].some((exception) => exception.isPropagating),
);

for (const name of ['__cxa_call_terminate', '__cxa_call_unexpected'] as const) {
  func(`${name}(void*)`, (block: number, guest: Guest) => {
    throw uncaughtPanic(block === 0 ? undefined : exceptionsOf(guest).at(block));
  });
}

for (const name of ['std::terminate', 'std::unexpected'] as const) {
  func(`${name}()`, () => {
    throw uncaughtPanic();
  });
}

func('abort()', () => {
  throw new Panic('KERN-EXEC', 3, 'the program called abort');
});

for (const model of [0, 1, 2] as const) {
  func(
    `__aeabi_unwind_cpp_pr${model}(int, void*, void*)`,
    (state: number, block: number, _context: number, guest: Guest) =>
      runCompactPersonality(exceptionsOf(guest).at(block), state),
  );
}

func(
  '_Unwind_VRS_Get(void*, int, int, int, unsigned int&)',
  (context: number, bank: number, register: number, _form: number, value: Ref<number>, guest: Guest) => {
    if (bank !== CORE_REGISTERS) return NOT_IMPLEMENTED;
    value.value = exceptionsOf(guest).at(context).registers[register];
    return DONE;
  },
);

func(
  '_Unwind_VRS_Set(void*, int, int, int, unsigned int const&)',
  (context: number, bank: number, register: number, _form: number, value: number, guest: Guest) => {
    if (bank !== CORE_REGISTERS) return NOT_IMPLEMENTED;
    exceptionsOf(guest).at(context).registers[register] = value;
    return DONE;
  },
);

func(
  '_Unwind_VRS_Pop(void*, int, unsigned int, int)',
  (context: number, bank: number, which: number, form: number, guest: Guest) => {
    const { registers } = exceptionsOf(guest).at(context);
    if (bank === CORE_REGISTERS) popRegisters(guest.memory, registers, which);
    else if (bank === VFP_REGISTERS) registers[SP] += (which & 0xffff) * 8 + (form === VFP_EXTENDED ? 4 : 0);
    else return NOT_IMPLEMENTED;
    return DONE;
  },
);
