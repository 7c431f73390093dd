// The text view and the layout of an editor. Both only look at the editor's widget, which lays out all its text.
import { CBase, HostState, TRect } from '../../abi/index.js';
import type { Edwin } from '../eikcoctl/edwin/edwin.js';

export const edwinsOfViews = new HostState<Edwin>('text view or layout');

class EditorPart extends CBase {
  get edwin(): Edwin {
    return edwinsOfViews.of(this);
  }
}

export class TextView extends EditorPart.extend('CTextView', { viewRect: ['iViewRect', TRect] }) {}
export class TextLayout extends EditorPart.extend('CTextLayout') {}
