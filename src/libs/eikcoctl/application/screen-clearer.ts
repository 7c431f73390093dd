// CAknLocalScreenClearer: covers the main pane with the skin's background for as long as it exists.
import { declareExports, type Guest } from '../../../abi/index.js';
import type { WidgetDescription } from '../../../services/display/widget-description.js';
import type { Canvas } from '../../../ui/canvas.js';
import { Widget } from '../../../ui/widget.js';
import { Control } from '../../cone/control.js';
import { currentLook, PaintedWindow } from '../../cone/widget-control.js';

class Blank extends Widget {
  override rect = this.look.mainPane;

  paint(canvas: Canvas): void {
    canvas.wallpaper(this.rect);
  }

  describe(): WidgetDescription[] {
    return [];
  }
}

class ScreenClearer extends Control.extend('CAknLocalScreenClearer') {}

/** One that is not drawn at once stays behind the application's own windows. */
function newLC(guest: Guest, drawsNow: number): ScreenClearer {
  const clearer = guest.cleanup.push(guest.createL(ScreenClearer).construct());
  new PaintedWindow(clearer, new Blank(currentLook(guest)));
  clearer.window.setOrdinalPosition(drawsNow ? 0 : -1);
  return clearer;
}

const { func, declarations } = declareExports();
export const screenClearerExports = declarations;

func('CAknLocalScreenClearer::NewLC()', (guest) => newLC(guest, 1));
func('CAknLocalScreenClearer::NewLC(int)', (drawsNow, guest) => newLC(guest, drawsNow));
func('CAknLocalScreenClearer::NewLC(int, int)', (drawsNow, _isTransparent, guest) => newLC(guest, drawsNow));
func('CAknLocalScreenClearer::NewL(int)', (drawsNow, guest) => guest.cleanup.popped(newLC(guest, drawsNow)));
func('CAknLocalScreenClearer::NewL(int, int)', (drawsNow, _isTransparent, guest) =>
  guest.cleanup.popped(newLC(guest, drawsNow)),
);
