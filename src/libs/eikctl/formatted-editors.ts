// CEikGlobalTextEditor and CEikRichTextEditor: editors whose text has a format that the application can set.
import { declareExports, inherited, type Task, type ViewClass } from '../../abi/index.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control } from '../cone/control.js';
import { doNothing } from '../cone/defaults.js';
import { Edwin, EdwinFlag } from '../eikcoctl/edwin/edwin.js';
import { INTERNAL_STATE, lodgeL, redraw, USUAL_OVERRIDES } from '../eikcoctl/shown-widget.js';
import { FORMAT_TYPES } from '../etext/formats.js';
import { GlobalText, RichText } from '../etext/formatted-text.js';
import { paragraphFormatUnder } from '../etext/layers.js';

const { method, inert, declarations } = declareExports({
  ...FORMAT_TYPES,
  CCoeControl: Control,
  CEikGlobalTextEditor: Edwin,
  CEikRichTextEditor: Edwin,
  TResourceReader: GuestResourceReader,
});

const KINDS = { CEikGlobalTextEditor: GlobalText, CEikRichTextEditor: RichText } satisfies Record<string, ViewClass>;

for (const name of ['CEikGlobalTextEditor', 'CEikRichTextEditor'] as const) {
  method(`${name}::${name}()`, (edwin: Edwin) => edwin.construct());
  method(`${name}::${name}(TGulBorder const&)`, (edwin: Edwin) => edwin.construct());
  method(`${name}::~${name}()`, () => {});

  method(
    `${name}::ConstructL(CCoeControl const*, int, int, int, int, int)`,
    function* (edwin: Edwin, parent: Control | null, lines: number, limit: number, flags: number): Task {
      edwin.userFlags |= flags;
      if (parent) yield* lodgeL(edwin, parent);
      else if (!edwin.win) edwin.createWindowL();
      edwin.constructL(flags, 0, limit, lines, KINDS[name]);
    },
  );

  method(`${name}::ConstructFromResourceL(TResourceReader&)`, (edwin: Edwin, source: GuestResourceReader) => {
    source.read((reader) => {
      const [width, height, lines, limit] = reader.repeat(4, () => reader.i16());
      const flags = reader.i32();
      reader.skip(4); // What a font dialog may offer.
      edwin.readAvkonSettings(reader);
      edwin.constructL(flags | EdwinFlag.WidthInPixels, width, limit, lines, KINDS[name]);
      if (height > 0) edwin.size = { width, height };
    });
  });
}

method('CEikGlobalTextEditor::GlobalText() const', (edwin) => edwin.text);
method('CEikRichTextEditor::RichText() const', (edwin) => edwin.text);

method('CEikGlobalTextEditor::ApplyCharFormatL(TCharFormat&, TCharFormatMask&)', function* (edwin, format, mask) {
  const { start, end } = edwin.editor.buffer.selection;
  const text = edwin.plainText.as(GlobalText);
  yield* text.callVirtual('ApplyCharFormatL', format, mask, start, end - start);
  if (start === end) text.document.nextStyle = { position: start, style: format.styleUnder(mask.value) };
  redraw(edwin);
});

method('CEikGlobalTextEditor::ApplyParaFormatL(CParaFormat*, TParaFormatMask&)', (edwin, format, mask) => {
  edwin.plainText.as(GlobalText).applyToAll(paragraphFormatUnder(format, mask.value));
  redraw(edwin);
});

// It only spaces the digits of phone numbers.
inert('CEikRichTextEditor::SetPhoneNumberGrouping(int)');

const SHARED = [
  ...USUAL_OVERRIDES,
  INTERNAL_STATE,
  'Reserved_2()',
  'Reserved_3()',
  'ActivateL()',
  'OfferKeyEventL(TKeyEvent const&, TEventCode)',
];

export const formattedEditorExports = [
  declarations,
  doNothing('CEikRichTextEditor', 'NotifyExit(MApaEmbeddedDocObserver::TExitMode)'),
  inherited('CEikGlobalTextEditor', ...SHARED, 'LineCursorWidth() const'),
  inherited(
    'CEikRichTextEditor',
    ...SHARED,
    'Draw(TRect const&) const',
    'EditObserver(int, int)',
    'HandleTextPastedL(int, int&)',
  ),
  inherited('CEikRichTextEditor', 'CopyDocumentContentL(CGlobalText&, CGlobalText&)'),
].flat();
