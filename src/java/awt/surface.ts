// What a Graphics can draw on: a component's window, or an image.
import type { Painter } from '../../graphics/painter.js';

export interface Surface {
  /** Does nothing if there are no pixels at present. */
  draw(draw: (painter: Painter) => void): void;
}
