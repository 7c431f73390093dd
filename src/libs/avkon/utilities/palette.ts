// The colours that Avkon's layout tables name by number: those of the Series 60 palette, but with white first.
import { type Color, WHITE } from '../../../graphics/color.js';
import { SERIES_60_PALETTE } from '../../../graphics/palette.js';

export function avkonColor(index: number): Color {
  return (index > 0 && SERIES_60_PALETTE.colors.at(index)) || WHITE;
}
