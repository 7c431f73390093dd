// MGraphicsDeviceMap and TZoomFactor: conversions between twips and pixels.
import { declareExports, GuestObject, int32, pointerTo, type Task } from '../../abi/index.js';
import type { Point } from '../../graphics/geometry.js';
import { rescaled } from '../../graphics/twips.js';
import { Panic } from '../../kernel/failures.js';
import { GuestFontSpec } from './font-spec.js';

const EZoomOneToOne = 1000;

export class DeviceMap extends GuestObject.extend('MGraphicsDeviceMap') {
  *convert(conversion: 'PixelsToTwips' | 'TwipsToPixels', { x, y }: Point): Task<Point> {
    return {
      x: yield* this.callVirtual(`Horizontal${conversion}`, x),
      y: yield* this.callVirtual(`Vertical${conversion}`, y),
    };
  }
}

class ZoomFactor extends DeviceMap.extend('TZoomFactor', {
  zoom: ['iZoomFactor', int32],
  zoomed: ['iDevice', pointerTo(() => DeviceMap)],
}) {
  get device(): DeviceMap {
    if (!this.zoomed) throw new Panic('KERN-EXEC', 3, 'the TZoomFactor has no graphics device map');
    return this.zoomed;
  }

  enlarged(length: number): number {
    return rescaled(length, EZoomOneToOne, this.zoom);
  }

  zoomedSpec(spec: GuestFontSpec): GuestFontSpec {
    const copy = this.guest.temporaryObject(GuestFontSpec);
    copy.description = { ...spec.description, height: this.enlarged(spec.height) };
    return copy;
  }
}

const { method, declarations } = declareExports({
  MGraphicsDeviceMap: DeviceMap,
  TZoomFactor: ZoomFactor,
  TFontSpec: GuestFontSpec,
});
export const deviceMapExports = declarations;

method('MGraphicsDeviceMap::MGraphicsDeviceMap()', () => {});
method('MGraphicsDeviceMap::~MGraphicsDeviceMap()', () => {});
for (const conversion of ['PixelsToTwips', 'TwipsToPixels'] as const) {
  method(`MGraphicsDeviceMap::${conversion}(TPoint const&) const -> TPoint`, (map, point) =>
    map.convert(conversion, point),
  );
  method(`MGraphicsDeviceMap::${conversion}(TRect const&) const -> TRect`, function* (map, rect) {
    const from = yield* map.convert(conversion, { x: rect.left, y: rect.top });
    const to = yield* map.convert(conversion, { x: rect.right, y: rect.bottom });
    return { left: from.x, top: from.y, right: to.x, bottom: to.y };
  });
}

method('TZoomFactor::TZoomFactor()', (self) => Object.assign(self, { zoom: EZoomOneToOne, zoomed: null }));
method('TZoomFactor::~TZoomFactor()', () => {});
method('TZoomFactor::ZoomFactor() const', (self) => self.zoom);
method('TZoomFactor::SetZoomFactor(int)', (self, zoom) => (self.zoom = zoom));
method('TZoomFactor::SetTwipToPixelMapping(TSize const&, TSize const&)', function* (self, pixels, twips) {
  const { x, y } = yield* self.device.convert('PixelsToTwips', { x: pixels.width, y: pixels.height });
  const zooms = [
    [x, twips.width],
    [y, twips.height],
  ].flatMap(([shown, wanted]) => (wanted === 0 ? [] : Math.trunc((shown * EZoomOneToOne) / wanted)));
  self.zoom = zooms.length > 0 ? Math.min(...zooms) : EZoomOneToOne;
});
for (const axis of ['Horizontal', 'Vertical'] as const) {
  method(`TZoomFactor::${axis}TwipsToPixels(int) const`, (self, twips) =>
    self.device.callVirtual(`${axis}TwipsToPixels`, self.enlarged(twips)),
  );
  method(`TZoomFactor::${axis}PixelsToTwips(int) const`, function* (self, pixels) {
    return rescaled(yield* self.device.callVirtual(`${axis}PixelsToTwips`, pixels), self.zoom, EZoomOneToOne);
  });
}
for (const member of ['GetNearestFontInTwips', 'GetNearestFontToDesignHeightInTwips'] as const) {
  method(`TZoomFactor::${member}(CFont*&, TFontSpec const&)`, (self, font, spec) =>
    self.device.callVirtual(member, font, self.zoomedSpec(spec)),
  );
}
method('TZoomFactor::GetNearestFontToMaxHeightInTwips(CFont*&, TFontSpec const&, int)', (self, font, spec, most) =>
  self.device.callVirtual('GetNearestFontToMaxHeightInTwips', font, self.zoomedSpec(spec), self.enlarged(most)),
);
method('TZoomFactor::ReleaseFont(CFont*)', (self, font) => self.device.callVirtual('ReleaseFont', font));
