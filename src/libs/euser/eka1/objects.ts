// Members of kernel objects and small classes that Symbian 9 dropped or made inline.
import { declareExports, Handle, type Ref } from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Process } from '../../../kernel/process.js';
import { Mutex, Semaphore } from '../../../kernel/synchronisation.js';
import { SchedulerWait } from '../active/scheduler-wait.js';
import { OpenLibrary } from '../kernel/library.js';

const { method, declarations } = declareExports({
  CActiveSchedulerWait: SchedulerWait,
  RLibrary: Handle,
  RMutex: Handle,
  RProcess: Handle,
  RSemaphore: Handle,
});
export const objectExports = declarations;

method('CActiveSchedulerWait::IsStarted() const', (wait: SchedulerWait) => wait.isStarted);
method('TTrapHandler::TTrapHandler()', () => {});

// A count below zero is the number of threads that wait.
method('RSemaphore::Count()', (handle: Handle) => {
  const { count, waiters } = handle.object(Semaphore);
  return count - waiters.length;
});
method('RMutex::Count()', (handle: Handle) => {
  const { holder, waiters } = handle.object(Mutex);
  return holder ? -waiters.length : 1;
});

method('RLibrary::EntryPoint() const', (handle: Handle) => handle.object(OpenLibrary).image?.entryPoint ?? 0);

method(
  'RProcess::GetRamSizes(int&, int&, int&, int&)',
  (handle: Handle, code: Ref<number>, constants: Ref<number>, data: Ref<number>, zeroed: Ref<number>) => {
    const { header } = handle.object(Process).images[0];
    // Constants are part of the code.
    [code.value, constants.value, data.value, zeroed.value] = [
      header.code.length,
      0,
      header.data.length,
      header.bssSize,
    ];
    return KErrNone;
  },
);
