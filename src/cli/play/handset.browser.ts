// The phone on the play page: its screen and its keypad.
import type { Rect } from '../../graphics/geometry.js';
import { box, element } from '../../testing/pages/browser.js';
import type { PlayState } from './play-state.js';

export interface HandsetListener {
  press(key: string): unknown;
  tap(x: number, y: number): unknown;
}

/** The keys of the computer that stand for the phone's. Any other character is typed. */
export const SHORTCUTS: Readonly<Record<string, string>> = {
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  Enter: 'Select',
  F1: 'LeftSoftkey',
  F2: 'RightSoftkey',
  Escape: 'RightSoftkey',
  Backspace: 'Clear',
};

/** By the name of the key, which is also its area in the style sheet's grid. */
const CONTROL_KEYS = {
  LeftSoftkey: '—',
  Up: '▲',
  RightSoftkey: '—',
  Call: 'Call',
  Left: '◀',
  Select: '●',
  Right: '▶',
  End: 'End',
  Edit: '✎',
  Down: '▼',
  Clear: 'C',
};
const NUMBER_KEYS = [
  '1 ',
  '2 abc',
  '3 def',
  '4 ghi',
  '5 jkl',
  '6 mno',
  '7 pqrs',
  '8 tuv',
  '9 wxyz',
  '* +',
  '0 ␣',
  '# ⇧',
];
/** What the page needs above and below the screen. */
const HEIGHT_OF_THE_REST = 400;

export class Handset {
  readonly root: HTMLElement;
  private readonly picture = element('img', { alt: "The phone's screen", draggable: false });
  private readonly outline = box('outline');
  private zoom = 1;

  constructor(listener: HandsetListener) {
    const key = (name: string, ...face: (string | Node)[]): HTMLElement =>
      element(
        'button',
        {
          ariaLabel: name,
          title: name,
          onclick: () => listener.press(name),
          onmousedown: (event) => event.preventDefault(),
        },
        ...face,
      );
    const controls = Object.entries(CONTROL_KEYS).map(([name, face]) => {
      const control = key(name, face);
      control.style.gridArea = name;
      return control;
    });
    const numbers = NUMBER_KEYS.map((face) => key(face[0], face[0], element('small', {}, face.slice(2))));
    this.picture.onclick = ({ offsetX, offsetY }) => {
      if (this.picture.classList.contains('touch'))
        listener.tap(Math.floor(offsetX / this.zoom), Math.floor(offsetY / this.zoom));
    };
    this.root = box(
      'handset',
      box('glass', this.picture, this.outline),
      box('controls', ...controls),
      box('numbers', ...numbers),
    );
    this.point(undefined);
  }

  show({ screen, device }: PlayState): void {
    // Whole device pixels keep the picture sharp.
    const fitting =
      Math.floor(((innerHeight - HEIGHT_OF_THE_REST) * devicePixelRatio) / screen.height) / devicePixelRatio;
    this.zoom = Math.max(1, fitting);
    Object.assign(this.picture, {
      src: screen.url,
      width: screen.width * this.zoom,
      height: screen.height * this.zoom,
    });
    this.picture.classList.toggle('touch', device.touch);
  }

  /** Outlines a part of the screen, or nothing. */
  point(rect: Rect | undefined): void {
    this.outline.hidden = !rect;
    if (!rect) return;
    const [left, top, width, height] = [rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top].map(
      (length) => `${length * this.zoom}px`,
    );
    Object.assign(this.outline.style, { left, top, width, height });
  }
}
