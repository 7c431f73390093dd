// The window and layout that dialogs and pop-up lists share: controls stacked on a card above the softkeys.
import type { Task } from '../../abi/index.js';
import { TRANSPARENT } from '../../graphics/color.js';
import { moved } from '../../graphics/geometry.js';
import { paintPopupFrame } from '../../ui/popups/frame.js';
import { stackParts } from '../../ui/popups/popup.js';
import type { Control } from '../cone/control.js';
import { currentLook, paintControl } from '../cone/widget-control.js';
import { measureOf } from './shown-widget.js';

export function makePopupWindow({ window }: Control, fadesBehind = true): void {
  window.background = TRANSPARENT;
  window.capturesPointer = 'group';
  window.update({ isTranslucent: true, fadesBehind });
}

export function* layOutPopup(popup: Control, parts: readonly Control[]): Task {
  const measures = [];
  for (const part of parts) measures.push(yield* measureOf(part));
  const { rect, partRects } = stackParts(currentLook(popup.guest), measures);
  yield* popup.setRect(rect);
  for (const [index, part] of parts.entries()) yield* part.setRect(moved(partRects[index], -rect.left, -rect.top));
}

export function drawPopupFrame(popup: Control): void {
  paintControl(popup, (canvas) => paintPopupFrame(canvas, popup.rect));
}
