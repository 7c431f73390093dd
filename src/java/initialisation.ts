// Runs a class's static initialiser once, on the first thread that needs it, while other threads wait.
import type { JavaClass } from './java-class.js';
import type { JavaThread } from './java-thread.js';
import { fieldsOf, JavaError } from './objects.js';
import type { JavaTask } from './task.js';

function* runInitialiser(thread: JavaThread, javaClass: JavaClass): JavaTask {
  for (const field of javaClass.fields) {
    const { constant } = field.info;
    if (constant && 'value' in constant) {
      field.value = typeof constant.value === 'string' ? thread.vm.intern(constant.value) : constant.value;
    }
  }
  if (javaClass.superclass && !javaClass.isInterface) yield* initialise(thread, javaClass.superclass);
  const initialiser = javaClass.declaredMethod('<clinit>()V');
  if (initialiser) yield* initialiser.invoke(thread, []);
}

export function* initialise(thread: JavaThread, javaClass: JavaClass): JavaTask {
  if (javaClass.initialisation?.thread === thread) return;
  if (javaClass.initialisation) {
    javaClass.initialisation.waiting.push(thread);
    yield* thread.waitUntil(`${javaClass.javaName} to be initialised`, () => !javaClass.initialisation);
  }
  if (javaClass.state === 'ready') return;
  if (javaClass.state === 'failed') {
    throw new JavaError('java/lang/NoClassDefFoundError', `Could not initialize class ${javaClass.javaName}`);
  }
  const { depth } = thread;
  const waiting: JavaThread[] = [];
  javaClass.initialisation = { thread, waiting };
  const inLibrary = Number(javaClass.origin.isLibrary);
  thread.libraryInitialisers += inLibrary;
  try {
    yield* runInitialiser(thread, javaClass);
    javaClass.state = 'ready';
  } catch (error) {
    javaClass.state = 'failed';
    const cause = thread.caught(error, depth);
    if (cause.javaClass.inheritsFrom('java/lang/Error')) throw cause;
    const wrapper = thread.caught(new JavaError('java/lang/ExceptionInInitializerError'), depth);
    fieldsOf(wrapper).cause = cause;
    throw wrapper;
  } finally {
    thread.libraryInitialisers -= inLibrary;
    javaClass.initialisation = undefined;
    for (const other of waiting) other.wake();
  }
}
