// CAknNoteControl: the text, picture and progress bar of a note.
import { declareExports, HostState, inherited, type Task } from '../../../abi/index.js';
import type { Icon } from '../../../ui/canvas.js';
import { NoteBody } from '../../../ui/popups/note-body.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control, ControlEvent } from '../../cone/control.js';
import { NoteLayout } from '../../cone/system-resources/dialogs.js';
import { currentLook } from '../../cone/widget-control.js';
import { EikImage } from '../../eikcoctl/image.js';
import {
  attachWidget,
  drawWidget,
  lodgeL,
  MOP_SUPPLY,
  redraw,
  USUAL_OVERRIDES,
  widgetOf,
} from '../../eikcoctl/shown-widget.js';
import { readIcon } from '../../eikcore/resource-structures.js';
import { ProgressInfo } from '../../eikctl/progress-info.js';
import { animationIcon, imageIcon, namedIcon } from './pictures.js';

const EAknNoteFlagWithSkinnableGraphics = 0x100;
const SKIN_ID_SIZE = 8;

/** What an application may set on a note before or after it has its control. */
export interface NoteContents {
  text?: string;
  isPlural?: boolean;
  /** It takes the place of `%d` or `%N` in the text. */
  number?: number;
  icon?: Icon;
  wraps?: boolean;
}

interface NoteState {
  contents: NoteContents;
  labels: { singular: string; plural: string };
  progress?: ProgressInfo;
}

const states = new HostState<NoteState>('CAknNoteControl');

export class NoteControl extends Control.extend('CAknNoteControl') {
  override construct(): this {
    super.construct();
    attachWidget(this, new NoteBody(currentLook(this.guest)));
    states.set(this, { contents: {}, labels: { singular: '', plural: '' } });
    return this;
  }

  get body(): NoteBody {
    return widgetOf(this);
  }

  get progress(): ProgressInfo | undefined {
    return states.of(this).progress;
  }

  *show(changes: NoteContents): Task {
    const { contents, labels } = states.of(this);
    const { prompt } = this.body;
    const {
      isPlural,
      number,
      text = (isPlural && labels.plural) || labels.singular,
      icon = prompt.icon,
      wraps = true,
    } = Object.assign(contents, changes);
    Object.assign(prompt, { icon, wraps, text: number === undefined ? text : text.replace(/%[dN]/, String(number)) });
    redraw(this);
    yield* this.reportEventL(ControlEvent.StateChanged);
  }

  *progressL(): Task<ProgressInfo> {
    const state = states.of(this);
    if (state.progress) return state.progress;
    state.progress = this.guest.createL(ProgressInfo).construct();
    this.body.hasBar = true;
    return yield* lodgeL(state.progress, this);
  }
}

/** A note takes over the images that it is given, and needs only their pixels. */
export function* adoptedIcon(image: EikImage | null): Task<Icon | undefined> {
  const icon = yield* imageIcon(image);
  if (image) yield* image.guest.delete(image);
  return icon;
}

const { method, inert, declarations } = declareExports({
  CAknNoteControl: NoteControl,
  CEikImage: EikImage,
  TResourceReader: GuestResourceReader,
});

method('CAknNoteControl::CAknNoteControl()', (note) => note.construct());
method('CAknNoteControl::~CAknNoteControl()', (note, guest) => guest.delete(note.progress));

method('CAknNoteControl::ConstructFromResourceL(TResourceReader&)', function* (note, source, guest) {
  const { layout, labels, image, animation } = source.read((reader) => {
    const members = {
      layout: reader.i16(),
      labels: { singular: reader.ltext(), plural: reader.ltext() },
      image: readIcon(reader),
    };
    readIcon(reader); // A small second picture, which the skin leaves out.
    const animation = reader.i32();
    if (reader.i16() & EAknNoteFlagWithSkinnableGraphics) reader.skip(SKIN_ID_SIZE);
    return { ...members, animation };
  });
  states.of(note).labels = labels;
  const waits = layout === NoteLayout.Wait;
  if (waits || layout === NoteLayout.Progress) (yield* note.progressL()).bar.endless = waits;
  const icon = animationIcon(animation) ?? (yield* namedIcon(guest, image)) ?? (note.progress && 'wait');
  yield* note.show({ icon });
});

method('CAknNoteControl::SetTextL(TDesC16 const&)', (note, text) => note.show({ text: text.text }));
method('CAknNoteControl::SetDynamicTextL(TDesC16 const&)', (note, text) => note.show({ text: text.text }));
method('CAknNoteControl::UpdateAndFormatLabelsL(TDesC16 const&)', (note, text) => note.show({ text: text.text }));
method('CAknNoteControl::SetTextL(TDesC16 const&, int)', (note, { text }, line) => {
  const lines = note.body.prompt.text.split('\n');
  lines[Math.max(0, Math.min(line, lines.length))] = text;
  return note.show({ text: lines.join('\n') });
});
method('CAknNoteControl::UpdateLabels(TDesC16 const&, TDesC16 const&, TDesC16 const&)', (note, first, second, third) =>
  note.show({ text: [first.text, second.text, third.text].filter(Boolean).join('\n') }),
);
// Its text takes as much room as it needs, as on a phone.
method('CAknNoteControl::SetLabelReserveLengthL(int, int, int)', () => {});
method('CAknNoteControl::ResetText()', (note) => note.show({ text: '' }));
method('CAknNoteControl::SetTextNumberL(int)', (note, number) => note.show({ number }));
method('CAknNoteControl::SetTextPluralityL(int)', (note, isPlural) => note.show({ isPlural: isPlural !== 0 }));
method('CAknNoteControl::SetAnimationL(int)', (note, id) => note.show({ icon: animationIcon(id) }));
method('CAknNoteControl::SetImageL(CEikImage*)', function* (note, image) {
  yield* note.show({ icon: yield* adoptedIcon(image) });
});
method('CAknNoteControl::SetIconL(CEikImage*)', (_note, image, guest) => guest.delete(image));

method('CAknNoteControl::CreateProgressBarL()', (note) => note.progressL());
method('CAknNoteControl::GetProgressInfo()', (note) => note.progress);
method('CAknNoteControl::SetFinalProgressValue(int)', (note, value) => note.progress?.setFinalValue(value));
method('CAknNoteControl::IncrementBarsAndDraw(int)', function* ({ progress }, step) {
  if (progress) yield* progress.setAndDraw(progress.value + step);
  return progress !== undefined && progress.value < progress.info.finalValue;
});

method('CAknNoteControl::NoteWidth() const', (note) => note.size.width);
method('CAknNoteControl::NoteHeight() const', (note) => note.size.height);
method('CAknNoteControl::CountComponentControls() const', (note) => (note.progress ? 1 : 0));
method('CAknNoteControl::ComponentControl(int) const', (note) => note.progress);
method('CAknNoteControl::Draw(TRect const&) const', drawWidget);
method('CAknNoteControl::SizeChanged()', (note) => {
  note.body.place(note.rect);
  return note.progress?.setRect(note.body.barRect);
});

inert('CAknNoteControl::StartAnimationL()');
inert('CAknNoteControl::CancelAnimation()');

export const noteControlExports = [
  declarations,
  inherited('CAknNoteControl', ...USUAL_OVERRIDES, MOP_SUPPLY, 'MinimumSize()'),
].flat();
