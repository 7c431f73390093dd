// The colours that Avkon's layout tables name by number: a cube of 216 from white to black, then greys and shades.
import { type Color, rgb } from '../../../graphics/color.js';

const LEVELS = 6;
const CUBE_SIZE = LEVELS ** 3;
const CUBE_STEP = 0x33;
/** The ten sixteenths that the cube lacks, lightest first. */
const SHADES = [0xee, 0xdd, 0xbb, 0xaa, 0x88, 0x77, 0x55, 0x44, 0x22, 0x11];

/** Numbers from 226 on were the colour scheme's, and are shades of the skin's blue here. */
export function avkonColor(index: number): Color {
  if (index < CUBE_SIZE) {
    const level = (place: number): number => 0xff - CUBE_STEP * (Math.floor(Math.max(0, index) / place) % LEVELS);
    return rgb(level(1), level(LEVELS), level(LEVELS * LEVELS));
  }
  const shade = SHADES[(index - CUBE_SIZE) % SHADES.length];
  return index < CUBE_SIZE + SHADES.length ? rgb(shade, shade, shade) : rgb((shade * 3) >> 2, (shade * 7) >> 3, 0xee);
}
