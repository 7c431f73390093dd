// CCharFormatLayer and CParaFormatLayer: formats that a text falls back on, each over the layer that it is based on.
import { CBase, declareExports, type Guest, HostState, pointerTo, type ViewClass } from '../../abi/index.js';
import type { CharacterStyle } from '../../ui/editors/text-document.js';
import { ALIGNMENT_ATTRIBUTE, FORMAT_TYPES, maskOf, type ParaFormat } from './formats.js';

export interface LayerFormat {
  readonly style?: CharacterStyle;
  /** A `CParaFormat::TAlignment`. */
  readonly alignment?: number;
}

const formats = new HostState<LayerFormat>('format layer');

export class FormatLayer extends CBase.extend('CFormatLayer', { base: ['iBasedOn', pointerTo(() => CBase)] }) {
  get format(): LayerFormat {
    return formats.of(this);
  }

  set format(format: LayerFormat) {
    formats.set(this, format);
  }

  get chain(): FormatLayer[] {
    return [this, ...(this.base?.as(FormatLayer).chain ?? [])];
  }

  /** With what its bases add. */
  get effective(): Required<LayerFormat> {
    const layers = this.chain.map((layer) => layer.format);
    const style = Object.assign({}, ...layers.map((layer) => layer.style).reverse());
    return { style, alignment: layers.find((layer) => layer.alignment !== undefined)?.alignment ?? 0 };
  }
}

export class CharLayer extends FormatLayer.extend('CCharFormatLayer') {}
export class ParaLayer extends FormatLayer.extend('CParaFormatLayer') {}

export function createLayerL<Layer extends FormatLayer>(
  guest: Guest,
  view: ViewClass<Layer>,
  format: LayerFormat = {},
): Layer {
  return Object.assign(guest.createL(view), { format });
}

export function paragraphFormatUnder(format: ParaFormat | null, mask: number): LayerFormat {
  return format && mask & ALIGNMENT_ATTRIBUTE ? { alignment: format.alignment } : {};
}

export const LAYER_TYPES = {
  ...FORMAT_TYPES,
  CFormatLayer: FormatLayer,
  CCharFormatLayer: CharLayer,
  CParaFormatLayer: ParaLayer,
};

const { method, func, declarations } = declareExports(LAYER_TYPES);
export const layerExports = declarations;

method('CFormatLayer::Reset()', (layer) => void (layer.format = {}));
method('CFormatLayer::SetBase(CFormatLayer const*)', (layer, base) => void (layer.base = base));
method('CFormatLayer::SenseBase() const', (layer) => layer.base);
method('CFormatLayer::ChainCount() const', (layer) => layer.chain.length);
method('CFormatLayer::IsEmpty() const', ({ format }) => !maskOf(format.style ?? {}) && format.alignment === undefined);

func('CCharFormatLayer::NewL()', (guest) => createLayerL(guest, CharLayer));
func('CCharFormatLayer::NewL(TCharFormat const&, TCharFormatMask const&)', (format, mask, guest) =>
  createLayerL(guest, CharLayer, { style: format.styleUnder(mask) }),
);
method('CCharFormatLayer::SetL(TCharFormat const&, TCharFormatMask const&)', (layer, format, mask) => {
  layer.format = { style: format.styleUnder(mask) };
});
method('CCharFormatLayer::Sense(TCharFormat&, TCharFormatMask&) const', (layer, format, mask) => {
  const { style = {} } = layer.format;
  format.apply(style);
  mask.value |= maskOf(style);
});
method('CCharFormatLayer::SenseEffective(TCharFormat&) const', (layer, format) =>
  format.construct().apply(layer.effective.style),
);
method('CCharFormatLayer::DoCloneL() const', ({ format, base }, guest) =>
  Object.assign(createLayerL(guest, CharLayer, format), { base }),
);

func('CParaFormatLayer::NewL()', (guest) => createLayerL(guest, ParaLayer));
func('CParaFormatLayer::NewL(CParaFormat const*, TParaFormatMask const&)', (format, mask, guest) =>
  createLayerL(guest, ParaLayer, paragraphFormatUnder(format, mask)),
);
method('CParaFormatLayer::SetL(CParaFormat const*, TParaFormatMask const&)', (layer, format, mask) => {
  layer.format = paragraphFormatUnder(format, mask);
});
method('CParaFormatLayer::SenseEffectiveL(CParaFormat*, CParaFormat::TParaFormatGetMode) const', (layer, format) => {
  if (format) format.reset().alignment = layer.effective.alignment;
});
method(
  'CParaFormatLayer::SenseL(CParaFormat*, TParaFormatMask&, CParaFormat::TParaFormatGetMode) const',
  ({ format: { alignment } }, format, mask) => {
    if (!format || alignment === undefined) return;
    format.alignment = alignment;
    mask.value |= ALIGNMENT_ATTRIBUTE;
  },
);
method('CParaFormatLayer::DoCloneL() const', ({ format, base }, guest) =>
  Object.assign(createLayerL(guest, ParaLayer, format), { base }),
);
