// AknLayoutUtils, TAknLayoutRect and TAknLayoutText: where the panes are, and placing things within them.
import {
  declareExports,
  type Guest,
  GuestObject,
  int16,
  int32,
  pointerTo,
  type Ref,
  type Task,
  TRect,
  valueStruct,
} from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { ellipsize } from '../../../graphics/fonts/wrap.js';
import { EMPTY_RECT, type Rect, rectOf, sizeOf, topLeftOf, widthOf } from '../../../graphics/geometry.js';
import { StatusPane } from '../../../ui/status-pane.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { coeEnvOf } from '../../cone/env.js';
import { required } from '../../cone/panics.js';
import { currentLook } from '../../cone/widget-control.js';
import { findFurniture } from '../../eikcoctl/application/app-ui-factory.js';
import { FbsBitmap } from '../../fbscli/bitmap.js';
import { drawTextInBox } from '../../gdi/context-text.js';
import { Context } from '../../gdi/context.js';
import { designAscent, GuestFont } from '../../gdi/font.js';
import { type Coordinates, placeOnAxis, rectFromCoordinates } from './coordinates.js';
import { fontFromId } from './fonts.js';
import { avkonColor } from './palette.js';

const RECT_MEMBERS = ['color', 'left', 'top', 'right', 'bottom', 'width', 'height'] as const;
export const TEXT_MEMBERS = ['font', 'color', 'left', 'right', 'baseline', 'width', 'justification'] as const;
type RectLine = Coordinates & { readonly color: number };
export type TextLine = Readonly<Record<(typeof TEXT_MEMBERS)[number], number>>;

/** TTextAlign for each of ELayoutAlignNone, Center, Left, Right and Bidi. */
const ALIGNMENTS = [0, 1, 0, 2, 0];
const [ENullBrush, ESolidBrush] = [0, 1];
const EDoubleSpan = 2;
const EPopupParent = 22;

export function lineOf<Name extends string, Value>(
  names: readonly Name[],
  valueAt: (index: number) => Value,
): Record<Name, Value> {
  return Object.fromEntries(names.map((name, index) => [name, valueAt(index)])) as Record<Name, Value>;
}

export const TAknWindowLineLayout = valueStruct(lineOf(RECT_MEMBERS, () => int16));

const readRectLine = (reader: ResourceReader): RectLine => lineOf(RECT_MEMBERS, () => reader.i16());
export const readTextLine = (reader: ResourceReader): TextLine => lineOf(TEXT_MEMBERS, () => reader.i16());

export function textRect(parent: Rect, line: TextLine, { font }: GuestFont): Rect {
  const [x, width] = placeOnAxis(widthOf(parent), line.left, line.right, line.width);
  return rectOf(
    { width, height: font.spec.size },
    { x: parent.left + x, y: parent.top + line.baseline + 1 - designAscent(font) },
  );
}

class LayoutRect extends GuestObject.extend('TAknLayoutRect', { color: ['iColor', int32], rect: ['iRect', TRect] }) {
  place(parent: Rect, line: RectLine): void {
    Object.assign(this, { color: line.color, rect: rectFromCoordinates(parent, line) });
  }

  *draw(gc: Context, brushStyle: number): Task {
    for (const member of ['SetPenColor', 'SetBrushColor']) yield* gc.callVirtual(member, avkonColor(this.color));
    yield* gc.callVirtual('SetBrushStyle', brushStyle);
    yield* gc.callVirtual('DrawRect', this.rect);
  }
}

class LayoutText extends GuestObject.extend('TAknLayoutText', {
  rect: ['iTextRect', TRect],
  font: ['iFont', pointerTo(() => GuestFont)],
  color: ['iColor', int32],
  baseline: ['iOffset', int32],
  alignment: ['iAlign', int32],
}) {
  place(parent: Rect, line: TextLine, custom: GuestFont | null): void {
    const font = custom ?? fontFromId(this.guest, line.font);
    const [rect, baseline] = [textRect(parent, line, font), designAscent(font.font)];
    Object.assign(this, { rect, font, baseline, color: line.color, alignment: ALIGNMENTS[line.justification] ?? 1 });
  }

  *draw(gc: Context, text: string, color: number = avkonColor(this.color)): Task {
    const { rect, baseline, alignment } = this;
    const font = required(this.font, 'LayoutText has not been called');
    yield* gc.callVirtual('UseFont', font);
    yield* gc.callVirtual('SetPenColor', color);
    yield* gc.callVirtual('SetBrushStyle', ENullBrush);
    drawTextInBox(gc, ellipsize(text, font.font, widthOf(rect)), rect, { baseline, alignment });
    yield* gc.callVirtual('DiscardFont');
  }
}

