// CColorList and CColorArray: the colours that controls ask for by purpose.
import { CBase, declareExports, type Guest, HostState, TRgb } from '../../abi/index.js';
import { type Color, WHITE } from '../../graphics/color.js';
import { Panic } from '../../kernel/failures.js';
import { COLORS } from '../../ui/skin/colors.js';
import { FixedArray } from '../euser/collections/array-views.js';

/** `TLogicalColor`, in order and without its prefix. */
const LOGICAL_COLORS = `
  WindowBackground WindowText ControlBackground ControlText ControlSurroundBackground ControlSurroundText
  ControlHighlightBackground ControlHighlightText ControlDimmedBackground ControlDimmedText
  ControlDimmedHighlightBackground ControlDimmedHighlightText DialogBackground DialogText DialogTitle
  DialogTitlePressed DialogTitleText DialogTitleTextPressed MenubarBackground MenubarText MenubarTitleBackground
  MenubarTitleText MenuPaneBackground MenuPaneText MenuPaneHighlight MenuPaneTextHighlight MenuPaneDimmedHighlight
  MenuPaneDimmedText MenuPaneDimmedTextHighlight ButtonFaceClear ButtonFaceSet ButtonFaceSetPressed
  ButtonFaceClearPressed ButtonText ButtonTextPressed ButtonTextDimmed MsgWinForeground MsgWinBackground
  ScrollBarBorder ScrollBarShaft ScrollBarShaftDimmed ScrollBarShaftPressed ScrollBarNoShaftOrThumb
  ScrollButtonIcon ScrollButtonIconPressed ScrollButtonIconDimmed ScrollButtonThumbBackground
  ScrollButtonThumbBackgroundPressed ScrollThumbDimmed ScrollThumbEdge ToolbarBackground ToolbarText
  StatusPaneBackground StatusPaneText LabelText LabelTextEmphasis LabelDimmedText LabelHighlightPartialEmphasis
  LabelHighlightFullEmphasis`
  .trim()
  .split(/\s+/);

export function logicalColorNamed(name: string): number {
  return LOGICAL_COLORS.indexOf(name);
}

/** The skin's colour for a `TLogicalColor`, going by what its name says that it is for. */
export function systemColor(logicalColor: number): Color {
  const name = LOGICAL_COLORS[logicalColor] ?? '';
  if (/Text|Foreground|Icon|Border|Edge/.test(name)) return name.includes('Dimmed') ? COLORS.dimmedText : COLORS.text;
  return /Highlight|Pressed|Set|Thumb|Title$/.test(name) ? COLORS.selection : WHITE;
}

interface Colors {
  readonly system: Color[];
  readonly byApplication: Map<number, ColorArray>;
}

const lists = new HostState<Colors>('CColorList');
const arrays = new HostState<Map<number, Color>>('CColorArray');

class ColorArray extends CBase.extend('CColorArray') {
  static createL(guest: Guest): ColorArray {
    const array = guest.createL(ColorArray);
    arrays.set(array, new Map());
    return array;
  }
}

export class ColorList extends CBase.extend('CColorList') {
  /** With the skin's colours, unless it is given others. */
  static createL(guest: Guest, system = LOGICAL_COLORS.map((_, index) => systemColor(index))): ColorList {
    const list = guest.createL(ColorList);
    lists.set(list, { system, byApplication: new Map() });
    return list;
  }

  color(logicalColor: number): Color {
    return found(lists.of(this).system[logicalColor], logicalColor);
  }
}

const EEgulPanicLogicalColorNotFound = 3;

function found<T>(value: T | undefined, key: number): T {
  if (value === undefined) throw new Panic('EGUL', EEgulPanicLogicalColorNotFound, `there is no colour for ${key}`);
  return value;
}

const { method, func, declarations } = declareExports({
  CColorList: ColorList,
  CColorArray: ColorArray,
  'CArrayFix<TRgb>': FixedArray,
});
export const colorListExports = declarations;

func('CColorList::NewLC()', (guest) => guest.cleanup.push(ColorList.createL(guest, [])));
func('CColorList::NewL(CArrayFix<TRgb>*)', function* (colors, guest) {
  const list = ColorList.createL(guest, colors?.values(TRgb) ?? []);
  yield* guest.delete(colors);
  return list;
});

method('CColorList::~CColorList()', function* (list, guest) {
  for (const array of lists.of(list).byApplication.values()) yield* guest.delete(array);
});

const arrayFor = (list: ColorList, uid: number): ColorArray | undefined => lists.of(list).byApplication.get(uid);
const colorIn = (array: ColorArray, logicalColor: number): Color =>
  found(arrays.of(array).get(logicalColor), logicalColor);

method('CColorList::Count() const', (list) => lists.of(list).system.length);
method('CColorList::Color(TLogicalColor) const -> TRgb', (list, logicalColor) => list.color(logicalColor));
method('CColorList::Color(TUid, int) const -> TRgb', (list, uid, index) =>
  colorIn(found(arrayFor(list, uid), uid), index),
);
method(
  'CColorList::SetColor(TLogicalColor, TRgb)',
  (list, index, color) => void (lists.of(list).system[index] = color),
);
method('CColorList::ColorArray(TUid) const', arrayFor);
method('CColorList::ContainsColorArray(TUid) const', (list, uid) => arrayFor(list, uid) !== undefined);
method('CColorList::AddColorArrayL(TUid, CColorArray*)', (list, uid, array) => {
  if (array) lists.of(list).byApplication.set(uid, array);
});
method('CColorList::DeleteColorArray(TUid)', function* (list, uid, guest) {
  yield* guest.delete(arrayFor(list, uid));
  lists.of(list).byApplication.delete(uid);
});

func('CColorArray::NewL()', (guest) => ColorArray.createL(guest));
func('CColorArray::NewLC()', (guest) => guest.cleanup.push(ColorArray.createL(guest)));
method('CColorArray::~CColorArray()', () => {});
method('CColorArray::Color(int) const -> TRgb', colorIn);
method('CColorArray::AddL(int, TRgb)', (array, index, color) => void arrays.of(array).set(index, color));
method('CColorArray::SetColor(int, TRgb)', (array, index, color) => void arrays.of(array).set(index, color));
method('CColorArray::Contains(int) const', (array, index) => arrays.of(array).has(index));
method('CColorArray::Remove(int)', (array, index) => void arrays.of(array).delete(index));
method('CColorArray::Reset()', (array) => arrays.of(array).clear());
method('CColorArray::Count() const', (array) => arrays.of(array).size);
