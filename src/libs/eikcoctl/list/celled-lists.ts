// What column lists and formatted lists have in common. Symbian wrote the two side by side, in different libraries.
import { type Declaration, declareExports, inherited, uint32, valueStruct } from '../../../abi/index.js';
import { COLORS } from '../../../ui/skin/colors.js';
import { WHITE } from '../../../graphics/color.js';
import { Control } from '../../cone/control.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { GuestFont } from '../../gdi/font.js';
import { COLOR_USE, MOP_SUPPLY, RESOURCE_CHANGE } from '../shown-widget.js';
import { ListData } from './data.js';
import { DRAWER_OVERRIDES, PLAIN_ITEM, TextDrawer, TListItemProperties } from './drawer.js';
import { LIST_OVERRIDES, TextListBox } from './list-box-exports.js';
import { ListBoxView } from './list-box.js';
import { ListModel } from './model.js';

export const TColors = valueStruct({
  text: uint32,
  back: uint32,
  highlightedText: uint32,
  highlightedBack: uint32,
  separator: uint32,
});

/** The declarations are written for the column classes, and `kind` says whose they become. */
export function celledListExports(kind: 'Column' | 'FormattedCell'): Declaration[] {
  const named = (text: string): string => text.replace(/(C|CEik)ColumnListBox/g, `$1${kind}ListBox`);
  const [Drawer, Data, View] = [
    TextDrawer.extend(named('CColumnListBoxItemDrawer')),
    ListData.extend(named('CColumnListBoxData')),
    ListBoxView.extend(named('CColumnListBoxView')),
  ];
  const types = {
    'CArrayPtr<CGulIcon>': FixedArray,
    CCoeControl: Control,
    CColumnListBoxData: Data,
    'CColumnListBoxData::TColors': TColors,
    CColumnListBoxItemDrawer: Drawer,
    CEikColumnListBox: TextListBox,
    CFont: GuestFont,
    MTextListBoxModel: ListModel,
    TListItemProperties,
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
  inert('CEikColumnListBox::EnableExtendedDrawingL()');
  inert('CEikColumnListBox::EnableStretching(int)');

  method(
    'CColumnListBoxItemDrawer::CColumnListBoxItemDrawer(MTextListBoxModel*, CFont const*, CColumnListBoxData*)',
    (drawer, model, font, data) => drawer.constructText(model, font, data),
  );
  method('CColumnListBoxItemDrawer::~CColumnListBoxItemDrawer()', () => {});
  method('CColumnListBoxItemDrawer::ColumnData() const', (drawer) => drawer.listData);
  method(
    'CColumnListBoxItemDrawer::Properties(int) const -> TListItemProperties',
    (drawer, index) => drawer.properties.get(index) ?? PLAIN_ITEM,
  );
  method(
    'CColumnListBoxItemDrawer::SetPropertiesL(int, TListItemProperties)',
    (drawer, index, given) => void drawer.properties.set(index, given),
  );
  method('CColumnListBoxItemDrawer::ClearAllPropertiesL()', (drawer) => drawer.properties.clear());
  inert('CColumnListBoxItemDrawer::CColumnListBoxItemDrawer_Reserved()');

  func('CColumnListBoxData::NewL()', (guest) => guest.createL(Data));
  method('CColumnListBoxData::CColumnListBoxData()', () => {});
  method('CColumnListBoxData::~CColumnListBoxData()', () => {});
  method('CColumnListBoxData::ConstructLD()', () => {});
  method('CColumnListBoxData::SetIconArray(CArrayPtr<CGulIcon>*)', ({ data }, icons) => void (data.icons = icons));
  method('CColumnListBoxData::IconArray() const', ({ data }) => data.icons);
  method('CColumnListBoxData::TColors::TColors()', (colors) => {
    colors.value = {
      text: COLORS.text,
      back: WHITE,
      highlightedText: COLORS.text,
      highlightedBack: COLORS.selection,
      separator: COLORS.text,
    };
  });
  // Text that is too long is cut short rather than scrolled, and the skin draws the background and the highlight.
  for (const member of [
    'EnableMarqueeL(int)',
    'SetMarqueeParams(int, int, int, int)',
    'SetControl(CCoeControl*)',
    'SetItemCellSize(TSize const&)',
    'SetSubCellIconSize(int, TSize)',
    'SetSeparatorLinePosition(TAknSeparatorLinePosition)',
    'SetSkinEnabledL(int)',
    'SetSkinStyle(TAknsItemID const*, TRect const&)',
    'SetListEndSkinStyle(TAknsItemID const*, TRect const&)',
    'SetSkinHighlightFrame(TAknsItemID const*, TAknsItemID const*)',
  ]) {
    inert(`CColumnListBoxData::${member}`);
  }

  const namedTypes = Object.fromEntries(Object.entries(types).map(([name, type]) => [named(name), type]));
  return [
    ...declarations,
    ...inherited(
      'CEikColumnListBox',
      ...LIST_OVERRIDES,
      COLOR_USE,
      MOP_SUPPLY,
      RESOURCE_CHANGE,
      'FocusChanged(TDrawNow)',
    ),
    ...inherited('CColumnListBoxItemDrawer', ...DRAWER_OVERRIDES),
    ...inherited('CColumnListBoxView', 'Draw(TRect const*) const', 'CalcBottomItemIndex()'),
  ].map((declaration) => ({ ...declaration, signature: named(declaration.signature), types: namedTypes }));
}
