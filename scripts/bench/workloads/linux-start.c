// Starts a workload as a Linux program, and writes its checksum to stdout as four bytes.
#include "workload.h"

enum { EXIT = 1, WRITE = 4, STDOUT = 1 };

__attribute__((target("arm"))) static void sys(long number, long a, long b, long c) {
  register long r0 __asm__("r0") = a, r1 __asm__("r1") = b, r2 __asm__("r2") = c, r7 __asm__("r7") = number;
  __asm__ volatile("svc 0" : "+r"(r0) : "r"(r1), "r"(r2), "r"(r7) : "memory");
}

__attribute__((target("arm"))) void _start(void) {
  u32 checksum = workload();
  sys(WRITE, STDOUT, (long)&checksum, sizeof checksum);
  sys(EXIT, 0, 0, 0);
}
