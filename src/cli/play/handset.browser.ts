// The phone on the play page: its screen and its keypad.
import type { Rect } from '../../graphics/geometry.js';
import { box, element } from '../../testing/pages/browser.js';
import type { PlayState } from './play-state.js';

export interface HandsetListener {
  press(key: string): unknown;
  tap(x: number, y: number): unknown;
}

/** The keys of the computer that stand for the phone's. Any other character is typed. */
const SHORTCUTS: Readonly<Record<string, string>> = {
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

const COMMUNICATOR_SHORTCUTS: Readonly<Record<string, string>> = {
  ...SHORTCUTS,
  ...Object.fromEntries(
    ['Enter', 'Escape', 'Backspace', 'Delete', 'Home', 'PageUp', 'PageDown'].map((key) => [key, key]),
  ),
  End: 'LineEnd',
  F1: 'Command1',
  F2: 'Command2',
  F3: 'Command3',
  F4: 'Command4',
  F10: 'Menu',
};
const COMMAND_BUTTONS = ['Command1', 'Command2', 'Command3', 'Command4'];
const COMMUNICATOR_KEYS = ['Menu', 'Escape', 'Tab', 'Left', 'Up', 'Down', 'Right', 'Space', 'Backspace', 'Enter'];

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
  readonly hint = box('muted');
  private readonly picture = element('img', { alt: "The phone's screen", draggable: false });
  private readonly outline = box('outline');
  private zoom = 1;
  private isCommunicator = false;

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
      box('command-buttons', ...COMMAND_BUTTONS.map((name) => key(name, '◀'))),
      box('keyboard', ...COMMUNICATOR_KEYS.map((name) => key(name, name))),
    );
    this.point(undefined);
  }

  show({ screen, device }: PlayState): void {
    // Whole device pixels keep the picture sharp.
    const fitting =
      Math.floor(((innerHeight - HEIGHT_OF_THE_REST) * devicePixelRatio) / screen.height) / devicePixelRatio;
    this.isCommunicator = device.isCommunicator ?? false;
    this.zoom = this.isCommunicator ? 1 : Math.max(1, fitting);
    this.root.classList.toggle('communicator', this.isCommunicator);
    this.hint.textContent = `Arrows, Enter, ${this.isCommunicator ? 'F1 to F4, F10 (Menu)' : 'F1, F2'} and typing work too.`;
    Object.assign(this.picture, {
      src: screen.url,
      width: screen.width * this.zoom,
      height: screen.height * this.zoom,
    });
    this.picture.classList.toggle('touch', device.touch || this.isCommunicator);
  }

  /** The phone's key that one of the computer's stands for. */
  shortcutFor(key: string): string | undefined {
    return (this.isCommunicator ? COMMUNICATOR_SHORTCUTS : SHORTCUTS)[key];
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
