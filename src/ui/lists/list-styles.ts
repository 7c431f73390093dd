// The layouts of list rows. An item is a row of columns, and its style says what each column is.

/** Columns of the icon kinds hold an index into the list's icons. */
export type ColumnKind =
  | 'unused'
  | 'icon'
  /** An icon whose room goes to the text when there is none. */
  | 'optionalIcon'
  | 'largeIcon'
  | 'number'
  | 'heading'
  | 'text'
  /** A text that runs on to a second line. */
  | 'longText'
  | 'secondLine'
  /** A setting's value, in a box on the second line. */
  | 'value'
  /** A picture of the value, which shows in its box in place of the text. */
  | 'valueIcon'
  | 'compulsory'
  | 'trailingIcon';

export interface ListStyle {
  readonly columns: readonly ColumnKind[];
  /** A row's height, as a multiple of a single-line row's. */
  readonly height: number;
  readonly inPopup?: boolean;
  /** An application's own drawer may make anything of the columns. */
  readonly isGuess?: boolean;
}

const TRAILING = ['trailingIcon', 'trailingIcon'] as const;
const LARGE = 1.6;
const DOUBLE = 2;

function main(height: number, ...columns: ColumnKind[]): ListStyle {
  return { columns: [...columns, ...TRAILING], height };
}

function popup(height: number, ...columns: ColumnKind[]): ListStyle {
  return { ...main(height, ...columns), inPopup: true };
}

export const LIST_STYLES = {
  plain: { ...main(1, 'text'), isGuess: true },
  single: main(1, 'unused', 'text'),
  singleNumber: main(1, 'number', 'text'),
  singleHeading: main(1, 'heading', 'text'),
  singleGraphic: main(1, 'icon', 'text'),
  singleTwoGraphics: main(1, 'icon', 'icon', 'text'),
  singleGraphicHeading: main(1, 'icon', 'heading', 'text'),
  singleNumberHeading: main(1, 'number', 'heading', 'text'),
  singleLarge: main(LARGE, 'largeIcon', 'text'),
  double: main(DOUBLE, 'unused', 'text', 'secondLine'),
  doubleWrapped: main(DOUBLE, 'unused', 'longText', 'unused'),
  doubleNumber: main(DOUBLE, 'number', 'text', 'secondLine'),
  doubleTime: main(DOUBLE, 'heading', 'unused', 'text', 'secondLine'),
  doubleLarge: main(DOUBLE, 'largeIcon', 'text', 'secondLine'),
  doubleGraphic: main(DOUBLE, 'icon', 'text', 'secondLine'),
  doubleGraphicLarge: main(DOUBLE, 'icon', 'largeIcon', 'text', 'secondLine'),
  setting: { columns: ['unused', 'text', 'valueIcon', 'value', 'compulsory'], height: DOUBLE },
  settingNumber: { columns: ['number', 'text', 'valueIcon', 'value', 'compulsory'], height: DOUBLE },
  popupSingle: popup(1, 'text'),
  popupSingleGraphic: popup(1, 'icon', 'text'),
  popupSingleHeading: popup(1, 'heading', 'text'),
  popupSingleGraphicHeading: popup(1, 'icon', 'heading', 'text'),
  popupDouble: popup(DOUBLE, 'text', 'secondLine'),
  popupDoubleGraphic: popup(DOUBLE, 'icon', 'text', 'secondLine'),
  popupDoubleLarge: popup(DOUBLE, 'largeIcon', 'text', 'secondLine'),
} satisfies Record<string, ListStyle>;

const MAIN_TEXT: readonly ColumnKind[] = ['text', 'longText'];
const OTHER_TEXT: readonly ColumnKind[] = ['number', 'heading', 'secondLine', 'value'];

/** An item's main text and its other texts. */
export function textsOf(style: ListStyle, columns: readonly string[]): { text: string; details: string[] } {
  const of = (kinds: readonly ColumnKind[]): string[] =>
    columns.filter((column, index) => column !== '' && kinds.includes(style.columns[index]));
  // A bare number is most likely an icon.
  const words = style.isGuess ? columns.filter((column) => /\D/.test(column)) : [];
  const [text = '', ...details] = words.length > 0 ? words : [...of(MAIN_TEXT), ...of(OTHER_TEXT)];
  return { text, details };
}

export function withoutSecondLine(style: ListStyle): ListStyle {
  return { ...style, height: 1, columns: style.columns.map((kind) => (kind === 'secondLine' ? 'unused' : kind)) };
}
