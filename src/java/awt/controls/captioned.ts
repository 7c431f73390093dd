// The components that show one text: Label, Button and Checkbox.
import { heightOf, shrunk, widthOf } from '../../../graphics/geometry.js';
import type { TextAlignment } from '../../../graphics/painter.js';
import type { WidgetDescription } from '../../../services/display/widget-description.js';
import type { Canvas } from '../../../ui/canvas.js';
import { buttonFace } from '../../../ui/skin/backgrounds.js';
import { Control } from './control.js';

const BOX_SIZE = 16;

export class LabelControl extends Control {
  text = '';
  align: TextAlignment = 'left';

  paint(canvas: Canvas): void {
    this.paintText(canvas, this.text, shrunk(this.rect, 2, 0), this.align);
  }

  describe(): WidgetDescription[] {
    return this.text.trim() === '' ? [] : [{ kind: 'label', rect: this.rect, text: this.text }];
  }
}

export class ButtonControl extends Control {
  text = '';

  paint(canvas: Canvas): void {
    const { rect } = this;
    canvas.picture(buttonFace(widthOf(rect), heightOf(rect), this.focused), rect);
    this.paintOwnBackground(canvas, 3);
    if (!this.text.includes('\n')) return this.paintText(canvas, this.text, shrunk(rect, 3, 0), 'center');
    const style = { font: this.style.font, color: this.textColor, align: 'center', maxLines: 2 } as const;
    canvas.painter.drawParagraph(this.text, shrunk(rect, 3, 0), style);
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'button', rect: this.rect, text: this.text, focused: this.focused }];
  }
}

export class CheckboxControl extends Control {
  text = '';
  isOn = false;
  isRadioButton = false;

  paint(canvas: Canvas): void {
    const { rect } = this;
    const box = { ...rect, left: rect.left + 2, right: rect.left + 2 + BOX_SIZE };
    canvas.icon(`${this.isRadioButton ? 'radioButton' : 'checkBox'}${this.isOn ? 'On' : 'Off'}`, box);
    this.paintText(canvas, this.text, { ...rect, left: box.right + 3 });
    this.paintFocus(canvas);
  }

  describe(): WidgetDescription[] {
    const { rect, text, focused } = this;
    return [{ kind: 'checkbox', variant: this.isOn ? 'on' : 'off', rect, text, focused }];
  }
}
