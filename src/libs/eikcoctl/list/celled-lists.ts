// What column lists and formatted lists have in common. Symbian wrote the two side by side, in different libraries.
import { type Declaration, declareExports, HostState, inherited, type Task } from '../../../abi/index.js';
import { TRgb, valueStruct, type ValueType } from '../../../abi/index.js';
import { createBackgroundContextL } from '../../aknskins/contexts.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { GuestFont } from '../../gdi/font.js';
import { WindowGc } from '../../ws32/window-gc.js';
import { COLOR_USE, MOP_SUPPLY, RESOURCE_CHANGE } from '../shown-widget.js';
import { cellSettingExports, type CelledKind } from './cell-settings.js';
import { skinContextOf } from './data-exports.js';
import { ListData, PLAIN_ITEM, USUAL_COLORS } from './data.js';
import { TextDrawer } from './drawer.js';
import { LIST_OVERRIDES, TextListBox } from './list-box-exports.js';
import { ListBoxView } from './list-box.js';
import { ListModel, shownIndexes } from './model.js';

const COLUMN_COLORS = { text: TRgb, back: TRgb, highlightedText: TRgb, highlightedBack: TRgb };
const TColumnColors = valueStruct(COLUMN_COLORS);
export const TFormattedColors = valueStruct({ ...COLUMN_COLORS, separator: TRgb });

/** Settings that have no bearing on how our skin draws, and are only kept for their getters. */
const kept = new HostState<{ hasMarquee?: boolean; separatorPosition?: number; isLaidOut?: boolean }>('list box data');

export function keptBy(data: ListData): NonNullable<ReturnType<typeof kept.find>> {
  return kept.find(data) ?? kept.set(data, {});
}

