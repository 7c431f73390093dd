// The numbers by which resources name stock controls, and how to make one of each.
import { type Guest, type Task } from '../../abi/index.js';
import { Control } from '../cone/control.js';

export const ControlType = {
  Edwin: 2,
  RichTextEditor: 3,
  SecretEditor: 4,
  ListBox: 14,
  Image: 17,
  Label: 19,
  ProgressInfo: 21,
  FloatingPointEditor: 22,
  FixedPointEditor: 23,
  NumberEditor: 25,
  TimeEditor: 27,
  DateEditor: 28,
  TimeAndDateEditor: 29,
  DurationEditor: 30,
  GlobalTextEditor: 38,
  ColumnListBox: 47,
  FormattedListBox: 5701,
  SingleListBox: 5702,
  SingleNumberListBox: 5703,
  SingleHeadingListBox: 5704,
  SingleGraphicListBox: 5705,
  SingleGraphicHeadingListBox: 5706,
  SingleNumberHeadingListBox: 5707,
  SingleLargeListBox: 5708,
  DoubleListBox: 5709,
  DoubleNumberListBox: 5710,
  DoubleTimeListBox: 5711,
  DoubleLargeListBox: 5712,
  DoubleGraphicListBox: 5713,
  SettingListBox: 5714,
  SettingNumberListBox: 5715,
  SinglePopupMenuListBox: 5716,
  SingleGraphicPopupMenuListBox: 5717,
  SingleGraphicHeadingPopupMenuListBox: 5718,
  MenuDoublePopupMenuListBox: 5719,
  SinglePopupSubmenuListBox: 5720,
  DoubleLargeGraphicPopupMenuListBox: 5721,
  SingleHeadingPopupMenuListBox: 5722,
  Note: 5736,
  Query: 5737,
  MultilineQuery: 5738,
  PopupField: 5739,
  PopupFieldText: 5740,
  PopupHeadingPane: 5743,
  VolumeControl: 5746,
  Slider: 5747,
  ListQueryControl: 5748,
  NumericSecretEditor: 5751,
  MessageQuery: 5753,
  IntegerEdwin: 5754,
  FloatingPointEdwin: 5755,
  FixedFind: 5756,
  PopupFind: 5757,
  ListQueryFind: 5766,
  AdaptiveFind: 5781,
  Double2GraphicListBox: 5759,
  Double2LargeListBox: 5760,
  Double2PopupMenuListBox: 5761,
  Button: 5770,
  Single2GraphicPopupMenuListBox: 5771,
  DoubleGraphicPopupMenuListBox: 5772,
} as const;