/** By TAknLayoutMetrics. Undefined for a pane that our screens do not have. */
function metricsRect(guest: Guest, which: number): Rect | undefined {
  const look = currentLook(guest);
  const screen = rectOf(look.screen);
  const model = findFurniture(guest)?.statusPane?.model;
  const top = model?.style === 'empty' ? 0 : (model?.widget.rect ?? look.statusPane).bottom;
  const [status, main] = [
    { ...look.statusPane, bottom: top },
    { ...look.mainPane, top },
  ];
  const { contextRect, titleRect, navigationRect } = model?.widget ?? new StatusPane(look);
  const signal = { ...status, right: contextRect.left };
  const battery = { ...status, left: titleRect.right };
  const find = { ...main, top: main.bottom - look.rowHeight };
  const rects = [
    screen,
    screen,
    status,
    main,
    look.softkeys,
    signal,
    contextRect,
    titleRect,
    battery,
    battery,
    navigationRect,
    find,
    main,
  ];
  return which === EPopupParent ? { ...screen, bottom: main.bottom } : rects[which];
}

function reportMetrics<T>(which: number, result: Ref<T>, part: (rect: Rect) => T): boolean {
  const rect = metricsRect(result.guest, which);
  if (rect) result.value = part(rect);
  return rect !== undefined;
}

const { method, func, declarations } = declareExports({
  'AknLayoutUtils::SAknLayoutRect': valueStruct(lineOf(RECT_MEMBERS, () => int32)),
  'AknLayoutUtils::SAknLayoutText': valueStruct(lineOf(TEXT_MEMBERS, () => int32)),
  TAknWindowLineLayout,
  CBitmapContext: Context,
  CCoeControl: Control,
  CEikImage: Control,
  CFont: GuestFont,
  CGraphicsContext: Context,
  CWindowGc: Context,
  TAknLayoutRect: LayoutRect,
  TAknLayoutText: LayoutText,
  TResourceReader: GuestResourceReader,
});
export const layoutExports = declarations;

const METRICS = 'AknLayoutUtils::TAknLayoutMetrics';
func(`AknLayoutUtils::LayoutMetricsRect(${METRICS}, TRect&)`, (which, result) =>
  reportMetrics(which, result, (rect) => rect),
);
func(`AknLayoutUtils::LayoutMetricsSize(${METRICS}, TSize&)`, (which, result) => reportMetrics(which, result, sizeOf));
func(`AknLayoutUtils::LayoutMetricsPosition(${METRICS}, TPoint&)`, (which, result) =>
  reportMetrics(which, result, topLeftOf),
);
func('AknLayoutUtils::PenEnabled()', ({ kernel }) => kernel.hardware.touch);
func('AknLayoutUtils::ScalableLayoutInterfaceAvailable()', () => true);
func('AknLayoutUtils::DefaultScrollBarType(CAknAppUiBase*)', () => EDoubleSpan);
func('AknLayoutUtils::TextAlignFromId(int)', (id) => ALIGNMENTS[id] ?? 1);
// Each is the first of its kind: softkeys at the bottom, the European variant, left to right, and no middle softkey.
for (const name of ['CbaLocation', 'Variant', 'SubVariant', 'LayoutMirrored', 'MSKEnabled', 'MainPaneState'] as const) {
  func(`AknLayoutUtils::${name}()`, () => 0);
}

func(
  'AknLayoutUtils::RectFromCoords(TRect const&, int, int, int, int, int, int) -> TRect',
  (parent, left, top, right, bottom, width, height) =>
    rectFromCoordinates(parent, { left, top, right, bottom, width, height }),
);

