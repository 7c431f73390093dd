// CAknGlobalNote. A note outlives the object and the program that showed it.
import { CBase, declareExports, type Guest, HostState, type RequestStatus } from '../../abi/index.js';
import { Unimplemented } from '../../kernel/failures.js';
import { displayOf } from '../../services/display/instance.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { NOTE_TIMEOUTS } from '../../ui/global-popup.js';
import { lookOf } from '../../ui/look.js';
import { ProgressBar, Prompt } from '../../ui/popups/parts.js';
import { type NoteKind, Popup } from '../../ui/popups/popup.js';
import type { IconName } from '../../ui/skin/icons.js';
import { avkonIconName } from '../aknicon/icon-source.js';
import { animationIcon } from '../avkon/dialogs/pictures.js';
import { playTone } from '../avkon/dialogs/tones.js';
import { NOTE_TONES } from '../cone/system-resources/dialogs.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { Notice } from './notice.js';

/** By `TAknGlobalNoteType`, from 1. */
const KINDS: readonly NoteKind[] = ['information', 'warning', 'confirmation', 'error'];
const NoteType = { Wait: 6, Permanent: 7, Text: 13 } as const;

/** By the ids that `ShowNoteL` returns, less one. */
const notesOf = lazyState((): Notice[] => []);
const settings = new HostState<{ softkeys?: number; tone?: number; icon?: IconName }>('CAknGlobalNote');

export class GlobalNote extends CBase.extend('CAknGlobalNote') {
  static createL(guest: Guest): GlobalNote {
    const note = guest.createL(GlobalNote);
    settings.set(note, {});
    return note;
  }

  /** Returns the id that cancels it. */
  show(type: number, text: string, status?: RequestStatus): number {
    const { guest } = this;
    const kind = KINDS[type - 1] as NoteKind | undefined;
    if (!kind && !Object.values<number>(NoteType).includes(type))
      throw new Unimplemented(`the global note of type ${type}`);
    const waits = type === NoteType.Wait;
    const {
      softkeys = waits ? softkeysResource('CANCEL') : undefined,
      tone = kind && NOTE_TONES[kind],
      icon = kind,
    } = settings.of(this);
    const look = lookOf(displayOf(guest.kernel));
    const bars = waits ? [Object.assign(new ProgressBar(look), { endless: true })] : [];
    const popup = new Popup(look, 'note', [Object.assign(new Prompt(look), { text, icon }), ...bars]);
    const stays = softkeys || type === NoteType.Permanent;
    const timeout = stays ? undefined : NOTE_TIMEOUTS[kind ?? 'information'];
    playTone(guest, tone ?? 0);
    return notesOf(guest.kernel).push(new Notice(guest, popup, { status, softkeys, timeout }));
  }
}

const { method, func, inert, declarations } = declareExports({ CAknGlobalNote: GlobalNote, CAknNotifyBase: CBase });
export const noteExports = declarations;

func('CAknGlobalNote::NewL()', (guest) => GlobalNote.createL(guest));
func('CAknGlobalNote::NewLC()', (guest) => guest.cleanup.push(GlobalNote.createL(guest)));
method('CAknGlobalNote::~CAknGlobalNote()', () => {});
method('CAknNotifyBase::~CAknNotifyBase()', () => {});

method('CAknGlobalNote::ShowNoteL(TAknGlobalNoteType, TDesC16 const&)', (note, type, { text }) =>
  note.show(type, text),
);
method(
  'CAknGlobalNote::ShowNoteL(TRequestStatus&, TAknGlobalNoteType, TDesC16 const&)',
  (note, status, type, { text }) => note.show(type, text, status),
);
method('CAknGlobalNote::CancelNoteL(int)', (_note, id, { kernel }) => notesOf(kernel)[id - 1]?.close());
method('CAknGlobalNote::SetSoftkeys(int)', (note, id) => void (settings.of(note).softkeys = id || undefined));
method('CAknGlobalNote::SetTone(int)', (note, tone) => void (settings.of(note).tone = tone));
method('CAknGlobalNote::SetGraphic(int, int)', (note, id) => void (settings.of(note).icon = avkonIconName(id)));
method('CAknGlobalNote::SetAnimation(int)', (note, id) => void (settings.of(note).icon = animationIcon(id)));

// A note is wrapped to fit and shows at once in front of any other.
for (const member of ['SetPriority(int)', 'SetTextProcessing(int)']) {
  inert(`CAknGlobalNote::${member}`);
}
