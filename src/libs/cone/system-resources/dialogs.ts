// The standard notes and queries, as DIALOG resources.
import { ByteWriter } from '../../../formats/byte-writer.js';
import { NOTE_TIMEOUTS } from '../../../ui/global-popup.js';
import type { NoteKind } from '../../../ui/popups/popup.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { writeNoIcon, writeText } from '../../eikcore/resource-structures.js';
import { softkeysResource } from './softkeys.js';
import { numberedFrom, type SystemResources } from './system-resource.js';

export const NoteLayout = { General: 1, Progress: 3, Wait: 8 } as const;

export const QueryLayout = {
  Data: 1,
  Confirmation: 2,
  Code: 3,
  Time: 4,
  Date: 5,
  Duration: 9,
  Number: 11,
  Pin: 12,
  Phone: 13,
  StaticSizeData: 15,
  FloatingPoint: 16,
  Ip: 17,
  FixedPoint: 18,
  DataAllowingEmpty: 19,
  Location: 20,
} as const;

/** R_QGN_NOTE_..._ANIM. */
export const NOTE_ANIMATIONS = {
  confirmation: 0x8cc0134,
  information: 0x8cc0138,
  warning: 0x8cc013a,
  error: 0x8cc013c,
  question: 0x8cc013e,
} as const;

export const R_AVKON_DIALOG_QUERY_VALUE_TEXT = 0x8cc0052;
export const R_AVKON_MESSAGE_QUERY_DIALOG = 0x8cc0059;
export const R_AVKON_FORM_DEFAULT_SAVE_CHANGES_DIALOG = 0x8cc009d;
export const R_AVKON_FORM_DEFAULT_DELETE_ITEM_DIALOG = 0x8cc00a0;
export const R_AVKON_DEFAULT_EDIT_LABEL_QUERY = 0x8cc00a1;
const R_AVKON_DIALOG_QUERY_VALUE_NUMBER = 0x8cc0053;
const R_AVKON_DIALOG_QUERY_VALUE_PHONE = 0x8cc0054;

/** Each kind has four in a row: a dialog and its wrapper, and the two again for a note that is waited for. */
const FIRST_NOTE_RESOURCES = { confirmation: 0x8cc0124, information: 0x8cc0128, error: 0x8cc012c, warning: 0x8cc0130 };
export const NOTE_TONES: Record<NoteKind, number> = {
  confirmation: 1003,
  information: 1003,
  warning: 1004,
  error: 1005,
};

const WAITS = 0x1;
const NOTE_FLAGS = 0x2240;
const QUERY_FLAGS = NOTE_FLAGS | WAITS;
const EGeneralQuery = 0x500;
const LONGEST_TEXT = 256;
const LARGEST_NUMBER = 99_999_999;

/** The wrapper of a ready-made note. */
export function noteResource(kind: NoteKind, waits: boolean): number {
  return FIRST_NOTE_RESOURCES[kind] + (waits ? 3 : 1);
}

type WriteControl = (writer: ByteWriter) => unknown;
type DialogLine = readonly [type: number, id: number, control: WriteControl];

function dialog(
  flags: number,
  softkeys: Parameters<typeof softkeysResource>[0],
  ...lines: DialogLine[]
): () => Uint8Array {
  return () => {
    const writer = writeText(new ByteWriter().u32(flags), '').u32(0).u32(softkeysResource(softkeys)).u16(lines.length);
    for (const [type, id, writeControl] of lines) {
      writeControl(writeText(writer.u16(type), '').u16(id).u32(0));
      writeText(writeNoIcon(writeText(writer, '')), '');
    }
    return writer.u32(0).finish();
  };
}

function note(kind: NoteKind, waits: boolean): SystemResources {
  const wrapper = noteResource(kind, waits);
  const control: WriteControl = (writer) =>
    writeNoIcon(writeNoIcon(writeText(writeText(writer.u16(NoteLayout.General), ''), '')))
      .u32(NOTE_ANIMATIONS[kind])
      .u16(0);
  return [
    [wrapper - 1, dialog(NOTE_FLAGS | (waits ? WAITS : 0), 'EMPTY', [ControlType.Note, 1, control])],
    [
      wrapper,
      () => writeText(new ByteWriter().words([wrapper - 1, NOTE_TIMEOUTS[kind]]).u16(NOTE_TONES[kind]), '').finish(),
    ],
  ];
}

function query(softkeys: 'OK_CANCEL' | 'YES_NO', layout: number, prompt: string, rest: WriteControl): () => Uint8Array {
  return dialog(QUERY_FLAGS, softkeys, [
    ControlType.Query,
    EGeneralQuery,
    (writer) => rest(writeText(writer.u16(layout), prompt)),
  ]);
}

const confirmation = (prompt: string): (() => Uint8Array) =>
  query('YES_NO', QueryLayout.Confirmation, prompt, (writer) => writeNoIcon(writer).u32(0));

