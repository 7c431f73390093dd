// Shares a height out among parts that stand one above another.
import { heightOf, type Rect, widthOf } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Look } from '../look.js';
import { PopupPart } from '../widget.js';

export type Stackable = Pick<PopupPart, 'heightFor'>;

const sum = (heights: readonly number[]): number => heights.reduce((total, height) => total + height, 0);

/** It only measures: the parts paint and describe themselves. */
export class Stack extends PopupPart {
  constructor(
    look: Look,
    private readonly parts: readonly Stackable[],
  ) {
    super(look);
  }

  heightFor(width: number, room: number): number {
    return sum(this.heightsFor(width, room));
  }

  rectsWithin(rect: Rect): Rect[] {
    let bottom = rect.top;
    return this.heightsFor(widthOf(rect), heightOf(rect)).map((height) => ({
      ...rect,
      top: bottom,
      bottom: (bottom += height),
    }));
  }

  paint(): void {}

  describe(): WidgetDescription[] {
    return [];
  }

  /** Each part leaves the least that those below it need. */
  private heightsFor(width: number, room: number): number[] {
    const least = this.parts.map((part) => part.heightFor(width, 0));
    let spare = room - sum(least);
    return this.parts.map((part, index) => {
      const height = part.heightFor(width, least[index] + Math.max(0, spare));
      spare -= height - least[index];
      return height;
    });
  }
}
