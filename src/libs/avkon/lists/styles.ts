// Avkon's list styles. Each class only chooses a row layout, so one table declares them all.
import { type Declaration, declareExports, inherited, type Task } from '../../../abi/index.js';
import { type Size, sizeOf } from '../../../graphics/geometry.js';
import { LIST_STYLES, type ListStyle } from '../../../ui/lists/list-styles.js';
import { popupMargin, popupRoom } from '../../../ui/popups/frame.js';
import { Control } from '../../cone/control.js';
import { mainPaneOf } from '../../eikcoctl/client-rect.js';
import { constructL, createTextPartsL, creatingModel, TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { MOP_SUPPLY } from '../../eikcoctl/shown-widget.js';
import { FilteredModel } from './filter.js';

/**
 * What else a class exports: `c`, a constructor; `d`, CreateItemDrawerL; `m`, MinimumSize; `v`, MakeViewClassInstanceL.
 * `n` is for one with no HandlePointerEventL.
 */
const STYLES: Record<string, readonly [keyof typeof LIST_STYLES, string]> = {
  Single: ['single', 'cm'],
  SingleNumber: ['singleNumber', 'cm'],
  SingleHeading: ['singleHeading', 'cdmv'],
  SingleGraphic: ['singleGraphic', 'cm'],
  Single2Graphic: ['singleTwoGraphics', 'cdmn'],
  SingleGraphicHeading: ['singleGraphicHeading', 'cdmv'],
  SingleNumberHeading: ['singleNumberHeading', 'cdmv'],
  SingleLarge: ['singleLarge', 'cm'],
  Double: ['double', 'cm'],
  DoubleNumber: ['doubleNumber', 'cm'],
  DoubleTime: ['doubleTime', 'cm'],
  DoubleLarge: ['doubleLarge', 'cdm'],
  DoubleGraphic: ['doubleGraphic', 'cm'],
  Double2Graphic: ['doubleGraphic', 'cdm'],
  Double2Large: ['doubleLarge', 'cdm'],
  Double2GraphicLargeGraphic: ['doubleGraphicLarge', 'cdm'],
  Double2GraphicLarge: ['doubleGraphicLarge', 'cdmn'],
  FormDouble: ['double', ''],
  FormDoubleGraphic: ['doubleGraphic', ''],
  FormGraphic: ['popupSingleGraphic', 'dm'],
  FormGraphicWide: ['popupSingleGraphic', 'm'],
  Set: ['popupSingleGraphic', 'dmv'],
  Setting: ['setting', 'cm'],
  SettingNumber: ['settingNumber', 'cm'],
  SinglePopupMenu: ['popupSingle', 'dm'],
  SinglePopupSubmenu: ['popupSingle', 'm'],
  SingleGraphicPopupMenu: ['popupSingleGraphic', 'dm'],
  SingleGraphicBtPopupMenu: ['popupSingleGraphic', ''],
  Single2GraphicPopupMenu: ['popupSingleGraphic', 'cdm'],
  SingleHeadingPopupMenu: ['popupSingleHeading', 'cdm'],
  SingleGraphicHeadingPopupMenu: ['popupSingleGraphicHeading', 'cdm'],
  DoublePopupMenu: ['popupDouble', 'dm'],
  Double2PopupMenu: ['popupDouble', 'dm'],
  DoubleGraphicPopupMenu: ['popupDoubleGraphic', 'cdm'],
  DoubleLargeGraphicPopupMenu: ['popupDoubleLarge', 'dm'],
};

/** A list for the main pane wants all of it. */
function* minimumSize(listBox: TextListBox): Task<Size> {
  const { list } = listBox;
  if (!list.style.inPopup) return sizeOf(yield* mainPaneOf(listBox));
  const width = list.look.popupWidth - 2 * popupMargin(list.look);
  return { width, height: list.heightFor(width, popupRoom(list.look)) };
}

/** Some classes have no constructor to export, so whichever of their functions runs first sets the style. */
function styleExports(className: string, style: ListStyle, members: string): Declaration[] {
  const name = className as 'CAknSingleStyleListBox';
  const { method, declarations } = declareExports({ [name]: TextListBox } as Record<typeof name, typeof TextListBox>);
  const styled = (listBox: TextListBox): TextListBox => {
    listBox.setStyle(style);
    return listBox;
  };
  if (members.includes('c')) method(`${name}::${name}()`, (listBox) => styled(listBox.construct()));
  if (members.includes('m')) method(`${name}::MinimumSize() -> TSize`, (listBox) => minimumSize(styled(listBox)));
  if (members.includes('d')) {
    method(`${name}::CreateItemDrawerL()`, function* (listBox, guest) {
      const { dll, name: base } = guest.layouts.overriddenBy(`${name}::CreateItemDrawerL()`)!;
      yield* guest.call(guest.runtime.functionAddress(dll, base), listBox);
      styled(listBox);
    });
  }
  method(`${name}::SizeChanged()`, (listBox) => {
    listBox.textDrawer?.listData?.resetLayout();
    return styled(listBox).refresh();
  });
  const view = members.includes('v') ? ['MakeViewClassInstanceL()'] : [];
  const pointer = members.includes('n') ? [] : ['HandlePointerEventL(TPointerEvent const&)'];
  return [...declarations, ...inherited(name, ...pointer, ...view)];
}

const own = declareExports({
  CAknFormGraphicStyleListBox: TextListBox,
  CAknSetStyleListBox: TextListBox,
  CAknSingle2GraphicStyleListBox: TextListBox,
  CCoeControl: Control,
});

for (const name of ['CAknSetStyleListBox', 'CAknFormGraphicStyleListBox'] as const) {
  own.method(`${name}::ConstructWithWindowL(CCoeControl const*, int)`, function* (listBox, parent, flags) {
    yield* createTextPartsL(listBox, creatingModel(FilteredModel));
    listBox.createWindowL(parent?.win ?? undefined);
    listBox.setParent(parent);
    yield* constructL(listBox, null, flags);
  });
}

own.method('CAknSingle2GraphicStyleListBox::UseEmptyIconSpace(int)', (listBox, uses) => {
  listBox.listState.restyle = uses
    ? (style) => ({ ...style, columns: style.columns.with(1, 'optionalIcon') })
    : undefined;
  return listBox.refresh();
});

export const listStyleExports = [
  ...own.declarations,
  ...Object.entries(STYLES).flatMap(([name, [style, members]]) =>
    styleExports(`CAkn${name}StyleListBox`, LIST_STYLES[style], members),
  ),
  ...styleExports('CAknDoubleStyle2ListBox', LIST_STYLES.doubleWrapped, 'd'),
  ...inherited('CAknSetStyleListBox', MOP_SUPPLY, 'Draw(TRect const&) const'),
  ...inherited('CAknFormGraphicStyleListBox', 'AdjustRectHeightToWholeNumberOfItems(TRect&) const'),
];