/** An EDWIN of one line, in any case and input mode. */
const writeEdwin: WriteControl = (writer) => {
  for (const word of [0, 0, 0, 1, LONGEST_TEXT, 0x4, 0x7, 0, 0x3, 0x1, 0, 0, 0, 0, 0, 0]) writer.u16(word);
};

/** An AVKON_INTEGER_EDWIN. */
const writeIntegerEdwin: WriteControl = (writer) =>
  writer.u16(0).words([-LARGEST_NUMBER, LARGEST_NUMBER, -LARGEST_NUMBER - 1, 0, 0]);

const R_AVKON_DEFAULT_SETTING_PAGE = 0x8cc0119;
const WITHOUT_SECONDS = 0x1;
const SECONDS_PER_HOUR = 3600;

const writeTimeEditor: WriteControl = (writer) => [0, 0, 0, 59, 59, 23, WITHOUT_SECONDS].map((byte) => writer.u8(byte));
const writeDateEditor: WriteControl = (writer) => writer.u16(0).u16(1900).u8(30).u8(11).u16(2100).u8(0);
const writeDurationEditor: WriteControl = (writer) => writer.words([0, SECONDS_PER_HOUR - 1]).u8(0);

/** R_AVKON_DEFAULT_SETTING_PAGE_..._EDITOR, in the order of their ids. */
const SETTING_EDITORS: readonly (readonly [type: number, write: WriteControl])[] = [
  [ControlType.TimeEditor, writeTimeEditor],
  [ControlType.DateEditor, writeDateEditor],
  [ControlType.Edwin, writeEdwin],
  [ControlType.IntegerEdwin, writeIntegerEdwin],
  [ControlType.Edwin, writeEdwin],
  [ControlType.DurationEditor, writeDurationEditor],
];

/** For a setting page that names no resource for its editor. */
export function plainEditorResource(controlType: number): number | undefined {
  const index = SETTING_EDITORS.findIndex(([type]) => type === controlType);
  return index < 0 ? undefined : R_AVKON_DEFAULT_SETTING_PAGE + 1 + index;
}

/** R_AVKON_NAVI_PANE_VOLUME_INDICATOR, and the two after it for the recorder and the earpiece. */
const FIRST_NAVIGATION_VOLUME = 0x8cc00ba;
const writeNavigationVolume: WriteControl = (writer) => writeNoIcon(writer.u16(1).u16(1));

function encoded(write: WriteControl): () => Uint8Array {
  return () => {
    const writer = new ByteWriter();
    write(writer);
    return writer.finish();
  };
}

export const DIALOG_RESOURCES: SystemResources = [
  ...numberedFrom(FIRST_NAVIGATION_VOLUME, Array(3).fill(encoded(writeNavigationVolume))),
  ...numberedFrom(R_AVKON_DEFAULT_SETTING_PAGE, [
    encoded((writer) =>
      writeText(writeText(writer.u16(0xffff), ''), '')
        .words([0, 0])
        .u16(0xffff)
        .words([0, 0, 0]),
    ),
    ...SETTING_EDITORS.map(([, write]) => encoded(write)),
  ]),
  ...(Object.keys(NOTE_TONES) as NoteKind[]).flatMap((kind) => [...note(kind, false), ...note(kind, true)]),
  [R_AVKON_DIALOG_QUERY_VALUE_TEXT, query('OK_CANCEL', QueryLayout.Data, 'Text:', writeEdwin)],
  [R_AVKON_DIALOG_QUERY_VALUE_NUMBER, query('OK_CANCEL', QueryLayout.Number, 'Number:', writeIntegerEdwin)],
  [R_AVKON_DIALOG_QUERY_VALUE_PHONE, query('OK_CANCEL', QueryLayout.Phone, 'Phone number:', writeEdwin)],
  [R_AVKON_DIALOG_QUERY_VALUE_PHONE + 1, query('OK_CANCEL', QueryLayout.Time, 'Time:', writeTimeEditor)],
  [R_AVKON_DIALOG_QUERY_VALUE_PHONE + 2, query('OK_CANCEL', QueryLayout.Date, 'Date:', writeDateEditor)],
  [R_AVKON_DIALOG_QUERY_VALUE_PHONE + 3, query('OK_CANCEL', QueryLayout.Duration, 'Duration:', writeDurationEditor)],
  [R_AVKON_DEFAULT_EDIT_LABEL_QUERY, query('OK_CANCEL', QueryLayout.Data, 'Label:', writeEdwin)],
  [R_AVKON_FORM_DEFAULT_SAVE_CHANGES_DIALOG, confirmation('Save changes?')],
  [R_AVKON_FORM_DEFAULT_DELETE_ITEM_DIALOG, confirmation('Delete this field?')],
  [
    R_AVKON_MESSAGE_QUERY_DIALOG,
    dialog(
      QUERY_FLAGS,
      'OK_CANCEL',
      [ControlType.PopupHeadingPane, 1, (writer) => writeNoIcon(writeText(writer, '')).words([0, 0])],
      [ControlType.MessageQuery, 2, (writer) => writeText(writer, '')],
    ),
  ],
];
