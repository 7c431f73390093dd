// Where the panes sit and how large rows and fonts are, for each screen.
import { type Rect, rectOf, type Size } from '../graphics/geometry.js';

/** What a text is for. The skin decides how each role looks. */
export type FontRole = 'title' | 'primary' | 'secondary' | 'softkey' | 'small' | 'console';

interface Measures {
  readonly statusPaneHeight: number;
  /** The band along the bottom of the status pane, which is all that the small status pane shows. */
  readonly navigationHeight: number;
  readonly softkeysHeight: number;
  /** A communicator has command buttons down the right of the screen, in place of softkeys along the bottom. */
  readonly commandButtonsWidth?: number;
  /** The look of Series 60's first editions: a white skin, ruled lists, and arrows in place of scroll bars. */
  readonly isClassic?: boolean;
  /** A single-line row of a list that fills the main pane. */
  readonly rowHeight: number;
  /** A single-line row of a menu or of a list in a pop-up. */
  readonly popupRowHeight: number;
  /** From one line of running text to the next. */
  readonly lineHeight: number;
  /** The smallest margin; others are multiples of it. */
  readonly gap: number;
  readonly popupWidth: number;
  readonly fontSizes: Readonly<Record<FontRole, number>>;
}

export interface Metrics extends Measures {
  readonly screen: Size;
  readonly statusPane: Rect;
  readonly mainPane: Rect;
  readonly softkeys: Rect;
}

const SCREENS: readonly (Size & Measures)[] = [
  {
    width: 240,
    height: 320,
    statusPaneHeight: 58,
    navigationHeight: 20,
    softkeysHeight: 27,
    rowHeight: 27,
    popupRowHeight: 26,
    lineHeight: 24,
    gap: 4,
    popupWidth: 240,
    fontSizes: { title: 22, primary: 19, secondary: 17, softkey: 19, small: 14, console: 11 },
  },
  {
    width: 320,
    height: 240,
    statusPaneHeight: 42,
    navigationHeight: 18,
    softkeysHeight: 22,
    rowHeight: 24,
    popupRowHeight: 24,
    lineHeight: 22,
    gap: 4,
    popupWidth: 272,
    fontSizes: { title: 19, primary: 18, secondary: 16, softkey: 17, small: 13, console: 11 },
  },
  {
    width: 360,
    height: 640,
    statusPaneHeight: 92,
    navigationHeight: 36,
    softkeysHeight: 61,
    rowHeight: 47,
    popupRowHeight: 46,
    lineHeight: 33,
    gap: 6,
    popupWidth: 360,
    fontSizes: { title: 30, primary: 26, secondary: 23, softkey: 26, small: 20, console: 15 },
  },
  {
    width: 640,
    height: 360,
    statusPaneHeight: 64,
    navigationHeight: 28,
    softkeysHeight: 44,
    rowHeight: 47,
    popupRowHeight: 46,
    lineHeight: 33,
    gap: 6,
    popupWidth: 480,
    fontSizes: { title: 28, primary: 26, secondary: 23, softkey: 26, small: 20, console: 15 },
  },
  {
    width: 176,
    height: 208,
    statusPaneHeight: 44,
    navigationHeight: 15,
    softkeysHeight: 20,
    isClassic: true,
    rowHeight: 21,
    popupRowHeight: 18,
    lineHeight: 18,
    gap: 3,
    popupWidth: 176,
    fontSizes: { title: 18, primary: 15, secondary: 13, softkey: 18, small: 14, console: 9 },
  },
  {
    width: 640,
    height: 200,
    statusPaneHeight: 20,
    navigationHeight: 20,
    softkeysHeight: 0,
    commandButtonsWidth: 100,
    rowHeight: 20,
    popupRowHeight: 19,
    lineHeight: 18,
    gap: 3,
    popupWidth: 360,
    fontSizes: { title: 16, primary: 15, secondary: 14, softkey: 16, small: 12, console: 11 },
  },
];

/** A turned screen with no measures of its own keeps those of the upright one. */
function measuresFor({ width, height }: Size): Measures {
  const measures =
    SCREENS.find((known) => known.width === width && known.height === height) ??
    SCREENS.find((known) => known.width === height && known.height === width);
  if (!measures) throw new RangeError(`There are no metrics for a ${width}x${height} screen`);
  return measures;
}

export function metricsFor(screen: Size): Metrics {
  const measures = measuresFor(screen);
  const right = screen.width - (measures.commandButtonsWidth ?? 0);
  const band = (top: number, bottom: number): Rect => ({ left: 0, top, right, bottom });
  const softkeysTop = screen.height - measures.softkeysHeight;
  return {
    ...measures,
    screen,
    statusPane: band(0, measures.statusPaneHeight),
    mainPane: band(measures.statusPaneHeight, softkeysTop),
    softkeys: right < screen.width ? { ...rectOf(screen), left: right } : band(softkeysTop, screen.height),
  };
}