/** Declares the five ways of giving a rectangle's place, for the function whose name and first parameters are `start`. */
function declarePlacing(
  start: string,
  declare: typeof method,
  place: (target: never, parent: Rect, line: RectLine) => Task | void,
): void {
  const withLine = <Rest extends unknown[]>(rest: string, toLine: (...values: [...Rest, Guest]) => RectLine): void =>
    declare(
      `${start}TRect const&, ${rest})` as 'Any()',
      ((target: never, parent: Rect, ...values: [...Rest, Guest]) => place(target, parent, toLine(...values))) as never,
    );
  withLine<[RectLine]>('AknLayoutUtils::SAknLayoutRect const&', (line) => line);
  withLine<[RectLine]>('TAknWindowLineLayout const&', (line) => line);
  withLine<[GuestResourceReader]>('TResourceReader&', (reader) => reader.read(readRectLine));
  withLine<[number]>('int', (id, guest) => coeEnvOf(guest).resources.parse(id, readRectLine));
  withLine<number[]>('int, int, int, int, int, int, int', (...values) =>
    lineOf(RECT_MEMBERS, (index) => values[index] as number),
  );
}

declarePlacing('TAknLayoutRect::LayoutRect(', method, (target: LayoutRect, parent, line) => target.place(parent, line));
for (const start of ['LayoutControl(CCoeControl*, ', 'LayoutImage(CEikImage*, ']) {
  declarePlacing(
    `AknLayoutUtils::${start}`,
    func as unknown as typeof method,
    (control: Control | null, parent, line) =>
      required(control, 'there is no control to lay out').setRect(rectFromCoordinates(parent, line)),
  );
}

method('TAknLayoutRect::TAknLayoutRect()', (self) =>
  self.place(
    EMPTY_RECT,
    lineOf(RECT_MEMBERS, () => 0),
  ),
);
method('TAknLayoutRect::Rect() const -> TRect', ({ rect }) => rect);
method('TAknLayoutRect::Color() const -> TRgb', ({ color }) => avkonColor(color));
method('TAknLayoutRect::DrawRect(CWindowGc&) const', (self, gc) => self.draw(gc, ESolidBrush));
method('TAknLayoutRect::DrawOutLineRect(CWindowGc&) const', (self, gc) => self.draw(gc, ENullBrush));

method('TAknLayoutRect::DrawImage(CBitmapContext&, CFbsBitmap*, CFbsBitmap*) const', ({ rect }, gc, bitmap, mask) => {
  const [picture, stencil] = [bitmap, mask].map((each) => each?.as(FbsBitmap).bitmap);
  if (!picture) return;
  gc.draw((painter) =>
    painter.blit(picture, topLeftOf(rect), {
      from: rectOf(sizeOf(rect)),
      mask: stencil && { bitmap: stencil, inverted: true },
    }),
  );
});

method(
  'TAknLayoutText::TAknLayoutText()',
  (self) => void Object.assign(self, { rect: EMPTY_RECT, font: null, color: 0, baseline: 0, alignment: 0 }),
);
method('TAknLayoutText::TextRect() const -> TRect', ({ rect }) => rect);
method(
  'TAknLayoutText::LayoutText(TRect const&, AknLayoutUtils::SAknLayoutText const&, CFont const*)',
  (self, parent, line, font) => self.place(parent, line, font),
);
method('TAknLayoutText::LayoutText(TRect const&, TResourceReader&, CFont const*)', (self, parent, reader, font) =>
  self.place(parent, reader.read(readTextLine), font),
);
method('TAknLayoutText::LayoutText(TRect const&, int, CFont const*)', (self, parent, id, font, guest) =>
  self.place(parent, coeEnvOf(guest).resources.parse(id, readTextLine), font),
);
method(
  'TAknLayoutText::LayoutText(TRect const&, int, int, int, int, int, int, int, CFont const*)',
  (self, parent, font, color, left, right, baseline, width, justification, custom) =>
    self.place(parent, { font, color, left, right, baseline, width, justification }, custom),
);
method('TAknLayoutText::DrawText(CGraphicsContext&, TDesC16 const&) const', (self, gc, { text }) =>
  self.draw(gc, text),
);
method('TAknLayoutText::DrawText(CGraphicsContext&, TDesC16 const&, int) const', (self, gc, { text }) =>
  self.draw(gc, text),
);
method(
  'TAknLayoutText::DrawText(CGraphicsContext&, TDesC16 const&, int, TRgb const&) const',
  (self, gc, { text }, _reorders, color) => self.draw(gc, text, color),
);
