// AknDraw: the words of an empty list, for a control that draws itself.
import { declareExports, type Descriptor } from '../../../abi/index.js';
import type { Rect } from '../../../graphics/geometry.js';
import { Canvas } from '../../../ui/canvas.js';
import { paintEmptyList } from '../../../ui/lists/empty-list.js';
import { currentLook } from '../../cone/widget-control.js';
import { Context } from '../../gdi/context.js';

function draw(rect: Rect, gc: Context, { text }: Pick<Descriptor, 'text'>): void {
  gc.draw((painter) => {
    const canvas = new Canvas(painter, currentLook(gc.guest));
    canvas.wallpaper(rect);
    paintEmptyList(canvas, rect, text);
  });
}

const { func, declarations } = declareExports({ CWindowGc: Context });
export const emptyListExports = declarations;

for (const kind of ['', 'Heading', 'WithFind', 'ForSettingPage'] as const) {
  func(`AknDraw::DrawEmptyList${kind}(TRect const&, CWindowGc&, TPtrC16)`, draw);
  func(`AknDrawWithSkins::DrawEmptyList${kind}(TRect const&, CWindowGc&, TPtrC16, CCoeControl*)`, draw);
}