const CLASSES: Record<keyof typeof ControlType, string> = {
  Edwin: 'CEikEdwin',
  RichTextEditor: 'CEikRichTextEditor',
  SecretEditor: 'CEikSecretEditor',
  ListBox: 'CEikTextListBox',
  Image: 'CEikImage',
  Label: 'CEikLabel',
  ProgressInfo: 'CEikProgressInfo',
  FloatingPointEditor: 'CEikFloatingPointEditor',
  FixedPointEditor: 'CEikFixedPointEditor',
  NumberEditor: 'CEikNumberEditor',
  TimeEditor: 'CEikTimeEditor',
  DateEditor: 'CEikDateEditor',
  TimeAndDateEditor: 'CEikTimeAndDateEditor',
  DurationEditor: 'CEikDurationEditor',
  GlobalTextEditor: 'CEikGlobalTextEditor',
  ColumnListBox: 'CEikColumnListBox',
  FormattedListBox: 'CEikFormattedCellListBox',
  SingleListBox: 'CAknSingleStyleListBox',
  SingleNumberListBox: 'CAknSingleNumberStyleListBox',
  SingleHeadingListBox: 'CAknSingleHeadingStyleListBox',
  SingleGraphicListBox: 'CAknSingleGraphicStyleListBox',
  SingleGraphicHeadingListBox: 'CAknSingleGraphicHeadingStyleListBox',
  SingleNumberHeadingListBox: 'CAknSingleNumberHeadingStyleListBox',
  SingleLargeListBox: 'CAknSingleLargeStyleListBox',
  DoubleListBox: 'CAknDoubleStyleListBox',
  DoubleNumberListBox: 'CAknDoubleNumberStyleListBox',
  DoubleTimeListBox: 'CAknDoubleTimeStyleListBox',
  DoubleLargeListBox: 'CAknDoubleLargeStyleListBox',
  DoubleGraphicListBox: 'CAknDoubleGraphicStyleListBox',
  SettingListBox: 'CAknSettingStyleListBox',
  SettingNumberListBox: 'CAknSettingNumberStyleListBox',
  SinglePopupMenuListBox: 'CAknSinglePopupMenuStyleListBox',
  SingleGraphicPopupMenuListBox: 'CAknSingleGraphicPopupMenuStyleListBox',
  SingleGraphicHeadingPopupMenuListBox: 'CAknSingleGraphicHeadingPopupMenuStyleListBox',
  MenuDoublePopupMenuListBox: 'CAknDoublePopupMenuStyleListBox',
  SinglePopupSubmenuListBox: 'CAknSinglePopupSubmenuStyleListBox',
  DoubleLargeGraphicPopupMenuListBox: 'CAknDoubleLargeGraphicPopupMenuStyleListBox',
  SingleHeadingPopupMenuListBox: 'CAknSingleHeadingPopupMenuStyleListBox',
  Note: 'CAknNoteControl',
  Query: 'CAknQueryControl',
  MultilineQuery: 'CAknMultilineQueryControl',
  PopupField: 'CAknPopupField',
  PopupFieldText: 'CAknPopupFieldText',
  PopupHeadingPane: 'CAknPopupHeadingPane',
  VolumeControl: 'CAknVolumeControl',
  Slider: 'CAknSlider',
  ListQueryControl: 'CAknListQueryControl',
  NumericSecretEditor: 'CAknNumericSecretEditor',
  MessageQuery: 'CAknMessageQueryControl',
  IntegerEdwin: 'CAknIntegerEdwin',
  FloatingPointEdwin: 'CEikFloatingPointEditor',
  Double2GraphicListBox: 'CAknDouble2GraphicStyleListBox',
  Double2LargeListBox: 'CAknDouble2LargeStyleListBox',
  Double2PopupMenuListBox: 'CAknDouble2PopupMenuStyleListBox',
  FixedFind: 'CAknSearchField',
  PopupFind: 'CAknSearchField',
  ListQueryFind: 'CAknSearchField',
  AdaptiveFind: 'CAknSearchField',
  Button: 'CAknButton',
  Single2GraphicPopupMenuListBox: 'CAknSingle2GraphicPopupMenuStyleListBox',
  DoubleGraphicPopupMenuListBox: 'CAknDoubleGraphicPopupMenuStyleListBox',
};

const CLASS_BY_TYPE = new Map<number, string>(
  Object.entries(ControlType).map(([name, type]) => [type, CLASSES[name as keyof typeof ControlType]]),
);

export const FIND_TYPES = [
  ControlType.FixedFind,
  ControlType.PopupFind,
  ControlType.ListQueryFind,
  ControlType.AdaptiveFind,
];
const NON_FOCUSING: readonly number[] = [
  ...FIND_TYPES,
  ControlType.Image,
  ControlType.Label,
  ControlType.ProgressInfo,
  ControlType.PopupHeadingPane,
];

export function isNonFocusing(type: number): boolean {
  return NON_FOCUSING.includes(type);
}

/** `new (ELeave)` by name, so that the maker need not load the class's library. The nearest constructor is run. */
export function* newControlL(guest: Guest, className: string): Task<Control> {
  const { layouts, runtime } = guest;
  let layout = layouts.of(className);
  const constructorOf = ({ name }: typeof layout): string => `${name}::${name}()`;
  const { size } = layout;
  while (!(yield* runtime.libraries.require(layout.dll)).find(constructorOf(layout))) {
    layout = layouts.of(layout.bases[0].name);
  }
  const control = new Control(guest, guest.allocL(size));
  guest.memory.fill(control.address, size, 0);
  yield* guest.call(runtime.functionAddress(layout.dll, constructorOf(layout)), control);
  runtime.classes.installVtables(className, control.address);
  return control;
}

/** Null for a type that is not a stock one. */
export function* newStockControlL(guest: Guest, type: number): Task<Control | null> {
  const className = CLASS_BY_TYPE.get(type);
  return className ? yield* newControlL(guest, className) : null;
}
