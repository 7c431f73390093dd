// Runs trials under qemu-arm. Each arrives on stdin, starts by a return from a signal handler and ends at the next
// signal; its registers and data then go to stdout. The sizes and addresses come from the compiler's command line.
typedef unsigned int word;

enum { EXIT = 1, READ = 3, WRITE = 4, SIGACTION = 174, SIGALTSTACK = 186, MMAP = 192 };
enum { SIGILL = 4, SIGBUS = 7, SIGSEGV = 11, WITH_CONTEXT_ON_OWN_STACK = 0x08000004 };
enum { USER_MODE = 0x10, USER_BITS = 0xf80f0020, PAGE = 4096 };

struct context { word registers[16], cpsr, fpscr, vfp[32]; };

struct ucontext {
  word header[8], registers[16], cpsr, faultAddress, mask[32];
  word vfpMagic, vfpSize, vfp[64], fpscr;
};

static long sys(long number, long a, long b, long c, long d, long e) {
  register long r0 __asm__("r0") = a, r1 __asm__("r1") = b, r2 __asm__("r2") = c, r3 __asm__("r3") = d;
  register long r4 __asm__("r4") = e, r5 __asm__("r5") = 0, r7 __asm__("r7") = number;
  __asm__ volatile("svc 0" : "+r"(r0) : "r"(r1), "r"(r2), "r"(r3), "r"(r4), "r"(r5), "r"(r7) : "memory");
  return r0;
}

static void transfer(long call, int file, void *buffer, long size) {
  for (long done = 0, count; done < size; done += count) {
    count = sys(call, file, (long)buffer + done, size - done, 0, 0);
    if (count <= 0) sys(EXIT, 0, 0, 0, 0, 0);
  }
}

static void copy(volatile word *to, const word *from, int count) {
  while (count--) *to++ = *from++;
}

static struct context state;
static word code[CODE_SIZE / 4];
static int started;

static void onSignal(int signal, void *info, struct ucontext *user) {
  if (started) {
    copy(state.registers, user->registers, 16);
    state.cpsr = user->cpsr & USER_BITS;
    if (HAS_VFP) copy(state.vfp, user->vfp, 32), state.fpscr = user->fpscr;
    transfer(WRITE, 1, &state, sizeof state);
    transfer(WRITE, 1, (void *)DATA_ADDRESS, DATA_SIZE);
  }
  started = 1;
  transfer(READ, 0, &state, sizeof state);
  transfer(READ, 0, (void *)DATA_ADDRESS, DATA_SIZE);
  transfer(READ, 0, code, CODE_SIZE);
  copy((word *)CODE_ADDRESS, code, CODE_SIZE / 4);
  copy(user->registers, state.registers, 16);
  user->cpsr = state.cpsr | USER_MODE;
  if (HAS_VFP) copy(user->vfp, state.vfp, 32), user->fpscr = state.fpscr;
}

void _start(void) {
  enum { ANY_ACCESS = 7, READ_WRITE = 3, FIXED_AND_ANONYMOUS = 0x32 };
  static word stack[0x4000];
  static const struct { void *base; word flags, size; } ownStack = {stack, 0, sizeof stack};
  static const struct { void *handler; word flags, restorer, mask[2]; } action = {onSignal, WITH_CONTEXT_ON_OWN_STACK};
  sys(MMAP, CODE_ADDRESS, CODE_SIZE, ANY_ACCESS, FIXED_AND_ANONYMOUS, -1);
  sys(MMAP, DATA_ADDRESS & -PAGE, 2 * PAGE, READ_WRITE, FIXED_AND_ANONYMOUS, -1);
  sys(SIGALTSTACK, (long)&ownStack, 0, 0, 0, 0);
  sys(SIGACTION, SIGILL, (long)&action, 0, sizeof action.mask, 0);
  sys(SIGACTION, SIGBUS, (long)&action, 0, sizeof action.mask, 0);
  sys(SIGACTION, SIGSEGV, (long)&action, 0, sizeof action.mask, 0);
  __asm__ volatile(".word 0xe7f000f0");
}
