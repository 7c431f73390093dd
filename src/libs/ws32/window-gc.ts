// CWindowGc, the context that draws on windows, and CWsBitmap.
import { declareExports } from '../../abi/index.js';
import { WHITE } from '../../graphics/color.js';
import { KErrNone } from '../../kernel/errors.js';
import { Window } from '../../services/display/window.js';
import { bitmapLifetimeExports } from '../fbscli/bitmap-exports.js';
import { bitmapLoadingExports } from '../fbscli/bitmap-files.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { windowBitmapExports } from '../gdi/context-bitmaps.js';
import { contextExportsFor } from '../gdi/context-exports.js';
import { Context, type ContextPanics } from '../gdi/context.js';
import { Device } from '../gdi/device.js';
import { implementedBy } from '../gdi/shared-exports.js';
import { wservPanic } from './connection.js';
import { WsWindow } from './window.js';

const WSERV_PANICS: ContextPanics = {
  category: 'WSERV',
  inactive: 9,
  badFont: 13,
  noFont: 14,
  badBitmap: 18,
  noPattern: 19,
};

export class WindowGc extends Context.extend('CWindowGc') {
  /** The window that it is active on. */
  get window(): Window | undefined {
    const { target } = this.state;
    return target instanceof Window ? target : undefined;
  }

  construct(device: Device | null): void {
    this.initialize(WSERV_PANICS, device ?? undefined);
  }

  activate(window: Window): void {
    if (this.window?.isClosed === false) throw wservPanic('contextActive', 'the graphics context is already active');
    this.state.target = window;
    this.reset();
  }

  deactivate(): void {
    this.state.target = undefined;
  }

  /** The brush starts as the colour of the window's background. */
  override reset(): void {
    super.reset();
    this.settings.brush.color = this.window?.background ?? WHITE;
  }
}

export function createWindowGcL(device: Device): WindowGc {
  const gc = device.guest.createL(WindowGc);
  gc.construct(device);
  return gc;
}

const { method, inert, declarations } = declareExports({
  CWindowGc: WindowGc,
  CWsScreenDevice: Device,
  RDrawableWindow: WsWindow,
  CWsBitmap: FbsBitmap,
});

method('CWindowGc::CWindowGc(CWsScreenDevice*)', (gc, device) => gc.construct(device));
method('CWindowGc::~CWindowGc()', () => {});
method('CWindowGc::Construct()', (gc) => {
  gc.reset();
  return KErrNone;
});
method('CWindowGc::Activate(RDrawableWindow&)', (gc, { window }) => gc.activate(window));
method('CWindowGc::Deactivate()', (gc) => gc.deactivate());
method('CWindowGc::Reset()', (gc) => gc.reset());
method('CWindowGc::Interface(TUid)', () => null);
// It concerns only windows with a transparency factor, which is applied to all that they show.
inert('CWindowGc::SetOpaque(int)');

method('CWsBitmap::CWsBitmap()', (bitmap) => bitmap.construct());
method('CWsBitmap::CWsBitmap(RWsSession&)', (bitmap) => bitmap.construct());
method('CWsBitmap::~CWsBitmap()', () => {});

export const windowGcExports = [
  ...declarations,
  ...contextExportsFor('CWindowGc'),
  ...windowBitmapExports,
  ...implementedBy('CWsBitmap', [...bitmapLifetimeExports, ...bitmapLoadingExports]),
];
