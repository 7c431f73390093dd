// What a camera makes of a scene, and the scene that it has when a scenario gives none.
import { Bitmap } from '../../graphics/bitmap.js';
import { BLACK, blend, blueOf, type Color, gray, greenOf, redOf, rgb, WHITE } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { type Rect, rectAt, rectOf, type Size, sizeOf } from '../../graphics/geometry.js';
import { AUTOMATIC, type CameraSettings, MOST_ADJUSTMENT, ZOOM_STEPS_PER_UNIT } from './settings.js';

const BARS = [0xffffff, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, 0x000000];
const BAR = { width: 20, height: 80 };
const STRIP_HEIGHT = 20;
const MIDDLE_LEVEL = 128;

let card: Bitmap | undefined;

/** Eight colour bars, over a grey scale from black to white, over black and white squares. */
export function testCard(): Bitmap {
  if (card) return card;
  const bitmap = new Bitmap({ width: BARS.length * BAR.width, height: BAR.height + 2 * STRIP_HEIGHT });
  BARS.forEach((color, index) => {
    const left = index * BAR.width;
    const level = Math.round((index * 0xff) / (BARS.length - 1));
    bitmap.fill((BLACK | color) >>> 0, rectAt(left, 0, BAR.width, BAR.height));
    bitmap.fill(gray(level), rectAt(left, BAR.height, BAR.width, STRIP_HEIGHT));
    bitmap.fill(index % 2 ? BLACK : WHITE, rectAt(left, BAR.height + STRIP_HEIGHT, BAR.width, STRIP_HEIGHT));
  });
  return (card = bitmap);
}

/** The scene fills a picture of that size and keeps its shape, so its edges may be lost. `part` is cut from that. */
export function photograph(
  scene: Bitmap,
  size: Size,
  settings: CameraSettings,
  part: Rect = rectOf(size),
  isMirrored = false,
): Bitmap {
  const zoom = 1 + settings.zoom / ZOOM_STEPS_PER_UNIT;
  const scale = Math.min(scene.width / size.width, scene.height / size.height) / zoom;
  const sample = (place: number, length: number, sceneLength: number): number =>
    Math.floor(sceneLength / 2 + (place + 0.5 - length / 2) * scale);
  const picture = new Bitmap(sizeOf(part), DisplayMode.Color16MU);
  const columns = Int32Array.from({ length: picture.width }, (_, x) =>
    sample(isMirrored ? part.right - 1 - x : part.left + x, size.width, scene.width),
  );
  const adjust = adjustment(settings);
  const [source, row] = [new Uint32Array(scene.width), new Uint32Array(picture.width)];
  for (let y = 0, lastLine = -1; y < picture.height; y++) {
    const line = sample(part.top + y, size.height, scene.height);
    if (line !== lastLine) {
      scene.readRow(0, (lastLine = line), source);
      for (let x = 0; x < row.length; x++) row[x] = adjust(blend(BLACK, source[columns[x]]));
    }
    picture.writeRow(0, y, row);
  }
  return picture;
}

function adjustment(settings: CameraSettings): (color: Color) => Color {
  const [brightness, contrast] = [settings.brightness, settings.contrast].map((value) =>
    value === AUTOMATIC ? 0 : value / MOST_ADJUSTMENT,
  );
  const levels = Uint8ClampedArray.from(
    { length: 0x100 },
    (_, level) => (level - MIDDLE_LEVEL) * (1 + contrast) + MIDDLE_LEVEL * (1 + brightness),
  );
  return (color) => rgb(levels[redOf(color)], levels[greenOf(color)], levels[blueOf(color)]);
}
