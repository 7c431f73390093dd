// AknLayoutUtils for controls that show text: their font, colour and place, from one line of a layout.
import { declareExports, type Guest, int32, type Task, valueStruct } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import type { Rect } from '../../../graphics/geometry.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { coeEnvOf } from '../../cone/env.js';
import { required } from '../../cone/panics.js';
import { overrideColor } from '../../cone/window-exports.js';
import { HORIZONTAL_BITS } from '../../egul/alignment.js';
import { logicalColorNamed } from '../../egul/color-list.js';
import { Edwin } from '../../eikcoctl/edwin/edwin.js';
import { EikLabel, LAYOUT_ALIGNMENTS } from '../../eikcoctl/label.js';
import { Mfne } from '../../eikctl/field-editors.js';
import { SecretEditor } from '../../eikctl/secret-editor.js';
import { GuestFont } from '../../gdi/font.js';
import { fontFromId } from './fonts.js';
import { lineOf, readTextLine, TEXT_MEMBERS, type TextLine, textRect } from './layout.js';
import { avkonColor } from './palette.js';

const LABEL_MEMBERS = [...TEXT_MEMBERS, 'nextBaseline'] as const;
const EDITOR_MEMBERS = [...TEXT_MEMBERS, 'lines', 'nextBaseline'] as const;
type LabelLine = Readonly<Record<(typeof LABEL_MEMBERS)[number], number>>;
type EditorLine = Readonly<Record<(typeof EDITOR_MEMBERS)[number], number>>;

const readLabelLine = (reader: ResourceReader): LabelLine => lineOf(LABEL_MEMBERS, () => reader.i16());
const readEditorLine = (reader: ResourceReader): EditorLine => lineOf(EDITOR_MEMBERS, () => reader.i16());

/** From one baseline to the next. */
function pitchOf({ baseline, nextBaseline }: LabelLine, { font }: GuestFont): number {
  return nextBaseline > baseline ? nextBaseline - baseline : font.height;
}

function rectFor(parent: Rect, line: LabelLine, font: GuestFont, lines: number): Rect {
  const first = textRect(parent, line, font);
  return { ...first, bottom: first.top + font.font.height + (lines - 1) * pitchOf(line, font) };
}

function* layOutLabel(control: EikLabel | null, parent: Rect, line: LabelLine, custom: GuestFont | null): Task {
  const label = required(control, 'there is no label to lay out');
  const font = fontFromId(label.guest, line.font, custom);
  yield* overrideColor(label, logicalColorNamed('LabelText'), avkonColor(line.color));
  label.alignment = (label.alignment & ~HORIZONTAL_BITS) | (LAYOUT_ALIGNMENTS[line.justification] ?? 0);
  label.lineGap = pitchOf(line, font) - font.font.height;
  label.setFont(font);
  yield* label.setRect(rectFor(parent, line, font, label.text.split('\n').length));
}

/** `lines`, unless it is 0, takes the place of the layout's own number. */
function layOutEditor(
  control: Edwin | null,
  parent: Rect,
  line: EditorLine,
  custom: GuestFont | null,
  lines: number = 0,
): Task {
  const edwin = required(control, 'there is no editor to lay out');
  const font = fontFromId(edwin.guest, line.font, custom);
  edwin.applyFormat({ alignment: LAYOUT_ALIGNMENTS[line.justification] });
  Object.assign(edwin.editor, { font: font.font, color: avkonColor(line.color) });
  return edwin.setRect(rectFor(parent, line, font, Math.max(1, lines || line.lines)));
}

function layOutOneLine(control: Mfne | SecretEditor | null, parent: Rect, line: TextLine): Task {
  const field = required(control, 'there is no editor to lay out');
  const font = fontFromId(field.guest, line.font);
  field.editor.font = font.font;
  return field.setRect(rectFor(parent, { ...line, nextBaseline: 0 }, font, 1));
}

function fromResource<Line>(guest: Guest, id: number, read: (reader: ResourceReader) => Line): Line {
  return coeEnvOf(guest).resources.parse(id, read);
}

