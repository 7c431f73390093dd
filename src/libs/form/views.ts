// A text view and its layout. Both only look at one widget, which lays out all the text.
import { CBase, HostState, pointerTo, TRect } from '../../abi/index.js';
import { Unimplemented } from '../../kernel/failures.js';
import { FreeText, type ShownText } from './shown-text.js';

export const shownTexts = new HostState<ShownText>('text view or layout');

class TextPart extends CBase {
  get shown(): ShownText {
    return shownTexts.of(this);
  }

  /** For what an editor decides for itself. */
  get free(): FreeText {
    const { shown } = this;
    if (shown instanceof FreeText) return shown;
    throw new Unimplemented("drawing or reshaping an editor's text through its CTextView or CTextLayout");
  }
}

export class TextLayout extends TextPart.extend('CTextLayout') {}
export class TextView extends TextPart.extend('CTextView', {
  viewRect: ['iViewRect', TRect],
  textLayout: ['iLayout', pointerTo(() => TextLayout)],
}) {}
