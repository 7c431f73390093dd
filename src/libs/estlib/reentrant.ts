// The forms such as `_open_r`, which take a `struct _reent` first: the thread's, or one that the program has made.
import { type Declaration, declareExports, type Guest, type GuestObject } from '../../abi/index.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Process } from '../../kernel/process.js';
import { Libc, libcOf, Reent, usingLibc } from './state.js';

/** By the address of the `struct _reent`. */
const madeOf = lazyState((_process: Process) => new Map<number, Libc>());

const { func, declarations } = declareExports();
export const reentExports = declarations;

function initialise(address: number, guest: Guest): void {
  madeOf(guest.process).set(address, new Libc(new Reent(guest, address), libcOf(guest)));
}

func('_REENT_INIT(void*)', initialise);
// The only system that a program can name is its thread's.
func('_init_reent(void*, void*)', (address: number, _system: number, guest: Guest) => initialise(address, guest));

func('_reclaim_reent(void*)', (address: number, guest: Guest) => {
  const made = madeOf(guest.process).get(address);
  madeOf(guest.process).delete(address);
  return made?.reclaim(guest) ?? libcOf(guest).closeFiles(guest);
});

const NAMES = new Set(
  `chdir chmod cleanup close dup dup2 fdopen fopen fstat fsync getchar getcwd getenv gets lseek mkdir open opendir perror
  printf putchar puts rand read readdir realpath rename rmdir scanf setenv sprintf srand stat system tmpfile tmpnam unlink
  unsetenv vfprintf wchdir wchmod wfdopen wfopen wgetcwd wgetenv wmkdir wopen wopendir wrealpath wrename write wrmdir
  wsetenv wstat wsystem wtmpnam wunlink wunsetenv accept bind connect gethostbyaddr gethostbyname getpeername getsockname
  getsockopt inet_ntoa ioctl ioctl_cancel ioctl_complete listen popen3 recvfrom sendto setsockopt shutdown socket wait
  waitpid wpopen3`.split(/\s+/),
);

export function withReentrantForms(...files: (readonly Declaration[])[]): Declaration[] {
  return files.flat().flatMap((declaration) => {
    const [, name, parameters] = /^_?(\w+)\((.*)\)$/.exec(declaration.signature)!;
    if (!NAMES.has(name)) return [declaration];
    const signature = `_${name}_r(${['_reent*', parameters].filter(Boolean).join(', ')})`;
    const run = (reent: unknown, ...values: unknown[]): unknown => {
      const guest = values.at(-1) as Guest;
      const made = madeOf(guest.process).get((reent as GuestObject | null)?.address ?? 0);
      return made ? usingLibc(guest, made, () => declaration.run(...values)) : declaration.run(...values);
    };
    return [declaration, { ...declaration, signature, run }];
  });
}
