// The resource structures of the application framework: EIK_APP_INFO, AVKON_VIEW, menus, softkeys, the status pane.
import { ByteWriter } from '../../formats/byte-writer.js';
import type { AbiName } from '../../formats/ordinal-table.js';
import { TEXT_PADDING } from '../../formats/rsc/resource-file.js';
import type { ResourceReader } from '../../formats/rsc/resource-reader.js';

/** Each member is a resource id, or zero. */
export interface AppInfo {
  readonly menuBar: number;
  readonly softkeys: number;
  readonly statusPane: number;
}

export type ViewInfo = Omit<AppInfo, 'statusPane'>;

export const MenuItemFlag = {
  Dimmed: 0x1,
  CheckBox: 0x8,
  RadioStart: 0x10,
  RadioMiddle: 0x20,
  RadioEnd: 0x40,
  SymbolOn: 0x80,
  SymbolIndeterminate: 0x100,
} as const;

export interface MenuItem {
  command: number;
  /** The resource id of its submenu, or zero. */
  cascade: number;
  flags: number;
  text: string;
  extraText: string;
}

export interface MenuTitle {
  readonly pane: number;
  readonly text: string;
  readonly flags: number;
}

export interface SoftkeyCommand {
  readonly id: number;
  readonly text: string;
}

export const SoftkeyFlag = { AddToStack: 0x1, RespondWhenInvisible: 0x2 } as const;

export interface SoftkeySet {
  readonly flags: number;
  /** Left, right, middle. */
  readonly commands: readonly SoftkeyCommand[];
}

/** A bitmap and its mask in an MBM or MIF file. The file is empty where there is none. */
export interface IconReference {
  readonly file: string;
  readonly bitmap: number;
  readonly mask: number;
}

export interface StatusPaneModel {
  readonly layout: number;
  readonly panes: readonly { readonly uid: number; readonly resource: number }[];
}

export interface Tab {
  readonly id: number;
  readonly text: string;
  readonly icon: IconReference;
}

const AVKON_BUTTON_VERSION = 10;
const LINKED_BUTTON_VERSION = 0x10;
const ENHANCED_BUTTON_VERSION = 0x20;
const LINK_SIZE = 4;
const NO_BITMAP = 0xffff;

export function readIcon(reader: ResourceReader): IconReference {
  return { file: reader.ltext(), bitmap: reader.i16(), mask: reader.i16() };
}

/** The framework copies this one into a zeroed structure, so a short one is allowed. */
export function readAppInfo(reader: ResourceReader): AppInfo {
  const links = Array.from({ length: 6 }, () => (reader.remaining >= LINK_SIZE ? reader.i32() : 0));
  const [, menuBar, , , softkeys, statusPane] = links;
  return { menuBar, softkeys, statusPane };
}

export function readViewInfo(reader: ResourceReader, abi: AbiName = 'eka2'): ViewInfo {
  if (abi === 'eka2') reader.skip(1); // The version.
  reader.skip(LINK_SIZE); // The hot keys.
  return { menuBar: reader.i32(), softkeys: reader.i32() };
}

/** Reads a member that ends with an icon and a link to an extension. */
function withTrailer<T>(reader: ResourceReader, member: T): T {
  readIcon(reader);
  reader.skip(LINK_SIZE);
  return member;
}

export function readMenuBar(reader: ResourceReader): MenuTitle[] {
  return reader.array(() => withTrailer(reader, { pane: reader.i32(), text: reader.ltext(), flags: reader.i32() }));
}

export function readMenuPane(reader: ResourceReader): MenuItem[] {
  return reader.array(() =>
    withTrailer(reader, {
      command: reader.i32(),
      cascade: reader.i32(),
      flags: reader.i32(),
      text: reader.ltext(),
      extraText: reader.ltext(),
    }),
  );
}

/** Any of the four kinds of CBA_BUTTON. `open` reads another resource, for a button that is only a link. */
export function readSoftkey(reader: ResourceReader, open: (id: number) => ResourceReader): SoftkeyCommand {
  let version = reader.u8();
  const button = version === LINKED_BUTTON_VERSION ? open(reader.i32()) : reader;
  if (button !== reader) version = button.u8();
  if (version === ENHANCED_BUTTON_VERSION) button.u8(); // The kind of operation.
  const id = button.i16();
  if (version === AVKON_BUTTON_VERSION) button.i16(); // The command for a long press.
  const text = button.ltext();
  readIcon(button);
  return { id, text };
}

export function readSoftkeys(reader: ResourceReader, open: (id: number) => ResourceReader): SoftkeySet {
  const flags = reader.i32();
  reader.skip(2 + LINK_SIZE); // The breadth and the related buttons.
  return { flags, commands: reader.array(() => readSoftkey(reader, open)) };
}

export function readStatusPaneModel(reader: ResourceReader): StatusPaneModel {
  const layout = reader.i32();
  const panes = reader.array(() => {
    const uid = reader.u32();
    reader.skip(4); // Who owns it, and its type of control.
    return { uid, resource: reader.i32() };
  });
  return { layout, panes };
}

export function readTab(reader: ResourceReader): Tab {
  return { id: reader.i16(), text: reader.ltext(), icon: readIcon(reader) };
}

export function readTabGroup(reader: ResourceReader): { width: number; active: number; tabs: Tab[] } {
  return { width: reader.i16(), active: reader.i16(), tabs: reader.array(() => readTab(reader)) };
}

export function writeText(writer: ByteWriter, text: string): ByteWriter {
  writer.u8(text.length);
  return text === '' ? writer : writer.align(2, TEXT_PADDING).utf16(text);
}

export function writeNoIcon(writer: ByteWriter): ByteWriter {
  return writeText(writer, '').u16(NO_BITMAP).u16(NO_BITMAP);
}

export function encodeMenuBar(titles: readonly MenuTitle[]): Uint8Array {
  const writer = new ByteWriter().u16(titles.length);
  for (const { pane, text, flags } of titles) writeNoIcon(writeText(writer.u32(pane), text).u32(flags)).u32(0);
  return writer.u32(0).finish();
}

export function encodeMenuPane(items: readonly MenuItem[]): Uint8Array {
  const writer = new ByteWriter().u16(items.length);
  for (const { command, cascade, flags, text, extraText } of items) {
    writeText(writer.words([command, cascade, flags]), text);
    writeNoIcon(writeText(writer, extraText)).u32(0);
  }
  return writer.u32(0).finish();
}

export function encodeSoftkeys(commands: readonly SoftkeyCommand[]): Uint8Array {
  const writer = new ByteWriter().u32(SoftkeyFlag.AddToStack).u16(0).u32(0).u16(commands.length);
  for (const { id, text } of commands) writeNoIcon(writeText(writer.u8(0).u16(id), text));
  return writer.finish();
}
