// A list under a heading that fills the main pane, with room for an editor over the highlighted item's second line.
import type { Guest, Task } from '../../abi/index.js';
import { heightOf, type Rect, shrunk, widthOf } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Canvas } from '../../ui/canvas.js';
import type { Editor } from '../../ui/editors/editor.js';
import type { ListStyle } from '../../ui/lists/list-styles.js';
import { ListView, textItems } from '../../ui/lists/list-view.js';
import type { Look } from '../../ui/look.js';
import { Heading } from '../../ui/popups/parts.js';
import { describePopup } from '../../ui/popups/popup.js';
import { Widget } from '../../ui/widget.js';
import { currentLook } from '../cone/widget-control.js';
import { furnitureOf } from '../eikcoctl/application/app-ui-factory.js';

export class Page extends Widget {
  readonly heading = new Heading(this.look);
  readonly list: ListView;
  editor: Editor | undefined;

  private constructor(look: Look, rect: Rect, style: ListStyle) {
    super(look);
    this.rect = rect;
    const top = rect.top + look.popupRowHeight + 3 * look.gap;
    this.heading.place({ ...shrunk(rect, look.gap), bottom: top });
    this.list = Object.assign(new ListView(look, style, textItems([])), { focused: true });
    this.list.place({ ...rect, top });
  }

  static *create(guest: Guest, style: ListStyle): Task<Page> {
    return new Page(currentLook(guest), yield* furnitureOf(guest).clientRect(), style);
  }

  paint(canvas: Canvas): void {
    canvas.wallpaper(this.rect);
    this.heading.paint(canvas);
    this.list.paint(canvas);
    this.placedEditor?.paint(canvas);
  }

  describe(): WidgetDescription[] {
    const parts = [this.heading, this.list, this.placedEditor].flatMap((part) => part?.describe() ?? []);
    return [describePopup('dialog', this.rect, parts)];
  }

  private get placedEditor(): Editor | undefined {
    const { editor, list, look } = this;
    const row = shrunk(list.itemRect(list.scroller.current), look.gap, 1);
    const height = Math.min(editor?.heightFor(widthOf(row), 0) ?? 0, (heightOf(row) >> 1) + look.gap);
    editor?.place({ ...row, top: row.bottom - height });
    return editor;
  }
}
