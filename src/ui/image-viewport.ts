// Which part of an image a viewer shows, and how large.
import { type Point, type Rect, rectAt, sameSize, type Size } from '../graphics/geometry.js';

/** A negative ratio is a fraction: -4 means a quarter. */
const RATIOS = [-8, -4, -2, 1, 2, 4, 8];
const ACTUAL_SIZE = RATIOS.indexOf(1);
/** An image may be this much larger than the window and still count as fitting. */
const OVERSHOOT = 1.1;

const factorOf = (ratio: number): number => (ratio < 0 ? -1 / ratio : ratio);

/** Along one side: the first source pixel that shows, how many do, and how many of the window's they fill. */
function span(image: number, whole: number, window: number, middle: number): [number, number, number] {
  const count = Math.min(image, Math.max(1, Math.ceil((window * image) / whole)));
  const first = Math.max(0, Math.min(image - count, Math.round(middle - count / 2)));
  return [first, count, Math.max(1, Math.round((count * whole) / image))];
}

export class ImageViewport {
  private level = ACTUAL_SIZE;
  /** The size of the whole image as it is shown, where that is not what the ratio gives. */
  private freeSize?: Size;
  /** In the image's own pixels. */
  private center: Point = { x: 0, y: 0 };
  isFitted = true;

  constructor(
    private image: Size,
    private window: Size,
  ) {
    this.fit();
  }

  get ratio(): number {
    return RATIOS[this.level];
  }

  get isActualSize(): boolean {
    return sameSize(this.wholeSize, this.image);
  }

  /** The part of the image that shows. */
  get part(): Rect {
    const [[left, width], [top, height]] = this.spans;
    return rectAt(left, top, width, height);
  }

  /** The size at which `part` is shown. */
  get size(): Size {
    const [[, , width], [, , height]] = this.spans;
    return { width, height };
  }

  /** The largest ratio, up to its own size, that shows all of it. One too large for any is shrunk further. */
  fit(): void {
    const { image, window } = this;
    const room = Math.min(window.width / image.width, window.height / image.height);
    const fitting = RATIOS.filter((ratio) => ratio <= 1 && factorOf(ratio) <= room * OVERSHOOT);
    this.level = Math.max(0, fitting.length - 1);
    this.freeSize = fitting.length === 0 ? this.scaledBy(room) : undefined;
    this.center = { x: image.width / 2, y: image.height / 2 };
    this.isFitted = true;
  }

  /** One ratio up or down. At the end of the range nothing changes. */
  zoom(direction: 1 | -1): void {
    const { width } = this.wholeSize;
    const levels = [...RATIOS.keys()].filter(
      (level) => (this.scaledBy(factorOf(RATIOS[level])).width - width) * direction > 0,
    );
    const level = levels.at(direction > 0 ? 0 : -1);
    if (level === undefined) return;
    Object.assign(this, { level, freeSize: undefined, isFitted: false });
    this.centerOn(this.center);
  }

  /** The ratio becomes the least that is no smaller. */
  scaleTo(size: Size): void {
    const smaller = RATIOS.filter((ratio) => factorOf(ratio) * this.image.width < size.width);
    Object.assign(this, { level: Math.min(smaller.length, RATIOS.length - 1), freeSize: size, isFitted: false });
    this.centerOn(this.center);
  }

  /** As near to that point of the image as leaves no gap at an edge. */
  centerOn(point: Point): void {
    this.center = point;
    const { left, top, right, bottom } = this.part;
    this.center = { x: (left + right) / 2, y: (top + bottom) / 2 };
  }

  /** By so many of the image's pixels. */
  scroll({ width, height }: Size): void {
    this.centerOn({ x: this.center.x + width, y: this.center.y + height });
  }

  /** By halves of what shows. */
  pan(across: number, down: number): void {
    const [[, width], [, height]] = this.spans;
    this.scroll({ width: across * Math.ceil(width / 2), height: down * Math.ceil(height / 2) });
  }

  /** The image has been given a quarter turn. What was in the middle stays there. */
  turn(isClockwise: boolean): void {
    const [{ x, y }, { width, height }] = [this.center, this.image];
    this.image = { width: height, height: width };
    this.freeSize &&= { width: this.freeSize.height, height: this.freeSize.width };
    this.center = isClockwise ? { x: height - y, y: x } : { x: y, y: width - x };
    this.resize(this.window);
  }

  resize(window: Size): void {
    this.window = window;
    if (this.isFitted) this.fit();
    else this.centerOn(this.center);
  }

  private get wholeSize(): Size {
    return this.freeSize ?? this.scaledBy(factorOf(this.ratio));
  }

  private get spans(): [number, number, number][] {
    const { image, wholeSize, window, center } = this;
    return [
      span(image.width, wholeSize.width, window.width, center.x),
      span(image.height, wholeSize.height, window.height, center.y),
    ];
  }

  private scaledBy(factor: number): Size {
    const [width, height] = [this.image.width, this.image.height].map((side) => Math.max(1, Math.ceil(side * factor)));
    return { width, height };
  }
}
