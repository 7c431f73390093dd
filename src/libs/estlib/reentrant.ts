// The forms such as `_open_r`, which take a `struct _reent` first. Each uses the thread's own, which is what programs pass.
import type { Declaration } from '../../abi/index.js';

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
    return [declaration, { ...declaration, signature, run: (_reent, ...values) => declaration.run(...values) }];
  });
}
