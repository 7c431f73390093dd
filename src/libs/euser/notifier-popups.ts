// The screens behind RNotifier. They are apart so that a program that shows none does not load the widgets.
import type { Kernel } from '../../kernel/kernel.js';
import { displayOf } from '../../services/display/instance.js';
import { GlobalPopup, showGlobalNote } from '../../ui/global-popup.js';
import { Key } from '../../ui/keys.js';
import { lookOf } from '../../ui/look.js';
import { Popup } from '../../ui/popups/popup.js';

export function showInformation(kernel: Kernel, text: string): void {
  showGlobalNote(displayOf(kernel), 'information', text);
}

/** `answered` gets 0 for the left softkey and 1 for the right. Returns the function that takes it down. */
export function showQuestion(
  kernel: Kernel,
  text: string,
  [left, right]: string[],
  answered: (button: number) => void,
): () => void {
  const display = displayOf(kernel);
  const popup = new GlobalPopup(display, Popup.note(lookOf(display), 'information', text), {
    softkeys: { left, right },
    onKey(code) {
      if (code !== Key.LeftSoftkey && code !== Key.Select && (code !== Key.RightSoftkey || right === '')) return;
      answered(Number(code === Key.RightSoftkey));
      popup.close();
    },
  });
  return () => popup.close();
}