/** The declarations are written for the column classes, and `kind` says whose they become. */
export function celledListExports(kind: CelledKind): Declaration[] {
  const isColumn = kind === 'Column';
  const named = (text: string): string => {
    const renamed = text.replace(/(C|CEik)ColumnListBox/g, `$1${kind}ListBox`);
    return isColumn
      ? renamed
      : renamed.replace('MColumnList', 'MList').replace('Draw(TListItemProperties const&', 'Draw(TListItemProperties');
  };
  const [Drawer, Data, View] = [
    TextDrawer.extend(named('CColumnListBoxItemDrawer')),
    ListData.extend(named('CColumnListBoxData')),
    ListBoxView.extend(named('CColumnListBoxView')),
  ];
  const TColors = (isColumn ? TColumnColors : TFormattedColors) as ValueType<Parameters<typeof TColumnColors.write>[2]>;
  const types = {
    'CArrayPtr<CGulIcon>': FixedArray,
    CCoeControl: Control,
    CColumnListBoxData: Data,
    'CColumnListBoxData::TColors': TColors,
    CColumnListBoxItemDrawer: Drawer,
    CEikColumnListBox: TextListBox,
    CFont: GuestFont,
    CWindowGc: WindowGc,
    MTextListBoxModel: ListModel,
  };
  const { method, func, inert, declarations } = declareExports(types);

  method('CEikColumnListBox::CEikColumnListBox()', (listBox) => listBox.construct());
  method('CEikColumnListBox::Model() const', ({ model }) => model?.textModel);
  method('CEikColumnListBox::ItemDrawer() const', (listBox) => listBox.drawer);
  method('CEikColumnListBox::MakeViewClassInstanceL()', (_listBox, guest) => guest.createL(View));
  method(
    'CEikColumnListBox::CreateItemDrawerL()',
    (listBox, guest) => void (listBox.drawer = TextDrawer.createL(guest, Drawer, listBox.model, Data)),
  );
  // Every list paints all of its area, and none is stretched to one line on a wide screen.
  inert('CEikColumnListBox::EnableExtendedDrawingL()');
  inert('CEikColumnListBox::EnableStretching(int)');

  method(
    'CColumnListBoxItemDrawer::CColumnListBoxItemDrawer(MTextListBoxModel*, CFont const*, CColumnListBoxData*)',
    (drawer, model, font, data) => drawer.constructText(model, font, data ?? drawer.guest.createL(Data)),
  );
  if (isColumn) {
    method('CColumnListBoxItemDrawer::CColumnListBoxItemDrawer()', (drawer, guest) =>
      drawer.constructText(null, null, guest.createL(Data)),
    );
  }
  method('CColumnListBoxItemDrawer::~CColumnListBoxItemDrawer()', () => {});
  method('CColumnListBoxItemDrawer::ColumnData() const', (drawer) => drawer.listData);
  method('CColumnListBoxItemDrawer::Properties(int) const -> TListItemProperties', (drawer, index) => {
    const { model, properties, textColor: color } = drawer;
    // They stay with their item when a find pane hides others.
    const whole = (model && shownIndexes.find(model.textModel)?.[index]) ?? index;
    return properties.get(whole) ?? { ...PLAIN_ITEM, color };
  });
  method(
    'CColumnListBoxItemDrawer::SetPropertiesL(int, TListItemProperties)',
    (drawer, index, given) => void drawer.properties.set(index, given),
  );
  method('CColumnListBoxItemDrawer::ClearAllPropertiesL()', (drawer) => drawer.properties.clear());
  method(
    'CColumnListBoxItemDrawer::ItemWidthInPixels(int) const',
    ({ dataL, cellSize }) => dataL.ownWidth || cellSize.width,
  );
  method(
    'CColumnListBoxItemDrawer::DrawItemText(int, TRect const&, int, int, int) const',
    (drawer, index, rect, isCurrent, _isEmphasised, isMarked, guest) =>
      drawer.drawMarked(index, isMarked !== 0, function* (text): Task {
        const [properties, colors] = [yield* drawer.propertiesOf(index), guest.temporary(TColors, drawer.colors)];
        yield* drawer.dataL.as(Data).callVirtual('Draw', properties, drawer.activeGc, text, rect, isCurrent, colors);
      }),
  );
  inert('CColumnListBoxItemDrawer::CColumnListBoxItemDrawer_Reserved()');

  func('CColumnListBoxData::NewL()', (guest) => guest.createL(Data));
  method(
    'CColumnListBoxData::Draw(TListItemProperties const&, CWindowGc&, TDesC16 const*, TRect const&, int, CColumnListBoxData::TColors const&) const',
    (data, properties, gc, text, rect, isCurrent, colors) =>
      data.paintItem(gc, text?.text ?? '', rect, { properties, colors, isCurrent: isCurrent !== 0 }),
  );
  method('CColumnListBoxData::TColors::TColors()', (colors) => void (colors.value = USUAL_COLORS));
  method('CColumnListBoxData::SetIconArray(CArrayPtr<CGulIcon>*)', ({ data }, icons) => void (data.icons = icons));
  method('CColumnListBoxData::IconArray() const', ({ data }) => data.icons);
  method('CColumnListBoxData::SetControl(CCoeControl*)', ({ data }, control) => void (data.control = control));
  method('CColumnListBoxData::Control() const', ({ data }) => data.control);
  method('CColumnListBoxData::SetItemCellSize(TSize const&)', ({ data }, size) => void (data.itemSize = size));
  method('CColumnListBoxData::CurrentItemTextWasClipped() const', ({ data }) => data.clipped);
  method('CColumnListBoxData::SetSkinEnabledL(int)', ({ data }, isOn) => void (data.isSkinned = isOn !== 0));
  method('CColumnListBoxData::SkinBackgroundContext() const', (self, guest) => {
    if (!self.data.skinContext) {
      const { object, context } = createBackgroundContextL(guest);
      self.data.owned.push(object);
      self.data.skinContext = context;
    }
    return skinContextOf(self);
  });

  method('CColumnListBoxData::EnableMarqueeL(int)', (data, isOn) => void (keptBy(data).hasMarquee = isOn !== 0));
  method(
    'CColumnListBoxData::SetSeparatorLinePosition(TAknSeparatorLinePosition)',
    (data, position) => void (keptBy(data).separatorPosition = position),
  );
  method('CColumnListBoxData::SeparatorLinePosition() const', (data) => keptBy(data).separatorPosition);
  method(
    `CColumnListBoxData::SetLayoutInit(int)${isColumn ? ' const' : ''}` as 'CColumnListBoxData::SetLayoutInit(int)',
    (data, isLaidOut) => void (keptBy(data).isLaidOut = isLaidOut !== 0),
  );
  method('CColumnListBoxData::LayoutInit() const', (data) => keptBy(data).isLaidOut);

  // These answer as on a phone whose skin has no animated highlight.
  for (const member of [
    'HighlightAnim() const',
    'HasHighlightAnim() const',
    'DrawHighlightAnim(CBitmapContext&, TRect const&) const',
    'SetHighlightAnimBackgroundDrawer(MColumnListBoxAnimBackgroundDrawer*)',
    'LayoutData() const',
  ] as const) {
    method(`CColumnListBoxData::${member}`, () => 0);
  }
  // Text that is too long does not scroll, and the skin has one background and one highlight.
  for (const member of [
    'AboutToDrawHighlightAnim() const',
    'SetMarqueeParams(int, int, int, int)',
    'SetSkinStyle(TAknsItemID const*, TRect const&)',
    'SetListEndSkinStyle(TAknsItemID const*, TRect const&)',
    'SetSkinHighlightFrame(TAknsItemID const*, TAknsItemID const*)',
  ]) {
    inert(`CColumnListBoxData::${member}`);
  }

  const namedTypes = Object.fromEntries(Object.entries(types).map(([name, type]) => [named(name), type]));
  const shared = [
    declarations,
    doNothing('CColumnListBoxData', 'ConstructLD()', 'ConstructLD(TAknsItemID const&)'),
    doNothing('CColumnListBoxData', 'CColumnListBoxData()', '~CColumnListBoxData()'),
    inherited('CEikColumnListBox', ...LIST_OVERRIDES, COLOR_USE, MOP_SUPPLY, RESOURCE_CHANGE, 'FocusChanged(TDrawNow)'),
    inherited('CColumnListBoxItemDrawer', 'SetItemCellSize(TSize const&)', 'MinimumCellSize() const'),
    inherited('CColumnListBoxItemDrawer', 'DrawItemMark(int, int, TPoint const&) const'),
    inherited('CColumnListBoxView', 'Draw(TRect const*) const', 'CalcBottomItemIndex()'),
  ].flat();
  return [
    ...shared.map((declaration) => ({ ...declaration, signature: named(declaration.signature), types: namedTypes })),
    ...cellSettingExports(kind),
  ];
}
