// The display as a test sees it: pixels, text and widgets.
import type { Bitmap } from '../graphics/bitmap.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Process } from '../kernel/process.js';
import type { Display } from '../services/display/display.js';
import { EventType } from '../services/display/events.js';
import { displayOf } from '../services/display/instance.js';
import type { SoftkeyLabels, WidgetDescription } from '../services/display/widget-description.js';
import type { WindowGroup } from '../services/display/window-group.js';
import { showIdleScreen } from '../ui/idle-screen.js';
import { screenWithArrows } from '../ui/scroll-arrows.js';
import { Screenshot } from './screenshot.js';
import { flattened, formatTree, summarise, visibleTextsOf } from './widget-text.js';

const EApaSystemEventShutdown = 1;

/** With each run of white space as one space, so that wrapping makes no difference. */
export function squeezed(text: string): string {
  return text.normalize('NFC').replace(/\s+/g, ' ').trim();
}

export class Screen {
  readonly display: Display;
  private last?: { readonly revision: number; readonly screenshot: Screenshot };

  constructor(kernel: Kernel) {
    this.display = displayOf(kernel);
    showIdleScreen(this.display);
  }

  get pixels(): Bitmap {
    return screenWithArrows(this.display);
  }

  screenshot(): Screenshot {
    const { display, last } = this;
    if (last?.revision === display.revision && !display.isFrameShared) return last.screenshot;
    const { width, height, data } = this.pixels.toRgba();
    const screenshot = new Screenshot(width, height, data);
    this.last = { revision: display.revision, screenshot };
    return screenshot;
  }

  /** Front to back. */
  get widgets(): WidgetDescription[] {
    return this.display.widgets();
  }

  /**
   * Whether only the console or the idle screen shows. Their widgets say all that their pixels do, so a console
   * program can be run and checked without drawing a glyph.
   */
  get isPlain(): boolean {
    const visible = this.display.shownWindows.filter((window) => !window.visibleRegion.isEmpty);
    return (
      !this.display.isFrameShared && visible.length === 1 && /^(console|idle)$/.test(this.widgets.at(0)?.kind ?? '')
    );
  }

  /** Each string as it was drawn, in reading order, and then whole any that a widget had to cut short or wrap. */
  get texts(): string[] {
    if (this.isPlain) return this.widgetTexts.flatMap((text) => text.split('\n')).filter((line) => line.trim() !== '');
    const drawn = this.drawnTexts;
    const isDrawn = (text: string): boolean => drawn.some((each) => squeezed(each) === squeezed(text));
    return [...drawn, ...this.widgetTexts.filter((text) => !isDrawn(text))];
  }

  /** What the app has drawn itself, outside any widget. */
  get ownTexts(): string[] {
    const described = this.widgetTexts.map(squeezed);
    return this.drawnTexts.filter((text) => {
      const start = squeezed(text).replace(/(…|\.\.\.)$/, '');
      return !described.some((whole) => whole.includes(start));
    });
  }

  get tree(): string {
    return formatTree(this.inReadingOrder(), this.ownTexts);
  }

  get softkeys(): SoftkeyLabels | undefined {
    return flattened(this.widgets).find((widget) => widget.softkeys)?.softkeys;
  }

  /** The list, grid or menu that the arrow keys move in. */
  get focusedChooser(): WidgetDescription | undefined {
    const front = this.widgets.find((widget) => flattened([widget]).some(({ focused }) => focused));
    return flattened(front ? [front] : []).findLast(({ focused, items }) => focused && items);
  }

  /** The controls among which Tab moves the focus, unless a menu is open in front of them. */
  get panelControls(): readonly WidgetDescription[] | undefined {
    const front = flattened(this.widgets).find(({ kind }) => kind === 'panel' || kind === 'menu');
    return front?.kind === 'panel' ? (front.children ?? []) : undefined;
  }

  get showsNote(): boolean {
    return this.widgets.some(({ kind }) => kind === 'note');
  }

  shows(text: string): boolean {
    const isIn = (whole: string): boolean => squeezed(whole).includes(squeezed(text));
    // An app that wraps text itself draws each line on its own.
    return this.widgetTexts.some(isIn) || this.drawnTexts.some(isIn) || isIn(this.ownTexts.join(' '));
  }

  /** For the end of a failure message. */
  describe(): string {
    return `The screen shows:\n  ${summarise(this.inReadingOrder(), this.ownTexts)}`;
  }

  /** False if the process has no windows. */
  bringToFront(process: Process): boolean {
    const group = this.groupOf(process);
    group?.setOrdinalPosition(0);
    return group !== undefined;
  }

  /** As the task list does. */
  askToClose(process: Process): void {
    this.groupOf(process)?.post({ type: EventType.User, data: [EApaSystemEventShutdown] });
  }

  groupOf({ threads }: Process): WindowGroup | undefined {
    const groups = this.display.groups.filter(({ client }) => [...threads].some(({ id }) => id === client.threadId));
    return groups.find(({ name }) => name !== '') ?? groups.at(0);
  }

  inReadingOrder(): WidgetDescription[] {
    return this.widgets.sort((a, b) => a.rect.top - b.rect.top);
  }

  private get drawnTexts(): string[] {
    return this.isPlain ? [] : this.display.visibleText().map(({ text }) => text);
  }

  private get widgetTexts(): string[] {
    return flattened(this.widgets).flatMap(visibleTextsOf);
  }
}
