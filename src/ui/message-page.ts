// The message editor as the first Series 60 editions show it: a whole page, with the text on ruled lines.
import { wrapText } from '../graphics/fonts/wrap.js';
import { heightOf, rectOf, shrunk, widthOf } from '../graphics/geometry.js';
import type { Canvas } from './canvas.js';
import type { Look } from './look.js';
import { NavigationLabel } from './navigation.js';
import type { Heading, Message } from './popups/parts.js';
import { Popup } from './popups/popup.js';
import { SCHEME } from './skin/classic.js';
import { COLORS } from './skin/colors.js';
import { StatusPane } from './status-pane.js';

const CAPTION_WIDTH = 50;
const ADDRESS_HEIGHT = 30;

/** It describes itself as the pop-up does that later phones have. */
export class MessagePage extends Popup {
  constructor(
    look: Look,
    private readonly heading: Heading,
    private readonly body: Message,
  ) {
    super(look, 'dialog', [heading, body]);
  }

  override layOut(): void {
    super.layOut();
    this.rect = { ...rectOf(this.look.screen), bottom: this.look.mainPane.bottom };
  }

  override paint(canvas: Canvas): void {
    const { look, body } = this;
    const navigation = new NavigationLabel(String(body.text.length));
    Object.assign(new StatusPane(look), { title: 'Text message', contextIcon: 'file', navigation }).paint(canvas);
    canvas.wallpaper(look.mainPane);
    this.paintAddress(canvas);

    const page = { ...shrunk(look.mainPane, look.gap, 0), top: look.mainPane.top + ADDRESS_HEIGHT + 2 * look.gap };
    const rows = Math.floor(heightOf(page) / look.lineHeight);
    for (let row = 1; row <= rows; row++) {
      const bottom = page.top + row * look.lineHeight;
      canvas.fill({ ...page, top: bottom - 1, bottom }, SCHEME.light);
    }
    const lines = wrapText(body.text, look.font('small'), widthOf(page));
    canvas.lines(lines.slice(-rows), page, look.lineHeight, { font: 'small', whole: body.text });
  }

  private paintAddress(canvas: Canvas): void {
    const { mainPane, gap } = this.look;
    const field = { ...mainPane, left: CAPTION_WIDTH, bottom: mainPane.top + ADDRESS_HEIGHT };
    const [caption, ...names] = this.heading.text.split(': ');
    canvas.text(caption, { ...field, left: 0, right: field.left - gap }, { font: 'secondary', align: 'right' });
    canvas.text(names.join(': '), shrunk(field, 2 * gap, 0), { font: 'small' });
    canvas.fill({ ...field, right: field.left + 1 }, COLORS.text);
    canvas.fill({ ...field, top: field.bottom - 1 }, COLORS.text);
  }
}