const { func, declarations } = declareExports({
  'AknLayoutUtils::SAknLayoutTextMultiline': valueStruct(lineOf(EDITOR_MEMBERS, () => int32)),
  'AknLayoutUtils::SAknLayoutText': valueStruct(lineOf(TEXT_MEMBERS, () => int32)),
  CCoeControl: Control,
  CEikEdwin: Edwin,
  CEikLabel: EikLabel,
  CEikMfne: Mfne,
  CEikSecretEditor: SecretEditor,
  CFont: GuestFont,
  TResourceReader: GuestResourceReader,
});
export const controlLayoutExports = declarations;

func('AknLayoutUtils::OverrideControlColorL(CCoeControl&, TLogicalColor, TRgb)', overrideColor);

const LABEL = 'AknLayoutUtils::LayoutLabel(CEikLabel*, TRect const&';
func(`${LABEL}, AknLayoutUtils::SAknLayoutTextMultiline const&, CFont const*)`, layOutLabel);
func(`${LABEL}, TResourceReader&, CFont const*)`, (label, parent, reader, font) =>
  layOutLabel(label, parent, reader.read(readLabelLine), font),
);
func(`${LABEL}, int, CFont const*)`, (label, parent, id, font, guest) =>
  layOutLabel(label, parent, fromResource(guest, id, readLabelLine), font),
);
func(`${LABEL}, int, int, int, int, int, int, int, int, CFont const*)`, (label, parent, ...rest) =>
  layOutLabel(
    label,
    parent,
    lineOf(LABEL_MEMBERS, (index) => rest[index] as number),
    rest[8],
  ),
);

const EDITOR = 'AknLayoutUtils::LayoutEdwin(CEikEdwin*, TRect const&';
const EDITOR_NUMBERS = 'int, int, int, int, int, int, int, int, int';
func(`${EDITOR}, AknLayoutUtils::SAknLayoutTextMultiline const&, CFont const*, int)`, (edwin, parent, line, font) =>
  layOutEditor(edwin, parent, line, font),
);
func(`${EDITOR}, TResourceReader&, int, CFont const*, int)`, (edwin, parent, reader, lines, font) =>
  layOutEditor(edwin, parent, reader.read(readEditorLine), font, lines),
);
func(`${EDITOR}, int, int, CFont const*, int)`, (edwin, parent, id, lines, font, _minimises, guest) =>
  layOutEditor(edwin, parent, fromResource(guest, id, readEditorLine), font, lines),
);
func(`${EDITOR}, ${EDITOR_NUMBERS}, CFont const*, int)`, (edwin, parent, ...rest) =>
  layOutEditor(
    edwin,
    parent,
    lineOf(EDITOR_MEMBERS, (index) => rest[index] as number),
    rest[9],
  ),
);
func(`${EDITOR}, ${EDITOR_NUMBERS}, TAknsQsnTextColorsIndex, CFont const*, int)`, (edwin, parent, ...rest) =>
  layOutEditor(
    edwin,
    parent,
    lineOf(EDITOR_MEMBERS, (index) => rest[index] as number),
    rest[10],
  ),
);

const MFNE = 'AknLayoutUtils::LayoutMfne(CEikMfne*, TRect const&';
func(`${MFNE}, AknLayoutUtils::SAknLayoutText const&)`, layOutOneLine);
func(`${MFNE}, TResourceReader&)`, (mfne, parent, reader) => layOutOneLine(mfne, parent, reader.read(readTextLine)));
func(`${MFNE}, int)`, (mfne, parent, id, guest) => layOutOneLine(mfne, parent, fromResource(guest, id, readTextLine)));
func(`${MFNE}, int, int, int, int, int, int, int)`, (mfne, parent, ...rest) =>
  layOutOneLine(
    mfne,
    parent,
    lineOf(TEXT_MEMBERS, (index) => rest[index] as number),
  ),
);
func(
  'AknLayoutUtils::LayoutSecretEditor(CEikSecretEditor*, TRect const&, AknLayoutUtils::SAknLayoutText const&)',
  layOutOneLine,
);
