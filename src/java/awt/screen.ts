// epocuke.awt.Screen: the display as a whole, and the wait for input.
import { TRANSPARENT } from '../../graphics/color.js';
import { rectOf } from '../../graphics/geometry.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { USER_INPUT } from '../../kernel/thread.js';
import { BLANK_TASK_NAME, formatTaskName, TaskStatus } from '../../services/display/task-name.js';
import { foldName } from '../../services/files/paths.js';
import { applicationsOf } from '../../services/installer/instance.js';
import { recordSignal } from '../../services/signals.js';
import { Tip } from '../../ui/popups/tip.js';
import { WidgetWindow } from '../../ui/widget-window.js';
import { type JavaObject, type JavaTask, type JavaThread, type Jvm, natives } from '../api.js';
import { applicationOf, Layer } from './application.js';
import { INPUT_KINDS } from './input.js';

const MESSAGE_MS = 2000;

const messageOf = lazyState((_vm: Jvm): { shown?: WidgetWindow } => ({}));

/** What lists of open applications show: the caption that it was installed under. */
function taskNameOf({ kernel, process }: Jvm): string {
  const programs = applicationsOf(kernel).programs();
  const { uid = 0, caption = process.name } =
    programs.find(({ path }) => foldName(path) === foldName(process.identity.path)) ?? {};
  return formatTaskName({ ...BLANK_TASK_NAME, status: TaskStatus.Ready, uid, caption });
}

export const screen = natives('epocuke/awt/Screen', {
  'width()': ({ kernel }: JavaThread) => kernel.hardware.screen.width,
  'height()': ({ kernel }: JavaThread) => kernel.hardware.screen.height,
  'dotsPerInch()': ({ kernel }: JavaThread) => kernel.hardware.dotsPerInch,

  'showApplication(boolean)'(isShown: boolean, { vm }: JavaThread) {
    const application = applicationOf(vm);
    if (application.group.name === '') application.group.name = taskNameOf(vm);
    application.setShown(isShown);
  },

  *'nextInput(int[])'(description: Int32Array, thread: JavaThread): JavaTask<JavaObject | null> {
    const application = applicationOf(thread.vm);
    // The phone finds a program's windows by a thread of it, and this one lasts as long as the program.
    application.client.threadId = thread.kernelThread.id;
    application.onInput = () => thread.wake();
    for (;;) {
      const input = application.takeInput();
      if (input) {
        description.set([INPUT_KINDS.indexOf(input.kind), ...(input.values ?? [])]);
        return input.peer ?? null;
      }
      application.client.whenRedraw(application.onInput);
      yield* thread.block(USER_INPUT);
    }
  },

  'tickAfter(int)'(milliseconds: number, { vm }: JavaThread) {
    const application = applicationOf(vm);
    application.after(milliseconds, () => application.post({ kind: 'tick' }));
  },

  'recordSound(String)': (name: string, { kernel }: JavaThread) => recordSignal(kernel, 'sound', name),

  'showMessage(String)'(text: string, { vm }: JavaThread) {
    const application = applicationOf(vm);
    const tip = Object.assign(new Tip(application.look), { text });
    tip.place(rectOf(tip.size, { x: application.display.size.width - tip.size.width, y: 0 }));
    const shown = new WidgetWindow(application.group, tip);
    shown.window.ignoresPointer = true;
    shown.window.background = TRANSPARENT;
    shown.window.update({ isTranslucent: true });
    shown.window.setOrdinalPosition(0, Layer.Message);
    messageOf(vm).shown?.close();
    messageOf(vm).shown = shown;
    application.after(MESSAGE_MS, () => shown.close());
  },
});
