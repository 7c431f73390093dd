// For specs: calls the C library by name, with strings and numbers as a C program would pass them.
import { float64, int32, readValue, type Guest, type Task } from '../../abi/index.js';
import { appendArgument } from '../../abi/call-arguments.js';
import { ordinalTable } from '../../formats/ordinal-table.js';
import { withFiles, type FileTest } from '../efsrv/with-files.test-support.js';
import type { TestGuestOptions } from '../test-guest.js';
import { putString, stringAt } from './text.js';

/** A number is one word, a bigint two, and `{ real }` a double. A string is copied to the stack. */
type Argument = number | bigint | string | { real: number };

export interface LibcTest extends FileTest {
  c(name: string, ...values: Argument[]): Task<number>;
  /** For a function that returns a double. */
  real(name: string, ...values: Argument[]): Task<number>;
  string(address: number): string;
  errno(): Task<number>;
}

function wordsOf(guest: Guest, values: readonly Argument[]): number[] {
  const words: number[] = [];
  for (const value of values) {
    if (typeof value === 'string') words.push(putString(guest, guest.stackAlloc(value.length + 1), value));
    else if (typeof value === 'object') appendArgument(guest, words, 'double', value.real);
    else appendArgument(guest, words, typeof value === 'bigint' ? 'long long' : 'void*', value);
  }
  return words;
}

/** Fails if anything is on the heap after `CloseSTDLIB`. */
export function withLibc(
  files: Record<string, string>,
  body: (test: LibcTest) => Task,
  options?: TestGuestOptions,
): Promise<void> {
  return withFiles(
    files,
    function* (test) {
      const { guest } = test;
      const c = (name: string, ...values: Argument[]): Task<number> => {
        const { ordinal } = ordinalTable('eka2', 'estlib')!
          .entries()
          .find((entry) => entry.name === name)!;
        return guest.call(guest.runtime.systemExport('estlib', ordinal), ...wordsOf(guest, values));
      };
      yield* body({
        ...test,
        c,
        *real(name, ...values) {
          yield* c(name, ...values);
          return float64.read(new DataView(guest.registers.slice(0, 2).buffer), 0);
        },
        string: (address) => stringAt(guest, address >>> 0),
        *errno() {
          return readValue(guest.memory, int32, (yield* c('__errno')) >>> 0);
        },
      });
      yield* c('CloseSTDLIB');
    },
    options,
  );
}
