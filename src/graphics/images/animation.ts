// The picture that an animation shows, once its frames so far have been laid over one another.
import { Bitmap } from '../bitmap.js';
import { intersection, topLeftOf } from '../geometry.js';
import { Painter } from '../painter.js';
import type { Frame } from './decode.js';

const TRANSPARENT = 0;

/** The result may be a frame's own bitmap, so it must not be changed. */
export function composed(frames: readonly Frame[], index: number): Bitmap {
  if (frames[index].delayMicroseconds === undefined) return frames[index].bitmap;
  const picture = new Bitmap(frames[0].overallSize);
  const painter = new Painter(picture);
  for (const [at, { bitmap, rect, disposal }] of frames.slice(0, index + 1).entries()) {
    if (at < index && disposal === 'background') picture.fill(TRANSPARENT, intersection(rect, picture.bounds));
    else if (at === index || disposal !== 'previous') painter.blit(bitmap, topLeftOf(rect));
  }
  return picture;
}
