// CGlobalText, which has one format throughout, and CRichText, whose characters each have their own.
import { declareExports, type Guest, HostState, inherited, pointerTo, type ViewClass } from '../../abi/index.js';
import type { CharacterStyle } from '../../ui/editors/text-document.js';
import { PARAGRAPH_END } from '../../ui/editors/text-editor.js';
import { type CharFormat, differences, type ParaFormat } from './formats.js';
import { CharLayer, LAYER_TYPES, type LayerFormat, paragraphFormatUnder, ParaLayer } from './layers.js';
import { PlainText } from './plain-text.js';

/** What has been applied to the whole text. It is kept here because the layers may be shared and constant. */
const applied = new HostState<LayerFormat>('formatted text');

export class GlobalText extends PlainText.extend('CGlobalText', {
  paraLayer: ['iGlobalParaFormatLayer', pointerTo(() => ParaLayer)],
  charLayer: ['iGlobalCharFormatLayer', pointerTo(() => CharLayer)],
}) {
  /** The format of characters and paragraphs that have none of their own. */
  get baseFormat(): LayerFormat {
    const { style, alignment = this.paraLayer?.effective.alignment } = applied.find(this) ?? {};
    return { style: { ...this.charLayer?.effective.style, ...style }, alignment };
  }

  applyToAll({ style, alignment }: LayerFormat): void {
    const before = applied.find(this);
    applied.set(this, { style: { ...before?.style, ...style }, alignment: alignment ?? before?.alignment });
  }
}

export function isFormatted(text: PlainText): boolean {
  return applied.find(text) !== undefined;
}

/** A plain text has none. */
export function formatOf(text: PlainText): LayerFormat {
  return isFormatted(text) ? text.as(GlobalText).baseFormat : {};
}

export class RichText extends GlobalText.extend('CRichText') {}

export function createTextL<Text extends GlobalText>(
  guest: Guest,
  view: ViewClass<Text>,
  paraLayer: ParaLayer | null = null,
  charLayer: CharLayer | null = null,
): Text {
  const text = Object.assign(PlainText.createL(guest, view), { paraLayer, charLayer });
  applied.set(text, {});
  return text;
}

const { method, func, declarations } = declareExports({ ...LAYER_TYPES, CGlobalText: GlobalText, CRichText: RichText });

func(
  'CGlobalText::NewL(CParaFormatLayer const*, CCharFormatLayer const*, CEditableText::TDocumentStorage, int)',
  (paragraphs, characters, _storage, _granularity, guest) => createTextL(guest, GlobalText, paragraphs, characters),
);
func(
  'CRichText::NewL(CParaFormatLayer const*, CCharFormatLayer const*, CEditableText::TDocumentStorage, int, CRichText::TParaType)',
  (paragraphs, characters, _storage, _granularity, _type, guest) =>
    createTextL(guest, RichText, paragraphs, characters),
);
method('CGlobalText::~CGlobalText()', () => {});
method('CRichText::~CRichText()', () => {});

method('CGlobalText::SetGlobalCharFormat(CCharFormatLayer const*)', (text, layer) => void (text.charLayer = layer));
method('CGlobalText::SetGlobalParaFormat(CParaFormatLayer const*)', (text, layer) => void (text.paraLayer = layer));
method('CGlobalText::LdDocumentLength() const', ({ text }) => text.length);

method('CGlobalText::ApplyCharFormatL(TCharFormat const&, TCharFormatMask const&, int, int)', (text, format, mask) => {
  text.applyToAll({ style: format.styleUnder(mask) });
});

/** `varies` gets the attributes that are not the same throughout the range. */
function getCharFormat(
  text: GlobalText,
  format: CharFormat,
  varies: { value: number },
  at: number,
  length: number,
): void {
  const styleAt = (position: number): CharacterStyle => ({
    ...text.baseFormat.style,
    ...text.document.styleAt(position),
  });
  format.construct().apply(styleAt(text.checked(at)));
  const runs = text.document.runs(at, Math.min(at + length, text.text.length));
  varies.value = runs.reduce((mask, run) => mask | differences(styleAt(at), styleAt(run.start)), 0);
}

function getParaFormat(text: GlobalText, format: ParaFormat | null): void {
  if (format) format.reset().alignment = text.baseFormat.alignment ?? 0;
}

method('CGlobalText::GetCharFormat(TCharFormat&, TCharFormatMask&, int, int) const', getCharFormat);
method('CRichText::GetCharFormat(TCharFormat&, TCharFormatMask&, int, int) const', getCharFormat);
method('CGlobalText::GetParagraphFormatL(CParaFormat*, int) const', getParaFormat);

for (const owner of ['CGlobalText', 'CRichText'] as const) {
  method(`${owner}::ApplyParaFormatL(CParaFormat const*, TParaFormatMask const&, int, int)`, (text, format, mask) => {
    text.applyToAll(paragraphFormatUnder(format, mask));
  });
  method(
    `${owner}::GetParaFormatL(CParaFormat*, TParaFormatMask&, int, int, CParaFormat::TParaFormatGetMode) const`,
    (text, format, varies) => {
      getParaFormat(text, format);
      varies.value = 0;
    },
  );
}

method(
  'CRichText::ApplyCharFormatL(TCharFormat const&, TCharFormatMask const&, int, int)',
  (text, format, mask, at, length) => {
    const change = format.styleUnder(mask);
    text.document.restyle(text.checked(at), at + length, (style) => ({ ...style, ...change }));
  },
);
method('CRichText::RemoveSpecificCharFormatL(int, int)', (text, at, length) => {
  text.document.restyle(text.checked(at), at + length, () => ({}));
});
method('CRichText::SetInsertCharFormatL(TCharFormat const&, TCharFormatMask const&, int)', (text, format, mask, at) => {
  text.document.nextStyle = { position: text.checked(at), style: format.styleUnder(mask) };
});
method('CRichText::CancelInsertCharFormat()', (text) => void (text.document.nextStyle = undefined));
method('CRichText::DelSetInsertCharFormatL(int, int)', (text, at, length) => {
  const style = text.document.styleAt(at);
  const joinedParagraphs = text.replace(at, length, '');
  text.document.nextStyle = { position: at, style };
  return joinedParagraphs;
});
method(
  'CRichText::AppendParagraphL(int)',
  (text, count) => void text.replace(text.text.length, 0, PARAGRAPH_END.repeat(count)),
);
method('CRichText::DeleteFromParagraph(int, int)', (text, at, length) => void text.replace(at, length, ''));
method('CRichText::DeleteParagraph(int, int)', (text, at, length) => void text.replace(at, length, ''));

export const formattedTextExports = [
  declarations,
  inherited('CRichText', 'Reset()', 'DeleteL(int, int)', 'InsertL(int, TChar const&)', 'InsertL(int, TDesC16 const&)'),
  inherited('CRichText', 'ParagraphCount() const', 'SetHasChanged(int)'),
  inherited('CRichText', 'ParagraphNumberForPos(int&) const', 'CharPosOfParagraph(int&, int) const'),
].flat();
