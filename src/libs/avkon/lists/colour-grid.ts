// CAknColourSelectionGrid, shown as a pop-up list of swatches with their hexadecimal names.
import { CBase, declareExports, HostState, type Ref, TRgb } from '../../../abi/index.js';
import { type Color, hexOf } from '../../../graphics/color.js';
import type { Icon } from '../../../ui/canvas.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { chooseFromL } from './popup-list.js';

const OPAQUE = 0xff00_0000;

const states = new HostState<{ colors: FixedArray | null; isNoneChosen?: Ref<number>; chosen: Ref<Color> }>(
  'CAknColourSelectionGrid',
);

class ColourGrid extends CBase.extendPrivately('avkon', 'CAknColourSelectionGrid') {}

const { method, func, declarations } = declareExports({
  CAknColourSelectionGrid: ColourGrid,
  'CArrayFixFlat<TRgb>': FixedArray,
});
export const colourGridExports = declarations;

func(
  'CAknColourSelectionGrid::NewL(CArrayFixFlat<TRgb>*, int, int&, TRgb&)',
  (colors, offersNone, isNoneChosen, chosen, guest) => {
    const grid = guest.createL(ColourGrid);
    states.set(grid, { colors, isNoneChosen: offersNone ? isNoneChosen : undefined, chosen });
    return grid;
  },
);
method('CAknColourSelectionGrid::~CAknColourSelectionGrid()', () => {});

method('CAknColourSelectionGrid::ExecuteLD()', function* (grid, guest) {
  const { colors: array, isNoneChosen, chosen } = states.of(guest.cleanup.push(grid));
  const colors = array?.values(TRgb) ?? [];
  const icons = colors.map(
    (color): Icon =>
      (painter, rect) =>
        painter.fillRect(rect, (color | OPAQUE) >>> 0),
  );
  const texts = [...colors.map((color, index) => `${index}\t${hexOf(color)}`), ...(isNoneChosen ? ['\tNone'] : [])];
  const index = yield* chooseFromL(guest, {
    texts,
    icons,
    index: colors.indexOf(chosen.value >>> 0),
    title: 'Select colour:',
  });
  if (index !== undefined) {
    if (isNoneChosen) isNoneChosen.value = Number(index === colors.length);
    chosen.value = colors[index] ?? chosen.value;
  }
  yield* guest.cleanup.popAndDestroy();
  return index !== undefined;
});
