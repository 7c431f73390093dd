// MTouchFeedback: the little buzz under a finger. What a program asks for at once is recorded; areas are not watched.
import { declareExports, type Guest, GuestObject } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Process } from '../../kernel/process.js';
import { recordSignal } from '../../services/signals.js';

const PULSE_MICROSECONDS = 20_000;
const ETouchFeedbackNone = 0;

class Feedback extends GuestObject.extend('MTouchFeedback') {}

const feedbackOf = lazyState((_process: Process) => ({ address: 0, isEnabled: true }));

function instance(guest: Guest): number {
  const state = feedbackOf(guest.process);
  if (state.address === 0) {
    const model = guest.temporaryObject(Feedback);
    guest.runtime.classes.installVtables(Feedback.className, model.address);
    state.address = guest.runtime.area.addWords([guest.memory.readU32(model.address)]);
  }
  return state.address;
}

function pulse({ guest }: Feedback, type: number): void {
  const { kernel, process } = guest;
  if (type === ETouchFeedbackNone || !kernel.hardware.touch || !feedbackOf(process).isEnabled) return;
  recordSignal(kernel, 'vibration', 'touch feedback', PULSE_MICROSECONDS);
}

const { method, func, inert, declarations } = declareExports({ MTouchFeedback: Feedback });
export const feedbackExports = declarations;

func('MTouchFeedback::Instance()', instance);
func('MTouchFeedback::CreateInstanceL()', instance);
inert('MTouchFeedback::DestroyInstance()');
method('MTouchFeedback::TouchFeedbackSupported()', (_self, { kernel }) => kernel.hardware.touch);
method('MTouchFeedback::FeedbackEnabledForThisApp()', (_self, { process }) => feedbackOf(process).isEnabled);
method('MTouchFeedback::SetFeedbackEnabledForThisApp(int)', (_self, isOn, { process }) => {
  feedbackOf(process).isEnabled = isOn !== 0;
});
method('MTouchFeedback::SetFeedbackEnabledForThisApp(int, int)', (_self, vibrates, _clicks, { process }) => {
  feedbackOf(process).isEnabled = vibrates !== 0;
});
method('MTouchFeedback::InstantFeedback(TTouchLogicalFeedback)', pulse);
method('MTouchFeedback::InstantFeedback(CCoeControl const*, TTouchLogicalFeedback)', (self, _control, type) =>
  pulse(self, type),
);
// A touch on a registered area would give a pulse; that is not modelled.
for (const member of [
  'SetFeedbackArea(CCoeControl const*, unsigned long, TRect, TTouchLogicalFeedback, TTouchEventType)',
  'RemoveFeedbackArea(CCoeControl const*, unsigned long)',
  'RemoveFeedbackForControl(CCoeControl const*)',
  'ChangeFeedbackArea(CCoeControl const*, unsigned long, TRect)',
  'ChangeFeedbackType(CCoeControl const*, unsigned long, TTouchLogicalFeedback)',
  'MoveFeedbackAreaToFirstPriority(CCoeControl const*, unsigned long)',
  'FlushRegistryUpdates()',
  'EnableFeedbackForControl(CCoeControl const*, int)',
  'EnableFeedbackForControl(CCoeControl const*, int, int)',
]) {
  inert(`MTouchFeedback::${member}`, KErrNone);
}
